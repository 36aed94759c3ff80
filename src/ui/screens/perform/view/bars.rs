//! The slim bars above and below the show.

use super::board::Board;
use crate::ui::browser::{focus, host};
use crate::ui::components::{Button, If};
use crate::ui::controls::{BackToLesson, SubtractChoice};
use crate::ui::model::destination::{Destination, View};
use crate::ui::model::link;
use crate::ui::model::work::Work;
use crate::ui::screens::show::model::Pace;
use crate::ui::state::{Dialog, Links, Nav, Overlay};
use leptos::prelude::*;

/// Starts the show of a variation on the trick. It is a link, so Back returns to this one.
pub fn performing() -> impl Fn(Work) + Copy + Send + Sync {
    let links = expect_context::<Links>();
    move |work| {
        let mut there = Destination { work, ..untrack(|| links.here()) };
        there.route.slide = 0;
        links.go(&link::write(&there));
    }
}

/// Afterwards the stage has the focus, so that the space bar means Next and not this button again.
pub fn on_stage(action: impl Fn() + Send + Sync + 'static) -> Callback<()> {
    Callback::new(move |()| {
        action();
        focus::move_to(".stage");
    })
}

#[component]
pub fn Doors(#[prop(optional)] board: Option<Board>) -> impl IntoView {
    let (nav, more) = (expect_context::<Nav>(), RwSignal::new(false));
    view! {
        <div class="row doors" class:all=more>
            <If when=move || !nav.is_in_lesson.get() fallback=BackToLesson>
                <Button class="small" on_press=move || nav.show(View::Build)>
                    {move_tr!("perform-leave")}
                </Button>
            </If>
            <span class="grow"></span>
            <Button class="small" on_press=move || nav.show(View::Class)>
                {move_tr!("perform-class")}
            </Button>
            <Button class="small spare" on_press=move || nav.show(View::Magic)>
                {move_tr!("perform-friend")}
            </Button>
            <If when=host::has_full_screen>
                <Button class="small spare" on_press=on_stage(host::toggle_full_screen)>
                    {move_tr!("perform-full-screen")}
                </Button>
            </If>
            <If when=move || board.is_some()>
                <Button class="small" pressed=more on_press=move || more.set(!more.get_untracked())>
                    {move_tr!("perform-more")}
                </Button>
            </If>
            {move || board.filter(|_| more.get()).map(|board| view! { <MoreDoors board /> })}
        </div>
    }
}

#[component]
fn MoreDoors(board: Board) -> impl IntoView {
    let overlay = expect_context::<Overlay>();
    view! {
        <div class="row others">
            <Button class="small" on_press=move || board.explain()>
                {move_tr!("button-why")}
            </Button>
            <SubtractChoice />
            <Button class="small" on_press=move || board.is_checking.set(true)>
                {move_tr!("dialog-slip")}
            </Button>
            <Button class="small" on_press=move || overlay.open(Dialog::Worksheet)>
                {move_tr!("dialog-worksheet")}
            </Button>
            <Button class="small" on_press=move || overlay.open(Dialog::Share)>
                {move_tr!("nav-share")}
            </Button>
        </div>
    }
}

#[component]
pub fn Aids(board: Board) -> impl IntoView {
    let by_column = Signal::derive(move || board.performance.read().pace() == Pace::Column);
    let switch = move || {
        let pace = if by_column.get_untracked() { Pace::Whole } else { Pace::Column };
        board.performance.write().set_pace(pace);
    };
    view! {
        <div class="row aids">
            <Button class="small" on_press=on_stage(move || board.enter(String::new()))>
                {move_tr!("button-new-number")}
            </Button>
            <Button class="small switch" pressed=by_column on_press=on_stage(switch)>
                {move_tr!("perform-by-column")}
            </Button>
        </div>
    }
}
