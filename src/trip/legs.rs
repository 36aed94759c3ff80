//! One number on a trip.

use super::Trip;
use crate::algebra::Permutation;
use crate::carry::{Base, Below, Number};

/// What one move of a trip does with the chosen number.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Leg {
    /// The move.
    pub by: Permutation,
    /// The chosen number after this move alone.
    pub moved: Number,
    /// The chosen number less `moved`, which may be negative.
    pub difference: i128,
    /// What makes the later moves: the difference, or what the reading makes of one below zero.
    pub result: Number,
    /// The result after each later move. The last move has none.
    pub stops: Vec<Number>,
    /// Where the result ends up, and so what this move adds to the total.
    pub boxed: Number,
}

impl Trip {
    /// A leg for each move. Their boxes add up to what the trip's relation gives for the number,
    /// which has the trip's length, at home or not.
    pub fn legs(&self, number: &Number, below: Below) -> Vec<Leg> {
        let leg = |(index, &by): (usize, &Permutation)| {
            let moved = number.rearranged(by);
            let difference = number.value() - moved.value();
            let kept = if below == Below::Swap { difference.abs() } else { difference };
            let result = Number::wrapping(kept, number.length(), number.base());
            let (mut boxed, mut stops) = (result, Vec::new());
            for &later in &self.moves[index + 1..] {
                boxed = boxed.rearranged(later);
                stops.push(boxed);
            }
            Leg { by, moved, difference, result, stops, boxed }
        };
        self.moves.iter().enumerate().map(leg).collect()
    }

    /// The answer of every number whose digits go strictly down. `None` away from home, and where
    /// the base has too few digits for such a number.
    pub fn answer(&self, base: Base) -> Option<i128> {
        let number = Number::going_down(self.length, base).filter(|_| self.is_home())?;
        Some(self.legs(&number, Below::Wrap).iter().map(|leg| leg.boxed.value()).sum())
    }
}
