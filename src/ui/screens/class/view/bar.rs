//! The wall's title, and what a teacher does with the wall as a whole.

use super::Board;
use super::entry_box::BOX;
use crate::ui::browser::{files, focus, host};
use crate::ui::components::{Button, If, Modal};
use crate::ui::controls::BackToLesson;
use crate::ui::model::csv::Separator;
use crate::ui::model::destination::View;
use crate::ui::screens::class::model::editing::Editing;
use crate::ui::screens::class::model::{cards, export};
use crate::ui::state::Nav;
use leptos::prelude::*;

#[component]
pub fn Bar(board: Board) -> impl IntoView {
    let (class, nav) = (board.class, expect_context::<Nav>());
    let title = move || match class.cards.read().len() {
        _ if board.shows_tricks.get() => tr!("class-gallery"),
        0 => tr!("class-title"),
        count => tr!("class-count", count = count),
    };
    let leave = move || {
        let has_show = untrack(|| board.live().show.read().prediction.is_some());
        nav.show(if has_show { View::Perform } else { View::Build });
    };
    let has_cards = move || class.editing.read().wall.count() > 0;
    view! {
        <div class="row wall-bar">
            <h1 aria-live="polite">{move || title()}</h1>
            <Button
                class="small switch"
                pressed=Signal::from(class.hides_names)
                on_press=move || class.switch_names()
            >
                {move_tr!("class-hide-names")}
            </Button>
            <If when=has_cards>
                <Download board />
            </If>
            <If when=move || has_cards() || !class.editing.read().wall.left_out.is_empty()>
                <Clear board />
            </If>
            <BackToLesson />
            <If when=host::has_full_screen>
                <Button class="small" on_press=host::toggle_full_screen>
                    {move_tr!("perform-full-screen")}
                </Button>
            </If>
            <If when=move || !nav.is_in_lesson.get()>
                <Button class="small" on_press=leave>
                    {move_tr!("button-close")}
                </Button>
            </If>
        </div>
    }
}

#[component]
fn Clear(board: Board) -> impl IntoView {
    let is_asking = RwSignal::new(false);
    let clear = move || {
        board.class.edit(|editing| *editing = Editing::default());
        focus::move_to(BOX);
    };
    view! {
        <Button class="small" on_press=move || is_asking.set(true)>
            {move_tr!("class-clear")}
        </Button>
        <If when=move || is_asking.get()>
            <Modal title=move_tr!("class-clear") on_close=move || is_asking.set(false)>
                <div class="stack">
                    <p>{move_tr!("class-clear-warning")}</p>
                    <Button class="primary" on_press=clear>
                        {move_tr!("class-clear-yes")}
                    </Button>
                </div>
            </Modal>
        </If>
    }
}

#[component]
fn Download(board: Board) -> impl IntoView {
    let (class, is_open) = (board.class, RwSignal::new(false));
    let numbers = Callback::new(move |separator: Separator| {
        let pupils = class.editing.read_untracked().wall.pupils.clone();
        let names = pupils.iter().map(|pupil| pupil.name.clone()).collect();
        let (cards, show) = (cards::cards(&pupils, names, class.wanted), board.live().show.get());
        files::download("class-numbers.csv", &export::numbers(&cards, &show, separator));
    });
    let tricks = Callback::new(move |separator: Separator| {
        let all = board.marking.get().unwrap_or_default();
        files::download("class-tricks.csv", &export::tricks(&all, separator));
    });
    let buttons = |what: Signal<String>, save: Callback<Separator>| {
        view! {
            <Button class="primary" on_press=move || untrack(|| save.run(Separator::Comma))>
                {move_tr!("class-download-commas", what = what.get())}
            </Button>
            <Button on_press=move || untrack(|| {
                save.run(Separator::Semicolon)
            })>{move_tr!("class-download-semicolons", what = what.get())}</Button>
        }
    };
    view! {
        <Button class="small" on_press=move || is_open.set(true)>
            {move_tr!("class-download")}
        </Button>
        <If when=move || is_open.get()>
            <Modal title=move_tr!("class-download") on_close=move || is_open.set(false)>
                <div class="stack">
                    <p>{move_tr!("class-download-note")}</p>
                    <If when=move || {
                        !class.cards.read().is_empty()
                    }>{buttons(move_tr!("class-numbers"), numbers)}</If>
                    <If when=move || {
                        board.marking.get().is_some_and(|all| !all.is_empty())
                    }>{buttons(move_tr!("class-gallery"), tricks)}</If>
                </div>
            </Modal>
        </If>
    }
}
