//! "Finish it": the best ways to make everything cancel, or why there are none.

use crate::ui::browser::task::Task;
use crate::ui::components::{Button, ChoiceButton, Progress};
use crate::ui::controls::TrickCard;
use crate::ui::model::work::Place;
use crate::ui::screens::sums::model::hints;
use crate::ui::screens::sums::words::which;
use crate::ui::state::{Current, Overlay};
use crate::ui::words::problems;
use leptos::prelude::*;
use number_tricks::algebra::Element;
use number_tricks::discover::{Finishing, Found, Goal, Offer, finish};

#[component]
pub fn Finish(current: Current) -> impl IntoView {
    let goals = Memo::new(move |_| hints::goals(&current.trick.get(), current.active.get().part));
    let chosen = RwSignal::new(None);
    let goal = Memo::new(move |_| {
        chosen
            .get()
            .filter(|chosen| goals.read().contains(chosen))
            .or(goals.read().first().copied())
    });
    let tab = move |each: Goal| {
        let name = move || match each {
            Goal::Fill(_, side) => tr!("finish-find", sum = which(side)),
            Goal::AddPart => tr!("build-add-sums"),
        };
        view! {
            <ChoiceButton value=Some(each) chosen=goal on_choose=move |goal| chosen.set(goal)>
                {move || name()}
            </ChoiceButton>
        }
    };
    let body = move || match goal.get() {
        Some(goal) => view! { <Search current goal /> }.into_any(),
        None => view! { <p>{move_tr!("finish-nothing-yet")}</p> }.into_any(),
    };
    view! {
        <div class="stack finish">
            <div class="row">{move || goals.get().into_iter().map(tab).collect_view()}</div>
            {move || body()}
        </div>
    }
}

#[component]
fn Search(current: Current, goal: Goal) -> impl IntoView {
    let task = Task::new(move || finish(&current.trick.get(), current.shape.get(), goal));
    move || match task.get() {
        None => view! { <Progress label=move_tr!("finish-searching") percent=task.percent() /> }
            .into_any(),
        Some(Err(limit)) => view! { <p class="problem">{problems::limit(limit)}</p> }.into_any(),
        Some(Ok(Finishing { offers, change, .. })) => {
            let can_cancel = !offers.is_empty();
            let offers = Vec::from_iter(offers.into_iter().filter(|it| it.performers != Some(0)));
            match offers.is_empty() {
                true => view! { <Stuck current goal can_cancel change /> }.into_any(),
                false => offers
                    .into_iter()
                    .map(|offer| view! { <Way current offer /> })
                    .collect_view()
                    .into_any(),
            }
        }
    }
}

#[component]
fn Way(current: Current, offer: Offer) -> impl IntoView {
    let overlay = expect_context::<Overlay>();
    let Found { relation, ask, .. } = offer.found;
    let work = current.work.get_untracked().with_relation(relation).ok()?;
    let taken = work.relation.clone();
    let take = move || {
        current.edit(|work| work.with_relation(taken.clone()));
        overlay.close();
    };
    Some(view! { <TrickCard work ask on_press=take /> })
}

/// Says why nothing worth performing was found, and offers a small change.
#[component]
fn Stuck(current: Current, goal: Goal, can_cancel: bool, change: Option<Element>) -> impl IntoView {
    let Goal::Fill(part, side) = goal else {
        return view! { <p>{move_tr!("finish-no-part")}</p> }.into_any();
    };
    let kept = Place { part, side: side.other() };
    let why = move || match (can_cancel, current.trick.get().relation().parts().len()) {
        (true, _) => tr!("finish-none-works", sum = which(kept.side)),
        (false, 1) => tr!("finish-cannot", sum = which(kept.side)),
        (false, _) => tr!("finish-left-over", sum = which(side)),
    };
    let change = change.map(|element| {
        view! {
            <Button
                class="primary"
                on_press=move || current.edit(|work| work.with_box(kept, element.clone()))
            >
                {move_tr!("finish-change", sum = which(kept.side))}
            </Button>
        }
    });
    view! {
        <p>{move || why()}</p>
        <div class="row">{change}</div>
    }
    .into_any()
}
