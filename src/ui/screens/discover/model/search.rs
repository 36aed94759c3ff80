//! From an answer to the tricks that give it, in base ten.

use crate::ui::model::show::Show;
use crate::ui::model::work::Work;
use number_tricks::algebra::Shape;
use number_tricks::carry::Base;
use number_tricks::cells::Ask;
use number_tricks::discover::{Catalogue, Found, Impossible, construct, with_last_step};
use number_tricks::job::Meter;
use number_tricks::trip::{self, Reached};

const SHAPES: [Shape; 3] = [Shape::TRIANGLE, Shape::ReadingSquare, Shape::EDGE_SQUARE];
/// The most moves of a trip that is offered.
const MOVES: usize = 5;
/// The most tricks of the census that are listed for an answer.
const LISTED: usize = 6;
/// Units of work in one easy ask, roughly.
const ASKING: usize = 1_000_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Offer {
    pub work: Work,
    pub ask: Option<Ask>,
}

impl Offer {
    /// The steps that its card counts.
    fn steps(&self) -> usize {
        Show::new(&self.work).steps().len()
    }
}

/// Adds an offer to a list that has the fewest steps first.
fn rank(offer: Offer, list: &mut Vec<Offer>) {
    let steps = offer.steps();
    list.insert(list.partition_point(|known| known.steps() <= steps), offer);
}

/// What is quick to find, and always easy to perform.
#[derive(Clone, Debug, PartialEq)]
pub struct Short {
    /// The shortest on each shape.
    pub trips: Vec<Offer>,
    /// Only where there is no trip.
    pub with_last_step: Option<Offer>,
}

/// The tricks with no last step that are not among the trips.
#[derive(Clone, Debug, PartialEq)]
pub struct Others {
    pub easy: Vec<Offer>,
    /// Those with no ask that a child could follow.
    pub hard: Vec<Offer>,
}

async fn reached(shape: Shape, most: usize, meter: &Meter) -> Vec<Reached> {
    meter.run(trip::collection(shape, Base::TEN, most)).await.unwrap_or_default()
}

async fn easy_ask(work: &Work, answer: i128, meter: &Meter) -> Option<Ask> {
    meter.spend(ASKING).await;
    work.trick().easy_ask_for(answer)
}

pub async fn short(answer: i128, meter: &Meter) -> Short {
    let mut trips = Vec::<Offer>::new();
    for shape in SHAPES {
        let found = reached(shape, MOVES, meter).await.into_iter().find(|it| it.answer == answer);
        let Some(Reached { trip, .. }) = found else { continue };
        let work = Work { shape, ..Work::of_trip(trip, Base::TEN) };
        if trips.iter().all(|known| known.work.relation != work.relation) {
            rank(Offer { ask: easy_ask(&work, answer, meter).await, work }, &mut trips);
        }
    }
    let last = meter.run(with_last_step(answer)).await.ok().filter(|_| trips.is_empty());
    let with_last_step = last.map(|last| Offer {
        work: Work { plus: last.plus, ..Work::new(last.found.relation, Base::TEN) },
        ask: last.found.ask,
    });
    Short { trips, with_last_step }
}

/// The census's simplest, or else some that are made to measure.
pub async fn others(
    catalogue: &Catalogue,
    answer: i128,
    meter: &Meter,
) -> Result<Others, Impossible> {
    let mut found = meter.run(catalogue.easiest(answer)).await;
    if found.is_empty() {
        found = meter.run(construct(answer)).await?;
    }
    let mut others = Others { easy: Vec::new(), hard: Vec::new() };
    for Found { relation, ask, .. } in found.into_iter().take(LISTED) {
        let work = Work::new(relation, Base::TEN);
        match easy_ask(&work, answer, meter).await {
            _ if work.any_trip().is_some() => {}
            Some(easy) => rank(Offer { work, ask: Some(easy) }, &mut others.easy),
            None => rank(Offer { work, ask }, &mut others.hard),
        }
    }
    Ok(others)
}

/// The answer of some round trip of up to four moves.
pub async fn surprise(seed: u64, meter: &Meter) -> Option<i128> {
    let mut random = fastrand::Rng::with_seed(seed);
    let reached = reached(random.choice(SHAPES)?, MOVES - 1, meter).await;
    random.choice(reached).map(|it| it.answer)
}

#[cfg(test)]
mod tests {
    use super::*;
    use number_tricks::job::Job;
    use std::sync::Arc;

    fn short(answer: i128) -> Short {
        Job::new(move |meter| async move { super::short(answer, &meter).await }).finish()
    }

    #[test]
    fn round_trips_come_first_and_any_year_has_a_last_step() {
        let found = short(1089);
        assert_eq!(found.trips[0].work.trip().unwrap().to_string(), "cba,cba");
        assert_eq!((found.trips.len(), found.with_last_step), (2, None));
        let year = short(2026);
        assert_eq!((year.trips.len(), year.with_last_step.unwrap().work.plus), (0, 937));
    }

    #[test]
    fn each_list_has_the_fewest_steps_first() {
        let catalogue = Arc::new(Catalogue::compile().finish());
        let mut rises = 0;
        for answer in [30321, 1998, 2034, 10989] {
            let catalogue = catalogue.clone();
            let search =
                Job::new(move |meter| async move { others(&catalogue, answer, &meter).await });
            let Others { easy, hard } = search.finish().unwrap();
            for list in [short(answer).trips, easy, hard] {
                let steps = Vec::from_iter(list.iter().map(|it| Show::of(&it.work).steps().len()));
                assert!(steps.is_sorted(), "{answer}: {steps:?}");
                rises += usize::from(steps.first() < steps.last());
            }
        }
        assert!(rises > 0);
    }

    #[test]
    fn what_is_offered_has_an_easy_ask_that_leaves_a_choice() {
        for answer in [99, 909, 1998, 2014, 2178, 10989, 19998, -5] {
            let Short { trips, with_last_step } = short(answer);
            let offers = Vec::from_iter(trips.into_iter().chain(with_last_step));
            assert!(!offers.is_empty(), "{answer}");
            for Offer { work, ask } in offers {
                let ask = ask.unwrap();
                assert!(ask.rule.is_easy() && ask.count >= 45, "{answer}");
                assert_eq!(work.trick().answer(&ask.example) + work.plus, answer);
            }
        }
    }
}
