//! One work as signals, with all that is derived from it. A screen is given one of these.

use crate::ui::browser::task::Task;
use crate::ui::model::cells::{self, Cells};
use crate::ui::model::show::Show;
use crate::ui::model::work::{Standing, Work};
use crate::ui::model::worked::Worked;
use crate::ui::reactive::lasting;
use leptos::prelude::*;
use number_tricks::algebra::Shape;
use number_tricks::carry::{Number, Trick};
use number_tricks::cells::Ask;
use number_tricks::limits::Limit;
use number_tricks::trip::Trip;
use std::sync::Arc;

/// It lets a screen choose the number, but not change the trick.
#[derive(Clone, Copy)]
pub struct LiveTrick {
    pub work: Signal<Work>,
    pub trick: Signal<Trick>,
    pub shape: Signal<Shape>,
    /// The trip that makes the trick, or that is still on its way.
    pub trip: Signal<Option<Trip>>,
    /// Whether the digits cancel and no box is empty.
    pub is_trick: Signal<bool>,
    pub standing: Signal<Standing>,
    pub counting: Task<Result<Arc<Cells>, Limit>>,
    /// The work's number, or one that suits the trick until someone chooses.
    pub number: Signal<Number>,
    /// The rule and its answer. It is `None` while the cells are counted, and where no number works.
    pub ask: Signal<Option<Ask>>,
    /// The steps, with that rule and answer.
    pub show: Signal<Show>,
    /// The show on the number.
    pub worked: Signal<Worked>,
    source: RwSignal<Work>,
}

impl LiveTrick {
    pub fn of(work: Work) -> Self {
        Self::following(RwSignal::new(work))
    }

    pub(super) fn following(source: RwSignal<Work>) -> Self {
        let trick = lasting(move || source.read().trick());
        let counting = Task::new(move || Cells::find(&trick.get()));
        // Nothing is counted until something needs it, so that a move on the way home costs little.
        let number = lasting(move || {
            let (work, counted) = (source.get(), || counting.get()?.ok());
            work.number.unwrap_or_else(|| cells::number_for(&work, counted().as_deref()))
        });
        let is_trick = lasting(move || Standing::of(&trick.get()) == Standing::Trick);
        // Finding an ask is slow, so it depends on this number, which changes only with the answer.
        let alike = lasting(move || {
            let deciding = source.read().told_for.unwrap_or_else(|| number.get());
            let counted = counting.get().and_then(Result::ok);
            counted.and_then(|cells| cells.standing_for(&deciding)).unwrap_or(deciding)
        });
        let ask = lasting(move || {
            let counted = is_trick.get().then(|| counting.get())??;
            cells::ask_for(&alike.get(), &trick.get(), counted.as_deref().ok())
        });
        let told = lasting(move || source.get().without_number());
        let steps = lasting(move || Show::new(&told.get()));
        let show = lasting(move || match ask.get() {
            Some(ask) => steps.get().sealed(&ask),
            None => steps.get(),
        });
        let standing = lasting(move || match Standing::of(&trick.get()) {
            Standing::Trick if counting.get().is_some() && ask.read().is_none() => {
                Standing::NoNumber
            }
            standing => standing,
        });
        Self {
            work: lasting(move || source.get()),
            trick,
            shape: lasting(move || source.read().shape),
            trip: lasting(move || source.read().trip()),
            is_trick,
            standing,
            counting,
            number,
            ask,
            show,
            worked: lasting(move || show.get().worked(number.get())),
            source,
        }
    }

    pub fn cells(self) -> Option<Arc<Cells>> {
        self.counting.get()?.ok()
    }

    /// The index of the cell that holds the number.
    pub fn cell(self) -> Option<usize> {
        self.cells()?.partition.locate(&self.number.get())
    }

    /// The work with the number on screen in it, as a link or an edit should have it.
    pub fn shown(self) -> Work {
        Work { number: Some(self.number.get()), ..self.work.get() }
    }

    /// Puts another number on screen. The rule and the answer stay as they are.
    pub fn choose_number(self, number: Number) {
        let work = untrack(|| self.shown());
        if (number.length(), number.base()) == (work.relation.length(), work.base) {
            self.source.set(work.trying(number));
        }
    }
}
