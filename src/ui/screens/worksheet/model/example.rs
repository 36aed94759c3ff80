//! The tricks that lessons and their sheets are about, given by the keys of their links.

use crate::ui::model::link;
use crate::ui::model::show::Show;
use crate::ui::model::worked::Worked;
use number_tricks::routine::Calculation;

/// The trick of a link, worked for the link's number.
pub fn example(keys: &str) -> Worked {
    let work = link::read(keys).destination.work;
    Show::of(&work).worked(work.number.unwrap_or(work.sample_number()))
}

/// Every calculation, from the first step to the last.
pub fn working(worked: &Worked) -> Vec<Calculation> {
    (0..worked.steps()).flat_map(|step| worked.calculations(step)).collect()
}
