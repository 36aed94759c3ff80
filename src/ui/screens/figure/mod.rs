//! One figure alone, for an article: a component of the app, its title, and a link to the rest.

#[cfg(target_arch = "wasm32")]
mod frames;
#[cfg(target_arch = "wasm32")]
mod group;
mod model;
#[cfg(target_arch = "wasm32")]
mod view;
mod words;

#[cfg(target_arch = "wasm32")]
pub use view::LoneFigure;
