//! A folder or a file for each screen. Its model and words also compile natively, for `cargo test`.
//!
//! No screens import each other in a circle, and none imports the shell.

mod beyond;
#[cfg(target_arch = "wasm32")]
mod builder;
mod cells;
mod challenges;
mod class;
mod discover;
mod figure;
#[cfg(target_arch = "wasm32")]
mod magic;
#[cfg(target_arch = "wasm32")]
mod mine;
mod moves;
mod perform;
#[cfg(target_arch = "wasm32")]
mod pocket;
mod proof;
mod share;
#[cfg(target_arch = "wasm32")]
mod shell;
mod show;
mod slip;
mod sums;
mod teach;
#[cfg(test)]
mod tests;
mod trip;
#[cfg(target_arch = "wasm32")]
mod welcome;
mod why;
mod worksheet;

#[cfg(target_arch = "wasm32")]
pub use shell::Page;
