//! The browser's two stores, either of which may be blocked or full.

use super::{address, method};
use crate::ui::model::link;
use leptos::prelude::window;
use serde::Serialize;
use serde::de::DeserializeOwned;

#[derive(Clone, Copy)]
pub enum Storage {
    /// Outlasts the visit, and is shared by all tabs.
    Local,
    /// Outlasts a reload of this tab.
    Session,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Refusal {
    Blocked,
    Full,
}

impl Storage {
    fn open(self) -> Result<web_sys::Storage, Refusal> {
        let store = match self {
            Self::Local => window().local_storage(),
            Self::Session => window().session_storage(),
        };
        store.ok().flatten().ok_or(Refusal::Blocked)
    }

    /// A figure in someone's post shares the app's stores, and must leave them as they are.
    fn open_to_change(self) -> Result<web_sys::Storage, Refusal> {
        if link::is_figure(&address::link()) { Err(Refusal::Blocked) } else { self.open() }
    }

    pub fn read(self, key: &str) -> Result<Option<String>, Refusal> {
        self.open()?.get_item(key).map_err(|_| Refusal::Blocked)
    }

    pub fn write(self, key: &str, text: &str) -> Result<(), Refusal> {
        self.open_to_change()?.set_item(key, text).map_err(|_| Refusal::Full)
    }

    pub fn remove(self, key: &str) {
        _ = self.open_to_change().map(|store| store.remove_item(key));
    }

    /// A value that the page can do without.
    pub fn recall<T: DeserializeOwned>(self, key: &str) -> Option<T> {
        serde_json::from_str(&self.read(key).ok()??).ok()
    }

    pub fn remember(self, key: &str, value: &impl Serialize) {
        _ = serde_json::to_string(value).map(|text| self.write(key, &text));
    }
}

/// Asks the browser not to clear the store when it is short of space. In a Safari tab this does
/// nothing: the store is still cleared after a week with no visit.
pub fn ask_to_persist() {
    let manager = js_sys::Reflect::get(&window().navigator(), &"storage".into());
    let Some(manager) = manager.ok().filter(|manager| manager.is_object()) else { return };
    if let Some(Ok(asked)) = method(&manager, "persist").map(|persist| persist.call0(&manager)) {
        let answer = wasm_bindgen_futures::JsFuture::from(js_sys::Promise::resolve(&asked));
        wasm_bindgen_futures::spawn_local(async { _ = answer.await });
    }
}
