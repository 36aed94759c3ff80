//! N at work on one number, column by column, and then f on the result.

use crate::ui::model::colouring::{Colouring, Fate};
use crate::ui::model::destination::Labels;
use number_tricks::algebra::{Part, Term};
use number_tricks::carry::{Below, Number, PartSteps, Trick, evaluate, normalize};
use number_tricks::cells::Condition;

/// One column of one part. Both count from 0, and columns from the left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Column {
    pub part: usize,
    pub index: usize,
}

/// How much of the working is in view. The rest keeps its room.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shown {
    /// How many columns are worked, from the right.
    pub columns: usize,
    pub gold: bool,
    pub inequalities: bool,
    /// f on the result, and the answer.
    pub boxes: bool,
    /// f on the digits and on the gold.
    pub box_gold: bool,
}

impl Shown {
    pub const ALL: Self =
        Self { columns: usize::MAX, gold: true, inequalities: true, boxes: true, box_gold: true };
}

#[derive(Clone, PartialEq)]
pub struct Working {
    pub trick: Trick,
    pub number: Number,
    pub parts: Vec<PartSteps>,
    pub fate: Fate,
    /// The relation's own, without a last step.
    pub answer: i128,
    /// In words, the part that cannot be done on paper.
    pub stops_at: Option<usize>,
}

/// One term of an f, on its part's result. The two lists include the term's multiple.
pub struct MovedBox {
    pub term: Term,
    pub result: Number,
    pub digits: Vec<i64>,
    pub gold: Vec<i64>,
}

/// What a number that goes below 0 comes to, by the paper's three readings.
#[derive(Debug, PartialEq)]
pub struct Readings {
    pub wrapped: i128,
    /// `None` if a result would be too long.
    pub signed: Option<i128>,
    /// `None` too if the digits would stop cancelling.
    pub swapped: Option<i128>,
}

impl Working {
    pub fn new(colouring: &Colouring, number: Number) -> Self {
        let (trick, fate) = (colouring.trick.clone(), colouring.fate(&number));
        let steps = trick.steps(&number);
        let is_stuck = |part: &PartSteps| match fate {
            Fate::BelowZero => part.total < 0,
            Fate::TooLong => part.total > part.result.value(),
            _ => false,
        };
        let stops_at =
            steps.parts.iter().position(is_stuck).filter(|_| colouring.labels == Labels::Words);
        Self { trick, number, fate, answer: steps.answer, stops_at, parts: steps.parts }
    }

    pub fn digits(&self) -> usize {
        self.number.digits().len()
    }

    /// The terms of a part's g, turned round where the smaller is subtracted from the larger.
    pub fn terms(&self, part: usize) -> Vec<Term> {
        let g = &self.trick.relation().parts()[part].g;
        let mut terms =
            if self.parts[part].swapped { (-g).terms().to_vec() } else { g.terms().into() };
        terms.sort_by_key(|term| term.coefficient < 0);
        terms
    }

    /// The inequality that a column sets for this number's cell.
    pub fn condition(&self, Column { part, index }: Column) -> Option<Condition> {
        let steps = self.parts.get(part)?;
        let (e, top) = (*steps.normalized.carry_vector.get(index)?, self.trick.base().get() - 1);
        // 0 ≤ −u + e ≤ top says the same as 0 ≤ u + (top − e) ≤ top.
        let e = if steps.swapped { i64::from(top) - e } else { e };
        self.trick.column_condition(part, index, e)
    }

    /// Whether f has anything to act on. A plain sum ends with its total.
    pub fn has_boxes(&self) -> bool {
        let is_finished = !self.trick.relation().is_unfinished();
        is_finished && self.stops_at.is_none() && self.trick.plain_sum().is_none()
    }

    pub fn boxes(&self) -> impl Iterator<Item = MovedBox> {
        self.trick.relation().parts().iter().zip(&self.parts).flat_map(|(part, steps)| {
            let uncarried = Vec::from_iter(steps.uncarried.iter().copied().map(i64::from));
            part.f.terms().iter().map(move |&term| MovedBox {
                term,
                result: steps.result.rearranged(term.permutation),
                digits: acting(term, &uncarried),
                gold: acting(term, &steps.normalized.carry_vector),
            })
        })
    }

    /// Σ fᵢ·(gᵢ·v) and Σ fᵢ·eᵢ.
    pub fn totals(&self) -> [Vec<i64>; 2] {
        let mut totals = [vec![0; self.digits()], vec![0; self.digits()]];
        for each in self.boxes() {
            for (total, entries) in totals.iter_mut().zip([each.digits, each.gold]) {
                total.iter_mut().zip(entries).for_each(|(total, entry)| *total += entry);
            }
        }
        totals
    }

    /// The columns in the order in which they are worked.
    pub fn columns(&self) -> impl Iterator<Item = Column> + use<> {
        let digits = self.digits();
        let parts = 0..if self.stops_at.is_some() { 0 } else { self.parts.len() };
        parts.flat_map(move |part| (0..digits).rev().map(move |index| Column { part, index }))
    }

    /// The clicker's last position. It visits the sum, each column, the boxes, and then their gold.
    pub fn last_place(&self) -> usize {
        self.columns().count() + if self.has_boxes() { 2 } else { 0 }
    }

    /// What a place shows of one part.
    pub fn shown_at(&self, place: usize, part: usize) -> Shown {
        let worked = self.columns().count();
        let columns = place.saturating_sub(part * self.digits());
        Shown { columns, boxes: place > worked, box_gold: place > worked + 1, ..Shown::ALL }
    }

    /// The three readings. `None` unless this is a trick and the number goes below 0 when wrapping.
    pub fn readings(&self) -> Option<Readings> {
        let wrapping = self.trick.with_below(Below::Wrap).filter(Trick::digits_cancel)?;
        let steps = wrapping.steps(&self.number);
        if wrapping.relation().is_unfinished() || steps.parts.iter().all(|part| part.total >= 0) {
            return None;
        }
        let parts = wrapping.relation().parts().iter().zip(&steps.parts);
        let signed: Option<i128> = parts.map(|(part, steps)| keeping_sign(part, steps)).sum();
        let swapping = signed.and_then(|_| wrapping.with_below(Below::Swap));
        let swapped = swapping.map(|trick| trick.answer(&self.number));
        Some(Readings { wrapped: steps.answer, signed, swapped })
    }
}

fn acting(term: Term, entries: &[i64]) -> Vec<i64> {
    term.permutation.apply(entries).into_iter().map(|entry| term.coefficient * entry).collect()
}

/// A part's value where a negative result keeps its sign while f moves its digits.
fn keeping_sign(part: &Part, steps: &PartSteps) -> Option<i128> {
    let (sign, base) = (if steps.total < 0 { -1 } else { 1 }, steps.result.base());
    let size = normalize(&Vec::from_iter(steps.uncarried.iter().map(|it| sign * it)), base);
    let digits = Vec::from_iter(size.digits.iter().map(|&it| i64::from(sign) * i64::from(it)));
    let values = part.f.terms().iter().map(|&term| evaluate(&acting(term, &digits), base));
    if size.carries[0] == 0 { values.sum() } else { None }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn working(link: &str, value: usize, labels: Labels) -> Working {
        let colouring = Colouring::of_link(link, labels);
        Working::new(&colouring, colouring.every_number().nth(value).unwrap())
    }

    #[test]
    fn the_columns_leave_exactly_the_cell_and_the_gold_is_worth_the_answer() {
        for link in [
            "r=N<rho>(1-rho)&base=5",
            "trip=cab,bac,acb&base=5",
            "r=(1-rho)(1+rho+rho^2)&base=5",
            "r=N<rho>(1-mu2)&base=5&below=swap",
            "r=(2+2sigma)(3-3sigma)&n=4&base=3",
        ] {
            let colouring = Colouring::of_link(link, Labels::Symbols);
            let cells = colouring.cells.clone().unwrap();
            for (index, cell) in cells.partition.cells().iter().enumerate() {
                let working = Working::new(&colouring, cell.example());
                let all =
                    Vec::from_iter(working.columns().map(|it| working.condition(it).unwrap()));
                for number in colouring.every_number() {
                    let is_inside = cells.partition.locate(&number) == Some(index);
                    assert_eq!(
                        all.iter().all(|it| it.holds(&number)),
                        is_inside,
                        "{link} {number}"
                    );
                }
                let worth = working.totals().map(|it| evaluate(&it, colouring.trick.base()));
                assert_eq!(worth, [Some(0), cell.answer()], "{link}");
            }
        }
    }

    #[test]
    fn the_rotation_is_worked_as_in_the_paper() {
        let working = working("r=N<rho>(1-rho)", 753, Labels::Symbols);
        let conditions = working.columns().map(|it| working.condition(it).unwrap().to_string());
        assert_eq!(Vec::from_iter(conditions), ["b > c", "a ≥ b", "a > c"]);
        assert_eq!(working.totals(), [[0; 3], [18; 3]]);
        assert_eq!((working.last_place(), working.shown_at(2, 0).columns), (5, 2));
        assert!(working.shown_at(4, 0).boxes && !working.shown_at(4, 0).box_gold);
    }

    #[test]
    fn below_zero_stops_in_words_and_has_the_readings_that_apply() {
        assert_eq!(working("n=3", 258, Labels::Words).stops_at, Some(0));
        let readings = |link, value| working(link, value, Labels::Symbols).readings();
        let all = Readings { wrapped: 1010, signed: Some(-1089), swapped: Some(1089) };
        assert_eq!(readings("n=3", 258), Some(all));
        assert_eq!(readings("n=3", 852), None);
        assert_eq!(readings("trip=cab,bac,acb", 258).unwrap().swapped, None);
    }
}
