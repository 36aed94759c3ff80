//! A trick on one number. Every screen, sheet and card renders this, and derives none of it again.

use super::show::Show;
use number_tricks::carry::Number;
use number_tricks::routine::{Calculation, Mishap, Task, WorkedScript};

#[derive(Clone, Debug, PartialEq)]
pub struct Worked {
    /// The steps, the rule and the prediction, which are the same for every number.
    pub show: Show,
    pub number: Number,
    script: WorkedScript,
}

impl Worked {
    pub fn new(show: Show, number: Number) -> Self {
        Self { script: show.script.work(&number), show, number }
    }

    pub fn steps(&self) -> usize {
        self.script.values.len()
    }

    /// What a step gives.
    pub fn value(&self, step: usize) -> i128 {
        self.script.values[step]
    }

    /// The final result, even if N wrapped a step. In words, screens use [`Self::gives`] instead.
    pub fn answer(&self) -> i128 {
        self.script.answer
    }

    /// The answer that someone gets on paper. There is none if a step goes below 0 or gets too long.
    pub fn gives(&self) -> Option<i128> {
        self.cut_at().is_none().then_some(self.answer())
    }

    /// The step that goes below 0 or gets too long, if one does.
    pub fn cut_at(&self) -> Option<usize> {
        let (Mishap::BelowZero(step) | Mishap::TooLong(step)) = self.mishap()? else { return None };
        Some(step)
    }

    /// How many steps someone does on paper. They stop after one that is cut.
    pub fn steps_on_paper(&self) -> usize {
        self.cut_at().map_or(self.steps(), |step| step + 1)
    }

    /// Whether the number gives what the envelope says.
    pub fn comes_true(&self) -> bool {
        self.mishap().is_none() && self.show.agrees(self.answer())
    }

    /// Where the show ends, for some answer of its routine.
    pub fn with_last_step(&self, answer: i128) -> i128 {
        self.show.work.ending(answer)
    }

    /// The calculations of a step. Most steps have one or two.
    pub fn calculations(&self, step: usize) -> Vec<Calculation> {
        let instruction = &self.show.steps()[step];
        match instruction.task {
            Task::Plus(_) => self.script.calculations[instruction.steps.end..].into(),
            _ => self.script.calculations[instruction.steps.clone()].into(),
        }
    }

    /// The calculation of one step of the routine.
    pub fn calculation(&self, index: usize) -> Calculation {
        self.script.calculations[index].clone()
    }

    pub fn mishap(&self) -> Option<Mishap> {
        self.script.mishap
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mishap_names_its_step_and_only_a_number_in_range_gives_an_answer() {
        for (link, mishap, gives) in [
            ("number=593", None, Some(1089)),
            ("number=593&plus=937", None, Some(2026)),
            ("number=345&below=swap", None, Some(1089)),
            ("number=345", Some(Mishap::BelowZero(0)), None),
            ("number=414", Some(Mishap::NothingLeft(0)), Some(0)),
            ("number=958&r=(1-τ)(1+τ)", Some(Mishap::TooLong(0)), None),
            ("number=44&r=ab-ba", None, Some(0)),
        ] {
            let (show, number) = Show::of_link(link);
            let worked = show.worked(number);
            assert_eq!((worked.mishap(), worked.gives()), (mishap, gives), "{link}");
        }
    }
}
