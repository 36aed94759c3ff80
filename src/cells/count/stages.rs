//! Counts without listing the cells, by walking one stage of a plan at a time.
//!
//! Between two stages, most carries have done their work and can be forgotten. Branches that agree
//! on what is left are merged, so a million cells can pass as a few hundred branches. The answer is
//! linear in the carries, so to count answers it is enough to remember the answer so far. To count
//! cells, what matters about a branch is which states it can reach.

use super::Budget;
use super::bundle::{Bundle, Merger};
use super::outcome::{AnswerSoFar, Scorer};
use super::plan::Layer;
use super::walk::Walk;
use crate::carry::{Swaps, Trick};
use crate::job::Meter;
use crate::limits::{self, Limit};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

/// With this cap, the branches between two stages stay within a few hundred megabytes.
const MOST_BUNDLES: usize = 2_000_000;

/// Some digits, and the rows that can be settled before another digit is needed.
struct PlanStage<'a> {
    layers: &'a [Layer],
    /// The rows whose carry is known after this stage, and still has to be used or checked.
    live: Vec<usize>,
}

impl PlanStage<'_> {
    fn settled(&self) -> impl Iterator<Item = usize> {
        self.layers.iter().filter_map(|layer| match layer {
            Layer::Row { row, .. } => Some(*row),
            _ => None,
        })
    }

    /// The carries that later stages need, each with its row.
    fn remember(&self, carries: &[i32]) -> Vec<(usize, i32)> {
        self.live.iter().map(|&row| (row, carries[row])).collect()
    }
}

fn stages<'a>(trick: &Trick, layers: &'a [Layer]) -> Vec<PlanStage<'a>> {
    let is_digit = |layer: &Layer| matches!(layer, Layer::Digit { .. });
    let (n, mut settled) = (trick.length().get(), vec![false; trick.rows().len()]);
    let stage = |layers| {
        let mut stage = PlanStage { layers, live: Vec::new() };
        stage.settled().for_each(|row| settled[row] = true);
        // A carry joins its row to the one on its left, and lives while only one is settled.
        let joins = (0..settled.len()).filter(|row| !row.is_multiple_of(n));
        stage.live = joins.filter(|&row| settled[row] != settled[row - 1]).collect();
        stage
    };
    layers.chunk_by(|before, after| is_digit(before) || !is_digit(after)).map(stage).collect()
}

/// What the merged branches at the end of a stage have in common.
#[derive(PartialEq, Eq, Hash)]
struct Key<T> {
    carries: Vec<(usize, i32)>,
    summary: T,
}

type Branches<T, V> = IndexMap<Key<T>, V, FxBuildHasher>;

/// Every outcome, with a bundle of the numbers that have it.
pub(super) async fn answers(
    trick: &Trick,
    layers: &[Layer],
    budget: &mut Budget,
    meter: &Meter,
) -> Result<IndexMap<AnswerSoFar, Bundle, FxBuildHasher>, Limit> {
    let (stages, choices) = (stages(trick, layers), trick.possible_swaps());
    let (scorer, mut outcomes) = (Scorer::new(trick), IndexMap::default());
    for (choice, &swaps) in choices.iter().enumerate() {
        let (mut walk, mut branches) = (Walk::new(trick, swaps), Branches::default());
        let start = Key { carries: Vec::new(), summary: AnswerSoFar::START };
        branches.insert(start, vec![Bundle::everything(swaps)]);
        for (done, stage) in stages.iter().enumerate() {
            branches = stage.score(branches, &scorer, &mut walk, budget, meter).await?;
            let done = choice * stages.len() + done;
            meter.report(done as u64, (choices.len() * stages.len()) as u64);
        }
        for (key, bundles) in branches {
            for bundle in bundles.into_iter().filter(|bundle| bundle.blank == Swaps::NONE) {
                let known = outcomes.entry(key.summary.finished());
                known.and_modify(|known: &mut Bundle| known.absorb(&bundle)).or_insert(bundle);
            }
            if outcomes.len() > limits::ANSWERS {
                return Err(Limit::Answers);
            }
            meter.spend(60).await;
        }
    }
    Ok(outcomes)
}

/// The number of cells that are not empty.
pub(super) async fn cells(
    trick: &Trick,
    layers: &[Layer],
    budget: &mut Budget,
    meter: &Meter,
) -> Result<u128, Limit> {
    let (stages, mut total) = (stages(trick, layers), 0);
    for swaps in trick.possible_swaps() {
        let (mut walk, mut branches) = (Walk::new(trick, swaps), Branches::default());
        branches.insert(Key { carries: Vec::new(), summary: vec![(swaps, 0)] }, 1);
        for stage in &stages {
            branches = stage.reach(branches, &mut walk, budget, meter).await?;
        }
        branches.retain(|key, _| key.summary.iter().any(|&(blank, _)| blank == Swaps::NONE));
        total += branches.values().sum::<u128>();
    }
    Ok(total)
}

/// The `blank` and `state` of each of a branch's bundles, in order.
type Reach = Vec<(Swaps, u32)>;

impl<'a> PlanStage<'a> {
    /// Takes branches through this stage, merging those with the same answer so far.
    async fn score(
        &self,
        branches: Branches<AnswerSoFar, Vec<Bundle>>,
        scorer: &Scorer,
        walk: &mut Walk<'a>,
        budget: &mut Budget,
        meter: &Meter,
    ) -> Result<Branches<AnswerSoFar, Vec<Bundle>>, Limit> {
        let (mut next, mut merger, mut held) = (Branches::default(), Merger::default(), 0);
        for (key, mut bundles) in branches {
            bundles.sort_by_key(|bundle| bundle.blank);
            bundles.into_iter().for_each(|bundle| merger.add(bundle));
            walk.start(self.layers, &key.carries, merger.take());
            while let Some(bundles) = walk.next(budget, meter).await? {
                let summary = scorer.after(key.summary, self.settled(), walk.carries());
                next.entry(Key { carries: self.remember(walk.carries()), summary })
                    .and_modify(|known: &mut Vec<Bundle>| known.extend_from_slice(&bundles))
                    .or_insert_with(|| bundles.to_vec());
                held += bundles.len();
                if next.len() > limits::ANSWERS {
                    return Err(Limit::Answers);
                } else if held > MOST_BUNDLES {
                    return Err(Limit::CountingWork);
                }
                budget.spend(40 + 2 * bundles.len(), meter).await?;
            }
        }
        Ok(next)
    }

    /// Takes branches through this stage, adding up those that reach the same states.
    async fn reach(
        &self,
        branches: Branches<Reach, u128>,
        walk: &mut Walk<'a>,
        budget: &mut Budget,
        meter: &Meter,
    ) -> Result<Branches<Reach, u128>, Limit> {
        let (mut next, mut held) = (Branches::default(), 0);
        for (key, paths) in branches {
            let bundle = |&(blank, state)| Bundle { state, ..Bundle::everything(blank) };
            walk.start(self.layers, &key.carries, key.summary.iter().map(bundle).collect());
            while let Some(bundles) = walk.next(budget, meter).await? {
                let mut summary: Reach = bundles.iter().map(|it| (it.blank, it.state)).collect();
                summary.sort_unstable();
                let key = Key { carries: self.remember(walk.carries()), summary };
                *next.entry(key).or_insert_with(|| {
                    held += bundles.len();
                    0
                }) += paths;
                if held > MOST_BUNDLES {
                    return Err(Limit::CountingWork);
                }
                budget.spend(40 + 4 * bundles.len(), meter).await?;
            }
        }
        Ok(next)
    }
}
