//! Which way to finish a relation, and the one tile to suggest.

use super::work::Place;
use number_tricks::algebra::{Part, Relation, Side, Term};
use number_tricks::carry::Trick;
use number_tricks::discover::{Goal, Offer};

/// The goals that make sense for the active part, the likeliest first.
pub fn goals(trick: &Trick, active: usize) -> Vec<Goal> {
    let parts = trick.relation().parts();
    let Some(part) = parts.get(active) else { return Vec::new() };
    let fills = [Side::F, Side::G]
        .into_iter()
        .filter(|side| !part.side(side.other()).is_zero())
        .map(|side| Goal::Fill(active, side));
    let is_blank = |part: &Part| part.f.is_zero() && part.g.is_zero();
    let can_add = !trick.digits_cancel()
        && parts.iter().all(|part| is_blank(part) || !part.f.is_zero() && !part.g.is_zero());
    fills.chain(can_add.then_some(Goal::AddPart)).collect()
}

/// The goal of an earlier hint, for as long as the box that it builds on stays as it was. Without
/// this, a half-filled g would have the next hint change f.
pub fn resumed((goal, then): &(Goal, Relation), now: &Relation) -> Option<Goal> {
    let Goal::Fill(part, side) = *goal else { return None };
    let (then, now) = (then.parts().get(part)?, now.parts().get(part)?);
    (then.side(side.other()) == now.side(side.other())).then_some(*goal)
}

/// The terms that must be set to turn one relation into another, where a multiple of 0 removes.
fn changes(from: &Relation, to: &Relation) -> Vec<(Place, Term)> {
    let (mut changes, blank) = (Vec::new(), Part::default());
    for (index, wanted) in to.parts().iter().enumerate() {
        for side in [Side::F, Side::G] {
            let (have, want) =
                (from.parts().get(index).unwrap_or(&blank).side(side), wanted.side(side));
            let extra = have
                .terms()
                .iter()
                .filter(|term| want.coefficient(term.permutation) == 0)
                .map(|term| Term::new(0, term.permutation));
            let missing = want
                .terms()
                .iter()
                .filter(|term| have.coefficient(term.permutation) != term.coefficient)
                .copied();
            changes.extend(extra.chain(missing).map(|term| ((index, side), term)));
        }
    }
    changes
}

/// The first change towards the nearest offer, so that a hint builds on what is there.
pub fn next_tile(relation: &Relation, offers: &[Offer]) -> Option<(Place, Term)> {
    offers
        .iter()
        .map(|offer| changes(relation, &offer.found.relation))
        .min_by_key(Vec::len)?
        .first()
        .copied()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::link;
    use number_tricks::discover::finish;

    #[test]
    fn following_the_hints_ends_in_a_trick() {
        for link in ["r=0(1-ρ)", "r=(ρ-μ1)(1-μ2)", "r=(1+σ)(0id)&n=4", "r=1-μ2+0(0id)"] {
            let mut work = link::read(link).state.work;
            let mut earlier = None;
            for _ in 0..6 {
                let first = goals(&work.trick(), work.relation.parts().len() - 1)[0];
                let goal = earlier.and_then(|aim| resumed(&aim, &work.relation)).unwrap_or(first);
                earlier = Some((goal, work.relation.clone()));
                let offers = finish(&work.trick(), work.shape, goal).finish().unwrap().offers;
                let Some((place, term)) = next_tile(&work.relation, &offers) else { break };
                work = work.with_term(place, term).unwrap();
            }
            assert!(work.trick().partition().finish().unwrap().friendly_count() > 0, "{link}");
        }
    }
}
