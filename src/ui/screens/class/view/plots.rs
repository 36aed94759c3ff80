//! Everyone's numbers on the plot, each in a slice that shows its own cell.

use super::class::Class;
use crate::ui::browser::task::Task;
use crate::ui::components::{Button, If, Modal, Progress, SlicePlot, Swatch};
use crate::ui::model::colouring::Colouring;
use crate::ui::model::destination::Labels;
use crate::ui::model::slice::{Axes, Slice, Square};
use crate::ui::screens::class::model::planes::{self, Plane};
use crate::ui::state::Current;
use crate::ui::words::{figures, series};
use indexmap::IndexMap;
use leptos::prelude::*;
use number_tricks::carry::Number;

/// How many plots are drawn at a time.
const PAGE: usize = 12;

#[component]
pub fn Plots() -> impl IntoView {
    let is_open = RwSignal::new(false);
    view! {
        <Button on_press=move || is_open.set(true)>{move_tr!("class-plot")}</Button>
        <If when=move || is_open.get()>
            <Modal title=move_tr!("class-plot") wide=true on_close=move || is_open.set(false)>
                <Planes />
            </Modal>
        </If>
    }
}

#[component]
fn Planes() -> impl IntoView {
    let (class, current) = (expect_context::<Class>(), expect_context::<Current>());
    let sorting = Task::new(move || {
        let numbers = class.pupils.get().iter().map(|pupil| pupil.number).collect();
        let colouring = Colouring::new(current.trick.get(), current.cells(), Labels::Words);
        planes::planes(numbers, Axes::suiting(&colouring.trick), colouring)
    });
    let planes = Memo::new(move |_| sorting.get().unwrap_or_default());
    let shown = RwSignal::new(PAGE);
    let has_more = move || planes.read().len() > shown.get();
    let axes = move || {
        let (axes, length) = (Axes::suiting(&current.trick.get()), current.trick.get().length());
        let [across, up] = [axes.across, axes.up].map(|digit| figures::digit_label(digit, length));
        tr!("class-plot-axes", across = across, up = up)
    };
    let figures = move || {
        planes
            .get()
            .into_iter()
            .take(shown.get())
            .map(|plane| view! { <Marked plane /> })
            .collect_view()
    };
    view! {
        <div class="stack">
            <p>
                {move || axes()} " "
                {move || (planes.read().len() > 1).then(|| tr!("class-plot-several"))}
            </p>
            <If when=move || planes.read().is_empty()>
                <Progress label=move_tr!("class-working") percent=sorting.percent() />
            </If>
            <div class="wall-plots">{figures}</div>
            <If when=has_more>
                <Button on_press=move || {
                    *shown.write() += PAGE;
                }>{move_tr!("class-plot-more")}</Button>
            </If>
        </div>
    }
}

/// One plot, with the numbers on it by cell. A tap on any square tells what it gives.
#[component]
fn Marked(plane: Plane) -> impl IntoView {
    let current = expect_context::<Current>();
    let (show, cells) = untrack(|| (current.show.get(), current.cells()));
    let trick = show.trick();
    let mut by_cell = IndexMap::<_, (Square, Vec<Number>)>::new();
    for number in &plane.numbers {
        let square = Colouring::new(trick.clone(), cells.clone(), Labels::Words).square(number);
        let key = (square.cell, show.answer(number));
        by_cell.entry(key).or_insert((square, Vec::new())).1.push(*number);
    }
    let key = |((_, answer), (square, numbers)): ((usize, i128), (Square, Vec<Number>))| {
        let numbers = move || series(numbers.iter().map(Number::to_string));
        view! {
            <li>
                <Swatch colour=square.colour />
                <p>
                    <b class="ltr">{trick.base().write(answer, 0)}</b>
                    <br />
                    {move || numbers()}
                </p>
            </li>
        }
    };
    let keys = by_cell.into_iter().map(key).collect_view();
    let (marked, picked) = (plane.marks(), RwSignal::new(None));
    let slice = Signal::derive(move || Slice {
        through: picked.get().unwrap_or(plane.slice.through),
        ..plane.slice.clone()
    });
    let gives = move || {
        let number: Number = picked.get()?;
        let answer = number.base().write(current.show.read().answer(&number), 0);
        Some(tr!("class-gave", number = number, answer = answer))
    };
    view! {
        <div class="wall-plot">
            <SlicePlot
                slice
                marked
                label=move_tr!("class-plot-spoken")
                on_pick=move |number| picked.set(Some(number))
            />
            <div>
                <ul class="stack">{keys}</ul>
                <p class="title" role="status">
                    {move || gives()}
                </p>
            </div>
        </div>
    }
}
