//! What a rearrangement is called in words, wherever it is shown.

use super::series;
use crate::ui::model::moves::Move;
use number_tricks::algebra::{Motion, Permutation, Shape};

/// "reverse". It says what happens to the digits, and so is the same on both squares. Only the
/// quarter turns of the square in rows, which do nothing simple to them, are named by the shape.
pub fn name(permutation: Permutation, shape: Shape) -> String {
    match Move::of(permutation, shape.length()) {
        Move::Keep => tr!("move-keep"),
        Move::Reverse => tr!("move-reverse"),
        Move::ToFront(1) => tr!("move-last-to-front"),
        Move::ToFront(count) => tr!("move-several-to-front", count = count),
        Move::FirstToEnd => tr!("move-first-to-end"),
        Move::SwapFirstTwo => tr!("move-swap-first"),
        Move::SwapLastTwo => tr!("move-swap-last"),
        Move::SwapEnds => tr!("move-swap-ends"),
        Move::SwapMiddle => tr!("move-swap-middle"),
        Move::Swap(one, other) => tr!("move-swap", one = one, other = other),
        Move::SwapPairs => tr!("move-swap-pairs"),
        Move::SwapHalves => tr!("move-swap-halves"),
        Move::ReverseRuns(1, _) => tr!("move-reverse-but-first"),
        Move::ReverseRuns(_, 1) => tr!("move-reverse-but-last"),
        Move::ReverseRuns(first, last) => tr!("move-reverse-runs", first = first, last = last),
        Move::Mix(sources) => match shape.motion(permutation) {
            Some(Motion::Turn(1)) => tr!("move-turn-right"),
            Some(Motion::Turn(_)) => tr!("move-turn-left"),
            _ => tr!("move-mix", order = series(sources.iter().map(usize::to_string))),
        },
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use number_tricks::algebra::{Group, Length};
    use std::collections::HashSet;

    #[test]
    fn no_two_tiles_of_a_shape_share_a_name() {
        let all_of_four = Group::subgroups(Length::FOUR).unwrap().pop().unwrap();
        let squares = [Shape::ReadingSquare, Shape::EDGE_SQUARE]
            .map(|shape| (shape, all_of_four.elements().to_vec()));
        let polygons = (2..=20)
            .map(|n| Shape::Polygon(Length::new(n).unwrap()))
            .map(|shape| (shape, shape.symmetries()));
        for (shape, tiles) in polygons.chain(squares) {
            let names: HashSet<_> = tiles.iter().map(|&tile| name(tile, shape)).collect();
            assert_eq!(names.len(), tiles.len(), "{shape:?}");
        }
    }
}
