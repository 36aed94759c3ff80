//! The proof in letters that schools teach, which Why? ends with and the worksheets print.

pub mod model;
#[cfg(test)]
pub mod tests;
#[cfg(target_arch = "wasm32")]
mod view;
pub mod words;

#[cfg(target_arch = "wasm32")]
pub use view::*;
