//! The slice as a control: pointer, touch and arrow keys pick a number on it.

use super::*;
use crate::ui::app::App;
use crate::ui::browser::{before_paint, watch_size};
use crate::ui::model::cells::letter;
use number_tricks::algebra;
use number_tricks::carry::Number;
use std::cell::Cell;
use std::rc::Rc;

/// The slice through the current number, with a frame on the square of each marked number.
pub fn plot(app: App, id: &'static str, marked: impl Fn() -> Vec<Number> + 'static) -> Html {
    let canvas = NodeRef::<leptos::html::Canvas>::new();
    // In the screen's own pixels, which plotters-canvas does not work out.
    let size = RwSignal::new(0);
    effect(move || {
        let Some(canvas) = canvas.get() else { return };
        let measured = canvas.clone();
        let measure = move || {
            size.set(
                (f64::from(measured.client_width()) * window().device_pixel_ratio()).round() as i32
            )
        };
        watch_size(&canvas, Box::new(measure));
    });
    // Of the pictures that come up between two paints, only the last is drawn.
    let pending = Rc::new(Cell::new(None));
    effect(move || {
        pending.set(Some((Picture::of(app), size.get(), marked())));
        let (Some(canvas), pending) = (canvas.get(), pending.clone()) else { return };
        before_paint(Box::new(move || {
            if let Some((picture, size @ 1.., marked)) = pending.take() {
                picture.draw(&canvas, size, &marked);
            }
        }));
    });
    let pick = move |(x, y): (u8, u8)| {
        app.choose_number(
            app.number.get().with_digit(app.axes().0[0], x).with_digit(app.axes().0[1], y),
        )
    };
    let point = move |event: &web_sys::MouseEvent| {
        let size = canvas.get_untracked().map_or(1, |canvas| canvas.client_width().max(1));
        _ = Picture::digits_at(
            app.number.get().base().get(),
            1000 * event.offset_x() / size,
            1000 * event.offset_y() / size,
        )
        .map(pick);
    };
    // A finger that moves is scrolling, so only a mouse drags.
    let drag = move |event: web_sys::MouseEvent| {
        if event.buttons() == 1 {
            point(&event);
        }
    };
    let key = move |event: web_sys::KeyboardEvent| {
        let ((x, y), top) =
            (app.axes().place(&app.number.get()), app.number.get().base().get() - 1);
        pick(match event.key().as_str() {
            "ArrowLeft" => (x.saturating_sub(1), y),
            "ArrowRight" => (top.min(x + 1), y),
            "ArrowDown" => (x, y.saturating_sub(1)),
            "ArrowUp" => (x, top.min(y + 1)),
            _ => return,
        });
        event.prevent_default();
    };
    let name = move || {
        let [across, up, _] = app.axes().0.map(algebra::letter);
        let cell = app
            .selection()
            .map_or(String::new(), |(_, cell)| format!(", in cell {}", letter(cell)));
        format!(
            "Slice plot, {across} across and {up} up. Arrow keys move. Now on {}{cell}.",
            app.number.get()
        )
    };
    view! {
        <canvas
            id=id
            class="plot"
            node_ref=canvas
            tabindex="0"
            role="application"
            aria-label=move || tidily(name)
            on:click=move |event| point(&event)
            on:mousemove=drag
            on:keydown=key
        ></canvas>
    }
    .html()
}
