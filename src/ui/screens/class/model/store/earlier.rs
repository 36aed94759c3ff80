//! Walls in formats 1 and 2, which stored the texts that were entered and not the pupils.
//!
//! Format 2 also stored each edit by its card's position. The reader has changed since, so a
//! position is trusted only after texts that every reader reads alike. Any other edit removes and
//! overwrites nobody, and the wall says so.

use super::KeptWall;
use crate::ui::screens::class::model::reader::{self, Report, Role};
use crate::ui::screens::class::model::wall::{Count, Doubt, Pupil, Reason, Wall, Wanted};
use number_tricks::algebra::Length;
use number_tricks::carry::Base;
use serde::Deserialize;

#[derive(Deserialize)]
struct Format1 {
    format: u32,
    text: String,
    layout: Option<Layout>,
}

#[derive(Deserialize)]
struct Format2 {
    format: u32,
    walls: Vec<Changes>,
}

#[derive(Deserialize)]
struct Changes {
    trick: String,
    link: String,
    changes: Vec<Change>,
}

#[derive(Deserialize)]
enum Change {
    Text(String, Choices),
    Correct(usize, Pupil),
    Remove(usize),
    RemoveTrick(usize),
}

/// What the teacher said about how to read a text. A question left open counted as two pupils.
#[derive(Deserialize)]
struct Choices {
    layout: Option<Layout>,
    pair: Option<Count>,
    twin: Option<Count>,
}

#[derive(Deserialize)]
struct Layout {
    headings: Vec<String>,
    columns: ColumnIndices,
}

#[derive(Deserialize)]
struct ColumnIndices {
    name: Option<usize>,
    number: Option<usize>,
    got: Option<usize>,
}

pub fn format_1(stored: &str, wanted: Wanted) -> Option<Wall> {
    let Ok(Format1 { format: 1, text, layout }) = serde_json::from_str(stored) else { return None };
    // Format 1 never asked. Two figures on a line were one pupil, unless it was the only line.
    let pair = if text.trim().contains('\n') { Count::One } else { Count::Two };
    let choices = Choices { layout, pair: Some(pair), twin: Some(Count::One) };
    Some(replayed(vec![Change::Text(text, choices)], wanted))
}

pub(super) fn format_2(stored: &str) -> Option<Vec<KeptWall>> {
    let Ok(Format2 { format: 2, walls }) = serde_json::from_str(stored) else { return None };
    let kept = |Changes { trick, link, changes }| {
        // The key ends with the digits, the base and the last step.
        let field = |from_end: usize| trick.rsplit(' ').nth(from_end)?.parse::<u8>().ok();
        let (length, base) =
            (Length::new(field(2)?.into()).ok()?, Base::new(field(1)?.into()).ok()?);
        let wall = replayed(changes, Wanted { length, base });
        Some(KeptWall { trick, link, wall, typed: String::new() })
    };
    Some(walls.into_iter().filter_map(kept).collect())
}

fn replayed(changes: Vec<Change>, wanted: Wanted) -> Wall {
    let mut wall = Wall::default();
    // How many pupils and tricks, from the start of the wall, are sure to have their old positions.
    let (mut pupils, mut tricks) = (0, 0);
    let (mut were_all_plain, mut were_tricks_new) = (true, true);
    for change in changes {
        match change {
            Change::Text(text, choices) => {
                let count = wall.tricks.len();
                let (report, has_asked) = add(&mut wall, &text, &choices, wanted);
                let is_in_order = !has_asked || !text.trim().contains('\n');
                were_all_plain &= is_in_order && is_plain(&text, &report, &choices, wanted);
                were_tricks_new &= wall.tricks.len() - count == report.tricks + report.repeated;
                pupils = if were_all_plain { wall.pupils.len() } else { pupils };
                tricks = if were_tricks_new { wall.tricks.len() } else { tricks };
            }
            Change::Remove(index) if index < pupils => {
                wall.pupils.remove(index);
                pupils -= 1;
            }
            Change::RemoveTrick(index) if index < tricks => {
                wall.tricks.remove(index);
                tricks -= 1;
            }
            Change::Remove(_) | Change::RemoveTrick(_) => wall.unplaced_edits += 1,
            Change::Correct(index, Pupil { name, number, got }) => {
                match Pupil::new(&name, &number, got.as_deref(), wanted) {
                    Ok(pupil) if index < pupils => wall.pupils[index] = pupil,
                    corrected => {
                        wall.pupils.extend(corrected);
                        wall.unplaced_edits += 1;
                    }
                }
            }
        }
    }
    wall
}

/// Adds a text as the teacher last saw it, and says whether that took answering any question.
fn add(wall: &mut Wall, text: &str, choices: &Choices, wanted: Wanted) -> (Report, bool) {
    let headings = || Some(reader::add(&mut Wall::default(), text, wanted, None).columns?.headings);
    let layout = choices.layout.as_ref().filter(|it| headings().as_ref() == Some(&it.headings));
    let report = reader::add(wall, text, wanted, layout.map(Layout::roles).as_deref());
    let has_asked = !wall.questions.is_empty();
    while let Some(question) = wall.questions.last() {
        let count = match question.doubt {
            Doubt::Twin => choices.twin.unwrap_or(Count::Two),
            Doubt::Pair => choices.pair.filter(|&it| it == Count::One).unwrap_or(question.guess),
        };
        wall.settle(wall.questions.len() - 1, count);
    }
    (report, has_asked)
}

impl Layout {
    fn roles(&self) -> Vec<Role> {
        let ColumnIndices { name, number, got } = self.columns;
        let role = |index: usize| match Some(index) {
            own if own == number => Role::Number,
            own if own == got => Role::Answer,
            own if own == name => Role::Name,
            _ => Role::Unused,
        };
        (0..self.headings.len()).map(role).collect()
    }
}

/// Whether a text is so plain that every reader finds the same pupils in it: a table with headings
/// and one number in each row, lines with one number each, or numbers alone.
fn is_plain(text: &str, report: &Report, choices: &Choices, wanted: Wanted) -> bool {
    let text = reader::plain(text);
    let lines = Vec::from_iter(text.lines().filter(|line| line.contains(char::is_alphanumeric)));
    let cards = report.added + report.answered + report.repeated + report.tricks;
    let is_all_used = report.left_out.iter().all(|it| it.reason == Reason::UnusedColumn);
    let Some(columns) = &report.columns else {
        let is_number =
            |word: &str| word.len() == wanted.length.get() && wanted.number(word).is_ok();
        let is_simple = |word: &str| {
            word.chars().all(char::is_alphabetic)
                || wanted.base.read(word).is_ok() && !word.contains(',')
        };
        let are_numbers =
            text.split([' ', ',', '\t', '\n']).all(|it| it.is_empty() || is_number(it));
        let are_simple = text.split([' ', ':', '=', '\n']).all(is_simple) && !text.contains('-');
        let is_tricks = report.tricks == lines.len() && cards == lines.len();
        let has_doubts = !report.padded.is_empty() || reader::mentions(&text, reader::ANSWER);
        let are_short = lines.iter().all(|line| line.matches('=').count() <= 1);
        let is_one_each = are_simple && are_short && cards == lines.len() && !has_doubts;
        return choices.layout.is_none()
            && is_all_used
            && (are_numbers || is_one_each || is_tricks);
    };
    let is_as_chosen = choices.layout.as_ref().map(|layout| layout.roles() == columns.roles);
    let numbers = columns.roles.iter().filter(|&&role| role == Role::Number).count();
    let is_only_choice = numbers == 1 && report.left_out.is_empty();
    let is_headed = |first: &&str| columns.headings.iter().all(|it| first.contains(it.as_str()));
    let is_row_each = lines.first().is_some_and(is_headed) && cards + 1 == lines.len();
    is_all_used && is_row_each && is_as_chosen.unwrap_or(is_only_choice)
}
