//! The partition of all numbers into cells: counts, conditions and merged regions.

mod condition;
mod count;
mod members;
mod partition;

pub use condition::{Comparison, Condition, Order};
pub use members::Witness;
pub use partition::{AnswerGroup, Cell, Partition};
