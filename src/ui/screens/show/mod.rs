//! The one show. The welcome, a friend's link, Perform and a lesson's steps are frames around it.

pub mod model;
#[cfg(target_arch = "wasm32")]
mod view;
pub mod words;

#[cfg(target_arch = "wasm32")]
pub use view::*;
