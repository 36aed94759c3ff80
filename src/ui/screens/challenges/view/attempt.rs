//! What outlasts the banner and a reload: the help taken, the stars earned, and the pupil's own trick.

use crate::ui::browser::storage::Storage;
use crate::ui::model::destination::View;
use crate::ui::model::link;
use crate::ui::model::work::Work;
use crate::ui::reactive::lasting;
use crate::ui::screens::challenges::model::Help;
use crate::ui::state::{Links, Nav};
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

/// In this tab's storage. The name carries the format's version.
const KEY: &str = "number-tricks-attempt-1";

#[derive(Clone, Default, Serialize, Deserialize)]
struct StoredAttempt {
    /// The index of the challenge that the help was for.
    rung: Option<usize>,
    help: Help,
    earned: Option<u8>,
    /// The link to what Build held before the challenge.
    own: Option<String>,
}

#[derive(Clone, Copy)]
pub struct Attempt {
    pub help: Signal<Help>,
    /// Its stars, once it is solved. They stay, whatever is built afterwards.
    pub earned: Signal<Option<u8>>,
    /// Whether the work differs from what the link opened, which may have been solved already.
    pub is_changed: Signal<bool>,
    memory: RwSignal<StoredAttempt>,
    links: Links,
}

impl Attempt {
    /// Watches every link from start-up, since a challenge's link replaces the pupil's own work.
    pub fn provide(work: Signal<Work>) {
        let (nav, links) = (expect_context::<Nav>(), expect_context::<Links>());
        let memory =
            RwSignal::new(Storage::Session.recall::<StoredAttempt>(KEY).unwrap_or_default());
        let rung = Memo::new(move |_| nav.route.get().challenge);
        let (own, opened_on) = (StoredValue::new(None::<Work>), RwSignal::new(None));
        Effect::new(move || {
            if rung.get().is_none() && links.arrival.get().serial > 0 {
                own.set_value(Some(work.get()));
            }
        });
        Effect::new(move || {
            let (serial, Some(rung)) = (links.arrival.get().serial, rung.get()) else { return };
            opened_on.set(Some(work.get_untracked().relation));
            memory.update(|memory| {
                let is_reload = serial == 1 && memory.rung == Some(rung);
                let own = own.get_value().map(|work| link::to(work, View::Build));
                *memory = StoredAttempt {
                    rung: Some(rung),
                    help: if is_reload { memory.help } else { Help::None },
                    earned: memory.earned.filter(|_| is_reload),
                    own: own.or(memory.own.take()),
                };
                Storage::Session.remember(KEY, memory);
            });
        });
        provide_context(Self {
            help: lasting(move || memory.read().help),
            earned: lasting(move || memory.read().earned),
            is_changed: lasting(move || {
                opened_on.get().is_some_and(|relation| relation != work.get().relation)
            }),
            memory,
            links,
        });
    }

    pub fn take(self, help: Help) {
        self.memory.update(|memory| {
            memory.help = memory.help.max(help);
            Storage::Session.remember(KEY, memory);
        });
    }

    pub fn earn(self, stars: u8) {
        self.memory.update(|memory| {
            memory.earned = Some(stars);
            Storage::Session.remember(KEY, memory);
        });
    }

    /// Puts the pupil's own trick back, or else begins a trip.
    pub fn leave(self) {
        self.links.go(&self.memory.get_untracked().own.unwrap_or("#trip=".into()));
    }
}
