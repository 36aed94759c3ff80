//! What brackets can hold: a cycle, a list, a coefficient, generators or a sum.

use super::Parser;
use crate::algebra::Permutation;
use crate::limits::{self, Limit};
use crate::notation::error::{Error, ErrorKind, Span};
use crate::notation::names;
use crate::notation::token::Kind;
use crate::notation::tree::{Atom, Product};

/// Brackets that hold nothing but numbers and commas.
struct List<'a> {
    numbers: Vec<(&'a str, Span)>,
    /// In tokens, with the brackets.
    width: usize,
}

impl List<'_> {
    fn has_commas(&self) -> bool {
        self.width > self.numbers.len() + 2
    }

    fn is_one_digit(&self) -> bool {
        matches!(&self.numbers[..], [(digits, _)] if digits.len() == 1)
    }
}

impl<'a> Parser<'a> {
    fn list(&self, ahead: usize, closer: char) -> Option<List<'a>> {
        let mut list = List { numbers: Vec::new(), width: 1 };
        if *self.kind(ahead) != Kind::Open(closer) {
            return None;
        }
        loop {
            let token = self.token(ahead + list.width);
            list.width += 1;
            match &token.kind {
                Kind::Digits(digits) => list.numbers.push((digits, token.span.clone())),
                Kind::Comma if self.digits(ahead + list.width - 2).is_some() => {}
                Kind::Close(found) if *found == closer => return Some(list),
                _ => return None,
            }
        }
    }

    pub(super) fn round_brackets(&mut self) -> Result<Atom, Error> {
        if let (sign @ (Kind::Minus | Kind::Plus), Some(digits), Kind::Close(')')) =
            (self.kind(1), self.digits(2), self.kind(3))
        {
            self.next += 2;
            let value =
                self.integer(&format!("{}{digits}", if *sign == Kind::Minus { "-" } else { "" }))?;
            self.next += 1;
            return Ok(value);
        }
        if let Some(fraction) = self.bracketed_fraction() {
            return Ok(fraction);
        }
        let Some(list) = self.list(0, ')') else { return self.bracketed_sum(')') };
        let mut written = list.numbers.clone();
        if let [(digits, span)] = &list.numbers[..] {
            if self.is_coefficient(&list)? {
                self.next += 1;
                let value = self.integer(digits)?;
                self.next += 1;
                return Ok(value);
            }
            if digits.len() > 1 && self.length.get() > 9 {
                return Err(ErrorKind::NeedsSeparators.at(span.clone()));
            }
            written = (0..digits.len()).map(|k| (&digits[k..=k], span.clone())).collect();
        }
        let cycle = Permutation::cycle(&names::positions(&written, self.length)?);
        self.next += list.width;
        self.cycle_end = self.next;
        cycle.map(Atom::Permutation).ok_or_else(|| self.error(ErrorKind::Unexpected))
    }

    /// `(1/2)` or `(-0.5)`, which like `(2)` is a coefficient and no block.
    fn bracketed_fraction(&mut self) -> Option<Atom> {
        let negative = *self.kind(1) == Kind::Minus;
        let at = 1 + usize::from(negative);
        let (above, below, width): (i64, i64, _) = match (self.kind(at), self.kind(at + 1)) {
            (&Kind::Fraction(above, below), _) => (above, below, 1),
            (Kind::Digits(above), Kind::Slash) => {
                (above.parse().ok()?, self.digits(at + 2)?.parse().ok()?, 3)
            }
            _ => return None,
        };
        (*self.kind(at + width) == Kind::Close(')')).then(|| {
            self.next += at + width + 1;
            Atom::Fraction(if negative { -above } else { above }, below)
        })
    }

    /// Whether one number in brackets is a coefficient, and not a cycle or a fixed point.
    fn is_coefficient(&self, list: &List) -> Result<bool, Error> {
        let as_gap_prints = |next: List| next.numbers.is_empty() || next.has_commas();
        if *self.kind(3) == Kind::Star && self.list(4, ')').is_some_and(as_gap_prints) {
            return Ok(true);
        }
        if !list.is_one_digit() || self.next > 0 && self.cycle_end == self.next {
            return Ok(false);
        }
        match (list.numbers[0].0.parse().unwrap_or(0), self.list(3, ')')) {
            (1, Some(_)) => Ok(false),
            (digit, Some(next)) if !next.is_one_digit() && !next.numbers.is_empty() => {
                Err(ErrorKind::AmbiguousDigit(digit)
                    .at(self.token(0).span.start..self.token(2).span.end))
            }
            _ => Ok(true),
        }
    }

    pub(super) fn square_brackets(&mut self) -> Result<Atom, Error> {
        let first = self.next;
        let Some(list) = self.list(0, ']') else { return self.bracketed_sum(']') };
        self.next += list.width;
        let (listed, n) = (list.numbers.len(), self.length.get());
        if listed != n {
            let numbers: Vec<&str> =
                list.numbers.iter().take(limits::DIGITS).map(|number| number.0).collect();
            return Err(ErrorKind::NeedsDigits(format!("[{}]", numbers.join(", ")), listed, n)
                .at(self.since(first)));
        }
        let images = Permutation::from_images(&names::positions(&list.numbers, self.length)?);
        images.map(Atom::Permutation).ok_or_else(|| ErrorKind::Unexpected.at(self.since(first)))
    }

    fn bracketed_sum(&mut self, closer: char) -> Result<Atom, Error> {
        // A cycle that is never closed should be reported as that, not as numbers side by side.
        let numbers =
            (1..).take_while(|&k| matches!(self.kind(k), Kind::Digits(_) | Kind::Comma)).count();
        if numbers > 1 {
            return Err(self.error(ErrorKind::Unclosed));
        }
        Ok(Atom::Brackets(self.enclosed(closer)?.remove(0)))
    }

    pub(super) fn at_subgroup(&self) -> bool {
        let opener = 1 + usize::from(*self.kind(1) == Kind::Subscript);
        matches!(self.kind(0), Kind::Word(word) if word.eq_ignore_ascii_case("N"))
            && *self.kind(opener) == Kind::Open('>')
    }

    pub(super) fn subgroup(&mut self) -> Result<Atom, Error> {
        self.next += 1;
        self.eat(&Kind::Subscript);
        self.generated()
    }

    /// The sum of the group whose generators stand in `<…>`.
    pub(super) fn generated(&mut self) -> Result<Atom, Error> {
        Ok(Atom::Subgroup(self.enclosed('>')?))
    }

    /// The sum in the brackets that open here. Only `<…>` may hold several, with commas between.
    fn enclosed(&mut self, closer: char) -> Result<Vec<Vec<Product>>, Error> {
        let unclosed = self.error(ErrorKind::Unclosed);
        if self.depth == limits::DEPTH {
            return Err(self.error(ErrorKind::Limit(Limit::Depth)));
        }
        self.next += 1;
        self.depth += 1;
        let mut sums = vec![self.sum()?];
        while closer == '>' && self.eat(&Kind::Comma) {
            sums.push(self.sum()?);
        }
        self.depth -= 1;
        match self.kind(0) {
            _ if self.eat(&Kind::Close(closer)) => Ok(sums),
            Kind::Comma if self.digits(1).is_some() && !self.token(1).spaced => {
                Err(self.error(ErrorKind::NotWhole))
            }
            Kind::End | Kind::Close(_) | Kind::Equals | Kind::Comma | Kind::In => Err(unclosed),
            _ => Err(self.error(ErrorKind::Unexpected)),
        }
    }
}
