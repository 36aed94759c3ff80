//! The endings of a repeated rule, with what the page needs from them worked out ahead.

use crate::ui::model::cells;
use crate::ui::model::palette::Colour;
use crate::ui::model::slice::Square;
use crate::ui::model::work::{ADDING_FIRST, REVERSAL, ROTATION, Work};
use number_tricks::algebra::{Length, Relation, Side};
use number_tricks::carry::{Base, Below, Trick};
use number_tricks::discover::{Endings, Repeat, TooManyNumbers, reversal};
use number_tricks::job::Job;
use number_tricks::notation;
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

/// The trick whose first part is repeated on some number of digits.
#[derive(Clone, Debug, PartialEq)]
pub struct RepeatedTrick {
    pub trick: Trick,
    /// If the open trick has no first part, or none for so many digits, the reversal stands in.
    pub is_own: bool,
}

impl RepeatedTrick {
    pub fn of(work: &Work, length: Length) -> Self {
        let own = own_relation(work, length);
        let is_own = own.is_some();
        Self { trick: Trick::new(own.unwrap_or_else(|| reversal(length)), work.base), is_own }
    }
}

/// On other digits, it is a member of the work's family, or of a well-known one that starts alike.
fn own_relation(work: &Work, length: Length) -> Option<Relation> {
    let (given, g) = (work.relation.length(), &work.relation.parts()[0].g);
    if length == given {
        return (!g.is_zero()).then(|| work.relation.clone());
    }
    let member = |text: &str, length| Some(notation::read(text, Some(length)).ok()?.relation);
    let starts_alike = |text: &&str| member(text, given).is_some_and(|it| it.parts()[0].g == *g);
    let mut families = work.family.as_deref().into_iter().chain([REVERSAL, ROTATION, ADDING_FIRST]);
    member(families.find(starts_alike)?, length)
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
    use crate::ui::model::link;
    use number_tricks::discover::RepeatRule;

    #[test]
    fn each_cycle_is_a_json_list_from_its_least() {
        let repeat = Repeat::new(&Work::default().trick(), RepeatRule::G);
        let followed = Followed::find(&repeat).finish().unwrap();
        assert_eq!([followed.list(0), followed.list(1)], ["[0]", "[99,891,693,297,495]"]);
    }

    #[test]
    fn the_first_part_follows_the_digits_or_the_reversal_stands_in() {
        for (link, start, result, is_own) in [
            ("trip=cab,bac,acb", "853", "468", true),
            ("trip=cab,bac,acb", "8531", "6678", true),
            ("trip=cab", "85310", "76779", true),
            ("trip=bac,bac", "853", "270", true),
            ("trip=bac,bac", "8531", "7173", false),
            ("trip=", "853", "495", false),
        ] {
            let length = Length::new(start.len()).unwrap();
            let repeated = RepeatedTrick::of(&link::read(link).destination.work, length);
            let start = number_tricks::carry::Number::read(start, length, Base::TEN).unwrap();
            let round = Repeat::new(&repeated.trick, RepeatRule::G).round(&start);
            assert_eq!((&*round.result.to_string(), repeated.is_own), (result, is_own), "{link}");
        }
    }

    #[test]
    fn the_first_box_of_the_reversal_reverses_and_takes_the_smaller_from_the_larger() {
        let script = first_box(&Work::default().trick()).unwrap();
        let swaps = script.routine().steps().iter().map(|step| step.smaller_from_larger);
        assert_eq!(Vec::from_iter(swaps), [false, true]);
    }
}
