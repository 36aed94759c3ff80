//! My tricks: keeping, opening, exporting and importing.

mod files;
mod keep;
mod list;

pub use files::Damaged;
pub use keep::{Keep, StoreProblem};
pub use list::Mine;
