//! Undo and Redo.

use super::work::Work;

/// The values that edits have replaced, of which it keeps the `MOST` latest.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct History<T, const MOST: usize> {
    past: Vec<T>,
    future: Vec<T>,
}

pub type WorkHistory = History<Work, 100>;

impl<T, const MOST: usize> History<T, MOST> {
    /// Notes the value that an edit has replaced.
    pub fn record(&mut self, replaced: T) {
        if self.past.len() == MOST {
            self.past.remove(0);
        }
        self.past.push(replaced);
        self.forget_future();
    }

    pub fn undo(&mut self, current: &mut T) {
        self.future.extend(self.past.pop().map(|value| std::mem::replace(current, value)));
    }

    pub fn redo(&mut self, current: &mut T) {
        self.past.extend(self.future.pop().map(|value| std::mem::replace(current, value)));
    }

    pub fn forget_future(&mut self) {
        self.future.clear();
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }
}

impl WorkHistory {
    /// How many undos bring back the trick that a link, a new trip or another answer replaced.
    /// There is none while the present trip has moves of its own to take back first.
    pub fn undos_to_replaced(&self, now: &Work) -> Option<usize> {
        let laters = std::iter::once(now).chain(self.past.iter().rev());
        let mut changes = self.past.iter().rev().zip(laters);
        let moves = changes.position(|(earlier, later)| !earlier.is_a_move_from(later))?;
        (moves == 0 || now.trip().is_none_or(|trip| trip.moves().is_empty())).then_some(moves + 1)
    }

    /// Everything that can be returned to, with the latest of the past first.
    pub fn works(&self) -> impl Iterator<Item = &Work> {
        self.past.iter().rev().chain(&self.future)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::link;

    fn undos(trips: &[&str]) -> Option<usize> {
        let mut past = Vec::from_iter(
            trips.iter().map(|it| link::read(&format!("trip={it}")).destination.work),
        );
        let now = past.pop().unwrap();
        WorkHistory { past, future: Vec::new() }.undos_to_replaced(&now)
    }

    #[test]
    fn a_replaced_trick_comes_back_at_once_or_after_the_moves_made_since() {
        assert_eq!(undos(&["cab,bca", "cba,cba"]), Some(1));
        assert_eq!(undos(&["cab,bca", "", "cba"]), None);
        assert_eq!(undos(&["cab,bca", "", "cba", ""]), Some(3));
        assert_eq!(undos(&["cab,bca", "&n=4", ""]), Some(2));
        assert_eq!(undos(&["cab,bca", "cab", ""]), None);
    }
}
