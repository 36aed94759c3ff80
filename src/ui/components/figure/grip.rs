//! One finger or mouse on the card. Other fingers make no move of their own.

use super::layout::{Layout, Point};
use super::pose::shorter;
use number_tricks::algebra::{Motion, Permutation};

/// The card only follows a pointer that has gone this many degrees round it.
const SLACK_ANGLE: f64 = 10.0;
/// A pointer that goes further than this many pixels is neither tapping nor resting.
const SLACK_PIXELS: f64 = 16.0;

#[derive(Clone, Copy)]
pub struct Pointer {
    pub id: i32,
    /// In pixels, from the centre of the card.
    pub at: Point,
}

impl Pointer {
    fn direction(self) -> f64 {
        self.at.y.atan2(self.at.x).to_degrees()
    }

    /// Whether this is the same pointer as an earlier one, and has moved away since.
    fn has_left(self, start: Self) -> bool {
        self.id == start.id && (self.at.x - start.at.x).hypot(self.at.y - start.at.y) > SLACK_PIXELS
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Gesture {
    Tap,
    /// Towards the centre or away from it, which does not turn the card.
    Slide,
    Drag,
    Pinch,
}

#[derive(Clone, Copy)]
pub struct Grip {
    start: Pointer,
    /// Where a second finger came down on the card.
    second: Option<Pointer>,
    /// The mirror whose handle was touched.
    mirror: Option<Permutation>,
    gesture: Gesture,
    direction: f64,
    turned: f64,
}

impl Grip {
    pub fn new(start: Pointer, mirror: Option<Permutation>) -> Self {
        let direction = start.direction();
        Self { start, second: None, mirror, gesture: Gesture::Tap, direction, turned: 0.0 }
    }

    pub fn is_held_by(&self, pointer_id: i32) -> bool {
        self.start.id == pointer_id
    }

    /// Takes note of a pointer that comes down on a card which is already held.
    pub fn notice(&mut self, pointer: Pointer) {
        if !self.is_held_by(pointer.id) {
            self.second = Some(pointer);
        }
    }

    /// Follows a pointer, and gives the angle at which the card is held once it is dragged.
    pub fn follow(&mut self, pointer: Pointer) -> Option<f64> {
        if self.second.is_some_and(|second| pointer.has_left(second)) {
            self.gesture = Gesture::Pinch;
        }
        if !self.is_held_by(pointer.id) {
            return None;
        }
        self.turned += shorter(pointer.direction() - self.direction);
        self.direction = pointer.direction();
        self.gesture = match self.gesture {
            gesture @ (Gesture::Drag | Gesture::Pinch) => gesture,
            gesture if self.mirror.is_some() => gesture,
            _ if self.turned.abs() > SLACK_ANGLE => Gesture::Drag,
            _ if pointer.has_left(self.start) => Gesture::Slide,
            gesture => gesture,
        };
        (self.gesture == Gesture::Drag).then_some(self.turned)
    }

    /// Whether the card may be away from where it lay.
    pub fn is_dragged(self) -> bool {
        matches!(self.gesture, Gesture::Drag | Gesture::Pinch)
    }

    /// The move that letting go makes. A tap with one finger is the move of its mirror, or else one
    /// turn. A short drag is one turn in its direction. Anything else is the identity.
    pub fn made(self, layout: Layout) -> Permutation {
        let turn = |turns: f64| {
            layout.shape.permutation(Motion::Turn(turns.rem_euclid(layout.n as f64) as usize))
        };
        let corners = self.turned / layout.step;
        match self.gesture {
            Gesture::Tap if self.second.is_none() => self.mirror.unwrap_or(turn(1.0)),
            Gesture::Drag if corners.abs() >= 0.5 => turn(corners.round()),
            Gesture::Drag if self.turned.abs() > SLACK_ANGLE => turn(corners.signum()),
            _ => Permutation::IDENTITY,
        }
    }
}
