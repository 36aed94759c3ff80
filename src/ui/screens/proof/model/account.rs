//! The account of one number: where each of its digits goes, and the coins that carrying leaves.

use super::row::{Piece, Role, Row, RowEntry};
use crate::ui::model::work::Work;
use number_tricks::algebra::{Part, Permutation, Term};
use number_tricks::carry::{Base, Number, PlainSum, Proof, Steps, Trick};
use number_tricks::cells::Condition;

/// A first step with at most this many operands lists each one separately in its columns.
const MOST_OPERANDS: usize = 4;
/// The steps of work that are given to finding the cell's condition.
const QUICK_STEPS: usize = 5;

/// One number's working. Its rows hold for every number that borrows and carries in the same way.
#[derive(Clone, Debug, PartialEq)]
pub struct Account {
    pub work: Work,
    pub trick: Trick,
    pub number: Number,
    pub steps: Steps,
    pub proof: Proof,
    /// What those numbers have in common, if that is quickly found and says something.
    pub condition: Option<Condition>,
    /// A sum with no second step, which place value explains.
    pub plain: Option<PlainSum>,
}

/// A box holds a part's result, moved and counted as one term of its f says.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Boxed {
    pub part: usize,
    pub term: Term,
}

impl Boxed {
    /// A part's result as it is made.
    pub fn result(part: usize) -> Self {
        Self { part, term: Term::new(1, Permutation::IDENTITY) }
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

    /// Whether nothing goes below 0 or gets too long.
    pub fn stays_in_range(&self) -> bool {
        is_on_paper(&self.trick, &self.number)
    }

    pub fn carries(&self, part: usize) -> &[i64] {
        &self.steps.parts[part].normalized.carries
    }

    pub fn coins(&self, part: usize) -> &[i64] {
        &self.steps.parts[part].normalized.carry_vector
    }

    /// Whether another number borrows and carries in the same places.
    pub fn is_like(&self, other: &Number) -> bool {
        let cell = |number| (self.trick.carries(number), self.trick.swapped(number));
        cell(other) == cell(&self.number)
    }

    /// The terms of a part's g as they stand on paper, with what is added on top.
    pub fn operands(&self, part: usize) -> Vec<Term> {
        self.operands_of(&self.steps, part)
    }

    /// The same for another number, which may turn a subtraction round.
    pub fn operands_of(&self, steps: &Steps, part: usize) -> Vec<Term> {
        let g = &self.trick.relation().parts()[part].g;
        added_first(if steps.parts[part].swapped { -g } else { g.clone() }.terms())
    }

    /// Whether a part is one number less another.
    pub fn is_subtraction(&self, part: usize) -> bool {
        self.operands(part).iter().map(|term| term.coefficient).eq([1, -1])
    }

    /// The boxes, part by part. In each part, those that are added come first.
    pub fn boxes(&self) -> Vec<Boxed> {
        let mut boxes = Vec::new();
        for (part, Part { f, .. }) in self.trick.relation().parts().iter().enumerate() {
            boxes.extend(added_first(f.terms()).into_iter().map(|term| Boxed { part, term }));
        }
        boxes
    }

    pub fn operand(&self, term: Term) -> Row {
        let entry = |digit| RowEntry { pieces: vec![Piece { digit, multiple: 1 }], coin: 0 };
        let digits = term.permutation.apply(&Vec::from_iter(0..self.width()));
        Row { role: Role::Operand(term), entries: digits.into_iter().map(entry).collect() }
    }

    /// If the operands are few, each is listed separately, even where two cancel.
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

    pub fn boxed(&self, Boxed { part, term }: Boxed) -> Row {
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
}

/// Whether nothing goes below 0 or gets too long.
pub fn is_on_paper(trick: &Trick, number: &Number) -> bool {
    trick.carries(number).iter().step_by(trick.length().get()).all(|&carry| carry == 0)
}

/// The terms that are added, and then those that are subtracted.
pub fn added_first(terms: &[Term]) -> Vec<Term> {
    let signed = |sign| terms.iter().filter(move |term| term.coefficient.signum() == sign);
    signed(1).chain(signed(-1)).copied().collect()
}
