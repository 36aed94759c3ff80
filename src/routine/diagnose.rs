//! Finds the slips that lead to exactly what someone got.

use super::run::Made;
use super::{Routine, Run, Slip};
use crate::carry::Number;
use std::mem::discriminant;

/// In a routine longer than this, a slip is only tried in all steps at once, not in each alone.
const SINGLE_STEPS: usize = 40;
/// In a routine longer than this, so many pairs of slips are possible that one may fit by chance.
const PAIR_STEPS: usize = 12;

/// A slip that leads to exactly what someone got.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnosis {
    /// The slip, or the earlier of two.
    pub slip: Slip,
    /// The first step whose result differs from the right one.
    pub step: usize,
    /// The routine with the slip in it, or with both.
    pub run: Run,
    /// A second slip, where no one slip fits.
    pub also: Option<SecondSlip>,
}

/// The later of two slips.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SecondSlip {
    /// The slip.
    pub slip: Slip,
    /// The first step whose result differs from what the earlier slip alone gives.
    pub step: usize,
}

impl Routine {
    /// Every kind of slip that turns `number` into exactly `got`. Failing that, a pair of slips, if
    /// only one pair does. It is empty if `got` is right, or if nothing known explains it.
    pub fn diagnose(&self, number: &Number, got: i128) -> Vec<Diagnosis> {
        let right = self.run(number);
        if got == right.answer {
            return Vec::new();
        }
        let mut found: Vec<Diagnosis> = Vec::new();
        for made in self.placed(Slip::all(self.trick.length()).chain(Slip::of_boxes())) {
            if found.iter().any(|known| same_kind(known.slip, made.slip)) {
                continue;
            }
            let run = self.replay(number, &[made]);
            // Where the given order already goes below zero, nothing was turned round.
            let only_kept_minus = made.slip == Slip::LargerFromSmaller
                && found.iter().any(|known| known.slip == Slip::KeptMinus && known.run == run);
            // Skipping the reversal of 099 writes the same as reversing 99, so it is not named too.
            let only_looks_skipped = made.slip == Slip::SkippedMove
                && found.iter().any(|known| parting(&known.run, &run).is_none());
            if run.answer == got && !only_kept_minus && !only_looks_skipped {
                let step = parting(&run, &right).unwrap_or(0);
                found.push(Diagnosis { slip: made.slip, step, run, also: None });
            }
        }
        if found.is_empty() && self.steps.len() <= PAIR_STEPS {
            found.extend(self.only_pair(number, got));
        }
        found
    }

    /// Each slip in each step alone, and then in all. Only one box is ever left out.
    fn placed(&self, slips: impl Iterator<Item = Slip>) -> impl Iterator<Item = Made> {
        let singles = if self.steps.len() <= SINGLE_STEPS { self.steps.len() } else { 0 };
        slips.flat_map(move |slip| {
            let everywhere = (!matches!(slip, Slip::LeftOutBox { .. })).then_some(None);
            (0..singles).map(Some).chain(everywhere).map(move |only| Made { slip, only })
        })
    }

    /// A habit, kept to in every step, with one other slip. Pairs that put different numbers on the
    /// paper cannot be told apart by the answer, and then none is named.
    fn only_pair(&self, number: &Number, got: i128) -> Option<Diagnosis> {
        let mut found: Option<Diagnosis> = None;
        for habit in Slip::HABITS.map(|slip| Made { slip, only: None }) {
            let others = Slip::all(self.trick.length()).filter(|&slip| slip != habit.slip);
            for other in self.placed(others) {
                let run = self.replay(number, &[habit, other]);
                match &found {
                    _ if run.answer != got => {}
                    None => found = Some(self.in_order(number, [habit, other], run)),
                    Some(known) if parting(&known.run, &run).is_some() => return None,
                    Some(_) => {}
                }
            }
        }
        found
    }

    /// Orders two slips that give `run`. The first is the one that alone matches `run` for longer.
    fn in_order(&self, number: &Number, pair: [Made; 2], run: Run) -> Diagnosis {
        let agrees_until = |made: Made| parting(&self.replay(number, &[made]), &run).unwrap_or(0);
        let [first, second] =
            if agrees_until(pair[0]) >= agrees_until(pair[1]) { pair } else { [pair[1], pair[0]] };
        let also = Some(SecondSlip { slip: second.slip, step: agrees_until(first) });
        let step = parting(&run, &self.run(number)).unwrap_or(0);
        Diagnosis { slip: first.slip, step, run, also }
    }
}

fn same_kind(one: Slip, other: Slip) -> bool {
    discriminant(&one) == discriminant(&other)
}

/// The first step in which two runs get different results.
fn parting(one: &Run, other: &Run) -> Option<usize> {
    one.lines.iter().zip(&other.lines).position(|(a, b)| a.kept != b.kept)
}
