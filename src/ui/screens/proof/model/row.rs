//! A number's working as rows in letters, for the school proof and the worksheet.

use super::formula::Sum;
use number_tricks::algebra::{Permutation, Term, letter};
use number_tricks::carry::Linear;

/// A multiple of one of the number's digits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Piece {
    pub digit: usize,
    pub multiple: i64,
}

/// What stands in one column of a row.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct RowEntry {
    pub pieces: Vec<Piece>,
    /// What borrowing and carrying have added.
    pub coin: i64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// The starting number, moved.
    Operand(Term),
    /// A part's operands, added up in each column by itself.
    Columns,
    Coins,
    /// A part's columns with their coins, which makes them digits.
    Result {
        part: usize,
    },
    /// A result, moved: one of the numbers of the last sum.
    Boxed {
        part: usize,
        term: Term,
    },
    Total,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub role: Role,
    /// From the left. The sign and the multiple of the row's term are not in them.
    pub entries: Vec<RowEntry>,
}

impl Role {
    /// How the row is moved, and how often it counts.
    pub fn term(self) -> Term {
        match self {
            Self::Operand(term) | Self::Boxed { term, .. } => term,
            _ => Term::new(1, Permutation::IDENTITY),
        }
    }
}

impl Row {
    /// The entries as they count in the row's sum.
    pub fn counted(&self) -> Vec<RowEntry> {
        self.entries.iter().map(|entry| entry.times(self.role.term().coefficient)).collect()
    }
}

impl From<&Linear> for RowEntry {
    fn from(linear: &Linear) -> Self {
        let piece =
            |(multiple, digit): (i64, Option<usize>)| Some(Piece { digit: digit?, multiple });
        Self { pieces: linear.summands().filter_map(piece).collect(), coin: linear.constant() }
    }
}

impl RowEntry {
    pub(super) fn times(&self, times: i64) -> Self {
        let piece = |piece: &Piece| Piece { multiple: times * piece.multiple, ..*piece };
        Self { pieces: self.pieces.iter().map(piece).collect(), coin: times * self.coin }
    }

    /// The same, with one piece for each digit that does not cancel.
    pub fn collected(&self) -> Self {
        let mut pieces: Vec<Piece> = Vec::new();
        for &piece in &self.pieces {
            match pieces.iter_mut().find(|known| known.digit == piece.digit) {
                Some(known) => known.multiple += piece.multiple,
                None => pieces.push(piece),
            }
        }
        pieces.retain(|piece| piece.multiple != 0);
        Self { pieces, coin: self.coin }
    }

    /// `a − 2c + 10`.
    pub fn letters(&self) -> String {
        let add =
            |sum: Sum, it: &Piece| sum.beside(it.multiple.into(), &letter(it.digit).to_string());
        let sum = self.pieces.iter().fold(Sum::default(), add);
        if self.coin == 0 { sum } else { sum.number(self.coin.into()) }.text()
    }

    /// Adds a multiple of it to a sum: `100(a − c)`, or `10 × 9`.
    pub(super) fn added_to(&self, sum: Sum, multiple: i128) -> Sum {
        let entry = self.collected();
        match entry.pieces.is_empty() && entry.coin >= 0 {
            true => sum.times(multiple, &entry.letters()),
            false => sum.beside(multiple, &format!("({})", entry.letters())),
        }
    }
}
