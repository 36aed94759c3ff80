//! What a trip shows, from its first move to its answer.

use crate::ui::model::show::Show;
use crate::ui::model::work::Work;
use crate::ui::model::worked::Worked;
use indexmap::IndexSet;
use number_tricks::algebra::{Permutation, Shape};
use number_tricks::carry::{Base, Number};
use number_tricks::routine::{CalculationKind, Task};
use number_tricks::trip::{self, Trip};

/// The most moves that have a row in the collection.
pub const ROWS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TripStage {
    /// Not begun, or not home.
    Away,
    /// The last move has just brought the shape home, and the answer is still a secret.
    Arrived,
    /// The shape acts out the step of the show at this index.
    Acting(usize),
    /// The whole trick, with its answer.
    Told,
}

impl TripStage {
    /// From coming home to the last box.
    pub fn acting_out(show: &Show) -> Vec<Self> {
        let acted = show.steps().iter().take_while(|step| matches!(step.task, Task::Work { .. }));
        [Self::Arrived].into_iter().chain((0..acted.count()).map(Self::Acting)).collect()
    }

    pub fn acted_step(self) -> Option<usize> {
        let Self::Acting(step) = self else { return None };
        Some(step)
    }
}

/// A step of a trip's show as the shape acts it out: a number on the shape, and the moves it makes.
#[derive(Clone, Debug, PartialEq)]
pub struct ShapeStep {
    pub index: usize,
    pub from: Number,
    pub moves: Vec<Permutation>,
    pub to: Number,
    /// Whether the step goes on to subtract `to` from `from`, which is then the starting number.
    pub subtracts: bool,
    /// What the step gives. There is nothing if its subtraction goes below 0.
    pub result: Option<Number>,
    /// How often its box counts, if it has one.
    pub boxed: Option<i64>,
}

impl ShapeStep {
    pub fn of(worked: &Worked, index: usize) -> Option<Self> {
        let (step, sums) = (worked.show.steps().get(index)?, worked.calculations(index));
        let number = |value| Number::wrapping(value, worked.number.length(), worked.number.base());
        let moved = sums.iter().rfind(|sum| matches!(sum.kind, CalculationKind::Move(_)))?;
        let last = sums.last()?;
        Some(Self {
            index,
            from: number(sums[0].operands[0]),
            moves: step.moves.clone(),
            to: number(moved.total),
            subtracts: last.kind == CalculationKind::Subtract,
            result: (last.total == last.kept).then(|| number(last.kept)),
            boxed: step.boxed,
        })
    }

    /// Every step up to an index, but for those that would go on from a result below 0.
    pub fn all(worked: &Worked, last: usize) -> Vec<Self> {
        let mut is_stuck = false;
        let steps = (0..worked.steps()).take_while(|&index| index <= last);
        let can_be_done = |step: &Self| {
            is_stuck = if step.subtracts { step.result.is_none() } else { is_stuck };
            step.subtracts || !is_stuck
        };
        steps.filter_map(|index| Self::of(worked, index)).filter(can_be_done).collect()
    }
}

/// The fewest moves that make an answer, if the collection has a shorter way than this trip.
pub fn shorter(trip: &Trip, shape: Shape, answer: i128) -> Option<usize> {
    let most = trip.moves().len().saturating_sub(1).min(ROWS);
    let reached = trip::collection(shape, Base::TEN, most).finish().unwrap_or_default();
    reached.iter().find(|it| it.answer == answer).map(|it| it.trip.moves().len())
}

/// What a beginner is asked to find.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quest {
    /// The answer of the welcome's trick.
    Shown(i128),
    Own,
}

impl Quest {
    pub fn next(shape: Shape, found: &IndexSet<i128>) -> Option<Self> {
        let first = Work::default();
        let shown = first.trip()?.answer(Base::TEN).filter(|_| shape == first.shape)?;
        match (found.contains(&shown), found.len()) {
            (false, _) => Some(Self::Shown(shown)),
            (true, 1) => Some(Self::Own),
            _ => None,
        }
    }

    /// The quest that a new answer has just ended.
    pub fn won(shape: Shape, mut found: IndexSet<i128>, news: i128) -> Option<Self> {
        found.shift_remove(&news);
        Self::next(shape, &found).filter(|&quest| quest == Self::Own || quest == Self::Shown(news))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn acted(link: &str) -> Vec<String> {
        let (show, number) = Show::of_link(link);
        let written = |step: ShapeStep| {
            let result = step.result.map_or("none".into(), |result| result.to_string());
            format!("{}>{} {result}", step.from, step.to)
        };
        ShapeStep::all(&show.worked(number), usize::MAX).into_iter().map(written).collect()
    }

    #[test]
    fn the_shape_shows_every_number_that_the_steps_name() {
        assert_eq!(
            acted("trip=cab,bac,acb&number=853"),
            ["853>385 468", "468>684 684", "853>583 270", "270>207 207", "853>835 018"]
        );
    }

    #[test]
    fn a_move_that_repeats_has_one_subtraction() {
        assert_eq!(acted("trip=cba,cba&number=853"), ["853>358 495", "495>594 594"]);
    }

    #[test]
    fn nothing_goes_on_from_below_zero_unless_the_smaller_is_taken() {
        assert_eq!(acted("trip=cba,cba&number=358"), ["358>853 none"]);
        assert_eq!(acted("trip=cba,cba&number=358&below=swap"), ["358>853 495", "495>594 594"]);
    }

    #[test]
    fn a_quest_is_won_only_by_the_answer_that_it_asked_for() {
        let won =
            |found: &[i128]| Quest::won(Shape::TRIANGLE, found.iter().copied().collect(), found[0]);
        assert_eq!([won(&[1089]), won(&[1089, 999])], [Some(Quest::Shown(1089)); 2]);
        assert_eq!(
            [won(&[99]), won(&[99, 1089]), won(&[99, 999, 1089])],
            [None, Some(Quest::Own), None]
        );
    }

    #[test]
    fn a_shorter_trip_is_named_only_where_there_is_one() {
        let shorter = |text| {
            let trip = Trip::read(text, None).unwrap();
            shorter(&trip, Shape::TRIANGLE, trip.answer(Base::TEN).unwrap())
        };
        assert_eq!(shorter("bac,acb,bca,bca"), Some(3));
        assert_eq!([shorter("cba,cba"), shorter("cab,bac,acb")], [None; 2]);
    }

    #[test]
    fn the_first_quest_is_1089_and_the_second_any_other_answer() {
        let next = |found: &[i128]| Quest::next(Shape::TRIANGLE, &found.iter().copied().collect());
        assert_eq!([next(&[]), next(&[99])], [Some(Quest::Shown(1089)); 2]);
        assert_eq!([next(&[1089]), next(&[99, 1089])], [Some(Quest::Own), None]);
        assert_eq!(Quest::next(Shape::ReadingSquare, &IndexSet::new()), None);
    }
}
