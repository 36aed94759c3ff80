use super::words::caption;
use crate::ui::components::Rich;
use crate::ui::controls::FullAppLink;
use crate::ui::model::destination::{Choice, Figure};
use crate::ui::screens::{beyond, cells, moves, trip, why};
use crate::ui::state::{Current, Look};
use leptos::prelude::*;

/// It fills the window.
#[component]
pub fn LoneFigure(figure: Figure) -> impl IntoView {
    let (work, frame) = (expect_context::<Current>().work, expect_context::<Look>().frame);
    let live = expect_context::<Current>().live;
    let body = match figure {
        Figure::Shape => view! { <trip::ShapeFigure /> }.into_any(),
        Figure::Table => view! { <cells::CellTable live /> }.into_any(),
        Figure::Slice => view! { <cells::CellPlot live /> }.into_any(),
        Figure::Cube => view! { <cells::Cube live /> }.into_any(),
        Figure::Moves => view! { <moves::TwoMoves /> }.into_any(),
        Figure::Why => view! { <why::CurrentWhy /> }.into_any(),
        Figure::Growth => view! { <beyond::GrowthChart /> }.into_any(),
    };
    view! {
        <figure class="lone" data-figure=figure.key()>
            <h1 class="unseen">{move_tr!("app-name")}</h1>
            <div class="lone-body">{body}</div>
            <figcaption>
                <span>
                    <Rich text=Signal::derive(move || caption(
                        figure,
                        &work.get(),
                        frame.get().hide_picker,
                    )) />
                </span>
                <FullAppLink class="" />
            </figcaption>
        </figure>
    }
}
