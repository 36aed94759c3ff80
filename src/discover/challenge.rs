use crate::algebra::{Length, Motion, Relation, Shape};
use crate::carry::{Base, Trick};
use crate::cells::Partition;

/// A goal for a student. Any trick that meets it and has a cell that can be performed counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Challenge {
    /// Any trick at all.
    Cancel,
    /// A trick that gives this answer in base ten.
    Answer(i128),
    /// A trick that uses a turn of the triangle or of either square.
    UseATurn,
    /// A trick with no subtraction in any g.
    AddFirst,
    /// A trick on four digits.
    Square,
    /// A trick on this many digits with two parts, neither of which is a trick alone.
    TwoParts(Length),
}

impl Challenge {
    /// Judges a trick by its cells.
    pub fn is_met_by(self, partition: &Partition) -> bool {
        let (trick, friendly) = (partition.trick(), partition.friendly_groups());
        let (length, parts) = (trick.length(), trick.relation().parts());
        let shapes = [Shape::Polygon(length), Shape::ReadingSquare]
            .into_iter()
            .filter(|shape| shape.length() == length);
        let cancels_alone = |part| {
            Relation::new(length, vec![part])
                .is_ok_and(|alone| Trick::new(alone, trick.base()).digits_cancel())
        };
        !friendly.is_empty()
            && !trick.relation().is_unfinished()
            && match self {
                Self::Cancel => true,
                Self::Answer(answer) => {
                    trick.base() == Base::TEN
                        && friendly.iter().any(|group| group.answer == Some(answer))
                }
                Self::UseATurn => trick.relation().permutations().any(|p| {
                    shapes.clone().any(|shape| matches!(shape.motion(p), Some(Motion::Turn(1..))))
                }),
                Self::AddFirst => {
                    parts.iter().flat_map(|part| part.g.terms()).all(|term| term.coefficient > 0)
                }
                Self::Square => length == Length::FOUR,
                Self::TwoParts(wanted) => {
                    length == wanted
                        && parts.len() == 2
                        && !parts.iter().cloned().any(cancels_alone)
                }
            }
    }
}
