//! How one trick's cells are being looked at. The plot, the working and the table share this.
//!
//! A closure that reads several of these reads each before any that is derived from it. In the other
//! order, Leptos can miss a change that leaves the derived one as it was.

use crate::ui::browser::task::Task;
use crate::ui::model::colouring::Colouring;
use crate::ui::model::destination::Labels;
use crate::ui::model::slice::{Axes, Axis, Slice, Square};
use crate::ui::reactive::lasting;
use crate::ui::screens::cells::model::table::{Listing, Table};
use crate::ui::screens::cells::model::working::{Column, Shown, Working};
use crate::ui::state::{LiveTrick, Look, Nav};
use leptos::prelude::*;
use number_tricks::carry::{Number, Trick};
use number_tricks::cells::{Answers, Condition};
use number_tricks::job::Job;
use number_tricks::limits::Limit;
use std::sync::Arc;

/// Beyond this many digits a slice shows too few numbers, so the working and the table come first.
const SHORT: usize = 6;

type AnswersTask = Task<Result<Arc<Answers>, Limit>>;

/// What a lesson decides for the reader. Whatever is left out follows the reader and the link.
#[derive(Clone, Copy, Default)]
pub struct CellsOptions {
    /// Leaves out headings, switches and definitions, and takes no keys from a clicker.
    pub bare: bool,
    pub symbols: Option<Signal<bool>>,
    pub blank: Option<Signal<bool>>,
    /// The numbers that have their colour while the rest are blank. A tap adds none to these.
    pub tried: Option<Signal<Vec<Number>>>,
    pub shown: Option<Signal<Shown>>,
    /// Starts with the chosen number's row lit.
    pub lit: bool,
}

/// What is lit in the plot. It is always something that the chosen number is in.
#[derive(Clone, PartialEq)]
pub enum Light {
    Everything,
    Row,
    /// In the order in which they were chosen.
    Columns(Vec<Column>),
}

#[derive(Clone, PartialEq)]
enum Lit {
    Row(usize),
    Obeying(Vec<Condition>),
}

#[derive(Clone, Copy)]
pub struct Exploring {
    pub live: LiveTrick,
    pub is_bare: bool,
    pub symbols: Signal<bool>,
    pub is_blank: Signal<bool>,
    pub is_long: Signal<bool>,
    pub tried: Signal<Vec<Number>>,
    pub colouring: Memo<Colouring>,
    pub axes: Memo<Axes>,
    pub working: Memo<Working>,
    pub listing: RwSignal<Listing>,
    /// Counted only where the cells are too many.
    pub answers: AnswersTask,
    pub table: Memo<Option<Arc<Table>>>,
    /// The row that holds the chosen number.
    pub row: Signal<Option<usize>>,
    pub light: RwSignal<Light>,
    /// The clicker's place in the working. At rest there is none, and all is shown.
    pub place: RwSignal<Option<usize>>,
    pub shown: Option<Signal<Shown>>,
    lit: Memo<Option<Lit>>,
    tapped: RwSignal<Vec<Number>>,
    chosen_axes: RwSignal<Option<(Trick, Axes)>>,
}

impl Exploring {
    pub fn new(live: LiveTrick, options: CellsOptions) -> Self {
        let (look, route) = (expect_context::<Look>(), expect_context::<Nav>().route);
        let symbols = options.symbols.unwrap_or(look.symbols);
        let is_blank = options.blank.unwrap_or_else(|| lasting(move || route.get().blank));
        let (tapped, chosen_axes) = (RwSignal::new(Vec::new()), RwSignal::new(None));
        let is_long = lasting(move || live.shape.get().length().get() > SHORT);
        let colouring = Memo::new(move |_| {
            let labels = if symbols.get() { Labels::Symbols } else { Labels::Words };
            Colouring::new(live.trick.get(), live.cells(), labels)
        });
        let listing = RwSignal::new(first_listing(is_long));
        let answers = Task::new(move || {
            let counting = live.trick.get().answers();
            Job::new(|meter| async move { meter.run(counting).await.map(Arc::new) })
        });
        let table = tabled(live, colouring, answers, listing.into());
        let row = lasting(move || table.get()?.row_of(&live.number.get()));
        let working = Memo::new(move |_| Working::new(&colouring.read(), live.number.get()));
        let light = RwSignal::new(if options.lit { Light::Row } else { Light::Everything });
        let lit = Memo::new(move |_| match light.get() {
            _ if is_blank.get() => None,
            Light::Everything => None,
            Light::Row => row.get().map(Lit::Row),
            Light::Columns(all) => Some(Lit::Obeying(
                all.iter().filter_map(|&it| working.read().condition(it)).collect(),
            )),
        });
        let exploring = Self {
            live,
            is_bare: options.bare,
            symbols,
            is_blank,
            is_long,
            tried: options.tried.unwrap_or(tapped.into()),
            colouring,
            axes: Memo::new(move |_| match (chosen_axes.get(), live.trick.get()) {
                (Some((chosen_for, axes)), trick) if chosen_for == trick => axes,
                (_, trick) => Axes::suiting(&trick),
            }),
            working,
            listing,
            answers,
            table,
            row,
            light,
            place: RwSignal::new(None),
            shown: options.shown,
            lit,
            tapped,
            chosen_axes,
        };
        exploring.start_afresh_on_change();
        exploring
    }

    /// Another trick, or hiding the colours, forgets what was tried, lit and sorted.
    fn start_afresh_on_change(self) {
        Effect::new(move |before: Option<(Trick, bool)>| {
            let now = (self.live.trick.get(), self.is_blank.get());
            if before.is_some_and(|before| before != now) {
                self.tapped.set(Vec::new());
                self.rest();
                self.listing.set(first_listing(self.is_long));
            }
            now
        });
    }

    /// The table by answer, however the reader lists theirs.
    pub fn key(self) -> Memo<Option<Arc<Table>>> {
        let listing = Listing { by_answer: true, ..Listing::default() };
        tabled(self.live, self.colouring, self.answers, listing.into())
    }

    fn rest(self) {
        // Setting `light`, even to the same value, would recompute every small slice.
        if self.light.get_untracked() != Light::Everything {
            self.light.set(Light::Everything);
        }
        self.place.set(None);
    }

    /// Whether what the chosen number gives may be shown.
    pub fn is_known(self) -> bool {
        !self.is_blank.get() || self.tried.read().contains(&self.live.number.get())
    }

    /// Takes a number that was tapped or typed.
    pub fn try_number(self, number: Number) {
        if self.is_blank.get_untracked() && !self.tapped.read_untracked().contains(&number) {
            self.tapped.write().push(number);
        }
        self.rest();
        self.live.choose_number(number);
    }

    /// Goes to the slice in which one digit has some value. What is lit stays lit if it is there.
    pub fn choose_slice(self, index: usize, digit: u8) {
        let moved = self.live.number.get_untracked().with_digit(index, digit);
        let number = untrack(|| {
            let is_lit = self.lit_test()?;
            self.axes.get().nearest(moved, is_lit)
        });
        if number.is_none() {
            self.rest();
        }
        self.live.choose_number(number.unwrap_or(moved));
    }

    /// Lights a row, with one of its numbers chosen: near the last one, if the slice has any.
    /// A second tap puts the light out.
    pub fn choose_row(self, table: &Table, row: usize) {
        let (now, holds) = (self.live.number.get_untracked(), |it: &Number| table.holds(row, it));
        let was_lit = self.lit.get_untracked() == Some(Lit::Row(row));
        let found = untrack(|| match self.is_blank.get() {
            true => self.tried.get().into_iter().rfind(holds),
            false if holds(&now) => Some(now),
            false => self.axes.get().nearest(now, holds),
        });
        let drawn = || self.live.trick.get_untracked().draw_like(&table.row(row).example, 0);
        self.live.choose_number(found.unwrap_or_else(drawn));
        self.place.set(None);
        self.light.set(if was_lit { Light::Everything } else { Light::Row });
    }

    pub fn lit_columns(self) -> Vec<Column> {
        if let Light::Columns(columns) = self.light.get() { columns } else { Vec::new() }
    }

    pub fn light_columns(self, columns: Vec<Column>) {
        self.light.set(if columns.is_empty() {
            Light::Everything
        } else {
            Light::Columns(columns)
        });
    }

    pub fn set_axis(self, axis: Axis, digit: usize) {
        let chosen = untrack(|| (self.live.trick.get(), self.axes.get().with(axis, digit)));
        self.chosen_axes.set(Some(chosen));
    }

    /// Tells the lit numbers from the rest, unless all are lit.
    pub fn lit_test(self) -> Option<impl Fn(&Number) -> bool> {
        let table = (self.light.get() == Light::Row).then(|| self.table.get()).flatten();
        let lit = self.lit.get()?;
        Some(move |number: &Number| match &lit {
            Lit::Row(row) => table.as_ref().is_some_and(|table| table.holds(*row, number)),
            Lit::Obeying(all) => all.iter().all(|condition| condition.holds(number)),
        })
    }

    /// The slice through a number, as it is to be seen now.
    pub fn slice(self, through: Number, square: fn(&Colouring, &Number) -> Square) -> Slice {
        let (is_blank, colouring) = (self.is_blank.get(), self.colouring.get());
        let slice = Slice::new(self.axes.get(), through, |number| square(&colouring, number));
        match self.lit_test() {
            Some(is_lit) => slice.lit(is_lit),
            None if is_blank => self.tried.with(|it| slice.blanked(|n| it.contains(n))),
            None => slice,
        }
    }
}

fn first_listing(is_long: Signal<bool>) -> Listing {
    Listing { by_answer: is_long.get_untracked(), ..Listing::default() }
}

fn tabled(
    live: LiveTrick,
    colouring: Memo<Colouring>,
    answers: AnswersTask,
    listing: Signal<Listing>,
) -> Memo<Option<Arc<Table>>> {
    let table = move || match live.counting.get()? {
        Ok(_) => Table::of_cells(colouring.get(), listing.get()),
        Err(_) if !live.is_trick.get() => None,
        Err(_) => Some(Table::of_answers(colouring.get(), answers.get()?.ok()?, listing.get())),
    };
    Memo::new_with_compare(move |_| table().map(Arc::new), |_, _| true)
}
