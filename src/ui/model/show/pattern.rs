//! The show of a sum such as ab + ba, whose envelope holds a multiple.

use super::{Prediction, Show};
use num_integer::Integer;
use number_tricks::carry::{Number, PlainSum, Trick};
use number_tricks::cells::Rule;
use std::cmp::Reverse;

/// The most digits whose order of size is asked for.
const ORDERED: usize = 4;

/// Every number gives a multiple. The rule only keeps a subtraction from going below zero.
pub fn sealed(show: Show, sum: &PlainSum) -> Show {
    let (n, base) = (sum.multiples.len(), usize::from(show.work.base.get()));
    let multiple = sum.divisor.gcd(&show.work.plus);
    let mut show =
        Show { prediction: (multiple > 1).then_some(Prediction::Multiple(multiple)), ..show };
    let is_balanced = sum.multiples.iter().sum::<i128>() >= 0;
    if is_balanced && sum.multiples.iter().any(|&k| k < 0) && n <= ORDERED && n < base {
        let mut order = Vec::from_iter(0..n);
        order.sort_by_key(|&index| Reverse(sum.multiples[index]));
        show.rule = Rule::Ordered(order);
        show.fits = (0..n).fold(1, |ways, taken| ways * (base - taken) / (taken + 1)) as u128;
    }
    Show { example: show.draw(0), ..show }
}

/// A number for a rule that is an order of size, or no rule. It has no 0, and repeats no digit
/// until it has used them all.
pub fn draw(rule: &Rule, trick: &Trick, seed: u64) -> Number {
    let mut digits = Vec::from_iter(1..trick.base().get());
    fastrand::Rng::with_seed(seed).shuffle(&mut digits);
    let mut digits = Vec::from_iter(digits.into_iter().cycle().take(trick.length().get()));
    if let Rule::Ordered(order) = rule {
        let mut rising = digits.clone();
        rising.sort_unstable();
        order.iter().rev().zip(rising).for_each(|(&index, digit)| digits[index] = digit);
    }
    Number::from_fn(trick.length(), trick.base(), |index| digits[index])
}
