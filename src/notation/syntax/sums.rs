//! `∑` over an index, as in `∑_{i=0}^{n-1} ρ^i`, or over a group, as in `∑_{h ∈ D_3} h`.

use super::Parser;
use crate::algebra::Permutation;
use crate::limits::Limit;
use crate::notation::error::{Error, ErrorKind};
use crate::notation::names;
use crate::notation::token::Kind;
use crate::notation::tree::{Atom, Factor, Product};

impl<'a> Parser<'a> {
    pub(super) fn summation(&mut self) -> Result<Atom, Error> {
        let (first, is_nested) = (self.next, self.index.is_some());
        self.next += 1;
        let (Kind::Subscript, Kind::Word(name), false) = (self.kind(0), self.kind(1), is_nested)
        else {
            return Err(ErrorKind::BadSum.at(self.since(first)));
        };
        self.next += 2;
        let sum = match self.kind(0) {
            _ if self.eat(&Kind::In) => self.over_group(name)?,
            _ if self.eat(&Kind::Equals) => self.over_index(name, first)?,
            _ => None,
        };
        sum.ok_or_else(|| ErrorKind::BadSum.at(self.since(first)))
    }

    /// The term is read once for each value of the index.
    fn over_index(&mut self, name: &'a str, first: usize) -> Result<Option<Atom>, Error> {
        let low = self.whole_number();
        let high = self.eat(&Kind::Power).then(|| self.whole_number()).flatten();
        let (Some(low), Some(high), Some(end)) = (low, high, self.end_of_term(name)) else {
            return Ok(None);
        };
        let (start, mut terms) = (self.next, Vec::new());
        for value in low..=high {
            let too_long = ErrorKind::Limit(Limit::Text).at(self.since(first));
            self.rereading = self.rereading.checked_sub(end - start).ok_or(too_long)?;
            (self.next, self.index) = (start, Some((name, value)));
            let mut factors = Vec::new();
            while self.next < end {
                self.eat(&Kind::Times);
                factors.extend(self.factors()?);
            }
            terms.push(Product { negative: false, factors, span: self.since(first) });
        }
        self.index = None;
        Ok((!terms.is_empty()).then_some(Atom::Brackets(terms)))
    }

    /// A term ends with the last factor of its product that has the index in it.
    fn end_of_term(&self, name: &str) -> Option<usize> {
        let (mut depth, mut is_named, mut end) = (0, false, None);
        for (at, token) in self.tokens.iter().enumerate().skip(self.next) {
            match &token.kind {
                Kind::Word(word) => is_named |= word == name,
                Kind::Open(_) => depth += 1,
                Kind::Close(_) if depth > 0 => depth -= 1,
                Kind::Close(_) | Kind::Sum => break,
                Kind::Plus | Kind::Minus | Kind::Equals | Kind::Comma if depth == 0 => break,
                _ => {}
            }
            if depth == 0 && std::mem::take(&mut is_named) {
                end = Some(at + 1);
            }
        }
        end
    }

    /// A limit or a power in a sum: digits, `n`, the index, or a sum of these in brackets.
    pub(super) fn whole_number(&mut self) -> Option<i64> {
        if !self.eat(&Kind::Open(')')) {
            return self.simple_number();
        }
        let mut total = 0_i64;
        loop {
            let sign = if self.signs() { -1 } else { 1 };
            total = total.checked_add(sign * self.simple_number()?)?;
            if !matches!(self.kind(0), Kind::Plus | Kind::Minus) {
                return self.eat(&Kind::Close(')')).then_some(total);
            }
        }
    }

    fn simple_number(&mut self) -> Option<i64> {
        let value = match (self.kind(0), self.index) {
            (Kind::Digits(digits), _) => digits.parse::<i32>().ok()?.into(),
            (Kind::Word(word), Some((name, value))) if word == name => value,
            (Kind::Word(word), _) if word == "n" => self.length.get() as i64,
            _ => return None,
        };
        Some(self.take(value))
    }

    fn over_group(&mut self, member: &str) -> Result<Option<Atom>, Error> {
        let group = match self.kind(0) {
            Kind::Open('>') => Some(self.generated()?),
            Kind::Word(name) => match self.own(name) {
                Some(own) => Some(self.take(Atom::Own(own))),
                None => self.named_group(name)?,
            },
            _ => None,
        };
        Ok(group.filter(|_| self.eat(&Kind::Word(member.into()))))
    }

    /// `D_3`, `S_4`, `Σ_n` and the like, which act on all the digits.
    fn named_group(&mut self, name: &str) -> Result<Option<Atom>, Error> {
        let (first, n) = (self.next, self.length.get());
        self.next += 1;
        self.eat(&Kind::Subscript);
        let degree = self.simple_number().and_then(|degree| usize::try_from(degree).ok());
        let Some(degree) = degree else {
            return Err(ErrorKind::UnknownName(name.into()).at(self.since(first)));
        };
        if degree != n {
            let needs = ErrorKind::NeedsDigits(format!("{name}{degree}"), degree, n);
            return Err(needs.at(self.since(first)));
        }
        let (turn, flip) = (Permutation::rotation(self.length), Permutation::reversal(self.length));
        let swap = Permutation::swap;
        let generators = match name {
            "C" | "Z" => vec![turn],
            // The paper's square is in reading order, and ρ is no symmetry of that.
            "D" if n == 4 && !self.mentions_rho() => vec![swap(0, 3), swap(0, 1) * swap(2, 3)],
            "D" => vec![turn, flip],
            "S" | "Σ" => vec![turn, swap(0, 1)],
            "A" => (2..n).map(|third| swap(0, 1) * swap(1, third)).collect(),
            "V" if n == 4 => vec![flip, turn * turn],
            _ => return Ok(None),
        };
        let span = self.since(first);
        let as_sum = |generator| {
            let atom = Atom::Permutation(generator);
            let factors = vec![Factor { atom, power: 1, starred: false, span: span.clone() }];
            vec![Product { negative: false, factors, span: span.clone() }]
        };
        Ok(Some(Atom::Subgroup(generators.into_iter().map(as_sum).collect())))
    }

    fn mentions_rho(&self) -> bool {
        let is_rho =
            |kind: &Kind| matches!(kind, Kind::Word(word) if names::canonical(word) == "ρ");
        self.tokens.iter().any(|token| is_rho(&token.kind))
    }
}
