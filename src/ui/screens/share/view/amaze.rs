//! A child's way to share: name the trick, and send it.

use super::link::WithCode;
use crate::ui::browser::files;
use crate::ui::components::{Button, Copyable, Field, If, Progress};
use crate::ui::model::destination::View;
use crate::ui::model::work::{TITLE, Work};
use crate::ui::state::{Dialog, Links, LiveTrick, Nav, Overlay};
use leptos::prelude::*;

/// The work for a friend's show, with only what a show reads. Its number selects the answer, so it
/// must be one that works, and is left out where there is nothing to select.
pub fn for_a_show(live: LiveTrick) -> Work {
    let (show, number) = (live.show.get(), live.number.get());
    let has_one_answer = live.cells().is_some_and(|it| it.partition.friendly_groups().len() <= 1);
    let working = if show.comes_true(&number) { number } else { show.example };
    let number = (show.multiple().is_none() && !has_one_answer).then_some(working);
    Work { number, family: None, in_sums: false, ..show.work }
}

/// Whether the show will hide the title until the envelope is open.
fn has_spoiler(live: LiveTrick) -> bool {
    live.show.with(|show| show.is_given_away_by(&show.work.title))
}

#[component]
pub fn Amaze(live: LiveTrick, on_name: Callback<String>) -> impl IntoView {
    let counting = move || {
        view! { <Progress label=move_tr!("share-counting") percent=live.counting.percent() /> }
    };
    view! {
        <If when=move || live.counting.get().is_some() fallback=counting>
            <div class="amaze">
                <Sending live on_name />
            </div>
        </If>
    }
}

#[component]
fn Sending(live: LiveTrick, on_name: Callback<String>) -> impl IntoView {
    let (links, nav) = (expect_context::<Links>(), expect_context::<Nav>());
    let link: Signal<String> =
        Memo::new(move |_| links.address_of(for_a_show(live), View::Magic)).into();
    let overlay = expect_context::<Overlay>();
    let has_sheet = RwSignal::new(files::has_share_sheet());
    let send = move || {
        let is_safe = !untrack(|| has_spoiler(live));
        let title = Some(live.work.get_untracked().title).filter(|it| is_safe && !it.is_empty());
        let (title, link) =
            (title.unwrap_or_else(|| untrack(|| tr!("app-name"))), link.get_untracked());
        leptos::task::spawn_local(async move {
            has_sheet.try_set(files::share(&title, &link).await);
        });
    };
    view! {
        <WithCode link>
            <p>{move_tr!("share-amaze-about")}</p>
            <Title live on_name />
            <If when=move || has_sheet.get()>
                <Button class="gold send" on_press=send>
                    {move_tr!("share-send")}
                </Button>
            </If>
            <div class="for-a-friend" class:first=move || !has_sheet.get()>
                <Copyable
                    label=move_tr!("share-for-a-friend")
                    button=move_tr!("share-copy-link")
                    text=link
                />
            </div>
            <Button on_press=move || nav.show(View::Magic)>{move_tr!("share-beside-me")}</Button>
            <Button on_press=move || {
                overlay.open(Dialog::Pocket)
            }>{move_tr!("pocket-offer")}</Button>
        </WithCode>
    }
}

#[component]
fn Title(live: LiveTrick, on_name: Callback<String>) -> impl IntoView {
    // The work's title is trimmed, which would swallow each space as it is typed.
    let typed = RwSignal::new(live.work.get_untracked().title);
    let name = move |title: String| {
        on_name.run(title.clone());
        typed.set(title);
    };
    view! {
        <div>
            <Field label=move_tr!("share-title") value=typed on_type=name longest=TITLE />
            <p class="quiet" role="status">
                {move || has_spoiler(live).then(|| tr!("share-spoiler"))}
            </p>
        </div>
    }
}
