use super::Remedy;
use crate::limits::Limit;
use std::ops::Range;

/// A range of bytes in the text as it was typed.
pub(super) type Span = Range<usize>;

/// Why a text is not a relation, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    /// The cause.
    pub kind: ErrorKind,
    /// The bytes of the text that show it. It is empty where something is missing.
    pub span: Range<usize>,
    /// A change that makes the text readable, if one is known.
    pub remedy: Option<Remedy>,
}

/// The cause of an [`Error`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is empty.
    Empty,
    /// A character has no meaning in the notation.
    UnknownCharacter(char),
    /// A LaTeX command has no meaning in the notation.
    UnknownCommand(String),
    /// A name is neither built in nor defined.
    UnknownName(String),
    /// A bracket is opened and not closed.
    Unclosed,
    /// A bracket is closed that was not opened.
    Unopened,
    /// A term should stand here.
    MissingTerm,
    /// What stands here cannot follow what came before.
    Unexpected,
    /// A number has a fraction.
    NotWhole,
    /// `^` is not followed by a whole number of at most 18 digits.
    BadPower,
    /// A number follows a name or a number with only a space between.
    LooseNumber,
    /// A position is 0.
    PositionZero,
    /// A position, and the number of digits that it is beyond.
    PositionBeyond(usize, usize),
    /// A position occurs twice in a cycle or a list.
    PositionRepeated(usize),
    /// A cycle is written without separators on ten or more digits.
    NeedsSeparators,
    /// A digit in brackets before a cycle could be a coefficient or a fixed point.
    AmbiguousDigit(usize),
    /// A word, and the number of digits whose letters it does not rearrange.
    NotARearrangement(String, usize),
    /// A name, list or ring; the number of digits that it needs; and the number there are.
    NeedsDigits(String, usize, usize),
    /// A generator in `N<…>` is not a permutation with a sign.
    NotAGenerator,
    /// The signs in `N<…>` contradict each other.
    NotACharacter,
    /// A sum or a multiple has a negative power.
    NoInverse,
    /// A name's definition leads back to the name.
    Circular(String),
    /// A name is defined twice.
    Redefined(String),
    /// `=` is followed by something other than 0.
    NotZero,
    /// A comma is not followed by a definition.
    MissingDefinition,
    /// A limit is passed.
    Limit(Limit),
    /// A constructor of SymPy, Sage or Mathematica, by name, has arguments that are no permutation.
    BadCall(String),
    /// The number is written out as `100a + 10b + c`, where this word stands for it.
    NumberItself(String),
    /// A rearrangement is written out as `100c + 10b + a`, where this word stands for it.
    NumberRearranged(String),
    /// A `∑` runs neither over an index nor over a known group.
    BadSum,
}

impl ErrorKind {
    pub(super) fn at(self, span: Span) -> Error {
        Error { kind: self, span, remedy: None }
    }
}

impl Error {
    /// Whether another number of digits might mend it.
    pub fn depends_on_length(&self) -> bool {
        use ErrorKind::{NeedsDigits, NeedsSeparators, NotARearrangement, PositionBeyond};
        matches!(
            self.kind,
            PositionBeyond(..) | NeedsSeparators | NotARearrangement(..) | NeedsDigits(..)
        )
    }
}
