//! The shape with a number's digits on its corners.

mod dance;
mod layout;

pub use dance::{Dance, Pose};

use super::*;
use layout::{Layout, MOST_CORNERS};
use number_tricks::algebra::{Motion, Permutation, Shape, letter};
use number_tricks::carry::Number;
use std::rc::Rc;

fn path(class: &'static str, outline: String) -> Html {
    view! { <path class=class d=outline></path> }.html()
}

fn glyph(class: &'static str, style: String, character: char) -> Html {
    view! {
        <g class=class style=style>
            <circle r="17"></circle>
            <text>{String::from(character)}</text>
        </g>
    }
    .html()
}

fn motion_class(motion: Motion) -> &'static str {
    if matches!(motion, Motion::Turn(_)) { "turn" } else { "mirror" }
}

fn drawing(
    class: &'static str,
    view_box: String,
    name: Option<String>,
    children: Vec<Html>,
) -> Html {
    let hidden = name.is_none().then_some("true");
    view! {
        <svg class=class viewBox=view_box role="img" aria-label=name aria-hidden=hidden>
            {all(children)}
        </svg>
    }
    .html()
}

/// A symmetry in small, for its tile.
pub fn icon(shape: Shape, symmetry: Permutation) -> Html {
    let layout = Layout::of(shape);
    let Some(motion) = shape.motion(symmetry).filter(|_| layout.is_polygon()) else {
        return super::nothing();
    };
    let children = vec![
        path("outline", layout.outline()),
        path(motion_class(motion), layout.mark(motion, 32.0)),
    ];
    drawing("icon", format!("-85 {} 170 170", -85 - layout.drop), None, children)
}

/// The figure. `tapped` is called with the symmetry of a mirror line or of the turn arrow; the
/// tiles do the same for the keyboard.
pub fn figure(
    shape: Shape,
    number: Number,
    pose: Pose,
    tapped: impl Fn(Permutation) + 'static,
) -> Html {
    let (layout, tapped) = (Layout::of(shape), Rc::new(tapped) as Rc<dyn Fn(Permutation)>);
    let n = layout.n;
    let mut children = Vec::new();
    if layout.is_polygon() {
        children.push(path("outline", layout.outline()));
        for motion in
            (0..n).filter(|&k| n > 2 || k == 1).map(Motion::Mirror).chain([Motion::Turn(1)])
        {
            let (tapped, mark) = (tapped.clone(), layout.mark(motion, 25.0));
            let target = if motion == Motion::Turn(1) { "M0 0h.1".into() } else { mark.clone() };
            let parts = vec![path("target", target), path("mark", mark)];
            let (class, click) = (motion_class(motion), move |_| tapped(shape.permutation(motion)));
            children.push(view! { <g class=class on:click=click>{all(parts)}</g> }.html());
        }
    }
    let turns = if layout.is_polygon() { pose.turns } else { 0 };
    let angle = (layout.step * turns as f64).round() as i32;
    let mut places = Vec::new();
    for (index, digit) in number.to_string().chars().enumerate().take(n) {
        let (x, y) = layout.label(shape.corner(index));
        children.push(glyph("label", format!("transform:translate({x}px,{y}px)"), letter(index)));
        let (x, y) = layout.corner((shape.corner(pose.moved.target(index)) + n - turns % n) % n);
        let style =
            format!("transform:rotate({angle}deg) translate({x}px,{y}px) rotate({}deg)", -angle);
        children.push(glyph(if pose.moves == 0 { "disc" } else { "disc moving" }, style, digit));
        places.push(format!("{} is {digit}", letter(index)));
    }
    let class = match n {
        ..=4 => "figure",
        5..=MOST_CORNERS => "figure crowded",
        _ => "figure crowded many",
    };
    let name = format!(
        "{}: {}",
        ["A triangle", "A square"].get(n.wrapping_sub(3)).unwrap_or(&"The digits"),
        places.join(", ")
    );
    drawing(class, format!("-112 {} 224 188", -94 - layout.drop), Some(name), children)
}
