//! Equations as they are shown. A letter is a digit, and a run of letters is a number.
//!
//! A number in another base carries that base as a subscript. Everything else is in base ten.

use crate::ui::words::{figures, symbols};
use number_tricks::algebra::letter;
use number_tricks::carry::{Base, Number};
use std::fmt;

/// The most terms that an equation writes out.
pub(super) const WRITTEN: usize = 12;
/// The most characters in brackets that fit any line.
const SHORT_BRACKETS: usize = 16;

/// An equation, or a list of values.
#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    text: String,
    /// The number whose digits are shown in place of the letters.
    number: Option<Number>,
}

impl Formula {
    /// Sides that are equal. One that is empty, or repeats the last, is left out.
    pub fn equation(sides: impl IntoIterator<Item = String>) -> Self {
        let mut sides = Vec::from_iter(sides);
        sides.retain(|side| !side.is_empty());
        sides.dedup();
        Self { text: sides.join(" = "), number: None }
    }

    pub fn list(values: &[String]) -> Self {
        Self { text: values.join(", "), number: None }
    }

    pub fn on(self, number: Number) -> Self {
        Self { number: Some(number), ..self }
    }

    /// Each side, and from the second on with its equals sign. A line breaks best between them,
    /// and never after a sign.
    pub fn sides(&self) -> Vec<Self> {
        let side = |(at, side): (usize, &str)| {
            let text: String = if at == 0 { side.into() } else { format!("= {side}") };
            let text = text.replace("+ ", "+\u{a0}").replace("− ", "−\u{a0}");
            Self { text: text.split_inclusive(')').map(bound).collect(), number: self.number }
        };
        self.text.split(" = ").enumerate().map(side).collect()
    }

    /// Its text in pieces. A piece that is one of the digits has that digit's index.
    pub fn pieces(&self) -> Vec<(Option<usize>, String)> {
        let characters = Vec::from_iter(self.text.chars());
        let mut pieces = Vec::new();
        for run in characters.chunk_by(|x, y| x.is_ascii_lowercase() == y.is_ascii_lowercase()) {
            if !run[0].is_ascii_lowercase() {
                pieces.push((None, String::from_iter(run)));
                continue;
            }
            let base = self.number.filter(|_| run.len() > 1).map_or(Base::TEN, |it| it.base());
            for &name in run {
                let index = name as usize - 'a' as usize;
                let digit = self.number.map(|number| base.write(number.digits()[index].into(), 0));
                pieces.push((Some(index), digit.unwrap_or_else(|| name.into())));
            }
            pieces.extend((base != Base::TEN).then(|| (None, subscript(base))));
        }
        pieces
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pieces().iter().try_for_each(|(_, text)| out.write_str(text))
    }
}

/// Keeps a line from breaking inside the short brackets that a text ends in.
fn bound(text: &str) -> String {
    match text.rsplit_once('(') {
        Some((before, inside)) if inside.chars().count() <= SHORT_BRACKETS => {
            format!("{before}({}", inside.replace(' ', "\u{a0}"))
        }
        _ => text.into(),
    }
}

/// `495`, or `374₈`, with leading zeros up to `width`.
pub fn numeral(value: i128, base: Base, width: usize) -> String {
    base.write(value, width) + &subscript(base)
}

fn subscript(base: Base) -> String {
    if base == Base::TEN { String::new() } else { symbols::lowered(base.get().into()) }
}

/// A sum that is written a term at a time. With no terms it is 0.
#[derive(Clone, Default)]
pub struct Sum(String);

impl Sum {
    /// `−100 + 90 + 10`.
    pub fn of(values: &[i128]) -> String {
        values.iter().fold(Self::default(), |sum, &value| sum.number(value)).text()
    }

    /// `99a − 99c`, from the multiple of each digit, with what is added in front.
    pub fn of_letters(multiples: &[i128]) -> String {
        let signed = |sign| multiples.iter().enumerate().filter(move |(_, k)| k.signum() == sign);
        let terms = signed(1).chain(signed(-1));
        terms.fold(Self::default(), |sum, (at, &k)| sum.beside(k, &letter(at).to_string())).text()
    }

    /// Adds a text, or takes it away if `sign` is negative.
    pub fn signed(mut self, sign: i128, text: &str) -> Self {
        self.0 += symbols::sign(self.0.len(), sign.signum() as i64);
        self.0 += text;
        self
    }

    pub fn number(self, value: i128) -> Self {
        self.signed(value, &figures::integer(value.abs()))
    }

    /// `2 × 495`.
    pub fn times(self, multiple: i128, text: &str) -> Self {
        self.multiple(multiple, " × ", text)
    }

    /// `99a`, or `99(a − c)`.
    pub fn beside(self, multiple: i128, text: &str) -> Self {
        self.multiple(multiple, "", text)
    }

    fn multiple(self, multiple: i128, sign: &str, text: &str) -> Self {
        match multiple.abs() {
            0 => self,
            1 => self.signed(multiple, text),
            size => self.signed(multiple, &format!("{size}{sign}{text}")),
        }
    }

    pub fn text(self) -> String {
        if self.0.is_empty() { "0".into() } else { self.0 }
    }
}
