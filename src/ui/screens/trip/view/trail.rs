use super::TripState;
use crate::ui::components::{Digits, MoveIcon};
use crate::ui::words::moves;
use leptos::prelude::*;
use number_tricks::algebra::Permutation;

/// The numbers that the shape has shown, with the moves between them. A subtraction that is acted
/// out lights each of the moves that it stands for.
#[component]
pub fn Trail(state: TripState) -> impl IntoView {
    let (number, shape) = (state.current.number, state.current.shape);
    let steps = move || {
        let (trip, shape, acted) = (state.trip.get(), shape.get(), state.acted.get());
        let step = |(&by, moved): (&Permutation, Permutation)| {
            let is_lit = acted.as_ref().is_some_and(|step| step.subtracts && step.moves == [by]);
            view! {
                <li class:lit=is_lit>
                    <MoveIcon shape symmetry=by />
                    <span class="unseen">{moves::name(by, shape)}</span>
                    <Digits number moved />
                </li>
            }
        };
        trip.moves().iter().zip(trip.positions()).map(step).collect_view()
    };
    view! {
        <ol class="trip-trail ltr" aria-label=move_tr!("trip-so-far")>
            <li>
                <Digits number />
            </li>
            {move || steps()}
        </ol>
    }
}
