//! The finished trick, and the ways on from it.

use super::ledger::Ledger;
use super::{Formula, Found, Title, TripState};
use crate::ui::browser::{after, focus, host};
use crate::ui::components::{Button, If, Rich};
use crate::ui::controls::{HardNotice, Misfit, OtherNumbers};
use crate::ui::model::work::Standing;
use crate::ui::screens::trip::model::{Quest, TripStage, shorter};
use crate::ui::screens::trip::words;
use crate::ui::state::{Dialog, Look, Overlay};
use crate::ui::words::{figures, problems};
use leptos::prelude::*;

#[component]
pub fn Told(state: TripState) -> impl IntoView {
    let (current, found) = (state.current, super::quested(state));
    let quest = super::quest(state);
    let quest = Signal::derive(move || state.own.get().and(quest.get()));
    let new_answer = move || state.own.get()?.new_answer;
    let won = move || Quest::won(current.shape.get(), found.get()?, new_answer()?);
    let shorter = move || {
        let answer = found.get().and(current.ask.get())?.answer;
        let moves = shorter(&state.trip.get(), current.shape.get(), answer)?;
        Some(tr!("trip-shorter", moves = moves, answer = figures::integer(answer)))
    };
    // A new answer is seen to join the collection, even where that lies below the fold.
    if untrack(new_answer).is_some() {
        let collection = || document().query_selector(".trip .collection").ok().flatten();
        after(0, move || _ = collection().map(|it| host::reveal(&it)));
    }
    view! {
        <Title state usual=move_tr!("trip-trick") />
        <div class="trip-body">
            <Formula state />
            <Ledger worked=current.worked />
            <Claim state />
            <p class="quest note good">{move || won().map(words::won)}</p>
            <p class="quest">{move || quest.get().map(words::quest)}</p>
            <p class="shorter">{move || shorter()}</p>
            <Found state />
        </div>
        <WaysOn state has_quest=Signal::derive(move || quest.get().is_some()) />
    }
}

/// All the buttons stand in one bar, which stays in view.
#[component]
fn WaysOn(state: TripState, has_quest: Signal<bool>) -> impl IntoView {
    let (overlay, is_embedded) =
        (expect_context::<Overlay>(), expect_context::<Look>().is_embedded);
    let begin = move || {
        state.begin(state.current.shape.get_untracked());
        focus::move_to(".trip-moves button");
    };
    let can_act =
        move || state.current.worked.get().gives().is_some() || state.stand_in().is_some();
    let gold_if = move |quest: bool| {
        Signal::derive(move || if has_quest.get() == quest { "gold" } else { "" })
    };
    view! {
        <div class="trip-bar">
            <If when=can_act>
                <Button on_press=move || {
                    state.show(TripStage::Acting(0))
                }>{move_tr!("trip-show-me")}</Button>
            </If>
            <Button on_press=move || overlay.open(Dialog::Why)>{move_tr!("button-why")}</Button>
            <If when=move || !is_embedded.get()>
                <Button on_press=move || overlay.open(Dialog::Keep)>{move_tr!("trip-save")}</Button>
            </If>
            <Button class=gold_if(true) on_press=begin>
                {move_tr!("trip-new")}
            </Button>
            <Button class=gold_if(false) on_press=move || overlay.open(Dialog::Share)>
                {move_tr!("button-amaze")}
            </Button>
        </div>
    }
}

/// The answer with its rule, and other numbers that give it.
#[component]
pub fn Claim(state: TripState) -> impl IntoView {
    let current = state.current;
    let claim = Signal::derive(move || {
        words::always(&current.show.get()).unwrap_or_else(|| match current.standing.get() {
            Standing::Trick => tr!("discover-working"),
            standing => problems::hindrance(standing).unwrap_or_default(),
        })
    });
    let badge = move || {
        let is_new = state.own.get()?.new_answer? == current.ask.get()?.answer;
        is_new.then(|| (view! { <span class="news">{tr!("trip-news")}</span> }, " "))
    };
    view! {
        <div class="note waiting outcome">
            <h2 data-fits=move || {
                current.ask.get().map(|ask| ask.count.to_string())
            }>{move || badge()} <Rich text=claim /></h2>
            <OtherNumbers worked=current.worked />
            <HardNotice show=current.show />
            <Misfit current />
        </div>
    }
}
