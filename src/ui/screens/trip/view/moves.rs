//! The moves as buttons and as keys.

use super::TripState;
use crate::ui::browser::focus;
use crate::ui::components::MoveIcon;
use crate::ui::model::moves::tiles;
use crate::ui::state::{Look, Nav};
use crate::ui::words::{moves, symbols};
use leptos::ev;
use leptos::prelude::*;
use number_tricks::algebra::{Motion, Permutation, Relation, Shape};
use number_tricks::carry::ascii_digits;
use number_tricks::notation;

/// The shape's moves, and any others that the trip has.
fn offered(state: TripState) -> Vec<Permutation> {
    let (shape, trip) = (state.current.shape.get(), state.trip.get());
    let own = Vec::from_iter(trip.kinds().into_iter().map(|by| (shape.length(), by)));
    tiles(shape, &own, &Relation::empty(shape.length())).split_off(1)
}

#[component]
pub fn Moves(state: TripState) -> impl IntoView {
    let all = Memo::new(move |_| (state.current.shape.get(), offered(state)));
    let buttons = move || {
        let (shape, all) = all.get();
        all.into_iter().map(|by| view! { <Move state shape by /> }).collect_view()
    };
    view! {
        <div class="trip-moves" role="group" aria-label=move_tr!("trip-moves")>
            {move || buttons()}
        </div>
    }
}

#[component]
fn Move(state: TripState, shape: Shape, by: Permutation) -> impl IntoView {
    let with_symbols = expect_context::<Look>().symbols;
    view! {
        <button
            type="button"
            class="soft"
            data-move=notation::word(by, shape.length())
            on:click=move |_| state.touch(by)
        >
            <span aria-hidden="true">
                <MoveIcon shape symmetry=by />
                <span class="math" translate="no">
                    {move || with_symbols.get().then(|| symbols::symbol(by, shape.length()))}
                </span>
            </span>
            {move || moves::name(by, shape)}
        </button>
    }
}

/// The arrows turn the shape, Backspace takes a move back, and a digit starts a new number.
pub fn listen_for_keys(state: TripState) {
    let nav = expect_context::<Nav>();
    let listener = window_event_listener(ev::keydown, move |event| {
        let on_trip = event_target::<web_sys::Element>(&event).matches("body, main, #trip button");
        let is_plain = !(event.ctrl_key() || event.meta_key() || event.alt_key());
        let is_ours = on_trip.unwrap_or(false) && !nav.is_welcoming.get_untracked();
        let is_pressed = is_plain && !event.repeat() && !event.is_composing();
        if !(is_ours && is_pressed) {
            return;
        }
        if untrack(|| is_digit(state, &event.key())) {
            focus::move_now("#trip .own-number input");
        } else if untrack(|| press(state, &event.key())).is_some() {
            event.prevent_default();
        }
    });
    on_cleanup(move || listener.remove());
}

fn is_digit(state: TripState, key: &str) -> bool {
    let base = state.current.number.get().base().get();
    ascii_digits(key).parse::<char>().is_ok_and(|digit| digit.is_digit(base.into()))
}

fn press(state: TripState, key: &str) -> Option<()> {
    let shape = state.acted.get().is_none().then(|| state.current.shape.get())?;
    let turn = shape.permutation(Motion::Turn(1));
    // Only the triangle is numbered anticlockwise.
    let clockwise = if shape == Shape::TRIANGLE { turn.inverse() } else { turn };
    match key {
        "Backspace" => state.undo(),
        "ArrowRight" => state.touch(clockwise),
        "ArrowLeft" => state.touch(clockwise.inverse()),
        _ => return None,
    }
    Some(())
}
