//! The order of slides in Perform.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Slide {
    /// Which of several answers to predict.
    Choose,
    Ask,
    /// The number does not meet the condition.
    Outside,
    /// A step, and whether its result is shown yet.
    Step(usize, bool),
    /// The envelope opens; or, for a number outside the condition, what happened instead.
    Finale,
    Why,
}

/// What decides the order.
#[derive(Clone, Copy)]
pub struct Script {
    pub has_choice: bool,
    pub steps: usize,
    pub fits: bool,
}

impl Script {
    pub fn first(self) -> Slide {
        if self.has_choice { Slide::Choose } else { Slide::Ask }
    }

    pub fn after(self, slide: Slide) -> Slide {
        let step = |index: usize| {
            if index < self.steps { Slide::Step(index, false) } else { Slide::Finale }
        };
        match slide {
            Slide::Ask if !self.fits => Slide::Outside,
            Slide::Ask | Slide::Outside => step(0),
            Slide::Step(index, false) => Slide::Step(index, true),
            Slide::Step(index, true) => step(index + 1),
            Slide::Finale | Slide::Why if self.fits => Slide::Why,
            Slide::Choose | Slide::Finale | Slide::Why => Slide::Ask,
        }
    }

    pub fn before(self, slide: Slide) -> Slide {
        let start = if self.fits { Slide::Ask } else { Slide::Outside };
        let step_before =
            |index: usize| index.checked_sub(1).map_or(start, |index| Slide::Step(index, true));
        match slide {
            Slide::Choose | Slide::Ask => self.first(),
            Slide::Outside => Slide::Ask,
            Slide::Step(index, false) => step_before(index),
            Slide::Step(index, true) => Slide::Step(index, false),
            Slide::Finale => step_before(self.steps),
            Slide::Why => Slide::Finale,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn back_retraces_next() {
        for (fits, slides) in [(true, 6), (false, 7)] {
            let script = Script { has_choice: true, steps: 2, fits };
            let mut slide = script.first();
            for _ in 0..slides {
                assert_eq!(script.before(script.after(slide)), slide);
                slide = script.after(slide);
            }
            assert_eq!(slide, Slide::Finale);
        }
    }
}
