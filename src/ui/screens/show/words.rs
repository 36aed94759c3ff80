//! What a show says to someone whose number it does not know.

use crate::ui::model::show::Show;
use crate::ui::words::steps;
use number_tricks::routine::{Join, Task};

pub fn boast(show: &Show) -> String {
    if show.multiple().is_some() { tr!("magic-heading-pattern") } else { tr!("magic-heading") }
}

/// Over the open envelope.
pub fn challenge(show: &Show) -> String {
    match show.multiple() {
        Some(multiple) => tr!("magic-divide", multiple = show.work.base.write(multiple, 0)),
        None => tr!("magic-opened"),
    }
}

/// Whether a step reads as the one before, so that a friend could think that nothing has moved on.
pub fn is_repeated(show: &Show, index: usize) -> bool {
    index > 0 && steps::say(show, index) == steps::say(show, index - 1)
}

/// What to mind at a step. It is the same whatever the friend's number is.
pub fn advice(show: &Show, index: usize) -> String {
    let may_be_negative = |seed| show.worked(show.draw(seed)).value(index) < 0;
    match show.steps()[index].task {
        _ if (0..20).any(may_be_negative) => tr!("magic-below-zero"),
        Task::Work { join: Some(Join::AddTo(_)), .. } if show.multiple().is_some() => {
            tr!("magic-line-up")
        }
        Task::Work { .. } => steps::zero_rule(show).unwrap_or_default(),
        Task::AddBoxes | Task::Plus(_) => tr!("magic-line-up"),
    }
}
