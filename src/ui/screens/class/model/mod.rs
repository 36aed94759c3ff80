pub mod cards;
pub mod editing;
pub mod export;
pub mod homework;
pub mod planes;
pub mod reader;
pub mod store;
pub mod wall;
