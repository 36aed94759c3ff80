//! Which rows the table has, in what order, and what stands in each.

use crate::ui::model::cells::{ALL_ROWS, Cells};
use crate::ui::model::colouring::{Colouring, Fate};
use crate::ui::model::destination::Labels;
use crate::ui::model::palette::Colour;
use number_tricks::carry::Number;
use number_tricks::cells::Answers;
use std::ops::Range;
use std::sync::Arc;

/// The most conditions that are listed for one answer.
const CONDITIONS: usize = 3;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum SortKey {
    #[default]
    Cell,
    Answer,
    Count,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Listing {
    pub sorted_by: SortKey,
    pub descending: bool,
    pub only_working: bool,
    pub by_answer: bool,
}

impl Listing {
    /// Sorting by the same column again reverses the order.
    pub fn sorting(self, key: SortKey) -> Self {
        Self { sorted_by: key, descending: self.sorted_by == key && !self.descending, ..self }
    }
}

enum Source {
    Cells(Arc<Cells>),
    /// Where the cells are too many.
    Answers(Arc<Answers>),
}

/// What a row stands for, as indices in the source.
struct Members {
    indices: Range<usize>,
    /// Takes only the cells with this fate.
    only: Option<Fate>,
    /// `None` where they have no one answer.
    answer: Option<i128>,
    count: u128,
}

pub struct Table {
    colouring: Colouring,
    source: Source,
    rows: Vec<Members>,
    pub by_answer: bool,
}

/// What one row shows.
#[derive(Clone, Copy)]
pub struct TableRow {
    pub colour: Colour,
    /// `None` where its numbers fail in different ways.
    pub fate: Option<Fate>,
    /// The relation's own, without a last step.
    pub answer: Option<i128>,
    /// The cell, if the row is listed as one.
    pub cell: Option<usize>,
    /// How many cells it has, if they are known.
    pub cells: Option<usize>,
    pub count: u128,
    pub example: Number,
}

impl Table {
    /// In words, the cells that go below 0 are folded into one row, as are those that get too long.
    pub fn of_cells(colouring: Colouring, listing: Listing) -> Option<Self> {
        let cells = colouring.cells.clone()?;
        let (all, fate) = (cells.partition.cells(), |index| colouring.fate_of_cell(&cells, index));
        let by_answer = listing.by_answer && colouring.has_answers;
        let folded: &[Fate] = match colouring.labels {
            Labels::Words if by_answer => &[Fate::Zero, Fate::BelowZero, Fate::TooLong],
            Labels::Words => &[Fate::BelowZero, Fate::TooLong],
            Labels::Symbols => &[],
        };
        let members = |indices: Range<usize>, only: Option<Fate>| {
            let held = indices.clone().filter(|&index| only.is_none_or(|it| it == fate(index)));
            let answer = match only {
                None => all[indices.start].answer().filter(|_| colouring.has_answers),
                Some(fate) => (fate == Fate::Zero).then_some(0),
            };
            Members { count: held.map(|index| all[index].count()).sum(), indices, only, answer }
        };
        let runs: Vec<_> = match by_answer {
            true => cells.partition.groups().iter().map(|group| group.cells.clone()).collect(),
            false => (0..all.len()).map(|index| index..index + 1).collect(),
        };
        let listed = runs.into_iter().filter(|run| !folded.contains(&fate(run.start)));
        let mut rows = Vec::from_iter(listed.map(|run| members(run, None)));
        let folds = folded.iter().map(|&fate| members(0..all.len(), Some(fate)));
        rows.extend(folds.filter(|row| row.count > 0));
        if listing.only_working && colouring.has_answers {
            rows.retain(|row| row.only.is_none() && fate(row.indices.start) == Fate::Works);
        }
        Some(Self { colouring, source: Source::Cells(cells), rows, by_answer }.sorted(listing))
    }

    /// In words, all that does not work is one row.
    pub fn of_answers(colouring: Colouring, answers: Arc<Answers>, listing: Listing) -> Self {
        let (all, working) = (answers.list(), answers.friendly().len());
        let members = |indices: Range<usize>, answer| {
            let count = all[indices.clone()].iter().map(|each| each.count).sum();
            Members { indices, only: None, answer, count }
        };
        let is_whole = colouring.labels == Labels::Symbols && !listing.only_working;
        let listed = if is_whole { all.len() } else { working };
        let mut rows =
            Vec::from_iter((0..listed).map(|at| members(at..at + 1, Some(all[at].answer))));
        if listed < all.len() && !listing.only_working {
            rows.push(members(listed..all.len(), None));
        }
        Self { colouring, source: Source::Answers(answers), rows, by_answer: true }.sorted(listing)
    }

    fn sorted(mut self, listing: Listing) -> Self {
        self.rows.sort_by_key(|row| match listing.sorted_by {
            SortKey::Cell => None,
            SortKey::Answer => row.answer,
            SortKey::Count => Some(row.count as i128),
        });
        if listing.descending {
            self.rows.reverse();
        }
        self
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn cells(&self) -> Option<&Cells> {
        self.colouring.cells.as_deref()
    }

    pub fn row_of(&self, number: &Number) -> Option<usize> {
        let index = match &self.source {
            Source::Cells(cells) => cells.partition.locate(number)?,
            Source::Answers(answers) => {
                let steps = self.colouring.trick.steps(number);
                let wanted = (steps.answer, steps.obstacle.is_none());
                answers.list().iter().position(|it| (it.answer, it.friendly) == wanted)?
            }
        };
        (0..self.len()).find(|&row| self.has(row, index))
    }

    /// Whether a number is in a row. Unlike [`Self::row_of`], it searches nothing.
    pub fn holds(&self, row: usize, number: &Number) -> bool {
        match (&self.source, self.rows.get(row)) {
            (Source::Cells(cells), _) => {
                cells.partition.locate(number).is_some_and(|cell| self.has(row, cell))
            }
            (Source::Answers(answers), Some(members)) => {
                let steps = self.colouring.trick.steps(number);
                answers.list()[members.indices.start].friendly == steps.obstacle.is_none()
                    && members.answer.is_none_or(|answer| answer == steps.answer)
            }
            (_, None) => false,
        }
    }

    /// Whether a row has the cell, or the answer, at an index of the source.
    pub fn has(&self, row: usize, index: usize) -> bool {
        let fate = || self.cells().map(|cells| self.colouring.fate_of_cell(cells, index));
        self.rows.get(row).is_some_and(|members| {
            members.indices.contains(&index) && (members.only.is_none() || members.only == fate())
        })
    }

    fn indices(&self, row: usize) -> impl Iterator<Item = usize> {
        self.rows[row].indices.clone().filter(move |&index| self.has(row, index))
    }

    pub fn row(&self, row: usize) -> TableRow {
        let Members { only, answer, count, ref indices } = self.rows[row];
        let first = self.indices(row).next().unwrap_or(indices.start);
        let example = match &self.source {
            Source::Cells(cells) => cells.partition.cells()[first].example(),
            Source::Answers(answers) => answers.list()[first].example,
        };
        let (fate, has_cells) = (self.colouring.fate(&example), self.cells().is_some());
        let is_one_cell = has_cells && only.is_none() && !self.by_answer;
        let is_folded = answer.is_none() && !is_one_cell;
        TableRow {
            colour: if is_folded { Colour::GREY } else { self.colouring.colour(&example) },
            fate: only.or((is_one_cell || fate == Fate::Works).then_some(fate)),
            answer,
            cell: is_one_cell.then_some(first),
            cells: has_cells.then(|| self.indices(row).count()),
            count,
            example,
        }
    }

    /// A number of the row obeys one of these. The last is `…` if there are more. The cells of an
    /// answer that works are merged into regions.
    pub fn conditions(&self, row: usize) -> Vec<String> {
        let (Some(cells), mut indices) = (self.cells(), self.indices(row)) else { return vec![] };
        match (indices.next(), indices.next()) {
            (Some(only), None) => vec![cells.condition(only)],
            (Some(first), _) if cells.partition.cells()[first].is_friendly() => {
                let mut regions = cells.partition.regions(cells.partition.group_of(first));
                let listed =
                    Vec::from_iter(regions.by_ref().take(CONDITIONS).map(|it| it.to_string()));
                listed.into_iter().chain(regions.next().map(|_| "…".into())).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Whether its conditions were worked out with its cells.
    pub fn has_conditions_ready(&self) -> bool {
        !self.by_answer && self.cells().is_some_and(|it| it.partition.cells().len() <= ALL_ROWS)
    }
}

#[cfg(test)]
mod tests;
