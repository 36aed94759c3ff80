//! The browser's services. Any of them may be blocked, so none is relied on.

pub mod address;
pub mod files;
pub mod focus;
pub mod host;
pub mod storage;
pub mod task;

use leptos::prelude::window;
use wasm_bindgen::prelude::*;

/// Runs `action` once, after a delay.
pub fn after(milliseconds: i32, action: Box<dyn FnOnce()>) {
    let callback = Closure::once_into_js(action);
    _ = window().set_timeout_with_callback_and_timeout_and_arguments_0(
        callback.unchecked_ref(),
        milliseconds,
    );
}

/// Runs `action` just before the next paint, apart from the task that asks.
pub fn before_paint(action: Box<dyn FnOnce()>) {
    _ = window().request_animation_frame(Closure::once_into_js(action).unchecked_ref());
}

/// Listens for as long as the page lives.
pub fn listen(target: &web_sys::EventTarget, name: &str, handler: Box<dyn Fn(web_sys::Event)>) {
    _ = target.add_event_listener_with_callback(
        name,
        Closure::wrap(handler).into_js_value().unchecked_ref(),
    );
}

/// Calls back whenever an element changes size, until the current view goes.
pub fn watch_size(element: &web_sys::Element, changed: Box<dyn Fn()>) {
    let callback = Closure::wrap(changed);
    if let Ok(observer) = web_sys::ResizeObserver::new(callback.as_ref().unchecked_ref()) {
        observer.observe(element);
        let kept = send_wrapper::SendWrapper::new((observer, callback));
        leptos::prelude::on_cleanup(move || kept.0.disconnect());
    }
}

pub fn random_seed() -> u64 {
    js_sys::Math::random().to_bits()
}
