//! What an entry or a paste did, and what it left out.

use super::{FEW, LINE, LISTED, quoted};
use crate::ui::screens::class::model::editing::News;
use crate::ui::screens::class::model::reader::{Columns, Report, Role};
use crate::ui::screens::class::model::wall::{Doubt, Either, LeftOut, MOST, Reason, Wanted};
use crate::ui::words::{list, problems, sentences, series};
use number_tricks::carry::Number;

/// What the last change did.
pub fn news(news: &News) -> String {
    match news {
        News::Read(read) => report(read),
        News::Settled | News::Corrected => tr!("class-corrected"),
        News::Removed => tr!("class-removed"),
        News::Undone => tr!("class-undone"),
        News::Redone => tr!("class-redone"),
    }
}

fn report(report: &Report) -> String {
    let Report { added, answered, repeated, tricks, .. } = *report;
    let padded = |&number: &Number| {
        tr!("class-padded", short = number.base().write(number.value(), 0), number = number)
    };
    let counts = [
        (added > 0).then(|| tr!("class-added", count = added)),
        (answered > 0).then(|| tr!("class-answered", count = answered)),
        (tricks > 0).then(|| tr!("class-added-tricks", count = tricks)),
        (!report.has_changed()).then(|| tr!("class-added-nothing")),
        (repeated > 0).then(|| tr!("class-repeated", count = repeated)),
    ];
    let others = [
        (report.padded.len() > LISTED).then(|| tr!("class-padded-more")),
        report.columns.as_ref().filter(|_| tricks == 0).map(chosen_columns),
        (!report.left_out.is_empty()).then(|| tr!("class-some-left-out")),
    ];
    let zeros = report.padded.iter().take(LISTED).map(padded);
    sentences(counts.into_iter().flatten().chain(zeros).chain(others.into_iter().flatten()))
}

/// The question, and what it means to answer "two" and "one".
pub fn question(doubt: Doubt, Either { two: [first, second], .. }: &Either) -> [String; 3] {
    let (number, two) = (&first.number, tr!("class-two-pupils"));
    match doubt {
        Doubt::Pair => {
            [tr!("class-pair", number = number, other = &second.number), two, tr!("class-pair-one")]
        }
        Doubt::Twin => [tr!("class-twin", number = number), two, tr!("class-twin-one")],
    }
}

pub fn column_name(columns: &Columns, index: usize) -> String {
    match columns.headings.get(index).filter(|heading| !heading.is_empty()) {
        Some(heading) => tr!("class-column-headed", heading = quoted(heading, FEW)),
        None => tr!("class-column-numbered", position = index + 1),
    }
}

fn chosen_columns(columns: &Columns) -> String {
    let named = |role: Role| {
        let own = (0..columns.roles.len()).filter(|&index| columns.roles[index] == role);
        let names = Vec::from_iter(own.map(|index| column_name(columns, index)));
        (!names.is_empty()).then(|| series(names))
    };
    let Some(numbers) = named(Role::Number) else { return tr!("class-no-column") };
    let all = [
        Some(tr!("class-numbers-from", column = numbers)),
        named(Role::Name).map(|column| tr!("class-names-from", column = column)),
        named(Role::Answer).map(|column| tr!("class-answers-from", column = column)),
    ];
    tr!("class-from-table", columns = list(all.into_iter().flatten()))
}

/// What was left out, whole if it is a list of numbers. Where names are hidden, so are its words.
pub fn left_out(LeftOut { text, reason }: &LeftOut, hides_names: bool) -> String {
    let most =
        if matches!(reason, Reason::UnusedColumn | Reason::TooMany) { usize::MAX } else { LINE };
    let shown = quoted(text, most);
    if hides_names { shown.replace(char::is_alphabetic, "·") } else { shown }
}

pub fn reason(reason: &Reason, wanted: Wanted) -> String {
    let no_number = || tr!("class-no-number", digits = wanted.length.get());
    match reason {
        Reason::NoNumber => no_number(),
        Reason::NotANumber(text) => {
            wanted.number(text).err().map_or_else(no_number, problems::number)
        }
        Reason::PartlyUsed(unused) => {
            tr!("class-partly-used", numbers = series(unused.iter().map(|it| quoted(it, FEW))))
        }
        Reason::UnusedColumn => tr!("class-unused-column"),
        Reason::TitleOrTotal => tr!("class-title-or-total"),
        Reason::TooMany => tr!("class-too-many", most = MOST),
    }
}

/// Why a typed line changed nothing.
pub fn refusal(report: &Report, wanted: Wanted) -> String {
    match report.left_out.first() {
        None if report.repeated > 0 => tr!("class-already"),
        None => reason(&Reason::NoNumber, wanted),
        Some(LeftOut { reason: Reason::TooMany, .. }) => reason(&Reason::TooMany, wanted),
        Some(LeftOut { text, reason: why }) => {
            tr!("class-not-added", line = quoted(text, FEW), reason = reason(why, wanted))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::screens::class::model::reader::{self, tests::THREE};
    use crate::ui::screens::class::model::wall::Wall;

    #[test]
    fn the_wall_says_when_it_puts_a_zero_in_front_or_leaves_something_out() {
        let report = reader::add(&mut Wall::default(), "85\nPupil A: 5931", THREE, None);
        let said = "Added 1 pupil. 85 was taken as 085. Something was left out.";
        assert_eq!(news(&News::Read(report.clone())), said);
        assert_eq!(left_out(&report.left_out[0], true), "····· ·: 5931");
    }
}
