//! What Perform's slides and keys share: the performance, and the field for its number.

use crate::ui::browser::random_seed;
use crate::ui::model::destination::View;
use crate::ui::model::show::Show;
use crate::ui::model::worked::Worked;
use crate::ui::screens::show::{self, model::Performance};
use crate::ui::state::{Dialog, LiveTrick, Overlay};
use leptos::prelude::*;
use number_tricks::carry::{Number, NumberError};

#[derive(Clone, Copy)]
pub struct Board {
    pub live: LiveTrick,
    pub show: StoredValue<Show>,
    pub performance: RwSignal<Performance>,
    /// While it is empty, the performance has a number that obeys the rule.
    pub typed: RwSignal<String>,
    /// Whether "I got something else" is open.
    pub is_checking: RwSignal<bool>,
    overlay: Overlay,
}

impl Board {
    pub fn open(live: LiveTrick, show: Show) -> Self {
        let first = live.number.get();
        let performance = show::resumed(Performance::known(show.clone(), first), View::Perform);
        let is_chosen = |number: &Number| *number != first || live.work.get().number.is_some();
        let chosen = performance.read().number().filter(is_chosen);
        Self {
            live,
            show: StoredValue::new(show),
            performance,
            typed: RwSignal::new(chosen.map(|number| number.to_string()).unwrap_or_default()),
            is_checking: RwSignal::new(false),
            overlay: expect_context(),
        }
    }

    /// The steps on the number, which only changes on the first slide.
    pub fn worked(self) -> Worked {
        let (now, show) = (self.performance.read_untracked(), self.show.read_value());
        now.worked.clone().unwrap_or_else(|| show.worked(show.example))
    }

    fn read(self) -> Result<Number, NumberError> {
        let example = self.show.read_value().example;
        Number::read(&self.typed.read(), example.length(), example.base())
    }

    /// What is wrong with the typed number. Typing none is not wrong.
    pub fn problem(self) -> Option<NumberError> {
        self.read().err().filter(|&error| error != NumberError::Empty)
    }

    /// Goes to the first slide, with this in its field.
    pub fn enter(self, typed: String) {
        self.typed.set(typed);
        let drawn = |_| self.show.read_value().draw(random_seed());
        self.performance.write().restart(untrack(|| self.read()).unwrap_or_else(drawn));
    }

    pub fn go(self, to: usize) {
        if untrack(|| self.problem()).is_none() {
            self.performance.write().go(to);
        }
    }

    pub fn at(self) -> usize {
        self.performance.read_untracked().at()
    }

    pub fn next(self) {
        self.go(self.at() + 1);
    }

    pub fn back(self) {
        self.go(self.at().saturating_sub(1));
    }

    /// Opens Why? on the number that is on the board.
    pub fn explain(self) {
        self.live.choose_number(self.worked().number);
        self.overlay.open(Dialog::Why);
    }
}
