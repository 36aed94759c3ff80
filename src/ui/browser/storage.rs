//! The shelf in the browser's storage.

use super::listen;
use crate::ui::model::shelf::Shelf;
use leptos::prelude::*;

const KEY: &str = "number-tricks";
const UNTIL_CLOSED: &str =
    "New tricks and progress last only until this page is closed, so export them to keep them.";

/// The shelf, and what stops it from being stored, if anything does.
#[derive(Clone, Copy)]
pub struct Store {
    pub shelf: RwSignal<Shelf>,
    pub problem: RwSignal<Option<String>>,
}

fn storage() -> Result<web_sys::Storage, String> {
    window()
        .local_storage()
        .ok()
        .flatten()
        .ok_or(format!("Storage is blocked here. {UNTIL_CLOSED}"))
}

fn load() -> Result<Shelf, String> {
    let stored = storage()?.get_item(KEY).ok().flatten();
    stored
        .map_or(Ok(Shelf::default()), |text| Shelf::read(&text))
        .map_err(|cause| format!("The stored list {cause}. It is left untouched. {UNTIL_CLOSED}"))
}

impl Store {
    pub fn open() -> Self {
        let store = Self { shelf: RwSignal::default(), problem: RwSignal::default() };
        store.refresh();
        listen(&window(), "storage", Box::new(move |_| _ = store.refresh()));
        store
    }

    /// Takes up what other tabs have stored, and says whether the store could be read.
    fn refresh(self) -> bool {
        let has_unsaved = self.problem.read_untracked().is_some();
        match load() {
            Ok(stored) if has_unsaved => self.shelf.write().merge(&stored),
            Ok(stored) => self.shelf.set(stored),
            Err(problem) => {
                self.problem.set(Some(problem));
                return false;
            }
        }
        true
    }

    /// Reads, changes and writes in one go, so that two tabs never overwrite each other.
    pub fn change(self, change: &dyn Fn(&mut Shelf)) {
        let readable = self.refresh();
        change(&mut self.shelf.write());
        if readable {
            let full = |_| format!("Storage is full. {UNTIL_CLOSED}");
            let text = self.shelf.read_untracked().write();
            self.problem.set(
                storage().and_then(|storage| storage.set_item(KEY, &text).map_err(full)).err(),
            );
        }
    }
}
