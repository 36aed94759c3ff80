//! The plainest way to say what a rearrangement does to the digits.

use number_tricks::algebra::{Length, Motion, Permutation, Relation, Shape};

/// The most tiles that are shown beside a shape's own.
const EXTRA_TILES: usize = 12;

/// Places count from 1.
#[derive(Clone, Debug, PartialEq)]
pub enum Move {
    Keep,
    Reverse,
    /// So many digits go from the end to the front.
    ToFront(usize),
    FirstToEnd,
    SwapFirstTwo,
    SwapLastTwo,
    SwapEnds,
    SwapMiddle,
    Swap(usize, usize),
    SwapPairs,
    SwapHalves,
    /// Two runs of digits, of these lengths, are each reversed.
    ReverseRuns(usize, usize),
    /// The place that each digit of the result comes from.
    Mix(Vec<usize>),
}

impl Move {
    pub fn of(permutation: Permutation, length: Length) -> Self {
        let cycles = permutation.cycles();
        let (n, sources) = (length.get(), permutation.inverse().images(length));
        match (&sources[..], &cycles[..], Shape::Polygon(length).motion(permutation)) {
            (_, [], _) => Self::Keep,
            _ if permutation == Permutation::reversal(length) => Self::Reverse,
            (_, [pair], _) if pair.len() == 2 => Self::swap(pair[0], pair[1], n),
            ([2, 1, 4, 3], ..) => Self::SwapPairs,
            ([3, 4, 1, 2], ..) => Self::SwapHalves,
            (.., Some(Motion::Turn(turns))) if turns + 1 == n => Self::FirstToEnd,
            (.., Some(Motion::Turn(turns))) => Self::ToFront(turns),
            (.., Some(Motion::Mirror(line))) => Self::ReverseRuns(line + 1, n - line - 1),
            _ => Self::Mix(sources),
        }
    }

    fn swap(one: usize, other: usize, n: usize) -> Self {
        match (one, other) {
            (1, 2) => Self::SwapFirstTwo,
            (2, 3) if n == 4 => Self::SwapMiddle,
            _ if one + 1 == n => Self::SwapLastTwo,
            (1, _) if other == n => Self::SwapEnds,
            _ => Self::Swap(one, other),
        }
    }
}

/// A shape's symmetries, or the main ones of a long number; then the pupil's own tiles and the
/// relation's.
pub fn tiles(shape: Shape, own: &[(Length, Permutation)], relation: &Relation) -> Vec<Permutation> {
    let (length, turn) = (shape.length(), Permutation::rotation(shape.length()));
    let mut tiles = match length.get() {
        ..=8 => shape.symmetries(),
        _ => vec![
            Permutation::IDENTITY,
            turn,
            turn.inverse(),
            Permutation::reversal(length),
            Permutation::end_swap(length),
        ],
    };
    let most = tiles.len() + EXTRA_TILES;
    let own = own.iter().rev().filter(|(made_for, _)| *made_for == length).map(|&(_, tile)| tile);
    for extra in own.chain(relation.permutations()) {
        if tiles.len() < most && !tiles.contains(&extra) {
            tiles.push(extra);
        }
    }
    tiles
}
