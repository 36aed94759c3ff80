//! Where the show is, and how it moves on.

use super::memory::{self, Occasion, Position};
use crate::ui::browser::random_seed;
use crate::ui::model::show::Show;
use crate::ui::model::worked::Worked;
use crate::ui::reactive::lasting;
use crate::ui::screens::perform::model::{self, Pace, Slide};
use crate::ui::state::Current;
use leptos::prelude::*;
use number_tricks::carry::{Number, NumberError};

#[derive(Clone, Copy)]
pub struct Stage {
    /// No number that is typed can change it.
    pub show: Signal<Show>,
    pub slide: Signal<Slide>,
    /// The places of this slide and of the last, among all.
    pub at: Signal<usize>,
    pub last: Signal<usize>,
    pub pace: Signal<Pace>,
    pub typed: Signal<String>,
    /// What is wrong with the typed number. Typing none is not wrong.
    pub problem: Signal<Option<NumberError>>,
    pub worked: Signal<Worked>,
    slides: Signal<Vec<Slide>>,
    position: RwSignal<Position>,
    current: Current,
}

/// The show that was interrupted, or else a new one.
fn starting_point(occasion: &Occasion, current: Current) -> Position {
    let (work, number) = (current.work.get(), current.number.get());
    memory::recall(occasion, &work).unwrap_or_else(|| Position {
        slide: Slide::Ask,
        pace: Pace::Whole,
        typed: work.number.map(|number| number.to_string()).unwrap_or_default(),
        spare: number.to_string(),
    })
}

impl Stage {
    pub fn open(occasion: Occasion) -> Self {
        let current = expect_context::<Current>();
        let (show, position) = (current.show, RwSignal::new(starting_point(&occasion, current)));
        let (length, base) = current.trick.with(|trick| (trick.length(), trick.base()));
        let typed = lasting(move || position.read().typed.clone());
        let given = lasting(move || Number::read(&typed.get(), length, base));
        let spare = lasting(move || Number::read(&position.read().spare, length, base).ok());
        // When another trick is opened, this runs once more before the stage is taken down.
        let sealed = Memo::new(move |last: Option<&Show>| match (show.get(), last) {
            (show, Some(last)) if show.script != last.script => last.clone(),
            (show, _) => show,
        });
        let worked = lasting(move || {
            let show = sealed.get();
            let spare = spare.get().filter(|spare| show.rule.holds(spare));
            show.worked(given.get().ok().or(spare).unwrap_or(show.example))
        });
        let pace = lasting(move || position.read().pace);
        let slides = lasting(move || {
            let worked = worked.get();
            model::slides(&worked, pace.get(), sealed.read().comes_true(&worked.number))
        });
        let at = lasting(move || model::place(&slides.get(), position.read().slide));
        let stage = Self {
            show: sealed.into(),
            slide: lasting(move || slides.get()[at.get()]),
            at,
            last: lasting(move || slides.get().len() - 1),
            pace,
            typed,
            problem: lasting(move || given.get().err().filter(|&it| it != NumberError::Empty)),
            worked,
            slides,
            position,
            current,
        };
        Effect::new(move || memory::keep(occasion.clone(), &current.work.get(), position.get()));
        // Once the sums have begun, Why? and the slips have the number on the board.
        Effect::new(move || {
            if at.get() > 0 {
                current.choose_number(worked.get().number);
            }
        });
        stage
    }

    /// An answer, as it is written.
    pub fn written(self, answer: i128) -> String {
        self.show.read().work.base.write(answer, 0)
    }

    /// Seals the answer of another number.
    pub fn predict(self, like: Number) {
        self.current.tell_for(like);
        self.new_number();
    }

    /// Goes to the first slide, with this in its field.
    pub fn enter(self, typed: String) {
        self.position.update(|position| (position.slide, position.typed) = (Slide::Ask, typed));
    }

    pub fn new_number(self) {
        let spare = self.show.read_untracked().draw(random_seed());
        self.position.write().spare = spare.to_string();
        self.enter(String::new());
    }

    pub fn set_pace(self, pace: Pace) {
        let slide = self.slide.get_untracked();
        self.position.update(|position| (position.slide, position.pace) = (slide, pace));
    }

    pub fn go(self, to: usize) {
        let slide = self.slides.get_untracked().get(to).copied();
        if let Some(slide) = slide.filter(|_| self.problem.get_untracked().is_none()) {
            self.position.write().slide = slide;
        }
    }

    pub fn next(self) {
        self.go(self.at.get_untracked() + 1);
    }

    pub fn back(self) {
        self.go(self.at.get_untracked().saturating_sub(1));
    }
}
