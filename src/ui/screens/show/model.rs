//! A show, its number and how far it has come.

use crate::ui::model::show::Show;
use crate::ui::model::worked::Worked;
use number_tricks::carry::Number;
use number_tricks::routine::{Calculation, Method};

/// A step with more calculations than this shows only what they come to.
const MOST_SUMS: usize = 6;

#[derive(Clone, Debug, PartialEq)]
pub struct Performance {
    pub show: Show,
    /// The steps on the number, unless that is secret.
    pub worked: Option<Worked>,
    pace: Pace,
    /// One for each press, in rising order. The first is the ask.
    slides: Vec<Slide>,
    at: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Slide {
    Ask,
    /// The number will not give the prediction.
    Warning,
    /// `shown` is how many pieces of its results can be seen. A step starts with none, so that a
    /// class has time to do it.
    Step {
        index: usize,
        shown: usize,
    },
    /// The steps are done, and the envelope is still closed.
    Sealed,
    Opened,
    /// Why the number did not give the prediction.
    Failed,
}

/// How much of a step's results one press reveals.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pace {
    Column,
    Whole,
}

impl Performance {
    /// For someone who keeps their number to themselves.
    pub fn secret(show: Show) -> Self {
        Self::new(show, None, Pace::Whole)
    }

    /// For a number that everyone can see.
    pub fn known(show: Show, number: Number) -> Self {
        Self::new(show, Some(number), Pace::Whole)
    }

    fn new(show: Show, number: Option<Number>, pace: Pace) -> Self {
        let worked = number.map(|number| show.worked(number));
        Self { slides: slides(&show, worked.as_ref(), pace), show, worked, pace, at: 0 }
    }

    /// Leaves out the envelope, and all that is said about it.
    pub fn steps_only(mut self) -> Self {
        self.slides.retain(|slide| matches!(slide, Slide::Ask | Slide::Step { .. }));
        self
    }

    pub fn number(&self) -> Option<Number> {
        self.worked.as_ref().map(|worked| worked.number)
    }

    pub fn pace(&self) -> Pace {
        self.pace
    }

    /// How many presses have been made.
    pub fn at(&self) -> usize {
        self.at
    }

    pub fn last(&self) -> usize {
        self.slides.len() - 1
    }

    pub fn is_over(&self) -> bool {
        self.at == self.last()
    }

    pub fn slide(&self) -> Slide {
        self.slides[self.at]
    }

    /// The slide as it is first drawn. The presses within a step only fill that in.
    pub fn scene(&self) -> Slide {
        match self.slide() {
            Slide::Step { index, .. } => Slide::Step { index, shown: 0 },
            slide => slide,
        }
    }

    /// Whether all the results of a step have been shown.
    pub fn has_done(&self, step: usize) -> bool {
        let next = self.slides.get(self.at + 1);
        self.slide() > Slide::Step { index: step, shown: 0 }
            && next.is_none_or(|&next| next >= Slide::Step { index: step + 1, shown: 0 })
    }

    /// Past the end is the end.
    pub fn go(&mut self, to: usize) {
        self.at = to.min(self.last());
    }

    /// Goes back to the ask, with another number.
    pub fn restart(&mut self, number: Number) {
        *self = Self::new(self.show.clone(), Some(number), self.pace);
    }

    /// A step that is half done is finished.
    pub fn set_pace(&mut self, pace: Pace) {
        let slide = self.slide();
        *self = Self::new(self.show.clone(), self.number(), pace);
        self.go(self.slides.partition_point(|&other| other < slide));
    }

    /// All that [`Self::resume`] needs. With a secret number it is only the count of presses, which
    /// `loader/welcome.js` writes too.
    pub fn bookmark(&self) -> String {
        match self.number() {
            Some(number) => format!("{} {number} {:?}", self.at, self.pace),
            None => self.at.to_string(),
        }
    }

    /// Takes up as much of a bookmark as fits this show.
    pub fn resume(&mut self, bookmark: &str) {
        let (mut words, example) = (bookmark.split(' '), self.show.example);
        let at = words.next().and_then(|at| at.parse().ok());
        let read = |text| Number::read(text, example.length(), example.base()).ok();
        if let Some(number) = words.next().and_then(read).filter(|_| self.worked.is_some()) {
            self.pace = if words.next() == Some("Column") { Pace::Column } else { Pace::Whole };
            self.restart(number);
        }
        self.go(at.unwrap_or(0));
    }
}

fn slides(show: &Show, worked: Option<&Worked>, pace: Pace) -> Vec<Slide> {
    let steps = (0..worked.map_or(show.steps().len(), Worked::steps_on_paper)).flat_map(|index| {
        let all = worked.map_or(0, |it| sums(it, index).iter().map(pieces).sum::<usize>().max(1));
        let is_stop = move |&shown: &usize| pace == Pace::Column || shown == 0 || shown == all;
        (0..=all).filter(is_stop).map(move |shown| Slide::Step { index, shown })
    });
    let (opening, ending): (&[_], &[_]) = match worked.is_none_or(Worked::comes_true) {
        true => (&[Slide::Ask], &[Slide::Sealed, Slide::Opened]),
        false => (&[Slide::Ask, Slide::Warning], &[Slide::Failed]),
    };
    opening.iter().copied().chain(steps).chain(ending.iter().copied()).collect()
}

/// The calculations that a step's slide shows.
pub fn sums(worked: &Worked, step: usize) -> Vec<Calculation> {
    Some(worked.calculations(step)).filter(|sums| sums.len() <= MOST_SUMS).unwrap_or_default()
}

/// How many pieces a result comes in: its columns, or else one.
pub fn pieces(sum: &Calculation) -> usize {
    sum.working(Method::Regroup).map_or(1, |working| working.columns.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn known(link: &str) -> Performance {
        let (show, number) = Show::of_link(link);
        Performance::known(show, number)
    }

    #[test]
    fn a_secret_number_takes_one_press_for_each_step() {
        for (link, presses) in [("", 5), ("r=N<rho>(1-rho)", 6), ("plus=925", 6)] {
            assert_eq!(Performance::secret(Show::of_link(link).0).last(), presses, "{link}");
        }
    }

    #[test]
    fn a_known_number_takes_a_press_for_each_step_and_more_for_its_results() {
        for (link, pace, presses, last) in [
            ("number=593", Pace::Whole, 8, Slide::Opened),
            ("r=N<rho>(1-rho)&number=753", Pace::Whole, 10, Slide::Opened),
            ("number=593", Pace::Column, 14, Slide::Opened),
            ("number=593&plus=925", Pace::Column, 19, Slide::Opened),
            ("number=414", Pace::Whole, 8, Slide::Failed),
            // It stops at the step that goes below 0.
            ("number=345", Pace::Whole, 4, Slide::Failed),
        ] {
            let mut performance = known(link);
            performance.set_pace(pace);
            performance.go(usize::MAX);
            assert_eq!((performance.at(), performance.slide()), (presses, last), "{link}");
            assert!(performance.slides.is_sorted());
        }
    }

    #[test]
    fn a_result_comes_one_press_after_its_instruction() {
        let mut performance = known("number=593").steps_only();
        let done = Vec::from_iter((0..=performance.last()).map(|at| {
            performance.go(at);
            (0..3).filter(|&step| performance.has_done(step)).count()
        }));
        assert_eq!(done, [0, 0, 1, 1, 2, 2, 3]);
    }

    #[test]
    fn a_half_done_step_is_finished_when_the_pace_changes() {
        for (at, shown) in [(1, 0), (3, 4), (5, 4)] {
            let mut performance = known("number=593");
            performance.set_pace(Pace::Column);
            performance.go(at);
            performance.set_pace(Pace::Whole);
            assert_eq!(performance.slide(), Slide::Step { index: 0, shown });
        }
    }

    #[test]
    fn a_bookmark_brings_back_the_number_the_pace_and_the_place() {
        let mut before = known("base=16&number=9B3");
        before.set_pace(Pace::Column);
        before.go(7);
        let mut after = known("base=16&number=842");
        after.resume(&before.bookmark());
        assert_eq!(after, before);
        let mut secret = Performance::secret(before.show);
        for (bookmark, kept) in [("2", "2"), ("99", "5"), ("3 593 Whole", "3"), ("{}", "0")] {
            secret.resume(bookmark);
            assert_eq!(secret.bookmark(), kept);
        }
    }
}
