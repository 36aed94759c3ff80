//! Reads what a teacher types or pastes: numbers, a spreadsheet, a form, a chat or homework.
//!
//! A text is read as a table if it has one, and otherwise a line at a time. Either way each line
//! becomes a [`line::Line`], which [`intake`] puts on the wall. The intake also lists every number
//! of a line that reached no card, so a wrong guess elsewhere cannot make one vanish.

mod columns;
mod intake;
mod line;
mod lines;
mod scan;
mod table;
#[cfg(test)]
pub mod tests;
mod tokens;
mod tricks;

pub use columns::Role;
pub use tokens::{ANSWER, mentions, plain};
pub use tricks::trips_in;

use super::wall::{LeftOut, Wall, Wanted};
use intake::Intake;
use number_tricks::carry::Number;
use table::Table;

/// The most of one text that is read, in UTF-16 units, as a browser counts it.
pub const LONGEST: usize = 50_000;
/// The most lines of one text that are read.
pub const LINES: usize = 1_000;

/// What one text did.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    pub added: usize,
    /// How many pupils of earlier texts got an answer.
    pub answered: usize,
    /// How many pupils and tricks were there already.
    pub repeated: usize,
    /// How many tricks are new, or have a new claim.
    pub tricks: usize,
    /// The numbers that were given a 0 in front.
    pub padded: Vec<Number>,
    pub left_out: Vec<LeftOut>,
    /// The table's columns, if the text has one.
    pub columns: Option<Columns>,
    /// Whether the text reached [`LONGEST`] or passed [`LINES`].
    pub is_cut: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Columns {
    /// Each is empty where the table has none.
    pub headings: Vec<String>,
    pub roles: Vec<Role>,
}

impl Report {
    pub fn has_changed(&self) -> bool {
        self.added + self.answered + self.tricks > 0
    }
}

/// Adds the pupils and the tricks of a text. `roles` is the teacher's choice for a table's columns.
pub fn add(wall: &mut Wall, text: &str, wanted: Wanted, roles: Option<&[Role]>) -> Report {
    let kept = within_limit(text);
    let (links, rest) = tricks::take(kept, wanted);
    let (rest, mut intake) = (plain(&rest), Intake::new(wall, wanted, links));
    match Table::find(&rest, wanted, roles) {
        Some(table) => table.read(&mut intake),
        None => lines::read(rest.lines(), &mut intake),
    }
    Report { is_cut: kept.len() < text.len(), ..intake.finish() }
}

/// A line that the limit cuts short goes too, since the start of a number is another number.
fn within_limit(text: &str) -> &str {
    let (mut units, mut lines) = (0, 0);
    let end = text.find(|character: char| {
        units += character.len_utf16();
        lines += usize::from(character == '\n');
        units >= LONGEST || lines > LINES
    });
    end.map_or(text, |end| &text[..text[..end].rfind(['\n', '\r']).unwrap_or(0)])
}
