//! Why a trick works: cards and gold on the pupil's own number, and then the school proof.

mod model;
#[cfg(test)]
mod tests;
#[cfg(target_arch = "wasm32")]
mod view;
mod words;

#[cfg(target_arch = "wasm32")]
pub use {super::proof::Onward, model::Subject, view::*};
