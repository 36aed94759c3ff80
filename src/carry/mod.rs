//! Digits, the maps N and Φ, and what a relation does to one number.

mod balance;
mod linear;
mod normalize;
mod number;
mod proof;
mod trick;

pub use balance::{Balance, Verdict};
pub(crate) use linear::Form;
pub use linear::Linear;
pub(crate) use normalize::carry_vector;
pub use normalize::{Normalized, evaluate, normalize};
pub use number::{Base, Number, NumberError};
pub use proof::{PartProof, Proof};
pub use trick::{Obstacle, PartSteps, Steps, Trick};
