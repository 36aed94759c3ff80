pub mod endings;
pub mod growth;
