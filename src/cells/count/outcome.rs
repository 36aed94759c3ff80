//! The answer of a trick from its carries alone.

use crate::carry::Trick;

/// What the carries of some rows add up to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct AnswerSoFar {
    pub answer: i128,
    /// No part has had a leading carry. Once `finished`, the answer is also not 0.
    pub friendly: bool,
}

impl AnswerSoFar {
    pub const START: Self = Self { answer: 0, friendly: true };

    pub fn finished(self) -> Self {
        Self { friendly: self.friendly && self.answer != 0, ..self }
    }
}

/// Where the digits cancel, the answer is Σ Φ(fᵢ·eᵢ), and each e is linear in its carries.
pub(super) struct Scorer {
    n: usize,
    /// What a carry of 1 out of each row adds to the answer.
    worth: Vec<i128>,
}

impl Scorer {
    pub fn new(trick: &Trick) -> Self {
        let base = i128::from(trick.base().get());
        let mut worth = Vec::new();
        for weights in trick.parts().map(|part| trick.weights_of(part)) {
            let on_the_left = std::iter::once(&0).chain(weights);
            worth.extend(on_the_left.zip(weights).map(|(gains, loses)| gains - base * loses));
        }
        Self { n: trick.length().get(), worth }
    }

    /// An outcome with the carries of more rows taken into it.
    pub fn after(
        &self,
        before: AnswerSoFar,
        rows: impl Iterator<Item = usize>,
        carries: &[i32],
    ) -> AnswerSoFar {
        rows.fold(before, |AnswerSoFar { answer, friendly }, row| AnswerSoFar {
            // A whole answer fits, so it comes out right even if a part of the sum does not.
            answer: answer.wrapping_add(self.worth[row].wrapping_mul(carries[row].into())),
            friendly: friendly && (carries[row] == 0 || !row.is_multiple_of(self.n)),
        })
    }
}
