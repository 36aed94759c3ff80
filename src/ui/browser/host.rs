//! The page around this one, where there is one, and the screen.

use super::watch_size;
use leptos::prelude::{document, window};

pub fn is_framed() -> bool {
    window().parent().ok().flatten().is_some_and(|parent| parent != window())
}

/// A sandboxed frame has no origin. It may also block downloads, printing and new tabs.
pub fn is_sandboxed() -> bool {
    is_framed() && window().origin() == "null"
}

/// Opens a new tab, and says whether that is allowed here.
pub fn open_tab(address: &str) -> bool {
    window().open_with_url_and_target(address, "_blank").is_ok_and(|tab| tab.is_some())
}

/// Tells the host how tall the page is, now and whenever that changes.
pub fn post_height() {
    let (Some(body), Ok(Some(parent))) =
        (document().body().filter(|_| is_framed()), window().parent())
    else {
        return;
    };
    let measured = body.clone();
    let post = move || {
        let message =
            format!(r#"{{"type":"number-tricks:height","height":{}}}"#, measured.offset_height());
        _ = js_sys::JSON::parse(&message).and_then(|message| parent.post_message(&message, "*"));
    };
    watch_size(&body, Box::new(post));
}

/// Enters or leaves full screen, and says whether that is allowed here.
pub fn toggle_full_screen() -> bool {
    if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
        return true;
    }
    document().fullscreen_enabled()
        && document().document_element().is_some_and(|page| page.request_fullscreen().is_ok())
}

/// Whether the whole page fits the window, so that Page Down has nothing to scroll.
pub fn fits_window() -> bool {
    document().document_element().is_some_and(|page| page.scroll_height() <= page.client_height())
}

pub fn set_page_attribute(name: &str, value: &str) {
    _ = document().document_element().map(|page| page.set_attribute(name, value));
}

pub fn remove_loading_message() {
    if let Some(message) = document().get_element_by_id("loading") {
        message.remove();
    }
}
