//! The moves and sums of a worked show, as they are written. An equation never holds a word, so
//! that it reads from left to right in every language.

use crate::ui::model::worked::Worked;
use number_tricks::routine::{Calculation, CalculationKind, Mishap};

/// `593 − 395`, or the number that is moved.
pub fn question(sum: &Calculation) -> String {
    let operands = Vec::from_iter(sum.operands.iter().map(|&it| sum.base.write(it, sum.width)));
    match sum.kind {
        CalculationKind::Move(_) => operands.concat(),
        CalculationKind::Multiply(by) => {
            format!("{} × {}", operands[0], sum.base.write(by.into(), 0))
        }
        CalculationKind::Add => operands.join(" + "),
        CalculationKind::Subtract => operands.join(" − "),
    }
}

/// What the arithmetic gives.
pub fn total(sum: &Calculation) -> String {
    sum.base.write(sum.total, if sum.is_final { 0 } else { sum.width })
}

/// `593 − 395 = 198`, or `593 → 395`.
pub fn equation(sum: &Calculation) -> String {
    let sign = if matches!(sum.kind, CalculationKind::Move(_)) { '→' } else { '=' };
    format!("{} {sign} {}", question(sum), total(sum))
}

/// Every equation of a step, or the number that it copies. There are none after a step that has
/// gone below 0 or got too long.
pub fn equations(worked: &Worked, step: usize) -> Vec<String> {
    match worked.calculations(step) {
        _ if step >= worked.steps_on_paper() => Vec::new(),
        sums if sums.is_empty() => vec![value(worked, step)],
        sums => sums.iter().map(equation).collect(),
    }
}

/// What is written down at a step. All but the answer keep their zeros in front.
pub fn value(worked: &Worked, step: usize) -> String {
    match worked.calculations(step).last() {
        Some(sum) => total(sum),
        None => worked.number.base().write(worked.value(step), worked.number.length().get()),
    }
}

/// What to point out about a result: that the trick cannot go on from it, or a 0 in front.
pub fn note(sum: &Calculation) -> Option<String> {
    let kept = total(sum);
    if sum.kept > sum.total {
        Some(tr!("step-note-below-zero"))
    } else if sum.kept < sum.total {
        Some(tr!("step-note-too-long", digits = sum.width))
    } else {
        (!sum.is_final && kept.starts_with('0')).then(|| tr!("step-note-zero", kept = kept))
    }
}

/// "345 goes below 0 in step 1.", for a number that gives no answer.
pub fn no_answer(worked: &Worked) -> Option<String> {
    let number = worked.number;
    match worked.mishap()? {
        Mishap::BelowZero(step) => Some(tr!("step-below-zero", number = number, step = step + 1)),
        Mishap::TooLong(step) => Some(tr!("step-too-long", number = number, step = step + 1)),
        _ => None,
    }
}
