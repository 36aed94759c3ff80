//! The controls that choose a trip's shape and number.

use super::TripState;
use crate::ui::browser::focus;
use crate::ui::components::{MoveIcon, Select};
use crate::ui::controls::{NumberField, TypedNumber};
use crate::ui::state::LiveTrick;
use crate::ui::words::problems;
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Shape};

const SHAPES: [(Shape, &str); 3] =
    [(Shape::TRIANGLE, "triangle"), (Shape::ReadingSquare, "rows"), (Shape::EDGE_SQUARE, "edge")];

/// Another shape starts a new trip. One that only a link can choose is listed while it is open.
#[component]
pub fn ShapeMenu(state: TripState) -> impl IntoView {
    let shape = state.current.shape;
    let listed = move || SHAPES.iter().position(|&(each, _)| each == shape.get());
    let options = Signal::derive(move || {
        let names = SHAPES.iter().map(|&(_, key)| tr!("discover-shape", shape = key));
        let other = || tr!("build-digits", digits = shape.get().length().get());
        names.chain(listed().is_none().then(other)).collect::<Vec<_>>()
    });
    view! {
        <div class="shape-menu">
            {move || view! { <MoveIcon shape=shape.get() symmetry=Permutation::IDENTITY /> }}
            <Select
                label=move_tr!("trip-which-shape")
                options
                chosen=Signal::derive(move || listed().unwrap_or(SHAPES.len()))
                on_choose=move |index: usize| {
                    _ = SHAPES.get(index).map(|&(shape, _)| state.begin(shape));
                }
            />
        </div>
    }
}

#[component]
pub fn OwnNumber(live: LiveTrick) -> impl IntoView {
    let typed = TypedNumber::new(live.number, move |number| live.choose_number(number));
    let is_long = move || live.shape.get().length().get() > 5;
    view! {
        <div class="own-number" class:long=is_long on:focusout=move |_| typed.reset()>
            <NumberField label=move_tr!("trip-number") typed on_enter=|| focus::move_to("main") />
            <p class="note problem" role="status">
                {move || typed.problem().map(problems::number)}
            </p>
        </div>
    }
}
