//! What a trick is called in a heading or in a file's name.

use super::{moves, series, symbols};
use crate::ui::model::destination::Labels;
use crate::ui::model::work::Work;

/// Its title; or else its formula in symbols, and its moves in words. It never holds the answer
/// unless the title does. It is plain text, without marks.
pub fn trick(work: &Work, labels: Labels) -> String {
    match work.trip().filter(|trip| !trip.moves().is_empty()) {
        _ if !work.title.is_empty() => work.title.clone(),
        _ if labels == Labels::Symbols => symbols::relation(&work.relation),
        Some(trip) => series(trip.moves().chunk_by(PartialEq::eq).map(|run| {
            let name = moves::name(run[0], work.shape);
            if run.len() == 1 { name } else { tr!("name-repeated", name = name, times = run.len()) }
        })),
        None => tr!("name-unnamed", digits = work.relation.length().get()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::link;

    #[test]
    fn a_trick_is_called_by_its_title_its_formula_or_its_moves() {
        let name = |link, labels| trick(&link::read(link).destination.work, labels);
        assert_eq!(name("n=3", Labels::Words), "reverse twice");
        assert_eq!(name("trip=cab,cab,cab", Labels::Words), "last to front 3 times");
        assert_eq!(name("trip=cab,bca", Labels::Words), "last to front, first to end");
        assert_eq!(name("r=(1-tau)(1+tau)", Labels::Words), "a trick with 3 digits");
        assert_eq!(name("trip=cab,cab,cab", Labels::Symbols), "(1 + ρ + ρ²)∘(1 − ρ)");
        assert_eq!(name("title=Mine", Labels::Symbols), "Mine");
    }
}
