//! The shape with a number's digits on its corners, and how they travel.

use super::*;
use crate::ui::browser::after;
use number_tricks::algebra::{Motion, Permutation, Shape};
use number_tricks::carry::{Number, letter};
use std::rc::Rc;

/// Beyond this many corners a polygon is not legible, and the digits stand in rows.
const MOST_CORNERS: usize = 8;
const MOVE_MS: i32 = 1000;

/// Where the digits are.
#[derive(Clone, Copy)]
pub struct Pose {
    moved: Permutation,
    /// How many of the moves were turns, along which the digits travel in an arc.
    turns: usize,
    /// The moves so far. At 0 the digits jump home instead of travelling.
    pub moves: usize,
}

const HOME: Pose = Pose { moved: Permutation::IDENTITY, turns: 0, moves: 0 };

/// Plays symmetries on a figure, one after another.
#[derive(Clone, Copy)]
pub struct Dance(RwSignal<(u32, Pose)>);

impl Dance {
    pub const HOME: Pose = HOME;

    pub fn new() -> Self {
        Self(RwSignal::new((0, HOME)))
    }

    pub fn pose(self) -> Pose {
        self.0.try_get().map_or(HOME, |dance| dance.1)
    }

    /// `None` among the moves sends the digits home.
    pub fn play(self, shape: Shape, moves: &[Option<Permutation>]) {
        let round = self.0.get_untracked().0.wrapping_add(1);
        self.0.set((round, HOME));
        let mut pose = HOME;
        for (beat, symmetry) in (0..).zip(moves) {
            pose = symmetry.map_or(HOME, |symmetry| {
                let turns =
                    if let Some(Motion::Turn(turns)) = shape.motion(symmetry) { turns } else { 0 };
                Pose {
                    moved: symmetry * pose.moved,
                    turns: pose.turns + turns,
                    moves: pose.moves + 1,
                }
            });
            let strike = move || {
                _ = self
                    .0
                    .try_update(|dance| dance.1 = if dance.0 == round { pose } else { dance.1 })
            };
            after(40 + beat * MOVE_MS, Box::new(strike));
        }
    }
}

/// Angles are in degrees, clockwise from the right.
#[derive(Clone, Copy)]
struct Layout {
    n: usize,
    start: f64,
    step: f64,
    radius: f64,
    /// How far the centre is below the middle of the picture.
    drop: i32,
}

impl Layout {
    fn of(shape: Shape) -> Self {
        let n = shape.length().get();
        // The triangle is the paper's: a and b at the bottom, turning anticlockwise.
        let (start, direction, radius, drop) = match n {
            2 => (180.0, 1.0, 60.0, 0),
            3 => (150.0, -1.0, 86.0, 19),
            4 => (225.0, 1.0, 80.0, 0),
            _ => (270.0, 1.0, 62.0, 0),
        };
        Self { n, start, step: direction * 360.0 / n as f64, radius, drop }
    }

    fn is_polygon(self) -> bool {
        self.n <= MOST_CORNERS
    }

    fn point(self, angle: f64, radius: f64) -> (i32, i32) {
        let angle = angle.to_radians();
        (
            (radius * js_sys::Math::cos(angle)).round() as i32,
            (radius * js_sys::Math::sin(angle)).round() as i32,
        )
    }

    fn corner(self, corner: usize) -> (i32, i32) {
        if self.is_polygon() {
            return self.point(self.start + self.step * corner as f64, self.radius);
        }
        (
            44 * (corner % 5) as i32 - 88,
            45 * (corner / 5) as i32 - 22 * (self.n.div_ceil(5) as i32 - 1) - 6,
        )
    }

    fn label(self, corner: usize) -> (i32, i32) {
        let (x, y) = self.corner(corner);
        match self.n {
            3 | 4 => (x + if x < 0 { -27 } else { 27 }, y),
            _ if self.is_polygon() => {
                self.point(self.start + self.step * corner as f64, self.radius + 24.0)
            }
            _ => (x, y + 22),
        }
    }

    fn outline(self) -> String {
        let corner = |(x, y): (i32, i32)| format!("{x} {y} ");
        format!("M{}z", String::from_iter((0..self.n).map(|index| corner(self.corner(index)))))
    }

    /// A mirror's line, or a turn's arrow at some distance from the centre.
    fn mark(self, motion: Motion, radius: f64) -> String {
        match motion {
            Motion::Mirror(k) => {
                let angle = self.start + self.step * k as f64 / 2.0;
                // Each end reaches a little past its corner or its edge.
                let apothem = self.radius * js_sys::Math::cos(self.step.to_radians() / 2.0);
                let reach = |at_corner: bool| if at_corner { self.radius } else { apothem + 22.0 };
                let ((x1, y1), (x2, y2)) = (
                    self.point(angle, reach(k % 2 == 0)),
                    self.point(angle + 180.0, reach((k + self.n).is_multiple_of(2))),
                );
                format!("M{x1} {y1} {x2} {y2}")
            }
            Motion::Turn(0) => String::new(),
            Motion::Turn(k) => {
                let sweep = (self.step.abs() * k as f64).max(120.0);
                let (end, back) =
                    (self.start + sweep * self.step.signum(), 26.0 * self.step.signum());
                let [from, to, inner, outer] =
                    [(self.start, 1.0), (end, 1.0), (end - back, 0.7), (end - back * 0.7, 1.3)]
                        .map(|(angle, scale)| self.point(angle, radius * scale))
                        .map(|(x, y)| format!("{x} {y}"));
                format!(
                    "M{from}A{0} {0} 0 {1} {2} {to}M{inner} {to} {outer}",
                    radius as i32,
                    u8::from(sweep > 180.0),
                    u8::from(self.step > 0.0)
                )
            }
        }
    }
}

fn path(class: &'static str, outline: String) -> Html {
    view! { <path class=class d=outline></path> }.html()
}

fn glyph(class: &'static str, style: String, character: char) -> Html {
    view! { <g class=class style=style><circle r="17"></circle><text>{String::from(character)}</text></g> }.html()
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
    view! { <svg class=class viewBox=view_box role="img" aria-label=name aria-hidden=hidden>{all(children)}</svg> }.html()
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
            children.push(view! { <g class=motion_class(motion) on:click=move |_| tapped(shape.permutation(motion))>{all(parts)}</g> }.html());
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
