//! Permutations, the group ring, and relations in it.

mod element;
mod group;
mod length;
mod permutation;
mod relation;
mod shape;

pub(crate) use element::Sum;
pub use element::{Element, Term};
pub use group::{Character, Group};
pub(crate) use group::{ClosureError, signed_closure};
pub use length::{Length, letter};
pub use permutation::Permutation;
pub use relation::{Part, Relation, Side};
pub use shape::{Motion, Shape};
