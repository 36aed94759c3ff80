//! A show for a class at work: all its steps stay in sight, and their results come one by one.

use super::ShowPlayer;
use crate::ui::components::Rich;
use crate::ui::controls::StepList;
use crate::ui::model::show::Show;
use crate::ui::screens::show::model::{Performance, Slide};
use crate::ui::screens::why::Onward;
use crate::ui::words::{ask, worked};
use leptos::prelude::*;
use number_tricks::carry::Number;

#[component]
pub fn ShowSteps(
    show: Show,
    number: Number,
    /// How many presses have been made. Past the end is the end.
    at: RwSignal<usize>,
    onward: Onward,
) -> impl IntoView {
    let performance = RwSignal::new(Performance::known(show.clone(), number).steps_only());
    let on_go = move |to| {
        performance.write().go(to);
        at.set(performance.read_untracked().at());
    };
    on_go(at.get_untracked());
    let rule =
        Signal::derive(move || performance.with(|now| ask::ask(&now.show.rule, now.show.trick())));
    let result = move |step: usize| view! { <StepResult performance step /> }.into_any();
    view! {
        <ShowPlayer performance on_go onward>
            <div class="show-steps">
                <p>
                    <span>
                        <Rich text=rule />
                    </span>
                    <b translate="no">{number.to_string()}</b>
                </p>
                <StepList show beside=result />
            </div>
        </ShowPlayer>
    }
}

/// Nothing until its step comes, then a question mark, and then its calculations. They always take
/// up their room, so that the list stands still.
#[component]
fn StepResult(performance: RwSignal<Performance>, step: usize) -> impl IntoView {
    let equations = performance.with_untracked(|now| {
        now.worked.as_ref().map(|board| worked::equations(board, step).join("\n"))
    });
    let is_done = move || performance.read().has_done(step);
    let is_asked = move || performance.read().slide() == Slide::Step { index: step, shown: 0 };
    view! {
        <b class="ltr" class:asked=is_asked translate="no">
            <span class:later=move || !is_done()>{equations}</span>
        </b>
    }
}
