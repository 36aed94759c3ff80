//! The shape as a card with two sides, and a number's digits on its corners.

mod dance;
mod grip;
mod icon;
mod layout;
mod pose;

pub use dance::Dance;
pub use icon::MoveIcon;
pub use layout::{Layout, Point, polygon};

use super::text::hue;
use crate::ui::words::{self, moves};
use grip::{Grip, Pointer};
use layout::turn_arrow;
use leptos::prelude::*;
use leptos::{ev, svg};
use number_tricks::algebra::{Motion, Permutation, Shape, letter};
use number_tricks::carry::Number;

/// It is square, and as wide as its parent unless a style sheet says otherwise.
#[component]
pub fn Figure(
    #[prop(into)] shape: Signal<Shape>,
    /// The digits as they stand at home.
    #[prop(into)]
    number: Signal<Number>,
    /// Where the card is. For a picture, give [`Dance::still`].
    #[prop(optional)]
    dance: Dance,
    /// Whether each digit has its own colour, as those of the chosen number do.
    #[prop(into, default = true.into())]
    coloured: Signal<bool>,
    /// Whether a ring marks each digit's home.
    #[prop(optional, into)]
    rings: Signal<bool>,
    /// Whether the corners are labelled a, b, c.
    #[prop(optional, into)]
    letters: Signal<bool>,
    /// Gets the move of a mirror's handle, of a drag, or of a tap elsewhere, which is one turn. It
    /// is for the receiver to move the card, and to offer buttons that do the same.
    #[prop(optional, into)]
    on_tap: Option<Callback<Permutation>>,
) -> impl IntoView {
    let (shape, at) = (Memo::new(move |_| shape.get()), Memo::new(move |_| dance.pose.get().at));
    let spoken = move_tr!(
        "figure-spoken",
        corners = number.get().digits().len(),
        digits =
            words::series(number.get().rearranged(at.get()).to_string().chars().map(String::from)),
    );
    let hand = Hand { picture: NodeRef::new(), grip: StoredValue::new(None), shape, dance, on_tap };
    let drawing = move || {
        let layout = Layout::of(shape.get());
        let mirror = |k| view! { <Mirror layout k hand /> };
        let home = |index| view! { <Home layout index at letters /> };
        let disc = |index| view! { <Disc layout index number dance /> };
        view! {
            {(0..layout.n).map(home).collect_view()}
            {layout.is_polygon().then(|| view! { <Card layout dance /> })}
            {layout.mirrors().map(mirror).collect_view()}
            {(0..layout.n).map(disc).collect_view()}
        }
    };
    view! {
        <svg
            node_ref=hand.picture
            class="figure"
            class:coloured=coloured
            class:ringed=rings
            class:live=on_tap.is_some()
            viewBox=move || Layout::of(shape.get()).view_box()
            role="img"
            aria-label=spoken
            on:pointerdown=move |event| hand.take(&event, None)
            on:pointermove=move |event| hand.drag(&event)
            on:pointerup=move |event| hand.let_go(&event, on_tap)
            on:pointercancel=move |event| hand.let_go(&event, None)
        >
            {move || drawing()}
        </svg>
    }
}

/// Turns what a pointer does into moves.
#[derive(Clone, Copy)]
struct Hand {
    picture: NodeRef<svg::Svg>,
    grip: StoredValue<Option<Grip>>,
    shape: Memo<Shape>,
    dance: Dance,
    on_tap: Option<Callback<Permutation>>,
}

impl Hand {
    fn pointer(self, event: &ev::PointerEvent) -> Option<Pointer> {
        let frame = self.picture.get_untracked()?.get_bounding_client_rect();
        let drop = Layout::of(self.shape.get_untracked()).drop();
        let at = Point {
            x: f64::from(event.client_x()) - frame.left() - frame.width() / 2.0,
            y: f64::from(event.client_y())
                - frame.top()
                - frame.height() / 2.0
                - drop * frame.width().min(frame.height()),
        };
        Some(Pointer { id: event.pointer_id(), at })
    }

    /// `pointerdown` reaches a mirror's handle before it bubbles to the SVG, so the first grip wins.
    fn take(self, event: &ev::PointerEvent, mirror: Option<Permutation>) {
        let pointer = self.pointer(event).filter(|_| self.on_tap.is_some() && event.button() == 0);
        let Some(pointer) = pointer else { return };
        _ = self.picture.get_untracked().map(|it| it.set_pointer_capture(pointer.id));
        self.grip.update_value(|grip| match grip {
            Some(grip) => grip.notice(pointer),
            None => *grip = Some(Grip::new(pointer, mirror)),
        });
    }

    fn drag(self, event: &ev::PointerEvent) {
        let Some(mut grip) = self.grip.get_value() else { return };
        if let Some(angle) = self.pointer(event).and_then(|pointer| grip.follow(pointer)) {
            self.dance.hold(angle);
        }
        self.grip.set_value(Some(grip));
    }

    fn let_go(self, event: &ev::PointerEvent, then: Option<Callback<Permutation>>) {
        let held = self.grip.write_value().take_if(|grip| grip.is_held_by(event.pointer_id()));
        let Some(grip) = held else { return };
        let shape = self.shape.get_untracked();
        if grip.is_dragged() {
            self.dance.release(shape);
        }
        let made = grip.made(Layout::of(shape));
        if let Some(then) = then.filter(|_| made != Permutation::IDENTITY) {
            then.run(made);
        }
    }
}

/// The back has a border as well as its own colour, and a turn leaves its arrow.
#[component]
fn Card(layout: Layout, dance: Dance) -> impl IntoView {
    let outline = move |size: f64| {
        let pose = dance.pose.get();
        let place = |corner| pose.place(Point::default().towards(corner, size), layout).0;
        polygon(layout.corners().map(place))
    };
    let arrow = move || layout.angle(dance.pose.get().by).map(|angle| turn_arrow(angle, 24.0));
    view! {
        <g class="face" class:back=move || dance.pose.get().shows_back(layout)>
            <path d=move || outline(1.0)></path>
            <path class="border" d=move || outline(0.76)></path>
        </g>
        <path class="turn" d=arrow></path>
    }
}

/// A mirror's line, which lights up when its move is made, and its handle.
#[component]
fn Mirror(layout: Layout, k: usize, hand: Hand) -> impl IntoView {
    let ([handle, far], by) = (layout.mirror_line(k), layout.shape.permutation(Motion::Mirror(k)));
    let place = format!(
        "translate({handle}) rotate({}) scale({})",
        layout.mirror_angle(k).round(),
        layout.scale()
    );
    view! {
        <g class="mirror" class:lit=move || hand.dance.pose.get().by == by>
            <path class="line" d=format!("M{handle} {far}")></path>
            <g
                class="handle"
                transform=place
                on:pointerdown=move |event| hand.take(&event, Some(by))
            >
                <title>{move || moves::name(by, layout.shape)}</title>
                <circle class="reach" r="28"></circle>
                <circle r="16"></circle>
                <path d="M-6-3H6L0-11zM-6 3H6L0 11z"></path>
            </g>
        </g>
    }
}

/// A digit's ring, which closes while the digit is in it, and the corner's letter.
#[component]
fn Home(
    layout: Layout,
    index: usize,
    at: Memo<Permutation>,
    letters: Signal<bool>,
) -> impl IntoView {
    let place = |point: Point| format!("translate({point}) scale({})", layout.scale());
    view! {
        <g class=hue(index) transform=place(layout.home(index))>
            <circle
                class="ring"
                class:filled=move || at.get().target(index) == index
                r="29"
            ></circle>
        </g>
        <text class="label" transform=place(layout.label(index))>
            {move || letters.get().then(|| letter(index))}
        </text>
    }
}

/// One digit, which travels with its corner and stays upright.
#[component]
fn Disc(layout: Layout, index: usize, number: Signal<Number>, dance: Dance) -> impl IntoView {
    let place = move || {
        let (point, nearness) = dance.pose.get().digit(index, layout);
        format!("translate({point}) scale({})", nearness * layout.scale())
    };
    view! {
        <g class=format!("disc {}", hue(index)) transform=place>
            <circle r="22"></circle>
            <text>{move || number.get().to_string().chars().nth(index)}</text>
        </g>
    }
}
