//! The wall's sentences, and the pupils' own words as a projector may show them.

mod cards;
mod letters;
mod reading;

pub use cards::*;
pub use letters::in_letters;
pub use reading::*;

use crate::ui::words::shortened;
use number_tricks::carry::Base;

/// The most characters that are shown of a name, of a few words and of a line.
const NAME: usize = 40;
const FEW: usize = 24;
const LINE: usize = 200;
/// The most names or numbers that a sentence lists.
const LISTED: usize = 3;

/// A text with something else in place of each e-mail address.
fn without_addresses(text: &str, instead: &str) -> String {
    let is_break = |c: char| c.is_whitespace() || ",;:|\"“”".contains(c);
    let hide = |piece: &str| match piece.find(['@', '＠']) {
        Some(1..) => [instead, &piece[piece.trim_end_matches(is_break).len()..]].concat(),
        _ => piece.into(),
    };
    text.split_inclusive(is_break).map(hide).collect()
}

pub fn has_address(text: &str) -> bool {
    without_addresses(text, "") != text
}

/// Some of what was pasted, fit to be projected.
fn quoted(text: &str, most: usize) -> String {
    shortened(&without_addresses(text, "…"), most)
}

/// What to call each pupil. One who has only an address gets the first seat that is free.
pub fn names(given: &[&str], are_hidden: bool) -> Vec<String> {
    if are_hidden {
        return vec![String::new(); given.len()];
    }
    let seats = (1..=2 * given.len()).map(|seat| tr!("class-seat", seat = seat));
    let mut free = seats.filter(|seat| !given.contains(&seat.as_str()));
    let mut shown = Vec::<String>::new();
    for (index, name) in given.iter().enumerate() {
        let rest = without_addresses(name, "");
        shown.push(match given[..index].iter().position(|earlier| earlier == name) {
            Some(earlier) => shown[earlier].clone(),
            None if rest == *name || rest.contains(char::is_alphabetic) => {
                quoted(rest.trim(), NAME)
            }
            None => free.next().unwrap_or_default(),
        });
    }
    shown
}

/// What a pupil says that they got, or claims. A number is never cut short.
pub fn got(got: &str, base: Base) -> String {
    base.read(got).map_or_else(|_| quoted(got, FEW / 2), |value| base.write(value, 0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_address_is_shown() {
        let given = ["a@example.org", "Seat 2", "Pupil B <b@example.org>", "c@example.org", ""];
        assert_eq!(names(&given, false), ["Seat 1", "Seat 2", "Pupil B", "Seat 3", ""]);
        assert_eq!(quoted("9:14,\"a.b@example.org\",5931 @all", LINE), "9:14,\"…\",5931 @all");
    }
}
