//! Walks the layers depth first, splitting on each carry and dropping a branch once it is empty.

use super::plan::{Layer, carried_from};
use super::{Budget, Tally};
use crate::carry::{Number, Trick};
use crate::job::Meter;
use crate::limits::{self, DIGITS, Limit};
use std::rc::Rc;

/// The choices of the digits so far that lead to one state.
#[derive(Clone, Copy)]
struct Bundle {
    state: u32,
    count: u128,
    /// The largest of them, at four bits a digit.
    largest: u128,
}

fn shift(index: usize) -> usize {
    4 * (DIGITS - 1 - index)
}

/// The numbers that agree on the carries chosen so far.
struct Branch {
    layer: usize,
    /// The carry that set it apart from its siblings. Its ancestors have set the others.
    carry: Option<(usize, i32)>,
    bundles: Rc<Vec<Bundle>>,
    /// Its part of the whole walk, for progress.
    share: u64,
}

/// Collects bundles, merging those that reach one state.
#[derive(Default)]
struct Merger {
    /// Where each state is in `bundles`. A stale entry points at another state, or past the end.
    places: Vec<u32>,
    bundles: Vec<Bundle>,
}

impl Merger {
    #[inline(always)]
    fn add(&mut self, state: u32, count: u128, largest: u128) {
        if self.places.len() <= state as usize {
            self.places.resize(state as usize + 1, 0);
        }
        let place = &mut self.places[state as usize];
        match self.bundles.get_mut(*place as usize) {
            Some(bundle) if bundle.state == state => {
                bundle.count += count;
                bundle.largest = bundle.largest.max(largest);
            }
            _ => {
                *place = self.bundles.len() as u32;
                self.bundles.push(Bundle { state, count, largest });
            }
        }
    }

    fn take(&mut self) -> Rc<Vec<Bundle>> {
        let bundles = Rc::new(self.bundles.clone());
        self.bundles.clear();
        bundles
    }
}

struct Walk<'a> {
    trick: &'a Trick,
    carries: Vec<i32>,
    pending: Vec<Branch>,
    merger: Merger,
    by_carry: Vec<(i32, u32)>,
    done: u64,
}

pub(super) async fn walk(
    trick: &Trick,
    layers: &[Layer],
    budget: &mut Budget,
    meter: &Meter,
) -> Result<Vec<Tally>, Limit> {
    const WHOLE: u64 = 1 << 56;
    let everything = Rc::new(vec![Bundle { state: 0, count: 1, largest: 0 }]);
    let pending = vec![Branch { layer: 0, carry: None, bundles: everything, share: WHOLE }];
    let carries = vec![0; trick.rows().len()];
    let mut walk =
        Walk { trick, carries, pending, merger: Merger::default(), by_carry: Vec::new(), done: 0 };
    let mut tallies = Vec::new();
    while let Some(branch) = walk.pending.pop() {
        if let Some((row, carry)) = branch.carry {
            walk.carries[row] = carry;
        }
        let work = match layers.get(branch.layer) {
            Some(Layer::Digit { index, next }) => walk.take_in(&branch, *index, next),
            Some(Layer::Guess { row, low, high }) => walk.guess(&branch, *row, *low, *high),
            Some(Layer::Row { row, guessed, exits }) => walk.settle(&branch, *row, *guessed, exits),
            None if tallies.len() == limits::CELLS => return Err(Limit::Cells),
            None => {
                // No row is open, so there is one state.
                let Bundle { count, largest, .. } = branch.bundles[0];
                let largest = Number::from_fn(trick.length(), trick.base(), |index| {
                    (largest >> shift(index)) as u8 & 15
                });
                tallies.push(Tally { carries: walk.carries.clone(), count, largest });
                walk.done += branch.share;
                meter.report(walk.done, WHOLE);
                walk.carries.len()
            }
        };
        budget.spend(16 + work, meter).await?;
    }
    Ok(tallies)
}

/// Each method pushes a branch's children, and returns the work that took.
impl Walk<'_> {
    fn take_in(&mut self, branch: &Branch, index: usize, next: &[u32]) -> usize {
        let (base, unit) = (usize::from(self.trick.base().get()), 1 << shift(index));
        for bundle in branch.bundles.iter() {
            let mut largest = bundle.largest;
            for &state in &next[bundle.state as usize * base..][..base] {
                self.merger.add(state, bundle.count, largest);
                largest += unit;
            }
        }
        self.pending.push(Branch {
            layer: branch.layer + 1,
            carry: None,
            bundles: self.merger.take(),
            share: branch.share,
        });
        branch.bundles.len() * base
    }

    /// Takes one guess, and comes back to this layer for the next.
    fn guess(&mut self, branch: &Branch, row: usize, low: i32, high: i32) -> usize {
        let guess =
            branch.carry.filter(|&(chosen, _)| chosen == row).map_or(low, |(_, carry)| carry);
        let share = branch.share / (high - guess + 1) as u64;
        let child = |layer, carry, share| Branch {
            layer,
            carry: Some((row, carry)),
            bundles: branch.bundles.clone(),
            share,
        };
        if guess < high {
            self.pending.push(child(branch.layer, guess + 1, branch.share - share));
        }
        self.pending.push(child(branch.layer + 1, guess, share));
        0
    }

    fn settle(
        &mut self,
        branch: &Branch,
        row: usize,
        guessed: bool,
        exits: &[(i32, u32)],
    ) -> usize {
        let incoming =
            carried_from(row, self.trick.length().get()).map_or(0, |from| self.carries[from]);
        let (base, expected) = (i32::from(self.trick.base().get()), self.carries[row]);
        self.by_carry.clear();
        for (place, bundle) in branch.bundles.iter().enumerate() {
            let carry = (exits[bundle.state as usize].0 + incoming).div_euclid(base);
            if !guessed || carry == expected {
                self.by_carry.push((carry, place as u32));
            }
        }
        self.by_carry.sort_unstable_by_key(|&(carry, _)| carry);
        let first_child = self.pending.len();
        for alike in self.by_carry.chunk_by(|a, b| a.0 == b.0) {
            for &(_, place) in alike {
                let bundle = &branch.bundles[place as usize];
                self.merger.add(exits[bundle.state as usize].1, bundle.count, bundle.largest);
            }
            let carry = Some((row, alike[0].0));
            self.pending.push(Branch {
                layer: branch.layer + 1,
                carry,
                bundles: self.merger.take(),
                share: 0,
            });
        }
        match &mut self.pending[first_child..] {
            [] => self.done += branch.share,
            children => {
                let share = branch.share / children.len() as u64;
                children.iter_mut().for_each(|child| child.share = share);
            }
        }
        branch.bundles.len() + 2 * self.by_carry.len()
    }
}
