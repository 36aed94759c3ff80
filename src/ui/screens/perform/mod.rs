//! Perform: a show that is read from the back of a room and driven by a clicker.

#[cfg(test)]
mod tests;
#[cfg(target_arch = "wasm32")]
mod view;
pub mod words;

#[cfg(target_arch = "wasm32")]
pub use view::*;
