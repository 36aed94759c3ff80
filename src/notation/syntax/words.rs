//! Names: the writer's own, their definitions, and the built-in ones.

use super::Parser;
use crate::notation::error::{Error, ErrorKind};
use crate::notation::names;
use crate::notation::token::Kind;
use crate::notation::tree::{Atom, Factor, Product};

fn is_keyword(kind: &Kind) -> bool {
    matches!(kind, Kind::Word(word) if ["where", "with", "and"].contains(&word.as_str()))
}

impl Parser<'_> {
    /// Finds the defined names ahead of parsing, because they are used before their definitions.
    pub(super) fn collect_names(&mut self) -> Result<(), Error> {
        for start in 0..self.tokens.len() {
            self.next = start;
            if (self.separator() || start == 0)
                && let Some(name) = self.defined_name()
            {
                if self.own(&name).is_some() {
                    return Err(ErrorKind::Redefined(name).at(self.since(start + 1)));
                }
                self.names.insert(name);
            }
        }
        self.next = 0;
        Ok(())
    }

    /// Reads what stands between two definitions, and says whether there was any.
    pub(super) fn separators(&mut self) -> bool {
        let first = self.next;
        while self.separator() {}
        self.next > first
    }

    /// The relation of a text that has only definitions.
    pub(super) fn f_after_g(&self) -> Result<Vec<Product>, Error> {
        if self.own("f").or(self.own("g")).is_none() {
            return Err(self.error(ErrorKind::MissingTerm));
        }
        let span = self.since(0);
        let factor = |name: &str| match self.own(name) {
            Some(own) => {
                Ok(Factor { atom: Atom::Own(own), power: 1, starred: false, span: span.clone() })
            }
            None => Err(self.error(ErrorKind::UnknownName(name.into()))),
        };
        let factors = vec![factor("f")?, factor("g")?];
        Ok(vec![Product { negative: false, factors, span }])
    }

    fn separator(&mut self) -> bool {
        let found = *self.kind(0) == Kind::Comma || self.at_keyword();
        self.next += usize::from(found);
        found
    }

    pub(super) fn at_keyword(&self) -> bool {
        is_keyword(self.kind(0))
    }

    /// Reads `name =` if a definition starts here. At the very start, that is an equation instead
    /// if it is `= 0` or all of the text.
    pub(super) fn defined_name(&mut self) -> Option<String> {
        let Kind::Word(word) = self.kind(0) else { return None };
        let (name, width) = self.indexed(word).unwrap_or((names::canonical(word).into(), 1));
        let is_equation = || self.digits(width + 1) == Some("0") || self.is_in_one_piece();
        let found = *self.kind(width) == Kind::Equals
            && (self.next > 0 || !self.at_keyword() && !is_equation());
        self.next += if found { width + 1 } else { 0 };
        found.then_some(name)
    }

    /// Whether no comma or keyword stands outside all brackets.
    fn is_in_one_piece(&self) -> bool {
        let mut depth = 0;
        self.tokens.iter().all(|token| {
            match token.kind {
                Kind::Open(_) => depth += 1,
                Kind::Close(_) => depth -= 1,
                _ => {}
            }
            depth > 0 || token.kind != Kind::Comma && !is_keyword(&token.kind)
        })
    }

    /// The word here with the digits after it, such as `s1` or `μ_2`, and its width in tokens.
    fn indexed(&self, word: &str) -> Option<(String, usize)> {
        let ahead = 1 + usize::from(*self.kind(1) == Kind::Subscript);
        Some((format!("{}{}", names::canonical(word), self.digits(ahead)?), ahead + 1))
    }

    pub(super) fn own(&self, name: &str) -> Option<usize> {
        self.names.get_index_of(name)
    }

    /// `o` as the sign of a product, unless the writer has made it a name.
    pub(super) fn eat_letter_o(&mut self) -> bool {
        matches!(self.kind(0), Kind::Word(word) if word == "o")
            && self.own("o").is_none()
            && self.eat(&Kind::Word("o".into()))
    }

    pub(super) fn word(&mut self, word: &str) -> Result<Vec<Atom>, Error> {
        let (first, plain) = (self.next, names::canonical(word));
        // Digits after a name are a power, unless they can only be an index.
        let is_index = |name: &str| {
            plain == "μ" || *self.kind(1) == Kind::Subscript || self.own(name).is_some()
        };
        let (name, width) =
            self.indexed(word).filter(|(name, _)| is_index(name)).unwrap_or((plain.into(), 1));
        self.next += width;
        if let Some(own) = self.own(&name) {
            return Ok(vec![Atom::Own(own)]);
        }
        let known = names::built_in(&name, self.length).unwrap_or_else(|| match width {
            1 => names::rearrangement(&name, self.length),
            _ => Err(ErrorKind::UnknownName(name.clone())),
        });
        known.map(|permutation| vec![Atom::Permutation(permutation)]).or_else(|kind| {
            let letters =
                name.chars().map(|letter| self.own(letter.encode_utf8(&mut [0; 4])).map(Atom::Own));
            letters.collect::<Option<_>>().ok_or_else(|| kind.at(self.since(first)))
        })
    }
}
