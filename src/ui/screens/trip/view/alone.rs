//! The shape as a figure for another page.

use super::ledger::Ledger;
use super::shape::ShapePanel;
use super::told::Claim;
use super::trail::Trail;
use super::{Frame, TripState};
use crate::ui::components::If;
use crate::ui::controls::StepList;
use crate::ui::screens::trip::model::TripStage;
use crate::ui::state::Current;
use leptos::prelude::*;

/// It fills its parent, and tells the answer as soon as the shape is home.
#[component]
pub fn ShapeFigure(current: Current) -> impl IntoView {
    let state = TripState::follow(current);
    let TripState { stage, is_fixed, .. } = state;
    let away = move || view! { <p class="note">{move_tr!("trip-rule")}</p> };
    view! {
        <Frame state class="trip solo">
            <ShapePanel state />
            <div class="panel trip-trick">
                <div class="trip-body">
                    <If
                        when=move || current.trip.read().is_some() || !is_fixed.get()
                        fallback=move || view! { <StepList show=current.show /> }
                    >
                        <Trail state />
                        <If when=move || stage.get() != TripStage::Away fallback=away>
                            <Ledger worked=current.worked />
                            <Claim state />
                        </If>
                    </If>
                </div>
            </div>
        </Frame>
    }
}
