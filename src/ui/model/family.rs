//! The family that Longer numbers counts. Choosing one leaves the open trick as it is.

use super::work::{REVERSAL, Work};
use number_tricks::carry::{Base, Below};
use number_tricks::discover::Family;

#[derive(Clone, Debug, PartialEq)]
pub struct FamilyChoice {
    /// A relation's text, which is read anew on each number of digits.
    pub text: String,
    pub base: Base,
    pub below: Below,
}

impl FamilyChoice {
    /// A work's own family, or the reversal if it has none.
    pub fn of(work: &Work) -> Self {
        Self { text: work.family().unwrap_or(REVERSAL).into(), base: work.base, below: work.below }
    }

    pub fn family(&self) -> Family {
        Family::new(&self.text, self.base, self.below)
    }
}
