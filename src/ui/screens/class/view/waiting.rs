//! The wall while the class works: the rule, the steps, and the numbers alone.

use super::card::Tile;
use super::class::Class;
use super::fitted::Fitted;
use crate::ui::components::{If, Rich};
use crate::ui::controls::{StepList, SwapSwitch};
use crate::ui::screens::class::model::list::Pupil;
use crate::ui::state::Current;
use crate::ui::words::{ask, problems};
use leptos::prelude::*;
use number_tricks::carry::{Below, Obstacle};

/// What to ask the class for, and the other reading where their numbers call for it.
#[component]
pub fn Rule() -> impl IntoView {
    let (class, current) = (expect_context::<Class>(), expect_context::<Current>());
    let rule = Signal::derive(move || match current.show.get() {
        show if show.prediction.is_some() => ask::ask(&show.rule, show.trick()),
        _ => problems::hindrance(current.standing.get()).unwrap_or_else(|| tr!("class-working")),
    });
    let is_swapping = move || current.trick.get().below() == Below::Swap;
    let goes_below = Memo::new(move |_| {
        let trick = current.trick.get();
        let obstacle = |Pupil { number, .. }: &Pupil| {
            trick.obstacle(&trick.carries(number), trick.answer(number))
        };
        current.is_trick.get()
            && class.pupils.read().iter().any(|pupil| obstacle(pupil) == Some(Obstacle::BelowZero))
    });
    let can_swap = move || current.trick.get().with_below(Below::Swap).is_some();
    view! {
        <div class="row wall-rule">
            <p>
                <Rich text=rule />
            </p>
            <If when=move || goes_below.get() || is_swapping()>
                <If
                    when=can_swap
                    fallback=|| view! { <p class="quiet">{move_tr!("class-cannot-swap")}</p> }
                >
                    <SwapSwitch />
                </If>
            </If>
        </div>
    }
}

#[component]
pub fn Waiting() -> impl IntoView {
    let (class, current) = (expect_context::<Class>(), expect_context::<Current>());
    view! {
        <Fitted class="wall-main" label=move_tr!("class-numbers")>
            <If when=move || class.has_pupils.get() fallback=Invitation>
                <ul
                    class="wall-tiles"
                    style=("--figures", move || class.wanted.get().length.get().to_string())
                >
                    <For
                        each=move || class.pupils.get().into_iter().enumerate()
                        key=Clone::clone
                        children=|(index, pupil)| view! { <Tile index pupil /> }
                    />
                </ul>
            </If>
        </Fitted>
        <Fitted class="wall-side" label=move_tr!("class-steps")>
            <h2>{move_tr!("class-steps")}</h2>
            <StepList show=current.show />
        </Fitted>
    }
}

#[component]
fn Invitation() -> impl IntoView {
    let earlier = expect_context::<Class>().earlier;
    view! {
        <div class="stack wall-invitation">
            <h2>{move_tr!("class-invitation")}</h2>
            <p>
                <Rich text=move_tr!("class-how-to-type") />
            </p>
            <p>{move_tr!("class-how-to-paste")}</p>
            <p class="quiet">{move_tr!("class-private")}</p>
            <If when=move || earlier.read().is_some()>
                <a class="button" href=move || earlier.get()>
                    {move_tr!("class-earlier")}
                </a>
            </If>
        </div>
    }
}
