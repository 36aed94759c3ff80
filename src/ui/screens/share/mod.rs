//! Share: a show for a friend, the link to this screen, a snippet for a web page, and downloads.

pub mod model;
#[cfg(target_arch = "wasm32")]
mod view;
mod words;

#[cfg(target_arch = "wasm32")]
pub use view::*;
pub use words::title;
