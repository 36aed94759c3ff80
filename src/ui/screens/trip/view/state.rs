//! The trip on screen, and how much of its trick has been shown.

use crate::ui::browser::{after, host};
use crate::ui::components::Dance;
use crate::ui::model::work::Work;
use crate::ui::reactive::lasting;
use crate::ui::screens::trip::model::{ShapeStep, TripStage};
use crate::ui::state::{Current, Links, Look, Nav, Store};
use indexmap::IndexSet;
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Shape};
use number_tricks::carry::{Base, Number};
use number_tricks::trip::{Trip, TripError};

/// A trip that the reader's own move has brought home.
#[derive(Clone, PartialEq)]
pub struct OwnTrip {
    trip: Trip,
    /// Its answer, if that was not yet in the collection.
    pub new_answer: Option<i128>,
}

#[derive(Clone, Copy)]
pub struct TripState {
    pub(super) stage: Signal<TripStage>,
    pub(super) current: Current,
    /// The moves so far. It is empty for a relation that no trip makes.
    pub(super) trip: Signal<Trip>,
    /// The step that the shape is acting out.
    pub(super) acted: Signal<Option<ShapeStep>>,
    /// `None` unless the reader's own move has brought this trip home.
    pub(super) own: Signal<Option<OwnTrip>>,
    /// The shape's collection, if it has one. An answer is left out for as long as it is a secret.
    pub(super) found: Signal<Option<IndexSet<i128>>>,
    /// Why the last move was not made.
    pub(super) refusal: RwSignal<Option<TripError>>,
    /// Whether the host page lets readers play with this trick only.
    pub(super) is_fixed: Signal<bool>,
    /// Whether a challenge or a lesson has set the task.
    pub(super) is_guided: Signal<bool>,
    pub(super) dance: Dance,
    /// The stage that was chosen for a trip that is home.
    chosen: RwSignal<Option<(Trip, TripStage)>>,
    last_own: RwSignal<Option<OwnTrip>>,
    /// A trip whose move the shape has begun, and that is not yet the open one.
    ahead: StoredValue<Option<Trip>>,
}

impl TripState {
    pub fn follow(current: Current) -> Self {
        let (store, frame) = (expect_context::<Store>(), expect_context::<Look>().frame);
        let route = expect_context::<Nav>().route;
        let (chosen, last_own) = (RwSignal::new(None), RwSignal::new(None::<OwnTrip>));
        let trip = lasting(move || {
            current.trip.get().unwrap_or_else(|| Trip::new(current.shape.get().length()))
        });
        let stage = lasting(move || stage_of(current, &trip.get(), chosen.get()));
        let own = lasting(move || last_own.get().filter(|last| last.trip == trip.get()));
        // A figure has no collection, since it stores nothing.
        let collected = move || collected(current).filter(|_| frame.get().figure.is_none());
        let found = lasting(move || {
            let secret = own.get().filter(|_| stage.get() != TripStage::Told);
            let mut found = store.shelf.get().found(collected()?);
            found.retain(|&answer| secret.as_ref().is_none_or(|it| it.new_answer != Some(answer)));
            Some(found)
        });
        let state = Self {
            stage,
            current,
            trip,
            acted: lasting(move || {
                let step = stage.get().acted_step()?;
                ShapeStep::of(&current.worked.get(), step)
            }),
            own,
            found,
            refusal: RwSignal::new(None),
            is_fixed: lasting(move || frame.get().hide_picker),
            is_guided: lasting(move || route.with(|it| it.challenge.or(it.activity).is_some())),
            dance: Dance::default(),
            chosen,
            last_own,
            ahead: StoredValue::new(None),
        };
        Effect::new(move || _ = collected().and_then(|shape| state.collect(shape, store)));
        state.start_afresh_with_each_link();
        state.keep_the_shape_in_step();
        state
    }

    /// Whether the trip is home and its answer is on screen.
    pub fn is_told(self) -> bool {
        self.stage.get() == TripStage::Told
    }

    /// Puts the answer that is shown in the collection, if the reader's own moves made it.
    fn collect(self, shape: Shape, store: Store) -> Option<()> {
        let OwnTrip { trip, .. } = self.own.get()?;
        let answer = self.current.ask.get()?.answer;
        let is_the_shapes = trip.moves().iter().all(|&by| shape.motion(by).is_some());
        let is_new = is_the_shapes && !store.shelf.get_untracked().found(shape).contains(&answer);
        is_new.then(|| {
            self.last_own.set(Some(OwnTrip { trip, new_answer: Some(answer) }));
            untrack(|| store.change(move |shelf| shelf.find(shape, answer)));
        })
    }

    fn start_afresh_with_each_link(self) {
        let arrival = expect_context::<Links>().arrival;
        Effect::new(move || {
            _ = arrival.get();
            self.chosen.set(None);
            self.last_own.set(None);
            self.refusal.set(None);
        });
    }

    /// Animates the shape to the trip's position, or jumps there if it was showing something else.
    fn keep_the_shape_in_step(self) {
        Effect::new(move |before: Option<Option<Shape>>| {
            let (shape, at) = (self.current.shape.get(), self.trip.get().position());
            if let Some(step) = self.acted.get() {
                self.dance.play(shape, &step.moves);
                return None;
            }
            if before != Some(Some(shape)) {
                self.dance.jump_to(at);
            } else if self.ahead.read_value().is_none() {
                self.dance.go_to(shape, at);
            }
            Some(shape)
        });
    }

    /// A touch on the shape makes a move. While a step is acted out, or where the trip cannot be
    /// changed, it plays those moves again.
    pub(super) fn touch(self, by: Permutation) {
        let (shape, mut trip) = (self.current.shape.get_untracked(), self.latest());
        match (self.acted.get_untracked(), self.is_fixed.get_untracked()) {
            (Some(step), _) => self.dance.play(shape, &step.moves),
            (_, true) if trip.moves().is_empty() => self.dance.show(shape, by),
            (_, true) => self.dance.play(shape, trip.moves()),
            _ => match trip.push(by) {
                Ok(()) => self.set_out(trip),
                Err(error) => self.refusal.set(Some(error)),
            },
        }
    }

    /// Whether Undo brings back another trick. In a challenge or a lesson it only takes moves back.
    fn restores(self) -> bool {
        !self.is_guided.get() && self.current.can_restore.get()
    }

    pub(super) fn can_undo(self) -> bool {
        !self.trip.get().moves().is_empty() || self.restores()
    }

    pub(super) fn undo(self) {
        let is_settled = self.ahead.read_value().is_none();
        match is_settled && untrack(|| self.restores()) {
            _ if self.is_fixed.get_untracked() => {}
            true => self.current.restore(),
            false => self.take_back(),
        }
    }

    pub(super) fn take_back(self) {
        let mut trip = self.latest();
        if trip.pop().is_some() {
            self.set_out(trip);
        }
    }

    pub(super) fn begin(self, shape: Shape) {
        self.ahead.set_value(None);
        self.refusal.set(None);
        self.current.edit(|work| Ok(work.new_trip(shape)));
        host::scroll_to_top();
    }

    pub(super) fn latest(self) -> Trip {
        self.ahead.get_value().unwrap_or_else(|| self.trip.get_untracked())
    }

    /// The shape's first frame is painted before anything is worked out for the new trip.
    fn set_out(self, trip: Trip) {
        self.dance.go_to(self.current.shape.get_untracked(), trip.position());
        self.ahead.set_value(Some(trip));
        self.refusal.set(None);
        request_animation_frame(move || after(0, move || untrack(|| self.catch_up())));
    }

    fn catch_up(self) {
        let Some(trip) = self.ahead.try_update_value(Option::take).flatten() else { return };
        let has_arrived = trip.is_home() && trip.moves().len() > self.trip.get().moves().len();
        self.chosen.set(has_arrived.then(|| (trip.clone(), TripStage::Arrived)));
        if has_arrived {
            self.last_own.set(Some(OwnTrip { trip: trip.clone(), new_answer: None }));
        }
        self.current.travel(trip);
    }

    /// A number to act the trick out with, if the chosen one goes below 0.
    pub(super) fn stand_in(self) -> Option<Number> {
        let worked = self.current.worked.get();
        let is_needed = worked.gives().is_none() && worked.show.prediction.is_some();
        is_needed.then(|| worked.show.obeying_like(worked.number))
    }

    pub(super) fn show(self, stage: TripStage) {
        if let Some(number) = stage.acted_step().and_then(|_| untrack(|| self.stand_in())) {
            self.current.choose_number(number);
        }
        if self.stage.get_untracked() == TripStage::Told {
            host::scroll_to_top();
        }
        self.refusal.set(None);
        self.chosen.set(Some((self.trip.get_untracked(), stage)));
    }
}

fn stage_of(current: Current, trip: &Trip, chosen: Option<(Trip, TripStage)>) -> TripStage {
    match chosen.filter(|(chosen_for, _)| chosen_for == trip) {
        _ if !trip.is_home() => TripStage::Away,
        Some((_, TripStage::Acting(_))) if current.worked.get().gives().is_none() => {
            TripStage::Told
        }
        Some((_, stage)) => stage,
        None => TripStage::Told,
    }
}

/// The shape, if its answers are collected. One that a last step has changed is not the shape's own.
fn collected(current: Current) -> Option<Shape> {
    let Work { shape, base, plus, .. } = current.work.get();
    (base == Base::TEN && plus == 0 && matches!(shape.length().get(), 3 | 4)).then_some(shape)
}
