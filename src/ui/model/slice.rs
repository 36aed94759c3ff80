//! A plane through all numbers: two digits vary, and the rest are those of one number.

use super::palette::Colour;
use number_tricks::carry::{Number, Trick};

/// The indices of the digits that go across, go up, and tell the slices apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axes {
    pub across: usize,
    pub up: usize,
    /// On two digits this is past the end, and unused.
    pub deep: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Axis {
    Across,
    Up,
    Deep,
}

impl Axes {
    /// The digits that matter most.
    pub fn suiting(trick: &Trick) -> Self {
        let order = trick.digits_by_influence();
        Self { across: order[0], up: order[1], deep: order.get(2).copied().unwrap_or(2) }
    }

    pub fn digit(self, axis: Axis) -> usize {
        match axis {
            Axis::Across => self.across,
            Axis::Up => self.up,
            Axis::Deep => self.deep,
        }
    }

    /// Puts a digit on one axis. If another axis had it, the two change places.
    pub fn with(self, axis: Axis, digit: usize) -> Self {
        let replaced = self.digit(axis);
        let new = |each: Axis| match self.digit(each) {
            _ if each == axis => digit,
            old if old == digit => replaced,
            old => old,
        };
        Self { across: new(Axis::Across), up: new(Axis::Up), deep: new(Axis::Deep) }
    }

    /// The numbers of the slice through `number`, row by row from the bottom.
    pub fn numbers(self, number: Number) -> impl Iterator<Item = Number> {
        let base = number.base().get();
        (0..base).flat_map(move |y| (0..base).map(move |x| self.moved(number, (x, y))))
    }

    /// A number's place in its slice.
    pub fn place(self, number: &Number) -> (u8, u8) {
        let digit = |index: usize| number.digits().get(index).copied().unwrap_or(0);
        (digit(self.across), digit(self.up))
    }

    /// Of the wanted numbers in a number's slice, the nearest. One with no 0 in front comes first.
    pub fn nearest(self, to: Number, is_wanted: impl Fn(&Number) -> bool) -> Option<Number> {
        let (x, y) = self.place(&to);
        self.numbers(to).filter(is_wanted).min_by_key(|number| {
            let (across, up) = self.place(number);
            (number.digits()[0] == 0, across.abs_diff(x) + up.abs_diff(y))
        })
    }

    /// The number at a place in another number's slice.
    pub fn moved(self, number: Number, (x, y): (u8, u8)) -> Number {
        number.with_digit(self.across, x).with_digit(self.up, y)
    }
}

/// One number, as a plot shows it.
#[derive(Clone, Debug, PartialEq)]
pub struct Square {
    pub colour: Colour,
    pub label: String,
    /// A wall stands between two squares where this differs.
    pub cell: usize,
    /// Whether it is dimmed, because other numbers are lit.
    pub is_dim: bool,
}

impl Square {
    pub fn new(colour: Colour, label: String, cell: usize) -> Self {
        Self { colour, label, cell, is_dim: false }
    }
}

/// The side of a square, from one corner to another. Corners count from the plot's top left.
pub type Wall = [(u8, u8); 2];

/// What a plot draws.
#[derive(Clone, Debug, PartialEq)]
pub struct Slice {
    pub axes: Axes,
    pub through: Number,
    /// Row by row from the bottom.
    pub squares: Vec<Square>,
}

impl Slice {
    pub fn new(axes: Axes, through: Number, square: impl Fn(&Number) -> Square) -> Self {
        Self { axes, through, squares: axes.numbers(through).map(|each| square(&each)).collect() }
    }

    /// With all but some numbers dimmed.
    pub fn lit(self, is_lit: impl Fn(&Number) -> bool) -> Self {
        self.changed(|number, square| square.is_dim = !is_lit(number))
    }

    /// With a colour only for the numbers that are known, and with no walls.
    pub fn blanked(self, is_known: impl Fn(&Number) -> bool) -> Self {
        self.changed(|number, square| {
            square.cell = 0;
            // Any other label is the name of a cell.
            if square.label != number.to_string() {
                square.label.clear();
            }
            if !is_known(number) {
                square.colour = Colour::BLANK;
            }
        })
    }

    fn changed(mut self, change: impl Fn(&Number, &mut Square)) -> Self {
        for (square, number) in self.squares.iter_mut().zip(self.axes.numbers(self.through)) {
            change(&number, square);
        }
        self
    }

    /// The squares, row by row from the top.
    pub fn rows(&self) -> impl Iterator<Item = &[Square]> {
        self.squares.chunks(self.through.base().get().into()).rev()
    }

    /// The sides that part one cell from another.
    pub fn walls(&self) -> Vec<Wall> {
        let (rows, base) = (Vec::from_iter(self.rows()), self.through.base().get());
        let cell = |x: u8, y: u8| rows[usize::from(y)][usize::from(x)].cell;
        let mut walls = Vec::new();
        for (line, along) in (1..base).flat_map(|line| (0..base).map(move |at| (line, at))) {
            if cell(line - 1, along) != cell(line, along) {
                walls.push([(line, along), (line, along + 1)]);
            }
            if cell(along, line - 1) != cell(along, line) {
                walls.push([(along, line), (along + 1, line)]);
            }
        }
        walls
    }

    /// An SVG path round each of some numbers, in squares from the top left.
    pub fn rings(&self, numbers: &[Number]) -> String {
        self.corners(numbers).map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect()
    }

    /// The same round all of them together: the sides that no two of them share.
    pub fn outline(&self, numbers: &[Number]) -> String {
        let corners = Vec::from_iter(self.corners(numbers));
        let sides = corners.iter().flat_map(|&(x, y)| {
            [(-1, 0, 'v'), (1, 0, 'v'), (0, -1, 'h'), (0, 1, 'h')]
                .into_iter()
                .map(move |(right, down, way)| (x, y, right, down, way))
        });
        sides
            .filter(|&(x, y, right, down, _)| !corners.contains(&(x + right, y + down)))
            .map(|(x, y, right, down, way)| {
                format!("M{} {}{way}1", x + right.max(0), y + down.max(0))
            })
            .collect()
    }

    /// The top left corners of those of some numbers that lie in the slice.
    fn corners(&self, numbers: &[Number]) -> impl Iterator<Item = (i32, i32)> {
        let top = i32::from(self.through.base().get()) - 1;
        let places = numbers.iter().filter(|it| self.holds(it)).map(|it| self.axes.place(it));
        places.map(move |(x, y)| (x.into(), top - i32::from(y)))
    }

    pub fn holds(&self, number: &Number) -> bool {
        self.axes.moved(self.through, self.axes.place(number)) == *number
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::colouring::Colouring;
    use crate::ui::model::destination::Labels;

    #[test]
    fn a_wall_parts_any_two_cells_even_of_one_colour_until_the_colours_are_hidden() {
        let colouring = Colouring::of_link("r=N<rho>(1-rho)", Labels::Words);
        let through = colouring.every_number().nth(753).unwrap();
        let slice = colouring.slice(Axes::suiting(&colouring.trick), through);
        // Two lines cross at 555, which has two walls more, and a staircase runs up the diagonal.
        assert_eq!(slice.walls().len(), 10 + 10 + 2 + 15);
        // 559 and 659 both go below 0, and are both grey.
        assert!(slice.walls().contains(&[(6, 0), (6, 1)]));
        let blank = slice.blanked(|number| *number == through);
        assert!(blank.walls().is_empty());
        assert_eq!(blank.squares.iter().filter(|it| it.colour != Colour::BLANK).count(), 1);
    }
}
