mod actions;
mod boxes;
mod cancelling;
mod finish;
mod headline;
mod hinting;
mod more;
mod moves;
mod number;
mod out_of_range;
mod terms;
mod tiles;
mod typing;
mod verdict;

pub use finish::Finish;
pub use headline::Headline;
pub use more::More;

use crate::ui::components::If;
use crate::ui::state::{Current, Links};
use actions::{Actions, Tools};
use boxes::Boxes;
use hinting::Hinting;
use leptos::prelude::*;
use moves::Moves;
use typing::Typing;
use verdict::Verdict;

/// Two panels: the shape with its moves, and the sums that they go into.
#[component]
pub fn Sums(current: Current, #[prop(into)] on_trip: Callback<()>) -> impl IntoView {
    let (links, hinting) = (expect_context::<Links>(), Hinting::new(current));
    let is_typing = RwSignal::new(false);
    Effect::new(move || is_typing.set(links.arrival.get().doubtful.is_some()));
    view! {
        <Moves current hinting on_trip />
        <section class="panel sums-trick" aria-label=move_tr!("build-trick")>
            <Tools current is_typing />
            <div class="worked">
                <If when=move || is_typing.get()>
                    <Typing current />
                </If>
                <Boxes current />
                <Verdict current hinting />
            </div>
            <Actions current hinting />
        </section>
    }
}
