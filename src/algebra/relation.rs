use super::{Element, Length, Permutation};
use crate::limits::{self, Limit};
use std::sync::Arc;

/// One of the two factors of a part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// Acts first, on the chosen number.
    G,
    /// Acts second, on the carried result.
    F,
}

impl Side {
    /// The opposite side.
    pub fn other(self) -> Self {
        match self {
            Self::G => Self::F,
            Self::F => Self::G,
        }
    }
}

/// f∘g: do g, carry, then do f.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Part {
    /// Acts second.
    pub f: Element,
    /// Acts first.
    pub g: Element,
}

impl Part {
    /// f or g.
    pub fn side(&self, side: Side) -> &Element {
        match side {
            Side::G => &self.g,
            Side::F => &self.f,
        }
    }
}

/// A sum of one to eight parts on n digits, whether or not it is null. It is cheap to clone.
#[derive(Clone, Debug, Eq)]
pub struct Relation {
    length: Length,
    parts: Arc<[Part]>,
    /// The text it was read from, for when its printed form would be too long to read back.
    pub(crate) typed: Option<Arc<str>>,
}

impl Relation {
    /// Checks the number of parts, and that no permutation moves a position beyond `length`.
    pub fn new(length: Length, parts: Vec<Part>) -> Result<Self, Limit> {
        if !(1..=limits::PARTS).contains(&parts.len()) {
            return Err(Limit::Parts);
        }
        let relation = Self { length, parts: parts.into(), typed: None };
        if relation.permutations().all(|p| p.fits(length)) {
            Ok(relation)
        } else {
            Err(Limit::Digits)
        }
    }

    /// One part, with nothing in f or g.
    pub fn empty(length: Length) -> Self {
        Self { length, parts: Arc::new([Part::default()]), typed: None }
    }

    /// The number of digits.
    pub fn length(&self) -> Length {
        self.length
    }

    /// The parts, in order.
    pub fn parts(&self) -> &[Part] {
        &self.parts
    }

    /// This relation with one f or g replaced.
    pub fn with(&self, part: usize, side: Side, element: Element) -> Result<Self, Limit> {
        let mut parts = self.parts.to_vec();
        let part = parts.get_mut(part).ok_or(Limit::Parts)?;
        match side {
            Side::G => part.g = element,
            Side::F => part.f = element,
        }
        Self::new(self.length, parts)
    }

    /// This relation with one more part.
    pub fn plus(&self, part: Part) -> Result<Self, Limit> {
        Self::new(self.length, [&self.parts[..], &[part]].concat())
    }

    /// Whether some f or g is 0. Such a part is null, but no trick.
    pub fn is_unfinished(&self) -> bool {
        self.parts.iter().any(|part| part.f.is_zero() || part.g.is_zero())
    }

    /// The permutation of every term.
    pub fn permutations(&self) -> impl Iterator<Item = Permutation> {
        let terms = self.parts.iter().flat_map(|part| part.g.terms().iter().chain(part.f.terms()));
        terms.map(|term| term.permutation)
    }
}

impl PartialEq for Relation {
    fn eq(&self, other: &Self) -> bool {
        self.length == other.length && self.parts == other.parts
    }
}
