//! Builds the tree for one number of digits, by recursive descent.

mod brackets;
mod sums;
mod words;

use super::error::{Error, ErrorKind, Span};
use super::foreign::Literal;
use super::token::{Kind, Token};
use super::tree::{Atom, Factor, Product, Tree};
use crate::algebra::Length;
use crate::limits::{DIGITS, Limit, TEXT};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

pub(super) fn parse(tokens: &[Token], length: Length) -> Result<Tree, Error> {
    let names = IndexSet::default();
    let mut parser = Parser {
        tokens,
        next: 0,
        length,
        depth: 0,
        names,
        cycle_end: 0,
        index: None,
        rereading: TEXT,
    };
    parser.collect_names()?;
    let (mut sum, mut definitions) = (None, Vec::new());
    loop {
        match parser.defined_name() {
            Some(name) => definitions.push((name, parser.sum()?)),
            None if sum.is_some() => return Err(parser.error(ErrorKind::MissingDefinition)),
            None => {
                sum = Some(parser.sum()?);
                parser.equals_zero()?;
            }
        }
        parser.ring()?;
        if !parser.separators() {
            break;
        }
    }
    match parser.kind(0) {
        Kind::End => {
            Ok(Tree { length, sum: sum.map_or_else(|| parser.f_after_g(), Ok)?, definitions })
        }
        Kind::Close(_) => Err(parser.error(ErrorKind::Unopened)),
        _ => Err(parser.error(ErrorKind::Unexpected)),
    }
}

struct Parser<'a> {
    /// Never empty: it ends with [`Kind::End`].
    tokens: &'a [Token],
    next: usize,
    length: Length,
    depth: usize,
    /// The writer's own names, in the order of their definitions.
    names: IndexSet<String, FxBuildHasher>,
    /// The token just after the last cycle, where a digit in brackets is a fixed point.
    cycle_end: usize,
    /// The index of the `∑` that is being read, with its value.
    index: Option<(&'a str, i64)>,
    /// The tokens that may still be read again for the terms of a `∑`.
    rereading: usize,
}

impl<'a> Parser<'a> {
    fn token(&self, ahead: usize) -> &'a Token {
        &self.tokens[(self.next + ahead).min(self.tokens.len() - 1)]
    }

    fn kind(&self, ahead: usize) -> &'a Kind {
        &self.token(ahead).kind
    }

    fn digits(&self, ahead: usize) -> Option<&'a str> {
        if let Kind::Digits(digits) = self.kind(ahead) { Some(digits) } else { None }
    }

    fn eat(&mut self, kind: &Kind) -> bool {
        let found = self.kind(0) == kind;
        self.next += usize::from(found);
        found
    }

    fn error(&self, kind: ErrorKind) -> Error {
        kind.at(self.token(0).span.clone())
    }

    /// The text from the token at `first` to the last one read.
    fn since(&self, first: usize) -> Span {
        self.tokens[first].span.start..self.tokens[self.next.max(first + 1) - 1].span.end
    }

    fn equals_zero(&mut self) -> Result<(), Error> {
        if self.eat(&Kind::Equals) && !self.eat(&Kind::Digits("0".into())) {
            return Err(self.error(ErrorKind::NotZero));
        }
        Ok(())
    }

    /// `∈ ℤ[Σ₄]`, which only confirms the number of digits.
    fn ring(&mut self) -> Result<(), Error> {
        let first = self.next;
        if !self.eat(&Kind::In) {
            return Ok(());
        }
        let mut stated = None;
        while matches!(
            self.kind(0),
            Kind::Word(_) | Kind::Digits(_) | Kind::Subscript | Kind::Open(']')
        ) {
            stated = self.digits(0).and_then(|digits| digits.parse().ok());
            self.next += 1;
        }
        self.eat(&Kind::Close(']'));
        match (stated, self.length.get()) {
            (Some(stated), n) if stated != n => {
                Err(ErrorKind::NeedsDigits(format!("Σ{stated}"), stated, n).at(self.since(first)))
            }
            _ => Ok(()),
        }
    }

    fn sum(&mut self) -> Result<Vec<Product>, Error> {
        let mut sum = vec![self.product()?];
        while matches!(self.kind(0), Kind::Plus | Kind::Minus) {
            sum.push(self.product()?);
        }
        Ok(sum)
    }

    /// Reads any signs, and says whether they make a minus.
    fn signs(&mut self) -> bool {
        let mut negative = false;
        while let sign @ (Kind::Plus | Kind::Minus) = self.kind(0) {
            negative ^= *sign == Kind::Minus;
            self.next += 1;
        }
        negative
    }

    fn product(&mut self) -> Result<Product, Error> {
        let first = self.next;
        let mut negative = self.signs();
        let mut factors = self.factors()?;
        loop {
            let starred = self.eat(&Kind::Star);
            if starred || self.eat(&Kind::Times) || self.eat_letter_o() {
                negative ^= self.signs();
            } else if matches!(self.kind(0), Kind::Digits(_) | Kind::Fraction(..))
                && !matches!(self.tokens[self.next - 1].kind, Kind::Close(_))
            {
                return Err(self.error(ErrorKind::LooseNumber));
            } else if !self.at_factor() {
                return Ok(Product { negative, factors, span: self.since(first) });
            }
            let joined = factors.len();
            factors.extend(self.factors()?);
            factors[joined].starred = starred;
        }
    }

    fn at_factor(&self) -> bool {
        match self.kind(0) {
            Kind::Word(_) => !self.at_keyword(),
            Kind::Digits(_) | Kind::Fraction(..) | Kind::Slash => true,
            Kind::Literal(_) | Kind::Open(')' | ']') | Kind::Sum => true,
            _ => false,
        }
    }

    /// One factor with its power, or several where a word is a product of one-letter names.
    fn factors(&mut self) -> Result<Vec<Factor>, Error> {
        let first = self.next;
        let mut atoms = match self.kind(0) {
            Kind::Digits(digits) => vec![self.integer(digits)?],
            &Kind::Fraction(above, below) => vec![self.take(Atom::Fraction(above, below))],
            Kind::Slash => vec![Atom::Fraction(1, self.divisor()?)],
            &Kind::Literal(literal) => vec![self.literal(literal)?],
            Kind::Sum => vec![self.summation()?],
            Kind::Open('>') if self.next > 0 && self.tokens[self.next - 1].kind == Kind::Equals => {
                vec![self.generated()?]
            }
            Kind::Word(_) if self.at_subgroup() => vec![self.subgroup()?],
            Kind::Word(word) if !self.at_keyword() => self.word(word)?,
            Kind::Open(')') => vec![self.round_brackets()?],
            Kind::Open(']') => vec![self.square_brackets()?],
            _ => return Err(self.error(ErrorKind::MissingTerm)),
        };
        let ends_cycle = self.cycle_end == self.next;
        let power =
            self.power(matches!(atoms.last(), Some(Atom::Permutation(_) | Atom::Own(_))))?;
        if ends_cycle {
            self.cycle_end = self.next;
        }
        let last = atoms.pop().map(|atom| (atom, power));
        let factor =
            |(atom, power)| Factor { atom, power, starred: false, span: self.since(first) };
        Ok(atoms.into_iter().map(|atom| (atom, 1)).chain(last).map(factor).collect())
    }

    fn integer(&mut self, digits: &str) -> Result<Atom, Error> {
        let value = digits.parse().map_err(|_| self.error(ErrorKind::Limit(Limit::Coefficient)))?;
        Ok(self.take(Atom::Integer(value)))
    }

    /// Moves past the one token that stands for `value`.
    fn take<T>(&mut self, value: T) -> T {
        self.next += 1;
        value
    }

    /// The number in `/2`.
    fn divisor(&mut self) -> Result<i64, Error> {
        let divisor = self.digits(1).and_then(|digits| digits.parse().ok());
        let divisor = divisor.ok_or_else(|| self.error(ErrorKind::NotWhole))?;
        self.next += 2;
        Ok(divisor)
    }

    fn literal(&mut self, Literal { permutation, size }: Literal) -> Result<Atom, Error> {
        match self.length.get() {
            _ if size > DIGITS => Err(self.error(ErrorKind::Limit(Limit::Digits))),
            n if size > n => Err(self.error(ErrorKind::PositionBeyond(size, n))),
            _ => Ok(self.take(Atom::Permutation(permutation))),
        }
    }

    /// `^2`, `^-1` or `^(-1)`; or, where `bare` allows it, digits with no space before them.
    fn power(&mut self, bare: bool) -> Result<i64, Error> {
        if !(self.eat(&Kind::Power) || bare && self.digits(0).is_some() && !self.token(0).spaced) {
            return Ok(1);
        }
        if self.index.is_some() && *self.kind(0) != Kind::Minus {
            return self.whole_number().ok_or_else(|| self.error(ErrorKind::BadPower));
        }
        let bracketed = self.eat(&Kind::Open(')'));
        let sign = if self.signs() { -1 } else { 1 };
        let power: Option<i64> = self.digits(0).and_then(|digits| digits.parse().ok());
        let power = power.ok_or_else(|| self.error(ErrorKind::BadPower))?;
        self.next += 1;
        if bracketed && !self.eat(&Kind::Close(')')) {
            return Err(self.error(ErrorKind::BadPower));
        }
        Ok(sign * power)
    }
}
