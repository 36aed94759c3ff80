//! The trip: move the shape, bring it home, and the moves are a trick.

mod model;
#[cfg(target_arch = "wasm32")]
mod view;
mod words;

#[cfg(target_arch = "wasm32")]
pub use view::{Demonstration, ShapeFigure, TripBuilder, TripState};
pub use words::always;
