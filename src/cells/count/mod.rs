//! Finds every cell, or every answer, with its exact count.
//!
//! There are two methods. `plan` and `walk` count by the structure of g, and reach twenty digits
//! when each row of g involves few of them. `sweep` visits every number, which is quicker when g
//! ties nearly all the digits together. The first is tried with a fraction of the second's cost.
//! `stages` walks the same plan without telling cells apart.

mod bundle;
mod interner;
mod outcome;
mod plan;
mod stages;
mod sweep;
mod walk;

use super::AnswerCount;
use crate::carry::{Carrying, Number, Swaps, Trick};
use crate::job::{Job, Meter};
use crate::limits::{self, Limit};
use bundle::Bundle;
use indexmap::IndexSet;
use outcome::{AnswerSoFar, Scorer};
use rustc_hash::FxBuildHasher;
use walk::Walk;

/// The work that counting one cell may do without a pause.
const MOMENT: u64 = 3_000_000;
/// The most carries that a sweep remembers, in order to count cells.
const MOST_CARRIES: usize = 32_000_000;

/// A cell as it is counted.
#[derive(Debug, PartialEq)]
pub(super) struct Tally {
    pub carrying: Carrying,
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

/// Tries counting by structure, and sweeps if that takes too long.
async fn by_either<T>(
    trick: &Trick,
    by_structure: impl AsyncFnOnce(Budget) -> Result<T, Limit>,
    by_sweep: impl Future<Output = Result<T, Limit>>,
) -> Result<T, Limit> {
    let sweep_work = trick.base().numbers(trick.length()) * trick.rows().len() as u128;
    let can_sweep = sweep_work <= limits::SWEEP_WORK.into();
    let budget = if can_sweep { sweep_work as u64 / 24 } else { limits::STRUCTURE_WORK };
    match by_structure(Budget(budget)).await {
        Err(Limit::CountingWork) if can_sweep => by_sweep.await,
        counted => counted,
    }
}

/// Every cell, in no order.
pub(super) async fn count(trick: &Trick, meter: &Meter) -> Result<Vec<Tally>, Limit> {
    let walked = async |budget| by_structure(trick, budget, meter).await;
    by_either(trick, walked, by_sweep(trick, meter)).await
}

/// Every answer, in no order. The digits must cancel.
pub(super) async fn count_answers(trick: &Trick, meter: &Meter) -> Result<Vec<AnswerCount>, Limit> {
    let walked = async |budget| answers_by_structure(trick, budget, meter).await;
    by_either(trick, walked, answers_by_sweep(trick, meter)).await
}

/// How many cells there are.
pub(super) async fn count_cells(trick: &Trick, meter: &Meter) -> Result<u128, Limit> {
    let walked = async |mut budget| {
        let layers = plan::plan(trick, &mut budget, meter).await?;
        stages::cells(trick, &layers, &mut budget, meter).await
    };
    let swept = async {
        let classes = sweep::cells(trick, MOST_CARRIES / (8 + trick.rows().len()), meter).await;
        Ok(classes.ok_or(Limit::CountingWork)?.len() as u128)
    };
    by_either(trick, walked, swept).await
}

/// How many numbers one cell holds, if that takes no more than a moment.
pub(super) fn count_one(trick: &Trick, cell: &Carrying) -> Option<u128> {
    let (trick, cell, mut budget) = (trick.clone(), cell.clone(), Budget(MOMENT));
    let work = |meter: Meter| async move {
        let layers = plan::plan(&trick, &mut budget, &meter).await.ok()?;
        let mut walk = Walk::within(&trick, &cell);
        walk.start_afresh(&layers);
        Some(Bundle::finished(&walk.next(&mut budget, &meter).await.ok()??)?.count)
    };
    Job::new(work).finish()
}

async fn by_structure(
    trick: &Trick,
    mut budget: Budget,
    meter: &Meter,
) -> Result<Vec<Tally>, Limit> {
    let layers = plan::plan(trick, &mut budget, meter).await?;
    if has_too_many_cells(trick, &layers, Budget(budget.0 / 10), meter).await {
        return Err(Limit::Cells);
    }
    let (choices, mut tallies) = (trick.possible_swaps(), Vec::new());
    for (done, &swaps) in choices.iter().enumerate() {
        let mut walk = Walk::new(trick, swaps);
        walk.start_afresh(&layers);
        while let Some(bundles) = walk.next(&mut budget, meter).await? {
            let Some(bundle) = Bundle::finished(&bundles) else { continue };
            if tallies.len() == limits::CELLS {
                return Err(Limit::Cells);
            }
            let carrying = Carrying { swaps, carries: walk.carries().to_vec() };
            tallies.push(Tally { carrying, count: bundle.count, largest: bundle.largest(trick) });
            meter.report(100 * done as u64 + walk.percent(), 100 * choices.len() as u64);
        }
    }
    Ok(tallies)
}

/// Counting cells is often far quicker than listing them, which spares a long walk to a refusal.
async fn has_too_many_cells(
    trick: &Trick,
    layers: &[plan::Layer],
    mut budget: Budget,
    meter: &Meter,
) -> bool {
    let choices = plan::carry_ranges(trick, Swaps::NONE).into_iter().map(Iterator::count);
    let at_most = choices.fold(trick.possible_swaps().len(), usize::saturating_mul);
    let too_many = |cells| cells > limits::CELLS as u128;
    at_most > limits::CELLS
        && stages::cells(trick, layers, &mut budget, meter).await.is_ok_and(too_many)
}

async fn by_sweep(trick: &Trick, meter: &Meter) -> Result<Vec<Tally>, Limit> {
    let classes = sweep::cells(trick, limits::CELLS, meter).await.ok_or(Limit::Cells)?;
    let mut tallies = Vec::with_capacity(classes.len());
    for class in classes {
        let largest = class.largest(trick);
        tallies.push(Tally { carrying: trick.carrying(&largest), count: class.count(), largest });
        meter.spend(100 + 8 * trick.rows().len()).await;
    }
    Ok(tallies)
}

async fn answers_by_structure(
    trick: &Trick,
    mut budget: Budget,
    meter: &Meter,
) -> Result<Vec<AnswerCount>, Limit> {
    let layers = plan::plan(trick, &mut budget, meter).await?;
    let outcomes = stages::answers(trick, &layers, &mut budget, meter).await?;
    let mut answers = Vec::with_capacity(outcomes.len());
    for (AnswerSoFar { answer, friendly }, bundle) in outcomes {
        let example = bundle.largest(trick);
        answers.push(AnswerCount { answer, friendly, count: bundle.count, example });
        meter.spend(60).await;
    }
    Ok(answers)
}

async fn answers_by_sweep(trick: &Trick, meter: &Meter) -> Result<Vec<AnswerCount>, Limit> {
    let (scorer, mut outcomes) = (Scorer::new(trick), IndexSet::with_hasher(FxBuildHasher));
    let classify = |name: &[i32]| {
        let outcome = scorer.after(AnswerSoFar::START, 0..trick.rows().len(), name);
        outcomes.insert_full(outcome.finished()).0 as u32
    };
    let classes = sweep::sweep(trick, limits::ANSWERS, classify, meter).await;
    let mut answers = Vec::with_capacity(outcomes.len());
    for (class, AnswerSoFar { answer, friendly }) in
        classes.ok_or(Limit::Answers)?.iter().zip(outcomes)
    {
        let example = class.largest(trick);
        answers.push(AnswerCount { answer, friendly, count: class.count(), example });
        meter.spend(100).await;
    }
    Ok(answers)
}

#[cfg(test)]
mod tests;
