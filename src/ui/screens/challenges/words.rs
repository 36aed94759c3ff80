//! What is said about each challenge, and about an attempt at it.

use super::model::{Judgement, shown_answer};
use crate::ui::model::challenges::{Demand, Flight, Rung};
use crate::ui::model::show::Show;
use crate::ui::words::figures;

/// How many reasons are on offer for "It cannot be done".
pub const REASONS: usize = 3;

pub fn flight(flight: Flight) -> String {
    match flight {
        Flight::ComeHome => tr!("challenge-flight-home"),
        Flight::FindTheWay => tr!("challenge-flight-way"),
        Flight::Doubtful => tr!("challenge-flight-doubtful"),
        Flight::Square => tr!("challenge-flight-square"),
        Flight::Sums => tr!("challenge-flight-sums"),
    }
}

pub fn task(rung: &Rung) -> String {
    tr!("challenge-task", rung = rung.key)
}

pub fn hint(rung: &Rung) -> String {
    tr!("challenge-idea", rung = rung.key)
}

pub fn reason(rung: &Rung, index: usize) -> String {
    tr!("challenge-reason", reason = format!("{}-{index}", rung.key))
}

/// Why a false reason is false, or the true one in full.
pub fn reply(rung: &Rung, index: usize) -> String {
    tr!("challenge-reply", reason = format!("{}-{index}", rung.key))
}

/// What is wrong with a trick that is not the one asked for.
pub fn miss(judgement: Judgement, show: &Show) -> Option<String> {
    Some(match judgement {
        Judgement::Open | Judgement::Solved => return None,
        Judgement::OtherStart => tr!("challenge-miss-start"),
        Judgement::Missed(None) => tr!("challenge-miss"),
        Judgement::Missed(Some(Demand::Answer(_))) => {
            tr!("challenge-miss-answer", answer = figures::integer(shown_answer(show)?))
        }
        Judgement::Missed(Some(Demand::Moves(moves))) => tr!("challenge-miss-moves", moves = moves),
        Judgement::Missed(Some(Demand::DifferentMoves(moves))) => {
            tr!("challenge-miss-different", moves = moves)
        }
        Judgement::Missed(Some(Demand::TurnsOnly)) => tr!("challenge-miss-turns"),
        Judgement::Missed(Some(Demand::MirrorsOnly)) => tr!("challenge-miss-mirrors"),
        Judgement::Missed(Some(Demand::Retraced)) => tr!("challenge-miss-retraced"),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::challenges::{Goal, LADDER};
    use std::collections::HashSet;

    #[test]
    fn a_trip_with_another_answer_is_told_the_answer_that_is_shown() {
        for (link, answer) in
            [("trip=acb,acb", 99), ("trip=cab,cab,cab", 1998), ("trip=cab,cab,cab&number=593", 999)]
        {
            let said = miss(Judgement::Missed(Some(Demand::Answer(990))), &Show::of_link(link).0);
            assert_eq!(said.unwrap(), format!("That trip gives {answer}. Keep looking!"));
        }
    }

    #[test]
    fn each_rung_and_each_reason_has_words_of_its_own() {
        for words in [task, hint] {
            assert_eq!(LADDER.iter().map(words).collect::<HashSet<_>>().len(), LADDER.len());
        }
        let impossible = LADDER.iter().filter(|rung| matches!(rung.goal, Goal::NoTrip(..)));
        let all = Vec::from_iter(impossible.flat_map(|rung| (0..REASONS).map(move |k| (rung, k))));
        for words in [reason, reply] {
            let said: HashSet<_> = all.iter().map(|&(rung, index)| words(rung, index)).collect();
            assert_eq!(said.len(), all.len());
        }
    }
}
