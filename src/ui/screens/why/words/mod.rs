//! What the beats say, in words and in symbols.

pub mod beats;
pub mod paper;
pub mod tags;
