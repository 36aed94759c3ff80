//! The steps of a routine, in words that a ten-year-old can follow.

use super::{instruction, integer, list, ordinal};
use number_tricks::routine::{Action, Line, Operand, Routine};

/// What a part's carried result is called.
pub fn result_name(part: usize, parts: usize) -> String {
    if parts == 1 { "your result".into() } else { format!("your {} result", ordinal(part)) }
}

/// The name of what a step gave, if it completes a g.
pub fn named_result(routine: &Routine, step: usize) -> Option<String> {
    routine.steps()[step]
        .completes
        .map(|part| result_name(part, routine.trick().relation().parts().len()))
}

/// How the step at index `now` refers to a number.
fn subject(routine: &Routine, operand: Operand, now: Option<usize>) -> String {
    match operand {
        Operand::Chosen => "your number".into(),
        Operand::Zero => "zero".into(),
        Operand::Step(step) if now == Some(step + 1) => {
            named_result(routine, step).unwrap_or("that".into())
        }
        Operand::Step(step) => named_result(routine, step)
            .unwrap_or_else(|| format!("the number from step {}", step + 1)),
    }
}

pub fn step(routine: &Routine, index: usize) -> String {
    let name = |operand: &Operand| subject(routine, *operand, Some(index));
    let sentence = match &routine.steps()[index].action {
        Action::Rearrange(operand, by) => {
            instruction(*by, routine.trick().length(), &name(operand))
        }
        Action::Multiply(operand, 2) => format!("Double {}", name(operand)),
        Action::Multiply(operand, by) => format!(
            "Multiply {} by {}",
            name(operand),
            routine.trick().base().write((*by).into(), 0)
        ),
        Action::Subtract(from, taken) => format!("Take {} away from {}", name(taken), name(from)),
        Action::Add(two) if two.len() == 2 => format!("Add {} to {}", name(&two[1]), name(&two[0])),
        Action::Add(all) => {
            let (mut names, mut steps) = (Vec::new(), Vec::new());
            for operand in all {
                match *operand {
                    Operand::Step(step) if named_result(routine, step).is_none() => {
                        steps.push(integer(step as i64 + 1))
                    }
                    _ => names.push(name(operand)),
                }
            }
            let plural = if steps.len() > 1 { "s" } else { "" };
            names.extend(
                (!steps.is_empty())
                    .then(|| format!("the number{plural} from step{plural} {}", list(&steps))),
            );
            format!("Add up {}", list(&names))
        }
    };
    sentence + "."
}

/// A step, with the name that later steps use for its result.
pub fn step_with_name(routine: &Routine, index: usize) -> String {
    step(routine, index)
        + &named_result(routine, index).map_or(String::new(), |name| format!(" Call it {name}."))
}

/// A step's value. All but the answer keep their leading zeros.
pub fn value(routine: &Routine, index: usize, value: i128) -> String {
    let is_answer = index + 1 == routine.steps().len()
        && !matches!(routine.steps()[index].action, Action::Rearrange(..));
    routine.trick().base().write(value, if is_answer { 0 } else { routine.trick().length().get() })
}

/// What to point out about a step's result: a wrap, a dropped carry or a leading zero.
pub fn step_note(routine: &Routine, index: usize, line: &Line) -> Option<String> {
    let (base, length) = (routine.trick().base(), routine.trick().length());
    let (n, kept) = (length.get(), base.write(line.kept, length.get()));
    if line.kept > line.total {
        Some(format!(
            "That is below zero. To go on, wrap around: add {}, which leaves *{kept}*.",
            base.write(line.kept - line.total, 0)
        ))
    } else if line.kept < line.total {
        let carry = base.write((line.total - line.kept) / base.numbers(length) as i128, 0);
        Some(format!(
            "That is too long. To go on, drop the leading carry, {carry}, and keep {n} digits: *{kept}*."
        ))
    } else {
        (kept.starts_with('0') && index + 1 < routine.steps().len())
            .then(|| format!("Keep the zero in front: *{kept}* still has {n} digits."))
    }
}

/// A step on one line: `593 − 395 = 198`.
pub fn step_line(routine: &Routine, index: usize, line: &Line) -> String {
    let (base, n) = (routine.trick().base(), routine.trick().length().get());
    let operands: Vec<String> =
        line.operands.iter().map(|&operand| base.write(operand, n)).collect();
    let total = value(routine, index, line.total);
    let sum = match &routine.steps()[index].action {
        Action::Rearrange(..) => format!("{} → {total}", operands[0]),
        Action::Multiply(_, by) => {
            format!("{} × {} = {total}", operands[0], base.write((*by).into(), 0))
        }
        Action::Add(_) => format!("{} = {total}", operands.join(" + ")),
        Action::Subtract(..) => format!("{} = {total}", operands.join(" − ")),
    };
    if line.kept == line.total {
        sum
    } else {
        format!("{sum}, kept as {}", base.write(line.kept, n))
    }
}
