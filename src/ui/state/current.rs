//! The open trick, and the ways in which Build edits it.

use super::{LiveTrick, Notice, Overlay};
use crate::ui::model::history::WorkHistory;
use crate::ui::model::work::{Place, Work};
use crate::ui::reactive::lasting;
use leptos::prelude::*;
use number_tricks::algebra::{Length, Permutation, Side};
use number_tricks::carry::{Below, Number};
use number_tricks::limits::Limit;
use number_tricks::trip::Trip;
use std::ops::Deref;

#[derive(Clone, Copy)]
pub struct Current {
    pub live: LiveTrick,
    /// The box that tiles go into.
    pub active: Signal<Place>,
    /// Tiles that the pupil has made, each for one number of digits.
    pub own_tiles: Signal<Vec<(Length, Permutation)>>,
    pub can_undo: Signal<bool>,
    pub can_redo: Signal<bool>,
    /// Whether the next Undo on a trip brings back another trick, and does not take a move back.
    pub can_restore: Signal<bool>,
    open: RwSignal<Work>,
    history: RwSignal<WorkHistory>,
    place: RwSignal<Place>,
    made_tiles: RwSignal<Vec<(Length, Permutation)>>,
    overlay: Overlay,
}

impl Deref for Current {
    type Target = LiveTrick;

    fn deref(&self) -> &LiveTrick {
        &self.live
    }
}

impl Current {
    pub(super) fn new(overlay: Overlay) -> Self {
        let (open, history) =
            (RwSignal::new(Work::default()), RwSignal::new(WorkHistory::default()));
        let place = RwSignal::new(Place::FIRST);
        let (made_tiles, live) = (RwSignal::new(Vec::new()), LiveTrick::following(open));
        let trick = live.trick;
        Self {
            live,
            active: lasting(move || {
                let (active, last) = (place.get(), trick.get().relation().parts().len() - 1);
                Place { part: active.part.min(last), ..active }
            }),
            own_tiles: lasting(move || made_tiles.get()),
            can_undo: lasting(move || history.read().can_undo()),
            can_redo: lasting(move || history.read().can_redo()),
            can_restore: lasting(move || history.read().undos_to_replaced(&open.read()).is_some()),
            open,
            history,
            place,
            made_tiles,
            overlay,
        }
    }

    /// Changes the work in a way that can be undone, or says which limit forbids that.
    pub fn edit(self, change: impl FnOnce(Work) -> Result<Work, Limit>) {
        let before = untrack(|| self.shown());
        let edited = change(before.clone());
        self.overlay.notify(edited.as_ref().err().copied().map(Notice::Limit));
        if let Some(work) = edited.ok().filter(|work| *work != before) {
            self.history.write().record(before);
            self.open.set(work);
        }
    }

    /// Makes or takes back moves. A trip that had a title earlier in the visit gets it again.
    pub fn travel(self, trip: Trip) {
        self.edit(|before| {
            let work = before.with_trip(trip);
            let history = self.history.read_untracked();
            let same = history.works().find(|old| old.is_same_trip(&work) && !old.title.is_empty());
            Ok(match same {
                Some(old) => Work { title: old.title.clone(), plus: old.plus, ..work },
                None => work,
            })
        });
    }

    /// Replaces the work with something new. Tiles go into the first box, unless that is ready and
    /// the second is empty.
    pub fn load(self, work: Work) {
        let first = &work.relation.parts()[0];
        let side = if first.f.is_zero() && first.g.terms().len() > 1 { Side::F } else { Side::G };
        self.place.set(Place { part: 0, side });
        self.overlay.notify(None);
        let before = self.open.get_untracked();
        // The default trick is not recorded: Undo would reveal the answer to the first quest.
        let is_untouched = before == Work::default() && !self.history.read_untracked().can_undo();
        if work != before && !is_untouched {
            self.history.write().record(before);
        }
        self.open.set(work);
    }

    /// Makes the present work the first, with nothing to undo.
    pub(super) fn forget_history(self) {
        self.history.set(WorkHistory::default());
    }

    pub fn undo(self) {
        self.history.write().undo(&mut self.open.write());
    }

    /// Brings back the trick that the trip replaced.
    pub fn restore(self) {
        let undos = self.history.read_untracked().undos_to_replaced(&self.open.read_untracked());
        (0..undos.unwrap_or(0)).for_each(|_| self.undo());
    }

    pub fn redo(self) {
        self.history.write().redo(&mut self.open.write());
    }

    /// Makes the trick predict this number's answer. Only a change of answer can be undone.
    pub fn tell_for(self, number: Number) {
        let work = untrack(|| self.shown());
        match work.clone().with_number(number) {
            other if other.answer() == work.answer() => self.open.set(other),
            other => self.edit(|_| Ok(other)),
        }
    }

    pub fn set_below(self, below: Below) {
        self.edit(|work| Ok(Work { below, ..work }));
    }

    pub fn set_title(self, title: &str) {
        self.open.set(self.open.get_untracked().with_title(title));
    }

    pub fn activate(self, place: Place) {
        self.place.set(place);
    }

    pub fn keep_tile(self, length: Length, tile: Permutation) {
        self.made_tiles.write().push((length, tile));
    }
}
