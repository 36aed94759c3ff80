//! A step as it would stand on paper, with shapes for the digits.

use crate::ui::components::{Shapes, Wires};
use crate::ui::model::show::Show;
use crate::ui::words::steps;
use leptos::prelude::*;
use number_tricks::algebra::Permutation;
use number_tricks::routine::{Join, Source, Task};

/// The most boxes that are drawn.
const BOXES: usize = 12;

#[component]
pub fn StepPicture(show: StoredValue<Show>, index: usize) -> impl IntoView {
    let now = show.get_value();
    let drawn = match now.steps()[index].task {
        Task::Work { from, moved, times, join } => work(&now, index, from, moved, times, join),
        Task::AddBoxes => boxes(&now),
        Task::Plus(plus) => {
            let amount = now.work.base.write(plus.saturating_abs(), 0);
            let change = format!("{} {amount} =", if plus < 0 { '−' } else { '+' });
            view! { <p class="secret-sum ltr">{named(Source::Last)} {change} {unknown(false)}</p> }
                .into_any()
        }
    };
    view! { <div style=("--digits", now.trick().length().get().to_string())>{drawn}</div> }
}

fn work(
    show: &Show,
    index: usize,
    from: Source,
    moved: Permutation,
    times: i64,
    join: Option<Join>,
) -> AnyView {
    let (length, base, boxed) = (show.trick().length(), show.work.base, show.steps()[index].boxed);
    let (set, is_sum) = (usize::from(from == Source::Last), times > 1 || join.is_some());
    let mark = boxed.map(|times| steps::mark(times, base));
    let back_to = show.steps()[index].back_to;
    let wires = (moved != Permutation::IDENTITY || !is_sum).then(|| {
        view! {
            <p class="quiet">
                {move || match back_to {
                    Some(earlier) => tr!("magic-earlier", step = earlier + 1),
                    None => steps::name(from),
                }}
            </p>
            <p class="moving ltr" class:into-box=boxed.is_some() && !is_sum>
                {mark.clone().filter(|_| !is_sum)}
                <Wires by=moved length set />
            </p>
        }
    });
    let sum = is_sum.then(|| {
        let other = join.map(|join| {
            let (Join::AddTo(other) | Join::TakeFrom(other) | Join::Difference(other)) = join;
            let sign = if matches!(join, Join::AddTo(_)) { "+" } else { "−" };
            let other = match other {
                Source::Start => {
                    view! { <Shapes length set=0 moved=Permutation::IDENTITY /> }.into_any()
                }
                _ => named(other),
            };
            view! {
                {other}
                <span>{sign}</span>
            }
        });
        let is_either_way = matches!(join, Some(Join::Difference(_)));
        view! {
            <p class="secret-sum ltr">
                {other} {(times > 1).then(|| steps::mark(times, base))} <Shapes length set moved />
                <span>"="</span> {mark} {unknown(boxed.is_some())}
            </p>
            {is_either_way.then(|| view! { <p class="quiet">{move_tr!("magic-larger")}</p> })}
        }
    });
    (wires, sum).into_any()
}

fn boxes(show: &Show) -> AnyView {
    let all = Vec::from_iter(show.steps().iter().filter_map(|step| step.boxed));
    let one = |(place, &times): (usize, &i64)| {
        let plus = if place > 0 && times > 0 { "+ " } else { "" };
        view! { <span>{format!("{plus}{} ", steps::mark(times, show.work.base))} {unknown(true)}</span> }
    };
    let drawn = all.iter().take(BOXES).enumerate().map(one).collect_view();
    let more = (all.len() > BOXES).then_some("…");
    view! { <p class="secret-sum ltr">{drawn} {more} <span>"= " {unknown(false)}</span></p> }
        .into_any()
}

fn named(source: Source) -> AnyView {
    view! { <small dir="auto">{move || steps::name(source)}</small> }.into_any()
}

fn unknown(is_boxed: bool) -> AnyView {
    view! { <b class:boxed=is_boxed>"?"</b> }.into_any()
}
