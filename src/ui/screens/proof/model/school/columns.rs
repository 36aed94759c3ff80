//! The lines for a trick with many results: its columns in letters.

use super::{Line, Step};
use crate::ui::screens::proof::model::formula::{Formula, Sum, WRITTEN};
use crate::ui::screens::proof::model::{Account, Places, RowEntry};

pub fn lines(account: &Account) -> [Line; 4] {
    [columns(account), digits(account), add(account), total(account)]
}

/// `100(a − c) + 10(b − a) + (c − b)`.
fn by_place(account: &Account, entries: &[RowEntry]) -> String {
    let add = |sum, (at, entry): (usize, &RowEntry)| entry.added_to(sum, account.unit(at));
    entries.iter().enumerate().fold(Sum::default(), add).text()
}

fn columns(account: &Account) -> Line {
    let with = |part, entries: &[RowEntry]| {
        Formula::equation([Places::of_part(account, part).written(), by_place(account, entries)])
    };
    let mut wrong = account.columns(0).entries;
    let spoilt = wrong.iter().rposition(|entry| !entry.collected().pieces.is_empty());
    let slip = spoilt.filter(|_| account.operands(0).len() <= WRITTEN).map(|at| {
        wrong[at] = wrong[at].times(-1);
        with(0, &wrong)
    });
    let formulas = (0..account.parts()).map(|part| with(part, &account.columns(part).entries));
    Line { step: Step::Columns, formulas: formulas.collect(), slip }
}

fn digits(account: &Account) -> Line {
    let with = |part: usize, entries: &[RowEntry]| {
        let (steps, sum) = (&account.steps.parts[part], Places::of_part(account, part).written());
        let left = match steps.result.value() - steps.total {
            wrap if wrap != 0 && !sum.is_empty() => {
                Sum::default().signed(1, &sum).number(wrap).text()
            }
            _ => sum,
        };
        Formula::equation([left, by_place(account, entries)])
    };
    let mut wrong = account.result(0).entries;
    let spoilt = wrong.iter().position(|entry| entry.coin != 0);
    let slip = spoilt.filter(|_| account.operands(0).len() <= WRITTEN).map(|at| {
        wrong[at].coin = 0;
        with(0, &wrong)
    });
    let formulas = (0..account.parts()).map(|part| with(part, &account.result(part).entries));
    Line { step: Step::Digits, formulas: formulas.collect(), slip }
}

fn add(account: &Account) -> Line {
    let (boxes, totals) = (account.boxes(), account.total().entries);
    let is_written = boxes.len() <= WRITTEN;
    let rows = Vec::from_iter(boxes.into_iter().filter(|_| is_written).map(|it| account.boxed(it)));
    let with = |column: usize, total: &RowEntry| {
        let mut sum = Sum::default();
        for row in &rows {
            sum = row.entries[column].added_to(sum, row.role.term().coefficient.into());
        }
        Formula::equation([if is_written { sum.text() } else { String::new() }, total.letters()])
    };
    let wrong = RowEntry { coin: totals[0].coin + 1, ..totals[0].clone() };
    let formulas = totals.iter().enumerate().map(|(column, total)| with(column, total)).collect();
    Line { step: Step::Add, formulas, slip: is_written.then(|| with(0, &wrong)) }
}

fn total(account: &Account) -> Line {
    let (sum, answer) = (by_place(account, &account.total().entries), account.steps.answer);
    if !account.trick.digits_cancel() {
        return Line { step: Step::Total, formulas: vec![Formula::equation([sum])], slip: None };
    }
    let slip = Some(account.ending_in(sum.clone(), answer - account.unit(0)));
    Line { step: Step::Total, formulas: vec![account.ending_in(sum, answer)], slip }
}
