//! A trip that a clicker can show: its moves, its steps and its answer.

use super::acting::Acting;
use super::ledger::Ledger;
use super::shape::ShapePanel;
use super::told::Claim;
use super::trail::Trail;
use super::{Frame, TripState, scene};
use crate::ui::browser::clicker;
use crate::ui::components::{Player, Rich};
use crate::ui::screens::trip::model::TripStage;
use crate::ui::state::Current;
use leptos::prelude::*;
use number_tricks::trip::Trip;

/// Next makes the plan's next move. After a move that is not in the plan, it leads straight home.
#[component]
pub fn Demonstration(
    current: Current,
    plan: Trip,
    /// How many stages it has come since the shape came home. Past the last is the last.
    at: RwSignal<usize>,
    /// What Next does once the answer is told.
    #[prop(optional, into)]
    beyond: Option<Callback<()>>,
) -> impl IntoView {
    let (plan, root) = (StoredValue::new(plan), NodeRef::new());
    let state = TripState::follow(current);
    keep_place(state, at);
    let go_on = move || {
        let (trip, plan) = (state.latest(), plan.get_value());
        let planned = plan.moves().strip_prefix(trip.moves()).and_then(|rest| rest.first());
        if !trip.is_home() {
            state.touch(planned.copied().unwrap_or(trip.position().inverse()));
        }
    };
    let made = Signal::derive(move || state.trip.get().moves().len());
    let travel =
        move |to: usize| if to > made.get_untracked() { go_on() } else { state.take_back() };
    let leave_answer = move |_| {
        _ = TripStage::acting_out(&current.show.get_untracked()).pop().map(|last| state.show(last));
    };
    // The acting out has no Back in its first scene, so Page Up takes back the last move there.
    let can_go = move || [state.stage.get() == TripStage::Arrived, false];
    clicker::listen_within(root, can_go, move || state.take_back(), || ());
    let scene = scene(state);
    let panel = move || match scene.get() {
        TripStage::Away => view! {
            <Player at=made last=usize::MAX on_go=travel>
                <div class="trip-body">
                    <Trail state />
                    <p class="note">
                        <Rich text=move_tr!("trip-rule") />
                    </p>
                </div>
            </Player>
        }
        .into_any(),
        TripStage::Told => view! {
            <Player at=1_usize last=1_usize on_go=leave_answer nostrip:beyond=beyond>
                <div class="trip-body">
                    <Ledger worked=current.worked />
                    <Claim state />
                </div>
            </Player>
        }
        .into_any(),
        _ => view! { <Acting state /> }.into_any(),
    };
    view! {
        <Frame state class="trip">
            <ShapePanel state />
            <div class="panel trip-trick" node_ref=root>
                {move || panel()}
            </div>
        </Frame>
    }
}

/// Starts at the stage in `at`, and from then on writes the stage that is shown to `at`.
fn keep_place(state: TripState, at: RwSignal<usize>) {
    Effect::new(move |before: Option<()>| {
        let (trip, mut stages) =
            (state.trip.get(), TripStage::acting_out(&state.current.show.get()));
        let now = state.stage.get();
        stages.push(TripStage::Told);
        if before.is_none() && trip.is_home() {
            state.show(stages[at.get_untracked().min(stages.len() - 1)]);
        } else {
            at.set(stages.iter().position(|&each| each == now).unwrap_or(0));
        }
    });
}
