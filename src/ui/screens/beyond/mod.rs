//! Beyond the paper's tables: a family at every length, and a rule repeated.

pub mod model;
#[cfg(target_arch = "wasm32")]
mod view;
pub mod words;

#[cfg(target_arch = "wasm32")]
pub use view::*;
