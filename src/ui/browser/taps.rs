//! Keeps the second tap of a double tap from pressing what the first one put there.
//!
//! A control that is still in its place takes both taps, unless it has the class `once`.

use super::capture;
use std::cell::{Cell, RefCell};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, MouseEvent, PointerEvent};

/// The most time and distance between two taps of a finger. `loader/welcome.js` has the same time.
const MILLISECONDS: f64 = 350.0;
const PIXELS: i32 = 30;

thread_local! {
    /// The last click that was let through, and its control.
    static FIRST: RefCell<Option<(MouseEvent, Element)>> = const { RefCell::new(None) };
    static IS_FINGER: Cell<bool> = const { Cell::new(false) };
}

pub fn guard() {
    capture("pointerdown", |event| {
        IS_FINGER.set(event.unchecked_ref::<PointerEvent>().pointer_type() != "mouse");
    });
    // `mousedown` too, since it already moves the focus and acts on a dialog's backdrop.
    for name in ["mousedown", "click"] {
        capture(name, |event| _ = judge(event));
    }
}

fn judge(event: Event) -> Option<()> {
    // `detail` is 0 for a click made with the keyboard or by a script.
    let tap = Some(event.unchecked_into::<MouseEvent>()).filter(|tap| tap.detail() > 0)?;
    let control = control(&tap)?;
    let is_stray = |(first, pressed): &(MouseEvent, Element)| {
        is_double(first, &tap) && (*pressed != control || control.class_list().contains("once"))
    };
    if FIRST.with_borrow(|first| first.as_ref().is_some_and(is_stray)) {
        tap.prevent_default();
        tap.stop_immediate_propagation();
    } else if tap.type_() == "click" {
        FIRST.set(Some((tap, control)));
    }
    Some(())
}

/// The browser counts a mouse's clicks, but an iPhone does not count taps.
fn is_double(first: &MouseEvent, second: &MouseEvent) -> bool {
    let apart = (first.screen_x() - second.screen_x(), first.screen_y() - second.screen_y());
    let is_near = apart.0.abs().max(apart.1.abs()) < PIXELS;
    let is_soon = second.time_stamp() - first.time_stamp() < MILLISECONDS;
    second.detail() % 2 == 0 || IS_FINGER.get() && is_near && is_soon
}

/// A label passes its click on to its field, so the two count as one control.
fn control(tap: &MouseEvent) -> Option<Element> {
    let target: Element = tap.target()?.dyn_into().ok()?;
    let around = |selector| target.closest(selector).ok().flatten();
    around("button, a, summary, label, [role=button]").or_else(|| around("svg")).or(Some(target))
}
