//! Two moves make one: a question in three pictures, and the table that the answers fill.

pub mod model;
#[cfg(target_arch = "wasm32")]
mod view;

#[cfg(target_arch = "wasm32")]
pub use view::{FirstQuestions, TwoMoves};
