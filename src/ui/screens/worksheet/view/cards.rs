//! A shape on paper: a card with two faces to cut out, and the outline that it lies on.

use crate::ui::components::{Layout, Point, polygon};
use crate::ui::screens::worksheet::model::trips::digits_on;
use crate::ui::words::{figures, series};
use leptos::prelude::*;
use number_tricks::algebra::Shape;

/// Millimetres to a unit of the layout, for the card and its outline alike. The triangle's side
/// is then 76 mm, and the square's 60.
const SCALE: f64 = 0.45;
/// How far out from the centre the digits stand, as a part of the way to their corners.
const INSET: f64 = 0.58;

/// The outline stays still, so it has the mirror lines and says where each digit is at home.
#[component]
pub fn Mat(shape: Shape) -> impl IntoView {
    let layout = Layout::of(shape);
    let line = |k| {
        let [from, to] = layout.mirror_line(k).map(|end| Point::default().towards(end, 0.85));
        format!("M{from} {to}")
    };
    let label = |index: usize| {
        let Point { x, y } = layout.home(index);
        (Point { x: 0.6 * x, y: y + 9.0 * y.signum() }, figures::digit_label(index, shape.length()))
    };
    let labels = Vec::from_iter((0..layout.n).map(label));
    let extent = Vec::from_iter(layout.corners().chain(labels.iter().map(|label| label.0)));
    let lines = String::from_iter(layout.mirrors().map(line));
    view! {
        <Drawing extent spoken=figures::integer(digits_on(shape).value())>
            <path d=polygon(layout.corners())></path>
            <path class="dashed" d=lines></path>
            <g class="faint">{digits(layout, |point| point)}</g>
            <g class="words">{labels.into_iter().map(text).collect_view()}</g>
        </Drawing>
    }
}

/// The back is the front reflected in its right-hand edge, so that the digits line up when folded.
#[component]
pub fn CutOut(shape: Shape) -> impl IntoView {
    let layout = Layout::of(shape);
    let front = Vec::from_iter(layout.corners());
    let (one, other) = (front[1], front[2]);
    let slope = (other.y - one.y).atan2(other.x - one.x).to_degrees();
    let behind = move |point: Point| {
        let Point { x, y } = point.turned(-slope);
        Point { x, y: 2.0 * one.turned(-slope).y - y }.turned(slope)
    };
    let far = front[3..].iter().chain(&front[..1]).copied();
    let extent = Vec::from_iter(
        [other].into_iter().chain(far.clone()).chain([one]).chain(far.rev().map(behind)),
    );
    let (edge, back) = (polygon(extent.clone()), polygon(layout.corners().map(behind)));
    let spoken = tr!(
        "figure-spoken",
        corners = layout.n,
        digits = series(digits_on(shape).digits().iter().map(u8::to_string)),
    );
    view! {
        <Drawing extent spoken>
            <path class="shaded" d=back></path>
            <path d=edge></path>
            <path class="dotted" d=format!("M{one} {other}")></path>
            {digits(layout, |point| point)}
            {digits(layout, behind)}
            <g class="words">{text((behind(Point::default()), tr!("worksheet-shapes-back")))}</g>
        </Drawing>
    }
}

fn digits(layout: Layout, place: impl Fn(Point) -> Point) -> impl IntoView {
    let digit = |(index, digit): (usize, &u8)| {
        text((place(Point::default().towards(layout.home(index), INSET)), digit.to_string()))
    };
    digits_on(layout.shape).digits().iter().enumerate().map(digit).collect_view()
}

fn text((at, words): (Point, String)) -> impl IntoView {
    view! { <text transform=format!("translate({at})")>{words}</text> }
}

/// At its true size, with a margin round some points.
#[component]
fn Drawing(extent: Vec<Point>, spoken: String, children: Children) -> impl IntoView {
    let span = |along: fn(&Point) -> f64| {
        let least = extent.iter().map(along).fold(f64::MAX, f64::min) - 5.0;
        (least, extent.iter().map(along).fold(f64::MIN, f64::max) + 5.0 - least)
    };
    let ((left, width), (top, height)) = (span(|point| point.x), span(|point| point.y));
    view! {
        <svg
            class="paper-shape"
            viewBox=format!("{left} {top} {width} {height}")
            style:width=format!("{}mm", width * SCALE)
            role="img"
            aria-label=spoken
        >
            {children()}
        </svg>
    }
}
