mod growth;
mod repeat;

pub use growth::{Growth, GrowthChart};
pub use repeat::Repeat;
