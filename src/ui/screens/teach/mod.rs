//! The page for teachers: an overview, and the lessons.

pub mod model;
#[cfg(target_arch = "wasm32")]
mod view;
pub mod words;

#[cfg(target_arch = "wasm32")]
pub use view::*;
