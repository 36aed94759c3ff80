//! Groups plain characters into numbers, words and signs.

use super::clean::Glyph;
use super::error::{Error, ErrorKind, Span};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind {
    /// Digits, kept as text because `(123)` is a cycle.
    Digits(String),
    /// A run of Latin letters, or one letter of another alphabet.
    Word(String),
    /// `(`, `[` or `<`, with the character that closes it.
    Open(char),
    Close(char),
    Plus,
    Minus,
    Times,
    /// `*`, which GAP and Sage read in the other order.
    Star,
    Power,
    Subscript,
    /// A comma or a semicolon.
    Comma,
    Equals,
    In,
    End,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub span: Span,
    /// Whether a space comes before it.
    pub spaced: bool,
}

/// The tokens of a text, less its closing punctuation. The last is always [`Kind::End`].
pub(super) fn split(glyphs: &[Glyph]) -> Result<Vec<Token>, Error> {
    let kept = glyphs.iter().rposition(|glyph| !" .,;".contains(glyph.character));
    let glyphs = &glyphs[..=kept.ok_or(ErrorKind::Empty.at(0..0))?];
    let at = |index: usize| glyphs.get(index).map_or(' ', |glyph| glyph.character);
    let run = |from: usize, belongs: fn(&char) -> bool| -> String {
        (from..).map(at).take_while(belongs).collect()
    };
    let mut tokens = Vec::new();
    let mut index = 0;
    while index < glyphs.len() {
        let mut width = 1;
        let kind = match at(index) {
            ' ' => {
                index += 1;
                continue;
            }
            '0'..='9' => {
                let digits = run(index, char::is_ascii_digit);
                width = digits.len();
                Kind::Digits(digits)
            }
            'a'..='z' | 'A'..='Z' => {
                let word = run(index, char::is_ascii_alphabetic);
                width = word.len();
                Kind::Word(word)
            }
            '*' if at(index + 1) == '*' => {
                width = 2;
                Kind::Power
            }
            '(' => Kind::Open(')'),
            '[' => Kind::Open(']'),
            '<' => Kind::Open('>'),
            closer @ (')' | ']' | '>') => Kind::Close(closer),
            '+' => Kind::Plus,
            '-' => Kind::Minus,
            '∘' => Kind::Times,
            '*' => Kind::Star,
            '^' => Kind::Power,
            '_' => Kind::Subscript,
            ',' | ';' => Kind::Comma,
            '=' => Kind::Equals,
            '∈' => Kind::In,
            // Accented Latin, Greek and Cyrillic.
            letter @ ('À'..='Ö' | 'Ø'..='ö' | 'ø'..='ʯ' | 'Ά'..='ӿ') => {
                Kind::Word(letter.into())
            }
            other => {
                let fraction =
                    "/÷¼½¾".contains(other) || other == '.' && at(index + 1).is_ascii_digit();
                let kind =
                    if fraction { ErrorKind::NotWhole } else { ErrorKind::UnknownCharacter(other) };
                return Err(kind.at(glyphs[index].span.clone()));
            }
        };
        let span = glyphs[index].span.start..glyphs[index + width - 1].span.end;
        tokens.push(Token { kind, span, spaced: index > 0 && at(index - 1) == ' ' });
        index += width;
    }
    let end = tokens.last().map_or(0, |token| token.span.end);
    tokens.push(Token { kind: Kind::End, span: end..end, spaced: false });
    Ok(tokens)
}
