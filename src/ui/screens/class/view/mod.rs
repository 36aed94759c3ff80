mod bar;
mod card;
mod entry_box;
mod fitted;
mod plots;
mod results;
mod state;
mod status;
mod tricks;
mod waiting;

pub use state::{clear, kept, numbers};

use crate::ui::browser::clicker;
use crate::ui::browser::task::Task;
use crate::ui::components::{Button, If};
use crate::ui::model::work::Work;
use crate::ui::screens::class::model::homework::{self, MarkedTrick};
use crate::ui::state::LiveTrick;
use bar::Bar;
use card::OpenCard;
use entry_box::EntryBox;
use fitted::Turn;
use leptos::prelude::*;
use number_tricks::carry::{Below, Number};
use plots::Plots;
use results::Results;
use state::Class;
use status::Status;
use tricks::Tricks;
use waiting::{Rule, Waiting};

/// Each trick has a wall of its own.
#[component]
pub fn ClassWall(live: LiveTrick) -> impl IntoView {
    let told = Memo::new(move |_| live.work.get().without_number());
    move || {
        _ = told.read();
        view! { <WholeWall live /> }
    }
}

/// The wall's box alone, for a screen that shows the class's numbers in a way of its own. It says
/// nothing of the rule or the answers.
#[component]
pub fn NumberBox(live: LiveTrick, numbers: RwSignal<Vec<Number>>) -> impl IntoView {
    let (class, root) = (Class::open(live.work.get_untracked()), NodeRef::new());
    Effect::new(move || numbers.set(class.cards.get().iter().map(|card| card.number).collect()));
    clicker::listen_first(root, move || class.is_pending(), move || class.enter());
    view! {
        <div class="wall-foot" node_ref=root>
            <Status class />
            <EntryBox class />
        </div>
    }
}

/// A wall as it is projected.
#[derive(Clone, Copy)]
struct Board {
    class: Class,
    marking: Task<Vec<MarkedTrick>>,
    /// Whether the pupils' own tricks are in view, and not their numbers.
    shows_tricks: Memo<bool>,
    /// Whether the answers of what is in view are shown.
    is_revealed: Memo<bool>,
    /// The index of the pupil whose card is open.
    opened: RwSignal<Option<usize>>,
    /// Whether the class handles a result below 0 by the other reading than the given trick's.
    is_switched: RwSignal<bool>,
    given: LiveTrick,
    switched: LiveTrick,
    wants_tricks: RwSignal<bool>,
    wants_answers: RwSignal<bool>,
    /// Tricks for which nothing is claimed have no answers to hide.
    has_secrets: Memo<bool>,
}

impl Board {
    fn open(given: LiveTrick) -> Self {
        let work = given.work.get_untracked();
        let (class, shape) = (Class::open(work.clone()), work.shape);
        let below = if work.below == Below::Swap { Below::Wrap } else { Below::Swap };
        let (wants_tricks, wants_answers) = (RwSignal::new(false), RwSignal::new(false));
        let tricks = Memo::new(move |_| class.editing.read().wall.tricks.clone());
        let has_pupils = move || !class.cards.read().is_empty();
        let shows_tricks =
            Memo::new(move |_| !tricks.read().is_empty() && (wants_tricks.get() || !has_pupils()));
        // Each memo reads its sources before the memos derived from them, or Leptos may skip it.
        let has_secrets = Memo::new(move |_| {
            let has_claims = tricks.read().iter().any(|trick| trick.claim.is_some());
            let has_pupils = has_pupils();
            if shows_tricks.get() { has_claims } else { has_pupils }
        });
        let is_revealed = Memo::new(move |_| {
            let shows_tricks = shows_tricks.get();
            if has_secrets.get() { wants_answers.get() } else { shows_tricks }
        });
        Effect::new(move || {
            let editing = class.editing.read();
            // The wall turns to whatever was added last.
            if let Some(report) = editing.report().filter(|report| report.has_changed()) {
                wants_tricks.set(report.added + report.answered == 0);
            }
            // The next class starts with its answers hidden.
            if editing.wall.count() == 0 {
                wants_answers.set(false);
            }
        });
        Self {
            class,
            marking: Task::new(move || homework::marked(tricks.get(), shape)),
            shows_tricks,
            is_revealed,
            opened: RwSignal::new(None),
            is_switched: RwSignal::new(false),
            given,
            switched: LiveTrick::of(Work { below, ..work }),
            wants_tricks,
            wants_answers,
            has_secrets,
        }
    }

    fn live(self) -> LiveTrick {
        if self.is_switched.get() { self.switched } else { self.given }
    }

    fn can_hide(self) -> bool {
        self.has_secrets.get() && self.is_revealed.get()
    }

    fn can_reveal(self) -> bool {
        (self.has_secrets.get() || self.class.is_pending()) && !self.is_revealed.get()
    }

    /// Enters any text left in the box, and shows the answers unless that text is refused.
    fn reveal(self) {
        if untrack(|| self.class.is_pending()) {
            self.class.enter();
            if self.class.refused.read_untracked().is_some() {
                return;
            }
        }
        self.wants_answers.set(true);
    }

    /// Page Down enters what is in the box, shows the answers, and then whatever did not fit.
    fn follow_clicker(self, root: NodeRef<leptos::html::Div>) {
        let can_turn = move |turn: Turn| self.is_revealed.get() && !turn.panels().is_empty();
        let has_news = move || self.can_reveal() || self.class.is_pending();
        let can_go =
            move || [self.can_hide() || can_turn(Turn::Back), has_news() || can_turn(Turn::On)];
        let back = move || {
            if !Turn::Back.make() {
                self.wants_answers.set(false);
            }
        };
        let forward = move || if untrack(has_news) { self.reveal() } else { _ = Turn::On.make() };
        clicker::listen_within(root, can_go, back, forward);
    }
}

#[component]
fn WholeWall(live: LiveTrick) -> impl IntoView {
    let (board, root) = (Board::open(live), NodeRef::new());
    let Board { class, shows_tricks, is_revealed, .. } = board;
    board.follow_clicker(root);
    let switch = move || match untrack(|| board.can_hide()) {
        true => board.wants_answers.set(false),
        false => board.reveal(),
    };
    let has_both =
        move || !class.cards.read().is_empty() && !class.editing.read().wall.tricks.is_empty();
    let open_card = move |index: usize| {
        let card = class.cards.get_untracked().get(index)?.clone();
        Some(view! { <OpenCard board card /> })
    };
    view! {
        <div class="wall" node_ref=root>
            <Bar board />
            <If when=move || !shows_tricks.get()>
                <Rule board />
            </If>
            <div class="wall-stage">
                <If when=move || !shows_tricks.get() fallback=move || view! { <Tricks board /> }>
                    <If when=move || is_revealed.get() fallback=move || view! { <Waiting board /> }>
                        <Results board />
                    </If>
                </If>
            </div>
            <div class="wall-foot">
                <Status class />
                <div class="row">
                    <EntryBox class />
                    <If when=has_both>
                        <Button on_press=move || {
                            board.wants_tricks.set(!shows_tricks.get_untracked())
                        }>
                            {move || match shows_tricks.get() {
                                true => tr!("class-numbers"),
                                false => tr!("class-gallery"),
                            }}
                        </Button>
                    </If>
                    <If when=move || !shows_tricks.get() && is_revealed.get()>
                        <Plots board />
                    </If>
                    <If when=move || board.can_reveal() || board.can_hide()>
                        <Button class="gold" on_press=switch>
                            {move || {
                                if board.can_hide() {
                                    tr!("class-hide")
                                } else {
                                    tr!("class-reveal")
                                }
                            }}
                        </Button>
                    </If>
                </div>
            </div>
            {move || board.opened.get().and_then(open_card)}
        </div>
    }
}
