//! The panel with the shape.

use super::TripState;
use super::kit::{OwnNumber, ShapeMenu};
use super::moves::Moves;
use crate::ui::components::{Button, Digits, Figure, If};
use crate::ui::screens::trip::model::TripStage;
use crate::ui::screens::trip::words;
use crate::ui::state::Look;
use leptos::prelude::*;

const CONFETTI: usize = 18;

#[component]
pub fn ShapePanel(state: TripState) -> impl IntoView {
    let TripState { current, stage, trip, acted, is_fixed, dance, .. } = state;
    let letters = expect_context::<Look>().symbols;
    // A subtraction's answer, while it is on the shape in place of the starting number.
    let guest =
        Memo::new(move |_| acted.get().filter(|step| !step.subtracts).map(|step| step.from));
    let is_own = Signal::derive(move || guest.get().is_none());
    let is_empty = Signal::derive(move || trip.get().moves().is_empty());
    let cannot_undo = Signal::derive(move || !state.can_undo());
    let confetti = |index: usize| view! { <i style=("--index", index.to_string())></i> };
    view! {
        <section class="panel trip-shape" aria-label=move_tr!("trip-shape")>
            <h2 aria-live="polite">{move || words::task(&trip.get(), stage.get())}</h2>
            <If when=move || !is_fixed.get()>
                <ShapeMenu state />
            </If>
            <OwnNumber live=current.live />
            <div class="card-table" class:untouched=is_empty data-picture="shape">
                <Figure
                    shape=current.shape
                    number=Signal::derive(move || guest.get().unwrap_or(current.number.get()))
                    coloured=is_own
                    rings=is_own
                    letters
                    dance
                    on_tap=move |by| state.touch(by)
                />
                <If when=move || stage.get() == TripStage::Arrived>
                    <div class="confetti">{(0..CONFETTI).map(confetti).collect_view()}</div>
                </If>
            </div>
            <Reading state />
            <If when=move || !is_fixed.get()>
                <Button class="undo small" disabled=cannot_undo on_press=move || state.undo()>
                    {move_tr!("build-undo")}
                </Button>
                <Button
                    class="again small"
                    disabled=is_empty
                    on_press=move || state.begin(current.shape.get_untracked())
                >
                    {move_tr!("trip-new")}
                </Button>
                <Moves state />
            </If>
            <p class="refusal note waiting" role="status">
                {move || state.refusal.get().as_ref().map(words::refusal)}
            </p>
        </section>
    }
}

/// The number that the shape shows, and in an acted step the one that it started as.
#[component]
fn Reading(state: TripState) -> impl IntoView {
    let number = state.current.number;
    let reading = move || match (state.trip.get(), state.acted.get()) {
        (_, Some(step)) if step.subtracts => view! {
            <Digits number />
            " → "
            <Digits number moved=step.moves[0] />
        }
        .into_any(),
        (_, Some(step)) => format!("{} → {}", step.from, step.to).into_any(),
        (trip, None) => view! { <Digits number moved=trip.position() /> }.into_any(),
    };
    view! {
        <p class="reading ltr" translate="no" aria-live="polite" aria-atomic="true">
            {move || reading()}
        </p>
    }
}
