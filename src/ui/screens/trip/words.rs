//! What is said at each stage of a trip.

use super::model::{Quest, ShapeStep, TripStage};
use crate::ui::model::show::Show;
use crate::ui::model::worked::Worked;
use crate::ui::words::{ask, figures, moves, pattern, problems, sentences};
use number_tricks::limits;
use number_tricks::trip::{Trip, TripError};

/// The line over the shape.
pub fn task(trip: &Trip, stage: TripStage) -> String {
    match (stage, trip.moves().len()) {
        (TripStage::Away, 0) => tr!("trip-task-start"),
        (TripStage::Away, _) => tr!("trip-task-away"),
        (TripStage::Arrived | TripStage::Told, moves) => tr!("trip-task-home", moves = moves),
        (TripStage::Acting(step), _) => tr!("trip-task-step", step = step + 1),
    }
}

pub fn quest(quest: Quest) -> String {
    match quest {
        Quest::Shown(answer) => tr!("trip-quest-shown", answer = figures::integer(answer)),
        Quest::Own => tr!("trip-quest-own"),
    }
}

pub fn won(quest: Quest) -> String {
    match quest {
        Quest::Shown(answer) => tr!("trip-won-shown", answer = figures::integer(answer)),
        Quest::Own => tr!("trip-won-own"),
    }
}

pub fn refusal(error: &TripError) -> String {
    match error {
        TripError::TooManyMoves => tr!("trip-too-long", most = limits::MOVES),
        other => problems::trip(other),
    }
}

/// What the shape is doing in a step, and why.
pub fn acted(worked: &Worked, trip: &Trip, index: usize) -> Option<String> {
    let step = ShapeStep::of(worked, index)?;
    let names = step.moves.iter().map(|&by| moves::name(by, worked.show.work.shape));
    let names = names.reduce(|rest, next| tr!("trip-then", rest = rest, next = next))?;
    let (from, to) = (step.from, step.to);
    let said = if step.subtracts {
        subtraction(&step, names, trip)
    } else if worked.show.steps()[index - 1].boxed.is_some() {
        tr!("trip-ride-again", result = from, moves = names, boxed = to)
    } else {
        tr!("trip-ride", result = from, moves = names, boxed = to)
    };
    let counted = step.boxed.filter(|&times| times > 1);
    let counted = counted.map(|times| tr!("trip-box-counts", times = times as usize));
    Some(sentences([said].into_iter().chain(counted)))
}

fn subtraction(step: &ShapeStep, name: String, trip: &Trip) -> String {
    let (number, moved) = (step.from, step.to);
    let start = match step.index {
        0 => tr!("trip-move-first", name = name, number = number, moved = moved),
        _ => tr!("trip-move-later", name = name, number = number, moved = moved),
    };
    let subtract = match number.value() < moved.value() {
        true => tr!("trip-subtract-smaller"),
        false => tr!("trip-subtract", number = number, moved = moved),
    };
    let times = trip.moves().iter().filter(|by| step.moves.contains(by)).count();
    let repeated = (times > 1).then(|| tr!("trip-repeated", times = times));
    let boxed = step.boxed.map(|_| match trip.moves().ends_with(&step.moves) {
        true => tr!("trip-no-ride"),
        false => tr!("trip-ride-undone"),
    });
    sentences([start, subtract].into_iter().chain(repeated).chain(boxed))
}

/// "Always 1089, if the first digit is bigger than the last."
pub fn always(show: &Show) -> Option<String> {
    let answer = pattern::prediction(show)?;
    Some(match ask::clause(&show.rule, show.trick()) {
        Some(clause) => tr!("trip-always-if", answer = answer, clause = clause),
        None => tr!("trip-always", answer = answer),
    })
}
