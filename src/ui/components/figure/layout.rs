//! Where the corners, mirror lines and turn arrows of a shape lie.

use number_tricks::algebra::{Motion, Permutation, Shape};
use std::fmt;

/// Beyond this many corners a polygon is not legible, and the digits stand in rows.
const MOST_CORNERS: usize = 8;
/// Half the side of the square that holds any shape with its rings and handles.
const HALF: f64 = 118.0;

/// From the centre of the shape, rightwards and downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    /// Angles are in degrees, clockwise from the right.
    pub fn polar(angle: f64, radius: f64) -> Self {
        Self { x: radius, y: 0.0 }.turned(angle)
    }

    pub fn turned(self, angle: f64) -> Self {
        let (sin, cos) = angle.to_radians().sin_cos();
        Self { x: self.x * cos - self.y * sin, y: self.x * sin + self.y * cos }
    }

    /// So far along the way to another point.
    pub fn towards(self, other: Self, part: f64) -> Self {
        Self { x: self.x + (other.x - self.x) * part, y: self.y + (other.y - self.y) * part }
    }
}

/// As SVG writes a point.
impl fmt::Display for Point {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}", (self.x * 10.0).round() / 10.0, (self.y * 10.0).round() / 10.0)
    }
}

/// The closed path through some points.
pub fn polygon(points: impl IntoIterator<Item = Point>) -> String {
    format!("M{}z", Vec::from_iter(points.into_iter().map(|point| point.to_string())).join(" "))
}

#[derive(Clone, Copy)]
pub struct Layout {
    pub shape: Shape,
    pub n: usize,
    /// The angle from one corner to the next.
    pub step: f64,
    start: f64,
    radius: f64,
}

impl Layout {
    pub fn of(shape: Shape) -> Self {
        let n = shape.length().get();
        // The triangle is the paper's: a and b at the bottom, turning anticlockwise.
        let (start, direction, radius) = match n {
            2 => (180.0, 1.0, 70.0),
            3 => (150.0, -1.0, 98.0),
            4 => (225.0, 1.0, 94.0),
            _ => (270.0, 1.0, 68.0),
        };
        Self { shape, n, start, step: direction * 360.0 / n as f64, radius }
    }

    pub fn is_polygon(self) -> bool {
        self.n <= MOST_CORNERS
    }

    /// How much smaller than the triangle's the digits and handles are.
    pub fn scale(self) -> f64 {
        if self.n > 4 { 0.72 } else { 1.0 }
    }

    /// How far the centre is below the middle of the picture, as a part of its side.
    pub fn drop(self) -> f64 {
        if self.n == 3 { 0.06 } else { 0.0 }
    }

    pub fn view_box(self) -> String {
        format!("{} {1} {1}", Point { x: -HALF, y: -HALF * (1.0 + 2.0 * self.drop()) }, 2.0 * HALF)
    }

    /// The home of the digit at an index.
    pub fn home(self, index: usize) -> Point {
        if self.is_polygon() {
            return self.corner(self.shape.corner(index));
        }
        let (row, rows) = ((index / 5) as f64, self.n.div_ceil(5) as f64);
        Point { x: 46.0 * (index % 5) as f64 - 92.0, y: 58.0 * row - 29.0 * (rows - 1.0) - 6.0 }
    }

    fn corner(self, corner: usize) -> Point {
        Point::polar(self.start + self.step * corner as f64, self.radius)
    }

    /// The corners in order round the edge.
    pub fn corners(self) -> impl Iterator<Item = Point> {
        (0..self.n).map(move |corner| self.corner(corner))
    }

    /// Where the name of a digit's home stands.
    pub fn label(self, index: usize) -> Point {
        let Point { x, y } = self.home(index);
        match self.n {
            3 if y < 0.0 => Point { x: x + 42.0, y },
            2..=4 => Point { x: 0.8 * x, y: y + if y < -1.0 { -40.0 } else { 42.0 } },
            _ if self.is_polygon() => Point { x: 1.4 * x, y: 1.4 * y }.turned(self.step / 4.0),
            _ => Point { x, y: y + 28.0 },
        }
    }

    /// Each k for which [`Motion::Mirror`] is drawn.
    pub fn mirrors(self) -> impl Iterator<Item = usize> {
        (0..self.n).filter(move |_| self.n > 2 && self.is_polygon())
    }

    /// The direction of a mirror's handle: beyond an edge if the line meets one, preferably below.
    pub fn mirror_angle(self, k: usize) -> f64 {
        let angle = self.start + self.step * k as f64 / 2.0;
        let is_right = match self.n % 2 {
            1 => k % 2 == 1,
            _ => Point::polar(angle + 1.0, 1.0).y > 0.0,
        };
        if is_right { angle } else { angle + 180.0 }
    }

    /// The two ends of a mirror's line. The first has the handle.
    pub fn mirror_line(self, k: usize) -> [Point; 2] {
        let angle = self.mirror_angle(k);
        let apothem = self.radius * (self.step.to_radians() / 2.0).cos();
        let [handle, far] = match (self.n % 2, k % 2) {
            (1, _) => [apothem + 34.0, self.radius],
            (_, 1) => [apothem + 33.0, apothem + 12.0],
            _ => [self.radius + 47.0 * self.scale(), self.radius],
        };
        [Point::polar(angle, handle), Point::polar(angle + 180.0, far)]
    }

    /// The angle of a move that is a turn, the shorter way round.
    pub fn angle(self, by: Permutation) -> Option<f64> {
        match self.shape.motion(by).filter(|_| self.is_polygon())? {
            Motion::Turn(k) if 2 * k > self.n => Some(self.step * (k as f64 - self.n as f64)),
            Motion::Turn(k) => Some(self.step * k as f64),
            Motion::Mirror(_) => None,
        }
    }

    /// The k of a move that is a mirror.
    pub fn mirror(self, by: Permutation) -> Option<usize> {
        match self.shape.motion(by).filter(|_| self.is_polygon())? {
            Motion::Mirror(k) => Some(k),
            Motion::Turn(_) => None,
        }
    }
}

/// An arrow round the centre for a turn through some angle, or two for half a turn.
pub fn turn_arrow(angle: f64, radius: f64) -> String {
    let way = angle.signum();
    let arc = |middle: f64, sweep: f64| {
        let end = middle + way * sweep / 2.0;
        let (from, tip) = (Point::polar(end - way * sweep, radius), Point::polar(end, radius));
        let [inner, outer] = [(30.0, 0.68), (20.0, 1.3)]
            .map(|(back, scale)| Point::polar(end - way * back, radius * scale));
        let clockwise = u8::from(way > 0.0);
        format!("M{from}A{radius} {radius} 0 0 {clockwise} {tip}M{inner} {tip} {outer}")
    };
    match angle.abs() {
        ..1.0 => String::new(),
        179.0.. => arc(270.0, 130.0) + &arc(90.0, 130.0),
        _ => arc(270.0 + 15.0 * way, 160.0),
    }
}
