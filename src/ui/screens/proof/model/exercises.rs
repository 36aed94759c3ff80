//! Two things for a pupil to do with a school proof. The same seed sets the same task.

use super::school::{Line, SchoolProof};

/// A proof's lines, of which one has been made false.
#[derive(Clone, Debug, PartialEq)]
pub struct Mistake {
    pub lines: Vec<Line>,
    /// The index of the line whose first formula is false.
    pub wrong: usize,
}

impl SchoolProof {
    /// The indices of the lines, in an order that does not begin with the first.
    pub fn scrambled(&self, seed: u64) -> Vec<usize> {
        let mut order = Vec::from_iter(0..self.lines.len());
        fastrand::Rng::with_seed(seed).shuffle(&mut order);
        if order[0] == 0 {
            order.rotate_left(self.lines.len() / 2);
        }
        order
    }

    /// Seeds that follow each other spoil different lines, where there are several to spoil.
    pub fn mistake(&self, seed: u64) -> Mistake {
        let slips = self.lines.iter().enumerate();
        let slips = Vec::from_iter(slips.filter_map(|(at, line)| Some((at, line.slip.clone()?))));
        // `slips` is never empty, since the line in letters always has one.
        let (wrong, slip) = slips[(seed % slips.len() as u64) as usize].clone();
        let mut lines = self.lines.clone();
        lines[wrong].formulas[0] = slip;
        Mistake { lines, wrong }
    }
}
