//! The sentences of a worksheet and of its key.

pub mod exercises;
pub mod formulas;
#[cfg(test)]
mod tests;
pub mod text;

use super::model::{Case, Handout, Refusal, TripSheet, trips};
use crate::ui::model::show::Show;
use crate::ui::screens::proof::model::{Row, SchoolProof, Step};
use crate::ui::screens::proof::words::{base_note, lines};
use crate::ui::words::{ask, figures, list, marks, moves, pattern, sentences, steps};
use number_tricks::algebra::{Shape, letter};
use number_tricks::carry::{Base, Linear};
use number_tricks::trip::Trip;

/// How many characters a pupil writes on one ruled line.
const HANDWRITTEN: usize = 55;

pub fn refusal(refusal: Refusal) -> String {
    match refusal {
        Refusal::NotATrick => tr!("worksheet-not-a-trick"),
        Refusal::Counting => tr!("worksheet-counting"),
        Refusal::NoNumber => tr!("worksheet-no-number"),
        Refusal::Steps { steps, most } => tr!("worksheet-many-steps", steps = steps, most = most),
        Refusal::TooWide => tr!("worksheet-too-wide"),
        Refusal::LongProof => tr!("worksheet-long-proof"),
    }
}

pub fn title(handout: &Handout) -> String {
    if handout.title.is_empty() { tr!("worksheet-untitled") } else { handout.title.clone() }
}

pub fn task(show: &Show) -> String {
    let task = tr!("worksheet-task", ask = ask::ask(&show.rule, show.trick()));
    sentences([task].into_iter().chain(steps::zero_rule(show)))
}

pub fn instruction(show: &Show, row: usize) -> String {
    let text = steps::say(show, row);
    tr!("worksheet-numbered", step = row + 1, text = text)
}

/// The task, and then each step with its number.
pub fn instructions(show: &Show) -> Vec<String> {
    let steps = (0..show.steps().len()).map(|row| instruction(show, row));
    [task(show)].into_iter().chain(steps).collect()
}

/// How a trip makes a trick on paper, a step at a time.
pub fn trip_rule() -> Vec<String> {
    tr!("worksheet-trip-rule").lines().map(String::from).collect()
}

/// "reverse, then reverse".
pub fn trip_names(trip: &Trip, shape: Shape) -> String {
    let names = trip.moves().iter().map(|&by| moves::name(by, shape));
    names.reduce(|rest, next| tr!("trip-then", rest = rest, next = next)).unwrap_or_default()
}

/// What stands above the collection on the key to a sheet with shapes.
pub fn collection_key(sheet: TripSheet) -> Vec<String> {
    let first = match sheet {
        TripSheet::Class => shapes_key(),
        TripSheet::Homework => tr!("worksheet-invent-key"),
    };
    vec![first, tr!("worksheet-shapes-trips"), tr!("collection-rule")]
}

pub fn trip_title(sheet: TripSheet) -> String {
    match sheet {
        TripSheet::Class => tr!("worksheet-shapes-title"),
        TripSheet::Homework => tr!("worksheet-invent"),
    }
}

/// What a pupil hands in, each with its number of ruled lines.
pub fn handed_in() -> [(String, usize); 3] {
    [
        (tr!("worksheet-invent-moves"), 1),
        (tr!("worksheet-invent-answer"), 1),
        (tr!("worksheet-invent-reason"), 3),
    ]
}

fn shapes_key() -> String {
    let [triangle, square] = trips::SHAPES.map(|(shape, _)| {
        let shown = |by| trips::digits_on(shape).rearranged(by).to_string();
        list(shape.symmetries().into_iter().map(shown))
    });
    tr!("worksheet-shapes-key", triangle = triangle, square = square)
}

/// Each line of a school proof: its sentence, and then its equations.
pub fn school_lines(school: &SchoolProof) -> Vec<String> {
    let lines = school.lines.iter().map(|line| {
        let formulas = Vec::from_iter(line.formulas.iter().map(marks::math));
        format!("{} {}", lines::sentence(school, line.step), formulas.join(";  "))
    });
    lines.collect()
}

/// What each line of a school proof asks for, and how many ruled lines that takes.
pub fn school_prompts(school: &SchoolProof) -> Vec<(String, usize)> {
    let prompts = school.lines.iter().map(|line| match line.step {
        Step::Conclusion => (tr!("worksheet-school-end"), 1),
        step => {
            let length: usize = line.formulas.iter().map(|it| it.to_string().chars().count()).sum();
            (lines::sentence(school, step), length.div_ceil(HANDWRITTEN).clamp(1, 3))
        }
    });
    prompts.collect()
}

pub fn key_answer(handout: &Handout) -> String {
    tr!("worksheet-key-answer", answer = answer(handout))
}

fn answer(handout: &Handout) -> String {
    pattern::prediction(&handout.show).unwrap_or_default()
}

/// "Call the digits a, b and c, and take the case where a > c."
pub fn opening(handout: &Handout, case: &Case) -> String {
    let letters = formulas((0..handout.trick().length().get()).map(letter));
    let opening = match case.condition.as_str() {
        "" => tr!("worksheet-letters", letters = letters),
        condition => tr!("worksheet-case", letters = letters, condition = marks::math(condition)),
    };
    match handout.trick().base() {
        Base::TEN => opening,
        _ => tr!("worksheet-in-decimal", opening = opening),
    }
}

/// A list of short formulas, none of which is split over two lines.
fn formulas(items: impl IntoIterator<Item = impl ToString>) -> String {
    list(items.into_iter().map(|item| marks::math(item.to_string().replace(' ', "\u{a0}"))))
}

fn in_letters(row: Row) -> String {
    formulas(row.entries.iter().map(|entry| entry.collected().letters()))
}

fn result_name(handout: &Handout, part: usize) -> String {
    let kind = if handout.trick().relation().parts().len() == 1 { "result" } else { "results" };
    tr!("mention-object", kind = kind, which = part + 1)
}

/// `9 × 100 + 18 × 10 + 9 × 1 = 1089`, or the same with gaps.
pub fn place_values(handout: &Handout, case: &Case, gap: Option<&str>) -> String {
    let filled = |text: String| gap.map_or(text, String::from);
    let product = |(column, power): (&Linear, usize)| {
        let is_bare = column.terms().is_empty() && column.constant() >= 0;
        let column = if is_bare { column.to_string() } else { format!("({column})") };
        let worth = figures::place_value(handout.trick().base(), power as u32);
        format!("{}\u{a0}×\u{a0}{worth}", filled(column))
    };
    let columns = &case.account.proof.columns;
    let mut sum =
        Vec::from_iter(columns.iter().zip((0..columns.len()).rev()).map(product)).join(" + ");
    match handout.show.work.plus {
        0 => {}
        plus @ ..0 => sum += &format!(" − {}", plus.unsigned_abs()),
        plus => sum += &format!(" + {plus}"),
    }
    format!("{sum} =\u{a0}{}", filled(figures::integer(handout.show.answer(&handout.show.example))))
}

/// Why it works, a paragraph at a time: in plain words, and then in letters if that is short.
pub fn explanation(handout: &Handout) -> Vec<String> {
    let left =
        figures::answer(handout.trick().answer(&handout.show.example), handout.trick().base());
    let idea = pattern::sentence(handout.trick());
    let mut paragraphs = vec![idea.unwrap_or_else(|| tr!("worksheet-key-idea", left = left))];
    if handout.show.work.plus != 0 {
        paragraphs.push(tr!("worksheet-key-last-step", answer = answer(handout)));
    }
    let Some(case) = &handout.case else {
        if let Some(school) = &handout.school {
            paragraphs.extend(base_note(handout.trick().base()));
            paragraphs.extend(school_lines(school));
        }
        return paragraphs;
    };
    paragraphs.push(opening(handout, case));
    paragraphs.extend((0..case.account.parts()).map(|part| {
        tr!(
            "worksheet-key-part",
            result = result_name(handout, part),
            before = in_letters(case.account.columns(part)),
            after = in_letters(case.account.result(part)),
        )
    }));
    paragraphs.push(tr!(
        "worksheet-key-total",
        columns = in_letters(case.account.total()),
        sum = marks::math(place_values(handout, case, None)),
    ));
    paragraphs.extend(case.outsider.map(|number| tr!("worksheet-key-other", number = number)));
    paragraphs
}
