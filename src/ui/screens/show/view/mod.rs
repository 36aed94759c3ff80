mod picture;
mod place;
mod reveal;
mod scenes;
mod secret;
mod steps;

pub use place::{keep_place, resumed};
pub use secret::{Audience, INVENTING, SecretShow};
pub use steps::ShowSteps;

use super::model::{Performance, Slide};
use crate::ui::components::{Button, Envelope, If, Player, Progress};
use crate::ui::model::destination::View;
use crate::ui::model::show::Show;
use crate::ui::screens::why::Onward;
use crate::ui::state::{Links, LiveTrick, Nav};
use crate::ui::words::problems;
use leptos::prelude::*;

/// A performance's scene above its Back and Next.
#[component]
pub fn ShowPlayer(
    performance: RwSignal<Performance>,
    /// Moves the performance to a press, and does whatever else the frame needs then.
    #[prop(into)]
    on_go: Callback<usize>,
    /// What Next says and does at the end.
    onward: Onward,
    /// What stands between the two buttons.
    #[prop(optional, into)]
    aids: ViewFn,
    children: Children,
) -> impl IntoView {
    let at = Signal::derive(move || performance.read().at());
    let last = Signal::derive(move || performance.read().last());
    let next_label = Signal::derive(move || {
        let now = performance.read();
        match (now.slide(), &now.worked) {
            _ if now.is_over() => onward.label.get(),
            (Slide::Sealed, _) => tr!("magic-open"),
            (Slide::Ask, None) => tr!("magic-ready"),
            (_, None) => tr!("magic-done"),
            _ => tr!("button-next"),
        }
    });
    view! { <Player at last on_go next_label beyond=onward.action aids children /> }
}

/// The trick's show, once its answer is known. Another trick or another link makes another show.
pub fn sealed_show(live: LiveTrick) -> Signal<Option<Show>> {
    let arrival = expect_context::<Links>().arrival;
    let which = Memo::new(move |_| {
        live.show.with(|show| Some((show.prediction?, show.script.clone(), arrival.get().serial)))
    });
    Signal::derive(move || which.get().map(|_| live.show.get_untracked()))
}

/// While the answer is worked out, and where there is none to predict.
#[component]
pub fn NoShow(live: LiveTrick, #[prop(optional)] children: Option<Children>) -> impl IntoView {
    let nav = expect_context::<Nav>();
    let reason = move || problems::hindrance(live.standing.get());
    let counting = move || {
        view! {
            <Envelope />
            <Progress label=move_tr!("magic-counting") percent=live.counting.percent() />
        }
    };
    view! {
        <div class="no-show">
            <If when=move || reason().is_some() fallback=counting>
                <h2>{move || reason()}</h2>
                <Button class="gold" on_press=move || nav.show(View::Build)>
                    {move_tr!("magic-mend")}
                </Button>
            </If>
            {children.map(|children| children())}
        </div>
    }
}
