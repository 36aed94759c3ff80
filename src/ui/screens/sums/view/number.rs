//! The pupil's number, which never changes without a word.

use crate::ui::components::{Button, Field, If, Keyboard};
use crate::ui::model::numbers;
use crate::ui::state::{Current, Links};
use crate::ui::words::problems;
use leptos::prelude::*;
use number_tricks::algebra::Length;
use number_tricks::carry::{Base, Number};

/// What was typed. It stays in the field for as long as the number is the one that it left.
#[derive(Clone)]
struct Draft {
    text: String,
    left: Number,
}

#[component]
pub fn NumberField() -> impl IntoView {
    let current = expect_context::<Current>();
    let draft = RwSignal::new(None::<Draft>);
    let typed =
        Memo::new(move |_| Some(draft.get().filter(|it| it.left == current.number.get())?.text));
    let on_type = move |text: String| {
        let now = current.number.get_untracked();
        let read = Number::read(&text, now.length(), now.base());
        _ = read.map(|number| current.tell_for(number));
        draft.set(Some(Draft { text, left: read.unwrap_or(now) }));
    };
    view! {
        <div class="my-number">
            <Field
                label=move_tr!("build-number")
                value=Signal::derive(move || {
                    typed.get().unwrap_or_else(|| current.number.get().to_string())
                })
                keyboard=Signal::derive(move || Keyboard::Digits(current.number.get().base()))
                on_type
            />
        </div>
        <div class="number-note" role="status">
            <Resized />
            {move || {
                typed
                    .get()
                    .filter(|text| !text.trim().is_empty())
                    .map(|text| view! { <Misfit text /> })
            }}
        </div>
    }
}

/// Says what became of text that is no number of the right length, and offers its own length.
#[component]
fn Misfit(text: String) -> impl IntoView {
    let current = expect_context::<Current>();
    let now = current.number.get_untracked();
    let as_typed = numbers::as_typed(&text, now.base());
    let message = match Number::read(&text, now.length(), now.base()) {
        Ok(_) if as_typed == Some(now) => return None,
        Ok(padded) => move_tr!("build-number-padded", number = padded),
        Err(error) => Signal::derive(move || problems::number(error)),
    };
    let offer = move |number: Number| {
        let resize = move || {
            current.load(
                current.work.get_untracked().with_length(number.length()).with_number(number),
            );
        };
        view! {
            <Button class="small" on_press=resize>
                {move_tr!("build-use-digits", digits = number.length().get())}
            </Button>
        }
    };
    Some(view! {
        <p class="grow problem">{message}</p>
        {as_typed.map(offer)}
    })
}

/// Says so when another shape or base has replaced the number.
#[component]
fn Resized() -> impl IntoView {
    let (current, links) = (expect_context::<Current>(), expect_context::<Links>());
    let is_resized = RwSignal::new(false);
    Effect::new(move |before: Option<(usize, Length, Base)>| {
        let work = current.work.get();
        let now = (links.arrival.get().serial, work.relation.length(), work.base);
        let has_changed = before.is_some_and(|before| before.0 == now.0 && before != now);
        is_resized.set(has_changed && work.number.is_none());
        now
    });
    view! {
        <If when=move || is_resized.get()>
            <p class="quiet">{move_tr!("build-number-new", number = current.number.get())}</p>
        </If>
    }
}
