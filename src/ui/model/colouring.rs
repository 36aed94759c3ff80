//! The one rule for the colour of a number, in every plot, key and table.

use super::cells::{self, Cells};
use super::destination::Labels;
use super::palette::{Colour, Finish};
use super::slice::{Axes, Slice, Square};
use number_tricks::carry::{Number, Obstacle, Trick};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::sync::Arc;

/// The most digits that can be read across a plot.
const ACROSS: usize = 40;
/// The most letters of a cell's name that fit a square.
const LETTERS: usize = 3;

/// What becomes of all the numbers of a cell.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fate {
    Works,
    /// The digits cancel, and the gold is worth nothing.
    Zero,
    BelowZero,
    TooLong,
    /// The relation is unfinished or no trick, so the numbers end differently.
    NoAnswer,
}

impl Fate {
    /// Whether the numbers cannot be done on paper, so that only N gives them an answer.
    pub fn is_formal(self) -> bool {
        matches!(self, Self::BelowZero | Self::TooLong)
    }
}

/// An answer that works has a solid colour. A formal answer is striped in symbols, and grey in
/// words. Cells that have no answer are pale.
#[derive(Clone)]
pub struct Colouring {
    pub trick: Trick,
    /// `None` while they are counted, and where they are too many.
    pub cells: Option<Arc<Cells>>,
    pub labels: Labels,
    /// Whether the relation is a finished trick.
    pub has_answers: bool,
    /// A plain sum's total never counts as too long.
    is_plain_sum: bool,
}

impl PartialEq for Colouring {
    fn eq(&self, other: &Self) -> bool {
        let rest = |it: &Self| (it.cells.as_ref().map(Arc::as_ptr), it.labels);
        rest(self) == rest(other) && self.trick == other.trick
    }
}

impl Colouring {
    pub fn new(trick: Trick, cells: Option<Arc<Cells>>, labels: Labels) -> Self {
        let has_answers = trick.digits_cancel() && !trick.relation().is_unfinished();
        Self { is_plain_sum: trick.plain_sum().is_some(), has_answers, trick, cells, labels }
    }

    pub fn fate(&self, number: &Number) -> Fate {
        self.fate_of(
            self.trick.steps(number).parts.iter().map(|it| it.normalized.carries[0]),
            || self.trick.answer(number),
        )
    }

    /// # Panics
    /// If there is no cell at that index.
    pub fn fate_of_cell(&self, cells: &Cells, index: usize) -> Fate {
        let cell = &cells.partition.cells()[index];
        match cell.obstacle() {
            None if self.has_answers => Fate::Works,
            Some(Obstacle::BelowZero) => Fate::BelowZero,
            Some(Obstacle::Overflow) => Fate::TooLong,
            _ => {
                let leading = cell.carries().into_iter().map(|carries| carries[0].into());
                self.fate_of(leading, || cell.answer().unwrap_or(0))
            }
        }
    }

    /// `leading` has the carry out of the leftmost column of each part.
    fn fate_of(&self, mut leading: impl Iterator<Item = i64>, answer: impl Fn() -> i128) -> Fate {
        match leading.find(|&carry| carry < 0 || carry > 0 && !self.is_plain_sum) {
            Some(..0) => Fate::BelowZero,
            Some(_) => Fate::TooLong,
            None if !self.has_answers => Fate::NoAnswer,
            None if answer() == 0 => Fate::Zero,
            None => Fate::Works,
        }
    }

    pub fn colour(&self, number: &Number) -> Colour {
        self.plain_square(number).colour
    }

    /// A number's square. It shows the number if that fits, and else the name of its cell.
    pub fn square(&self, number: &Number) -> Square {
        let square = self.plain_square(number);
        let name = || cells::name(square.cell, number.base());
        let label = match self.cells {
            _ if fits_its_square(number) => number.to_string(),
            Some(_) => Some(name()).filter(|name| name.len() <= LETTERS).unwrap_or_default(),
            None => String::new(),
        };
        Square { label, ..square }
    }

    /// The same with no label, for a small plot.
    pub fn plain_square(&self, number: &Number) -> Square {
        let located = self.cells.as_ref().and_then(|it| Some((it, it.partition.locate(number)?)));
        let (cell, rank, fate) = match located {
            Some((cells, cell)) => {
                (cell, cells.partition.group_of(cell), self.fate_of_cell(cells, cell))
            }
            None => {
                let carrying = (self.trick.carries(number), self.trick.swapped(number));
                let leading = carrying.0.iter().step_by(number.digits().len());
                let answer = self.trick.answer(number);
                let fate = self.fate_of(leading.map(|&carry| carry.into()), || answer);
                (hashed(&carrying), hashed(&answer), fate)
            }
        };
        let hue = Colour::of_answer(if self.has_answers { rank } else { cell });
        let colour = match fate {
            Fate::Works => hue,
            Fate::Zero => Colour::ZERO,
            Fate::NoAnswer => hue.with(Finish::Pale),
            _ if self.labels == Labels::Words => Colour::GREY,
            Fate::BelowZero | Fate::TooLong => hue.with(Finish::Striped),
        };
        Square::new(colour, String::new(), cell)
    }

    pub fn slice(&self, axes: Axes, through: Number) -> Slice {
        Slice::new(axes, through, |number| self.square(number))
    }
}

pub fn fits_its_square(number: &Number) -> bool {
    number.digits().len() * usize::from(number.base().get()) <= ACROSS
}

/// Stands in for an index where there is no list of cells.
fn hashed(value: &impl Hash) -> usize {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(value) as usize
}

#[cfg(test)]
impl Colouring {
    /// For a link's trick, with its cells counted.
    pub fn of_link(link: &str, labels: Labels) -> Self {
        let trick = super::link::read(link).destination.work.trick();
        Self::new(trick.clone(), Cells::find(&trick).finish().ok(), labels)
    }

    pub fn every_number(&self) -> impl Iterator<Item = Number> + use<> {
        let (length, base) = (self.trick.length(), self.trick.base());
        (0..base.numbers(length) as i128).map(move |value| Number::wrapping(value, length, base))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_that_work_share_a_colour_exactly_when_they_share_an_answer() {
        for link in ["plus=937", "below=swap&base=7", "r=N<rho>(1-rho)", "trip=cab,bac,acb"] {
            let [words, symbols] =
                [Labels::Words, Labels::Symbols].map(|labels| Colouring::of_link(link, labels));
            let uncounted = Colouring::new(words.trick.clone(), None, Labels::Words);
            let mut key = Vec::new();
            for number in words.every_number() {
                let (colour, steps) = (words.colour(&number), words.trick.steps(&number));
                assert_eq!(colour.finish == Finish::Solid, steps.obstacle.is_none(), "{link}");
                assert_eq!(colour.finish, uncounted.colour(&number).finish);
                if words.fate(&number).is_formal() {
                    assert_eq!(colour, Colour::GREY);
                    assert_eq!(symbols.colour(&number).finish, Finish::Striped);
                    continue;
                }
                assert_eq!(colour, symbols.colour(&number));
                assert!(key.iter().all(|&(hue, sum)| (hue == colour) == (sum == steps.answer)));
                key.push((colour, steps.answer));
                key.dedup();
            }
        }
    }

    #[test]
    fn a_relation_with_no_answers_has_no_solid_colour() {
        for link in ["r=ab%2Bba", "r=0(1-rho)", "trip=cab", "r=(1+rho)(1-tau)"] {
            let colouring = Colouring::of_link(link, Labels::Words);
            assert!(
                colouring.every_number().all(|it| colouring.colour(&it).finish == Finish::Pale)
            );
        }
    }
}
