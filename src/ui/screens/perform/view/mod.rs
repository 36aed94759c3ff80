mod ask;
mod bars;
mod board;
mod ending;
mod keys;
mod slide;
mod step;

use crate::ui::browser::focus;
use crate::ui::components::If;
use crate::ui::model::show::Show;
use crate::ui::model::work::Standing;
use crate::ui::screens::show::model::Slide;
use crate::ui::screens::show::{self, NoShow, ShowPlayer};
use crate::ui::screens::slip::SlipDialog;
use crate::ui::screens::why::Onward;
use crate::ui::state::LiveTrick;
use board::Board;
use leptos::prelude::*;

#[component]
pub fn Perform(
    live: LiveTrick,
    /// Finds where a running lesson goes on after the show. Without one, Why? comes next.
    onward: fn() -> Option<Callback<()>>,
) -> impl IntoView {
    let sealed = show::sealed_show(live);
    view! {
        <div class="perform">
            <h1 class="unseen">{move_tr!("nav-perform")}</h1>
            {move || match sealed.get() {
                Some(show) => view! { <Slides live show onward=onward() /> }.into_any(),
                None => view! { <Waiting live /> }.into_any(),
            }}
        </div>
    }
}

#[component]
fn Slides(live: LiveTrick, show: Show, onward: Option<Callback<()>>) -> impl IntoView {
    let board = untrack(|| Board::open(live, show));
    keys::drive(board);
    let performance = board.performance;
    let scene = Memo::new(move |_| performance.read().scene());
    let slide = move || match scene.get() {
        Slide::Ask => view! { <ask::Asking board /> }.into_any(),
        Slide::Warning => view! { <ending::Warning board /> }.into_any(),
        Slide::Step { index, .. } => view! { <step::Step board index /> }.into_any(),
        Slide::Sealed => view! { <ending::Sealed board /> }.into_any(),
        Slide::Opened => view! { <ending::Opened board /> }.into_any(),
        Slide::Failed => view! { <ending::Failed board /> }.into_any(),
    };
    let why = Callback::new(move |()| board.explain());
    let onward = match onward {
        Some(action) => Onward { label: move_tr!("teach-next"), action },
        None => Onward { label: move_tr!("button-why"), action: why },
    };
    // The space bar then means Next, whichever button was pressed.
    let on_go = move |to| {
        board.go(to);
        focus::move_to(".stage");
    };
    view! {
        <bars::Doors board />
        <ShowPlayer performance on_go onward aids=move || view! { <bars::Aids board /> }>
            <div
                class="stage"
                tabindex="0"
                role="group"
                aria-label=move_tr!("perform-show")
                aria-live="polite"
            >
                {move || slide()}
            </div>
        </ShowPlayer>
        <If when=move || board.is_checking.get()>
            <SlipDialog
                show=board.show.get_value()
                started=RwSignal::new(board.worked().number.to_string())
                on_close=move || board.is_checking.set(false)
            />
        </If>
    }
}

#[component]
fn Waiting(live: LiveTrick) -> impl IntoView {
    keys::only_leave();
    view! {
        <bars::Doors />
        <div class="stage">
            <NoShow live>
                <If when=move || live.standing.get() == Standing::NoNumber>
                    <ending::OfferSwap work=live.work.get_untracked() />
                </If>
            </NoShow>
        </div>
    }
}
