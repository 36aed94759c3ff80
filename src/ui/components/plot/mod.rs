//! A slice as a control, as a small picture, and one of its colours alone.

mod canvas;
pub mod drawing;

pub use canvas::{surface, theme};

use super::text::translation;
use crate::ui::model::palette::{Colour, Finish};
use crate::ui::model::slice::Slice;
use crate::ui::words::figures::digit_label;
use drawing::Grid;
use leptos::prelude::*;
use leptos::{ev, html};
use number_tricks::algebra::letter;
use number_tricks::carry::Number;

/// Pointer, touch and arrow keys pick a number on it. It is square, unless it is given a height.
#[component]
pub fn SlicePlot(
    #[prop(into)] slice: Signal<Slice>,
    /// The numbers to ring. Those in another slice are left out.
    #[prop(into)]
    marked: Signal<Vec<Number>>,
    /// The numbers to draw one line around.
    #[prop(optional, into)]
    framed: Signal<Vec<Number>>,
    /// Leaves out the axes.
    #[prop(optional, into)]
    bare: Signal<bool>,
    /// Gives each axis its digit's letter too.
    #[prop(optional, into)]
    lettered: Signal<bool>,
    #[prop(into)] label: Signal<String>,
    #[prop(into)] on_pick: Callback<Number>,
    #[prop(optional)] id: Option<&'static str>,
) -> impl IntoView {
    let canvas = NodeRef::<html::Canvas>::new();
    let grid = Memo::new(move |_| {
        let lettered = lettered.get();
        let (axes, through) = slice.with(|slice| (slice.axes, slice.through));
        let name = |index| match digit_label(index, through.length()) {
            label if lettered => format!("{label}, {}", letter(index)),
            label => label,
        };
        let names = (!bare.get()).then(|| [axes.across, axes.up].map(name));
        Grid { base: through.base(), names }
    });
    keep_drawn(canvas, slice, grid);
    let pick = move |place: (u8, u8)| {
        let Slice { axes, through, .. } = slice.get_untracked();
        on_pick.run(axes.moved(through, place));
    };
    let point = move |event: ev::MouseEvent| {
        let on = event_target::<web_sys::Element>(&event);
        let share = |along: i32, size: i32| f64::from(along) / f64::from(size.max(1));
        let x = share(event.offset_x(), on.client_width());
        _ = grid.get_untracked().place_at(x, share(event.offset_y(), on.client_height())).map(pick);
    };
    // A finger that moves is scrolling, so only a mouse drags.
    let drag = move |event: ev::MouseEvent| {
        if event.buttons() == 1 {
            point(event);
        }
    };
    let key = move |event: ev::KeyboardEvent| {
        if let Some(place) = stepped(&slice.get_untracked(), &event.key()) {
            event.prevent_default();
            pick(place);
        }
    };
    let rings = Memo::new(move |_| slice.get().rings(&marked.get()));
    let frame = Memo::new(move |_| slice.get().outline(&framed.get()));
    view! {
        <div class="plot">
            <canvas
                id=id
                node_ref=canvas
                tabindex="0"
                role="application"
                aria-label=label
                on:click=point
                on:mousemove=drag
                on:keydown=key
            ></canvas>
            <svg
                viewBox=move || grid.get().view_box()
                preserveAspectRatio="none"
                aria-hidden="true"
            >
                <path class="halo" d=frame></path>
                <path class="frame" d=frame></path>
                <path class="halo wide" d=rings></path>
                <path class="ring" d=rings></path>
            </svg>
        </div>
    }
}

/// The rings and the frame lie over the canvas, so a tap within a slice draws nothing on it.
fn keep_drawn(canvas: NodeRef<html::Canvas>, slice: Signal<Slice>, grid: Memo<Grid>) {
    let surface = surface(canvas);
    let drawn = Memo::new(move |_| {
        let slice = slice.get();
        Slice { through: slice.axes.moved(slice.through, (0, 0)), ..slice }
    });
    Effect::new(move |_: Option<Option<()>>| {
        let (slice, grid, (width, height)) = (drawn.get(), grid.get(), surface.get().size);
        let canvas = canvas.get().filter(|_| width > 0 && height > 0)?;
        let theme = canvas::theme(&canvas)?;
        drawing::area(&canvas, width, height).map(|it| drawing::slice(&it, &slice, &grid, theme))
    });
}

fn stepped(slice: &Slice, key: &str) -> Option<(u8, u8)> {
    let ((x, y), top) = (slice.axes.place(&slice.through), slice.through.base().get() - 1);
    Some(match key {
        "Enter" => (x, y),
        "ArrowLeft" => (x.saturating_sub(1), y),
        "ArrowRight" => (top.min(x + 1), y),
        "ArrowDown" => (x, y.saturating_sub(1)),
        "ArrowUp" => (x, top.min(y + 1)),
        _ => return None,
    })
}

/// A slice's colours and walls, in small.
#[component]
pub fn Thumbnail(#[prop(into)] slice: Signal<Slice>) -> impl IntoView {
    let canvas = NodeRef::<html::Canvas>::new();
    Effect::new(move || _ = canvas.get().map(|canvas| drawing::thumbnail(&canvas, &slice.get())));
    view! { <canvas class="thumbnail" node_ref=canvas aria-hidden="true"></canvas> }
}

/// A colour of the plot, with a few letters or digits on it.
#[component]
pub fn Swatch(colour: Colour, #[prop(optional, into)] label: String) -> impl IntoView {
    let ink = colour.ink().map(|rgb| Colour { rgb, ..colour }.css());
    view! {
        <span
            class="swatch"
            class:solid=colour.finish == Finish::Solid
            class:striped=colour.finish == Finish::Striped
            style:background-color=colour.css()
            style:color=ink
        >
            <bdi translate=translation(&label)>{label.clone()}</bdi>
        </span>
    }
}
