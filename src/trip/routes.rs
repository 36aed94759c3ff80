//! The moves that take a subtraction's result to its boxes.

use super::{Trip, as_one};
use crate::algebra::Permutation;

/// The way to one box.
pub(crate) struct Route {
    /// The trip's later moves, without any at their end that only undo each other.
    pub moves: Vec<Permutation>,
    /// How often the box counts. It is more than 1 only on a trip that passes a place twice.
    pub times: i64,
}

impl Trip {
    /// A route for each time that a move is made, shortest first. Routes that end alike share a box.
    pub(crate) fn routes(&self, kind: Permutation) -> Vec<Route> {
        let made_at = (0..self.moves.len()).rev().filter(|&index| self.moves[index] == kind);
        let mut all = Vec::from_iter(made_at.map(|index| shortest_start(&self.moves[index + 1..])));
        all.sort_by_key(|moves| moves.len());
        let mut routes = Vec::<Route>::new();
        for moves in all {
            match routes.iter_mut().find(|route| as_one(&route.moves) == as_one(moves)) {
                Some(route) => route.times += 1,
                None => routes.push(Route { moves: moves.into(), times: 1 }),
            }
        }
        routes
    }
}

/// The fewest first moves that do what all of them do.
fn shortest_start(moves: &[Permutation]) -> &[Permutation] {
    let mut starts = (0..moves.len()).map(|count| &moves[..count]);
    starts.find(|start| as_one(start) == as_one(moves)).unwrap_or(moves)
}
