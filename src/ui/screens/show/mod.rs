//! The show and its player, shared by the welcome, a friend's link, Perform and a lesson's steps.

pub mod model;
#[cfg(target_arch = "wasm32")]
mod view;
pub mod words;

#[cfg(target_arch = "wasm32")]
pub use view::*;
