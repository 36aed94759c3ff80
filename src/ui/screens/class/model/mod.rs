pub mod cards;
pub mod editing;
pub mod export;
pub mod homework;
#[cfg(test)]
mod old;
pub mod planes;
pub mod reader;
pub mod store;
