//! Groups plain characters into numbers, words and signs.

use super::clean::Glyph;
use super::error::{Error, ErrorKind, Span};
use super::evaluate::Order;
use super::foreign::{self, Literal, System};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind {
    /// Digits, kept as text because `(123)` is a cycle.
    Digits(String),
    /// A decimal or a sign such as `½`, as its numerator and denominator.
    Fraction(i64, i64),
    /// A run of Latin letters, or one letter of another alphabet.
    Word(String),
    /// A permutation in the words of a computer algebra system.
    Literal(Literal),
    /// `(`, `[` or `<`, with the character that closes it.
    Open(char),
    Close(char),
    Plus,
    Minus,
    Times,
    /// `*`, which computer algebra systems read in the other order.
    Star,
    Slash,
    Power,
    Subscript,
    /// A comma or a semicolon.
    Comma,
    Equals,
    In,
    /// `∑`.
    Sum,
    End,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub span: Span,
    /// Whether a space comes before it.
    pub spaced: bool,
}

/// The tokens of a text, less its closing punctuation.
#[derive(Default)]
pub(super) struct Tokens {
    /// The last is always [`Kind::End`].
    pub list: Vec<Token>,
    /// The system of each constructor that was read.
    pub systems: Vec<System>,
    /// The first slash, decimal point or fraction sign.
    pub fraction: Option<Span>,
}

impl Tokens {
    /// The order of `*` in the system that the text comes from.
    pub fn order(&self) -> Order {
        let left_first = self.systems.iter().any(|&system| system != System::Mathematica);
        if left_first { Order::StarLeftFirst } else { Order::RightFirst }
    }
}

/// Splits text that is in the app's own notation.
pub(super) fn split(glyphs: &[Glyph]) -> Result<Tokens, Error> {
    split_with(glyphs, |_| Ok(None))
}

/// Splits text in which a word may start a constructor of a computer algebra system.
pub(super) fn split_foreign(text: &str, glyphs: &[Glyph]) -> Result<Tokens, Error> {
    let split = |likely| split_with(glyphs, |start| foreign::read(text, start, likely));
    let mut tokens = split(System::Sage)?;
    if tokens.systems.contains(&System::SymPy) {
        tokens = split(System::SymPy)?;
    }
    // `~` is a space in LaTeX, but in Python an inverse that must not be passed over.
    let inverts = |at: usize| {
        let next = tokens.list.get(tokens.list.partition_point(|token| token.span.start < at));
        next.is_some_and(|token| {
            matches!(token.kind, Kind::Literal(_))
                && text[at + 1..token.span.start].trim().is_empty()
        })
    };
    match text.match_indices('~').find(|&(at, _)| !tokens.systems.is_empty() && !inverts(at)) {
        Some((at, _)) => Err(ErrorKind::UnknownCharacter('~').at(at..at + 1)),
        None => Ok(tokens),
    }
}

fn split_with(
    glyphs: &[Glyph],
    construct: impl Fn(usize) -> Result<Option<foreign::Construct>, Error>,
) -> Result<Tokens, Error> {
    let kept = glyphs.iter().rposition(|glyph| !" .,;".contains(glyph.character));
    let mut rest = &glyphs[..=kept.ok_or(ErrorKind::Empty.at(0..0))?];
    let (mut tokens, mut spaced) = (Tokens::default(), false);
    while let Some(first) = rest.first() {
        let start = first.span.start;
        let found = if first.character.is_ascii_uppercase() { construct(start)? } else { None };
        let (kind, width) = match found {
            Some(found) => {
                tokens.systems.push(found.system);
                let width = rest.partition_point(|glyph| glyph.span.start < found.end).max(1);
                (found.literal.map(Kind::Literal), width)
            }
            None if first.character == ' ' => (None, 1),
            None => next(rest).map(|(kind, width)| (Some(kind), width))?,
        };
        if let Some(Kind::Fraction(..) | Kind::Slash) = kind {
            let mark = rest.iter().find(|glyph| !glyph.character.is_ascii_digit()).unwrap_or(first);
            tokens.fraction.get_or_insert(mark.span.clone());
        }
        let span = start..rest[width - 1].span.end;
        tokens.list.extend(kind.map(|kind| Token { kind, span, spaced }));
        (spaced, rest) = (first.character == ' ', &rest[width..]);
    }
    let end = tokens.list.last().map_or(0, |token| token.span.end);
    tokens.list.push(Token { kind: Kind::End, span: end..end, spaced: false });
    Ok(tokens)
}

/// The token with which the glyphs start, and how many it takes.
fn next(glyphs: &[Glyph]) -> Result<(Kind, usize), Error> {
    let at = |index: usize| glyphs.get(index).map_or(' ', |glyph| glyph.character);
    let run = |from: usize, belongs: fn(&char) -> bool| -> String {
        (from..).map(at).take_while(belongs).collect()
    };
    let digits = run(0, char::is_ascii_digit);
    let point = digits.len();
    if at(point) == '.' && at(point + 1).is_ascii_digit() {
        let decimals = run(point + 1, char::is_ascii_digit);
        let kind = decimal(&digits, &decimals)
            .ok_or(ErrorKind::NotWhole.at(glyphs[point].span.clone()))?;
        return Ok((kind, point + 1 + decimals.len()));
    }
    Ok(match (at(0), at(1)) {
        ('0'..='9', _) => (Kind::Digits(digits), point),
        ('a'..='z' | 'A'..='Z', _) => {
            let word = run(0, char::is_ascii_alphabetic);
            let width = word.len();
            (Kind::Word(word), width)
        }
        ('*', '*') => (Kind::Power, 2),
        (':' | '=', '=') => (Kind::Equals, 2),
        (other, _) => {
            let unknown = || ErrorKind::UnknownCharacter(other).at(glyphs[0].span.clone());
            (single(other).ok_or_else(unknown)?, 1)
        }
    })
}

fn decimal(whole: &str, decimals: &str) -> Option<Kind> {
    let denominator = 10_i64.checked_pow(decimals.len() as u32)?;
    Some(Kind::Fraction(format!("{whole}{decimals}").parse().ok()?, denominator))
}

/// The token that one character is.
fn single(character: char) -> Option<Kind> {
    Some(match character {
        '(' => Kind::Open(')'),
        '[' => Kind::Open(']'),
        '<' => Kind::Open('>'),
        ')' | ']' | '>' => Kind::Close(character),
        '+' => Kind::Plus,
        '-' => Kind::Minus,
        '∘' => Kind::Times,
        '*' => Kind::Star,
        '/' | '÷' => Kind::Slash,
        '^' => Kind::Power,
        '_' => Kind::Subscript,
        ',' | ';' => Kind::Comma,
        '=' => Kind::Equals,
        '∈' => Kind::In,
        '∑' => Kind::Sum,
        '½' => Kind::Fraction(1, 2),
        '⅓' => Kind::Fraction(1, 3),
        '⅔' => Kind::Fraction(2, 3),
        '¼' => Kind::Fraction(1, 4),
        '¾' => Kind::Fraction(3, 4),
        // Accented Latin, Greek and Cyrillic.
        'À'..='Ö' | 'Ø'..='ö' | 'ø'..='ʯ' | 'Ά'..='ӿ' => Kind::Word(character.into()),
        _ => return None,
    })
}
