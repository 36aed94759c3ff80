//! The state as signals, what is derived from it, and the ways to change it.

use super::browser::storage::Store;
use super::browser::task::Task;
use super::browser::{address, focus};
use super::model::cells::{self, Cells};
use super::model::history::History;
use super::model::link;
use super::model::slice::Axes;
use super::model::state::{Frame, State, View};
use super::model::work::{Place, Work};
use super::reactive::{effect, memo};
use leptos::prelude::*;
use number_tricks::algebra::{Length, Permutation, Relation, Shape, Side};
use number_tricks::carry::{Number, Trick};
use number_tricks::discover::{Catalogue, Goal};
use number_tricks::job::Job;
use number_tricks::limits::Limit;
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    Examples,
    More,
    Finish,
    Keep,
    Why,
    Class,
    Slip,
    Worksheet,
    Share,
}

/// A handle on everything that the screens share, which lives as long as the page.
pub type App = &'static Shared;

pub struct Shared {
    pub state: RwSignal<State>,
    pub history: RwSignal<History>,
    pub store: Store,

    pub trick: Memo<Trick>,
    pub shape: Memo<Shape>,
    pub view: Memo<View>,
    pub frame: Memo<Frame>,
    pub counting: Task<Result<Arc<Cells>, Limit>>,
    /// The one selection: the figure, the headline, the table and the plot all follow it.
    pub number: Memo<Number>,
    pub catalogue: Task<Arc<Catalogue>>,

    // These last for a visit, and are not in the link.
    /// Fires whenever a link is opened.
    pub opened: Trigger,
    pub notice: RwSignal<Option<String>>,
    pub dialog: RwSignal<Option<Dialog>>,
    /// The text in "Type it", while that is open.
    pub typed: RwSignal<Option<String>>,
    /// What "Finish it" last aimed at, and for which relation.
    pub aim: RwSignal<Option<(Goal, Relation)>>,
    pub class_list: RwSignal<String>,
    pub own_tiles: RwSignal<Vec<(Length, Permutation)>>,
    chosen_box: RwSignal<Place>,
    chosen_axes: RwSignal<Option<(Trick, Axes)>>,
}

impl Shared {
    pub fn start() -> App {
        let state = RwSignal::new(State::default());
        let trick = {
            let relation =
                memo(move || (state.read().work.relation.clone(), state.read().work.base));
            memo(move || Trick::new(relation.read().0.clone(), relation.read().1))
        };
        let counting = Task::sized(move || {
            (Cells::find(&trick.read()), trick.read().length() <= Length::FOUR)
        });
        let number = memo(move || {
            let work = state.read().work.clone();
            work.number.unwrap_or_else(|| match counting.get() {
                Some(Ok(cells)) => cells::suitable(&cells.partition, work.sample_number()),
                _ => work.sample_number(),
            })
        });
        let app: App = Box::leak(Box::new(Self {
            state,
            history: RwSignal::default(),
            store: Store::open(),
            trick,
            shape: memo(move || state.read().work.shape),
            view: memo(move || state.read().view),
            frame: memo(move || state.read().frame),
            counting,
            number,
            catalogue: Task::new(|| {
                Job::new(|meter| async move { Arc::new(meter.run(Catalogue::compile()).await) })
            }),
            opened: Trigger::new(),
            notice: RwSignal::default(),
            dialog: RwSignal::default(),
            typed: RwSignal::default(),
            aim: RwSignal::default(),
            class_list: RwSignal::default(),
            own_tiles: RwSignal::default(),
            chosen_box: RwSignal::new((0, Side::G)),
            chosen_axes: RwSignal::default(),
        }));
        app.open(&address::link());
        app.history.set(History::default());
        address::follow(move |link| app.open(link));
        effect(move || address::replace(link::write(&app.shared_state())));
        app
    }

    pub fn work(&self) -> Work {
        self.state.read_untracked().work.clone()
    }

    /// The state with the number on screen in it, as a link should have it.
    pub fn shared_state(&self) -> State {
        let (number, mut state) = (self.number.get(), self.state.get());
        state.work.number = Some(number);
        state
    }

    /// The address that opens what is on screen in the full app.
    pub fn full_address(&self) -> String {
        address::page() + &link::write(&State { frame: Frame::default(), ..self.shared_state() })
    }

    pub fn cells(&self) -> Option<Arc<Cells>> {
        self.counting.get()?.ok()
    }

    /// The cells, with the index of the one that holds the number.
    pub fn selection(&self) -> Option<(Arc<Cells>, usize)> {
        let cells = self.cells()?;
        cells.partition.locate(&self.number.get()).map(|cell| (cells, cell))
    }

    /// The box that tiles go into.
    pub fn active_box(&self) -> Place {
        let (part, side) = self.chosen_box.get();
        (part.min(self.trick.read().relation().parts().len() - 1), side)
    }

    pub fn activate(&self, place: Place) {
        self.chosen_box.set(place);
    }

    pub fn axes(&self) -> Axes {
        let trick = self.trick.get();
        self.chosen_axes
            .get()
            .filter(|chosen| chosen.0 == trick)
            .map_or_else(|| Axes::suiting(&trick), |chosen| chosen.1)
    }

    pub fn set_axes(&self, axes: Axes) {
        self.chosen_axes.set(Some((self.trick.get_untracked(), axes)));
    }

    /// Replaces the work, in a way that can be undone; or says which limit forbids that.
    pub fn edit(&self, edited: Result<Work, Limit>) {
        self.notice.set(edited.as_ref().err().map(Limit::to_string));
        if let Some(work) = edited.ok().filter(|work| *work != self.work()) {
            self.history.write().record(std::mem::replace(&mut self.state.write().work, work));
        }
    }

    /// Replaces the work with something new. Tiles go into the first box, unless only that is filled.
    pub fn load(&self, work: Work) {
        let first = &work.relation.parts()[0];
        self.activate((0, if first.f.is_zero() && !first.g.is_zero() { Side::F } else { Side::G }));
        self.edit(Ok(work));
    }

    pub fn choose_number(&self, number: Number) {
        let work = self.work();
        if (number.length(), number.base()) == (work.relation.length(), work.base) {
            self.state.write().work.number = Some(number);
        }
    }

    pub fn show(&self, view: View) {
        self.dialog.set(None);
        self.state.write().view = view;
        focus::move_to(if view == View::Perform { ".stage" } else { "main" });
    }

    fn open(&self, link: &str) {
        let opened = link::read(link);
        self.load(opened.state.work.clone());
        self.state.set(opened.state);
        self.notice.set(Some(opened.problems.join(" ")).filter(|problems| !problems.is_empty()));
        self.typed.set(opened.doubtful);
        self.opened.notify();
        self.dialog.set(None);
    }

    /// Opens one of the page's own links without the browser's help, so that an embed stays an
    /// embed and its host's history does not grow.
    pub fn open_in_place(&self, link: &str) {
        let frame = self.frame.get_untracked();
        self.open(link);
        self.state.write().frame = frame;
    }
}
