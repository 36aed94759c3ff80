//! Keeps the keyboard's focus from getting lost.

use super::{after, host};
use leptos::ev;
use leptos::prelude::{document, event_target, window_event_listener};
use std::cell::RefCell;
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement};

thread_local! {
    /// The focused element and its ancestors, nearest first.
    static TRAIL: RefCell<Vec<Element>> = const { RefCell::new(Vec::new()) };
}

fn focus(element: Element) {
    let options = web_sys::FocusOptions::new();
    options.set_prevent_scroll(true);
    _ = element.unchecked_into::<HtmlElement>().focus_with_options(&options);
}

/// Moves the focus once the page has been redrawn. An embed never takes it from its host.
pub fn move_to(selector: &'static str) {
    if host::is_passed_by() {
        return;
    }
    after(0, move || move_now(selector));
}

/// Moves it at once, so that a key which is being pressed types there.
pub fn move_now(selector: &str) {
    _ = document().query_selector(selector).ok().flatten().map(focus);
}

/// When the focused control is removed, moves the focus to the nearest remaining control,
/// preferring the primary (`gold`) button.
pub fn guard() {
    window_event_listener(ev::focusin, |event| {
        let focused = event_target::<JsValue>(&event).dyn_into::<Element>().ok();
        TRAIL.set(std::iter::successors(focused, |element| element.parent_element()).collect());
    });
    window_event_listener(ev::pointerdown, |_| TRAIL.set(Vec::new()));
    let options = web_sys::MutationObserverInit::new();
    options.set_child_list(true);
    options.set_subtree(true);
    let callback = Closure::<dyn Fn()>::new(recover).into_js_value();
    if let Ok(observer) = web_sys::MutationObserver::new(callback.unchecked_ref()) {
        _ = observer.observe_with_options(&document(), &options);
    }
}

fn recover() {
    let trail = TRAIL.with_borrow(Vec::clone);
    let is_lost = trail.first().is_some_and(|focused| !focused.is_connected())
        && document().has_focus().unwrap_or(false)
        && document().active_element().is_none_or(|active| active.tag_name() == "BODY");
    let mut left = trail.iter().filter(|element| is_lost && element.is_connected());
    let within = |each: &Element| {
        let find = |selector| each.query_selector(selector).ok()?;
        find("button.gold").or_else(|| find("button, [tabindex]"))
    };
    _ = left.find_map(within).map(focus);
}
