//! Cells: the plot of all numbers, N at work on one of them, and the table.

mod model;
#[cfg(target_arch = "wasm32")]
mod view;
mod words;

pub use model::working::Shown;
#[cfg(target_arch = "wasm32")]
pub use view::*;
