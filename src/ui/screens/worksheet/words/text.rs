//! A sheet or its key as plain text, for a teacher's own document.

use super::exercises::{Exercises, exercises};
use super::{collection_key, explanation, handed_in, instructions, key_answer, school_prompts};
use super::{title, trip_names, trip_rule, trip_title};
use crate::ui::model::destination::Sheet;
use crate::ui::screens::worksheet::model::working;
use crate::ui::screens::worksheet::model::{Handout, Paper, TripSheet, Version, trips};
use crate::ui::words::{figures, marks, worked};
use number_tricks::carry::Number;
use number_tricks::routine::Calculation;

pub fn text(paper: &Paper, version: Version) -> String {
    let (title, lines) = match paper {
        Paper::Trick(handout, sheet) => (title(handout), of_trick(handout, *sheet, version)),
        Paper::Trips(sheet) => (trip_title(*sheet), of_trips(*sheet, version)),
        Paper::Exercises(lesson) => of_exercises(exercises(*lesson), version),
    };
    let stamp = (version == Version::Key).then(|| tr!("worksheet-key"));
    // A title is the user's own text, and has no marks.
    let lines = lines.iter().map(|line| marks::plain(line));
    Vec::from_iter([title].into_iter().chain(stamp).chain(lines)).join("\n")
}

fn in_a_row(sums: &[Calculation]) -> String {
    Vec::from_iter(sums.iter().map(worked::equation)).join(";  ")
}

fn of_trick(handout: &Handout, sheet: Sheet, version: Version) -> Vec<String> {
    let show = &handout.show;
    let working = |number: Number| in_a_row(&working(&show.worked(number)));
    let mut lines = instructions(show);
    match (version, sheet, &handout.school) {
        (Version::Key, ..) => {
            lines.push(key_answer(handout));
            lines.extend(handout.tries(sheet).into_iter().map(working));
            lines.extend(explanation(handout));
        }
        (_, Sheet::Guided, _) => lines.extend([
            tr!("worksheet-example"),
            working(handout.numbers[0]),
            tr!("worksheet-notice"),
        ]),
        (_, Sheet::Proof, Some(proof)) => {
            lines.push(tr!("worksheet-school-task", number = proof.account.number));
            lines.extend(school_prompts(proof).into_iter().map(|(prompt, _)| prompt));
        }
        _ => lines.push(tr!("worksheet-why")),
    }
    lines
}

fn of_trips(sheet: TripSheet, version: Version) -> Vec<String> {
    let (triangle, example) = (trips::SHAPES[0].0, trips::example());
    let mut lines = vec![tr!("worksheet-trip-number")];
    lines.extend(trip_rule());
    lines.extend([tr!("worksheet-example"), trip_names(&example, triangle)]);
    lines.push(in_a_row(&trips::sums(&example, trips::digits_on(triangle))));
    if sheet == TripSheet::Homework {
        lines.push(tr!("worksheet-invent-task"));
        lines.extend(handed_in().map(|(prompt, _)| prompt));
    }
    if version == Version::Key {
        lines.extend(collection_key(sheet));
        for (shape, most) in trips::SHAPES {
            let all = trips::rows(shape, most).concat().into_iter();
            lines.extend(all.map(|each| {
                format!("{}\t{}", figures::integer(each.answer), trip_names(&each.trip, shape))
            }));
        }
    }
    lines
}

fn of_exercises(sheet: Exercises, version: Version) -> (String, Vec<String>) {
    let mut lines = sheet.opening;
    for (question, name) in sheet.questions.into_iter().zip('A'..) {
        lines.push(format!("\n{name}. {}", question.text));
        if version == Version::Key {
            lines.extend(question.working.iter().map(|sums| in_a_row(sums)).chain(question.answer));
        }
    }
    (sheet.title, lines)
}
