//! The boxes with their actual sums, numbered as the steps on paper.

use super::moves::in_hand;
use super::out_of_range::OutOfRange;
use super::terms::Terms;
use crate::ui::components::{Button, If, Indexed, Rich, Spoken};
use crate::ui::model::work::{Place, Work};
use crate::ui::screens::sums::model::paper;
use crate::ui::screens::sums::words;
use crate::ui::state::{Current, Look};
use crate::ui::words::symbols;
use leptos::prelude::*;
use number_tricks::algebra::Side;
use std::ops::Range;

/// What each part comes to.
type Values = Memo<Vec<Option<i128>>>;

#[component]
pub fn Boxes(current: Current) -> impl IntoView {
    let with_symbols = expect_context::<Look>().symbols;
    let values = Memo::new(move |_| {
        let (trick, number) = (current.trick.get(), current.number.get());
        match with_symbols.get() {
            true => trick.steps(&number).parts.iter().map(|part| Some(part.value)).collect(),
            false => paper::whole_values(&trick, &number),
        }
    });
    let places = Memo::new(move |_| Vec::from_iter(Place::all(current.trick.get().relation())));
    let sum_box = move |index: usize| {
        let place = places.read_untracked()[index];
        view! { <SumBox current place values /> }
    };
    view! {
        <If when=move || with_symbols.get()>
            <Formula current />
        </If>
        <div class="boxes" class:several=move || { places.read().len() > 2 }>
            <Indexed each=move || 0..places.read().len() item=sum_box />
            <If when=move || { places.read().len() > 2 }>
                <AddingUp current values />
            </If>
            <If when=move || current.work.get().plus != 0>
                <LastStep current values />
            </If>
        </div>
    }
}

#[component]
pub fn Formula(current: Current) -> impl IntoView {
    let trick = current.trick;
    view! {
        <p class="relation-line">
            <Spoken text=Signal::derive(move || symbols::spoken_relation(trick.get().relation()))>
                <span class="math" translate="no">
                    {move || symbols::relation(trick.get().relation())}
                </span>
            </Spoken>
        </p>
    }
}

/// One box. Unless it is the active box, which tiles go into, the whole box is one button.
#[component]
fn SumBox(current: Current, place: Place, values: Values) -> impl IntoView {
    let with_symbols = expect_context::<Look>().symbols;
    let number = in_hand(current, place.into());
    let part = Memo::new(move |_| {
        current.trick.get().steps(&current.number.get()).parts.into_iter().nth(place.part)
    });
    let is_active = Memo::new(move |_| current.active.get() == place);
    let caption = Memo::new(move |_| words::caption(place, &current.show.get(), number.get()));
    let total = Signal::derive(move || {
        let (base, part) = (current.number.get().base(), part.get()?);
        let width = if paper::is_out_of_range(&part) { 0 } else { part.result.digits().len() };
        Some(match place.side {
            Side::G if part.swapped => base.write(-part.total, 0),
            Side::G => base.write(part.total, width),
            Side::F => base.write((*values.read().get(place.part)?)?, 0),
        })
    });
    let name = Signal::derive(move || words::box_name(place, current.trick.get().relation()));
    let letter = if place.side == Side::G { "<m>g</m>" } else { "<m>f</m>" };
    view! {
        <div
            class="box"
            class:active=is_active
            class:uncoloured=place.side == Side::F
            role="group"
            aria-label=name
            aria-current=move || is_active.get().then_some("true")
        >
            <p class="box-title">
                <Badge steps=Signal::derive(move || caption.get().steps) />
                <span class="grow">{move || caption.get().text}</span>
                {move || with_symbols.get().then(|| view! { <Rich text=letter /> })}
            </p>
            <Terms current place number total is_active />
            {(place.side == Side::G).then(|| view! { <OutOfRange current part /> })}
            <If when=move || !is_active.get()>
                <Button class="cover" label=name on_press=move || current.activate(place)>
                    ""
                </Button>
            </If>
        </div>
    }
}

#[component]
fn Badge(steps: Signal<Range<usize>>) -> impl IntoView {
    view! { <b class="badge">{move || words::steps(steps.get())}</b> }
}

#[component]
fn AddingUp(current: Current, values: Values) -> impl IntoView {
    let sum = move || {
        let values = values.get().into_iter().collect::<Option<Vec<_>>>()?;
        Some(words::added(&values, current.number.get().base()))
    };
    view! {
        <p class="box-title last">
            <Badge steps=Signal::derive(move || paper::adding_up(&current.show.get())) />
            {move_tr!("build-add-up")}
            <b class="ltr" translate="no">
                {move || sum()}
            </b>
        </p>
    }
}

/// What a show adds at the end.
#[component]
fn LastStep(current: Current, values: Values) -> impl IntoView {
    let sum = move || {
        let (answer, work) = (values.get().into_iter().sum::<Option<i128>>(), current.work.get());
        answer.map_or_else(
            || {
                symbols::sign(1, work.plus.signum() as i64).to_string()
                    + &work.base.write(work.plus.saturating_abs(), 0)
            },
            |answer| words::added(&[answer, work.plus], work.base),
        )
    };
    let steps = Signal::derive(move || {
        let own = paper::own_steps(&current.show.get());
        own..own + 1
    });
    view! {
        <p class="box-title last">
            <Badge steps />
            <b class="ltr grow" translate="no">
                {move || sum()}
            </b>
            <Button
                class="small soft"
                on_press=move || current.edit(|work| Ok(Work { plus: 0, ..work }))
            >
                {move_tr!("build-remove")}
            </Button>
        </p>
    }
}
