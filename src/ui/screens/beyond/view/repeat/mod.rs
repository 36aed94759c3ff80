//! Again and again: applies a rule repeatedly to its own result.

mod endings;
mod fold;
mod path;

use crate::ui::components::{ChoiceButton, Select};
use crate::ui::controls::{NumberField, TypedNumber};
use crate::ui::model::destination::Repeated;
use crate::ui::model::work::Work;
use crate::ui::screens::beyond::model::endings::{RepeatedTrick, first_box};
use crate::ui::state::{LiveTrick, Nav};
use crate::ui::words::{problems, steps};
use endings::Endings;
use leptos::prelude::*;
use number_tricks::algebra::Length;
use number_tricks::carry::{Number, Trick};
use number_tricks::discover::{self, RepeatRule};
use number_tricks::limits;
use path::Path;

/// A first box with more steps on paper than this is not spelt out.
const MOST_STEPS: usize = 6;

/// It opens on the trick's number. The route keeps any other, so the trick is left as it is.
#[component]
pub fn Repeat(live: LiveTrick) -> impl IntoView {
    let nav = expect_context::<Nav>();
    let rule = Memo::new(move |_| nav.route.get().rule);
    let number = Memo::new(move |_| {
        let start = nav.route.get().start.filter(|start| start.base() == live.work.get().base);
        start.unwrap_or_else(|| live.number.get())
    });
    let on_pick = Callback::new(move |start| nav.change(|route| route.start = Some(start)));
    let length = Memo::new(move |_| number.get().length());
    let repeated = Memo::new(move |_| RepeatedTrick::of(&live.work.get(), length.get()));
    let trick = Signal::derive(move || repeated.get().trick);
    let repeat = Memo::new(move |_| {
        let rule = match rule.get() {
            Repeated::FirstBox => RepeatRule::G,
            Repeated::Kaprekar => RepeatRule::Kaprekar,
        };
        discover::Repeat::new(&trick.get(), rule)
    });
    let first_name = Signal::derive(move || match repeated.read().is_own {
        true => tr!("repeat-first-box"),
        false => tr!("repeat-reversal"),
    });
    let choice = move |choice: Repeated, name: Signal<String>| {
        view! {
            <ChoiceButton
                value=choice
                chosen=rule
                on_choose=move |it| nav.change(|route| route.rule = it)
            >
                {name}
            </ChoiceButton>
        }
    };
    let steps = move || {
        let sentences = instructions(rule.get(), &trick.get());
        sentences.into_iter().map(|sentence| view! { <li>{sentence}</li> }).collect_view()
    };
    view! {
        <div class="repeat stack">
            <p>{move_tr!("repeat-intro")}</p>
            <div class="row" role="group" aria-label=move_tr!("repeat-choose")>
                {choice(Repeated::FirstBox, first_name)}
                {choice(Repeated::Kaprekar, move_tr!("repeat-kaprekar"))}
            </div>
            <div class="repeat-columns">
                <section class="stack">
                    <ol class="note instructions">{move || steps()}</ol>
                    <Start number on_pick />
                    <Path repeat number />
                </section>
                <Endings repeat trick number on_pick />
            </div>
        </div>
    }
}

fn instructions(rule: Repeated, trick: &Trick) -> Vec<String> {
    let mut sentences = match (rule, first_box(trick)) {
        (Repeated::Kaprekar, _) => vec![tr!("repeat-sort"), tr!("repeat-subtract-reverse")],
        (_, Some(script)) if (1..=MOST_STEPS).contains(&script.instructions().len()) => {
            (0..script.instructions().len())
                .map(|index| steps::instruction(&script, index))
                .collect()
        }
        _ => vec![tr!("repeat-do-first-box")],
    };
    sentences.push(tr!("repeat-again", digits = trick.length().get()));
    sentences
}

/// The number to start from, and how many digits it has.
#[component]
fn Start(number: Memo<Number>, on_pick: Callback<Number>) -> impl IntoView {
    let typed = TypedNumber::new(number.into(), move |number| on_pick.run(number));
    view! {
        <div class="row start">
            <NumberField label=move_tr!("repeat-number") typed />
            <Digits number on_pick />
        </div>
        <p class="problem" role="status">
            {move || typed.problem().map(problems::number)}
        </p>
    }
}

/// Another length starts from a number that looks unplanned.
#[component]
fn Digits(number: Memo<Number>, on_pick: Callback<Number>) -> impl IntoView {
    let lengths = || (0..=limits::DIGITS).flat_map(Length::new);
    let chosen = move || lengths().position(|it| it == number.get().length()).unwrap_or(0);
    let choose = move |index: usize| {
        let Some(length) = lengths().nth(index) else { return };
        on_pick.run(Work::new(discover::reversal(length), number.get().base()).sample_number());
    };
    view! {
        <Select
            label=move_tr!("more-digits")
            options=Vec::from_iter(lengths().map(|length| length.get().to_string()))
            chosen=Signal::derive(chosen)
            on_choose=choose
        />
    }
}
