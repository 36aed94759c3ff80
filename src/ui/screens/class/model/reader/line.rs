//! What one line or one cell says: who chose which number, and what they got.

use super::scan;
use super::tokens::{Token, are_rearranged, without_stamps};
use crate::ui::screens::class::model::wall::Wanted;

#[derive(Debug, Default)]
pub struct Line {
    pub said: Vec<Said>,
    /// Everything in the line that has a digit, whether or not it was understood.
    pub figures: Vec<String>,
}

/// One pupil's part of a line. With no number and no trick, it is an answer to an earlier line.
#[derive(Clone, Debug, Default)]
pub struct Said {
    pub name: String,
    pub number: Option<String>,
    pub got: Option<String>,
    pub trick: Option<usize>,
    /// The sign and the figure after the number, where the pupil shows the working.
    pub working: Option<(Token, String)>,
    /// Whether the answer could as well be another pupil's number.
    pub may_be_two: bool,
}

impl Line {
    /// `chatter` is who is speaking, if the line is from a chat. It may be empty.
    pub fn read(text: &str, chatter: Option<&str>, wanted: Wanted) -> Self {
        let tokens = tidied(wanted.tokens(text), wanted);
        let has_digit =
            |text: &&str| text.contains(|c: char| c.is_ascii_digit()) && !text.contains('@');
        let figures = tokens.iter().filter_map(|token| match token {
            Token::Figure(figure) if wanted.is_full(figure) => Some(figure.as_str()),
            _ => token.figure().or(token.word()).filter(has_digit),
        });
        Self {
            said: scan::said(&tokens, chatter, wanted),
            figures: figures.map(String::from).collect(),
        }
    }

    pub fn of_cell(cell: &str, wanted: Wanted) -> Self {
        match wanted.figure(cell) {
            Some(figure) => Self {
                said: vec![Said { number: Some(figure.clone()), ..Said::default() }],
                figures: vec![figure],
            },
            None => Self::read(without_stamps(cell).as_deref().unwrap_or(cell), Some(""), wanted),
        }
    }
}

/// Joins `1 089`, and leaves a sign only where it is part of a calculation.
fn tidied(tokens: Vec<Token>, wanted: Wanted) -> Vec<Token> {
    let figure = |at: usize| tokens.get(at)?.figure();
    let value = |at: usize| wanted.base.read(figure(at)?).ok();
    let is_turned = |one: Option<&str>, other: Option<&str>| {
        one.zip(other).is_some_and(|(one, other)| wanted.is_full(one) && are_rearranged(one, other))
    };
    let mut tidy = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        let (before, after) = (figure(at.wrapping_sub(1)), figure(at + 1));
        let could_be_added = |one: &str| after.is_some() && one.len() + 1 >= wanted.length.get();
        match (token, &mut tidy[..]) {
            (Token::Minus, _) if !is_turned(before, after) => {}
            (Token::Plus, _) if !before.is_some_and(could_be_added) => {}
            (Token::Figure(tail), [.., first, Token::Figure(head)])
                if is_thousands(first, head, tail, wanted) =>
            {
                head.push_str(tail);
            }
            _ => tidy.push(token.clone()),
        }
        // `841 148 693` is a subtraction without its signs.
        let difference = value(at).zip(value(at + 1)).map(|(one, other)| one.abs_diff(other));
        if is_turned(figure(at), after) && difference == value(at + 2).map(i128::unsigned_abs) {
            tidy.push(Token::Minus);
        }
    }
    tidy
}

/// Whether two figures are one answer, as in `= 1 089`, and not an answer and the next number.
fn is_thousands(first: &Token, head: &str, tail: &str, wanted: Wanted) -> bool {
    let is_answer = *first == Token::Arrow || first.figure().is_some() && tail.starts_with('0');
    let longest = if wanted.is_full(tail) { 1 } else { 2 };
    is_answer && tail.len() == 3 && head != "0" && head.trim_start_matches('-').len() <= longest
}
