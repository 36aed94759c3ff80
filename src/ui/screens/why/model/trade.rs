//! The school's own marks on a subtraction, from which the coins are read.

use crate::ui::screens::proof::model::Account;
use number_tricks::routine::Method;

/// The marks in one column.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Marks {
    /// What the top digit is rewritten as.
    pub top: Option<i64>,
    /// Whether 1 is added to the bottom digit.
    pub one_below: bool,
}

impl Account {
    /// The marks from the left, if the part is one number less another.
    pub fn marks(&self, part: usize, method: Method) -> Option<Vec<Marks>> {
        let top = self.number.rearranged(self.operands(part)[0].permutation);
        let carries = self.carries(part);
        let marks = |column: usize| {
            let is_equal = method == Method::EqualAdditions;
            let change = match is_equal {
                true => -carries[column] * i64::from(self.base().get()),
                false => self.coins(part)[column],
            };
            Marks {
                top: (change != 0).then(|| i64::from(top.digits()[column]) + change),
                one_below: is_equal && carries.get(column + 1) == Some(&-1),
            }
        };
        self.is_subtraction(part).then(|| (0..self.width()).map(marks).collect())
    }
}
