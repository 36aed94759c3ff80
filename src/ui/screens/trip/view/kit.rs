//! What goes on the trip: a shape, and a number.

use super::Journey;
use crate::ui::browser::focus;
use crate::ui::components::{Field, Keyboard, MoveIcon, Select};
use crate::ui::state::Current;
use crate::ui::words::problems;
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Shape};
use number_tricks::carry::Number;

const SHAPES: [(Shape, &str); 3] =
    [(Shape::TRIANGLE, "triangle"), (Shape::ReadingSquare, "rows"), (Shape::EDGE_SQUARE, "edge")];

/// Another shape starts a new trip. One that only a link can choose is listed while it is open.
#[component]
pub fn ShapeMenu(journey: Journey) -> impl IntoView {
    let shape = journey.current.shape;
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
                    _ = SHAPES.get(index).map(|&(shape, _)| journey.begin(shape));
                }
            />
        </div>
    }
}

#[component]
pub fn NumberField(current: Current) -> impl IntoView {
    // What was typed stays in the field for as long as the number is the one that it left.
    let draft = RwSignal::new(None::<(String, Number)>);
    let typed = move || Some(draft.get().filter(|(_, left)| *left == current.number.get())?.0);
    let read = move |text: &str| {
        let now = current.number.get_untracked();
        Number::read(text, now.length(), now.base())
    };
    let on_type = move |text: String| {
        _ = read(&text).map(|number| current.choose_number(number));
        draft.set(Some((text, current.number.get_untracked())));
    };
    let is_long = move || current.shape.get().length().get() > 5;
    let problem = move || read(&typed().filter(|text| !text.trim().is_empty())?).err();
    view! {
        <div class="own-number" class:long=is_long on:focusout=move |_| draft.set(None)>
            <Field
                label=move_tr!("trip-number")
                value=Signal::derive(move || {
                    typed().unwrap_or_else(|| current.number.get().to_string())
                })
                keyboard=Signal::derive(move || Keyboard::Digits(current.number.get().base()))
                on_type
                on_enter=|| focus::move_to("main")
            />
            <p class="note problem" role="status">
                {move || problem().map(problems::number)}
            </p>
        </div>
    }
}
