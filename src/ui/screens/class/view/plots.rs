//! Everyone's numbers on the plot, each in a slice that shows its own cell.

use super::Board;
use crate::ui::browser::task::Task;
use crate::ui::components::{Button, If, Modal, Progress, SlicePlot, Swatch};
use crate::ui::model::colouring::Colouring;
use crate::ui::model::destination::Labels;
use crate::ui::model::slice::{Axes, Slice};
use crate::ui::screens::class::model::planes::{self, Plane};
use crate::ui::screens::class::words;
use crate::ui::state::LiveTrick;
use crate::ui::words::series;
use indexmap::IndexMap;
use leptos::prelude::*;
use number_tricks::carry::Number;

/// How many plots are drawn at a time.
const PAGE: usize = 12;

#[component]
pub fn Plots(board: Board) -> impl IntoView {
    let is_open = RwSignal::new(false);
    view! {
        <Button on_press=move || is_open.set(true)>{move_tr!("class-plot")}</Button>
        <If when=move || is_open.get()>
            <Modal title=move_tr!("class-plot") wide=true on_close=move || is_open.set(false)>
                <Planes board />
            </Modal>
        </If>
    }
}

fn colouring(live: LiveTrick) -> Colouring {
    Colouring::new(live.trick.get(), live.cells(), Labels::Words)
}

#[component]
fn Planes(board: Board) -> impl IntoView {
    let live = untrack(|| board.live());
    let sorting = Task::new(move || {
        let numbers = board.class.cards.get().iter().map(|card| card.number).collect();
        planes::planes(numbers, Axes::suiting(&live.trick.get()), colouring(live))
    });
    let planes = Memo::new(move |_| sorting.get().unwrap_or_default());
    let shown = RwSignal::new(PAGE);
    let has_more = move || planes.read().len() > shown.get();
    let figures = move || {
        let planes = planes.get().into_iter().take(shown.get());
        planes.map(|plane| view! { <Marked live plane /> }).collect_view()
    };
    view! {
        <div class="stack">
            <p>
                {move_tr!("class-plot-framed")} " "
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

/// One plot, and the numbers on it by what they give. A tap on any square tells what that gives.
#[component]
fn Marked(live: LiveTrick, plane: Plane) -> impl IntoView {
    let (show, colouring) = untrack(|| (live.show.get(), colouring(live)));
    let mut groups = IndexMap::<String, Vec<Number>>::new();
    for &number in &plane.numbers {
        groups.entry(words::ending(&show.worked(number))).or_default().push(number);
    }
    let key = |(ending, numbers): (String, Vec<Number>)| {
        let colour = colouring.colour(&numbers[0]);
        view! {
            <li>
                <Swatch colour />
                <p>
                    <b>{ending}</b>
                    <br />
                    {series(numbers.iter().map(Number::to_string))}
                </p>
            </li>
        }
    };
    let keys = groups.into_iter().map(key).collect_view();
    let marked = Vec::from_iter(plane.numbers.iter().map(|number| plane.square_of(number)));
    let (labelled, picked) = (plane.labelled(), RwSignal::new(None));
    let slice = Signal::derive(move || Slice {
        through: picked.get().unwrap_or(labelled.through),
        ..labelled.clone()
    });
    let gives = move || {
        let square: Number = picked.get()?;
        Some(words::gives(&show.worked(plane.ours_at(&square).unwrap_or(square))))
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
