mod exercises;
mod lines;
mod scene;
mod table;

pub use exercises::{FindMistake, PutInOrder};
pub use lines::LineByLine;
pub use scene::{Ends, Maths, Onward, Scene};
pub use table::ProofTable;
