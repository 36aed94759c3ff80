//! A teacher's aids, which open over Build or Perform.

mod class;
mod slip;
mod why;
mod worksheet;

pub use class::class;
pub use slip::slip;
pub use why::why;
pub use worksheet::{worksheet, worksheet_preview};
