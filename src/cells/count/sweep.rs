//! Counts by visiting every number in order.
//!
//! The carry out of a column is ⌊S / M⌋, where S is the value of that column and all to its right,
//! and M is a power of the base. S is linear in the digits, so stepping to the next number adds a
//! known quotient and remainder: there is no division, and no column waits for another.

use super::Tally;
use super::interner::Interner;
use crate::carry::{Number, Trick};
use crate::job::Meter;
use crate::limits::{self, DIGITS, Limit};

/// Rows are updated in blocks of this many, which the compiler turns into vector instructions.
const LANES: usize = 4;
type Block = [i32; LANES];

/// What one block of rows gains when a digit goes up by one and those to its right return to 0.
#[derive(Clone, Default)]
struct Stride {
    quotient: Block,
    /// Less the modulus, so that the sign of the new remainder says whether it wrapped.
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

struct Sweep {
    strides: Vec<Vec<Stride>>,
    top: u8,
    digits: Vec<u8>,
    remainders: Vec<Block>,
    carries: Vec<Block>,
    cells: Interner,
    cell: usize,
    /// For each cell, its count and its last number.
    seen: Vec<(u32, u32)>,
}

impl Sweep {
    /// Moves on to the number `value`, which must follow the current one.
    #[inline(always)]
    fn visit(&mut self, value: u32) {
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
        if changed != 0 {
            self.cell = self.cells.id(self.carries.as_flattened()) as usize;
            if self.cell == self.seen.len() {
                self.seen.push((0, 0));
            }
        }
        let seen = &mut self.seen[self.cell];
        *seen = (seen.0 + 1, value);
    }

    fn visit_all(&mut self, values: std::ops::Range<u32>) {
        for value in values {
            self.visit(value);
        }
    }
}

pub(super) async fn sweep(trick: &Trick, meter: &Meter) -> Result<Vec<Tally>, Limit> {
    const BATCH: u32 = 2048;
    let (length, base, rows) = (trick.length(), trick.base(), trick.rows().len());
    let (numbers, blocks) = (base.numbers(length) as u32, rows.div_ceil(LANES));
    let mut sweep = Sweep {
        strides: strides(trick, blocks),
        top: base.get() - 1,
        digits: vec![0; length.get()],
        remainders: vec![Block::default(); blocks],
        carries: vec![Block::default(); blocks],
        cells: Interner::new(blocks * LANES),
        cell: 0,
        seen: vec![(1, 0)],
    };
    sweep.cells.id(sweep.carries.as_flattened());
    for start in (1..numbers).step_by(BATCH as usize) {
        sweep.visit_all(start..numbers.min(start + BATCH));
        if sweep.seen.len() > limits::CELLS {
            return Err(Limit::Cells);
        }
        meter.report(start.into(), numbers.into());
        meter.spend(BATCH as usize * 2 * blocks).await;
    }
    let mut tallies = Vec::with_capacity(sweep.seen.len());
    for (id, &(count, last)) in sweep.seen.iter().enumerate() {
        let largest = Number::wrapping(last.into(), length, base);
        tallies.push(Tally {
            carries: sweep.cells.get(id)[..rows].to_vec(),
            count: count.into(),
            largest,
        });
        meter.spend(100 + rows).await;
    }
    Ok(tallies)
}
