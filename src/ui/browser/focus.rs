//! Keeps the keyboard's focus from getting lost.

use super::{after, listen};
use leptos::prelude::document;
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

/// Moves the focus once the page has been redrawn. Only call it for a tap or a key, so that an
/// embed never takes the focus from its host.
pub fn move_to(selector: &'static str) {
    after(0, Box::new(move || _ = document().query_selector(selector).ok().flatten().map(focus)));
}

/// When the focused control is removed, the focus goes to the nearest one that is left.
pub fn guard() {
    let remember = |event: web_sys::Event| {
        let focused = event.target().and_then(|target| target.dyn_into::<Element>().ok());
        TRAIL.set(std::iter::successors(focused, |element| element.parent_element()).collect());
    };
    listen(&document(), "focusin", Box::new(remember));
    listen(&document(), "pointerdown", Box::new(|_| TRAIL.set(Vec::new())));
    let recover = || {
        let trail = TRAIL.with_borrow(Vec::clone);
        let lost = trail.first().is_some_and(|focused| !focused.is_connected())
            && document().has_focus().unwrap_or(false);
        if lost && document().active_element().is_none_or(|active| active.tag_name() == "BODY") {
            let mut controls = trail
                .iter()
                .filter(|element| element.is_connected())
                .map(|element| element.query_selector("button, [tabindex]"));
            if let Some(control) = controls.find_map(|control| control.ok().flatten()) {
                focus(control);
            }
        }
    };
    let options = web_sys::MutationObserverInit::new();
    options.set_child_list(true);
    options.set_subtree(true);
    if let Ok(observer) = web_sys::MutationObserver::new(
        Closure::<dyn Fn()>::new(recover).into_js_value().unchecked_ref(),
    ) {
        _ = observer.observe_with_options(&document(), &options);
    }
}
