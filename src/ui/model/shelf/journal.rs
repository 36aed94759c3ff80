//! One tab's changes to the shelf, kept until they are safely stored.
//!
//! A full store refuses a change, and a tab that writes in the same instant overwrites it. So each
//! change leaves a stamp on the shelf, and is made again on a stored shelf that lacks its stamp.

use super::{Kept, Shelf};

/// How many stamps a shelf keeps.
const STAMPS: usize = 64;
/// By this many milliseconds after a change was stored, every tab has seen it.
const SETTLING_MS: f64 = 10_000.0;

#[derive(Default)]
pub struct Journal {
    changes: Vec<Change>,
}

struct Change {
    stamp: u32,
    removed: Vec<Kept>,
    /// The new tricks, with all the stars and answers.
    added: Shelf,
    stored_at: Option<f64>,
}

impl Journal {
    /// Records the difference between two shelves, under a random stamp.
    pub fn record(&mut self, before: &Shelf, after: &Shelf, stamp: u32) {
        let only_on = |one: &Shelf, other: &Shelf| {
            Vec::from_iter(one.tricks.iter().filter(|kept| !other.tricks.contains(kept)).cloned())
        };
        if before != after {
            let added = Shelf { tricks: only_on(after, before), ..after.clone() };
            let removed = only_on(before, after);
            self.changes.push(Change { stamp, removed, added, stored_at: None });
        }
    }

    /// A stored shelf with the changes that it lacks.
    pub fn replay(&mut self, mut shelf: Shelf, now: f64) -> Shelf {
        self.changes.retain(|change| change.stored_at.is_none_or(|at| now < at + SETTLING_MS));
        for change in &mut self.changes {
            if !shelf.stamps.contains(&change.stamp) {
                shelf.tricks.retain(|kept| !change.removed.contains(kept));
                shelf.merge(&change.added);
                shelf.stamps.push(change.stamp);
                change.stored_at = None;
            }
        }
        shelf.stamps.drain(..shelf.stamps.len().saturating_sub(STAMPS));
        shelf
    }

    /// Notes that every change is in the store.
    pub fn stored(&mut self, now: f64) {
        self.changes.drain(..self.changes.len().saturating_sub(STAMPS));
        for change in &mut self.changes {
            change.stored_at.get_or_insert(now);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shelf(names: &str) -> Shelf {
        let kept = |name: char| Kept { name: name.into(), link: format!("#r={name}") };
        Shelf { tricks: names.chars().map(kept).collect(), ..Shelf::default() }
    }

    fn names(shelf: &Shelf) -> String {
        shelf.tricks.iter().map(|kept| kept.name.as_str()).collect()
    }

    fn saving(before: &str, after: &str, stamp: u32) -> (Journal, Shelf) {
        let mut journal = Journal::default();
        journal.record(&shelf(before), &shelf(after), stamp);
        let written = journal.replay(shelf(before), 0.0);
        journal.stored(0.0);
        (journal, written)
    }

    #[test]
    fn a_change_that_another_tab_overwrote_is_made_again() {
        let ((mut one, _), (mut other, last)) = (saving("ab", "bc", 1), saving("ab", "abd", 2));
        let mended = one.replay(last, 20.0);
        assert_eq!(names(&mended), "bdc");
        assert_eq!(other.replay(mended.clone(), 40.0), mended);
    }

    #[test]
    fn a_trick_that_another_tab_deletes_stays_deleted() {
        let (mut journal, written) = saving("", "a", 1);
        assert_eq!(names(&journal.replay(Shelf { tricks: Vec::new(), ..written }, 20.0)), "");
        assert_eq!(names(&journal.replay(shelf(""), SETTLING_MS)), "");
    }

    #[test]
    fn deletions_that_cannot_be_stored_add_up() {
        let mut journal = Journal::default();
        journal.record(&shelf("abc"), &shelf("bc"), 1);
        journal.record(&shelf("bc"), &shelf("c"), 2);
        assert_eq!(names(&journal.replay(shelf("abc"), 10.0 * SETTLING_MS)), "c");
    }
}
