//! The address bar.

use super::{after, listen};
use leptos::prelude::window;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

/// Safari throws after 100 changes in 10 seconds.
const PAUSE_MS: i32 = 150;

thread_local! {
    static PENDING: RefCell<Option<String>> = const { RefCell::new(None) };
}

pub fn link() -> String {
    window().location().hash().unwrap_or_default()
}

/// The address without its link.
pub fn page() -> String {
    window().location().href().unwrap_or_default().split('#').next().unwrap_or_default().into()
}

/// Whether other people's browsers can open the address, unlike a file on disk.
pub fn is_hosted() -> bool {
    page().starts_with("http")
}

/// Shows a link soon, without adding to the history.
pub fn replace(link: String) {
    let before = self::link();
    if PENDING.replace(Some(link)).is_none() {
        let write = move || {
            // If the address has changed meanwhile, the change wins: it is about to be opened.
            if let (Some(link), Ok(history)) = (PENDING.take().filter(|_| self::link() == before), window().history()) {
                _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&(page() + &link)));
            }
        };
        after(PAUSE_MS, Box::new(write));
    }
}

/// Calls back with each link that the address is changed to from outside.
pub fn follow(open: impl Fn(&str) + 'static) {
    let changed = move |_| {
        PENDING.take();
        open(&link());
    };
    listen(&window(), "hashchange", Box::new(changed));
}
