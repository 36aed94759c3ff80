//! Page Down and Page Up, which are also the two buttons of a presenter's clicker.

use super::capture;
use leptos::prelude::*;
use leptos::{ev, html};
use send_wrapper::SendWrapper;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;

thread_local! {
    /// The first `keydown` of the key that is being held.
    static PRESS: RefCell<Option<ev::KeyboardEvent>> = const { RefCell::new(None) };
}

/// Makes a held key count once, so that it does not run through a show or a lesson. That goes for
/// a clicker's keys, and for Enter on a link or a `once` button. A key that scrolls may be held.
pub fn guard() {
    capture("keydown", |event| {
        let event: ev::KeyboardEvent = event.unchecked_into();
        if !event.repeat() {
            return PRESS.set(Some(event));
        }
        let is_on_button = || event_target::<web_sys::Element>(&event).matches(".once, a");
        match event.key().as_str() {
            "PageUp" | "PageDown" => {
                event.stop_immediate_propagation();
                if PRESS
                    .with_borrow(|press| press.as_ref().is_some_and(|it| it.default_prevented()))
                {
                    event.prevent_default();
                }
            }
            "Enter" if is_on_button() == Ok(true) => event.prevent_default(),
            _ => {}
        }
    });
}

/// Handles each key that has no modifier and that no player used, until the view is dropped.
pub fn on_spare_key(handle: impl Fn(ev::KeyboardEvent) + 'static) {
    let listener = window_event_listener(ev::keydown, move |event| {
        if is_free(&event) {
            handle(event);
        }
    });
    on_cleanup(move || listener.remove());
}

fn is_free(event: &ev::KeyboardEvent) -> bool {
    !(event.ctrl_key() || event.meta_key() || event.alt_key() || event.default_prevented())
}

/// Gives the keys to one part of the page, while that is in view and no dialog covers it.
pub fn listen(
    root: NodeRef<html::Div>,
    on_back: impl Fn() + 'static,
    on_forward: impl Fn() + 'static,
) {
    listen_within(root, || [true; 2], on_back, on_forward);
}

/// The same, but leaves a key to the enclosing screen if `can_go` ([back, forward]) says no.
pub fn listen_within(
    root: NodeRef<html::Div>,
    can_go: impl Fn() -> [bool; 2] + 'static,
    on_back: impl Fn() + 'static,
    on_forward: impl Fn() + 'static,
) {
    listen_in(Phase::Bubble, root, can_go, on_back, on_forward);
}

/// Takes Page Down before any enclosing player does, for as long as `is_wanted` says so.
pub fn listen_first(
    root: NodeRef<html::Div>,
    is_wanted: impl Fn() -> bool + 'static,
    on_forward: impl Fn() + 'static,
) {
    listen_in(Phase::Capture, root, move || [false, is_wanted()], || (), on_forward);
}

#[derive(PartialEq)]
enum Phase {
    Capture,
    Bubble,
}

fn listen_in(
    phase: Phase,
    root: NodeRef<html::Div>,
    can_go: impl Fn() -> [bool; 2] + 'static,
    on_back: impl Fn() + 'static,
    on_forward: impl Fn() + 'static,
) {
    let listener = Closure::<dyn Fn(_)>::new(move |event: ev::KeyboardEvent| {
        let Some(root) = root.try_get_untracked().flatten() else { return };
        let [can_go_back, can_go_on] = untrack(&can_go);
        let action: &dyn Fn() = match event.key().as_str() {
            "PageUp" if can_go_back => &on_back,
            "PageDown" if can_go_on => &on_forward,
            _ => return,
        };
        if is_free(&event) && is_in_front(&root) {
            event.prevent_default();
            action();
        }
    });
    // `keydown` bubbles to the document before the window, whose listeners then see it as handled.
    let (callback, captures) = (listener.as_ref().unchecked_ref(), phase == Phase::Capture);
    _ = document().add_event_listener_with_callback_and_bool("keydown", callback, captures);
    let listener = SendWrapper::new(listener);
    on_cleanup(move || {
        let callback = (*listener).as_ref().unchecked_ref();
        _ = document().remove_event_listener_with_callback_and_bool("keydown", callback, captures);
    });
}

fn is_in_front(root: &web_sys::Element) -> bool {
    match document().query_selector("dialog[open]").ok().flatten() {
        Some(dialog) => dialog.contains(Some(root)),
        None if root.closest("[inert]").ok().flatten().is_some() => false,
        None => {
            let bounds = root.get_bounding_client_rect();
            bounds.bottom() > bounds.height() / 2.0
        }
    }
}
