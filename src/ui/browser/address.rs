//! The address bar.

use super::{after, listen};
use leptos::prelude::window;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

/// Safari throws after 100 changes in 10 seconds.
const PAUSE_MS: i32 = 150;

thread_local! {
    /// The link to show, and the one that it replaces.
    static PENDING: RefCell<Option<(String, String)>> = const { RefCell::new(None) };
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
    if PENDING.replace(Some((link, self::link()))).is_none() {
        after(PAUSE_MS, Box::new(write_pending));
    }
}

fn write_pending() {
    // If the address has changed meanwhile, the change wins: it is about to be opened.
    if let (Some((link, _)), Ok(history)) =
        (PENDING.take().filter(|pending| pending.1 == link()), window().history())
    {
        _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&(page() + &link)));
    }
}

/// Calls back with each link that the address is changed to from outside.
pub fn follow(open: impl Fn(&str) + 'static) {
    listen(&window(), "hashchange", Box::new(move |_| open(&link())));
}
