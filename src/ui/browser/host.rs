//! The page around this one, where there is one, and the screen.

use super::{method, watch_size};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

/// What an embed is made for. A frame that starts hidden has no height at all.
const LEAST_HEIGHT: i32 = 500;

pub fn is_framed() -> bool {
    window().parent().ok().flatten().is_some_and(|parent| parent != window())
}

/// Whether this is a frame that the reader is not using, and whose host must be left alone.
pub fn is_passed_by() -> bool {
    is_framed() && !document().has_focus().unwrap_or(false)
}

/// Whether this is a frame that the reader has not just tapped or typed in. A browser that does not
/// report taps is judged by the focus.
fn must_not_scroll_host() -> bool {
    match property(&["navigator", "userActivation", "isActive"]).and_then(|it| it.as_bool()) {
        Some(false) => is_framed(),
        _ => is_passed_by(),
    }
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
    let first_height = document().document_element().map_or(0, |page| page.client_height());
    let first_height = first_height.max(LEAST_HEIGHT);
    _ = body.style().set_property("--first-height", &format!("{first_height}px"));
    let measured = body.clone();
    let post = move || {
        // A hidden frame has no height to ask for.
        if measured.offset_height() == 0 {
            return;
        }
        // A short page is as tall as its frame. If the host takes the frame's border out of the
        // height that it is told, asking for that height again would shrink the frame without end.
        let height = measured.offset_height().max(first_height);
        // The second is for Canvas, which listens for it and allows no script.
        for name in [r#""type":"number-tricks:height""#, r#""subject":"lti.frameResize""#] {
            let message = js_sys::JSON::parse(&format!(r#"{{{name},"height":{height}}}"#));
            _ = message.and_then(|message| parent.post_message(&message, "*"));
        }
    };
    watch_size(&body, post);
}

/// The standard names for full screen, then those of an iPad before 16.4. An iPhone has neither.
const FULL_SCREEN: [[&str; 4]; 2] = [
    ["fullscreenEnabled", "fullscreenElement", "requestFullscreen", "exitFullscreen"],
    [
        "webkitFullscreenEnabled",
        "webkitFullscreenElement",
        "webkitRequestFullscreen",
        "webkitExitFullscreen",
    ],
];

fn is_set(property: &str) -> bool {
    js_sys::Reflect::get(&document(), &property.into()).is_ok_and(|value| value.is_truthy())
}

pub fn has_full_screen() -> bool {
    FULL_SCREEN.iter().any(|[enabled, ..]| is_set(enabled))
}

/// Enters or leaves full screen, where there is one.
pub fn toggle_full_screen() {
    let Some([_, current, enter, leave]) = FULL_SCREEN.iter().find(|[on, ..]| is_set(on)) else {
        return;
    };
    let (target, action): (JsValue, _) = match is_set(current) {
        true => (document().into(), leave),
        false => (document().document_element().into(), enter),
    };
    _ = method(&target, action).map(|action| action.call0(&target));
}

/// Shows the top of the page.
pub fn scroll_to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
    reveal_frame();
}

/// After the reader's own tap, scrolls a host until the top of this frame is in its window.
pub fn reveal_frame() {
    let body = document().body().filter(|_| is_framed());
    let Some((body, marker)) = body.zip(document().create_element("div").ok()) else { return };
    marker.set_class_name("frame-top");
    _ = body.append_child(&marker);
    reveal(&marker);
    marker.remove();
}

/// Scrolls no further than it must to show an element. That may scroll a frame's host.
pub fn reveal(element: &web_sys::Element) {
    if must_not_scroll_host() {
        return;
    }
    let options = web_sys::ScrollIntoViewOptions::new();
    options.set_block(web_sys::ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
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

/// Whether the system replaces the page's colours with its own, now and whenever that changes.
pub fn forced_colours() -> ReadSignal<bool> {
    let (is_forced, set_forced) = signal(false);
    if let Ok(Some(query)) = window().match_media("(forced-colors: active)") {
        set_forced.set(query.matches());
        let watched = query.clone();
        let changed = Closure::<dyn Fn()>::new(move || set_forced.set(watched.matches()));
        query.set_onchange(Some(changed.into_js_value().unchecked_ref()));
    }
    is_forced
}

/// A property of the window, or of one of its properties, if this browser has it.
fn property(path: &[&str]) -> Option<JsValue> {
    let within = |object: JsValue, name: &&str| js_sys::Reflect::get(&object, &(*name).into()).ok();
    path.iter().try_fold(window().into(), within)
}

fn performance(group: &str, name: &str) -> Option<f64> {
    property(&["performance", group, name])?.as_f64()
}

/// Whether the page came by a reload, or by Back or Forward, and not by a link.
pub fn was_reloaded() -> bool {
    performance("navigation", "type").is_some_and(|kind| kind != 0.0)
}
