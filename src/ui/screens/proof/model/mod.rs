//! One number's account, and the proof that is read from it.

mod account;
mod exercises;
mod formula;
mod places;
mod row;
mod school;
mod worth;

pub use account::{Account, Boxed, added_first, is_on_paper};
pub use formula::{Formula, Sum, numeral};
pub use places::Places;
pub use row::{Role, Row, RowEntry};
pub use school::{SchoolProof, Step};
