//! A trick as a person does it on paper: one small step at a time, and the slips they make.

mod column;
mod plan;
mod run;
mod slips;

pub use column::column_carries;
pub use plan::{Action, Operand, Routine, Step};
pub use run::{Line, Reading, Run};
pub use slips::{Diagnosis, Slip};
