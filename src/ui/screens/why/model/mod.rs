//! One number's working as rows of digits and coins, and all that is read from those rows.

mod account;
mod beats;
mod exercises;
mod formula;
mod pairs;
mod places;
mod row;
mod school;
mod trade;
mod worth;

pub use account::{Account, Outcome, Trading};
pub use beats::Beat;
pub use formula::{Formula, numeral};
pub use pairs::{Miss, Pairs, Spot, Standing};
pub use places::Places;
pub use row::{Piece, Role, Row, RowEntry};
pub use school::{SchoolProof, Step};
pub use trade::Marks;
