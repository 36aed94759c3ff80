//! A plane through all numbers: two digits vary, and the rest are those of the current number.

use super::palette::Colour;
use number_tricks::carry::{Number, Trick};
use number_tricks::cells::Partition;

/// The indices of the digits that go across, go up, and tell the small slices apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axes(pub [usize; 3]);

impl Axes {
    /// The digits that matter most. On two digits the third index is past the end, and unused.
    pub fn suiting(trick: &Trick) -> Self {
        let order = trick.digits_by_influence();
        Self([order[0], order[1], order.get(2).copied().unwrap_or(2)])
    }

    /// Puts a digit on one axis. If another axis had it, the two change places.
    pub fn with(mut self, axis: usize, digit: usize) -> Self {
        match self.0.iter().position(|&other| other == digit) {
            Some(other) => self.0.swap(axis, other),
            None => self.0[axis] = digit,
        }
        self
    }

    /// The numbers of the slice through `number`, row by row from the bottom.
    pub fn numbers(self, number: Number) -> impl Iterator<Item = Number> {
        let base = number.base().get();
        (0..base).flat_map(move |y| {
            (0..base).map(move |x| number.with_digit(self.0[0], x).with_digit(self.0[1], y))
        })
    }

    /// A number's place in its slice.
    pub fn place(self, number: &Number) -> (u8, u8) {
        let digit = |axis: usize| number.digits().get(self.0[axis]).copied().unwrap_or(0);
        (digit(0), digit(1))
    }
}

/// One number, as the plot shows it.
#[derive(Clone, Copy, PartialEq)]
pub struct Square {
    pub colour: Colour,
    /// Unknown until the cells are counted.
    pub cell: Option<usize>,
    pub friendly: bool,
}

impl Square {
    pub fn of(number: &Number, trick: &Trick, partition: Option<&Partition>) -> Self {
        if let Some((partition, cell)) =
            partition.and_then(|partition| Some((partition, partition.locate(number)?)))
        {
            return Self {
                colour: Colour::of(partition, cell),
                cell: Some(cell),
                friendly: partition.cells()[cell].is_friendly(),
            };
        }
        let (carries, answer) = (trick.carries(number), trick.answer(number));
        let friendly = trick.obstacle(&carries, answer).is_none();
        Self {
            colour: Colour::hashed(trick.digits_cancel().then_some(answer), &carries, friendly),
            cell: None,
            friendly,
        }
    }
}

/// A number in a cell: the nearest in the current slice, so that the plot stays put, or else any.
pub fn number_in(partition: &Partition, cell: usize, axes: Axes, current: Number) -> Number {
    let (x, y) = axes.place(&current);
    let distance = |number: &Number| {
        (
            number.digits()[0] == 0,
            axes.place(number).0.abs_diff(x) + axes.place(number).1.abs_diff(y),
        )
    };
    let nearest = axes
        .numbers(current)
        .filter(|number| partition.locate(number) == Some(cell))
        .min_by_key(distance);
    nearest.unwrap_or_else(|| partition.trick().draw_like(&partition.cells()[cell].example(), 0))
}
