//! A hint lights one tile in place. A tap on that tile then does just what the hint meant.

use crate::ui::browser::task::Task;
use crate::ui::model::work::Work;
use crate::ui::reactive::lasting;
use crate::ui::screens::sums::model::hints::{self, Change};
use crate::ui::state::Current;
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Relation};
use number_tricks::job::Job;

#[derive(Clone, Copy)]
pub struct Hinting {
    /// What is lit. It goes out as soon as the relation changes.
    pub lit: Signal<Option<Change>>,
    /// How many tiles are to go, while the pupil is on the way to the hinted trick.
    pub to_go: Signal<Option<usize>>,
    asked_of: RwSignal<Option<Question>>,
    search: Task<Option<Relation>>,
    current: Current,
}

#[derive(Clone)]
struct Question {
    work: Work,
    /// The trick that the previous hint aimed for, kept so that hints never go in a circle.
    earlier: Option<Relation>,
}

impl Hinting {
    pub fn new(current: Current) -> Self {
        let asked_of = RwSignal::new(None::<Question>);
        let search = Task::new(move || aim(asked_of.get(), current.active.get_untracked().part));
        let changes = Memo::new(move |_| {
            let (asked, aim) = (asked_of.get()?.work.relation, search.get()??);
            let now = current.trick.get().relation().clone();
            let (then, left) = (hints::changes(&asked, &aim), hints::changes(&now, &aim));
            let is_on_the_way = left.iter().all(|it| then.contains(it));
            is_on_the_way.then_some((left, asked == now))
        });
        let lit = lasting(move || changes.get().filter(|(_, is_new)| *is_new)?.0.first().copied());
        let to_go = lasting(move || Some(changes.get()?.0.len()).filter(|&tiles| tiles > 0));
        Effect::new(move || _ = lit.get().map(|change| current.activate(change.place)));
        Self { lit, to_go, asked_of, search, current }
    }

    pub fn ask(self) {
        let earlier = untrack(|| self.to_go.get().and(self.search.get()?));
        self.asked_of.set(Some(Question { work: self.current.work.get_untracked(), earlier }));
    }

    pub fn is_searching(self) -> bool {
        self.search.get().is_none()
    }

    pub fn percent(self) -> Signal<u8> {
        self.search.percent()
    }

    pub fn tile(self) -> Signal<Option<Permutation>> {
        Signal::derive(move || Some(self.lit.get()?.term.permutation))
    }

    /// Makes the hinted change if this is its tile, and says whether it was.
    pub fn follow(self, tile: Permutation) -> bool {
        let change = self.lit.get_untracked().filter(|change| change.term.permutation == tile);
        if let Some(change) = change {
            self.current.edit(|work| change.made_to(&work));
            self.current.activate(change.place);
        }
        change.is_some()
    }
}

/// The trick that a hint leads to.
fn aim(question: Option<Question>, part: usize) -> Job<Option<Relation>> {
    Job::new(move |meter| async move {
        let Question { work, earlier } = question?;
        let tricks = meter.run(hints::nearby(&work, part)).await;
        hints::nearest(&work.relation, earlier.into_iter().chain(tricks))
    })
}
