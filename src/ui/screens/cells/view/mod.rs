//! The screen, and each of its parts alone.

mod cube;
mod exploring;
mod key;
mod plot;
mod preview;
mod screen;
mod table;
mod working;

pub use exploring::CellsOptions;
pub use preview::Preview;
pub use screen::CellsScreen;

use crate::ui::components::If;
use crate::ui::state::LiveTrick;
use exploring::Exploring;
use key::Key;
use leptos::prelude::*;
use number_tricks::algebra::Length;
use plot::{Outcome, Plot, Strips};

/// The plot with its small slices and its key. It fills the box that it is given.
#[component]
pub fn CellPlot(live: LiveTrick, #[prop(optional)] options: CellsOptions) -> impl IntoView {
    let exploring = Exploring::new(live, options);
    view! {
        <div class="plot-and-key lone-plot" class:bare=options.bare data-picture="slice">
            <div class="plot-column">
                {(!options.bare).then(|| view! { <Outcome text=plot::outcome(exploring) /> })}
                <Plot exploring on_pick=Callback::new(move |number| exploring.try_number(number)) />
            </div>
            <div class="under-plot">
                <Strips exploring />
                <Key exploring />
            </div>
        </div>
    }
}

/// N at work on the chosen number.
#[component]
pub fn Carrying(live: LiveTrick, #[prop(optional)] options: CellsOptions) -> impl IntoView {
    view! { <working::WorkingPanel exploring=Exploring::new(live, options) is_alone=true /> }
}

#[component]
pub fn CellTable(live: LiveTrick, #[prop(optional)] options: CellsOptions) -> impl IntoView {
    view! { <table::TablePanel exploring=Exploring::new(live, options) is_alone=true /> }
}

/// The cube with its key. Where there is none to show, the plot stands in.
#[component]
pub fn Cube(live: LiveTrick, #[prop(optional)] options: CellsOptions) -> impl IntoView {
    let exploring = Exploring::new(live, options);
    view! {
        <If
            when=move || live.shape.get().length() == Length::THREE && !exploring.is_blank.get()
            fallback=move || view! { <CellPlot live options /> }
        >
            <cube::CubeView exploring has_slice=false />
        </If>
    }
}
