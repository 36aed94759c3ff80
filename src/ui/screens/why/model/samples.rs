//! The numbers that Why? offers beside the pupil's own.

use super::story::Story;
use crate::ui::model::destination::Labels;
use crate::ui::model::numbers;
use crate::ui::model::show::Show;
use crate::ui::screens::proof::model::is_on_paper;
use number_tricks::carry::{Number, Steps};
use std::cmp::Reverse;

/// How many numbers are drawn by the rule, and how many of any kind.
const DRAWS: u64 = 24;
const RANDOM: usize = 120;

/// A number in the last beat.
#[derive(Clone, Debug, PartialEq)]
pub struct Sample {
    pub number: Number,
    pub steps: Steps,
    /// Whether it obeys the rule; or, where no rule is told, borrows like the story's number.
    pub belongs: bool,
}

/// This number if it can be done on paper, and else one that can, if any is found.
pub fn on_paper(show: &Show, number: Number) -> Number {
    let (trick, mut tried) = (show.trick(), [number].into_iter().chain(show.examples()));
    let found = tried.find(|each| {
        is_on_paper(trick, each) || trick.plain_sum().is_some() && !show.work.is_away()
    });
    found.or_else(|| numbers::on_paper(trick, number)).unwrap_or(number)
}

fn is_varied(number: &Number) -> bool {
    let digits = number.digits();
    digits[0] != 0 && digits.iter().enumerate().all(|(at, digit)| !digits[..at].contains(digit))
}

impl Story {
    /// Whether the last beat tells the rule. In symbols it tells the cell.
    pub fn tells_rule(&self) -> bool {
        self.labels == Labels::Words && self.show.prediction.is_some()
    }

    /// A number to follow instead, if this one fails or hides a move.
    pub fn clearer(&self) -> Option<Number> {
        let is_good = |number: &Number| {
            let works = self.show.prediction.is_none() || self.show.comes_true(number);
            works && is_on_paper(&self.account.trick, number) && self.shows_every_move(number)
        };
        let mut drawn = (1..=DRAWS).map(|seed| self.show.draw(seed));
        if is_good(&self.account.number) { None } else { drawn.find(is_good) }
    }

    /// Whether no two cards are equal by chance, and each move changes each box.
    fn shows_every_move(&self, number: &Number) -> bool {
        let legs = self.trip.iter().flat_map(|trip| trip.legs(number, self.account.trick.below()));
        let mut stops = legs.map(|leg| [vec![leg.result], leg.stops].concat());
        is_varied(number) && stops.all(|stops| stops.windows(2).all(|two| two[0] != two[1]))
    }

    /// The story's number and others: two that belong and borrow alike, and one that does not.
    pub fn samples(&self, seed: u64) -> Vec<Sample> {
        let (own, pool) = (self.sample(self.account.number), self.pool(seed));
        let best = |rank: &dyn Fn(&Sample) -> Option<[bool; 3]>| {
            pool.iter()
                .filter_map(|it| Some((Reverse(rank(it)?), it)))
                .min_by_key(|it| it.0)
                .map(|it| it.1.clone())
        };
        let trick = &self.account.trick;
        let can_do = |it: &Sample| is_on_paper(trick, &it.number);
        let first = match own.belongs {
            true => Some(own.clone()),
            false => best(&|it| it.belongs.then(|| [true, true, is_varied(&it.number)])),
        };
        let Some(first) = first else { return vec![own] };
        let second = best(&|it| {
            let is_alike = trick.carries(&it.number) == trick.carries(&first.number);
            let differs = it.steps.answer != first.steps.answer;
            (it.belongs && it.number != first.number)
                .then(|| [is_alike, differs, is_varied(&it.number)])
        });
        let outsider = best(&|it| {
            let differs = it.steps.answer != first.steps.answer || !can_do(it);
            let is_wanted = differs && !it.belongs && trick.digits_cancel();
            is_wanted.then(|| [can_do(it), it.steps.answer != 0, is_varied(&it.number)])
        });
        [Some(first), second, if own.belongs { outsider } else { Some(own) }]
            .into_iter()
            .flatten()
            .collect()
    }

    fn sample(&self, number: Number) -> Sample {
        let belongs = match self.tells_rule() {
            true => self.show.rule.holds(&number),
            false => self.account.is_like(&number),
        };
        Sample { number, steps: self.account.trick.steps(&number), belongs }
    }

    /// Long numbers seldom borrow alike by chance, so neighbours of our own number are added.
    fn pool(&self, seed: u64) -> Vec<Sample> {
        let (own, mut random) = (self.account.number, fastrand::Rng::with_seed(seed));
        let mut numbers = Vec::from_iter((0..DRAWS).map(|_| self.show.draw(random.u64(..))));
        let any = |_| Number::from_fn(own.length(), own.base(), |_| random.u8(..own.base().get()));
        numbers.extend((0..RANDOM).map(any));
        for (at, &digit) in own.digits().iter().enumerate() {
            numbers
                .extend([digit + 1, digit.saturating_sub(1)].map(|near| own.with_digit(at, near)));
        }
        numbers.into_iter().map(|number| self.sample(number)).collect()
    }
}
