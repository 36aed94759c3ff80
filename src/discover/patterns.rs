//! What can be noticed in the rows of a family. A pattern is checked on them, not proved.

use super::Row;
use crate::algebra::Length;
use num_integer::gcd;
use rustc_hash::FxHashSet;

/// Fewer rows than this follow some law too easily.
const LEAST_ROWS: usize = 4;

/// A column of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Figure {
    /// The number of cells.
    Cells,
    /// The number of different answers that can be performed.
    Answers,
    /// The greatest common divisor of those answers.
    Divisor,
}

/// What a figure is on n digits in base b.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Law {
    /// Always this.
    Constant(u128),
    /// A Fibonacci number.
    Fibonacci,
    /// 1 less than a Fibonacci number.
    FibonacciLessOne,
    /// 2ⁿ − 1.
    PowerOfTwoLessOne,
    /// n − 1.
    DigitsLessOne,
    /// bⁿ − 1, which in base ten is n nines.
    AllNines,
    /// n ones.
    Repunit,
    /// A multiple of n ones.
    MultipleOfRepunit,
    /// A multiple of this, which is more than the b − 1 that divides every answer of every trick.
    MultipleOf(u128),
}

/// The lengths that a pattern speaks of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rows {
    /// Any length.
    All,
    /// Even lengths.
    Even,
    /// Odd lengths.
    Odd,
}

/// A law that a figure follows.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pattern {
    /// The figure.
    pub figure: Figure,
    /// The law.
    pub law: Law,
    /// The rows that it speaks of.
    pub rows: Rows,
    /// Those of them that have the figure. The law holds on every one.
    pub lengths: Vec<Length>,
}

/// The laws that hold on all the rows of a family. For a figure that has none, those that hold on
/// all the even or all the odd rows.
pub fn patterns(rows: &[Row]) -> Vec<Pattern> {
    let mut found = Vec::new();
    for figure in [Figure::Cells, Figure::Answers, Figure::Divisor] {
        let mut patterns = figure.patterns(rows, Rows::All);
        if patterns.is_empty() {
            patterns = [Rows::Even, Rows::Odd].map(|half| figure.patterns(rows, half)).concat();
        }
        found.extend(patterns);
    }
    found
}

/// One figure in one row.
struct RowFigure<'a> {
    row: &'a Row,
    value: u128,
}

impl Figure {
    /// The figure in one row, unless it passes a limit or the row has none.
    pub fn of(self, row: &Row) -> Option<u128> {
        let performable = row.performable.ok().filter(|_| row.trick.digits_cancel());
        match self {
            Self::Cells => row.cells.ok(),
            Self::Answers => Some(performable?.answers as u128),
            Self::Divisor => performable?.divisor,
        }
    }

    fn patterns(self, all: &[Row], rows: Rows) -> Vec<Pattern> {
        let chosen = all.iter().filter(|row| rows.include(row.trick.length()));
        let entries: Vec<RowFigure> =
            chosen.filter_map(|row| Some(RowFigure { row, value: self.of(row)? })).collect();
        if entries.len() < LEAST_ROWS {
            return Vec::new();
        }
        let laws = match self {
            Self::Cells | Self::Answers => Vec::from_iter(law_of_counts(&entries)),
            Self::Divisor => laws_of_divisors(&entries),
        };
        let lengths: Vec<Length> = entries.iter().map(|entry| entry.row.trick.length()).collect();
        let pattern = |law| Pattern { figure: self, law, rows, lengths: lengths.clone() };
        laws.into_iter().map(pattern).collect()
    }
}

impl Rows {
    fn include(self, length: Length) -> bool {
        match self {
            Self::All => true,
            Self::Even => length.get().is_multiple_of(2),
            Self::Odd => !length.get().is_multiple_of(2),
        }
    }
}

fn first_that_holds(laws: &[Law], entries: &[RowFigure]) -> Option<Law> {
    laws.iter().copied().find(|law| entries.iter().all(|entry| law.holds(entry)))
}

fn law_of_counts(entries: &[RowFigure]) -> Option<Law> {
    let exact = [Law::Constant(entries[0].value), Law::DigitsLessOne, Law::PowerOfTwoLessOne];
    // Most small numbers are Fibonacci numbers or 1 less, so only larger ones are evidence.
    let telling: FxHashSet<u128> =
        entries.iter().map(|entry| entry.value).filter(|&value| value > 5).collect();
    first_that_holds(&exact, entries).or_else(|| {
        first_that_holds(&[Law::Fibonacci, Law::FibonacciLessOne], entries)
            .filter(|_| telling.len() >= LEAST_ROWS)
    })
}

fn laws_of_divisors(entries: &[RowFigure]) -> Vec<Law> {
    let common = entries.iter().fold(0, |common, entry| gcd(common, entry.value));
    let is_news = common >= entries[0].row.trick.base().get().into();
    let laws = [Law::Constant(common), Law::Repunit, Law::AllNines, Law::MultipleOfRepunit];
    match first_that_holds(&laws, entries) {
        Some(Law::AllNines) => vec![Law::AllNines, Law::MultipleOfRepunit],
        law => Vec::from_iter(law.or(is_news.then_some(Law::MultipleOf(common)))),
    }
}

impl Law {
    fn holds(self, &RowFigure { row, value }: &RowFigure) -> bool {
        let n = row.trick.length().get();
        let repunit = (row.numbers() - 1) / u128::from(row.trick.base().get() - 1);
        match self {
            Self::Constant(constant) => value == constant,
            Self::Fibonacci => is_fibonacci(value),
            Self::FibonacciLessOne => is_fibonacci(value + 1),
            Self::PowerOfTwoLessOne => value == (1 << n) - 1,
            Self::DigitsLessOne => value == n as u128 - 1,
            Self::AllNines => value == row.numbers() - 1,
            Self::Repunit => value == repunit,
            Self::MultipleOfRepunit => value.is_multiple_of(repunit),
            Self::MultipleOf(factor) => value.is_multiple_of(factor),
        }
    }
}

/// `value` is a count of at most 16²⁰ things, so no sum here overflows.
fn is_fibonacci(value: u128) -> bool {
    let (mut current, mut next) = (1, 2);
    while current < value {
        (current, next) = (next, current + next);
    }
    current == value
}
