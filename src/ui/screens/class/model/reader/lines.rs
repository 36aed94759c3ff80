//! Reads a typed list or a chat, whose lines may have row numbers, times and speakers.

use super::Intake;
use super::line::Line;
use super::tokens::without_stamps;
use crate::ui::screens::class::model::wall::Wanted;

pub fn read<'a>(lines: impl IntoIterator<Item = &'a str>, intake: &mut Intake) {
    let wanted = intake.wanted;
    let lines = Vec::from_iter(lines.into_iter().map(str::trim).filter(|line| !line.is_empty()));
    let lines = Vec::from_iter((0..lines.len()).map(|at| without_row_number(&lines, at, wanted)));
    let unstamped = Vec::from_iter(lines.iter().map(|line| without_stamps(line)));
    let is_lone_time = |at: usize| {
        let rest = unstamped.get(at).and_then(Option::as_deref);
        rest.is_some_and(|rest| !rest.contains(char::is_alphanumeric))
    };
    let mut announced = None::<String>;
    for (at, &text) in lines.iter().enumerate().filter(|&(at, _)| !is_lone_time(at)) {
        let rest = unstamped[at].as_deref().map_or(text.into(), without_recipient);
        let is_message = unstamped[at].is_some() && rest.contains(':');
        let chatter = announced.take().or(is_message.then(String::new));
        let line = Line::read(&rest, chatter.as_deref(), wanted);
        // Some chats say who speaks, and when, above each message.
        let name = rest.trim().trim_end_matches(':').trim();
        let is_heading = (unstamped[at].is_some() || is_lone_time(at + 1))
            && !name.contains(':')
            && line.said.is_empty()
            && line.figures.iter().all(|figure| figure.len() < wanted.length.get());
        match is_heading {
            true => announced = Some(name.into()),
            false => intake.take(text, line),
        }
    }
}

/// Makes `From Pupil A to Everyone: 593` into `Pupil A: 593`.
fn without_recipient(line: &str) -> String {
    let Some((label, said)) = line.trim().strip_prefix("From ").and_then(|it| it.split_once(':'))
    else {
        return line.into();
    };
    match label.split_once(" to ") {
        Some((name, to)) if !to.contains(|c: char| c.is_ascii_digit()) => format!("{name}:{said}"),
        _ => format!("{label}:{said}"),
    }
}

/// Takes off `1.` and `2)`, and a plain 1, 2, 3 that counts the lines.
fn without_row_number<'a>(lines: &[&'a str], index: usize, wanted: Wanted) -> &'a str {
    let split = |line: &'a str| line.split_at(line.bytes().take_while(u8::is_ascii_digit).count());
    let row = |index: usize| {
        let (digits, rest) = split(lines.get(index)?);
        let is_apart = rest.is_empty() || rest.starts_with([' ', '\t', ',', ';']);
        digits.parse::<u8>().ok().filter(|_| is_apart && digits.len() <= 2).map(usize::from)
    };
    let (line, (digits, rest)) = (lines[index], split(lines[index]));
    let is_short = digits.len() < wanted.length.get() && !rest.is_empty();
    let counts = row(index).is_some_and(|own| {
        let is_in_turn = row(index + 1) == Some(own + 1)
            || row(index.wrapping_sub(1)).is_some_and(|it| it + 1 == own);
        is_in_turn && (own <= index + 1 || is_short)
    });
    let is_one_number = wanted.figure(line).is_some_and(|it| wanted.is_full(&it));
    let marked = [". ", ".\t", ")"].iter().find_map(|mark| rest.strip_prefix(mark));
    match marked.filter(|rest| (1..=2).contains(&digits.len()) && !rest.is_empty()) {
        Some(rest) => rest,
        None if counts && !is_one_number => rest,
        None => line,
    }
}
