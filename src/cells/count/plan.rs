//! Lays g out as a chain of layers that takes in one digit, or settles one row, at a time.
//!
//! Between two layers, all that matters about the digits so far is what they have added to the
//! rows that are still open. Numbers that agree on that share a *state*. A rotation of any length
//! has at most b³ states, and after each pair of a reversal there is only one.
//!
//! Rows are settled in whatever order keeps few digits open, which need not be right to left. The
//! carry into a row is then not known yet, so every possible value is tried, and checked when the
//! row that produces it is settled.

use super::Budget;
use super::interner::Interner;
use crate::carry::{Form, Swaps, Trick};
use crate::job::Meter;
use crate::limits::Limit;
use std::ops::RangeInclusive;

/// With these caps, the tables and the walk through them stay under 200 MB.
const MOST_MOVES: usize = 2_000_000;
const MOST_ENTRIES: usize = 4_000_000;

pub(super) enum Layer {
    /// Takes in the digit at `index`: `next[state × b + digit]` is the new state.
    Digit { index: usize, next: Vec<u32> },
    /// Tries each value for the carry out of `row`, which is not settled yet.
    Guess { row: usize },
    /// Settles `row`: `exits[state]` is its value and the new state.
    Row { row: usize, guessed: bool, exits: Vec<(i32, u32)> },
}

/// The row whose carry goes into this one.
pub(super) fn carried_from(row: usize, n: usize) -> Option<usize> {
    (!(row + 1).is_multiple_of(n)).then_some(row + 1)
}

/// Bounds on the carry out of each row.
pub(super) fn carry_ranges(trick: &Trick, swaps: Swaps) -> Vec<RangeInclusive<i32>> {
    let (n, base) = (trick.length().get(), i32::from(trick.base().get()));
    let mut ranges = vec![0..=0; trick.rows().len()];
    for (row, form) in trick.rows().iter().enumerate().rev() {
        let incoming = carried_from(row, n).map_or(0..=0, |from| ranges[from].clone());
        let (low, high) = form.map(|k| swaps.sign(row / n) * k).range(trick.base());
        ranges[row] =
            (low + incoming.start()).div_euclid(base)..=(high + incoming.end()).div_euclid(base);
    }
    ranges
}

struct Planner<'a> {
    rows: &'a [Form],
    base: usize,
    unsettled: Vec<usize>,
    /// The unsettled rows that have taken in a digit: the entries of a state.
    open: Vec<usize>,
    states: Interner,
    moves: usize,
    layers: Vec<Layer>,
}

pub(super) async fn plan(
    trick: &Trick,
    budget: &mut Budget,
    meter: &Meter,
) -> Result<Vec<Layer>, Limit> {
    let (rows, n, base) = (trick.rows(), trick.length().get(), usize::from(trick.base().get()));
    let ranges = carry_ranges(trick, Swaps::NONE);
    let mut unsettled: Vec<usize> = (0..rows.len()).collect();
    unsettled.sort_by_key(|row| n - row % n);
    let mut planner = Planner {
        rows,
        base,
        unsettled,
        open: Vec::new(),
        states: Interner::new(0),
        moves: 0,
        layers: Vec::new(),
    };
    planner.states.id(&[]);
    let digits_of: Vec<u32> =
        rows.iter().map(|form| form.terms().map(|(index, _)| 1 << index).sum()).collect();
    let mut waiting = digits_of.iter().fold(0, |all, digits| all | digits);
    for unused in (0..n).filter(|index| waiting >> index & 1 == 0) {
        planner.take_in(unused, budget, meter).await?;
    }
    let mut known = vec![false; rows.len()];
    loop {
        let guess = |row: usize| carried_from(row, n).filter(|&from| !known[from]);
        let branching = |&row: &usize| {
            let guesses =
                guess(row).map_or(1, |from| ranges[from].end() - ranges[from].start() + 1);
            (base as u128).pow((digits_of[row] & waiting).count_ones()) * guesses as u128
        };
        let Some(row) = planner.unsettled.iter().copied().min_by_key(branching) else {
            return Ok(planner.layers);
        };
        for index in (0..n).filter(|index| (digits_of[row] & waiting) >> index & 1 == 1) {
            planner.take_in(index, budget, meter).await?;
        }
        waiting &= !digits_of[row];
        if let Some(from) = guess(row) {
            planner.layers.push(Layer::Guess { row: from });
            known[from] = true;
        }
        planner.settle(row, std::mem::replace(&mut known[row], true), budget, meter).await?;
    }
}

impl Planner<'_> {
    /// Charges a layer's moves to the budget before building it, so that a costly plan fails early.
    fn admit(&mut self, moves: usize, budget: &mut Budget) -> Result<(), Limit> {
        self.moves += moves;
        budget.0 = budget
            .0
            .checked_sub(moves as u64 * (12 + self.open.len() as u64))
            .ok_or(Limit::CountingWork)?;
        if self.moves > MOST_MOVES { Err(Limit::CountingWork) } else { Ok(()) }
    }

    async fn take_in(
        &mut self,
        index: usize,
        budget: &mut Budget,
        meter: &Meter,
    ) -> Result<(), Limit> {
        for &row in &self.unsettled {
            if self.rows[row].0[index] != 0 && !self.open.contains(&row) {
                self.open.push(row);
            }
        }
        self.admit(self.states.len() * self.base, budget)?;
        let multiples: Vec<i32> = self.open.iter().map(|&row| self.rows[row].0[index]).collect();
        let (mut states, mut next, mut sums) =
            (Interner::new(multiples.len()), Vec::new(), Vec::new());
        for state in 0..self.states.len() {
            self.states.get(state).clone_into(&mut sums);
            sums.resize(multiples.len(), 0);
            for _ in 0..self.base {
                next.push(states.id(&sums));
                sums.iter_mut().zip(&multiples).for_each(|(sum, multiple)| *sum += multiple);
            }
            if states.len() * (8 + multiples.len()) > MOST_ENTRIES {
                return Err(Limit::CountingWork);
            }
            meter.spend(self.base * (12 + multiples.len())).await;
        }
        self.states = states;
        self.layers.push(Layer::Digit { index, next });
        Ok(())
    }

    async fn settle(
        &mut self,
        row: usize,
        guessed: bool,
        budget: &mut Budget,
        meter: &Meter,
    ) -> Result<(), Limit> {
        self.admit(self.states.len(), budget)?;
        let entry = self.open.iter().position(|&open| open == row);
        self.open.retain(|&open| open != row);
        self.unsettled.retain(|&unsettled| unsettled != row);
        let (mut states, mut exits, mut sums) =
            (Interner::new(self.open.len()), Vec::new(), Vec::new());
        for state in 0..self.states.len() {
            self.states.get(state).clone_into(&mut sums);
            let value = entry.map_or(0, |entry| sums.remove(entry));
            exits.push((value, states.id(&sums)));
            meter.spend(12 + sums.len()).await;
        }
        self.states = states;
        self.layers.push(Layer::Row { row, guessed, exits });
        Ok(())
    }
}
