use crate::carry::Linear;
use std::fmt;

/// How the left side of a comparison stands to the right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// `<`
    Less,
    /// `≤`
    AtMost,
    /// `=`
    Equal,
    /// `≥`
    AtLeast,
    /// `>`
    Greater,
}

impl Order {
    /// The same order, seen from the other side.
    pub(super) fn reversed(self) -> Self {
        match self {
            Self::Less => Self::Greater,
            Self::AtMost => Self::AtLeast,
            Self::Equal => Self::Equal,
            Self::AtLeast => Self::AtMost,
            Self::Greater => Self::Less,
        }
    }
}

impl fmt::Display for Order {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Less => " < ",
            Self::AtMost => " ≤ ",
            Self::Equal => " = ",
            Self::AtLeast => " ≥ ",
            Self::Greater => " > ",
        })
    }
}

/// One comparison: two sums of digits, or a sum of digits and a constant that is not negative.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Comparison {
    /// Holds digits and no constant.
    pub left: Linear,
    /// How the sides compare.
    pub order: Order,
    /// Holds digits or a constant.
    pub right: Linear,
}

impl Comparison {
    /// The indices of the two digits, if it compares one digit with another.
    pub fn digits(&self) -> Option<(usize, usize)> {
        self.left.as_digit().zip(self.right.as_digit())
    }
}
