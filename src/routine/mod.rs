//! A trick as a person does it on paper: one small step at a time, and the slips they make.

mod column;
mod diagnose;
mod plan;
mod run;
mod script;
mod slips;
mod worked;
mod working;

pub use column::column_carries;
pub use diagnose::{Diagnosis, SecondSlip};
pub use plan::{Action, Operand, Routine, Step};
pub use run::{Line, Reading, Run};
pub use script::{Instruction, Join, Script, Source, Task};
pub use slips::Slip;
pub use worked::{Calculation, CalculationKind, Mishap, WorkedScript};
pub use working::{Column, Method, Operation, Rewrite, Working};
