use super::{Action, Operand, Routine, Slip};
use crate::carry::Number;

/// What to do when a g goes below zero. The paper names all three, and uses the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// Wrap around, as N does.
    Wrap,
    /// Keep the minus sign.
    KeepSign,
    /// Take the smaller number from the larger.
    SmallerFromLarger,
}

/// One step, worked for one number.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line {
    /// The values of the step's operands.
    pub operands: Vec<i128>,
    /// What the arithmetic gives.
    pub total: i128,
    /// What is carried on with: `total`, or its last n digits where the step completes a g.
    pub kept: i128,
}

/// A routine worked for one number.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// A line for each step.
    pub lines: Vec<Line>,
    /// The answer.
    pub answer: i128,
}

impl Routine {
    /// Works every step for a number.
    pub fn run(&self, number: &Number) -> Run {
        self.replay(number, &|_| None)
    }

    /// The answer under one of the readings of a g that goes below zero.
    pub fn answer_reading(&self, number: &Number, reading: Reading) -> i128 {
        let slip = match reading {
            Reading::Wrap => None,
            Reading::KeepSign => Some(Slip::KeptMinus),
            Reading::SmallerFromLarger => Some(Slip::SmallerFromLarger),
        };
        self.replay(number, &|step| slip.filter(|_| self.steps[step].completes.is_some())).answer
    }

    /// Works the steps, with the slip that `slip_at` gives for each.
    pub(super) fn replay(&self, number: &Number, slip_at: &dyn Fn(usize) -> Option<Slip>) -> Run {
        let (length, base) = (self.trick.length(), self.trick.base());
        let mut lines: Vec<Line> = Vec::with_capacity(self.steps.len());
        let value = |operand: &Operand, lines: &[Line]| match *operand {
            Operand::Chosen => number.value(),
            Operand::Zero => 0,
            Operand::Step(step) => lines[step].kept,
        };
        for (index, step) in self.steps.iter().enumerate() {
            let operands: Vec<i128> = match &step.action {
                Action::Rearrange(only, _) | Action::Multiply(only, _) => vec![value(only, &lines)],
                Action::Add(all) => all.iter().map(|operand| value(operand, &lines)).collect(),
                Action::Subtract(from, taken) => vec![value(from, &lines), value(taken, &lines)],
            };
            let first = operands[0];
            let right = match step.action {
                // Only a kept minus sign makes this negative, and then the sign stays in front.
                Action::Rearrange(_, by) => {
                    first.signum()
                        * Number::wrapping(first.abs(), length, base).rearranged(by).value()
                }
                Action::Multiply(_, by) => first * i128::from(by),
                Action::Add(_) => operands.iter().sum(),
                Action::Subtract(..) => first - operands[1],
            };
            let slip = slip_at(index);
            let total = slip
                .and_then(|slip| slip.spoil(&step.action, &operands, length, base))
                .unwrap_or(right);
            let modulus = base.numbers(length) as i128;
            let kept = match (step.completes, slip) {
                (None, _) => total,
                (Some(_), Some(Slip::KeptMinus)) => total % modulus,
                (Some(_), _) => total.rem_euclid(modulus),
            };
            lines.push(Line { operands, total, kept });
        }
        Run { answer: value(&self.answer, &lines), lines }
    }
}
