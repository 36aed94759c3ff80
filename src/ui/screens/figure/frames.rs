//! Messages between the frames of one tab. They may be nested, sandboxed or on any origin.

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::Window;

/// Another frame of this tab.
#[derive(Clone, PartialEq)]
pub struct OtherFrame(Window);

impl OtherFrame {
    /// Every frame that the tab's page has outside a shadow tree, but for this one.
    pub fn all() -> Vec<Self> {
        let mut found = Vec::from_iter(window().top().ok().flatten());
        let mut searched = 0;
        while let Some(parent) = found.get(searched).cloned() {
            let child = |index| js_sys::Reflect::get_u32(&parent, index).ok();
            found.extend((0..parent.length()).filter_map(child).map(JsCast::unchecked_into));
            searched += 1;
        }
        found.into_iter().skip(1).filter(|frame| *frame != window()).map(Self).collect()
    }

    /// A sandboxed frame has no origin to address, so the text must be no secret.
    pub fn send(&self, text: &str) {
        _ = self.0.post_message(&text.into(), "*");
    }
}

/// Calls back with each text that a frame of this tab sends, until the current view is dropped.
pub fn listen(hear: impl Fn(OtherFrame, String) + 'static) {
    let listener = window_event_listener(ev::message, move |event| {
        let sender = event.source().map(JsCast::unchecked_into::<Window>);
        let sender = sender.filter(|sender| sender.top().ok() == window().top().ok());
        if let Some((sender, text)) = sender.zip(event.data().as_string()) {
            hear(OtherFrame(sender), text);
        }
    });
    on_cleanup(move || listener.remove());
}
