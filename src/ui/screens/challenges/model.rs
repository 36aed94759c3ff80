//! Judges an attempt at a challenge, and finds a solution.

use crate::ui::model::challenges::{Demand, Goal, Rung};
use crate::ui::model::shelf::STARS;
use crate::ui::model::show::{Prediction, Show};
use crate::ui::model::work::{Standing, Work};
use number_tricks::algebra::{Motion, Shape};
use number_tricks::carry::Base;
use number_tricks::cells::Partition;
use number_tricks::discover::Challenge;
use number_tricks::notation;
use number_tricks::trip::Trip;
use serde::{Deserialize, Serialize};

/// No challenge needs more moves than this.
const LONGEST: usize = 6;

/// The most help that an attempt has taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Help {
    #[default]
    None,
    Hint,
    Solution,
}

impl Help {
    pub fn stars(self) -> u8 {
        match self {
            Self::None => STARS,
            Self::Hint => 2,
            Self::Solution => 1,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Judgement {
    /// There is no trick yet.
    Open,
    Solved,
    /// It does not go on from the shape and the moves that were given.
    OtherStart,
    /// A trick that fails this demand, or else is not the one asked for.
    Missed(Option<Demand>),
}

/// A trick is judged by the answer that its show predicts, so it stays open until there is one.
pub fn judge(rung: &Rung, show: &Show, cells: Option<&Partition>) -> Judgement {
    let (work, answer) = (&show.work, shown_answer(show));
    match (rung.goal, work.any_trip()) {
        (Goal::Sums(challenge, _), _) => match cells {
            Some(cells) if Standing::of(show.trick()) == Standing::Trick => {
                let is_other = matches!(challenge, Challenge::Answer(it) if answer != Some(it));
                match challenge.is_met_by(cells) && !is_other {
                    true => Judgement::Solved,
                    false if work.relation == rung.start().relation => Judgement::Open,
                    false => Judgement::Missed(None),
                }
            }
            _ => Judgement::Open,
        },
        (_, Some(trip)) if work.base != Base::TEN || !goes_on_from(&rung.opening(), &trip) => {
            Judgement::OtherStart
        }
        _ if answer.is_none() => Judgement::Open,
        (_, Some(trip)) => judge_trip(rung, &trip, answer),
        (_, None) => Judgement::OtherStart,
    }
}

/// The answer in the heading, with the last step.
pub fn shown_answer(show: &Show) -> Option<i128> {
    let Some(Prediction::Answer(answer)) = show.prediction else { return None };
    Some(answer)
}

fn goes_on_from(opening: &Trip, trip: &Trip) -> bool {
    trip.length() == opening.length() && trip.moves().starts_with(opening.moves())
}

fn judge_trip(rung: &Rung, trip: &Trip, answer: Option<i128>) -> Judgement {
    let (Goal::Trip(demands) | Goal::NoTrip(demands, _)) = rung.goal else {
        return Judgement::Open;
    };
    match demands.iter().find(|&&demand| !meets(trip, answer, demand, rung.shape)) {
        Some(&demand) => Judgement::Missed(Some(demand)),
        None => Judgement::Solved,
    }
}

fn meets(trip: &Trip, answer: Option<i128>, demand: Demand, shape: Shape) -> bool {
    let moves = trip.moves();
    let mut motions = moves.iter().map(|&made| shape.motion(made));
    match demand {
        Demand::Moves(count) => moves.len() == count,
        Demand::DifferentMoves(count) => trip.kinds().len() == count,
        Demand::TurnsOnly => motions.all(|motion| matches!(motion, Some(Motion::Turn(_)))),
        Demand::MirrorsOnly => motions.all(|motion| matches!(motion, Some(Motion::Mirror(_)))),
        Demand::Answer(wanted) => answer == Some(wanted),
        Demand::Retraced => moves.iter().rev().map(|made| made.inverse()).eq(moves.iter().copied()),
    }
}

/// The challenge's own work, solved in the fewest moves, if it can be done.
pub fn solution(rung: &Rung) -> Option<Work> {
    let start = rung.start();
    if let Goal::Sums(_, text) = rung.goal {
        return start.with_relation(notation::read(text, None).ok()?.relation).ok();
    }
    let mut trip = rung.opening();
    (1..=LONGEST).any(|more| finish(rung, &mut trip, more)).then(|| start.with_trip(trip))
}

/// Whether so many more moves can solve it, with the shape home only after the last. If so, they
/// are made.
fn finish(rung: &Rung, trip: &mut Trip, more: usize) -> bool {
    if more == 0 || trip.is_home() {
        return trip.is_home()
            && judge_trip(rung, trip, trip.answer(Base::TEN)) == Judgement::Solved;
    }
    for next in rung.shape.symmetries() {
        if trip.push(next).is_ok() {
            if finish(rung, trip, more - 1) {
                return true;
            }
            trip.pop();
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::challenges::{Flight, LADDER};
    use crate::ui::model::link;

    fn judgement(rung: &Rung, work: &Work) -> Judgement {
        judge(rung, &Show::of(work), Some(&work.trick().partition().finish().unwrap()))
    }

    #[test]
    fn each_starts_open_and_has_a_solution_unless_it_says_not() {
        for rung in &LADDER {
            let start = link::read(&rung.link()).destination.work;
            assert_eq!((&start, judgement(rung, &start)), (&rung.start(), Judgement::Open));
            assert!(rung.opening().moves().iter().all(|&made| rung.shape.motion(made).is_some()));
            match (rung.goal, solution(rung)) {
                (Goal::NoTrip(..), found) => {
                    assert!(found.is_none() && rung.flight == Flight::Doubtful)
                }
                (_, found) => {
                    assert_eq!(judgement(rung, &found.unwrap()), Judgement::Solved, "{}", rung.key)
                }
            }
        }
    }

    #[test]
    fn every_released_key_is_still_a_challenge() {
        let released = "cancel get-990 add-first get-2178 turn balance square third-move last-tile \
                        work-back two-parts two-parts-square";
        assert!(released.split(' ').all(|key| LADDER.iter().any(|rung| rung.key == key)));
    }

    #[test]
    fn a_miss_names_the_demand_that_it_fails() {
        let missed = |demand| Judgement::Missed(Some(demand));
        for (link, expected) in [
            ("challenge=three-moves&trip=cab,bac,acb", Judgement::Solved),
            ("challenge=three-moves&trip=cab,bac", Judgement::Open),
            ("challenge=three-moves&trip=cba,cba", missed(Demand::Moves(3))),
            ("challenge=three-moves&trip=cab,cab,cab", missed(Demand::DifferentMoves(3))),
            ("challenge=get-909&trip=cba,cba", missed(Demand::Answer(909))),
            ("challenge=three-mirrors&trip=cab,bac,acb", missed(Demand::MirrorsOnly)),
            ("challenge=work-back&trip=cab,acb,acb,bca", Judgement::Solved),
            ("challenge=work-back&trip=cab,acb,cba", missed(Demand::Retraced)),
            ("challenge=third-move&trip=cab,cab,cab", Judgement::OtherStart),
            ("challenge=third-move&trip=", Judgement::OtherStart),
            ("challenge=third-move&trip=bac", Judgement::OtherStart),
            ("challenge=third-move&trip=bac,cab,cab", Judgement::Open),
            ("challenge=get-990&trip=&n=4", Judgement::OtherStart),
            ("challenge=get-990&trip=bac,bac&plus=1", missed(Demand::Answer(990))),
            ("challenge=square&trip=cba,cba", Judgement::OtherStart),
            ("challenge=cancel&r=(1+mu2)(1-mu2)", Judgement::Solved),
            ("challenge=get-2178&r=(3+3mu2)(1-mu2)", Judgement::Missed(None)),
        ] {
            let opened = link::read(link).destination;
            let rung = &LADDER[opened.route.challenge.unwrap()];
            assert_eq!(judgement(rung, &opened.work), expected, "{link}");
        }
    }
}
