mod growth;
mod repeat;

pub use growth::{Growth, GrowthChart, GrowthFiles};
pub use repeat::Repeat;
