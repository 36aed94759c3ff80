//! The pieces that the screens share.
//!
//! Each is a plain function that returns [`Html`]. Erasing the type means that the code for a
//! kind of element is compiled once, not once for every place it is used, which keeps the download small.

mod button;
mod canvas;
mod fields;
mod figure;
mod html;
mod plot;

pub use super::reactive::{effect, memo, tidily};
pub use button::Button;
pub use canvas::{Picture, picture};
pub use fields::{Field, copyable, select};
pub use figure::{Dance, Pose, figure, icon};
pub use html::*;
pub use leptos::prelude::*;
pub use plot::plot;
