//! The challenges in order (the ladder): the work that each starts with, and its goal.

use super::work::{Builder, Work};
use number_tricks::algebra::Shape;
use number_tricks::carry::Base;
use number_tricks::discover::Challenge;
use number_tricks::trip::Trip;

pub struct Rung {
    /// Its name in links and in stored progress, which never changes.
    pub key: &'static str,
    pub flight: Flight,
    pub shape: Shape,
    /// The moves that are made already.
    opening: &'static str,
    pub goal: Goal,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Flight {
    ComeHome,
    FindTheWay,
    /// Only here may the answer be "It cannot be done".
    Doubtful,
    Square,
    Sums,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Goal {
    /// A round trip that goes on from the opening, and meets every demand.
    Trip(&'static [Demand]),
    /// The same, but there is none. Of the three reasons on offer, the one at this index is true.
    NoTrip(&'static [Demand], usize),
    /// Any sums that meet a challenge, such as the relation that is given.
    Sums(Challenge, &'static str),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Demand {
    Moves(usize),
    DifferentMoves(usize),
    TurnsOnly,
    MirrorsOnly,
    Answer(i128),
    /// The second half undoes the first, move by move.
    Retraced,
}

const fn triangle(key: &'static str, flight: Flight, opening: &'static str, goal: Goal) -> Rung {
    Rung { key, flight, shape: Shape::TRIANGLE, opening, goal }
}

const fn square(key: &'static str, opening: &'static str, goal: Goal) -> Rung {
    Rung { key, flight: Flight::Square, shape: Shape::ReadingSquare, opening, goal }
}

pub const LADDER: [Rung; 17] = {
    use Demand::*;
    use Flight::{ComeHome, Doubtful, FindTheWay, Sums};
    [
        triangle("cancel", ComeHome, "cba", Goal::Trip(&[])),
        triangle("get-990", ComeHome, "", Goal::Trip(&[Answer(990)])),
        triangle("turn", ComeHome, "", Goal::Trip(&[TurnsOnly])),
        triangle("three-moves", ComeHome, "", Goal::Trip(&[Moves(3), DifferentMoves(3)])),
        triangle("third-move", FindTheWay, "bac,cab", Goal::Trip(&[Moves(3)])),
        triangle("work-back", FindTheWay, "cab,acb", Goal::Trip(&[Retraced])),
        triangle("mirrors", FindTheWay, "", Goal::Trip(&[MirrorsOnly, DifferentMoves(2)])),
        triangle("get-909", FindTheWay, "", Goal::Trip(&[Answer(909)])),
        triangle("balance", Doubtful, "", Goal::Trip(&[TurnsOnly, Moves(4)])),
        triangle("three-mirrors", Doubtful, "", Goal::NoTrip(&[MirrorsOnly, Moves(3)], 1)),
        triangle("two-parts", Doubtful, "", Goal::Trip(&[Moves(6), DifferentMoves(2)])),
        triangle("get-1000", Doubtful, "", Goal::NoTrip(&[Answer(1000)], 2)),
        square("square", "", Goal::Trip(&[])),
        square("last-tile", "cadb,dbca", Goal::Trip(&[Moves(3)])),
        square("two-parts-square", "dcba", Goal::Trip(&[Moves(3), DifferentMoves(3)])),
        triangle("get-2178", Sums, "cba,cba", Goal::Sums(Challenge::Answer(2178), "(2+2σ)(1-σ)")),
        triangle("add-first", Sums, "cba,cba", Goal::Sums(Challenge::AddFirst, "(1-σ)(1+σ)")),
    ]
};

impl Rung {
    pub fn link(&self) -> String {
        format!("#challenge={}", self.key)
    }

    pub fn opening(&self) -> Trip {
        let length = self.shape.length();
        Trip::read(self.opening, Some(length)).unwrap_or(Trip::new(length))
    }

    pub fn start(&self) -> Work {
        let work = Work { shape: self.shape, ..Work::of_trip(self.opening(), Base::TEN) };
        match self.goal {
            Goal::Sums(..) => work.in_builder(Builder::Sums),
            _ => work,
        }
    }
}
