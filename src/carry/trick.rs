use super::{Base, Form, Normalized, Number, normalize};
use crate::algebra::{Length, Relation};
use crate::sort::sort_by_key;
use std::sync::Arc;

/// A relation in a base, ready to act on numbers. It is cheap to clone.
///
/// It need not be a real trick: see [`Trick::verdict`].
#[derive(Clone, Debug)]
pub struct Trick {
    relation: Relation,
    base: Base,
    /// The entries of g·v, n for each part.
    rows: Arc<[Form]>,
    /// What each digit of N(g·v) adds to the answer, n for each part.
    weights: Arc<[i128]>,
    digits_cancel: bool,
}

/// Why a number or a cell cannot be performed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// The digits do not cancel, so there is no fixed answer.
    NotATrick,
    /// Some g gives a negative total.
    BelowZero,
    /// Some g gives a total with more than n digits.
    Overflow,
    /// The answer is 0.
    ZeroAnswer,
}

/// One number worked through a relation, in the paper's terms.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Steps {
    /// The working of each part.
    pub parts: Vec<PartSteps>,
    /// The sum of the parts' values.
    pub answer: i128,
    /// Why this number cannot be performed, if it cannot.
    pub obstacle: Option<Obstacle>,
}

/// One number worked through one part.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PartSteps {
    /// g·v.
    pub uncarried: Vec<i32>,
    /// Φ(g·v), which may be negative or too long.
    pub total: i128,
    /// N(g·v) and its carries.
    pub normalized: Normalized,
    /// N(g·v) as a number.
    pub result: Number,
    /// Φ(f·N(g·v)).
    pub value: i128,
}

impl Trick {
    /// Prepares a relation for a base.
    pub fn new(relation: Relation, base: Base) -> Self {
        let n = relation.length().get();
        let place: Vec<i128> =
            (0..n).rev().map(|power| i128::from(base.get()).pow(power as u32)).collect();
        let (mut rows, mut weights) = (Vec::new(), Vec::new());
        for part in relation.parts() {
            let first = rows.len();
            rows.resize(first + n, Form::default());
            for index in 0..n {
                let mut moved_to = vec![0; n];
                for term in part.g.terms() {
                    rows[first + term.permutation.target(index)].0[index] +=
                        term.coefficient as i32;
                }
                for term in part.f.terms() {
                    moved_to[term.permutation.target(index)] += term.coefficient;
                }
                weights.push(
                    moved_to.iter().zip(&place).map(|(&k, place)| i128::from(k) * place).sum(),
                );
            }
        }
        let influence = |index: usize| -> i128 {
            rows.iter().zip(&weights).map(|(row, weight)| i128::from(row.0[index]) * weight).sum()
        };
        let digits_cancel = (0..n).all(|index| influence(index) == 0);
        Self { relation, base, rows: rows.into(), weights: weights.into(), digits_cancel }
    }

    /// The relation.
    pub fn relation(&self) -> &Relation {
        &self.relation
    }

    /// The base.
    pub fn base(&self) -> Base {
        self.base
    }

    /// The number of digits.
    pub fn length(&self) -> Length {
        self.relation.length()
    }

    /// Whether Σ Φ(fᵢ·gᵢ·v) is 0 for every v, so that each cell has one answer.
    pub fn digits_cancel(&self) -> bool {
        self.digits_cancel
    }

    pub(crate) fn rows(&self) -> &[Form] {
        &self.rows
    }

    /// The indices of all digits, starting with those that decide the leftmost carries.
    pub fn digits_by_influence(&self) -> Vec<usize> {
        let mut indices: Vec<usize> = (0..self.length().get()).collect();
        sort_by_key(&mut indices, |&index| {
            self.rows.iter().position(|row| row.0[index] != 0).unwrap_or(usize::MAX)
        });
        indices
    }

    /// The algorithmic carries of a number, n for each part. They name its cell.
    pub fn carries(&self, number: &Number) -> Vec<i32> {
        let mut carries = vec![0; self.rows.len()];
        self.work(number, |row, carry, _| carries[row] = carry);
        carries
    }

    /// Σ Φ(fᵢ·N(gᵢ·v)).
    pub fn answer(&self, number: &Number) -> i128 {
        let mut answer = 0;
        self.work(number, |row, _, digit| answer += self.weights[row] * i128::from(digit));
        answer
    }

    /// N without allocation: reports the carry and the digit of each row.
    fn work(&self, number: &Number, mut report: impl FnMut(usize, i32, i32)) {
        let (n, base) = (self.length().get(), i32::from(self.base.get()));
        let mut carry = 0;
        for (row, form) in self.rows.iter().enumerate().rev() {
            let total = form.at(number) + if (row + 1) % n == 0 { 0 } else { carry };
            carry = total.div_euclid(base);
            report(row, carry, total - carry * base);
        }
    }

    /// Why a number with these carries and this answer cannot be performed, if it cannot.
    pub fn obstacle(&self, carries: &[i32], answer: i128) -> Option<Obstacle> {
        if !self.digits_cancel {
            return Some(Obstacle::NotATrick);
        }
        match carries.iter().step_by(self.length().get()).find(|&&leading| leading != 0) {
            Some(..0) => Some(Obstacle::BelowZero),
            Some(_) => Some(Obstacle::Overflow),
            None => (answer == 0).then_some(Obstacle::ZeroAnswer),
        }
    }

    /// Every step for one number.
    pub fn steps(&self, number: &Number) -> Steps {
        let (n, base) = (self.length().get(), self.base);
        let part = |(rows, weights): (&[Form], &[i128])| {
            let uncarried: Vec<i32> = rows.iter().map(|row| row.at(number)).collect();
            let normalized = normalize(&uncarried, base);
            let result = Number::from_fn(self.length(), base, |index| normalized.digits[index]);
            let total = result.value()
                + i128::from(normalized.carries[0]) * base.numbers(self.length()) as i128;
            let value =
                weights.iter().zip(result.digits()).map(|(w, &digit)| w * i128::from(digit)).sum();
            PartSteps { uncarried, total, normalized, result, value }
        };
        let parts: Vec<_> = self.rows.chunks(n).zip(self.weights.chunks(n)).map(part).collect();
        let answer = parts.iter().map(|part| part.value).sum();
        Steps { parts, answer, obstacle: self.obstacle(&self.carries(number), answer) }
    }
}

impl PartialEq for Trick {
    fn eq(&self, other: &Self) -> bool {
        self.base == other.base && self.relation == other.relation
    }
}
