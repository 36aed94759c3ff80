//! What boxes, cards and gold are worth, and the equations that say so.

use crate::ui::screens::proof::model::{Account, Boxed, Formula, Sum, numeral};
use crate::ui::words::figures::vector;
use number_tricks::algebra::Term;
use number_tricks::carry::Number;

impl Account {
    /// The terms of f∘g that a box holds.
    pub fn cards(&self, Boxed { part, term }: Boxed) -> Vec<Term> {
        let card = |own: Term| {
            Term::new(term.coefficient * own.coefficient, term.permutation * own.permutation)
        };
        self.operands(part).into_iter().map(card).collect()
    }

    pub fn card_value(&self, card: Term) -> i128 {
        i128::from(card.coefficient) * self.number.rearranged(card.permutation).value()
    }

    /// The number that stands in a box.
    pub fn box_number(&self, boxed: Boxed) -> Number {
        self.steps.parts[boxed.part].result.rearranged(boxed.term.permutation)
    }

    pub fn box_value(&self, boxed: Boxed) -> i128 {
        i128::from(boxed.term.coefficient) * self.box_number(boxed).value()
    }

    /// The coins of some boxes, added up in each column.
    pub fn gold(&self, boxes: &[Boxed]) -> Vec<i64> {
        let mut gold = vec![0; self.width()];
        for &Boxed { part, term } in boxes {
            for (at, coin) in self.coins(part).iter().enumerate() {
                gold[term.permutation.target(at)] += term.coefficient * coin;
            }
        }
        gold
    }

    /// The digits of some cards, added up in each column.
    pub fn column_totals(&self, cards: &[Term]) -> Vec<i64> {
        let digit = |card: &Term, at| self.number.rearranged(card.permutation).digits()[at];
        let total = |at| cards.iter().map(|it| it.coefficient * i64::from(digit(it, at))).sum();
        (0..self.width()).map(total).collect()
    }

    pub fn worth(&self, coins: &[i64]) -> i128 {
        self.worths(coins).iter().sum()
    }

    /// Cards and other amounts as a sum that adds before it subtracts: `853 + 900 − 835`.
    pub(super) fn added_up(&self, cards: &[Term], amounts: &[i128]) -> String {
        let write = |value: i128, width| numeral(value.abs(), self.base(), width);
        let shown = |card: &Term| self.number.rearranged(card.permutation).value();
        let cards = cards.iter().map(|it| (it.coefficient.into(), write(shown(it), self.width())));
        let amounts = amounts.iter().map(|&it| (if it < 0 { -1 } else { 1 }, write(it, 0)));
        let (added, taken): (Vec<(i128, String)>, _) =
            cards.chain(amounts).partition(|it| it.0 > 0);
        added.iter().chain(&taken).fold(Sum::default(), |sum, (k, text)| sum.times(*k, text)).text()
    }

    /// `90 + 10 − 100 = 0`.
    pub fn total_of(&self, amounts: &[i128]) -> Formula {
        let amounts = Vec::from_iter(amounts.iter().copied().filter(|&it| it != 0));
        Formula::equation([
            self.added_up(&[], &amounts),
            numeral(amounts.iter().sum(), self.base(), 0),
        ])
    }

    /// The ones of the first result, from its cards and its coin: `3 + 10 − 5 = 8`.
    pub fn ones(&self) -> Formula {
        let last = self.width() - 1;
        let digit = |&card: &Term| self.column_totals(&[card])[last].into();
        let mut amounts = Vec::from_iter(self.operands(0).iter().map(digit));
        amounts.push(self.coins(0)[last].into());
        self.total_of(&amounts)
    }

    /// `Φ(9, 18, 9) = 1089`.
    pub fn phi(&self, coins: &[i64]) -> Formula {
        self.ending_in(format!("Φ{}", vector(coins)), self.worth(coins))
    }
}
