//! Where the chosen number leads, line by line.

use super::fold::{Fold, Unfold};
use crate::ui::browser::task::Task;
use crate::ui::components::{Indexed, Rich};
use leptos::prelude::*;
use number_tricks::carry::Number;
use number_tricks::discover::{self, Repeat, Round};
use number_tricks::job::Job;
use std::sync::Arc;

/// The lines of a list that are shown at first.
const SUMS: usize = 8;

#[component]
pub fn Path(repeat: Memo<Repeat>, number: Memo<Number>) -> impl IntoView {
    let following = Task::new(move || {
        let path = repeat.read().path(&number.get());
        Job::new(|meter| async move {
            let discover::Path { lead_in, cycle, .. } = meter.run(path).await?;
            Ok::<_, discover::TooManyNumbers>([lead_in, cycle].map(Arc::new))
        })
    });
    let found = move || {
        match following.get() {
        None => view! { <p class="quiet">{move_tr!("repeat-following")}</p> }.into_any(),
        Some(Err(refusal)) => {
            view! { <p class="note waiting">{move_tr!("repeat-long-path", most = refusal.most)}</p> }
                .into_any()
        }
        Some(Ok([lead_in, cycle])) => {
            let (number, count) = (cycle[0], cycle.len());
            view! {
                <Sums numbers=lead_in repeat=repeat.get() />
                <div class="note good">
                    <Sums numbers=cycle repeat=repeat.get() />
                    <p>
                        <Rich text=move_tr!("repeat-comes-back", number = number, count = count) />
                    </p>
                </div>
            }
                .into_any()
        }
    }
    };
    view! { <div id="path">{move || found()}</div> }
}

#[component]
fn Sums(numbers: Arc<Vec<Number>>, repeat: Repeat) -> impl IntoView {
    let fold = Fold::new(numbers.len(), SUMS);
    let line = move |index: usize| {
        let (number, round) = (numbers[index], repeat.round(&numbers[index]));
        view! {
            <li>
                <b>{number.to_string()}</b>
                <span aria-hidden="true">" → "</span>
                <span class="unseen">": "</span>
                <span>{move || sum(round)}</span>
            </li>
        }
    };
    view! {
        <ol class="sums ltr">
            <Indexed each=move || fold.indices() item=line />
        </ol>
        <Unfold fold />
    }
}

/// `593 − 395 = 198`, with what is kept of a result that is too long.
fn sum(Round { larger, smaller, result, .. }: Round) -> String {
    let write = |value: i128| result.base().write(value, result.length().get());
    let sum = match smaller {
        0 => write(larger),
        _ => format!("{} − {} = {}", write(larger), write(smaller), write(larger - smaller)),
    };
    if larger - smaller == result.value() {
        sum
    } else {
        tr!("step-kept-as", sum = sum, kept = result)
    }
}
