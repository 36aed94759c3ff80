//! The size and colours that a canvas needs for drawing, which CSS cannot apply to it.

use super::drawing::Theme;
use crate::ui::browser::watch_size;
use leptos::html;
use leptos::prelude::*;
use plotters::style::RGBColor;
use send_wrapper::SendWrapper;
use wasm_bindgen::prelude::*;
use web_sys::{Element, EventTarget};

/// A canvas must be drawn afresh whenever this changes.
#[derive(Clone, Copy, PartialEq)]
pub struct Surface {
    /// In the screen's own pixels, which plotters-canvas does not work out.
    pub size: (u32, u32),
    edition: u32,
}

pub fn surface(canvas: NodeRef<html::Canvas>) -> Memo<Surface> {
    let (size, edition) = (RwSignal::new((0, 0)), editions());
    Effect::new(move || {
        let Some(canvas) = canvas.get() else { return };
        let measured = canvas.clone();
        watch_size(&canvas, move || {
            let pixels = |size| (f64::from(size) * window().device_pixel_ratio()).round() as u32;
            size.try_set((pixels(measured.client_width()), pixels(measured.client_height())));
        });
    });
    Memo::new(move |_| Surface { size: size.get(), edition: edition.get() })
}

/// The ink is the canvas's own `color`, which follows the theme and any forced colours.
pub fn theme(canvas: &Element) -> Option<Theme> {
    let style = window().get_computed_style(canvas).ok()??;
    let print = js_sys::parse_float(&style.get_property_value("font-size").ok()?);
    let colour = style.get_property_value("color").ok()?;
    let mut channels = colour.split(['(', ',', ')']).filter_map(|it| it.trim().parse().ok());
    let ink = RGBColor(channels.next()?, channels.next()?, channels.next()?);
    Some(Theme { ink, print: print * window().device_pixel_ratio() })
}

/// Counts the reasons to redraw: a font has loaded, the system's theme has changed, or an SVG
/// export needs to record the drawing calls.
fn editions() -> RwSignal<u32> {
    let count = RwSignal::new(0);
    let fonts = js_sys::Reflect::get(&document(), &"fonts".into()).ok();
    let media = |query| (window().match_media(query).ok().flatten().map(JsValue::from), "change");
    let [dark, forced] = ["(prefers-color-scheme: dark)", "(forced-colors: active)"].map(media);
    let redraw = (Some(window().into()), "number-tricks:redraw");
    for (target, event) in [(fonts, "loadingdone"), dark, forced, redraw] {
        if let Some(target) = target.and_then(|it| it.dyn_into::<EventTarget>().ok()) {
            let listener = Closure::<dyn Fn()>::new(move || _ = count.try_update(|it| *it += 1));
            _ = target.add_event_listener_with_callback(event, listener.as_ref().unchecked_ref());
            let kept = SendWrapper::new((target, listener));
            on_cleanup(move || {
                let (target, listener) = kept.take();
                let listener = listener.as_ref().unchecked_ref();
                _ = target.remove_event_listener_with_callback(event, listener);
            });
        }
    }
    count
}
