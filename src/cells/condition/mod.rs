//! Exact conditions for cells, as short as they can reasonably be made.
//!
//! The theorem bounds each entry of g·v. Those bounds are exact but long, so they are shortened:
//! on up to four digits against every number (`grid`, `shorten`), and beyond that by reasoning
//! about differences of two digits (`differences`) and about short sums of other tests (`sums`).

mod band;
mod chains;
mod comparison;
mod differences;
mod grid;
mod merge;
mod owners;
mod shorten;
mod sums;

pub use chains::Condition;
pub use comparison::{Comparison, Order};
pub(super) use owners::Owners;

use super::Partition;
use crate::algebra::Length;
use crate::carry::{Base, Below, Carrying, Form, Trick, carry_vector};
use band::Band;
use grid::Grid;
use num_integer::gcd;
use std::ops::RangeInclusive;
use std::sync::OnceLock;

/// The most digits on which every number is consulted.
const GRID_DIGITS: usize = 4;

/// What is needed to describe any cell of one trick.
pub(super) struct Describer {
    length: Length,
    base: Base,
    /// The different directions of the rows, then, on a grid, each digit and pair of digits.
    /// In each, the multiples have no common factor and the first is positive.
    forms: Vec<Form>,
    /// Each form's least and greatest value over all numbers.
    whole: Vec<Band>,
    /// Each row, unless it is 0.
    rows: Vec<Option<Multiple>>,
    /// Where parts can be swapped, the sum of each part's rows, unless it is 0.
    sums: Vec<Option<Multiple>>,
    /// Whether `differences` can leave a test that is redundant.
    needs_sums: bool,
    grid: OnceLock<Grid>,
}

/// A whole multiple of one of the describer's forms.
#[derive(Clone, Copy)]
struct Multiple {
    form: usize,
    factor: i32,
}

impl Multiple {
    /// Narrows its form's band to where `sign` times this multiple is in a range.
    fn confine(self, sign: i32, range: RangeInclusive<i32>, bands: &mut [Band]) {
        let (low, high) = range.into_inner();
        let (low, high) = if sign * self.factor > 0 { (low, high) } else { (-high, -low) };
        let band = &mut bands[self.form];
        band.low = band.low.max(-(-low).div_euclid(self.factor.abs()));
        band.high = band.high.min(high.div_euclid(self.factor.abs()));
    }
}

impl Describer {
    pub fn new(trick: &Trick) -> Self {
        let (n, base) = (trick.length().get(), trick.base());
        let mut forms = Vec::new();
        let mut index_of = |form: Form| {
            forms.iter().position(|known| *known == form).unwrap_or_else(|| {
                forms.push(form);
                forms.len() - 1
            })
        };
        let mut direction = |row: &Form| {
            let factor =
                row.terms().map(|(_, k)| k.abs()).reduce(gcd)? * row.terms().next()?.1.signum();
            Some(Multiple { form: index_of(row.map(|multiple| multiple / factor)), factor })
        };
        let rows = trick.rows().iter().map(&mut direction).collect();
        let swappable = trick.parts().filter(|_| trick.below() == Below::Swap);
        let sums = swappable.map(|part| direction(&Form::sum(trick.rows_of(part)))).collect();
        for first in if n <= GRID_DIGITS { 0..n } else { 0..0 } {
            let digit = Form::digit(first);
            direction(&digit);
            for second in first + 1..n {
                direction(&digit.plus(-1, second));
                direction(&digit.plus(1, second));
            }
        }
        let whole = forms
            .iter()
            .map(|form| form.range(base))
            .enumerate()
            .map(|(form, (low, high))| Band { form, low, high });
        Self {
            length: trick.length(),
            base,
            whole: whole.collect(),
            needs_sums: needs_sums(&forms),
            forms,
            rows,
            sums,
            grid: OnceLock::new(),
        }
    }

    /// The theorem's bounds on a cell, as one band for each form.
    fn bands(&self, cell: &Carrying) -> Vec<Band> {
        let mut bands = self.whole.clone();
        let top = i32::from(self.base.get()) - 1;
        let swaps = cell.swaps;
        for (part, carries) in cell.carries.chunks(self.length.get()).enumerate() {
            let e = carry_vector(carries, self.base);
            for (row, &e) in self.rows[part * e.len()..].iter().zip(&e) {
                if let Some(row) = row {
                    row.confine(swaps.sign(part), -e as i32..=top - e as i32, &mut bands);
                }
            }
            // A total of 0 is not swapped, so the digits of N(−g·v) add up to at least 1. That
            // needs saying only where they could add up to 0.
            if swaps.contains(part)
                && carries[0] == 0
                && let Some(sum) = self.sums[part]
                && let Ok(carried) = i32::try_from(e.iter().sum::<i64>())
                && carried % sum.factor == 0
            {
                sum.confine(-1, 1 - carried..=i32::MAX, &mut bands);
            }
        }
        bands
    }

    /// Splits bands into single comparisons, leaving out what holds for every number.
    fn tests(&self, bands: &[Band]) -> Vec<Band> {
        bands
            .iter()
            .flat_map(|band| band.split(&self.whole[band.form], &self.forms[band.form]))
            .flatten()
            .collect()
    }

    /// Drops tests that follow from the others, without consulting numbers.
    fn simplify(&self, tests: Vec<Band>) -> Vec<Band> {
        let tests = differences::simplify(self, tests);
        if self.needs_sums { sums::simplify(self, tests) } else { tests }
    }

    fn comparison(&self, test: &Band) -> Comparison {
        test.comparison(&self.whole[test.form], &self.forms[test.form])
    }

    fn condition(&self, tests: &[Band]) -> Condition {
        Condition::new(tests.iter().map(|test| self.comparison(test)).collect())
    }
}

/// Whether a form that is neither a digit nor a difference of two shares a digit with another.
fn needs_sums(forms: &[Form]) -> bool {
    let shared = |digit: usize| forms.iter().filter(|form| form.0[digit] != 0).nth(1).is_some();
    let mut others = forms.iter().filter(|form| differences::ends(form).is_none());
    others.any(|form| form.terms().any(|(digit, _)| shared(digit)))
}

/// The condition of one cell, found without the others and without a grid.
pub(super) fn exact_condition(trick: &Trick, cell: &Carrying) -> Condition {
    let describer = Describer::new(trick);
    describer.condition(&describer.simplify(describer.tests(&describer.bands(cell))))
}

impl Trick {
    /// The inequality that one column of a part sets, where its entry of the carry vector is `e`:
    /// 0 ≤ (g·v)ᵢ + e ≤ b − 1, in its simplest form. Parts and columns count from 0.
    ///
    /// It has no comparison if every number obeys it. It is `None` if it is out of the column's
    /// range, or there is no such column.
    ///
    /// ```
    /// use number_tricks::carry::{Base, Trick};
    ///
    /// let rotation = number_tricks::notation::read("N<ρ>(1 − ρ)", None)?.relation;
    /// let trick = Trick::new(rotation, Base::TEN);
    /// assert_eq!(trick.column_condition(0, 0, -1).unwrap().to_string(), "a > c");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn column_condition(&self, part: usize, column: usize, e: i64) -> Option<Condition> {
        let (n, top) = (self.length().get(), i32::from(self.base().get()) - 1);
        let (describer, e) = (Describer::new(self), i32::try_from(e).ok()?);
        let Some(row) = describer.rows.chunks(n).nth(part)?.get(column)? else {
            return (0..=top).contains(&e).then(|| describer.condition(&[]));
        };
        let (mut bands, low) = (describer.whole.clone(), e.checked_neg()?);
        row.confine(1, low..=low.checked_add(top)?, &mut bands);
        let band = bands[row.form];
        (band.low <= band.high).then(|| describer.condition(&describer.tests(&[band])))
    }
}

impl Partition {
    /// A condition that holds for exactly the numbers of one cell. On up to four digits, and
    /// wherever each row compares two digits, none of its comparisons is redundant. Elsewhere,
    /// those are dropped that a short argument shows to be.
    ///
    /// # Panics
    /// If there is no cell at that index.
    pub fn condition(&self, index: usize) -> Condition {
        let cell = &self.cells()[index];
        let tests = self.describer.tests(&self.describer.bands(&cell.carrying));
        if cell.count() == 1 && tests.len() > self.trick().length().get() {
            return Condition::only(&cell.example());
        }
        self.shortest(tests, || self.extent(index..index + 1))
    }

    /// Shortens exact tests. `extent` gives the tightest bands around the same numbers.
    fn shortest(&self, tests: Vec<Band>, extent: impl Fn() -> Vec<Band>) -> Condition {
        self.describer.condition(&match self.grid() {
            Some(grid) => shorten::shorten(&self.describer, grid, tests, &extent()),
            None => self.describer.simplify(tests),
        })
    }

    fn grid(&self) -> Option<&Grid> {
        (self.trick().length().get() <= GRID_DIGITS)
            .then(|| self.describer.grid.get_or_init(|| Grid::new(self)))
    }

    /// Bands around some cells: the tightest on a grid, and otherwise the theorem's.
    fn extent(&self, cells: std::ops::Range<usize>) -> Vec<Band> {
        match self.grid() {
            Some(grid) => grid.extent(cells),
            None => {
                let each =
                    self.cells()[cells].iter().map(|cell| self.describer.bands(&cell.carrying));
                each.reduce(|all, next| band::hull(&all, &next)).unwrap_or_default()
            }
        }
    }
}
