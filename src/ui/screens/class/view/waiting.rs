//! The wall while the class works: the rule, the steps, and the numbers alone.

use super::Board;
use super::card::Tile;
use super::fitted::Fitted;
use crate::ui::components::{Button, If, Rich};
use crate::ui::controls::StepList;
use crate::ui::screens::class::model::cards::Card;
use crate::ui::words::{ask, moves, problems};
use leptos::prelude::*;
use number_tricks::algebra::Permutation;
use number_tricks::carry::Below;
use number_tricks::routine::Mishap;

/// The most steps that are listed.
const STEPS: usize = 60;

/// What to ask the class for, and the other way to subtract where their numbers call for it.
#[component]
pub fn Rule(board: Board) -> impl IntoView {
    let rule = Signal::derive(move || match board.live().show.get() {
        show if show.prediction.is_some() => ask::ask(&show.rule, show.trick()),
        _ => {
            problems::hindrance(board.live().standing.get()).unwrap_or_else(|| tr!("class-working"))
        }
    });
    let swaps = Signal::derive(move || board.live().trick.get().below() == Below::Swap);
    let goes_below = Memo::new(move |_| {
        let show = board.live().show.get();
        let is_below =
            |card: &Card| matches!(show.worked(card.number).mishap(), Some(Mishap::BelowZero(_)));
        board.live().is_trick.get() && board.class.cards.read().iter().any(is_below)
    });
    let can_swap = move || board.live().trick.get().with_below(Below::Swap).is_some();
    view! {
        <div class="row wall-rule">
            <p>
                <Rich text=rule />
            </p>
            <If when=move || goes_below.get() || swaps.get() || board.is_switched.get()>
                <If
                    when=can_swap
                    fallback=|| view! { <p class="quiet">{move_tr!("class-cannot-swap")}</p> }
                >
                    <Button
                        class="small switch"
                        pressed=swaps
                        on_press=move || board.is_switched.update(|is| *is = !*is)
                    >
                        {move_tr!("build-below-swap")}
                    </Button>
                </If>
            </If>
        </div>
    }
}

#[component]
pub fn Waiting(board: Board) -> impl IntoView {
    let (cards, figures) = (board.class.cards, board.class.wanted.length.get().to_string());
    let figures = StoredValue::new(figures);
    view! {
        <Fitted class="wall-main" label=move_tr!("class-numbers")>
            <If when=move || !cards.read().is_empty() fallback=move || invitation(board)>
                <ul class="wall-tiles" style=("--figures", figures.get_value())>
                    <For
                        each=move || cards.get()
                        key=Clone::clone
                        children=move |card| view! { <Tile board card /> }
                    />
                </ul>
            </If>
        </Fitted>
        <Fitted class="wall-side" label=move_tr!("class-steps")>
            <h2>{move_tr!("class-steps")}</h2>
            <StepList show=Signal::derive(move || board.live().show.get()) most=STEPS />
        </Fitted>
    }
}

fn invitation(board: Board) -> impl IntoView {
    let reverse = move || {
        let shape = board.live().shape.get();
        moves::name(Permutation::reversal(shape.length()), shape)
    };
    let earlier = board.class.link_before().map(|link| {
        view! {
            <a class="button" href=link>
                {move_tr!("class-earlier")}
            </a>
        }
    });
    view! {
        <div class="stack wall-invitation">
            <h2>{move_tr!("class-invitation")}</h2>
            <p>
                <Rich text=move_tr!("class-how-to-type") />
            </p>
            <p>{move_tr!("class-how-to-paste")}</p>
            <p>
                <Rich text=move_tr!("class-how-to-mark", name = reverse()) />
            </p>
            <p class="quiet">{move_tr!("class-private")}</p>
            {earlier}
        </div>
    }
}
