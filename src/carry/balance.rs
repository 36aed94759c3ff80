use super::Trick;
use crate::algebra::{Sum, Term};
use crate::job::{Job, Meter};
use crate::limits::{self, Limit};
use serde::Serialize;

/// The most terms that a [`Balance`] lists.
const SHOWN: usize = 200;

/// Whether a relation is a trick.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// The parts sum to 0 in the group ring.
    Null,
    /// They do not, yet Σ Φ(fᵢ·gᵢ·v) is 0 for every v, so the trick still works.
    DigitsCancel,
    /// The answer depends on the digits.
    NotATrick,
}

/// A relation multiplied out. Each list stops at 200 terms.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Balance {
    /// What the product amounts to.
    pub verdict: Verdict,
    /// Each term of f times each term of g, and whether it cancels.
    pub products: Vec<(Term, bool)>,
    /// How many such products there are.
    pub product_count: usize,
    /// The terms that are left when like terms are collected.
    pub left_over: Vec<Term>,
    /// How many terms are left.
    pub left_over_count: usize,
}

impl Trick {
    /// Multiplies the relation out.
    pub fn balance(&self) -> Job<Result<Balance, Limit>> {
        let trick = self.clone();
        Job::new(|meter| async move { trick.multiply_out(&meter).await })
    }

    /// Decides whether the relation is a trick, multiplying it out only if that is needed.
    pub fn verdict(&self) -> Job<Result<Verdict, Limit>> {
        let trick = self.clone();
        Job::new(|meter| async move { trick.decide(&meter).await })
    }

    pub(crate) async fn decide(&self, meter: &Meter) -> Result<Verdict, Limit> {
        if self.digits_cancel() {
            Ok(self.multiply_out(meter).await?.verdict)
        } else {
            Ok(Verdict::NotATrick)
        }
    }

    async fn multiply_out(&self, meter: &Meter) -> Result<Balance, Limit> {
        let parts = self.relation().parts();
        let product_count =
            parts.iter().map(|part| part.f.terms().len() * part.g.terms().len()).sum();
        if self.length().get() > 7 && product_count > limits::PRODUCT_WORK {
            return Err(Limit::ProductWork);
        }
        let (mut sum, mut shown, mut done) = (Sum::default(), Vec::new(), 0);
        for part in parts {
            for &g in part.g.terms() {
                for &f in part.f.terms() {
                    sum.add_product(f, g)?;
                }
                let product = |f: &Term| {
                    Term::new(f.coefficient * g.coefficient, f.permutation * g.permutation)
                };
                shown.extend(part.f.terms().iter().take(SHOWN - shown.len()).map(product));
                if sum.len() > limits::PRODUCT_TERMS {
                    return Err(Limit::ProductWork);
                }
                done += part.f.terms().len();
                meter.report(done as u64, product_count as u64);
                meter.spend(4 * part.f.terms().len()).await;
            }
        }
        let left_over_count = sum.terms().count();
        let verdict = match left_over_count {
            0 => Verdict::Null,
            _ if self.digits_cancel() => Verdict::DigitsCancel,
            _ => Verdict::NotATrick,
        };
        let left_over = sum.terms().take(SHOWN).collect();
        Ok(Balance {
            verdict,
            products: strike(&shown, &sum),
            product_count,
            left_over,
            left_over_count,
        })
    }
}

/// A product cancels if nothing of its permutation is left, or if it pairs off with its opposite.
fn strike(products: &[Term], sum: &Sum) -> Vec<(Term, bool)> {
    let mut marked: Vec<_> =
        products.iter().map(|&term| (term, sum.coefficient(term.permutation) == 0)).collect();
    for index in 0..marked.len() {
        let (term, struck) = marked[index];
        let opposite = (Term::new(-term.coefficient, term.permutation), false);
        if !struck && let Some(partner) = marked.iter().position(|other| *other == opposite) {
            (marked[index].1, marked[partner].1) = (true, true);
        }
    }
    marked
}
