//! A script worked for one number.

use super::{Action, Method, Operand, Run, Script, Task, Working};
use crate::algebra::Permutation;
use crate::carry::{Base, Number};

/// All that is written down when a script is followed with one number.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct WorkedScript {
    /// One for each step of the script's routine, and then one for [`Task::Plus`] if there is one.
    pub calculations: Vec<Calculation>,
    /// What each instruction gives.
    pub values: Vec<i128>,
    /// Where the last instruction ends. After a [`Mishap`] it is the paper's formal output.
    pub answer: i128,
    /// What keeps the number from working, if anything does.
    pub mishap: Option<Mishap>,
}

/// One move, addition, subtraction or multiplication.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Calculation {
    /// What is done.
    pub kind: CalculationKind,
    /// Its numbers, in the order in which they are written.
    pub operands: Vec<i128>,
    /// What the arithmetic gives.
    pub total: i128,
    /// What the next step goes on with. It is the total, unless N had to wrap or shorten that.
    pub kept: i128,
    /// The base that it is written in.
    pub base: Base,
    /// How many digits its numbers are filled to with zeros.
    pub width: usize,
    /// Whether its total is an answer, which is written with no zero in front.
    pub is_final: bool,
}

/// What a [`Calculation`] does with its numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CalculationKind {
    /// Moves the digits of one number.
    Move(Permutation),
    /// Multiplies one number by this.
    Multiply(i64),
    /// Adds them all.
    Add,
    /// Takes the second from the first.
    Subtract,
}

/// What keeps a number from working, with the index of the instruction where it happens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mishap {
    /// A result is below zero.
    BelowZero(usize),
    /// A result has too many digits.
    TooLong(usize),
    /// From this instruction on there is only 0. A plain sum never has this, as 0 is a multiple too.
    NothingLeft(usize),
}

impl Script {
    /// Follows every instruction with a number of the trick's length and base.
    pub fn work(&self, number: &Number) -> WorkedScript {
        let run = self.routine().run(number);
        let mut calculations =
            Vec::from_iter((0..run.lines.len()).map(|step| self.calculation(&run, step)));
        let (mut values, mut answer) = (Vec::new(), run.answer);
        for instruction in self.instructions() {
            values.push(match (instruction.task, instruction.result) {
                (Task::Plus(plus), _) => {
                    let last = last_step(answer, plus, number.base());
                    answer = last.total;
                    calculations.push(last);
                    answer
                }
                (_, Operand::Step(step)) => run.lines[step].kept,
                (_, Operand::Chosen) => number.value(),
                (_, Operand::Zero) => 0,
            });
        }
        WorkedScript { calculations, values, answer, mishap: self.mishap(&run) }
    }

    fn calculation(&self, run: &Run, step: usize) -> Calculation {
        let (trick, line) = (self.routine().trick(), &run.lines[step]);
        let kind = match self.routine().steps()[step].action {
            Action::Rearrange(_, by) => CalculationKind::Move(by),
            Action::Multiply(_, by) => CalculationKind::Multiply(by),
            Action::Add(_) => CalculationKind::Add,
            Action::Subtract(..) => CalculationKind::Subtract,
        };
        Calculation {
            kind,
            operands: line.operands.clone(),
            total: line.total,
            kept: line.kept,
            base: trick.base(),
            width: trick.length().get(),
            is_final: step + 1 == run.lines.len() && !matches!(kind, CalculationKind::Move(_)),
        }
    }

    fn mishap(&self, run: &Run) -> Option<Mishap> {
        if let Some(cut) = run.lines.iter().position(|line| line.kept != line.total) {
            let (at, is_negative) = (self.instruction_of(cut), run.lines[cut].total < 0);
            return Some(if is_negative { Mishap::BelowZero(at) } else { Mishap::TooLong(at) });
        }
        (run.answer == 0 && self.routine().trick().digits_cancel()).then(|| {
            let last = run.lines.iter().rposition(|line| line.kept != 0);
            Mishap::NothingLeft(self.instruction_of(last.map_or(0, |line| line + 1)))
        })
    }
}

fn last_step(answer: i128, plus: i128, base: Base) -> Calculation {
    let total = answer.saturating_add(plus);
    Calculation {
        kind: if plus < 0 { CalculationKind::Subtract } else { CalculationKind::Add },
        operands: vec![answer, plus.saturating_abs()],
        total,
        kept: total,
        base,
        width: 1,
        is_final: true,
    }
}

impl Calculation {
    /// The calculation set out in columns. `None` for a move, or if a number is below zero.
    pub fn working(&self, method: Method) -> Option<Working> {
        let rows = self.operands.iter().map(|&operand| u128::try_from(operand).ok());
        let (rows, base, width) = (rows.collect::<Option<Vec<_>>>()?, self.base, self.width);
        match (self.kind, &rows[..]) {
            (CalculationKind::Add, _) => Some(Working::addition(&rows, base, width)),
            (CalculationKind::Subtract, &[from, taken]) => {
                Working::subtraction_by(method, from, taken, base, width)
            }
            (CalculationKind::Multiply(by), &[row]) => {
                Some(Working::multiplication(row, by.try_into().ok()?, base, width))
            }
            _ => None,
        }
    }
}
