use super::{Action, Routine, Run};
use crate::algebra::{Length, Permutation};
use crate::carry::{Base, Number};

/// In a routine longer than this, a slip is only tried in all steps at once, not in each alone.
const SINGLE_STEPS: usize = 40;

/// A way in which people depart from the routine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Slip {
    /// A leading zero is left off before the digits are moved.
    DroppedZero,
    /// A negative result keeps its sign instead of wrapping around.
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
}

/// A slip that leads to exactly what someone got.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnosis {
    /// The slip.
    pub slip: Slip,
    /// The first step whose result differs from the right one.
    pub step: usize,
    /// The routine with the slip in it.
    pub run: Run,
}

impl Slip {
    fn all(length: Length) -> impl Iterator<Item = Self> {
        let turns = [false, true].map(|backwards| Self::TurnForReversal { backwards });
        let columns = [None].into_iter().chain((1..=length.get()).map(Some));
        let simple = [Self::DroppedZero, Self::KeptMinus, Self::SmallerFromLarger, Self::WrongWay];
        simple
            .into_iter()
            .chain(turns)
            .chain(columns.clone().map(|column| Self::ForgottenBorrow { column }))
            .chain([Self::NeverBorrowed])
            .chain(columns.map(|column| Self::ForgottenCarry { column }))
    }

    /// What a step gives with this slip, where the slip can happen in it.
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
            (Self::SmallerFromLarger, Action::Subtract(..)) => (operands[0] - operands[1]).abs(),
            _ if operands.iter().any(|&operand| operand < 0) => return None,
            (Self::DroppedZero, &Action::Rearrange(_, by)) => {
                let written = base.digits(operands[0] as u128, 1);
                let mut places = vec![None; length.get().saturating_sub(written.len())];
                places.extend(written.into_iter().map(Some));
                base.value(&Vec::from_iter(by.apply(&places).into_iter().flatten()))
            }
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

impl Routine {
    /// Every kind of slip that turns `number` into exactly `got`. It is empty if `got` is right,
    /// or if no known slip gives it.
    pub fn diagnose(&self, number: &Number, got: i128) -> Vec<Diagnosis> {
        let right = self.run(number);
        let mut found: Vec<Diagnosis> = Vec::new();
        for slip in Slip::all(self.trick.length()).filter(|_| got != right.answer) {
            if found
                .iter()
                .any(|known| std::mem::discriminant(&known.slip) == std::mem::discriminant(&slip))
            {
                continue;
            }
            let singles = if self.steps.len() <= SINGLE_STEPS { self.steps.len() } else { 0 };
            let places = (0..singles).map(Some).chain([None]);
            let mut runs = places.map(|only| {
                self.replay(number, &|step| only.is_none_or(|only| only == step).then_some(slip))
            });
            if let Some(run) = runs.find(|run| run.answer == got) {
                let step = run
                    .lines
                    .iter()
                    .zip(&right.lines)
                    .position(|(a, b)| a.kept != b.kept)
                    .unwrap_or(0);
                found.push(Diagnosis { slip, step, run });
            }
        }
        found
    }
}
