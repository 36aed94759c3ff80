//! The wall for a spreadsheet, with English headings as in every export.

use super::cards::Card;
use super::homework::{Mark, MarkedTrick};
use crate::ui::model::csv::{Separator, csv_file, csv_number, csv_text};
use crate::ui::model::show::{Prediction, Show};
use number_tricks::carry::Base;
use number_tricks::routine::Mishap;

pub fn numbers(cards: &[Card], show: &Show, separator: Separator) -> String {
    let base = show.work.base;
    let row = |card: &Card| {
        let worked = show.worked(card.number);
        let note = match worked.mishap() {
            Some(Mishap::BelowZero(_)) => "Goes below 0",
            Some(Mishap::TooLong(_)) => "Gets too long",
            _ => "",
        };
        let is_right = card.got.as_ref().and(worked.gives()).map(|it| card.answer() == Some(it));
        let number = card.number.to_string();
        vec![
            csv_text(&card.name),
            if base == Base::TEN { number } else { csv_text(&number) },
            said(card.got.as_deref(), base),
            worked.gives().map(|answer| figure(answer, base)).unwrap_or_default(),
            yes_or_no(is_right),
            note.into(),
        ]
    };
    let headings = ["Name", "Number", "Answer given", "Should be", "Right", "Note"];
    csv_file(&headings, cards.iter().map(row), separator)
}

pub fn tricks(all: &[MarkedTrick], separator: Separator) -> String {
    let row = |each: &MarkedTrick| {
        let base = each.work.as_ref().map_or(Base::TEN, |work| work.base);
        let truth = match each.truth {
            Some(Prediction::Answer(answer)) => figure(answer, base),
            Some(Prediction::Multiple(by)) => format!("A multiple of {}", base.write(by, 0)),
            None => String::new(),
        };
        let note = match (&each.work, each.mark) {
            (Err(_), _) => "Cannot be read".into(),
            (Ok(work), _) if work.is_away() => "Does not come home".into(),
            (_, Some(Mark::RightFor(number))) => format!("Right for {number}"),
            (_, Some(Mark::Unchecked)) => "Too large to check".into(),
            _ => String::new(),
        };
        let same = Vec::from_iter(each.same.iter().map(|&index| &all[index].own.name[..]));
        vec![
            csv_text(&each.own.name),
            csv_text(&each.in_letters()),
            said(each.own.claim.as_deref(), base),
            truth,
            yes_or_no(each.agrees()),
            csv_text(&Vec::from_iter(same.into_iter().filter(|it| !it.is_empty())).join(", ")),
            note,
        ]
    };
    let headings = ["Name", "Trick", "Answer claimed", "Gives", "Right", "Same trick as", "Note"];
    csv_file(&headings, all.iter().map(row), separator)
}

/// In another base a number stays text, since a spreadsheet would read `1E5` as 100000.
fn figure(value: i128, base: Base) -> String {
    if base == Base::TEN { csv_number(value) } else { csv_text(&base.write(value, 0)) }
}

fn said(text: Option<&str>, base: Base) -> String {
    let text = text.unwrap_or_default();
    base.read(text).map_or_else(|_| csv_text(text), |value| figure(value, base))
}

fn yes_or_no(value: Option<bool>) -> String {
    value.map_or("", |is| if is { "yes" } else { "no" }).into()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::screens::class::model::cards::tests::check_text;
    use crate::ui::screens::class::model::homework::tests::mark_text;

    #[test]
    fn numbers_are_marked_and_no_name_or_answer_is_a_formula() {
        let text = "Name\tNumber\tAnswer\n=SUM(A1)\t741\t2014\nA, \"B\"\t258\t-1089\n-x\t85\t@y\n1/2\t645\t";
        let cards = Vec::from_iter(check_text("plus=925", text).into_iter().map(|it| it.card));
        let file = numbers(&cards, &Show::of_link("plus=925").0, Separator::Comma);
        let lines = [
            "\u{feff}Name,Number,Answer given,Should be,Right,Note",
            "'=SUM(A1),741,2014,2014,yes,",
            "\"A, \"\"B\"\"\",258,-1089,,,Goes below 0",
            "'-x,085,'@y,,,Goes below 0",
            "'1/2,645,,2014,,",
        ];
        assert_eq!(file, lines.join("\r\n") + "\r\n");
    }

    #[test]
    fn tricks_have_their_marks_and_those_with_the_same_trick() {
        let all = mark_text("A: cba,cba = 1089\nB: cba,cba = 1189\nC: cab,cab");
        let lines = [
            "\u{feff}Name;Trick;Answer claimed;Gives;Right;Same trick as;Note",
            "A;cba,cba;1089;1089;yes;B;",
            "B;cba,cba;1189;1089;no;A;",
            "C;cab,cab;;;;;Does not come home",
        ];
        assert_eq!(tricks(&all, Separator::Semicolon), lines.join("\r\n") + "\r\n");
    }
}
