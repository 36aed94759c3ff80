//! One number's account, the story that is told of it with cards, and its school proof.

mod account;
mod crossing;
mod exercises;
mod formula;
mod piles;
mod places;
mod row;
mod samples;
mod school;
mod story;
mod trade;
mod worth;

pub use account::{Account, Boxed};
pub use crossing::{Crossing, Miss};
pub use formula::{Formula, numeral};
pub use piles::{Gold, Pile};
pub use places::Places;
pub use row::{Role, Row, RowEntry};
pub use samples::{Sample, is_on_paper, on_paper};
pub use school::{SchoolProof, Step};
pub use story::{Beat, Point, Story, Subject};
pub use trade::Marks;
