use crate::algebra::{Element, Relation};
use crate::carry::{Base, Trick};
use crate::cells::Partition;
use crate::job::Meter;
use crate::limits::Limit;

/// A null relation, with an answer that it gives.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Found {
    /// The relation.
    pub relation: Relation,
    /// An answer that can be performed, unless there is none or there are too many cells to tell.
    pub answer: Option<i128>,
    /// How many numbers can perform the trick with that answer.
    pub count: u128,
}

impl Found {
    /// A relation with its most common answer, and how many numbers can perform it with any answer.
    pub(super) async fn assess(
        relation: Relation,
        base: Base,
        meter: &Meter,
    ) -> Result<(Self, u128), Limit> {
        let partition = Partition::new(Trick::new(relation.clone(), base), meter).await?;
        let (answer, count) =
            partition.best_group().map_or((None, 0), |group| (group.answer, group.count));
        Ok((Self { relation, answer, count }, partition.friendly_count()))
    }
}

/// Fewer tiles are simpler, and then smaller multiples.
pub(super) fn size(relation: &Relation) -> (usize, i64) {
    let weight =
        relation.parts().iter().map(|part| Element::weight(&part.f) + part.g.weight()).sum();
    (relation.permutations().count(), weight)
}
