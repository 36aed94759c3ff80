//! The shape as a figure for another page.

use super::ledger::Sums;
use super::shape::ShapePanel;
use super::told::Outcome;
use super::trail::Trail;
use super::{Frame, Journey};
use crate::ui::components::If;
use crate::ui::controls::StepList;
use crate::ui::screens::trip::model::Stage;
use crate::ui::state::Current;
use leptos::prelude::*;

/// It fills its parent, and tells the answer as soon as the shape is home.
#[component]
pub fn ShapeFigure() -> impl IntoView {
    let journey = Journey::follow();
    let Journey { current, stage, ledger, is_fixed, .. } = journey;
    let away = move || view! { <p class="note">{move_tr!("trip-rule")}</p> };
    view! {
        <Frame journey class="trip solo">
            <ShapePanel journey />
            <div class="panel trip-trick">
                <div class="trip-body">
                    <If
                        when=move || current.trip.read().is_some() || !is_fixed.get()
                        fallback=Recipe
                    >
                        <Trail journey />
                        <If when=move || stage.get() != Stage::Away fallback=away>
                            <Sums ledger shape=current.shape />
                            <Outcome journey />
                        </If>
                    </If>
                </div>
            </div>
        </Frame>
    }
}

/// The steps on paper, for a reader who is shown no builder.
#[component]
pub fn Recipe() -> impl IntoView {
    let show = expect_context::<Current>().show;
    view! { <StepList show /> }
}
