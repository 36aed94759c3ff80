//! The browser's services. Any of them may be blocked, so none is relied on.

pub mod address;
pub mod clicker;
pub mod files;
pub mod focus;
pub mod history;
pub mod host;
pub mod languages;
pub mod picture;
pub mod storage;
pub mod taps;
pub mod task;

use leptos::prelude::{on_cleanup, set_timeout};
use send_wrapper::SendWrapper;
use std::time::Duration;
use wasm_bindgen::prelude::*;

/// Runs `action` once, after a delay. The view that asked may be gone by then.
pub fn after(milliseconds: u64, action: impl FnOnce() + 'static) {
    set_timeout(action, Duration::from_millis(milliseconds));
}

/// Adds a permanent listener to the window in the capture phase, so that it runs before any other.
fn capture(name: &str, listener: fn(web_sys::Event)) {
    let listener = Closure::<dyn Fn(_)>::new(listener).into_js_value();
    let window = leptos::prelude::window();
    _ = window.add_event_listener_with_callback_and_bool(name, listener.unchecked_ref(), true);
}

/// Calls back whenever an element changes size, until the current view is dropped.
pub fn watch_size(element: &web_sys::Element, changed: impl Fn() + 'static) {
    let callback = Closure::<dyn Fn()>::new(changed);
    if let Ok(observer) = web_sys::ResizeObserver::new(callback.as_ref().unchecked_ref()) {
        observer.observe(element);
        let kept = SendWrapper::new((observer, callback));
        on_cleanup(move || {
            let (observer, _callback) = kept.take();
            observer.disconnect();
        });
    }
}

/// A method of an object, unless this browser lacks it.
pub fn method(object: &JsValue, name: &str) -> Option<js_sys::Function> {
    js_sys::Reflect::get(object, &name.into()).ok()?.dyn_into().ok()
}

/// Whether the reader has asked the system for less motion.
pub fn prefers_stillness() -> bool {
    let window = leptos::prelude::window();
    let query = method(&window, "matchMedia")
        .and_then(|ask| ask.call1(&window, &"(prefers-reduced-motion: reduce)".into()).ok());
    let matches = query.and_then(|query| js_sys::Reflect::get(&query, &"matches".into()).ok());
    matches.is_some_and(|matches| matches.is_truthy())
}

pub fn random_seed() -> u64 {
    js_sys::Math::random().to_bits()
}
