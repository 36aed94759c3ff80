//! How the page looks and speaks: its frame, its labels and its language.

use super::{Notice, Overlay};
use crate::ui::browser::storage::Storage;
use crate::ui::browser::{host, languages};
use crate::ui::model::destination::{Choice, Frame, Labels, Theme};
use crate::ui::model::preferences::{Preferences, WELCOME_KEY};
use crate::ui::reactive::lasting;
use crate::ui::words::{self, Direction, Phrasebook};
use leptos::prelude::*;
use number_tricks::routine::Method;

const KEY: &str = "number-tricks-preferences";

#[derive(Clone, Copy)]
pub struct Look {
    pub frame: Signal<Frame>,
    pub is_embedded: Signal<bool>,
    /// Whether the paper's notation is shown. Without it, no screen has a Greek letter.
    pub symbols: Signal<bool>,
    /// How subtractions are written in columns.
    pub subtract: Signal<Method>,
    /// Whether the welcome had been seen or left before this visit. If not, Back returns to it.
    pub(super) was_welcomed: bool,
    pub(super) chosen_frame: RwSignal<Frame>,
    /// What the link or the reader has asked for on this visit.
    pub(super) chosen_labels: RwSignal<Option<Labels>>,
    pub(super) chosen_subtract: RwSignal<Option<Method>>,
    pub(super) chosen_language: RwSignal<Option<String>>,
    overlay: Overlay,
}

impl Look {
    pub(super) fn new(overlay: Overlay) -> Self {
        let (chosen_frame, chosen_labels) = (RwSignal::new(Frame::default()), RwSignal::new(None));
        let remembered = preferences().labels.and_then(|key| Labels::from_key(&key));
        let chosen_subtract = RwSignal::new(None);
        let usual = preferences().subtract.and_then(|key| Method::from_key(&key));
        let look = Self {
            frame: lasting(move || chosen_frame.get()),
            is_embedded: lasting(move || chosen_frame.read().embedded),
            symbols: lasting(move || chosen_labels.get().or(remembered) == Some(Labels::Symbols)),
            subtract: lasting(move || chosen_subtract.get().or(usual).unwrap_or_default()),
            was_welcomed: preferences().welcomed && !is_welcome_reloaded(),
            chosen_frame,
            chosen_subtract,
            chosen_labels,
            chosen_language: RwSignal::new(None),
            overlay,
        };
        let is_forced = host::forced_colours();
        Effect::new(move || look.mark_theme(is_forced.get()));
        Effect::new(move || look.mark_page());
        look
    }

    /// Forced colours do not recolour drawings, so the theme must then be the system's.
    fn mark_theme(self, has_forced_colours: bool) {
        let theme = if has_forced_colours { Theme::System } else { self.frame.get().theme };
        host::set_page_attribute("data-theme", theme.key());
    }

    /// Tells the style sheets and screen readers.
    fn mark_page(self) {
        let (frame, code) = (self.frame.get(), words::language());
        let is_rtl = languages::find(&code).is_some_and(|found| found.direction == Direction::Rtl);
        host::set_page_attribute("data-layout", if frame.embedded { "embed" } else { "full" });
        host::set_page_attribute("dir", if is_rtl { "rtl" } else { "ltr" });
        host::set_page_attribute("lang", &code);
    }

    pub fn labels(self) -> Labels {
        if self.symbols.get() { Labels::Symbols } else { Labels::Words }
    }

    pub fn choose_labels(self, labels: Labels) {
        self.chosen_labels.set(Some(labels));
        prefer(|preferences| preferences.labels = Some(labels.key().into()));
    }

    pub fn choose_subtract(self, method: Method) {
        self.chosen_subtract.set(Some(method));
        prefer(|preferences| preferences.subtract = Some(method.key().into()));
    }

    pub fn choose_language(self, code: String) {
        prefer(|preferences| preferences.language = Some(code.clone()));
        self.speak(code);
    }

    /// Changes the language once its words have come, or falls back to English.
    pub(super) fn speak(self, code: String) {
        self.chosen_language.set(Some(code.clone()));
        if untrack(words::language) == code {
            return;
        }
        leptos::task::spawn_local(async move {
            let phrasebook = languages::fetch(&code).await;
            if self.chosen_language.get_untracked().as_ref() != Some(&code) {
                return;
            }
            if phrasebook.is_none() {
                let name = languages::find(&code).map_or(code, |language| language.name);
                self.overlay.notify(Some(Notice::Language(name)));
            }
            words::speak(phrasebook.unwrap_or_else(Phrasebook::english));
        });
    }

    /// From now on the bare address opens on Build.
    pub fn remember_welcome(self) {
        prefer(|preferences| preferences.welcomed = true);
    }
}

fn is_welcome_reloaded() -> bool {
    host::was_reloaded() && Storage::Session.recall::<usize>(WELCOME_KEY).is_some()
}

fn preferences() -> Preferences {
    Storage::Local.recall(KEY).unwrap_or_default()
}

fn prefer(change: impl FnOnce(&mut Preferences)) {
    let mut preferences = preferences();
    change(&mut preferences);
    Storage::Local.remember(KEY, &preferences);
}
