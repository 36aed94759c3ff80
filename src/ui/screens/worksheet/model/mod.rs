//! What a trick's worksheets hold, and on which page.

mod example;
mod pages;
mod proof;
#[cfg(test)]
mod tests;
pub mod trips;

pub use example::{example, working};
pub use pages::Block;
pub use proof::Case;

use crate::ui::model::cells::Cells;
use crate::ui::model::destination::Sheet;
use crate::ui::model::show::Show;
use crate::ui::screens::proof::model::SchoolProof;
use number_tricks::carry::{Number, Trick};
use number_tricks::routine::{CalculationKind, Operation};
use std::sync::Arc;

const MOST_STEPS: usize = 24;
/// Longer numbers leave no room for a box for each digit, or for a third try.
const MOST_BOXES: usize = 8;
/// How many numbers are drawn, to choose the tries from and to size the boxes by.
const DRAWS: u64 = 24;

/// What is printed.
#[derive(Clone, Debug, PartialEq)]
pub enum Paper {
    Trick(Arc<Handout>, Sheet),
    Trips(TripSheet),
    Exercises(usize),
}

/// The two sheets that come with shapes to cut out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TripSheet {
    /// Several trips to try, and a collection to fill.
    Class,
    /// One trip to invent and hand in.
    Homework,
}

/// The pupils' copy, or the teacher's.
#[derive(Clone, Copy, PartialEq)]
pub enum Version {
    Blank,
    Key,
}

/// Why there is no sheet.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Refusal {
    NotATrick,
    Counting,
    NoNumber,
    Steps { steps: usize, most: usize },
    TooWide,
    LongProof,
}

/// A trick, ready for paper. Its rows are the steps of its show.
#[derive(Clone, Debug, PartialEq)]
pub struct Handout {
    pub show: Show,
    /// Empty where it would give the answer away.
    pub title: String,
    /// Different numbers that obey the rule. There is at least one.
    pub numbers: Vec<Number>,
    /// The proof in columns, if it is short enough to follow.
    pub case: Option<Case>,
    /// The proof in lines, likewise. A pattern and a long trip have no other.
    pub school: Option<SchoolProof>,
}

/// The empty boxes of one row, in digits. A move has no operation and no operands.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    pub operation: Option<Operation>,
    pub operands: Vec<usize>,
    pub result: usize,
}

impl Handout {
    /// The number on screen is the first try, if it obeys the rule.
    pub fn new(show: Show, on_screen: Number, cells: Option<&Cells>) -> Result<Self, Refusal> {
        let steps = show.steps().len();
        if steps > MOST_STEPS {
            return Err(Refusal::Steps { steps, most: MOST_STEPS });
        }
        let chosen = Some(on_screen).filter(|number| show.rule.holds(number));
        let mut numbers = Vec::new();
        for number in chosen.into_iter().chain((0..DRAWS).map(|seed| show.draw(seed))) {
            if !numbers.contains(&number) {
                numbers.push(number);
            }
        }
        let title =
            if show.is_given_away_by(&show.work.title) { "" } else { &show.work.title }.into();
        let case = cells.and_then(|cells| Case::among(&numbers, &show.work, cells));
        let school = proof::in_lines(&show, numbers[0]);
        Ok(Self { show, title, numbers, case, school })
    }

    pub fn fitting(self, sheet: Sheet) -> Result<Self, Refusal> {
        match sheet {
            Sheet::Guided if self.is_wide() => Err(Refusal::TooWide),
            Sheet::Proof if self.case.is_none() && self.school.is_none() => Err(Refusal::LongProof),
            _ => Ok(self),
        }
    }

    pub fn trick(&self) -> &Trick {
        self.show.trick()
    }

    /// The most digits of any number on the sheet.
    pub fn width(&self) -> usize {
        let widest = |frame: Frame| frame.operands.into_iter().fold(frame.result, usize::max);
        (0..self.show.steps().len()).flat_map(|row| self.frames(row)).map(widest).max().unwrap_or(0)
    }

    pub fn is_wide(&self) -> bool {
        self.width() > MOST_BOXES
    }

    /// A number for each column of tries.
    pub fn tries(&self, sheet: Sheet) -> Vec<Number> {
        let most = if sheet == Sheet::Guided { MOST_BOXES - 3 } else { MOST_BOXES };
        self.numbers.iter().cycle().take(if self.width() > most { 2 } else { 3 }).copied().collect()
    }

    /// Whether a number can be performed, and gives what the first try gives.
    pub fn is_given_by(&self, number: &Number) -> bool {
        self.show.comes_true(number)
            && self.show.answer(number) == self.show.answer(&self.numbers[0])
    }

    /// For each move and sum of a row, boxes enough for any of the numbers.
    pub fn frames(&self, row: usize) -> Vec<Frame> {
        let mut frames: Vec<Frame> = Vec::new();
        for sums in self.numbers.iter().map(|&number| self.show.worked(number).calculations(row)) {
            frames.resize(sums.len(), Frame { operation: None, operands: Vec::new(), result: 0 });
            for (frame, sum) in frames.iter_mut().zip(sums) {
                let width = |value: i128| sum.base.write(value, sum.width).chars().count();
                frame.operation = match sum.kind {
                    CalculationKind::Move(_) => None,
                    CalculationKind::Add => Some(Operation::Add),
                    CalculationKind::Subtract => Some(Operation::Subtract),
                    CalculationKind::Multiply(by) => by.try_into().ok().map(Operation::Multiply),
                };
                frame.result = frame.result.max(width(sum.kept));
                frame.operands.resize(frame.operation.map_or(0, |_| sum.operands.len()), 0);
                for (boxes, &operand) in frame.operands.iter_mut().zip(&sum.operands) {
                    *boxes = width(operand).max(*boxes);
                }
            }
        }
        frames
    }
}
