//! One step on the board, with what to say about it.

use super::board::Board;
use super::slide::{Heading, Prediction, Scaled};
use crate::ui::components::{ColumnSum, Rich, Wires};
use crate::ui::screens::perform::words::{self, Patter};
use crate::ui::screens::show::model::{self, Pace, Slide};
use crate::ui::state::Look;
use crate::ui::words::{steps, worked};
use leptos::prelude::*;
use number_tricks::carry::Number;
use number_tricks::routine::{Calculation, CalculationKind, Method, Source, Task};

/// Sums with more digits side by side take the whole width.
const MOST_BESIDE_WORDS: usize = 8;
/// The most boxes that stay in sight.
const BOXES: usize = 12;

/// One of a step's sums, and how far it has come.
#[derive(Clone)]
struct Revealed {
    sum: Calculation,
    /// How many of its pieces can be seen. `None` until the sums before it are done.
    shown: Signal<Option<usize>>,
    /// The column that the last press worked out.
    lit: Signal<Option<usize>>,
}

fn revealed(board: Board, sums: Vec<Calculation>) -> Vec<Revealed> {
    let in_all = move || match board.performance.read().slide() {
        Slide::Step { shown, .. } => shown,
        _ => 0,
    };
    let mut earlier = 0;
    let one = |sum: Calculation| {
        let (before, pieces) = (earlier, model::pieces(&sum));
        earlier += pieces;
        let shown = Signal::derive(move || in_all().checked_sub(before));
        let is_lit =
            move |&place: &usize| place < pieces && board.performance.read().pace() == Pace::Column;
        Revealed {
            sum,
            shown,
            lit: Signal::derive(move || shown.get()?.checked_sub(1).filter(is_lit)),
        }
    };
    sums.into_iter().map(one).collect()
}

#[component]
pub fn Step(board: Board, index: usize) -> impl IntoView {
    let (paper, method) = (board.worked(), expect_context::<Look>().subtract);
    let (number, sums) = (paper.number, model::sums(&paper, index));
    let last = sums.last().cloned();
    let is_done = Signal::derive(move || board.performance.read().has_done(index));
    let alone = sums.is_empty().then(|| worked::value(&paper, index)).map(|value| {
        view! { <b>{move || if is_done.get() { value.clone() } else { "?".into() }}</b> }
    });
    let task = paper.show.steps()[index].task;
    let set = usize::from(matches!(task, Task::Work { from: Source::Last, .. }));
    let is_wide = number.digits().len() * sums.len() > MOST_BESIDE_WORDS;
    let parts = revealed(board, sums);
    let drawn =
        parts.iter().cloned().map(|part| view! { <Part part number set method /> }).collect_view();
    let patter = move || {
        let (part, place) = parts.iter().find_map(|part| Some((part, part.lit.get()?)))?;
        let working = part.sum.working(method.get())?;
        let said =
            words::patter(working.columns.get(place)?, place, working.operation, number.base());
        Some(view! { <Said said /> })
    };
    let note = Signal::derive(move || {
        last.as_ref().filter(|_| is_done.get()).and_then(worked::note).unwrap_or_default()
    });
    let (spoken, steps) = (worked::equations(&paper, index).join("; "), paper.steps());
    view! {
        <Heading
            above=move_tr!("dots", step = index + 1, steps = steps)
            title=Signal::derive(move || steps::say(&board.show.read_value(), index))
        />
        <div class="scene working" class:wide=is_wide>
            <Scaled most=2.5>
                <div class="step-sums" translate="no">
                    {drawn}
                    {alone}
                </div>
            </Scaled>
            <div class="aside">
                <div class="say patter">
                    {move || patter()}
                    <p class="unseen equation">{move || is_done.get().then(|| spoken.clone())}</p>
                    <p>
                        <Rich text=note />
                    </p>
                </div>
                <Boxes board done=Signal::derive(move || index + usize::from(is_done.get())) />
                <Prediction />
            </div>
        </div>
    }
}

#[component]
fn Said(said: Patter) -> impl IntoView {
    view! {
        <p>{said.borrowing}</p>
        <p>
            <b class="ltr equation">{said.sum}</b>
        </p>
        <p>{said.writing}</p>
    }
}

/// What the first few steps have put in boxes.
#[component]
fn Boxes(board: Board, done: Signal<usize>) -> impl IntoView {
    let paper = board.worked();
    let boxes = move || {
        let (show, fine) = (&paper.show, paper.cut_at().unwrap_or(usize::MAX));
        let marks = (0..done.get().min(fine))
            .filter_map(|step| Some((step, show.steps().get(step)?.boxed?)));
        let one = |(step, times)| {
            let (mark, value) = (steps::mark(times, show.work.base), worked::value(&paper, step));
            view! { <li>{mark} <b class="boxed">{value}</b></li> }
        };
        marks.take(BOXES).map(one).collect_view()
    };
    view! {
        <ul class="say boxes-so-far ltr" translate="no" aria-label=move_tr!("perform-boxes")>
            {move || boxes()}
        </ul>
    }
}

/// A move by its wires, a sum in columns, or a sum with a number below zero on two lines.
#[component]
fn Part(part: Revealed, number: Number, set: usize, method: Signal<Method>) -> impl IntoView {
    let Revealed { sum, shown, lit } = part;
    let (length, base, pieces) = (number.length(), number.base(), model::pieces(&sum));
    let worked = Signal::derive(move || shown.get().unwrap_or(0));
    let is_open = Signal::derive(move || worked.get() < pieces);
    let (question, equation) = (worked::question(&sum), worked::equation(&sum));
    let spoken =
        Signal::derive(move || if is_open.get() { question.clone() } else { equation.clone() });
    let drawn = move || match (sum.kind, sum.working(method.get())) {
        (CalculationKind::Move(by), _) => {
            let number = Number::wrapping(sum.operands[0], length, base);
            view! { <Wires by length number set is_open /> }.into_any()
        }
        (_, Some(working)) => view! { <ColumnSum working base spoken worked lit /> }.into_any(),
        (_, None) => {
            let total = worked::total(&sum);
            view! {
                <span class="lines">
                    <span>{worked::question(&sum)}</span>
                    <b>"= " {move || if is_open.get() { "?".into() } else { total.clone() }}</b>
                </span>
            }
            .into_any()
        }
    };
    view! { <div class:later=move || shown.get().is_none()>{move || drawn()}</div> }
}
