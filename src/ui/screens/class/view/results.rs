//! The revealed wall: those who agree, and the exceptions with their likely slip.

use super::Board;
use super::card::Tile;
use super::fitted::Fitted;
use crate::ui::browser::task::Task;
use crate::ui::components::{If, Rich};
use crate::ui::model::show::{Prediction, Show};
use crate::ui::screens::class::model::cards::{self, CheckedCard, Remark};
use crate::ui::screens::class::words;
use crate::ui::words::pattern;
use indexmap::IndexMap;
use leptos::prelude::*;

#[component]
pub fn Results(board: Board) -> impl IntoView {
    let show = move || board.live().show.get();
    let checking =
        Task::new(move || cards::checked(board.class.cards.get(), show(), board.live().cells()));
    // The last results stay up while a new pupil is checked.
    let all = Memo::new(move |last: Option<&Vec<CheckedCard>>| {
        let checked = board.live().counting.get().and_then(|_| checking.get());
        checked.or_else(|| last.cloned()).unwrap_or_default()
    });
    let agreed = move || Vec::from_iter(all.get().into_iter().filter(|it| it.remark.is_none()));
    let others = move || all.read().iter().filter(|it| it.remark.is_some()).count();
    // An exception takes about three times the room of another pupil.
    let share =
        move || (3 * others() * 100 / (all.read().len() + 2 * others()).max(1)).clamp(36, 76);
    view! {
        <div class="wall-results" style=("--side", move || format!("{}%", share()))>
            <Fitted class="wall-main" label=move_tr!("class-numbers")>
                <div class="wall-answer" role="status">
                    {move || match all.read().is_empty() {
                        true => tr!("class-working").into_any(),
                        false => heading(&show(), agreed().len()).into_any(),
                    }}
                </div>
                {move || tiles(board, agreed(), show().prediction)}
            </Fitted>
            <If when=move || others() != 0>
                <Fitted class="wall-side" label=move_tr!("class-exceptions")>
                    <h2>{move_tr!("class-exceptions")}</h2>
                    <div class="wall-groups">{move || exceptions(board, all.get(), &show())}</div>
                </Fitted>
            </If>
        </div>
    }
}

fn heading(show: &Show, count: usize) -> Option<impl IntoView + use<>> {
    let shown = match show.prediction? {
        Prediction::Answer(answer) => {
            let answer = show.work.base.write(answer, 0);
            let figures = answer.len().to_string();
            view! {
                <b class="ltr" translate="no" style=("--figures", figures)>
                    {answer}
                </b>
            }
            .into_any()
        }
        Prediction::Multiple(multiple) => {
            let text = pattern::prediction(show)?;
            view! {
                <span class="wall-multiple" data-multiple=multiple.to_string()>
                    <Rich text />
                </span>
            }
            .into_any()
        }
    };
    Some(view! {
        {shown}
        " "
        <span>{tr!("class-agreed", count = count)}</span>
    })
}

/// Groups the pupils who have the same remark, with the slips first.
fn exceptions(board: Board, all: Vec<CheckedCard>, show: &Show) -> impl IntoView + use<> {
    let is_slip =
        |it: &CheckedCard| matches!(it.remark, Some(Remark::Slipped(_) | Remark::Unanswered));
    let (slips, others): (Vec<_>, Vec<_>) = all.into_iter().partition(is_slip);
    let mut groups = IndexMap::<String, Vec<CheckedCard>>::new();
    for each in slips.into_iter().chain(others) {
        let Some(remark) = &each.remark else { continue };
        groups.entry(words::remark(remark, each.card.number, show)).or_default().push(each);
    }
    let group = |(text, cards): (String, Vec<CheckedCard>)| {
        let (slipped, single) = (is_slip(&cards[0]), cards.len() == 1);
        let count = cards.len().to_string();
        view! {
            <div
                class="wall-group"
                class:slipped=slipped
                class:single=single
                style=("--cards", count)
            >
                <p>
                    <Rich text />
                </p>
                {tiles(board, cards, None)}
            </div>
        }
    };
    groups.into_iter().map(group).collect_view()
}

/// Each shows its own answer, unless one answer stands over them all.
fn tiles(board: Board, all: Vec<CheckedCard>, shared: Option<Prediction>) -> impl IntoView {
    let (base, has_answers) =
        (board.class.wanted.base, !matches!(shared, Some(Prediction::Answer(_))));
    let answer = |CheckedCard { card, gives, .. }: &CheckedCard| match &card.got {
        _ if !has_answers => None,
        Some(got) => Some(words::got(got, base)),
        None => gives.map(|gives| base.write(gives, 0)),
    };
    let product = |each: &CheckedCard| {
        let Some(Prediction::Multiple(by)) = shared else { return None };
        let [by, times] = [by, each.gives? / by].map(|factor| base.write(factor, 0));
        Some(format!("{by} × {times}"))
    };
    let longest = all.iter().filter_map(answer).map(|it| it.chars().count() + 2).max();
    let figures = (board.class.wanted.length.get() + longest.unwrap_or(0)).to_string();
    let tile = |each: CheckedCard| {
        let (answer, product, agrees) = (answer(&each), product(&each), each.agrees());
        view! { <Tile board card=each.card answer product agrees /> }
    };
    let tiles = Vec::from_iter(all.into_iter().map(tile));
    view! {
        <ul class="wall-tiles" class:answered=has_answers style=("--figures", figures)>
            {tiles}
        </ul>
    }
}
