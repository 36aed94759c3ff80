//! How a show ends: with the envelope, or with the reason why a number does not work.

use super::bars::{self, on_stage};
use super::board::Board;
use super::slide::{Heading, Prediction, Scaled};
use crate::ui::components::{Button, Envelope, Rich};
use crate::ui::model::work::Work;
use crate::ui::model::worked::Worked;
use crate::ui::screens::perform::words;
use crate::ui::words::{ask, pattern, worked};
use leptos::prelude::*;
use number_tricks::carry::Below;
use number_tricks::routine::Mishap;

/// A longer recap scrolls, since it could not be read if it were made to fit.
const FITTED_STEPS: usize = 10;

#[component]
pub fn Sealed(board: Board) -> impl IntoView {
    let paper = board.worked();
    let (number, answer) = (paper.number, paper.number.base().write(paper.answer(), 0));
    view! {
        <Heading
            above=move_tr!("perform-started", number = number)
            title=move_tr!("perform-got", answer = &answer)
        />
        <div class="scene finale">
            <Recap paper />
            <div class="aside">
                <Envelope on:click=move |_| board.next() />
            </div>
        </div>
    }
}

#[component]
pub fn Opened(board: Board) -> impl IntoView {
    let opened = Signal::derive(move || pattern::prediction(&board.show.read_value()));
    let paper = board.worked();
    let (number, answer, multiple) = (paper.number, paper.answer(), paper.show.multiple());
    let division = multiple.map(|multiple| {
        let [answer, multiple, times] =
            [answer, multiple, answer / multiple].map(|it| number.base().write(it, 0));
        view! {
            <p class="say ltr equation" translate="no">
                {format!("{answer} = {multiple} × {times}")}
            </p>
        }
    });
    view! {
        <Heading
            above=move_tr!("perform-started", number = number)
            title=move_tr!("perform-right")
        />
        <div class="scene finale">
            <Recap paper />
            <div class="aside">
                <Prediction opened multiple />
                {division}
                <SomethingElse board />
            </div>
        </div>
    }
}

#[component]
fn Recap(paper: Worked) -> impl IntoView {
    let line = |step| {
        let sums = worked::equations(&paper, step).into_iter();
        view! { <li>{sums.map(|sum| view! { <p class="equation">{sum}</p> }).collect_view()}</li> }
    };
    let (steps, name) = (paper.steps_on_paper(), move_tr!("perform-recap"));
    let lines = (0..steps).map(line).collect_view();
    if steps > FITTED_STEPS {
        return view! {
            <ol class="recap scrolling ltr" translate="no" tabindex="0" aria-label=name>
                {lines}
            </ol>
        }
        .into_any();
    }
    view! {
        <Scaled most=1.0>
            <ol class="recap" translate="no" aria-label=name>
                {lines}
            </ol>
        </Scaled>
    }
    .into_any()
}

/// Comes before the steps, for a number that will fail.
#[component]
pub fn Warning(board: Board) -> impl IntoView {
    let rule = Signal::derive(move || {
        let clause = board.show.with_value(|show| ask::clause(&show.rule, show.trick()));
        clause.map(|clause| tr!("perform-rule", clause = clause)).unwrap_or_default()
    });
    let paper = board.worked();
    let number = paper.number;
    view! {
        <Heading title=move_tr!("perform-breaks-rule", number = number) />
        <div class="scene">
            <div class="stack">
                <p class="say">
                    <Rich text=rule />
                </p>
                <p class="say">{move_tr!("perform-see")}</p>
                <div class="row offers">{swap_for(board, &paper)}</div>
            </div>
            <div class="aside">
                <Prediction />
            </div>
        </div>
    }
}

#[component]
pub fn Failed(board: Board) -> impl IntoView {
    let paper = StoredValue::new(board.worked());
    view! {
        <Heading title=Signal::derive(move || paper.with_value(words::failure)) />
        <div class="scene finale">
            <Recap paper=paper.get_value() />
            <div class="stack reasons">
                <p class="say">{move || paper.with_value(words::reason)}</p>
                {swap_for(board, &paper.get_value())}
                <SomethingElse board />
            </div>
        </div>
    }
}

#[component]
fn SomethingElse(board: Board) -> impl IntoView {
    view! { <Button on_press=move || board.is_checking.set(true)>{move_tr!("dialog-slip")}</Button> }
}

fn swap_for(board: Board, paper: &Worked) -> Option<AnyView> {
    let work = untrack(|| board.live.shown()).trying(paper.number);
    let goes_below = matches!(paper.mishap(), Some(Mishap::BelowZero(_)));
    goes_below.then(|| view! { <OfferSwap work /> }.into_any())
}

/// The other reading of a subtraction that goes below 0, or why this trick cannot have it.
#[component]
pub fn OfferSwap(work: Work) -> impl IntoView {
    let (trick, perform) = (work.trick(), bars::performing());
    let swap = on_stage(move || perform(Work { below: Below::Swap, ..work.clone() }));
    let matters = trick.below() == Below::Wrap && trick.can_go_below_zero();
    matters.then(|| match trick.with_below(Below::Swap) {
        Some(_) => view! {
            <Button class="gold" on_press=swap>
                {move_tr!("perform-swap")}
            </Button>
        }
        .into_any(),
        None => view! { <p>{move_tr!("perform-no-swap")}</p> }.into_any(),
    })
}
