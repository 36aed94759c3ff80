//! My tricks, the stars and the collection, kept in the browser's storage.

use crate::ui::browser::random_seed;
use crate::ui::browser::storage::{self, Refusal, Storage};
use crate::ui::model::shelf::{Journal, Shelf, Unreadable};
use crate::ui::reactive::lasting;
use crate::ui::words::problems;
use js_sys::Date;
use leptos::prelude::*;

const KEY: &str = "number-tricks";
/// Where a text that could not be read is kept.
const ASIDE: &str = "number-tricks-damaged";

#[derive(Clone, PartialEq)]
enum Trouble {
    Refused(Refusal),
    Unreadable(Unreadable),
}

#[derive(Clone, Copy)]
pub struct Store {
    pub shelf: Signal<Shelf>,
    /// What stops the shelf from being stored, if anything does.
    pub problem: Signal<Option<String>>,
    /// The text of a damaged store, which has been put aside.
    pub damaged: Signal<Option<String>>,
    current: RwSignal<Shelf>,
    trouble: RwSignal<Option<Trouble>>,
    aside: RwSignal<Option<String>>,
    journal: StoredValue<Journal>,
}

impl Store {
    pub(super) fn open() -> Self {
        let current = RwSignal::new(Shelf::default());
        let (trouble, aside) = (RwSignal::new(None), RwSignal::new(None));
        let store = Self {
            shelf: lasting(move || current.get()),
            problem: lasting(move || trouble.get().map(worded)),
            damaged: lasting(move || aside.get()),
            current,
            trouble,
            aside,
            journal: StoredValue::default(),
        };
        store.exchange();
        window_event_listener(leptos::ev::storage, move |_| store.exchange());
        store
    }

    /// Changes the latest shelf, and stores it. If that fails, `problem` says why.
    pub fn change(self, change: impl FnOnce(&mut Shelf)) {
        self.exchange();
        let before = self.current.get_untracked();
        let mut after = before.clone();
        change(&mut after);
        let stamp = (random_seed() >> 16) as u32;
        self.journal.write_value().record(&before, &after, stamp);
        self.current.set(after);
        self.exchange();
    }

    /// Call it only when someone saves a trick, since Firefox then asks them for permission.
    pub fn make_lasting(self) {
        storage::ask_to_persist();
    }

    pub fn discard_damaged(self) {
        Storage::Local.remove(ASIDE);
        self.exchange();
    }

    fn exchange(self) {
        self.trouble.set(self.try_exchange().err());
        self.aside.set(Storage::Local.read(ASIDE).unwrap_or_default());
    }

    /// Takes up what other tabs have stored, and stores what they lack.
    fn try_exchange(self) -> Result<(), Trouble> {
        let text = Storage::Local.read(KEY).map_err(Trouble::Refused)?;
        let stored = text.as_deref().map_or(Ok(Shelf::default()), Shelf::read);
        let start = match &stored {
            Ok(shelf) => shelf.clone(),
            Err(newer @ Unreadable::Newer { .. }) => {
                return Err(Trouble::Unreadable(newer.clone()));
            }
            Err(_) => self.rescued(text.as_deref().unwrap_or_default()),
        };
        let shelf = self.journal.write_value().replay(start, Date::now());
        self.current.set(shelf.clone());
        if stored.is_err() {
            put_aside(&text.unwrap_or_default()).map_err(Trouble::Refused)?;
        }
        if stored.as_ref() != Ok(&shelf) {
            Storage::Local.write(KEY, &shelf.write()).map_err(Trouble::Refused)?;
        }
        self.journal.write_value().stored(Date::now());
        Ok(())
    }

    /// What this tab knows, with all that is whole in a damaged text.
    fn rescued(self, text: &str) -> Shelf {
        let mut shelf = Shelf::rescue(text);
        shelf.merge(&self.current.read_untracked());
        shelf
    }
}

/// Adds a text to any that was put aside before.
fn put_aside(text: &str) -> Result<(), Refusal> {
    match Storage::Local.read(ASIDE)? {
        Some(earlier) if earlier.contains(text) => Ok(()),
        Some(earlier) => Storage::Local.write(ASIDE, &format!("{earlier}\n{text}")),
        None if text.trim().is_empty() => Ok(()),
        None => Storage::Local.write(ASIDE, text),
    }
}

fn worded(trouble: Trouble) -> String {
    match trouble {
        Trouble::Refused(Refusal::Blocked) => tr!("store-blocked"),
        Trouble::Refused(Refusal::Full) => tr!("store-full"),
        Trouble::Unreadable(cause) => tr!("store-unreadable", cause = problems::shelf(&cause)),
    }
}
