//! A sum of rearrangements by place value, with nothing carried: ab + ba = 11 × (a + b).

use super::account::{Account, added_first};
use super::formula::{Formula, Sum, WRITTEN, numeral};
use crate::ui::words::figures;
use number_tricks::algebra::{Permutation, Term, letter};
use number_tricks::carry::PlainSum;
use number_tricks::notation::word;

pub struct Places<'a> {
    account: &'a Account,
    pub(super) terms: Vec<Term>,
}

impl<'a> Places<'a> {
    /// A part's first calculation.
    pub fn of_part(account: &'a Account, part: usize) -> Self {
        Self { account, terms: account.operands(part) }
    }

    /// The whole of a plain sum, where each f is 1 or −1.
    pub fn of_sum(account: &'a Account) -> Self {
        let mut terms = Vec::new();
        for part in account.trick.relation().parts() {
            let sign = part.f.coefficient(Permutation::IDENTITY);
            terms.extend(
                part.g.terms().iter().map(|it| Term::new(sign * it.coefficient, it.permutation)),
            );
        }
        Self { account, terms: added_first(&terms) }
    }

    /// What each digit is worth in the whole sum.
    pub fn worths(&self) -> Vec<i128> {
        (0..self.account.width()).map(|digit| self.shares(digit).sum()).collect()
    }

    fn shares(&self, digit: usize) -> impl Iterator<Item = i128> {
        let unit = move |term: &Term| self.account.unit(term.permutation.target(digit));
        self.terms.iter().map(move |term| i128::from(term.coefficient) * unit(term))
    }

    /// `abc − cba`, or nothing if that is too long to write.
    pub fn written(&self) -> String {
        let add = |sum: Sum, term: &Term| sum.times(term.coefficient.into(), &self.word(term));
        match self.terms.len() {
            ..=WRITTEN => self.terms.iter().fold(Sum::default(), add).text(),
            _ => String::new(),
        }
    }

    fn word(&self, term: &Term) -> String {
        word(term.permutation, self.account.number.length())
    }

    /// `57 = 5 × 10 + 7 × 1`, for each of the first numbers.
    pub fn spread(&self) -> Vec<Formula> {
        let spread = |term: &Term| {
            let word = self.word(term);
            let places = word.chars().enumerate().map(|(at, name)| (name, self.account.unit(at)));
            Formula::equation([word.clone(), products(places)]).on(self.account.number)
        };
        self.terms.iter().take(WRITTEN).map(spread).collect()
    }

    /// `7 × 10 + 7 × 1 = 7 × 11`, for each digit.
    pub fn gathered(&self) -> Vec<Formula> {
        let gather = |(digit, worth): (usize, i128)| {
            let name = letter(digit);
            let shares = (self.terms.len() <= WRITTEN)
                .then(|| products(self.shares(digit).map(|it| (name, it))));
            Formula::equation([shares.unwrap_or_default(), products([(name, worth)].into_iter())])
                .on(self.account.number)
        };
        self.worths().into_iter().enumerate().map(gather).collect()
    }

    /// `75 + 57 = 7 × 11 + 5 × 11 = 11 × (7 + 5) = 132`.
    pub fn factored(&self, plain: &PlainSum) -> Formula {
        let number = self.account.number;
        let gathered =
            products(self.worths().into_iter().enumerate().map(|(at, it)| (letter(at), it)));
        let add = |sum: Sum, (at, &k): (usize, &i128)| sum.times(k, &letter(at).to_string());
        let rest = plain.multiples.iter().enumerate().fold(Sum::default(), add).text();
        let factored = match plain.has_pattern() {
            true => format!("{} × ({rest})", plain.divisor),
            false => gathered.clone(),
        };
        let total = plain.total(&number);
        let values = [figures::integer(total), numeral(total, number.base(), 0)];
        Formula::equation([self.written(), gathered, factored].into_iter().chain(values)).on(number)
    }

    /// `111 = 3 × 37`, unless the divisor has no factors.
    pub fn factors(plain: &PlainSum) -> Option<Formula> {
        let factors = Vec::from_iter(plain.factors().into_iter().map(figures::integer));
        (factors.len() > 1)
            .then(|| Formula::equation([plain.divisor.to_string(), factors.join(" × ")]))
    }
}

/// `a × 10 − b × 1`.
fn products(worths: impl Iterator<Item = (char, i128)>) -> String {
    let add = |sum: Sum, (name, worth): (char, i128)| {
        sum.signed(worth, &format!("{name} × {}", worth.abs()))
    };
    worths.fold(Sum::default(), add).text()
}
