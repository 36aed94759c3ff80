//! Pieces that know only their props.

mod button;
mod collection;
mod column_sum;
mod condition;
mod envelope;
mod fields;
mod figure;
mod indexed;
mod modal;
mod player;
mod plot;
mod qr;
mod reach;
mod saved;
mod text;
mod wires;

pub use button::{Button, ChoiceButton};
pub use collection::Collection;
pub use column_sum::ColumnSum;
pub use condition::If;
pub use envelope::{Dots, Envelope};
pub use fields::{Copyable, Field, Keyboard, Select, TextArea};
pub use figure::{Dance, Figure, Layout, MoveIcon, Point, polygon};
pub use indexed::Indexed;
pub use modal::Modal;
pub use player::Player;
pub use plot::{SlicePlot, Swatch, Thumbnail, drawing, surface, theme};
pub use qr::Qr;
pub use reach::ReachWarning;
pub use saved::{Saved, SavedAsText};
pub use text::{Digits, Progress, Rich, Spoken, hue};
pub use wires::{Shapes, Wires};
