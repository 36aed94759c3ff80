//! How the digits travel.

use crate::ui::browser::after;
use leptos::prelude::*;
use number_tricks::algebra::{Motion, Permutation, Shape};

const MOVE_MS: i32 = 1000;

/// Where the digits are.
#[derive(Clone, Copy)]
pub struct Pose {
    pub(super) moved: Permutation,
    /// How many of the moves were turns, along which the digits travel in an arc.
    pub(super) turns: usize,
    /// The moves so far. At 0 the digits jump home instead of travelling.
    pub moves: usize,
}

impl Pose {
    pub const HOME: Self = Self { moved: Permutation::IDENTITY, turns: 0, moves: 0 };
}

/// Plays symmetries on a figure, one after another.
#[derive(Clone, Copy)]
pub struct Dance(RwSignal<(u32, Pose)>);

impl Dance {
    pub fn new() -> Self {
        Self(RwSignal::new((0, Pose::HOME)))
    }

    pub fn pose(self) -> Pose {
        self.0.try_get().map_or(Pose::HOME, |dance| dance.1)
    }

    /// `None` among the moves sends the digits home.
    pub fn play(self, shape: Shape, moves: &[Option<Permutation>]) {
        let round = self.0.get_untracked().0.wrapping_add(1);
        self.0.set((round, Pose::HOME));
        let mut pose = Pose::HOME;
        for (beat, symmetry) in (0..).zip(moves) {
            pose = symmetry.map_or(Pose::HOME, |symmetry| {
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
