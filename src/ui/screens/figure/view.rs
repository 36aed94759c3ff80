use super::model::is_blank;
use super::{group, words};
use crate::ui::components::{If, Rich};
use crate::ui::controls::{FullAppLink, StepList};
use crate::ui::model::destination::{Choice, Figure};
use crate::ui::screens::{beyond, cells, moves, share, trip, why};
use crate::ui::state::{Current, LiveTrick, Look, Nav};
use leptos::prelude::*;

/// It fills the window.
#[component]
pub fn LoneFigure(figure: Figure, current: Current) -> impl IntoView {
    group::join(current);
    let live = current.live;
    let needs_trick = !matches!(figure, Figure::Shape | Figure::Moves | Figure::Growth);
    let waiting = || view! { <p class="lone-waiting">{move_tr!("caption-waiting")}</p> };
    view! {
        <figure class="lone" data-figure=figure.key()>
            <figcaption>
                <Heading figure live />
                <FullAppLink class="" />
            </figcaption>
            <div class="lone-body">
                <If when=move || !(needs_trick && is_blank(&live.work.read())) fallback=waiting>
                    {body(figure, current)}
                </If>
            </div>
        </figure>
    }
}

fn body(figure: Figure, current: Current) -> AnyView {
    let live = current.live;
    match figure {
        Figure::Shape => view! { <trip::ShapeFigure current /> }.into_any(),
        Figure::Table => view! { <cells::CellTable live /> }.into_any(),
        Figure::Slice => view! { <cells::CellPlot live /> }.into_any(),
        Figure::Cube => view! { <cells::Cube live /> }.into_any(),
        Figure::Carrying => view! { <cells::Carrying live /> }.into_any(),
        Figure::Moves => (move || view! { <moves::TwoMoves shape=live.shape.get() /> }).into_any(),
        Figure::Why => view! { <why::Why show=live.show number=live.number /> }.into_any(),
        Figure::Growth => view! { <beyond::GrowthChart work=live.work /> }.into_any(),
    }
}

/// The title and the caption. If they are about one trick, a tap on them shows its steps.
#[component]
fn Heading(figure: Figure, live: LiveTrick) -> impl IntoView {
    let (look, nav) = (expect_context::<Look>(), expect_context::<Nav>());
    let title = move || share::title(figure, &live.work.get(), &nav.route.get(), look.labels());
    let caption = Signal::derive(move || {
        words::caption(figure, &live.work.get(), &nav.route.get(), look.frame.get().hide_picker)
    });
    let lines = move || {
        view! {
            <h1 dir="auto">{title}</h1>
            <span class="quiet">
                <Rich text=caption />
            </span>
        }
    };
    let has_steps =
        move || !matches!(figure, Figure::Moves | Figure::Growth) && !live.work.read().is_away();
    view! {
        <If when=has_steps fallback=move || view! { <div>{lines()}</div> }>
            <details>
                <summary>
                    <div>{lines()}</div>
                    <span class="to-steps">{move_tr!("caption-steps")}</span>
                </summary>
                <div class="note" tabindex="0">
                    <StepList show=live.show />
                </div>
            </details>
        </If>
    }
}
