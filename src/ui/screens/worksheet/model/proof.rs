//! The case that a sheet proves in letters.

use crate::ui::model::cells::Cells;
use crate::ui::model::show::Show;
use crate::ui::model::work::Work;
use crate::ui::screens::proof::model::{Account, Row, RowEntry, SchoolProof};
use number_tricks::carry::Number;

const MOST_ROWS: usize = 18;
/// The most characters across a row.
const WIDEST: usize = 96;
const MOST_COLUMNS: usize = 6;
/// The most equations in a proof in lines.
const MOST_FORMULAS: usize = 44;

/// The school proof, if a page has room for it.
pub(super) fn in_lines(show: &Show, number: Number) -> Option<SchoolProof> {
    let is_narrow = number.length().get() <= MOST_COLUMNS;
    let proof = is_narrow.then(|| SchoolProof::new(Account::new(&show.work, number)))?;
    let formulas: usize = proof.lines.iter().map(|line| line.formulas.len()).sum();
    (formulas <= MOST_FORMULAS).then_some(proof)
}

/// The numbers that borrow and carry like one example.
#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    pub condition: String,
    pub account: Account,
    pub rows: Vec<Row>,
    /// A number that obeys the rule, and that this proof does not cover.
    pub outsider: Option<Number>,
}

impl Case {
    /// The case of the first number that needs no turning round of a subtraction, or else of any.
    pub(super) fn among(numbers: &[Number], work: &Work, cells: &Cells) -> Option<Self> {
        let (partition, trick) = (&cells.partition, cells.partition.trick());
        if trick.length().get() > MOST_COLUMNS {
            return None;
        }
        let example = numbers.iter().min_by_key(|each| trick.swapped(each).contains(&true))?;
        let (cell, account) = (partition.locate(example)?, Account::new(work, *example));
        let rows = account.rows(MOST_ROWS);
        let width = |entry: &RowEntry| entry.collected().letters().chars().count();
        let is_narrow = |row: &Row| row.entries.iter().map(width).sum::<usize>() <= WIDEST;
        let fits = rows.len() <= MOST_ROWS && rows.iter().all(is_narrow);
        let outsider = numbers.iter().copied().find(|each| partition.locate(each) != Some(cell));
        fits.then(|| Self { condition: cells.condition(cell), account, rows, outsider })
    }
}
