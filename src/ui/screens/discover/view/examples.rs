//! Tricks to open: round trips, the sums that schools set, and the rest of the paper.

use crate::ui::controls::CountedCard;
use crate::ui::model::work::Work;
use crate::ui::screens::discover::model::examples::{Example, FIRST, OTHERS, PATTERNS};
use leptos::prelude::*;

/// The longer examples take their digits and their base from the work.
#[component]
pub fn Examples(work: Signal<Work>) -> impl IntoView {
    view! {
        <div class="stack">
            <h2>{move_tr!("discover-examples-first")}</h2>
            <Cards examples=&FIRST work />
            <h2>{move_tr!("discover-examples-patterns")}</h2>
            <Cards examples=&PATTERNS work />
            <details>
                <summary>{move_tr!("discover-examples-others")}</summary>
                <Cards examples=&OTHERS work />
            </details>
            <p class="quiet">{move_tr!("discover-examples-credit")}</p>
        </div>
    }
}

#[component]
fn Cards(examples: &'static [Example], work: Signal<Work>) -> impl IntoView {
    let open = work.get_untracked();
    let cards = examples.iter().filter_map(|example| {
        let work = example.open(&open)?;
        Some(
            view! { <CountedCard work name=move_tr!("discover-example", example = example.key) /> },
        )
    });
    view! { <div class="cards">{cards.collect_view()}</div> }
}
