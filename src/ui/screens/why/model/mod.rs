//! The story that is told of one number, with cards and gold.

mod crossing;
mod piles;
mod samples;
mod story;
mod trade;
mod worth;

pub use crossing::{Crossing, Miss};
pub use piles::{Gold, Pile};
pub use samples::{Sample, on_paper};
pub use story::{Beat, Point, Story, Subject};
pub use trade::Marks;
