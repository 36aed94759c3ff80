//! A trip's steps in short, with a line for each box.

use crate::ui::components::{Digits, MoveIcon};
use crate::ui::model::worked::Worked;
use crate::ui::screens::trip::model::ShapeStep;
use crate::ui::words::{moves, series, steps, worked as written};
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Shape};
use number_tricks::routine::Task;

/// More moves than this are shown by the first ones.
const PICTURED: usize = 3;

#[component]
pub fn Ledger(
    worked: Signal<Worked>,
    /// The step that the shape has come to, if the steps are not all done.
    #[prop(optional, into)]
    until: Signal<Option<usize>>,
) -> impl IntoView {
    let lines = move || {
        let (worked, until) = (worked.get(), until.get());
        let steps = ShapeStep::all(&worked, until.unwrap_or(usize::MAX));
        let share_a_line =
            |one: &ShapeStep, next: &ShapeStep| one.boxed.is_none() && !next.subtracts;
        let lines = steps.chunk_by(share_a_line).map(|steps| line(steps, &worked, until));
        (lines.collect_view(), until.is_none().then(|| totals(&worked)))
    };
    view! {
        <ol
            class="ledger ltr"
            style=("--digits", move || worked.get().number.length().get().to_string())
            aria-label=move_tr!("trip-steps")
        >
            {move || lines()}
        </ol>
    }
}

/// A subtraction, the moves that lead to a box, or the one and then the other.
fn line(steps: &[ShapeStep], worked: &Worked, until: Option<usize>) -> AnyView {
    let (first, last, shape) = (&steps[0], &steps[steps.len() - 1], worked.show.work.shape);
    let start = match first.subtracts {
        true => subtraction(first, shape).into_any(),
        false => view! {
            <span class="moves-on" translate="no">
                {first.from.to_string()}
            </span>
        }
        .into_any(),
    };
    view! { <li class:lit=until == Some(last.index)>{start} {boxed(last, shape)}</li> }.into_any()
}

fn subtraction(step: &ShapeStep, shape: Shape) -> impl IntoView + use<> {
    let (number, by) = (step.from, step.moves[0]);
    let (top, bottom) = match step.result.is_some() && number.value() < step.to.value() {
        true => (by, Permutation::IDENTITY),
        false => (Permutation::IDENTITY, by),
    };
    let result = step.result.map_or(" < 0".into(), |result| format!(" = {result}"));
    let is_below_zero = step.result.is_none();
    view! {
        <MoveIcon shape symmetry=by />
        <span class="unseen">{moves::name(by, shape)}</span>
        <span class:problem=is_below_zero translate="no">
            <Digits number moved=top />
            " − "
            <Digits number moved=bottom />
            {result}
        </span>
    }
}

fn boxed(step: &ShapeStep, shape: Shape) -> Option<impl IntoView + use<>> {
    let (times, number) = (step.boxed?, step.result?);
    let ride = if step.subtracts { &[] } else { &step.moves[..] };
    let shown = if ride.len() > PICTURED { PICTURED - 1 } else { ride.len() };
    let icon = |&symmetry: &Permutation| view! { <MoveIcon shape symmetry /> };
    let spoken = match ride {
        [] => tr!("trip-spoken-box"),
        _ => tr!("trip-spoken-ride", moves = series(ride.iter().map(|&by| moves::name(by, shape)))),
    };
    Some(view! {
        <span class="to-box">
            <span class="ride" aria-hidden="true">
                {ride[..shown].iter().map(icon).collect_view()}
                {if shown < ride.len() { "…" } else { "→" }}
            </span>
            <span class="unseen">{spoken}</span>
            {steps::mark(times, number.base())}
            <b class="in-box" translate="no">
                {number.to_string()}
            </b>
        </span>
    })
}

/// Adding up the boxes, and the last step if there is one.
fn totals(worked: &Worked) -> Option<impl IntoView + use<>> {
    worked.gives()?;
    let total = |index: usize| {
        let label = match worked.show.steps()[index].task {
            Task::Work { .. } => return None,
            Task::AddBoxes => tr!("trip-add-boxes"),
            Task::Plus(_) => {
                format!("\u{2066}{} =\u{2069}", written::question(&worked.calculations(index)[0]))
            }
        };
        let value = worked.number.base().write(worked.value(index), 0);
        Some(view! {
            <li class="total">
                <span class="quiet" dir="auto">
                    {label}
                </span>
                <b translate="no">{value}</b>
            </li>
        })
    };
    Some((0..worked.steps()).filter_map(total).collect_view())
}
