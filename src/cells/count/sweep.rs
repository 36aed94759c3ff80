//! Counts by visiting every number in order.
//!
//! The carry out of a column is ⌊S / M⌋, where S is the value of that column and all to its right,
//! and M is a power of the base. S is linear in the digits, so stepping to the next number adds a
//! known quotient and remainder: there is no division, and no column waits for another.

use super::interner::Interner;
use crate::carry::{Below, Number, Trick};
use crate::job::Meter;
use crate::limits::DIGITS;

/// Rows are updated in blocks of this many, which the compiler turns into vector instructions.
const LANES: usize = 4;
type Block = [i32; LANES];

/// What one block of rows gains when a digit goes up by one and those to its right return to 0.
#[derive(Clone, Default)]
struct Stride {
    quotient: Block,
    /// The remainder minus the modulus, so that the new remainder's sign says whether it wrapped.
    remainder: Block,
    modulus: Block,
}

/// The work limit keeps bⁿ, and so each modulus, below 2³⁰.
fn strides(trick: &Trick, blocks: usize) -> Vec<Vec<Stride>> {
    let (n, base) = (trick.length().get(), i64::from(trick.base().get()));
    let mut strides = vec![vec![Stride::default(); blocks]; n];
    let (mut slopes, mut modulus) = ([0; DIGITS], 1);
    for (row, form) in trick.rows().iter().enumerate().rev() {
        if (row + 1) % n == 0 {
            (slopes, modulus) = ([0; DIGITS], 1);
        }
        form.terms().for_each(|(index, multiple)| slopes[index] += i64::from(multiple) * modulus);
        modulus *= base;
        for index in 0..n {
            let change = slopes[index] - (base - 1) * slopes[index + 1..].iter().sum::<i64>();
            let (stride, lane) = (&mut strides[index][row / LANES], row % LANES);
            stride.quotient[lane] = change.div_euclid(modulus) as i32 + 1;
            stride.remainder[lane] = (change.rem_euclid(modulus) - modulus) as i32;
            stride.modulus[lane] = modulus as i32;
        }
    }
    strides
}

/// Some numbers that a sweep has put together.
#[derive(Clone, Copy, Default)]
pub(super) struct Class {
    count: u32,
    last: u32,
}

impl Class {
    pub fn count(self) -> u128 {
        self.count.into()
    }

    pub fn largest(self, trick: &Trick) -> Number {
        Number::wrapping(self.last.into(), trick.length(), trick.base())
    }
}

/// The carries of one number after another.
struct Odometer {
    strides: Vec<Vec<Stride>>,
    top: u8,
    digits: Vec<u8>,
    remainders: Vec<Block>,
    carries: Vec<Block>,
}

impl Odometer {
    fn new(trick: &Trick) -> Self {
        let blocks = trick.rows().len().div_ceil(LANES);
        Self {
            strides: strides(trick, blocks),
            top: trick.base().get() - 1,
            digits: vec![0; trick.length().get()],
            remainders: vec![Block::default(); blocks],
            carries: vec![Block::default(); blocks],
        }
    }

    /// Moves on to the next number, which must exist, and says whether a carry changed.
    #[inline(always)]
    fn advance(&mut self) -> bool {
        let mut index = self.digits.len() - 1;
        while self.digits[index] == self.top {
            self.digits[index] = 0;
            index -= 1;
        }
        self.digits[index] += 1;
        let mut changed = 0;
        for ((stride, remainders), carries) in
            self.strides[index].iter().zip(&mut self.remainders).zip(&mut self.carries)
        {
            for lane in 0..LANES {
                let remainder = remainders[lane] + stride.remainder[lane];
                let unwrapped = remainder >> 31;
                remainders[lane] = remainder + (stride.modulus[lane] & unwrapped);
                carries[lane] += stride.quotient[lane] + unwrapped;
                changed |= stride.quotient[lane] + unwrapped;
            }
        }
        changed != 0
    }

    /// Brings a name up to date with the smaller taken from the larger, and says whether it changed.
    fn rename(&self, name: &mut [i32]) -> bool {
        let (carries, remainders) = (self.carries.as_flattened(), self.remainders.as_flattened());
        let Some((swaps, rows)) = name.split_last_mut() else { return false };
        let (n, mut changed, mut negative) = (self.digits.len(), false, 0);
        for (part, rows) in rows.chunks_mut(n).enumerate() {
            let swapped = carries[part * n] < 0;
            negative |= i32::from(swapped) << part;
            for (entry, row) in rows.iter_mut().zip(part * n..) {
                // ⌊−S / M⌋ is −⌊S / M⌋, less 1 unless M divides S.
                let turned = -carries[row] - i32::from(remainders[row] != 0);
                let carry = if swapped { turned } else { carries[row] };
                changed |= std::mem::replace(entry, carry) != carry;
            }
        }
        changed | (std::mem::replace(swaps, negative) != negative)
    }
}

/// A cell's *name* is its carries. Where parts can be swapped, one more entry says which are.
fn name_length(trick: &Trick) -> usize {
    trick.rows().len() + usize::from(trick.below() == Below::Swap)
}

struct Sweep<F> {
    odometer: Odometer,
    below: Below,
    name: Vec<i32>,
    classify: F,
    class: usize,
    classes: Vec<Class>,
}

impl<F: FnMut(&[i32]) -> u32> Sweep<F> {
    /// The values must follow on from the odometer's.
    fn visit(&mut self, values: std::ops::Range<u32>) {
        for value in values {
            let changed = self.odometer.advance();
            let name = match self.below {
                Below::Wrap => {
                    changed.then(|| &self.odometer.carries.as_flattened()[..self.name.len()])
                }
                Below::Swap => self.odometer.rename(&mut self.name).then_some(&self.name[..]),
            };
            if let Some(name) = name {
                self.class = (self.classify)(name) as usize;
                if self.class == self.classes.len() {
                    self.classes.push(Class::default());
                }
            }
            let class = &mut self.classes[self.class];
            *class = Class { count: class.count + 1, last: value };
        }
    }
}

/// Sorts all numbers into classes, unless there are more than `most`. `classify` is given a cell's
/// name, and numbers the classes in the order it first sees them.
pub(super) async fn sweep(
    trick: &Trick,
    most: usize,
    mut classify: impl FnMut(&[i32]) -> u32,
    meter: &Meter,
) -> Option<Vec<Class>> {
    const BATCH: u32 = 2048;
    let (numbers, below) = (trick.base().numbers(trick.length()) as u32, trick.below());
    let name = vec![0; name_length(trick)];
    let work = match below {
        Below::Wrap => 2 * name.len().div_ceil(LANES),
        Below::Swap => 2 * name.len(),
    };
    let class = classify(&name) as usize;
    let classes = vec![Class { count: 1, last: 0 }];
    let mut sweep = Sweep { odometer: Odometer::new(trick), below, name, classify, class, classes };
    for start in (1..numbers).step_by(BATCH as usize) {
        sweep.visit(start..numbers.min(start + BATCH));
        if sweep.classes.len() > most {
            return None;
        }
        meter.report(start.into(), numbers.into());
        meter.spend(BATCH as usize * work).await;
    }
    Some(sweep.classes)
}

/// A class for each cell, unless there are more than `most`.
pub(super) async fn cells(trick: &Trick, most: usize, meter: &Meter) -> Option<Vec<Class>> {
    let mut names = Interner::new(name_length(trick));
    sweep(trick, most, |name| names.id(name), meter).await
}
