//! The endings of a repeated rule, with what the page needs from them worked out ahead.

use crate::ui::model::cells;
use crate::ui::model::palette::Colour;
use crate::ui::model::slice::Square;
use number_tricks::algebra::{Relation, Side};
use number_tricks::carry::{Base, Below, Trick};
use number_tricks::discover::{Endings, Repeat, TooManyNumbers};
use number_tricks::job::Job;
use number_tricks::routine::Script;
use std::fmt::Write;
use std::sync::Arc;

pub struct Followed {
    pub endings: Endings,
    /// Every cycle as a JSON list, one after another. One can be too long to write without a pause.
    lists: String,
    /// Where each list starts, and where the last ends.
    bounds: Vec<usize>,
}

impl Followed {
    pub fn find(repeat: &Repeat) -> Job<Result<Arc<Self>, TooManyNumbers>> {
        let following = repeat.endings();
        Job::new(|meter| async move {
            let endings = meter.run(following).await?;
            let (mut lists, mut bounds) = (String::new(), vec![0]);
            for ending in endings.all() {
                for (index, number) in ending.cycle.iter().enumerate() {
                    let before = if index == 0 { '[' } else { ',' };
                    _ = write!(lists, "{before}{}", number.value() as u32);
                    meter.spend(40).await;
                }
                lists.push(']');
                bounds.push(lists.len());
            }
            Ok(Arc::new(Self { endings, lists, bounds }))
        })
    }

    /// An ending's cycle in JSON.
    pub fn list(&self, ending: usize) -> &str {
        &self.lists[self.bounds[ending]..self.bounds[ending + 1]]
    }
}

/// An ending's colour and letter. The hues come round after seven, in another shade.
pub fn square(ending: usize, base: Base) -> Square {
    Square::new(Colour::of_answer(ending), cells::name(ending, base), ending)
}

/// A trick's first box alone, on paper, taking the smaller from the larger.
pub fn first_box(trick: &Trick) -> Option<Script> {
    let g = trick.relation().parts()[0].g.clone();
    let alone = Relation::empty(trick.length()).with(0, Side::G, g).ok()?;
    Some(Script::new(&Trick::new(alone, trick.base()).with_below(Below::Swap)?, 0))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::work::Work;
    use number_tricks::discover::RepeatRule;

    #[test]
    fn each_cycle_is_a_json_list_from_its_least() {
        let repeat = Repeat::new(&Work::default().trick(), RepeatRule::G);
        let followed = Followed::find(&repeat).finish().unwrap();
        assert_eq!([followed.list(0), followed.list(1)], ["[0]", "[99,891,693,297,495]"]);
    }

    #[test]
    fn the_first_box_of_the_reversal_reverses_and_takes_the_smaller_from_the_larger() {
        let script = first_box(&Work::default().trick()).unwrap();
        let swaps = script.routine().steps().iter().map(|step| step.smaller_from_larger);
        assert_eq!(Vec::from_iter(swaps), [false, true]);
    }
}
