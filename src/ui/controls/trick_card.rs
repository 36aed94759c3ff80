//! A summary of a trick: its answer, its rule, and its steps in words.

use super::StepList;
use crate::ui::browser::task::Task;
use crate::ui::components::{Button, If, Rich, Spoken, Thumbnail};
use crate::ui::model::cells::{self, Cells};
use crate::ui::model::colouring::Colouring;
use crate::ui::model::destination::{Labels, View};
use crate::ui::model::link;
use crate::ui::model::show::Show;
use crate::ui::model::slice::{Axes, Slice};
use crate::ui::model::work::{Standing, Work};
use crate::ui::state::Look;
use crate::ui::words::{self, pattern, problems, symbols};
use leptos::prelude::*;
use number_tricks::algebra::Relation;
use number_tricks::cells::Ask;
use number_tricks::job::Job;

/// The most steps that a card lists.
const LISTED: usize = 8;

/// A trick that was found. It is a link that opens it in Build, on a number that obeys its ask.
#[component]
pub fn TrickCard(
    work: Work,
    ask: Option<Ask>,
    /// Makes it a button instead.
    #[prop(optional, into)]
    on_press: Option<Callback<()>>,
) -> impl IntoView {
    let number = ask.as_ref().map(|ask| ask.example);
    let href = link::to(Work { number, ..work.clone().without_number() }, View::Build);
    let show = sealed(&work, Signal::stored(ask));
    let open = on_press.is_none().then(open_label);
    view! {
        <Frame href on_press>
            <span class="row trick-head">
                <Answer show />
                {open}
            </span>
            <Rule show />
            <Steps show />
        </Frame>
    }
}

/// Only the answer and the ask, which tell one trick from another with the same steps.
#[component]
pub fn TrickSummary(show: Signal<Show>) -> impl IntoView {
    view! {
        <div class="stack">
            <span class="row trick-head">
                <Answer show />
            </span>
            <Rule show />
        </div>
    }
}

/// The label that shows that the whole card is a link.
fn open_label() -> impl IntoView {
    view! { <span class="trick-open">{move_tr!("discover-open")}</span> }
}

fn sealed(work: &Work, ask: Signal<Option<Ask>>) -> Signal<Show> {
    let show = Show::new(work);
    Signal::derive(move || ask.get().map_or_else(|| show.clone(), |ask| show.clone().sealed(&ask)))
}

#[component]
fn Frame(href: String, on_press: Option<Callback<()>>, children: Children) -> impl IntoView {
    match on_press {
        Some(on_press) => view! {
            <Button class="card trick-card" on_press>
                {children()}
            </Button>
        }
        .into_any(),
        None => view! {
            <a class="card trick-card" href=href>
                {children()}
            </a>
        }
        .into_any(),
    }
}

#[derive(Clone)]
struct Counted {
    ask: Option<Ask>,
    slice: Slice,
}

fn count(work: Work) -> Job<Counted> {
    Job::new(|meter| async move {
        let trick = work.trick();
        let counted = meter.run(Cells::find(&trick)).await.ok();
        let number = cells::number_for(&work, counted.as_deref());
        let is_trick = Standing::of(&trick) == Standing::Trick;
        let ask = is_trick
            .then(|| cells::ask_for(&work.told_for.unwrap_or(number), &trick, counted.as_deref()))
            .flatten();
        let colouring = Colouring::new(trick.clone(), counted.clone(), Labels::Words);
        let slice = colouring.slice(Axes::suiting(&trick), number);
        Counted { ask, slice }
    })
}

/// The same for any work, with a name and a small plot. It works out its own answer.
#[component]
pub fn CountedCard(
    work: Work,
    #[prop(into)] name: Signal<String>,
    /// Makes it a button instead.
    #[prop(optional, into)]
    on_press: Option<Callback<()>>,
) -> impl IntoView {
    let href = link::to(work.clone(), View::Build);
    let work = StoredValue::new(work);
    let task = Task::new(move || count(work.get_value()));
    let ask = Signal::derive(move || task.get().and_then(|counted| counted.ask));
    let show = sealed(&work.read_value(), ask);
    view! {
        <Frame href on_press>
            <span class="row trick-top">
                <span class="grow">
                    <span class="title" dir="auto">
                        {name}
                    </span>
                    <span class="row trick-head">
                        <Answer show />
                        {on_press.is_none().then(open_label)}
                    </span>
                </span>
                <span class="trick-plot">
                    {move || task.get().map(|counted| view! { <Thumbnail slice=counted.slice /> })}
                </span>
            </span>
            <If when=move || task.get().is_some()>
                <Rule show />
            </If>
            <Steps show />
        </Frame>
    }
}

#[component]
fn Answer(show: Signal<Show>) -> impl IntoView {
    view! {
        {move || {
            let (answer, steps) = (pattern::prediction(&show.read())?, show.read().steps().len());
            Some(
                view! {
                    <span class="gives">
                        <Rich text=tr!("discover-gives", answer = answer) />
                    </span>
                    " "
                    <span class="quiet">{tr!("discover-paper-steps", steps = steps)}</span>
                },
            )
        }}
    }
}

#[component]
fn Steps(show: Signal<Show>) -> impl IntoView {
    let (look, relation) = (expect_context::<Look>(), show.get_untracked().work.relation);
    view! {
        <StepList show most=LISTED />
        <If when=move || look.symbols.get()>
            <Formula relation=relation.clone() />
        </If>
    }
}

#[component]
fn Formula(relation: Relation) -> impl IntoView {
    let written = symbols::relation(&relation);
    view! {
        <span>
            <Spoken text=Signal::derive(move || symbols::spoken_relation(&relation))>
                <span class="math" translate="no">
                    {written}
                </span>
            </Spoken>
        </span>
    }
}

/// What to ask for, or why there is nothing.
#[component]
fn Rule(show: Signal<Show>) -> impl IntoView {
    let text = Signal::derive(move || {
        let show = show.get();
        match (show.prediction, Standing::of(show.trick())) {
            (Some(_), _) if show.is_hard() => Some(tr!("ask-hard")),
            (Some(_), _) => Some(words::ask::ask(&show.rule, show.trick())),
            (None, Standing::Trick) => problems::hindrance(Standing::NoNumber),
            (None, standing) => problems::hindrance(standing),
        }
        .unwrap_or_default()
    });
    view! {
        <span class="quiet">
            <Rich text />
        </span>
    }
}
