//! What is shown, one press at a time.

use super::account::{Account, Trading};
use number_tricks::algebra::Permutation;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Beat {
    /// A part's first sum, with the coins that its borrowing or carrying leaves.
    Trade { part: usize },
    /// Its result moves, and takes the coins along.
    Travel { part: usize, moved: Permutation },
    /// Each box is split into digits and coins.
    Split,
    /// The pupil strikes out the digits that cancel.
    Cancel,
    /// All of those at once, in letters, for a trick that is too large to play.
    Table,
    /// What is left, and the numbers that leave the same.
    Alike,
    /// The paper's proof.
    Theorem,
    /// A plain sum's numbers by place value.
    Places,
    /// What each digit is worth in all of them together.
    Gather,
    /// The factor that those worths share, if they do.
    Factor,
}

impl Account {
    pub fn beats(&self, with_symbols: bool) -> Vec<Beat> {
        if self.plain.is_some() {
            return vec![Beat::Places, Beat::Gather, Beat::Factor];
        }
        let mut beats = Vec::new();
        if self.is_playable() {
            for part in 0..self.parts() {
                beats.push(Beat::Trade { part });
                beats.extend(self.travels(part));
            }
            beats.extend([Beat::Split, Beat::Cancel]);
        } else {
            beats.push(Beat::Table);
        }
        beats.push(Beat::Alike);
        beats.extend(with_symbols.then_some(Beat::Theorem));
        beats
    }

    fn travels(&self, part: usize) -> impl Iterator<Item = Beat> {
        let has_coins = Trading::of(self.carries(part)) != Trading::None;
        let moves = self.boxes().into_iter().filter(move |&(of, term)| {
            has_coins && of == part && term.permutation != Permutation::IDENTITY
        });
        moves.map(move |(_, term)| Beat::Travel { part, moved: term.permutation })
    }
}
