//! Completes a relation so that everything cancels.

use super::found::{Found, size};
use super::lattice;
use crate::algebra::{Element, Group, Part, Permutation, Relation, Shape, Side, Sum, Term};
use crate::carry::{Base, Below, Trick};
use crate::job::{Job, Meter};
use crate::limits::{self, Limit};
use std::cmp::Reverse;

/// The most offers that are made.
const OFFERED: usize = 3;

/// What may be changed to make everything cancel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// Replace one side of the part at this index.
    Fill(usize, Side),
    /// Add a part, in place of any that are blank.
    AddPart,
}

/// A way to make everything cancel.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Offer {
    /// The finished relation, with its most common answer.
    pub found: Found,
    /// How many numbers can perform it, with any answer. `None` if there are too many cells to tell.
    pub performers: Option<u128>,
}

/// What [`finish`] found.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finishing {
    /// The best few: the easiest to ask for, then by few steps on paper, few tiles, small
    /// multiples, and the numbers that can perform them.
    pub offers: Vec<Offer>,
    /// Where no offer can be performed: a small change to the side that was kept, after which one can.
    pub change: Option<Element>,
}

/// Finds the best ways to reach a goal, among a shape's symmetries and the relation's own
/// permutations. If those generate too large a group, only the relation's own are used.
pub fn finish(trick: &Trick, shape: Shape, goal: Goal) -> Job<Result<Finishing, Limit>> {
    let (relation, base, below) = (trick.relation().clone(), trick.base(), trick.below());
    Job::new(|meter| async move {
        let emptied = match goal {
            Goal::Fill(part, side) => relation.with(part, side, Element::default())?,
            Goal::AddPart => relation.clone(),
        };
        let tiles: Vec<Permutation> = emptied.permutations().collect();
        let generated =
            |permutations: &[Permutation]| Group::generated(permutations, limits::FINISHING_GROUP);
        let group =
            generated(&[shape.symmetries(), tiles.clone()].concat()).or_else(|| generated(&tiles));
        let mut elements = group.ok_or(Limit::FinishingGroup)?.elements().to_vec();
        let symmetries = shape.symmetries();
        elements.sort_by_key(|p| {
            symmetries.iter().position(|symmetry| symmetry == p).unwrap_or(usize::MAX)
        });
        let search = Search { elements, base, below, meter };
        let offers = search.offers(&emptied, goal, search.breadth(&relation)).await?;
        let change = match goal {
            Goal::Fill(part, side) if offers.iter().all(|offer| offer.performers == Some(0)) => {
                search.change(&emptied, part, side).await
            }
            _ => None,
        };
        Ok(Finishing { offers, change })
    })
}

struct Search {
    /// A group.
    elements: Vec<Permutation>,
    base: Base,
    /// The reading of each offer that can have it. The others wrap around.
    below: Below,
    meter: Meter,
}

impl Search {
    /// How many candidates have their cells counted.
    fn breadth(&self, relation: &Relation) -> usize {
        if self.base.numbers(relation.length()) <= 10_000 { 24 } else { 6 }
    }

    async fn offers(
        &self,
        relation: &Relation,
        goal: Goal,
        breadth: usize,
    ) -> Result<Vec<Offer>, Limit> {
        let mut candidates = match goal {
            Goal::Fill(part, side) => self.fillings(relation, part, side)?,
            Goal::AddPart => self.further_parts(relation)?,
        };
        self.meter.spend(self.elements.len().pow(3)).await;
        candidates.sort_by_cached_key(size);
        let mut offers = Vec::new();
        for relation in candidates.into_iter().take(breadth) {
            let wrapping = Trick::new(relation.clone(), self.base);
            let trick = wrapping.with_below(self.below).unwrap_or(wrapping);
            offers.push(match Found::assess(trick, &self.meter).await {
                Ok((found, performers)) => Offer { found, performers: Some(performers) },
                Err(_) => Offer { found: Found::uncounted(relation), performers: None },
            });
        }
        offers.sort_by_cached_key(|Offer { found, performers }| {
            let negative = found.ask.as_ref().is_some_and(|ask| ask.answer < 0);
            let simplicity = (found.effort(), size(&found.relation), Reverse(*performers));
            (*performers == Some(0), negative, simplicity)
        });
        // Skips a trick that only negates a better one's answer, or that no number can perform.
        let mut best: Vec<Offer> = Vec::new();
        for offer in offers {
            let negates = |better: &Offer| {
                better.found.answer.is_some_and(|answer| Some(-answer) == offer.found.answer)
            };
            if best.is_empty()
                || offer.performers != Some(0) && best.len() < OFFERED && !best.iter().any(negates)
            {
                best.push(offer);
            }
        }
        Ok(best)
    }

    fn product(&self, parts: &[Part]) -> Result<Vec<i64>, Limit> {
        let mut sum = Sum::default();
        for part in parts {
            for &f in part.f.terms() {
                part.g.terms().iter().try_for_each(|&g| sum.add_product(f, g))?;
            }
        }
        Ok(self.elements.iter().map(|&p| sum.coefficient(p)).collect())
    }

    fn element(&self, coefficients: &[i64]) -> Option<Element> {
        let terms = coefficients
            .iter()
            .zip(&self.elements)
            .map(|(&coefficient, &p)| Term::new(coefficient, p));
        Element::new(terms).ok().filter(|element| !element.is_zero()).map(|element| element.tidy())
    }

    /// Short solutions for one side, which is empty in `relation`.
    fn fillings(
        &self,
        relation: &Relation,
        part: usize,
        side: Side,
    ) -> Result<Vec<Relation>, Limit> {
        let kept = relation.parts()[part].side(side.other());
        let with = |kept: &Element, p: Permutation| {
            let (f, g) =
                if side == Side::F { (p.into(), kept.clone()) } else { (kept.clone(), p.into()) };
            self.product(&[Part { f, g }])
        };
        let rows = self.elements.iter().map(|&p| with(kept, p)).collect::<Result<Vec<_>, _>>()?;
        let target: Vec<i64> = self.product(relation.parts())?.iter().map(|entry| -entry).collect();
        let solutions = lattice::solve(&rows, &target).ok_or(Limit::Coefficient)?;
        let Some(particular) = solutions.particular.filter(|_| !kept.is_zero()) else {
            return Ok(Vec::new());
        };

        // The kernel is closed under multiplying by the group, which gives more short vectors.
        let mut moves = solutions.kernel.clone();
        moves.sort_by_key(|vector| vector_size(vector));
        for short in moves.clone().iter().take(3).filter_map(|vector| self.element(vector)) {
            for &p in &self.elements {
                let (f, g) = if side == Side::F {
                    (p.into(), short.clone())
                } else {
                    (short.clone(), p.into())
                };
                moves.push(self.product(&[Part { f, g }])?);
            }
        }
        let moves = shortest(
            moves
                .iter()
                .flat_map(|vector| [vector.clone(), vector.iter().map(|entry| -entry).collect()]),
            32,
        );
        let mut reached = vec![particular];
        for _ in 0..2 {
            let onward = reached.iter().flat_map(|from| {
                moves.iter().map(|by| from.iter().zip(by).map(|(a, b)| a + b).collect())
            });
            reached = shortest(reached.iter().cloned().chain(onward), 32);
        }
        Ok(reached
            .iter()
            .filter_map(|vector| relation.with(part, side, self.element(vector)?).ok())
            .collect())
    }

    /// Parts ±p∘(∓p⁻¹∘left over), as in the paper's recipe.
    fn further_parts(&self, relation: &Relation) -> Result<Vec<Relation>, Limit> {
        let Some(left_over) = self.element(&self.product(relation.parts())?) else {
            return Ok(Vec::new());
        };
        let filled: Vec<Part> =
            relation.parts().iter().filter(|part| **part != Part::default()).cloned().collect();
        let mut candidates = Vec::new();
        for &p in &self.elements {
            let (f, g) = (Element::from(p), left_over.then(p.inverse()));
            for part in [Part { g: (-&g).tidy(), f: f.clone() }, Part { f: -&f, g }] {
                candidates.push(Relation::new(relation.length(), [&filled[..], &[part]].concat())?);
            }
        }
        Ok(candidates)
    }

    /// The first small change to the kept side that lets the other be filled and performed.
    async fn change(&self, relation: &Relation, part: usize, side: Side) -> Option<Element> {
        let kept = relation.parts()[part].side(side.other());
        let by = |coefficient: i64, p: Permutation| kept.plus(Term::new(coefficient, p));
        let flipped =
            kept.terms().iter().rev().map(|term| by(-2 * term.coefficient, term.permutation));
        let removed = kept.terms().iter().rev().map(|term| by(-term.coefficient, term.permutation));
        let added =
            [-1, 1].into_iter().flat_map(|sign| self.elements.iter().map(move |&p| by(sign, p)));
        // Multiples that sum to 0 are always cancelled by the sum of the whole group.
        let total: i64 = kept.terms().iter().map(|term| term.coefficient).sum();
        let balanced = self.elements.iter().map(|&p| by(-total, p));
        // Failing all that, the first tile can be given a new partner.
        let first = kept.terms().first()?.permutation;
        let paired = [-1, 1].into_iter().flat_map(|sign| {
            self.elements.iter().map(move |&p| Element::from(first).plus(Term::new(sign, p)))
        });
        let changes: Vec<Element> = flipped
            .chain([Ok(-kept)])
            .chain(removed)
            .chain(added)
            .chain(balanced)
            .chain(paired)
            .flatten()
            .collect();
        for changed in changes {
            let relation = relation.with(part, side.other(), changed.clone()).ok()?;
            let offers =
                self.offers(&relation, Goal::Fill(part, side), 4).await.unwrap_or_default();
            if offers.iter().any(|offer| offer.performers != Some(0)) {
                return Some(changed);
            }
        }
        None
    }
}

fn vector_size(vector: &[i64]) -> (usize, i64) {
    (
        vector.iter().filter(|&&entry| entry != 0).count(),
        vector.iter().map(|entry| entry.abs()).sum(),
    )
}

/// The smallest few different vectors. Of equals, those that use the first tiles come first.
fn shortest(vectors: impl Iterator<Item = Vec<i64>>, most: usize) -> Vec<Vec<i64>> {
    let used = |vector: &[i64]| {
        vector.iter().fold(0_u64, |used, &entry| used << 1 | u64::from(entry != 0))
    };
    let mut shortest: Vec<(_, Reverse<Vec<i64>>)> = Vec::new();
    for vector in vectors {
        let keyed = ((vector_size(&vector), Reverse(used(&vector))), Reverse(vector));
        if let Err(place) = shortest.binary_search(&keyed) {
            shortest.insert(place, keyed);
            shortest.truncate(most);
        }
    }
    shortest.into_iter().map(|(_, Reverse(vector))| vector).collect()
}
