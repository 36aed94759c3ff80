//! The card at one instant.

use super::layout::{Layout, Point};
use number_tricks::algebra::Permutation;

/// How far the eye is from the card, which makes its nearer side larger while it flips.
const EYE: f64 = 520.0;

#[derive(Clone, Copy, PartialEq)]
pub struct Pose {
    /// Where the digits are going: every move since home, as one.
    pub at: Permutation,
    /// The move that takes them there. It is the identity while the card is held.
    pub by: Permutation,
    /// The part of the move that is still to come.
    pub left: f64,
    /// The angle that the card turns through in the whole of the move.
    pub swing: f64,
}

impl Default for Pose {
    fn default() -> Self {
        Self::resting(Permutation::IDENTITY)
    }
}

impl Pose {
    pub fn resting(at: Permutation) -> Self {
        Self { at, by: Permutation::IDENTITY, left: 0.0, swing: 0.0 }
    }

    /// The start of the move to another place. A turn goes on from the angle that the card has.
    pub fn leaving_for(self, at: Permutation, layout: Layout) -> Self {
        let by = at * self.at.inverse();
        let swing = layout.angle(by).map_or(0.0, |angle| angle + self.swing * self.left);
        let was_held = self.by == Permutation::IDENTITY && self.left > 0.0;
        let swing = if was_held { shorter(swing) } else { swing };
        Self { at, by, left: 1.0, swing }
    }

    /// Where a point of the card is, given where it will come to rest, and how near it looks.
    pub fn place(self, rest: Point, layout: Layout) -> (Point, f64) {
        let Some(axis) = layout.mirror(self.by).map(|k| layout.mirror_angle(k)) else {
            return (rest.turned(-self.swing * self.left), 1.0);
        };
        let (flat, (sin, cos)) = (rest.turned(-axis), (180.0 * self.left).to_radians().sin_cos());
        let nearness = EYE / (EYE - flat.y * sin);
        (Point { x: flat.x * nearness, y: flat.y * cos * nearness }.turned(axis), nearness)
    }

    /// The same for the digit that started at an index. Where no card could make the move, the
    /// digits travel alone.
    pub fn digit(self, index: usize, layout: Layout) -> (Point, f64) {
        let target = self.at.target(index);
        let rest = layout.home(target);
        if layout.is_polygon() && layout.shape.motion(self.by).is_some() {
            return self.place(rest, layout);
        }
        (rest.towards(layout.home(self.by.inverse().target(target)), self.left), 1.0)
    }

    pub fn shows_back(self, layout: Layout) -> bool {
        let has_yet_to_flip = layout.mirror(self.by).is_some() && self.left > 0.5;
        layout.mirror(self.at).is_some() != has_yet_to_flip
    }
}

/// The equivalent angle between −180° and 180°.
pub fn shorter(angle: f64) -> f64 {
    (angle + 180.0).rem_euclid(360.0) - 180.0
}
