mod alike;
mod beats;
mod boxes;
mod coins;
mod exercises;
mod proof;
mod scene;
mod table;

pub use table::ProofTable;

use super::model::{Account, SchoolProof};
use crate::ui::components::ChoiceButton;
use crate::ui::model::destination::{Popup, Topic};
use crate::ui::model::work::Work;
use crate::ui::state::{Current, Nav};
use beats::Beats;
use exercises::{FindMistake, PutInOrder};
use leptos::prelude::*;
use number_tricks::carry::Number;
use proof::LineByLine;
use scene::Ends;

/// What the last Next says and does.
#[derive(Clone, Copy)]
pub struct Onward {
    pub label: Signal<String>,
    pub action: Callback<()>,
}

/// Why? for the open trick and its chosen number, on the topic that the link names.
#[component]
pub fn CurrentWhy(#[prop(optional_no_strip)] onward: Option<Onward>) -> impl IntoView {
    let (current, nav) = (expect_context::<Current>(), expect_context::<Nav>());
    let case = Memo::new(move |_| {
        let opening = match nav.route.read().popup {
            Some(Popup::Why(topic)) => topic,
            _ => Topic::Coins,
        };
        let working = current.ask.get().map(|_| current.show.read().examples()[0]);
        (current.work.get(), current.number.get(), working, opening)
    });
    view! {
        {move || {
            let (work, number, working, opening) = case.get();
            view! { <Why work number working opening onward /> }
        }}
    }
}

/// It fills its parent, which must have a height, and takes its sizes from that.
#[component]
pub fn Why(
    work: Work,
    number: Number,
    /// A number that gives the trick's answer. It is offered too if `number` does not.
    working: Option<Number>,
    #[prop(optional)] opening: Topic,
    /// How far the opening topic has come, for a screen that keeps that. Past its end is its end.
    #[prop(optional)]
    place: Option<RwSignal<usize>>,
    /// What Back does at the very start.
    #[prop(optional, into)]
    on_back: Option<Callback<()>>,
    /// Without it, each topic leads to the next.
    #[prop(optional_no_strip)]
    onward: Option<Onward>,
) -> impl IntoView {
    if work.relation.is_unfinished() {
        return view! { <p>{move_tr!("why-unfinished")}</p> }.into_any();
    }
    let (trick, chosen) = (work.trick(), RwSignal::new(number));
    let steps = trick.steps(&number);
    let fails = |other: &Number| steps.obstacle.is_some() || trick.answer(other) != steps.answer;
    let working = working.filter(|other| trick.digits_cancel() && fails(other));
    view! {
        <div class="why">
            {working.map(|working| view! { <Choice number working chosen /> })}
            {move || {
                let account = StoredValue::new(Account::new(&work, chosen.get()));
                view! { <Topics account opening place on_back onward /> }
            }}
        </div>
    }
    .into_any()
}

/// A number that fails, or one that works.
#[component]
fn Choice(number: Number, working: Number, chosen: RwSignal<Number>) -> impl IntoView {
    let option = move |value: Number, name: Signal<String>| {
        view! {
            <ChoiceButton class="small" value chosen on_choose=move |value| chosen.set(value)>
                {name}
            </ChoiceButton>
        }
    };
    view! {
        <div class="why-choice">
            {option(number, move_tr!("why-mine", number = number))}
            {option(working, move_tr!("why-working", number = working))}
        </div>
    }
}

#[component]
fn Topics(
    account: StoredValue<Account>,
    opening: Topic,
    place: Option<RwSignal<usize>>,
    on_back: Option<Callback<()>>,
    onward: Option<Onward>,
) -> impl IntoView {
    let place_in =
        move |topic| place.filter(|_| topic == opening).unwrap_or_else(|| RwSignal::new(0));
    let (topic, beat, line) =
        (RwSignal::new(opening), place_in(Topic::Coins), place_in(Topic::Proof));
    let proof = move || StoredValue::new(SchoolProof::new(account.get_value()));
    let turn_to = move |to: Topic| Callback::new(move |()| topic.set(to));
    view! {
        {move || {
            let now = topic.get();
            let (earlier, later, label) = match now {
                Topic::Coins => (None, Topic::Proof, move_tr!("why-proof")),
                Topic::Proof => (Some(Topic::Coins), Topic::Order, move_tr!("why-order")),
                Topic::Order => (Some(Topic::Proof), Topic::Mistake, move_tr!("why-mistake")),
                Topic::Mistake => (Some(Topic::Order), now, move_tr!("why-another-mistake")),
            };
            let ends = Ends {
                before: if now == opening { on_back } else { earlier.map(turn_to) },
                following: Onward {
                    label,
                    action: turn_to(later),
                },
                onward,
            };
            match now {
                Topic::Coins => view! { <Beats account at=beat ends /> }.into_any(),
                Topic::Proof => view! { <LineByLine proof=proof() at=line ends /> }.into_any(),
                Topic::Order => {
                    view! { <PutInOrder proof=proof() placed=place_in(now) ends /> }.into_any()
                }
                Topic::Mistake => view! { <FindMistake proof=proof() ends /> }.into_any(),
            }
        }}
    }
}
