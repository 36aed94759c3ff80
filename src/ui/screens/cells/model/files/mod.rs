//! A trick's table as a file, with every row.
//!
//! Files are in English with ASCII digits, whatever the page speaks.

mod csv;
mod latex;
#[cfg(test)]
mod tests;

use crate::ui::model::cells::Cells;
use crate::ui::model::csv::Separator;
use crate::ui::model::work::Work;
use crate::ui::screens::share::model::file_stem;
use number_tricks::carry::{Base, Trick};
use number_tricks::cells::Answers;
use number_tricks::export;
use number_tricks::job::Job;
use number_tricks::limits::Limit;
use std::sync::Arc;

/// The cells, or the answers where the cells are too many.
#[derive(Clone)]
pub enum FileTable {
    Cells(Arc<Cells>),
    Answers(Trick, Arc<Answers>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Csv(Separator),
    Json,
    Latex,
}

impl FileTable {
    fn trick(&self) -> &Trick {
        match self {
            Self::Cells(cells) => cells.partition.trick(),
            Self::Answers(trick, _) => trick,
        }
    }

    fn rows(&self) -> usize {
        match self {
            Self::Cells(cells) => cells.partition.cells().len(),
            Self::Answers(_, answers) => answers.list().len(),
        }
    }

    /// An unfinished relation is null, but has no answers.
    fn answer(&self, index: usize) -> Option<i128> {
        match self {
            _ if self.trick().relation().is_unfinished() => None,
            Self::Cells(cells) => cells.partition.cells()[index].answer(),
            Self::Answers(_, answers) => Some(answers.list()[index].answer),
        }
    }

    /// The work gives the title and the last step, which stands beside the answers and never in them.
    pub fn write(&self, format: Format, work: &Work) -> Job<Result<String, Limit>> {
        let plus = work.plus;
        match format {
            Format::Json => self.json(plus),
            Format::Csv(separator) => {
                let row = move |table: &Self, index| csv::row(table, index, plus, separator);
                self.row_by_row(csv::head(self, plus, separator), row, String::new())
            }
            Format::Latex => {
                let row = move |table: &Self, index| latex::row(table, index, plus);
                self.row_by_row(latex::head(self, &work.title, plus), row, latex::foot(self))
            }
        }
    }

    /// The library's export, with what only the page knows after its first field.
    fn json(&self, plus: i128) -> Job<Result<String, Limit>> {
        let writing = match self {
            Self::Cells(_) => export::json(self.trick()),
            Self::Answers(..) => export::answers_json(self.trick()),
        };
        let plus = (plus != 0).then(|| format!("\"plus\":\"{plus}\","));
        let unfinished = self.trick().relation().is_unfinished().then_some("\"unfinished\":true,");
        let fields = format!(",{}{}", plus.unwrap_or_default(), unfinished.unwrap_or_default());
        Job::new(|meter| async move { Ok(meter.run(writing).await?.replacen(',', &fields, 1)) })
    }

    fn row_by_row(
        &self,
        head: String,
        row: impl Fn(&Self, usize) -> String + 'static,
        foot: String,
    ) -> Job<Result<String, Limit>> {
        let table = self.clone();
        let effort = if matches!(self, Self::Cells(_)) { 20_000 } else { 500 };
        Job::new(|meter| async move {
            let mut text = head;
            for index in 0..table.rows() {
                text += &row(&table, index);
                meter.report(index as u64, table.rows() as u64);
                meter.spend(effort).await;
            }
            Ok(text + &foot)
        })
    }

    /// About how many bytes a file would have, judged by a few of its rows.
    pub fn size(&self, format: Format) -> usize {
        const SAMPLES: usize = 5;
        let row = |index: usize| match (format, self) {
            (Format::Latex, _) => latex::row(self, index, 0).len(),
            (Format::Csv(separator), _) => csv::row(self, index, 0, separator).len(),
            // A JSON row is about as long as a CSV row plus the names of its fields.
            (Format::Json, Self::Cells(_)) => csv::row(self, index, 0, Separator::Comma).len() + 60,
            (Format::Json, _) => csv::row(self, index, 0, Separator::Comma).len() + 40,
        };
        let sampled = (0..SAMPLES).map(|k| self.rows() * (2 * k + 1) / (2 * SAMPLES));
        let bytes: usize = sampled.filter(|&index| index < self.rows()).map(row).sum();
        (bytes / SAMPLES).saturating_mul(self.rows())
    }

    /// `reversal-3-digits-cells.tex`.
    pub fn file_name(&self, format: Format, work: &Work) -> String {
        let rows = if matches!(self, Self::Cells(_)) { "cells" } else { "answers" };
        let ending = match format {
            Format::Csv(Separator::Comma) => ".csv",
            Format::Csv(Separator::Semicolon) => "-semicolons.csv",
            Format::Json => ".json",
            Format::Latex => ".tex",
        };
        format!("{}-{rows}{ending}", file_stem(work))
    }
}

/// `(−1, 9, 10)` for each part.
fn vectors<T: Copy + Into<i128>>(parts: &[impl AsRef<[T]>]) -> Vec<String> {
    let entry = |&entry: &T| Base::TEN.write(entry.into(), 0);
    let vector = |part: &[T]| format!("({})", Vec::from_iter(part.iter().map(entry)).join(", "));
    parts.iter().map(|part| vector(part.as_ref())).collect()
}
