//! Where the show is, and how it moves on.

use crate::sort::sort_by_key;
use crate::ui::app::{App, Dialog};
use crate::ui::browser::random_seed;
use crate::ui::model::cells;
use crate::ui::model::show::{Script, Slide};
use leptos::prelude::*;
use number_tricks::carry::{Number, NumberError};
use number_tricks::routine::Routine;
use std::sync::Arc;

/// The most answers to choose from.
const CHOICES: usize = 6;

#[derive(Clone, Copy)]
pub struct Stage {
    pub app: App,
    pub slide: RwSignal<Slide>,
    /// The group whose answer is predicted. There is none where the cells are too many to count.
    pub group: RwSignal<Option<usize>>,
    pub typed: RwSignal<String>,
    choices: StoredValue<Vec<usize>>,
    routine: StoredValue<Arc<Routine>>,
}

impl Stage {
    pub fn new(app: App) -> Self {
        let mut choices = Vec::new();
        let mut fitting = None;
        if let Some((cells, cell)) = app.selection() {
            let groups = cells.partition.friendly_groups();
            fitting = Some(cells.partition.group_of(cell)).filter(|&group| group < groups.len());
            choices.extend(0..groups.len());
            sort_by_key(&mut choices, |&group| {
                (Some(group) != fitting, std::cmp::Reverse(groups[group].count))
            });
            choices.truncate(CHOICES);
        }
        Self {
            app,
            slide: RwSignal::new(if choices.len() > 1 { Slide::Choose } else { Slide::Ask }),
            group: RwSignal::new(choices.first().copied()),
            typed: RwSignal::new(
                app.work()
                    .number
                    .filter(|_| fitting.is_some() || choices.is_empty())
                    .map(|n| n.to_string())
                    .unwrap_or_default(),
            ),
            choices: StoredValue::new(choices),
            routine: StoredValue::new(Arc::new(Routine::new(&app.trick.get()))),
        }
    }

    pub fn choices(self) -> Vec<usize> {
        self.choices.get_value()
    }

    pub fn routine(self) -> Arc<Routine> {
        self.routine.get_value()
    }

    pub fn script(self) -> Script {
        let fits = match self.app.selection() {
            Some((cells, cell)) => Some(cells.partition.group_of(cell)) == self.group.get(),
            None => self.app.trick.read().steps(&self.app.number.get()).obstacle.is_none(),
        };
        Script { has_choice: self.choices().len() > 1, steps: self.routine().steps().len(), fits }
    }

    pub fn choose(self, group: usize) {
        self.group.set(Some(group));
        self.typed.set(String::new());
    }

    pub fn read_typed(self) -> Result<Number, NumberError> {
        let trick = self.app.trick.get();
        Number::read(&self.typed.get(), trick.length(), trick.base())
    }

    pub fn ask_for(self, typed: String) {
        self.typed.set(typed);
        if self.slide.get() != Slide::Ask {
            self.slide.set(Slide::Ask);
        }
    }

    /// Draws a number that fits.
    pub fn draw(self) {
        let number = match self.app.cells().zip(self.group.get()) {
            Some((cells, group)) => {
                cells::draw(&cells.partition, &cells.partition.groups()[group], random_seed())
            }
            None => self.app.trick.read().draw_like(&self.app.number.get(), random_seed()),
        };
        self.typed.set(number.to_string());
    }

    pub fn next(self) {
        match (self.slide.get(), self.read_typed()) {
            (Slide::Ask, Ok(number)) => self.app.choose_number(number),
            (Slide::Ask, Err(NumberError::Empty)) => return self.draw(),
            (Slide::Ask, Err(_)) => return,
            (Slide::Why, _) => return self.app.dialog.set(Some(Dialog::Worksheet)),
            (Slide::Finale, _) if !self.script().fits => self.typed.set(String::new()),
            _ => {}
        }
        self.slide.set(self.script().after(self.slide.get()));
    }

    pub fn back(self) {
        self.slide.set(self.script().before(self.slide.get()));
    }
}
