//! The address bar.

use super::after;
use crate::ui::model::link::in_address;
use leptos::prelude::{document, window};
use std::cell::{Cell, RefCell};
use wasm_bindgen::JsValue;

/// Safari allows 100 changes in 30 seconds.
const PAUSE_MS: u64 = 350;

struct Change {
    from: String,
    to: String,
}

thread_local! {
    static WAITING: RefCell<Option<Change>> = const { RefCell::new(None) };
    static IS_PAUSED: Cell<bool> = const { Cell::new(false) };
}

/// Who can open a link to this page.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reach {
    Anyone,
    ThisNetwork,
    ThisComputer,
    /// A file on a disk, which has no address that others could open.
    File,
}

pub fn link() -> String {
    in_address(&window().location().href().unwrap_or_default()).into()
}

/// The address to pass on: with no link, and with no query, which may track or sign in the reader.
pub fn page() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split(['?', '#']).next().unwrap_or_default().into()
}

/// The article that is hosted beside the app. The one file has nothing beside it.
pub fn article() -> Option<&'static str> {
    document().query_selector("#start-wasm[data-url]").ok()?.map(|_| "article.html")
}

pub fn reach() -> Reach {
    let host = window().location().hostname().unwrap_or_default();
    match host.parse::<std::net::Ipv4Addr>() {
        _ if !page().starts_with("http") => Reach::File,
        Ok(ip) if ip.is_loopback() || ip.is_unspecified() => Reach::ThisComputer,
        Ok(ip) if ip.is_private() || ip.is_link_local() => Reach::ThisNetwork,
        _ if host == "localhost" || host == "[::1]" || host.ends_with(".localhost") => {
            Reach::ThisComputer
        }
        _ if host.ends_with(".local") || !host.contains(['.', ':']) => Reach::ThisNetwork,
        _ => Reach::Anyone,
    }
}

/// Shows a link now or soon, without adding to the history.
pub fn replace(to: String) {
    WAITING.set(Some(Change { from: link(), to }));
    if !IS_PAUSED.get() {
        write_and_pause();
    }
}

/// Adds an entry to the history, with another link or with the same.
pub(super) fn push(link: Option<&str>, mark: u64) {
    write_waiting();
    let (mark, address) = (JsValue::from(mark as f64), link.map(at));
    _ = window().history().and_then(|h| h.push_state_with_url(&mark, "", address.as_deref()));
}

/// The number by which [`super::history`] knows this entry.
pub(super) fn mark() -> Option<u64> {
    Some(window().history().ok()?.state().ok()?.as_f64()? as u64)
}

pub(super) fn set_mark(mark: u64) {
    _ = window().history().and_then(|h| h.replace_state(&JsValue::from(mark as f64), ""));
}

/// Restores a followed address that the page overwrote before `hashchange` fired.
pub fn restore(followed: &str) {
    if in_address(followed) != link() {
        write(followed);
    }
}

fn write(address: &str) {
    _ = window().history().and_then(|h| h.replace_state_with_url(&h.state()?, "", Some(address)));
}

fn write_and_pause() {
    IS_PAUSED.set(write_waiting());
    if IS_PAUSED.get() {
        after(PAUSE_MS, write_and_pause);
    }
}

/// If the address has changed meanwhile, that change wins: it is about to be opened.
fn write_waiting() -> bool {
    let due = WAITING.take().filter(|change| change.from == link() && change.to != change.from);
    due.map(|change| write(&at(&change.to))).is_some()
}

/// The reader's own address keeps its query, which a sign-in may need.
fn at(link: &str) -> String {
    page() + &window().location().search().unwrap_or_default() + link
}
