use super::{Action, Operand, Routine, Slip, Step};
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
    /// The values of the step's operands, in the order in which they are written on paper.
    pub operands: Vec<i128>,
    /// Whether the two numbers of a subtraction have changed places.
    pub swapped: bool,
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

/// A slip, and where it is made.
#[derive(Clone, Copy)]
pub(super) struct Made {
    pub slip: Slip,
    /// The one step that has it, or `None` for every step in which it can happen.
    pub only: Option<usize>,
}

impl Routine {
    /// Works every step for a number.
    pub fn run(&self, number: &Number) -> Run {
        self.replay(number, &[])
    }

    /// The answer under one of the readings of a g that goes below zero.
    pub fn answer_reading(&self, number: &Number, reading: Reading) -> i128 {
        let slip = match reading {
            Reading::Wrap => Slip::WrappedAround,
            Reading::KeepSign => Slip::KeptMinus,
            Reading::SmallerFromLarger => Slip::SmallerFromLarger,
        };
        let completing = (0..self.steps.len()).filter(|&step| self.steps[step].completes.is_some());
        let slips: Vec<Made> = completing.map(|step| Made { slip, only: Some(step) }).collect();
        self.replay(number, &slips).answer
    }

    /// Works the steps with some slips in them.
    pub(super) fn replay(&self, number: &Number, made: &[Made]) -> Run {
        let mut lines: Vec<Line> = Vec::with_capacity(self.steps.len());
        let value = |operand: &Operand, lines: &[Line]| match *operand {
            Operand::Chosen => number.value(),
            Operand::Zero => 0,
            Operand::Step(step) => lines[step].kept,
        };
        for (index, step) in self.steps.iter().enumerate() {
            let here = made.iter().filter(|made| made.only.is_none_or(|only| only == index));
            let slips: Vec<Slip> = here.map(|made| made.slip).collect();
            let mut operands: Vec<i128> = match &step.action {
                Action::Rearrange(..) if slips.contains(&Slip::MovedStartingNumber) => {
                    vec![number.value()]
                }
                Action::Rearrange(only, _) | Action::Multiply(only, _) => vec![value(only, &lines)],
                Action::Add(all) => all.iter().map(|operand| value(operand, &lines)).collect(),
                Action::Subtract(from, taken) => vec![value(from, &lines), value(taken, &lines)],
            };
            for &slip in &slips {
                match slip {
                    Slip::LeftOutBox { operand } if self.is_one_of_many_boxes(index, operand) => {
                        operands.remove(operand);
                    }
                    Slip::AddedUnboxed
                        if self.answer == Operand::Step(index) && self.adds_boxes(index) =>
                    {
                        operands.extend(self.unboxed().map(|step| lines[step].kept));
                    }
                    _ => {}
                }
            }
            lines.push(self.line(step, operands, &slips));
        }
        Run { answer: value(&self.answer, &lines), lines }
    }

    /// The numbers that a step adds, if it is an addition that comes after every g.
    fn boxes_at(&self, index: usize) -> &[Operand] {
        let last_g = self.steps.iter().rposition(|step| step.completes.is_some());
        match &self.steps[index].action {
            Action::Add(boxes) if last_g.is_some_and(|last| last < index) => boxes,
            _ => &[],
        }
    }

    fn adds_boxes(&self, index: usize) -> bool {
        !self.boxes_at(index).is_empty()
    }

    /// Leaving out one of only two boxes is the same as stopping early.
    fn is_one_of_many_boxes(&self, index: usize, operand: usize) -> bool {
        let is_subtotal =
            |it: &Operand| matches!(*it, Operand::Step(step) if self.adds_boxes(step));
        let boxes = self.boxes_at(index);
        boxes.get(operand).is_some_and(|it| !is_subtotal(it))
            && (boxes.len() > 2 || boxes.iter().any(is_subtotal))
    }

    /// The steps that complete a g whose result is only ever moved.
    fn unboxed(&self) -> impl Iterator<Item = usize> {
        let counts = |result: Operand| {
            self.steps.iter().any(|step| match &step.action {
                Action::Rearrange(..) => false,
                Action::Multiply(only, _) => *only == result,
                Action::Add(all) => all.contains(&result),
                Action::Subtract(from, taken) => [*from, *taken].contains(&result),
            })
        };
        (0..self.steps.len()).filter(move |&step| {
            self.steps[step].completes.is_some() && !counts(Operand::Step(step))
        })
    }

    fn line(&self, step: &Step, mut operands: Vec<i128>, slips: &[Slip]) -> Line {
        let swapped = match (&step.action, &operands[..]) {
            (Action::Subtract(..), &[from, taken]) => is_swapped(step, from, taken, slips),
            _ => false,
        };
        if swapped {
            operands.reverse();
        }
        let total = self.arithmetic(&step.action, &operands, slips);
        let modulus = self.trick.base().numbers(self.trick.length()) as i128;
        let keeps_sign =
            slips.contains(&Slip::KeptMinus) || slips.contains(&Slip::LargerFromSmaller);
        let kept = match step.completes {
            None => total,
            Some(_) if keeps_sign => total % modulus,
            Some(_) => total.rem_euclid(modulus),
        };
        Line { operands, swapped, total, kept }
    }

    fn arithmetic(&self, action: &Action, operands: &[i128], slips: &[Slip]) -> i128 {
        let (length, base, first) = (self.trick.length(), self.trick.base(), operands[0]);
        // Only a kept minus sign gives a negative number to rearrange, and the sign stays in front.
        if first < 0 && matches!(action, Action::Rearrange(..)) {
            return -self.arithmetic(action, &[-first], slips);
        }
        let in_columns = operands.iter().all(|&operand| operand >= 0);
        let mut possible = slips.iter().filter(|_| in_columns);
        possible.find_map(|slip| slip.spoil(action, operands, length, base)).unwrap_or_else(|| {
            match *action {
                Action::Rearrange(_, by) => {
                    Number::wrapping(first, length, base).rearranged(by).value()
                }
                Action::Multiply(_, by) => first * i128::from(by),
                Action::Add(_) => operands.iter().sum(),
                Action::Subtract(..) => first - operands[1],
            }
        })
    }
}

/// Whether the two numbers of a subtraction change places.
fn is_swapped(step: &Step, from: i128, taken: i128, slips: &[Slip]) -> bool {
    let by_slip = |slip: &Slip| match slip {
        Slip::SmallerFromLarger => Some(from < taken),
        Slip::LargerFromSmaller => Some(from > taken),
        Slip::KeptMinus | Slip::WrappedAround => Some(false),
        _ => None,
    };
    slips.iter().find_map(by_slip).unwrap_or(step.smaller_from_larger && from < taken)
}
