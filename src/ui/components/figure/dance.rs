//! Animates the card from one pose to the next.

use super::layout::Layout;
use super::pose::Pose;
use crate::ui::browser::{after, prefers_stillness};
use crate::ui::reactive::lasting;
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Shape};

/// How long a move takes.
const MOVE_MS: f64 = 560.0;
/// The time from one move of a sequence to the next.
const BEAT_MS: u64 = 950;
/// Long enough for the digits to be seen at home before they leave it.
const START_MS: u64 = 350;
/// The first frame already shows this much of a move.
const FRAME_MS: f64 = 16.0;

/// Moves a figure.
#[derive(Clone, Copy)]
pub struct Dance {
    pub(super) pose: Signal<Pose>,
    current: RwSignal<Pose>,
    /// Identifies the current sequence of moves, so that an earlier one stops.
    round: StoredValue<u32>,
    /// Identifies the current move, so that an earlier move's animation frames stop.
    movement: StoredValue<u32>,
}

impl Default for Dance {
    fn default() -> Self {
        Self::still(&[])
    }
}

impl Dance {
    /// The card as some moves have left it, with the last one's line or arrow lit.
    pub fn still(moves: &[Permutation]) -> Self {
        let after = |pose: Pose, &by: &Permutation| Pose { at: by * pose.at, by, ..pose };
        let current = RwSignal::new(moves.iter().fold(Pose::default(), after));
        let (round, movement) = (StoredValue::default(), StoredValue::default());
        Self { pose: lasting(move || current.get()), current, round, movement }
    }

    /// Makes the one move that brings the digits to a place, unless they are going there already.
    pub fn go_to(self, shape: Shape, at: Permutation) {
        next(self.round);
        if self.current.get_untracked().at != at {
            self.travel(shape, at);
        }
    }

    /// Puts the digits in a place at once.
    pub fn jump_to(self, at: Permutation) {
        self.rest(Pose::resting(at));
    }

    pub fn go_home(self) {
        self.jump_to(Permutation::IDENTITY);
    }

    /// Starts from home, and leaves the digits where the moves put them.
    pub fn play(self, shape: Shape, moves: &[Permutation]) {
        self.go_home();
        let mut at = Permutation::IDENTITY;
        for (beat, &by) in (0..).zip(moves) {
            at = by * at;
            self.later(START_MS + beat * BEAT_MS, move || self.travel(shape, at));
        }
    }

    /// Shows one move, and then the digits at home again.
    pub fn show(self, shape: Shape, by: Permutation) {
        if self.current.get_untracked().at != Permutation::IDENTITY {
            self.go_home();
        }
        self.go_to(shape, by);
        self.later(2 * BEAT_MS, move || self.go_home());
    }

    /// Holds the card at an angle from where it lay.
    pub(super) fn hold(self, angle: f64) {
        let resting = Pose::resting(self.current.get_untracked().at);
        self.rest(Pose { left: 1.0, swing: -angle, ..resting });
    }

    /// Lets a held card swing back.
    pub(super) fn release(self, shape: Shape) {
        self.travel(shape, self.current.get_untracked().at);
    }

    fn rest(self, pose: Pose) {
        next(self.round);
        next(self.movement);
        self.current.set(pose);
    }

    fn later(self, delay: u64, action: impl FnOnce() + 'static) {
        let round = self.round.get_value();
        after(delay, move || {
            if self.round.try_get_value() == Some(round) {
                action();
            }
        });
    }

    fn travel(self, shape: Shape, at: Permutation) {
        self.current.update(|pose| *pose = pose.leaving_for(at, Layout::of(shape)));
        let head_start = if prefers_stillness() { MOVE_MS } else { FRAME_MS };
        self.advance(next(self.movement), js_sys::Date::now() - head_start);
    }

    fn advance(self, movement: u32, started: f64) {
        if self.movement.try_get_value() != Some(movement) {
            return;
        }
        let time = ((js_sys::Date::now() - started) / MOVE_MS).clamp(0.0, 1.0);
        // Ease-out: the move starts at speed and slows to a stop.
        self.current.write().left = (1.0 - time).powi(2) * (1.0 + time);
        if time < 1.0 {
            request_animation_frame(move || self.advance(movement, started));
        }
    }
}

fn next(count: StoredValue<u32>) -> u32 {
    count.update_value(|count| *count = count.wrapping_add(1));
    count.get_value()
}
