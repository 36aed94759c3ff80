//! The account of one number: where each of its digits goes, and the coins that carrying leaves.

use super::row::{Piece, Role, Row, RowEntry};
use crate::ui::model::palette::Colour;
use crate::ui::model::work::Work;
use number_tricks::algebra::{Permutation, Term};
use number_tricks::carry::{Base, Number, PlainSum, Proof, Steps, Trick};
use number_tricks::cells::Condition;

/// Beyond any of these, the pieces would not fit a phone.
const MOST_COLUMNS: usize = 5;
const MOST_OPERANDS: usize = 4;
const MOST_BOXES: usize = 8;
const LARGEST_MULTIPLE: i64 = 99;
/// The steps of work that are given to finding the cell's condition.
const QUICK_STEPS: usize = 5;

/// Its rows serve every number that borrows and carries like its own.
#[derive(Clone, Debug, PartialEq)]
pub struct Account {
    pub work: Work,
    pub trick: Trick,
    pub number: Number,
    pub steps: Steps,
    pub proof: Proof,
    /// What those numbers have in common, if that is quickly found and says something.
    pub condition: Option<Condition>,
    /// The colour that their answer has in Build's plot, if it has one and that is quickly found.
    pub colour: Option<Colour>,
    /// A sum with no second step, which place value explains.
    pub plain: Option<PlainSum>,
}

/// What becomes of the digits.
#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Cancel,
    /// Some stay in the columns, but are worth nothing together.
    CancelByWorth,
    /// The starting number stays, less itself after this move, as on a trip that stops short.
    ShortOfHome(Permutation),
    LeftOver,
}

/// How the columns of a sum trade with their neighbours.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trading {
    None,
    Borrow,
    Carry,
    Both,
}

impl Trading {
    pub fn of(carries: &[i64]) -> Self {
        match (carries.iter().any(|&carry| carry < 0), carries.iter().any(|&carry| carry > 0)) {
            (false, false) => Self::None,
            (true, false) => Self::Borrow,
            (false, true) => Self::Carry,
            (true, true) => Self::Both,
        }
    }
}

impl Account {
    pub fn new(work: &Work, number: Number) -> Self {
        let trick = work.trick();
        let mut counting = trick.partition();
        let partition = (0..QUICK_STEPS).find_map(|_| counting.step()).and_then(Result::ok);
        let condition = partition.as_ref().and_then(|it| Some(it.condition(it.locate(&number)?)));
        Self {
            work: work.clone(),
            number,
            steps: trick.steps(&number),
            proof: trick.proof(&number),
            condition: condition.filter(|it| !it.comparisons().is_empty()),
            colour: partition.and_then(|it| Colour::of_number(&number, &it)),
            plain: trick.plain_sum().filter(|_| !work.is_away()),
            trick,
        }
    }

    pub fn base(&self) -> Base {
        self.number.base()
    }

    pub fn width(&self) -> usize {
        self.number.digits().len()
    }

    pub fn parts(&self) -> usize {
        self.steps.parts.len()
    }

    /// What 1 is worth in a column, which counts from the left.
    pub fn unit(&self, column: usize) -> i128 {
        i128::from(self.base().get()).pow((self.width() - 1 - column) as u32)
    }

    /// Whether it is small enough to be played with pieces.
    pub fn is_playable(&self) -> bool {
        let parts = self.trick.relation().parts();
        let mut terms = parts.iter().flat_map(|part| part.g.terms().iter().chain(part.f.terms()));
        self.width() <= MOST_COLUMNS
            && parts.iter().all(|part| part.g.terms().len() <= MOST_OPERANDS)
            && self.boxes().len() <= MOST_BOXES
            && terms.all(|term| term.coefficient.abs() <= LARGEST_MULTIPLE)
    }

    /// Whether every first sum can be done on paper: not below zero, and not too long.
    pub fn stays_in_range(&self) -> bool {
        self.steps.parts.iter().all(|part| part.normalized.carries[0] == 0)
    }

    pub fn carries(&self, part: usize) -> &[i64] {
        &self.steps.parts[part].normalized.carries
    }

    pub fn coins(&self, part: usize) -> &[i64] {
        &self.steps.parts[part].normalized.carry_vector
    }

    pub fn trading(&self) -> Trading {
        Trading::of(&Vec::from_iter((0..self.parts()).flat_map(|part| self.carries(part).to_vec())))
    }

    /// Whether another number borrows and carries in the same places.
    pub fn is_like(&self, other: &Number) -> bool {
        self.trick.carries(other) == self.trick.carries(&self.number)
    }

    /// The terms of a part's first sum as they stand on paper, with what is added on top.
    pub fn operands(&self, part: usize) -> Vec<Term> {
        let g = &self.trick.relation().parts()[part].g;
        added_first(if self.steps.parts[part].swapped { -g } else { g.clone() }.terms())
    }

    /// The numbers of the last sum, each as its part and its term.
    pub fn boxes(&self) -> Vec<(usize, Term)> {
        let parts = self.trick.relation().parts().iter().enumerate();
        parts
            .flat_map(|(at, part)| added_first(part.f.terms()).into_iter().map(move |it| (at, it)))
            .collect()
    }

    pub fn operand(&self, term: Term) -> Row {
        let entry = |digit| RowEntry { pieces: vec![Piece { digit, multiple: 1 }], coin: 0 };
        let digits = term.permutation.apply(&Vec::from_iter(0..self.width()));
        Row { role: Role::Operand(term), entries: digits.into_iter().map(entry).collect() }
    }

    /// A few operands keep a piece each, even where two cancel.
    pub fn columns(&self, part: usize) -> Row {
        let mut entries = vec![RowEntry::default(); self.width()];
        match self.operands(part) {
            few if few.len() <= MOST_OPERANDS => {
                for term in few {
                    for (entry, more) in entries.iter_mut().zip(self.operand(term).counted()) {
                        entry.pieces.extend(more.pieces);
                    }
                }
            }
            _ => entries = self.proof.parts[part].uncarried.iter().map(RowEntry::from).collect(),
        }
        Row { role: Role::Columns, entries }
    }

    pub fn result(&self, part: usize) -> Row {
        let columns = self.columns(part).entries.into_iter().zip(self.coins(part));
        let entries = columns.map(|(entry, &coin)| RowEntry { coin, ..entry }).collect();
        Row { role: Role::Result { part }, entries }
    }

    pub fn boxed(&self, (part, term): (usize, Term)) -> Row {
        let (result, source) = (self.result(part).entries, term.permutation.inverse());
        let entries = (0..self.width()).map(|at| result[source.target(at)].clone()).collect();
        Row { role: Role::Boxed { part, term }, entries }
    }

    pub fn total(&self) -> Row {
        Row { role: Role::Total, entries: self.proof.columns.iter().map(RowEntry::from).collect() }
    }

    /// The whole working from top to bottom, with at most so many terms of each sum.
    pub fn rows(&self, most: usize) -> Vec<Row> {
        let mut rows = Vec::new();
        for part in 0..self.parts() {
            let coins = self.coins(part).iter().map(|&coin| RowEntry { pieces: Vec::new(), coin });
            let coins = Row { role: Role::Coins, entries: coins.collect() };
            rows.extend(self.operands(part).into_iter().take(most).map(|it| self.operand(it)));
            rows.extend([self.columns(part), coins, self.result(part)]);
        }
        rows.extend(self.boxes().into_iter().take(most).map(|it| self.boxed(it)));
        rows.push(self.total());
        rows
    }

    pub fn outcome(&self) -> Outcome {
        let left = self.total().entries;
        match self.trick.digits_cancel() {
            true if left.iter().all(|entry| entry.pieces.is_empty()) => Outcome::Cancel,
            true => Outcome::CancelByWorth,
            false => short_of_home(&left).map_or(Outcome::LeftOver, Outcome::ShortOfHome),
        }
    }
}

pub(super) fn added_first(terms: &[Term]) -> Vec<Term> {
    let signed = |sign| terms.iter().filter(move |term| term.coefficient.signum() == sign);
    signed(1).chain(signed(-1)).copied().collect()
}

/// The move p, if the digits that are left are those of v − p·v.
fn short_of_home(left: &[RowEntry]) -> Option<Permutation> {
    let source = |(column, entry): (usize, &RowEntry)| match entry.pieces[..] {
        [] => Some(column + 1),
        [Piece { digit: own, multiple: 1 }, Piece { digit, multiple: -1 }] if own == column => {
            Some(digit + 1)
        }
        _ => None,
    };
    let sources: Vec<usize> = left.iter().enumerate().map(source).collect::<Option<_>>()?;
    Some(Permutation::from_images(&sources)?.inverse())
}
