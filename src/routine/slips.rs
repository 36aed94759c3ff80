use super::plan::ADDED_AT_ONCE;
use super::{Action, Operand};
use crate::algebra::{Length, Permutation};
use crate::carry::{Base, Number};

/// A way in which people depart from the routine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Slip {
    /// A leading zero is left off before the digits are moved.
    DroppedZero,
    /// A subtraction goes below zero, and its result keeps the sign.
    KeptMinus,
    /// The smaller number is taken from the larger.
    SmallerFromLarger,
    /// The digits are turned the other way.
    WrongWay,
    /// The digits are turned instead of reversed.
    TurnForReversal {
        /// Whether the first digit went to the end, not the last to the front.
        backwards: bool,
    },
    /// A borrow is not paid back.
    ForgottenBorrow {
        /// The column that should have paid, counted from 0 on the right, or `None` for all.
        column: Option<usize>,
    },
    /// In each column, the smaller digit is taken from the larger, so nothing is borrowed.
    NeverBorrowed,
    /// A carry is not added.
    ForgottenCarry {
        /// The column that should have had it, counted from 0 on the right, or `None` for all.
        column: Option<usize>,
    },
    /// A subtraction is done the wrong way round, and its result keeps the minus sign.
    LargerFromSmaller,
    /// The smaller number should be taken from the larger, but the order is kept, and the leftmost
    /// column borrows from nowhere.
    WrappedAround,
    /// The starting number is rearranged in place of a result: its reverse is added, and not the
    /// reverse of the difference.
    MovedStartingNumber,
    /// A result goes on as it is, where its digits should be moved.
    SkippedMove,
    /// One of three or more boxes is left out of the total.
    LeftOutBox {
        /// Its index among the numbers that the step adds.
        operand: usize,
    },
    /// The results that were only on their way to a box are added to the total too.
    AddedUnboxed,
}

impl Slip {
    /// Ways of understanding the instructions, as opposed to accidents in one sum.
    pub(super) const HABITS: [Self; 5] = [
        Self::SmallerFromLarger,
        Self::KeptMinus,
        Self::LargerFromSmaller,
        Self::WrappedAround,
        Self::DroppedZero,
    ];

    pub(super) fn all(length: Length) -> impl Iterator<Item = Self> {
        let turns = [false, true].map(|backwards| Self::TurnForReversal { backwards });
        let columns = [None].into_iter().chain((1..=length.get()).map(Some));
        let simple = [
            Self::DroppedZero,
            Self::KeptMinus,
            Self::SmallerFromLarger,
            Self::WrappedAround,
            Self::WrongWay,
        ];
        simple
            .into_iter()
            .chain(turns)
            .chain(columns.clone().map(|column| Self::ForgottenBorrow { column }))
            .chain([Self::NeverBorrowed])
            .chain(columns.map(|column| Self::ForgottenCarry { column }))
            .chain([Self::LargerFromSmaller, Self::MovedStartingNumber])
    }

    /// Slips in keeping track of the boxes. So many answers fit one that they are never paired.
    pub(super) fn of_boxes() -> impl Iterator<Item = Self> {
        let left_out = (0..ADDED_AT_ONCE).map(|operand| Self::LeftOutBox { operand });
        [Self::SkippedMove].into_iter().chain(left_out).chain([Self::AddedUnboxed])
    }

    /// What a step's arithmetic gives with this slip, where the slip can happen in it. The operands
    /// are in the order written, and none is negative.
    pub(super) fn spoil(
        self,
        action: &Action,
        operands: &[i128],
        length: Length,
        base: Base,
    ) -> Option<i128> {
        let moved =
            |by: Permutation| Number::wrapping(operands[0], length, base).rearranged(by).value();
        let rotation = Permutation::rotation(length);
        Some(match (self, action) {
            (Self::DroppedZero, &Action::Rearrange(_, by)) => {
                let written = base.digits(operands[0] as u128, 1);
                let mut places = vec![None; length.get().saturating_sub(written.len())];
                places.extend(written.into_iter().map(Some));
                base.value(&Vec::from_iter(by.apply(&places).into_iter().flatten()))
            }
            (Self::SkippedMove, Action::Rearrange(Operand::Step(_), _)) => operands[0],
            (Self::WrongWay, &Action::Rearrange(_, by)) => moved(by.inverse()),
            (Self::TurnForReversal { backwards }, &Action::Rearrange(_, by))
                if by == Permutation::reversal(length) =>
            {
                moved(if backwards { rotation.inverse() } else { rotation })
            }
            (Self::ForgottenBorrow { .. } | Self::NeverBorrowed, Action::Subtract(..))
                if operands[0] >= operands[1] =>
            {
                self.subtract(operands[0] as u128, operands[1] as u128, base)
            }
            (Self::ForgottenCarry { column }, Action::Add(_)) => add(operands, column, base),
            _ => return None,
        })
    }

    fn subtract(self, from: u128, taken: u128, base: Base) -> i128 {
        let mut digits = base.digits(from, 1);
        let taken = base.digits(taken, digits.len());
        let mut borrowed = false;
        for (place, (digit, &below)) in digits.iter_mut().zip(&taken).rev().enumerate() {
            let pays = borrowed
                && matches!(self, Self::ForgottenBorrow { column: Some(column) } if column != place);
            let below = below + u8::from(pays);
            borrowed = *digit < below;
            *digit = if borrowed && self != Self::NeverBorrowed {
                *digit + base.get() - below
            } else {
                digit.abs_diff(below)
            };
        }
        base.value(&digits)
    }
}

/// A sum that loses the carry into one column, or into all. The leftmost is written out in full.
fn add(operands: &[i128], forgotten: Option<usize>, base: Base) -> i128 {
    let base = i128::from(base.get());
    let (mut total, mut carry, mut unit, mut column) = (0, 0, 1, 0);
    while operands.iter().any(|&operand| operand >= unit) {
        let kept = if forgotten.is_some_and(|forgotten| forgotten != column) { carry } else { 0 };
        let sum = kept + operands.iter().map(|operand| operand / unit % base).sum::<i128>();
        (total, carry) = (total + sum % base * unit, sum / base);
        (unit, column) = (unit * base, column + 1);
    }
    total + carry * unit
}
