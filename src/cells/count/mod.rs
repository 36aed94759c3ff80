//! Finds every cell with its exact count.
//!
//! There are two methods. `plan` and `walk` count by the structure of g, and reach twenty digits
//! when each row of g involves few of them. `sweep` visits every number, which is quicker when g
//! ties nearly all the digits together. The first is tried with a fraction of the second's cost.

mod interner;
mod plan;
mod sweep;
mod walk;

use crate::carry::{Number, Trick};
use crate::job::Meter;
use crate::limits::{self, Limit};

/// A cell as it is counted.
#[derive(Debug, PartialEq)]
pub(super) struct Tally {
    pub carries: Vec<i32>,
    pub count: u128,
    pub largest: Number,
}

/// The work that counting by structure may still do.
struct Budget(u64);

impl Budget {
    async fn spend(&mut self, units: usize, meter: &Meter) -> Result<(), Limit> {
        self.0 = self.0.checked_sub(units as u64).ok_or(Limit::CountingWork)?;
        meter.spend(units).await;
        Ok(())
    }
}

pub(super) async fn count(trick: &Trick, meter: &Meter) -> Result<Vec<Tally>, Limit> {
    let sweep_work = trick.base().numbers(trick.length()) * trick.rows().len() as u128;
    let can_sweep = sweep_work <= limits::SWEEP_WORK.into();
    let budget = if can_sweep { sweep_work as u64 / 24 } else { limits::STRUCTURE_WORK };
    match by_structure(trick, Budget(budget), meter).await {
        Err(Limit::CountingWork) if can_sweep => sweep::sweep(trick, meter).await,
        counted => counted,
    }
}

async fn by_structure(
    trick: &Trick,
    mut budget: Budget,
    meter: &Meter,
) -> Result<Vec<Tally>, Limit> {
    let layers = plan::plan(trick, &mut budget, meter).await?;
    walk::walk(trick, &layers, &mut budget, meter).await
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::{Element, Length, Part, Permutation, Relation, Term};
    use crate::carry::Base;
    use crate::job::Job;

    /// Small relations would otherwise all be swept, which leaves the other method untried.
    #[test]
    fn both_methods_agree() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..300 {
            let (n, base) = [(2, 16), (3, 10), (4, 5), (5, 4), (6, 3), (9, 2)][random.usize(..6)];
            let mut part = || {
                let terms = (0..random.usize(..4)).map(|_| {
                    let mut images: Vec<usize> = (1..=n).collect();
                    random.shuffle(&mut images[..]);
                    Term::new(
                        [1, -1, 1, -1, 2, -7][random.usize(..6)],
                        Permutation::from_images(&images).unwrap(),
                    )
                });
                Part { f: Element::default(), g: Element::new(terms).unwrap() }
            };
            let parts = if n % 2 == 0 { vec![part(), part()] } else { vec![part()] };
            let relation = Relation::new(Length::new(n).unwrap(), parts).unwrap();
            let trick = Trick::new(relation, Base::new(base).unwrap());
            Job::new(|meter| async move {
                let mut walked = by_structure(&trick, Budget(u64::MAX), &meter).await.unwrap();
                let mut swept = sweep::sweep(&trick, &meter).await.unwrap();
                walked.sort_by(|a, b| a.carries.cmp(&b.carries));
                swept.sort_by(|a, b| a.carries.cmp(&b.carries));
                assert_eq!(walked, swept, "{trick:?}");
            })
            .finish();
        }
    }
}
