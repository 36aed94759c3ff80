//! From a relation back to its trip.
//!
//! A term R of the f beside 1 − m is a step from the ride R∘m to the ride R. A round trip is a walk
//! from the identity that takes every step once.

use super::Trip;
use crate::algebra::{Element, Permutation, Relation};
use crate::limits;

/// A move, and the ride that is left after it.
#[derive(Clone, Copy, PartialEq)]
struct MoveAndRest {
    by: Permutation,
    ride: Permutation,
}

impl Trip {
    /// A round trip that has exactly this relation, with its parts in this order, if there is one.
    /// N⟨h⟩∘(1 − h) is the trip that repeats h.
    pub fn of(relation: &Relation) -> Option<Self> {
        let mut trip = Self::new(relation.length());
        (trip.complete(&stages(relation)?, relation) && trip.is_home()).then_some(trip)
    }

    /// Whether all the stages can follow, so as to give the relation. If so, they are made.
    fn complete(&mut self, stages: &[MoveAndRest], relation: &Relation) -> bool {
        let ride = self.position().inverse();
        for (index, stage) in stages.iter().enumerate() {
            let follows = stage.ride * stage.by == ride && !stages[..index].contains(stage);
            if follows && self.push(stage.by).is_ok() {
                if self.complete(&[&stages[..index], &stages[index + 1..]].concat(), relation) {
                    return true;
                }
                self.pop();
            }
        }
        stages.is_empty() && self.relation() == *relation
    }
}

fn stages(relation: &Relation) -> Option<Vec<MoveAndRest>> {
    let mut stages = Vec::new();
    for part in relation.parts() {
        let by = part.g.terms().iter().find(|term| term.coefficient < 0)?.permutation;
        if part.g != Element::difference(Permutation::IDENTITY, by) {
            return None;
        }
        for term in part.f.terms() {
            let times = usize::try_from(term.coefficient).ok()?;
            if stages.len() + times > limits::MOVES {
                return None;
            }
            stages.extend(vec![MoveAndRest { by, ride: term.permutation }; times]);
        }
    }
    Some(stages)
}
