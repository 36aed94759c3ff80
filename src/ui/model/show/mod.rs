//! A trick as it is performed: the steps on paper, what to ask for, and what is in the envelope.

mod pattern;
#[cfg(test)]
mod tests;

use super::work::{Standing, Work, sorted};
use super::worked::Worked;
use number_tricks::carry::{Base, Number, Trick, ascii_digits};
use number_tricks::cells::{Ask, Rule};
use number_tricks::routine::{Instruction, Routine, Script};
use std::sync::Arc;

/// How many numbers are drawn in search of examples that give nothing away.
const DRAWS: u64 = 20;

/// Any work has steps. Until it is sealed it asks for any number, and predicts nothing.
#[derive(Clone, Debug, PartialEq)]
pub struct Show {
    /// It has no number: a show is the same whoever does it.
    pub work: Work,
    pub script: Arc<Script>,
    pub rule: Rule,
    /// A number that obeys the rule.
    pub example: Number,
    /// How many numbers do.
    pub fits: u128,
    pub prediction: Option<Prediction>,
    ask: Option<Ask>,
}

/// What is in the envelope.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Prediction {
    /// Where the last step ends.
    Answer(i128),
    /// The greatest number that divides every total.
    Multiple(i128),
}

impl Show {
    /// The steps alone. A pattern needs no cells, so it is sealed at once.
    pub fn new(work: &Work) -> Self {
        let trick = work.trick();
        let script = match work.trip() {
            Some(trip) => Script::of_trip(&trip, &trick, work.plus),
            None => Script::new(&trick, work.plus),
        };
        let show = Self {
            work: work.clone().without_number(),
            script: script.into(),
            rule: Rule::Any,
            example: work.sample_number(),
            fits: trick.base().numbers(trick.length()),
            prediction: None,
            ask: None,
        };
        match trick.plain_sum().filter(|sum| sum.has_pattern() && !work.is_away()) {
            Some(sum) => pattern::sealed(show, &sum),
            None => show,
        }
    }

    /// Sealed with its easy ask, if it has one: for the answer that it is told for, or else for any.
    pub fn of(work: &Work) -> Self {
        let (show, trick) = (Self::new(work), work.trick());
        if Standing::of(&trick) != Standing::Trick {
            return show;
        }
        let easiest = trick.easy_ask();
        let other =
            work.answer().filter(|&answer| easiest.as_ref().is_none_or(|it| it.answer != answer));
        match other.and_then(|answer| trick.easy_ask_for(answer)).or(easiest) {
            Some(ask) => show.sealed(&ask),
            None => show,
        }
    }

    pub fn sealed(self, ask: &Ask) -> Self {
        Self {
            rule: ask.rule.clone(),
            example: ask.example,
            fits: ask.count,
            prediction: Some(Prediction::Answer(self.work.ending(ask.answer))),
            ask: Some(ask.clone()),
            ..self
        }
    }

    pub fn trick(&self) -> &Trick {
        self.routine().trick()
    }

    /// The moves and sums that the steps are made of, but for a last addition.
    pub fn routine(&self) -> &Routine {
        self.script.routine()
    }

    /// Each is one press, and one number to write down.
    pub fn steps(&self) -> &[Instruction] {
        self.script.instructions()
    }

    pub fn worked(&self, number: Number) -> Worked {
        Worked::new(self.clone(), number)
    }

    /// Where the last step ends.
    pub fn answer(&self, number: &Number) -> i128 {
        self.script.work(number).answer
    }

    /// What every total of a pattern is a multiple of.
    pub fn multiple(&self) -> Option<i128> {
        let Some(Prediction::Multiple(multiple)) = self.prediction else { return None };
        Some(multiple)
    }

    /// Whether an answer is what the envelope says.
    pub fn agrees(&self, got: i128) -> bool {
        match self.prediction {
            Some(Prediction::Answer(answer)) => got == answer,
            Some(Prediction::Multiple(multiple)) => got % multiple == 0,
            None => false,
        }
    }

    /// Whether a number gives what the envelope says, with nothing wrapped or chopped on the way.
    pub fn comes_true(&self, number: &Number) -> bool {
        self.worked(*number).comes_true()
    }

    /// Whether its rule is too hard for a child, or leaves no real choice.
    pub fn is_hard(&self) -> bool {
        self.ask.as_ref().is_some_and(|ask| !ask.is_easy())
    }

    /// In place of a hard show: the same trick with another answer, or else a short round trip.
    pub fn easier(&self) -> Option<Work> {
        let (trick, ask) = (self.trick(), self.ask.as_ref()?);
        if trick.easy_ask().is_some() {
            return Some(self.work.clone());
        }
        let reached = trick.nearest_easy(ask.answer)?;
        Some(Work::of_trip(reached.trip, trick.base()))
    }

    /// A number that obeys the rule.
    pub fn draw(&self, seed: u64) -> Number {
        match &self.ask {
            Some(ask) => ask.draw(seed),
            None => pattern::draw(&self.rule, self.trick(), seed),
        }
    }

    /// A number that obeys the rule: one with the same digits, if they will do.
    pub fn obeying_like(&self, number: Number) -> Number {
        let moved = self.work.shape.symmetries().into_iter().map(|by| number.rearranged(by));
        let mut same_digits = [sorted(number)].into_iter().chain(moved);
        same_digits.find(|it| self.rule.holds(it)).unwrap_or(self.example)
    }

    /// Up to three other numbers that obey the rule, and fewer if they are long.
    pub fn others(&self, number: Number) -> Vec<Number> {
        let (mut others, wanted) = (Vec::new(), (12 / number.digits().len()).clamp(1, 3));
        for drawn in (1..8).map(|seed| self.draw(seed)) {
            if others.len() < wanted && drawn != number && !others.contains(&drawn) {
                others.push(drawn);
            }
        }
        others
    }

    /// Numbers that obey the rule. Where enough do, they differ, give nothing away, and have
    /// no zero and no digit twice.
    pub fn examples(&self) -> [Number; 2] {
        let drawn = (1..=DRAWS).map(|seed| self.draw(seed));
        let discreet = drawn.filter(|number| !self.is_given_away_by(&number.to_string()));
        let mut best = discreet.clone().filter(is_varied).chain(discreet);
        let first = best.next().unwrap_or(self.example);
        [first, best.find(|&other| other != first).unwrap_or(first)]
    }

    pub fn is_given_away_by(&self, text: &str) -> bool {
        self.prediction.is_some_and(|it| gives_away(text, it.figure(), self.work.base))
    }

    /// The show of a link, and the number that the link has.
    #[cfg(test)]
    pub fn of_link(link: &str) -> (Self, Number) {
        let work = super::link::read(link).destination.work;
        (Self::of(&work), work.number.unwrap_or(work.sample_number()))
    }
}

impl Prediction {
    /// The predicted answer, or the predicted divisor.
    pub fn figure(self) -> i128 {
        let (Self::Answer(figure) | Self::Multiple(figure)) = self;
        figure
    }
}

fn is_varied(number: &Number) -> bool {
    let digits = number.digits();
    digits.iter().enumerate().all(|(at, digit)| *digit != 0 && !digits[..at].contains(digit))
}

/// Whether a text holds a prediction, in any script and however its digits are grouped.
pub fn gives_away(text: &str, prediction: i128, base: Base) -> bool {
    let plain = String::from_iter(ascii_digits(text).chars().filter(|c| c.is_alphanumeric()));
    plain.to_ascii_uppercase().contains(&base.write(prediction.saturating_abs(), 0))
}
