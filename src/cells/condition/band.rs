use super::{Comparison, Order};
use crate::carry::{Form, Linear};

/// The numbers on which one of the describer's forms lies in a range.
///
/// A *test* is a band that is one comparison: it has one value, or is open at one end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Band {
    pub form: usize,
    pub low: i32,
    pub high: i32,
}

impl Band {
    pub fn holds(&self, value: i32) -> bool {
        self.low <= value && value <= self.high
    }

    pub fn contains(&self, other: &Self) -> bool {
        self.low <= other.low && other.high <= self.high
    }

    /// The tests that make up this band, within the `whole` range of its form.
    pub fn split(&self, whole: &Self, form: &Form) -> [Option<Self>; 2] {
        // `a + c = 18` reads better than `a + c ≥ 18`; but `a > c` better than `a − c = 1` in base 2.
        let at_an_end = self.low == whole.low || self.high == whole.high;
        if self.low == self.high && !(at_an_end && form.has_both_signs()) {
            return [Some(*self), None];
        }
        [
            (self.low > whole.low).then_some(Self { high: whole.high, ..*self }),
            (self.high < whole.high).then_some(Self { low: whole.low, ..*self }),
        ]
    }

    /// A test as a person would write it, with no negative constant.
    pub fn comparison(&self, whole: &Self, form: &Form) -> Comparison {
        let open_end = form.has_both_signs() || self.low != self.high;
        let (order, bound) = match (self.low == whole.low, self.high == whole.high) {
            (true, _) if open_end => (Order::AtMost, self.high),
            (_, true) if open_end => (Order::AtLeast, self.low),
            _ => (Order::Equal, self.low),
        };
        let sum = |form: Form| Linear::new(&form, 0);
        let constant = |value: i32| Linear::new(&Form::default(), value.into());
        let against = |order| Comparison {
            left: sum(form.map(|k| k.max(0))),
            order,
            right: sum(form.map(|k| -k.min(0))),
        };
        match (order, bound) {
            _ if !form.has_both_signs() => {
                Comparison { left: sum(*form), order, right: constant(bound) }
            }
            (_, 0) => against(order),
            (Order::AtLeast, 1) => against(Order::Greater),
            (Order::AtMost, -1) => against(Order::Less),
            (_, 1..) => Comparison { left: sum(*form), order, right: constant(bound) },
            _ => Comparison {
                left: sum(form.map(|k| -k)),
                order: order.reversed(),
                right: constant(-bound),
            },
        }
    }
}

/// The narrowest bands that hold two sets of bands.
pub(super) fn hull(first: &[Band], second: &[Band]) -> Vec<Band> {
    first
        .iter()
        .zip(second)
        .map(|(a, b)| Band { form: a.form, low: a.low.min(b.low), high: a.high.max(b.high) })
        .collect()
}
