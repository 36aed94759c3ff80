//! A family's rows: which family it is, the work that a row opens, and the table as a file.

use crate::ui::model::csv::{Separator, csv_number, csv_table};
use crate::ui::model::family::FamilyChoice;
use crate::ui::model::work::{ADDING_FIRST, REVERSAL, ROTATION, Work};
use number_tricks::algebra::{Length, Relation};
use number_tricks::carry::Below;
use number_tricks::discover::{Figure, Row};
use number_tricks::job::Job;
use number_tricks::limits::{self, Limit};
use number_tricks::notation::{self, Error, ErrorKind, Style};

/// A row, or why the family has no member on that many digits.
#[derive(Clone, Debug, PartialEq)]
pub struct GrowthRow {
    pub length: Length,
    pub row: Result<Row, Error>,
}

pub fn lengths() -> impl Iterator<Item = Length> {
    (2..=limits::DIGITS).flat_map(Length::new)
}

/// The well-known family that a text spells in another way, such as with `rho` for `ρ`.
pub fn well_known(text: &str) -> Option<&'static str> {
    let members = |text: &str| {
        let read = |length| notation::read(text, Some(length)).ok().map(|found| found.relation);
        Vec::from_iter(lengths().take(4).map(read))
    };
    let ours = members(text);
    [REVERSAL, ROTATION, ADDING_FIRST].into_iter().find(|known| members(known) == ours)
}

/// Why a text is no family, if it cannot be read on any number of digits.
pub fn fault(text: String) -> Job<Option<Error>> {
    Job::new(|meter| async move {
        meter.run(notation::read_job(&text, Some(Length::THREE))).await.err()?;
        meter.run(notation::read_job(&text, None)).await.err()
    })
}

/// A member as work that can be opened, unless it is too long for a link.
pub fn member(choice: &FamilyChoice, relation: Relation) -> Result<Work, Limit> {
    notation::print(&relation, Style::Compact)?;
    let family = Some(choice.text.clone());
    Ok(Work { family, below: choice.below, ..Work::new(relation, choice.base) })
}

/// What files call a well-known family.
fn english_name(text: &str) -> Option<&'static str> {
    well_known(text).map(|known| match known {
        REVERSAL => "reversal",
        ROTATION => "rotation",
        _ => "adding-first",
    })
}

/// `growth-rotation-base-10.csv`.
pub fn file_name(choice: &FamilyChoice, separator: Separator) -> String {
    let family = english_name(&choice.text).unwrap_or("own-family");
    let ending = if separator == Separator::Comma { "" } else { "-semicolons" };
    format!("growth-{family}-base-{}{ending}.csv", choice.base.get())
}

/// A typed family after an apostrophe, so that no spreadsheet runs it as a formula.
fn as_text(family: &str) -> String {
    format!("'{family}")
}

/// In English and in decimal. A figure that is missing leaves its field empty, with a note.
pub fn csv(choice: &FamilyChoice, rows: &[GrowthRow], separator: Separator) -> String {
    let head = [
        "Digits",
        "Cells",
        "Answers that can be performed",
        "Numbers that suit",
        "All numbers",
        "Greatest common divisor (decimal)",
        "Note",
        "Family",
        "Base",
        "Smaller from larger",
    ];
    let setting = [
        english_name(&choice.text).map_or_else(|| as_text(&choice.text), String::from),
        choice.base.get().to_string(),
        if choice.below == Below::Swap { "yes" } else { "no" }.into(),
    ];
    let lines = rows.iter().map(|row| [&fields(row)[..], &setting].concat());
    csv_table(&head, lines, separator)
}

fn fields(GrowthRow { length, row }: &GrowthRow) -> [String; 7] {
    let is_too_large = matches!(row, Err(Error { kind: ErrorKind::Limit(_), .. }));
    let row = row.as_ref().ok();
    let field = |figure: fn(&Row) -> Option<u128>| {
        row.and_then(figure).map(|value| csv_number(value as i128)).unwrap_or_default()
    };
    let note = match row {
        None if is_too_large => "Passes a limit",
        None => "Cannot be read on this many digits",
        Some(row) if row.cells.is_err() || row.performable.is_err() => "Passes a limit",
        Some(row) if !row.trick.digits_cancel() => "Not a trick",
        Some(_) => "",
    };
    [
        length.get().to_string(),
        field(|row| Figure::Cells.of(row)),
        field(|row| Some(row.performable.ok()?.answers as u128)),
        field(|row| Some(row.performable.ok()?.numbers)),
        field(|row| Some(row.numbers())),
        field(|row| Figure::Divisor.of(row)),
        note.into(),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use number_tricks::carry::Base;

    #[test]
    fn a_family_is_known_by_its_members() {
        assert_eq!(well_known("N<rho> (1 - rho)"), Some(ROTATION));
        assert_eq!(well_known("(1+τ)(1-τ)"), None);
        assert_eq!(well_known("(("), None);
    }

    #[test]
    fn a_family_may_need_more_digits_and_its_members_remember_it() {
        let text = "(1+(1 5))(1-(1 5))";
        assert!(fault(text.into()).finish().is_none() && fault("(1+σ".into()).finish().is_some());
        let choice = FamilyChoice { text: text.into(), base: Base::TEN, below: Below::Swap };
        let work = member(&choice, notation::read(text, None).unwrap().relation).unwrap();
        assert_eq!(FamilyChoice::of(&work), choice);
    }

    fn lines(choice: &FamilyChoice) -> Vec<String> {
        let row = |length| GrowthRow { length, row: choice.family().row(length).finish() };
        let file = csv(choice, &Vec::from_iter(lengths().take(2).map(row)), Separator::Semicolon);
        file.lines().skip(1).map(String::from).collect()
    }

    #[test]
    fn the_file_has_a_line_for_every_row_and_names_its_family_as_text() {
        let text = "+(1+(1 3))(1-(1 3))".into();
        assert_eq!(
            lines(&FamilyChoice { text, base: Base::TEN, below: Below::Wrap }),
            [
                "2;;;;;;Cannot be read on this many digits;'+(1+(1 3))(1-(1 3));10;no",
                "3;3;1;450;1000;1089;;'+(1+(1 3))(1-(1 3));10;no"
            ]
        );
        let base = Base::new(3).unwrap();
        let turning = FamilyChoice { text: ROTATION.into(), base, below: Below::Wrap };
        assert!(lines(&turning).iter().all(|line| line.ends_with(";rotation;3;no")));
        assert_eq!(file_name(&turning, Separator::Comma), "growth-rotation-base-3.csv");
    }
}
