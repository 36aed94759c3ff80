//! The trip on screen, and how far its telling has come.

use crate::ui::browser::{after, host};
use crate::ui::components::Dance;
use crate::ui::model::work::Work;
use crate::ui::reactive::lasting;
use crate::ui::screens::trip::model::{Beat, Ledger, Stage, falling_number};
use crate::ui::state::{Current, Links, Look, Store};
use indexmap::IndexSet;
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Shape};
use number_tricks::carry::{Base, Number};
use number_tricks::trip::{Trip, TripError};

/// The last time that a move brought the shape home.
#[derive(Clone, PartialEq)]
pub struct Homecoming {
    trip: Trip,
    /// The answer, if it was not yet in the collection.
    pub news: Option<i128>,
}

#[derive(Clone, Copy)]
pub struct Journey {
    pub stage: Signal<Stage>,
    pub(super) current: Current,
    pub(super) ledger: Signal<Ledger>,
    /// `None` unless the reader's own move has brought this trip home.
    pub(super) homecoming: Signal<Option<Homecoming>>,
    /// The shape's collection, if it has one. An answer is left out for as long as it is a secret.
    pub(super) found: Signal<Option<IndexSet<i128>>>,
    /// Why the last move was not made.
    pub(super) refusal: RwSignal<Option<TripError>>,
    /// Whether the host page lets readers play with this trick only.
    pub(super) is_fixed: Signal<bool>,
    pub(super) dance: Dance,
    /// The trip that a new one replaced, for Undo to bring back.
    pub(super) put_away: RwSignal<Option<Work>>,
    /// The stage that was chosen for a trip that is home.
    chosen: RwSignal<Option<(Trip, Stage)>>,
    last_homecoming: RwSignal<Option<Homecoming>>,
    /// A trip that the shape has set out on, and that the rest of the page has yet to hear of.
    ahead: StoredValue<Option<Trip>>,
    store: Store,
}

impl Journey {
    pub fn follow() -> Self {
        let (current, store) = (expect_context::<Current>(), expect_context::<Store>());
        let chosen = RwSignal::new(None::<(Trip, Stage)>);
        let last_homecoming = RwSignal::new(None::<Homecoming>);
        let ledger = lasting(move || {
            let trick = current.trick.get();
            let trip = current.trip.get().unwrap_or_else(|| Trip::new(trick.length()));
            Ledger::new(trip, current.number.get(), trick.below())
        });
        let stage = lasting(move || stage_of(&ledger.get(), chosen.get()));
        let homecoming =
            lasting(move || last_homecoming.get().filter(|last| last.trip == ledger.get().trip));
        let found = lasting(move || {
            let is_secret = stage.get().hides_answer();
            let secret = homecoming.get().filter(|_| is_secret).and_then(|last| last.news);
            let mut found = store.shelf.get().found(collected(current)?);
            found.retain(|&answer| Some(answer) != secret);
            Some(found)
        });
        let frame = expect_context::<Look>().frame;
        let journey = Self {
            stage,
            current,
            ledger,
            homecoming,
            found,
            refusal: RwSignal::new(None),
            is_fixed: lasting(move || frame.get().hide_picker),
            dance: Dance::default(),
            put_away: RwSignal::new(None),
            chosen,
            last_homecoming,
            ahead: StoredValue::new(None),
            store,
        };
        journey.start_afresh_with_each_link();
        journey.keep_the_shape_in_step();
        journey
    }

    fn start_afresh_with_each_link(self) {
        let arrival = expect_context::<Links>().arrival;
        Effect::new(move || {
            _ = arrival.get();
            self.chosen.set(None);
            self.last_homecoming.set(None);
            self.put_away.set(None);
            self.refusal.set(None);
        });
    }

    /// The shape travels to where the trip is, but jumps there from anything else that it showed.
    fn keep_the_shape_in_step(self) {
        Effect::new(move |before: Option<Option<Shape>>| {
            let (shape, ledger) = (self.current.shape.get(), self.ledger.get());
            let at = match self.stage.get() {
                Stage::Acting(beat) => {
                    self.act(beat);
                    return None;
                }
                Stage::Short => ledger.stopped_early().trip.position(),
                _ => ledger.trip.position(),
            };
            if before != Some(Some(shape)) {
                self.dance.jump_to(at);
            } else if self.ahead.read_value().is_none() {
                self.dance.go_to(shape, at);
            }
            Some(shape)
        });
    }

    fn act(self, beat: Beat) {
        let (shape, ledger) = (self.current.shape.get_untracked(), self.ledger.get_untracked());
        self.dance.play(shape, ledger.acted(beat).map_or(&[], |(_, moves)| moves));
    }

    /// A touch on the shape makes a move. But it replays a beat, or a trip that cannot be changed,
    /// and it finishes one that has stopped early.
    pub(super) fn touch(self, by: Permutation) {
        let (shape, mut trip) = (self.current.shape.get_untracked(), self.latest());
        match (self.stage.get_untracked(), self.is_fixed.get_untracked()) {
            (Stage::Acting(beat), _) => self.act(beat),
            (Stage::Short, _) => self.show(Stage::Told),
            (_, true) if trip.moves().is_empty() => self.dance.show(shape, by),
            (_, true) => self.dance.play(shape, trip.moves()),
            _ => match trip.push(by) {
                Ok(()) => self.set_out(trip),
                Err(error) => self.refusal.set(Some(error)),
            },
        }
    }

    pub(super) fn take_back(self) {
        let mut trip = self.latest();
        if self.is_fixed.get_untracked() {
            return;
        }
        if trip.pop().is_some() {
            self.set_out(trip);
        } else if let Some(work) = self.put_away.try_update(Option::take).flatten() {
            self.ahead.set_value(None);
            self.current.load(work);
        }
    }

    pub(super) fn begin(self, shape: Shape) {
        if !self.ledger.get_untracked().legs.is_empty() {
            self.put_away.set(Some(self.current.work.get_untracked()));
        }
        self.ahead.set_value(None);
        self.refusal.set(None);
        self.current.edit(|work| Ok(work.new_trip(shape)));
        host::scroll_to_top();
    }

    pub(super) fn latest(self) -> Trip {
        self.ahead.get_value().unwrap_or_else(|| self.ledger.get_untracked().trip)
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
        let has_arrived = trip.is_home() && trip.moves().len() > self.ledger.get().legs.len();
        self.chosen.set(has_arrived.then(|| (trip.clone(), Stage::Arrived)));
        if has_arrived {
            self.last_homecoming
                .set(Some(Homecoming { news: self.collect(&trip), trip: trip.clone() }));
        }
        self.current.travel(trip);
    }

    /// Puts a trip's answer in the collection, and gives it if it is new there.
    fn collect(self, trip: &Trip) -> Option<i128> {
        let (shape, answer) = (collected(self.current)?, trip.answer(Base::TEN)?);
        let is_own = trip.moves().iter().all(|&by| shape.motion(by).is_some());
        let is_new = is_own && !self.store.shelf.get().found(shape).contains(&answer);
        is_new.then(|| {
            self.store.change(move |shelf| shelf.find(shape, answer));
            answer
        })
    }

    /// A number to use instead, if the chosen one goes below zero.
    pub(super) fn stand_in(self) -> Option<Number> {
        self.ledger.get().total().is_none().then(|| self.obeying())?
    }

    /// A number that obeys the ask, with the pupil's own digits if they do in falling order.
    pub(super) fn obeying(self) -> Option<Number> {
        let own = falling_number(&self.current.shown());
        let Some(ask) = self.current.ask.get() else { return own };
        Some(own.filter(|number| ask.rule.holds(number)).unwrap_or(ask.example))
    }

    /// What is acted out is done with a number that stays above zero, and shows how far it is from home.
    pub(super) fn show(self, stage: Stage) {
        let ledger = self.ledger.get_untracked();
        let is_turned_round = ledger.legs.iter().any(|leg| leg.difference < 0);
        let looks_home = ledger.stopped_early().shown() == ledger.number;
        let other = untrack(|| match stage {
            Stage::Short if is_turned_round || looks_home => {
                falling_number(&self.current.shown()).or(self.stand_in())
            }
            Stage::Acting(_) => self.stand_in(),
            _ => None,
        });
        if let Some(number) = other {
            self.current.choose_number(number);
        }
        if self.stage.get_untracked() == Stage::Told {
            host::scroll_to_top();
        }
        self.refusal.set(None);
        self.chosen.set(Some((ledger.trip, stage)));
    }
}

fn stage_of(ledger: &Ledger, chosen: Option<(Trip, Stage)>) -> Stage {
    match chosen.filter(|(trip, _)| *trip == ledger.trip) {
        _ if !ledger.trip.is_home() => Stage::Away,
        Some((_, stage)) if !stage.is_staged() || ledger.total().is_some() => stage,
        _ => Stage::Told,
    }
}

/// The shape, if its answers are collected.
fn collected(current: Current) -> Option<Shape> {
    let is_decimal = current.trick.get().base() == Base::TEN;
    Some(current.shape.get()).filter(|&shape| is_decimal && matches!(shape.length().get(), 3 | 4))
}
