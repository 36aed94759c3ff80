//! Controls that several screens have, and that read or change the shared state.

mod ask;
mod back_to_lesson;
mod full_app;
mod language;
mod misfit;
mod number;
mod print;
mod shapes;
mod step_list;
mod subtract;
mod trick_card;

pub use ask::{Examples, HardNotice, OtherNumbers};
pub use back_to_lesson::BackToLesson;
pub use full_app::FullAppLink;
pub use language::LanguageMenu;
pub use misfit::Misfit;
pub use number::{NumberField, TypedNumber};
pub use print::PrintButton;
pub use shapes::Shapes;
pub use step_list::StepList;
pub use subtract::SubtractChoice;
pub use trick_card::{CountedCard, TrickCard, TrickSummary};
