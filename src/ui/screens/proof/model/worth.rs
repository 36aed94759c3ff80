//! What coins and answers are worth, as equations.

use super::account::Account;
use super::formula::{Formula, Sum, numeral};
use crate::ui::words::figures;
use number_tricks::algebra::{Permutation, Term};
use number_tricks::carry::Number;

impl Account {
    /// What each coin is worth in its column.
    pub fn worths(&self, coins: &[i64]) -> Vec<i128> {
        coins.iter().enumerate().map(|(at, &coin)| i128::from(coin) * self.unit(at)).collect()
    }

    /// What a result's coins are worth once it is moved, from the left: `1000 + 90 − 1 = 1089`.
    pub fn coins_worth(&self, part: usize, moved: Permutation) -> Formula {
        let mut worths = self.worths(&moved.apply(self.coins(part)));
        worths.retain(|&worth| worth != 0);
        Formula::equation([Sum::of(&worths), figures::integer(worths.iter().sum::<i128>())])
    }

    pub(super) fn add_box(&self, sum: Sum, result: Number, term: Term) -> Sum {
        let moved = result.rearranged(term.permutation).value();
        sum.times(term.coefficient.into(), &numeral(moved, self.base(), self.width()))
    }

    /// An answer of the trick, after the last step.
    pub fn ending(&self, answer: i128) -> String {
        numeral(self.work.ending(answer), self.base(), 0)
    }

    /// `1089 + 937 = 2026`.
    pub fn last_step(&self, answer: i128) -> Option<Formula> {
        let write = |value: i128| numeral(value.saturating_abs(), self.base(), 0);
        let plus = self.work.plus;
        let sum = Sum::default().signed(answer, &write(answer)).signed(plus, &write(plus));
        let last = numeral(answer.checked_add(plus)?, self.base(), 0);
        (plus != 0).then(|| Formula::equation([sum.text(), last]))
    }

    /// A sum with its value, which is also given in the trick's base.
    pub fn ending_in(&self, sum: String, value: i128) -> Formula {
        Formula::equation([sum, figures::integer(value), numeral(value, self.base(), 0)])
    }
}
