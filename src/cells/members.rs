//! Finding numbers inside a cell.

use super::Partition;
use crate::carry::{Number, Trick};
use crate::job::Meter;

/// Two numbers with the same carries and different answers: proof that a relation is not a trick.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Witness(pub [(Number, i128); 2]);

impl Trick {
    /// A number with the same carries as `start`, drawn by a random walk. It prefers numbers that
    /// look unplanned: different digits, and no leading zero.
    pub fn draw_like(&self, start: &Number, seed: u64) -> Number {
        const MOVES: usize = 600;
        let mut random = fastrand::Rng::with_seed(seed);
        let carries = self.carries(start);
        let appeal = |number: &Number| {
            let different = number.digits().iter().fold(0_u32, |seen, digit| seen | 1 << digit);
            (number.digits()[0] != 0, different.count_ones())
        };
        let (mut current, mut best) = (*start, *start);
        for _ in 0..MOVES {
            let candidate = neighbour(&current, &mut random);
            if self.carries(&candidate) == carries {
                current = candidate;
                best = if appeal(&current) >= appeal(&best) { current } else { best };
            }
        }
        best
    }
}

/// Changes one digit, or several together so that equal digits or a fixed sum can move too.
fn neighbour(number: &Number, random: &mut fastrand::Rng) -> Number {
    let (digits, base) = (number.digits(), number.base().get());
    let mut any_index = || usize::from(random.u8(..digits.len() as u8));
    let (one, other) = (any_index(), any_index());
    let (by, kind) = (random.u8(1..base), random.u8(..5));
    Number::from_fn(number.length(), number.base(), |index| match kind {
        0 if digits[index] == digits[one] => digits[index] + by,
        1 if index == other => digits[index] + base - by,
        2 => digits[index] + by,
        _ if index == one => digits[index] + by,
        _ => digits[index],
    })
}

impl Partition {
    /// Two numbers in one cell with different answers. Up to 65,536 numbers it is found whenever
    /// there is one; beyond that it is sought near the examples of the largest cells.
    pub async fn witness(&self, meter: &Meter) -> Option<Witness> {
        let trick = self.trick();
        if trick.digits_cancel() {
            return None;
        }
        let (length, base) = (trick.length(), trick.base());
        let differs = |one: Number, other: Number| {
            let pair = [one, other].map(|number| (number, trick.answer(&number)));
            (pair[0].1 != pair[1].1).then_some(Witness(pair))
        };
        let largest =
            self.cells().iter().max_by_key(|cell| cell.count()).filter(|cell| cell.count() > 1)?;
        let roomy = self.cells().iter().filter(|cell| cell.count() > 1).take(4);
        let drawn =
            [largest, largest].into_iter().chain(roomy).zip(0..).find_map(|(cell, seed)| {
                let first = trick.draw_like(&cell.example(), seed);
                differs(first, trick.draw_like(&first, seed + 100))
                    .or_else(|| differs(first, cell.example()))
            });
        if drawn.is_some() || base.numbers(length) > 1 << 16 {
            return drawn;
        }
        for value in 0..base.numbers(length) as i128 {
            let number = Number::wrapping(value, length, base);
            let found = differs(number, self.cells()[self.locate(&number)?].example());
            if found.is_some() {
                return found;
            }
            meter.spend(20 * trick.rows().len()).await;
        }
        None
    }
}
