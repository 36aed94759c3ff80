//! The first slide: the rule, the number, and for the teacher a choice of answers.

use super::bars::{self, on_stage};
use super::board::Board;
use super::slide::{Heading, Prediction};
use crate::ui::browser::focus;
use crate::ui::components::{Button, Field, If, Keyboard, Rich};
use crate::ui::controls::{Examples, HardNotice};
use crate::ui::words::{ask, problems};
use leptos::prelude::*;
use number_tricks::carry::Number;
use number_tricks::cells::{Ask, Partition};
use std::cmp::Reverse;

/// The most answers to choose from.
const CHOICES: usize = 6;

#[component]
pub fn Asking(board: Board) -> impl IntoView {
    let choosing = RwSignal::new(false);
    // Typing closes the list of answers, so that the number field is visible.
    Effect::watch(move || board.typed.get(), move |_, _, _| choosing.set(false), false);
    let done = Callback::new(move |()| choosing.set(false));
    move || match choosing.get() {
        true => view! { <Choices board done /> }.into_any(),
        false => view! { <NumberField board on_choose=move || choosing.set(true) /> }.into_any(),
    }
}

#[component]
fn NumberField(board: Board, #[prop(into)] on_choose: Callback<()>) -> impl IntoView {
    let (live, example) = (board.live, board.show.read_value().example);
    let has_choice =
        move || live.cells().is_some_and(|cells| cells.partition.friendly_groups().len() > 1);
    let (digits, base) = (example.length().get(), example.base());
    let title = Signal::derive(move || board.show.with_value(|it| ask::ask(&it.rule, it.trick())));
    let on_pick = move |number: Number| {
        board.enter(number.to_string());
        focus::move_to(".stage");
    };
    view! {
        <Heading title />
        <div class="scene">
            <div class="stack entry" style=("--digits", digits.to_string())>
                <Field
                    label=move_tr!("perform-number")
                    value=board.typed
                    keyboard=Keyboard::Digits(base)
                    on_type=move |typed| board.enter(typed)
                    on_enter=move || board.next()
                />
                <p class="problem">{move || board.problem().map(problems::number)}</p>
                <div class="offers">
                    <Examples show=board.show.get_value() on_pick />
                    <HardNotice show=board.show.get_value() />
                </div>
                <div class="row offers">
                    <If when=has_choice>
                        <Button on_press=on_choose>{move_tr!("perform-choose")}</Button>
                    </If>
                </div>
            </div>
            <div class="aside">
                <Prediction />
            </div>
        </div>
    }
}

/// The present ask, and the easy ones for the commonest other answers.
fn choices(partition: &Partition, present: Ask) -> Vec<Ask> {
    let mut groups = Vec::from_iter(partition.friendly_groups());
    groups.sort_by_key(|group| Reverse(group.count));
    let answers = groups.iter().filter_map(|group| group.answer).filter(|&it| it != present.answer);
    let others = answers.take(CHOICES - 1).filter_map(|it| partition.trick().easy_ask_for(it));
    let mut asks = Vec::from_iter(others);
    asks.insert(0, present);
    asks
}

#[component]
fn Choices(board: Board, done: Callback<()>) -> impl IntoView {
    let (live, show, perform) = (board.live, board.show, bars::performing());
    let (found, peeking) = (untrack(|| live.cells().zip(live.ask.get())), RwSignal::new(false));
    let all = found.as_ref().map_or(0, |(cells, _)| cells.partition.friendly_groups().len());
    let asks = found.map_or(Vec::new(), |(cells, present)| choices(&cells.partition, present));
    let (has_others, present) = (all > asks.len(), asks.first().map(|ask| ask.answer));
    let choice = |ask: Ask| {
        let (like, is_present) = (ask.example, Some(ask.answer) == present);
        let take = on_stage(move || match is_present {
            true => done.run(()),
            false => perform(show.get_value().work.with_number(like)),
        });
        let answer = like.base().write(show.read_value().answer(&like), 0);
        let rule = Signal::derive(move || ask::ask(&ask.rule, show.read_value().trick()));
        view! {
            <Button class="choice" pressed=Signal::stored(is_present) on_press=take>
                <span class="grow">
                    <Rich text=rule />
                </span>
                <b class="ltr">{move || peeking.get().then(|| answer.clone())}</b>
            </Button>
        }
    };
    view! {
        <Heading title=move_tr!("perform-choices") />
        <div class="stack choices">
            <div class="row">
                <Button
                    class="switch"
                    pressed=peeking
                    on_press=move || peeking.set(!peeking.get_untracked())
                >
                    {move_tr!("perform-peek")}
                </Button>
            </div>
            {asks.into_iter().map(choice).collect_view()}
            <p class="quiet">{move || has_others.then(|| tr!("perform-more-answers"))}</p>
        </div>
    }
}
