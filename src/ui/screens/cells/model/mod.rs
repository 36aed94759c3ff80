pub mod files;
pub mod solid;
pub mod table;
pub mod working;
