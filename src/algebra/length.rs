use crate::limits::{self, Limit};

/// The number of digits, n: always from 2 to 20.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Length(u8);

impl Length {
    /// The triangle's three digits.
    pub const THREE: Self = Self(3);
    /// The square's four digits.
    pub const FOUR: Self = Self(4);

    /// Checks a number of digits.
    pub fn new(digits: usize) -> Result<Self, Limit> {
        if (2..=limits::DIGITS).contains(&digits) {
            Ok(Self(digits as u8))
        } else {
            Err(Limit::Digits)
        }
    }

    /// The number of digits.
    pub fn get(self) -> usize {
        self.0.into()
    }
}

/// The letter that names the digit at an index: a, b, c, … from the left.
pub fn letter(index: usize) -> char {
    char::from(b'a' + (index % 26) as u8)
}
