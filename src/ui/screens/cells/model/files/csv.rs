//! The table for a spreadsheet.

use super::{FileTable, vectors};
use crate::ui::model::cells;
use crate::ui::model::csv::{Separator, csv_line, csv_number};
use number_tricks::carry::{Below, Obstacle};
use number_tricks::cells::Partition;

/// It tells a spreadsheet that the file is UTF-8.
const BYTE_ORDER_MARK: char = '\u{feff}';

/// Conditions and vectors hold no quote, and never start as a formula does: their minus is `−`.
fn quoted(text: impl std::fmt::Display) -> String {
    format!("\"{text}\"")
}

fn yes_or_no(value: bool) -> &'static str {
    if value { "yes" } else { "no" }
}

pub(super) fn head(table: &FileTable, plus: i128, separator: Separator) -> String {
    let mut names = match table {
        FileTable::Cells(_) => {
            vec!["Cell", "Condition", "Answer (decimal)", "Carry vector", "Algorithmic carries"]
        }
        FileTable::Answers(..) => vec!["Answer (decimal)"],
    };
    names.extend(["Numbers", "Can be performed"]);
    if matches!(table, FileTable::Cells(_)) && table.trick().below() == Below::Swap {
        names.push("Subtraction turned round");
    }
    if plus != 0 {
        names.extend(["Last step adds (decimal)", "Final answer (decimal)"]);
    }
    let names = Vec::from_iter(names.into_iter().map(String::from));
    format!("{BYTE_ORDER_MARK}{}", csv_line(&names, separator))
}

pub(super) fn row(table: &FileTable, index: usize, plus: i128, separator: Separator) -> String {
    let mut fields = match table {
        FileTable::Cells(cells) => cell(&cells.partition, index, table.answer(index)),
        FileTable::Answers(_, answers) => {
            let each = answers.list()[index];
            let count = csv_number(each.count as i128);
            vec![csv_number(each.answer), count, yes_or_no(each.friendly).into()]
        }
    };
    if plus != 0 {
        let last = table.answer(index).map(|answer| csv_number(answer.saturating_add(plus)));
        fields.extend([csv_number(plus), last.unwrap_or_default()]);
    }
    csv_line(&fields, separator)
}

fn cell(partition: &Partition, index: usize, answer: Option<i128>) -> Vec<String> {
    let (cell, trick) = (&partition.cells()[index], partition.trick());
    let performed = match cell.obstacle() {
        _ if trick.relation().is_unfinished() => "no: unfinished",
        None => "yes",
        Some(Obstacle::NotATrick) => "no: no trick",
        Some(Obstacle::BelowZero) => "no: below 0",
        Some(Obstacle::Overflow) => "no: too long",
        Some(Obstacle::ZeroAnswer) => "no: gives 0",
    };
    let mut fields = vec![
        cells::name(index, trick.base()),
        quoted(partition.condition(index)),
        answer.map(csv_number).unwrap_or_default(),
        quoted(vectors(&cell.carry_vectors()).join(" ")),
        quoted(vectors(&cell.carries()).join(" ")),
        csv_number(cell.count() as i128),
        performed.into(),
    ];
    if trick.below() == Below::Swap {
        fields.push(Vec::from_iter(cell.swapped().into_iter().map(yes_or_no)).join(" "));
    }
    fields
}
