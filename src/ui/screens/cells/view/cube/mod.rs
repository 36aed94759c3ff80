//! All three-digit numbers as a solid that can be turned.

mod drawing;

use super::exploring::Exploring;
use crate::ui::components::{Button, Swatch, surface};
use crate::ui::model::cells;
use crate::ui::model::colouring::Fate;
use crate::ui::screens::cells::model::solid::{Showing, Solid, Viewpoint};
use crate::ui::screens::cells::words;
use crate::ui::words::figures::{digit_label, the_digit};
use drawing::Scene;
use leptos::prelude::*;
use leptos::{ev, html};
use number_tricks::algebra::Length;
use number_tricks::carry::Number;
use number_tricks::cells::Cell;
use std::sync::Arc;

/// Radians, for a pixel of dragging and for a key.
const DRAG_TURN: f64 = 0.012;
const KEY_TURN: f64 = 0.15;

/// `has_slice` says that the screen shows slices, and so the cube marks the chosen one.
#[component]
pub fn CubeView(exploring: Exploring, has_slice: bool) -> impl IntoView {
    let live = exploring.live;
    let chosen = RwSignal::new(Showing::default());
    let none_work =
        Memo::new(move |_| live.cells().is_some_and(|all| all.partition.friendly_count() == 0));
    let showing = Memo::new(move |_| {
        let chosen = chosen.get();
        Showing { only_friendly: chosen.only_friendly && !none_work.get(), ..chosen }
    });
    let solid = Memo::new(move |_| {
        let (colouring, test) = (exploring.colouring.get(), exploring.lit_test());
        let is_lit = |number: &_| test.as_ref().is_none_or(|is_lit| is_lit(number));
        Solid::new(&colouring, exploring.axes.get(), showing.get(), &is_lit).map(Arc::new)
    });
    view! {
        <div class="cube" data-picture="cube">
            <Turntable
                solid
                number=live.number
                has_slice
                label=Signal::derive(move || spoken(exploring, showing.get()))
            />
            <Key exploring />
            <div class="row no-picture">
                <Button
                    class="small soft"
                    pressed=Signal::derive(move || showing.get().apart)
                    on_press=move || chosen.update(|showing| showing.apart ^= true)
                >
                    {move_tr!("cube-apart")}
                </Button>
                <Button
                    class="small soft"
                    pressed=Signal::derive(move || showing.get().only_friendly)
                    disabled=none_work
                    on_press=move || chosen.update(|showing| showing.only_friendly ^= true)
                >
                    {move_tr!("cube-only-working")}
                </Button>
                <span class="quiet" aria-hidden="true">
                    {move_tr!("cube-drag")}
                    " "
                    {has_slice.then(|| move_tr!("cube-slice"))}
                </span>
            </div>
        </div>
    }
}

/// Each letter on the cube, with its colour and its answer.
#[component]
fn Key(exploring: Exploring) -> impl IntoView {
    let entries = move || {
        let (colouring, work) = (exploring.colouring.get(), exploring.live.work.get());
        let cells = colouring.cells.as_ref()?;
        let names = (0..cells.partition.cells().len()).map(|cell| cells::name(cell, work.base));
        let entry = |(name, cell): (String, &Cell)| {
            let (example, answer) =
                (cell.example(), cell.answer().filter(|_| colouring.has_answers));
            let fate = colouring.fate(&example);
            let meaning = match answer.filter(|_| !fate.is_formal() || exploring.symbols.get()) {
                Some(answer) => Some(work.base.write(work.ending(answer), 0)),
                None => (fate != Fate::NoAnswer).then(|| words::verdict(Some(fate))),
            };
            view! {
                <li>
                    <Swatch colour=colouring.colour(&example) label=name />
                    " "
                    <bdi>{meaning}</bdi>
                </li>
            }
        };
        // A longer name is not drawn on the cube.
        Some(
            names
                .take_while(|name| name.len() == 1)
                .zip(cells.partition.cells())
                .map(entry)
                .collect_view(),
        )
    };
    view! {
        <ul class="row cube-key">
            <li class="quiet">{move_tr!("cube-letters")}</li>
            {move || entries()}
        </ul>
    }
}

#[component]
fn Turntable(
    solid: Memo<Option<Arc<Solid>>>,
    number: Signal<Number>,
    has_slice: bool,
    label: Signal<String>,
) -> impl IntoView {
    let canvas = NodeRef::<html::Canvas>::new();
    let (surface, viewpoint) = (surface(canvas), RwSignal::new(Viewpoint::FIRST));
    draw_each_frame(canvas, move || {
        let solid = solid.get()?;
        let digits = [solid.axes.across, solid.axes.up, solid.axes.deep];
        let names = digits.map(|digit| digit_label(digit, Length::THREE));
        let (viewpoint, number) = (viewpoint.get(), number.get());
        Some(Scene { solid, viewpoint, number, has_slice, names, width: surface.get().size.0 })
    });
    let turn = move |right: f64, down: f64| viewpoint.update(|at| *at = at.turned(right, down));
    let held_at = StoredValue::new(None);
    let place = |event: &ev::PointerEvent| [event.client_x(), event.client_y()].map(f64::from);
    let hold = move |event: ev::PointerEvent| {
        if event.is_primary() && event.button() == 0 {
            _ = event_target::<web_sys::Element>(&event).set_pointer_capture(event.pointer_id());
            held_at.set_value(Some(place(&event)));
        }
    };
    let drag = move |event: ev::PointerEvent| {
        if let Some([left, top]) = held_at.get_value().filter(|_| event.is_primary()) {
            let [x, y] = place(&event);
            held_at.set_value(Some([x, y]));
            turn((x - left) * DRAG_TURN, (y - top) * DRAG_TURN);
        }
    };
    let key = move |event: ev::KeyboardEvent| {
        match event.key().as_str() {
            _ if event.alt_key() || event.meta_key() => return,
            "ArrowLeft" => turn(-KEY_TURN, 0.0),
            "ArrowRight" => turn(KEY_TURN, 0.0),
            "ArrowUp" => turn(0.0, -KEY_TURN),
            "ArrowDown" => turn(0.0, KEY_TURN),
            "Home" => viewpoint.set(Viewpoint::FIRST),
            _ => return,
        }
        event.prevent_default();
    };
    // WCAG asks that whatever dragging does can also be done by taps.
    let nudge = move || turn(4.0 * KEY_TURN, 0.0);
    view! {
        <div class="turntable">
            <canvas
                id="cube"
                node_ref=canvas
                tabindex="0"
                role="application"
                aria-label=label
                on:pointerdown=hold
                on:pointermove=drag
                on:pointerup=move |_| held_at.set_value(None)
                on:pointercancel=move |_| held_at.set_value(None)
                on:keydown=key
            ></canvas>
            <Button class="plain no-picture" label=move_tr!("cube-turn") on_press=nudge>
                "⟳"
            </Button>
        </div>
    }
}

/// However often the scene changes, only the last one before each animation frame is drawn.
fn draw_each_frame(canvas: NodeRef<html::Canvas>, scene: impl Fn() -> Option<Scene> + 'static) {
    let waiting = StoredValue::new(None);
    Effect::new(move || {
        let Some((canvas, scene)) = canvas.get().zip(scene()) else { return };
        if waiting.write_value().replace(scene).is_none() {
            request_animation_frame(move || {
                let scene = waiting.try_update_value(Option::take).flatten();
                scene.and_then(|scene| scene.draw(&canvas));
            });
        }
    });
}

fn spoken(Exploring { live, axes, .. }: Exploring, showing: Showing) -> String {
    let (number, axes) = (live.number.get(), axes.get());
    let counted = live.cells().filter(|_| number.length() == Length::THREE);
    let Some((counted, cell)) = counted.zip(live.cell()) else { return tr!("cube-waiting") };
    let all = counted.partition.cells().iter();
    let shown = all.filter(|cell| cell.is_friendly() || !showing.only_friendly);
    tr!(
        "cube-spoken",
        numbers = shown.clone().map(|cell| cell.count()).sum::<u128>(),
        cells = shown.count(),
        across = the_digit(axes.across, Length::THREE),
        up = the_digit(axes.up, Length::THREE),
        deep = the_digit(axes.deep, Length::THREE),
        number = number,
        cell = cells::name(cell, number.base()),
    )
}
