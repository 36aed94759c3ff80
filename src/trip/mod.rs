//! Round trips: move the digits until they are home again, and the moves are a trick.
//!
//! Each move m makes one subtraction from the chosen number, N((1 − m)·v). Its result then makes
//! all the later moves, which are its *ride* R. The relation Σ Rᵢ∘(1 − mᵢ) telescopes to 0 at home.
//!
//! ```
//! use number_tricks::carry::Base;
//! use number_tricks::trip::Trip;
//!
//! let trip = Trip::read("cab,cab,cab", None)?;
//! assert_eq!(trip.answer(Base::TEN), Some(1998));
//! assert_eq!(Trip::of(&trip.relation()), Some(trip));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod collection;
mod legs;
mod recognise;
mod routes;
mod text;

pub use collection::{Reached, collection};
pub use legs::Leg;
pub(crate) use routes::Route;

use crate::algebra::{Element, Length, Part, Permutation, Relation, Term};
use crate::limits;

/// Moves made one after another, whether or not they come home.
///
/// It has at most [`limits::MOVES`] moves, of at most [`limits::PARTS`] kinds. Each changes the
/// order of the digits, and none goes beyond the length.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Trip {
    length: Length,
    moves: Vec<Permutation>,
}

/// Why moves are not a trip.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TripError {
    /// This text is not a rearrangement of the first letters, one for each of so many digits.
    NotAMove(String, Length),
    /// A move leaves every digit where it is.
    StandsStill,
    /// There are more than [`limits::MOVES`] moves.
    TooManyMoves,
    /// There are more than [`limits::PARTS`] different moves.
    TooManyKinds,
}

impl Trip {
    /// A trip that has not begun.
    pub fn new(length: Length) -> Self {
        Self { length, moves: Vec::new() }
    }

    /// The trip with these moves, in the order in which they are made.
    pub fn from_moves(length: Length, moves: &[Permutation]) -> Result<Self, TripError> {
        let mut trip = Self::new(length);
        moves.iter().try_for_each(|&next| trip.push(next))?;
        Ok(trip)
    }

    /// Makes one more move. After an error the trip is as it was.
    pub fn push(&mut self, next: Permutation) -> Result<(), TripError> {
        if !next.fits(self.length) {
            return Err(TripError::NotAMove(crate::notation::cycles(next), self.length));
        } else if next == Permutation::IDENTITY {
            return Err(TripError::StandsStill);
        } else if self.moves.len() == limits::MOVES {
            return Err(TripError::TooManyMoves);
        } else if !self.moves.contains(&next) && self.kinds().len() == limits::PARTS {
            return Err(TripError::TooManyKinds);
        }
        self.moves.push(next);
        Ok(())
    }

    /// Takes back the last move.
    pub fn pop(&mut self) -> Option<Permutation> {
        self.moves.pop()
    }

    /// The number of digits.
    pub fn length(&self) -> Length {
        self.length
    }

    /// The moves, in the order in which they are made.
    pub fn moves(&self) -> &[Permutation] {
        &self.moves
    }

    /// The different moves, in the order in which each is first made. Each has a part of the
    /// relation, at the same index.
    pub fn kinds(&self) -> Vec<Permutation> {
        let first = |&(index, made): &(usize, &Permutation)| !self.moves[..index].contains(made);
        self.moves.iter().enumerate().filter(first).map(|(_, &made)| made).collect()
    }

    /// Where the digits are now: all the moves as one.
    pub fn position(&self) -> Permutation {
        as_one(&self.moves)
    }

    /// Where the digits are after each move.
    pub fn positions(&self) -> Vec<Permutation> {
        (1..=self.moves.len()).map(|made| as_one(&self.moves[..made])).collect()
    }

    /// For each move, all the later moves as one. The last ride is the identity.
    pub fn rides(&self) -> Vec<Permutation> {
        (1..=self.moves.len()).map(|made| as_one(&self.moves[made..])).collect()
    }

    /// Whether the digits have moved and are back in their places, so that the trip is a trick.
    pub fn is_home(&self) -> bool {
        !self.moves.is_empty() && self.position() == Permutation::IDENTITY
    }

    /// Σ Rᵢ∘(1 − mᵢ), in which equal moves share a part. It is null at home and nowhere else.
    /// A trip that has not begun gives [`Relation::empty`].
    pub fn relation(&self) -> Relation {
        let rides = self.rides();
        let part = |kind: Permutation| {
            let own = self.moves.iter().zip(&rides).rev().filter(|(made, _)| **made == kind);
            Part {
                f: Element::new(own.map(|(_, &ride)| Term::new(1, ride))).unwrap_or_default(),
                g: Element::difference(Permutation::IDENTITY, kind),
            }
        };
        let parts = self.kinds().into_iter().map(part).collect();
        Relation::new(self.length, parts).unwrap_or_else(|_| Relation::empty(self.length))
    }
}

pub(crate) fn as_one(moves: &[Permutation]) -> Permutation {
    moves.iter().fold(Permutation::IDENTITY, |so_far, &next| next * so_far)
}
