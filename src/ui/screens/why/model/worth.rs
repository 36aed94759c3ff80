//! What the coins are worth, and the other equations that the beats show.

use super::account::{Account, Outcome};
use super::formula::{Formula, Sum, numeral, word};
use super::row::RowEntry;
use crate::ui::words::figures::{self, vector};
use number_tricks::algebra::{Permutation, Term};
use number_tricks::carry::Number;

impl Account {
    /// What a result's coins are worth once it is moved: `1000 + 90 − 1 = 1089`.
    pub fn coins_worth(&self, part: usize, moved: Permutation) -> Formula {
        let mut worths = self.worths(&moved.apply(self.coins(part)));
        worths.retain(|&worth| worth != 0);
        Formula::equation([Sum::of(&worths), figures::integer(worths.iter().sum::<i128>())])
    }

    pub fn worth(&self, part: usize, moved: Permutation) -> i128 {
        self.worths(&moved.apply(self.coins(part))).iter().sum()
    }

    fn worths(&self, coins: &[i64]) -> Vec<i128> {
        coins.iter().enumerate().map(|(at, &coin)| i128::from(coin) * self.unit(at)).collect()
    }

    /// A box as it counts in the last sum: `−2 × 594`.
    pub fn box_value(&self, (part, term): (usize, Term)) -> String {
        self.add_box(Sum::default(), self.steps.parts[part].result, term).text()
    }

    pub(super) fn add_box(&self, sum: Sum, result: Number, term: Term) -> Sum {
        let moved = result.rearranged(term.permutation).value();
        sum.times(term.coefficient.into(), &numeral(moved, self.base(), self.width()))
    }

    /// What a box's coins count for in the last sum: `2 × 1089`.
    pub fn box_worth(&self, boxed: (usize, Term)) -> String {
        self.add_worth(Sum::default(), boxed).text()
    }

    fn add_worth(&self, sum: Sum, (part, term): (usize, Term)) -> Sum {
        let worth = self.worth(part, term.permutation);
        let multiple = i128::from(term.coefficient) * if worth < 0 { -1 } else { 1 };
        sum.times(multiple, &worth.abs().to_string())
    }

    /// The first digit of the first box, split up: `4 = 8 − 3 − 1`.
    pub fn first_split(&self) -> Option<Formula> {
        let entry = self.boxed(*self.boxes().first()?).entries.swap_remove(0);
        let sides = [figures::integer(entry.value(&self.number)), entry.spelled_out()];
        Some(Formula::equation(sides).on(self.number))
    }

    /// What is left, as the answer: the digits that stay, if any, and the coins of each box.
    pub fn what_is_left(&self) -> Formula {
        let (boxes, length) = (self.boxes(), self.number.length());
        let coins = Vec::from_iter(self.total().entries.iter().map(|entry| entry.coin));
        let of_columns = self.worths(&coins);
        let mut sum = match self.outcome() {
            Outcome::Cancel | Outcome::CancelByWorth => Sum::default(),
            Outcome::ShortOfHome(away) => Sum::default()
                .signed(1, &word(Permutation::IDENTITY, length))
                .signed(-1, &word(away, length)),
            Outcome::LeftOver => {
                Sum::default().number(self.steps.answer - of_columns.iter().sum::<i128>())
            }
        };
        if self.is_playable() {
            sum = boxes.into_iter().fold(sum, |sum, boxed| self.add_worth(sum, boxed));
        } else {
            sum = of_columns.into_iter().fold(sum, Sum::number);
        }
        self.ending_in(sum.text(), self.steps.answer).on(self.number)
    }

    /// The answer of any number, after the last step.
    pub fn answer_of(&self, number: &Number) -> String {
        numeral(self.work.ending(self.trick.answer(number)), self.base(), 0)
    }

    /// `1089 + 937 = 2026`.
    pub fn last_step(&self) -> Option<Formula> {
        let write = |value: i128| numeral(value.saturating_abs(), self.base(), 0);
        let (answer, plus) = (self.steps.answer, self.work.plus);
        let sum = Sum::default().signed(answer, &write(answer)).signed(plus, &write(plus));
        let last = numeral(answer.checked_add(plus)?, self.base(), 0);
        (plus != 0).then(|| Formula::equation([sum.text(), last]))
    }

    /// A sum with its value, which is also given in the trick's base.
    pub(super) fn ending_in(&self, sum: String, value: i128) -> Formula {
        Formula::equation([sum, figures::integer(value), numeral(value, self.base(), 0)])
    }

    /// N(g·v) − g·v = e, as vectors.
    pub fn carry_vector(&self, part: usize) -> Formula {
        let steps = &self.steps.parts[part];
        let difference =
            format!("{} − {}", vector(steps.result.digits()), vector(&steps.uncarried));
        Formula::equation([difference, vector(self.coins(part))])
    }

    /// Φ(p·e).
    pub fn phi_of_moved(&self, part: usize, moved: Permutation) -> Formula {
        self.phi(&moved.apply(self.coins(part)))
    }

    /// Σ Φ(fᵢ·eᵢ).
    pub fn phi_of_all(&self) -> Formula {
        self.phi(&Vec::from_iter(self.total().entries.iter().map(|entry| entry.coin)))
    }

    fn phi(&self, coins: &[i64]) -> Formula {
        self.ending_in(format!("Φ{}", vector(coins)), self.worths(coins).iter().sum())
    }

    /// Σ fᵢ·gᵢ·v in letters, which is 0 in every column for a null relation.
    pub fn letters_left(&self) -> Formula {
        let letters = |entry: RowEntry| RowEntry { coin: 0, ..entry }.letters();
        let columns = Vec::from_iter(self.total().entries.into_iter().map(letters));
        Formula::equation([format!("({})", columns.join(", "))])
    }
}
