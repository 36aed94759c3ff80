//! Sentences, digits and progress.

use crate::ui::words::marks::{self, Mark};
use leptos::prelude::*;
use number_tricks::algebra::Permutation;
use number_tricks::carry::Number;

/// The class that gives the digit from some place its colour, as `--hue`.
pub fn hue(index: usize) -> &'static str {
    const HUES: [&str; 6] = ["hue-0", "hue-1", "hue-2", "hue-3", "hue-4", "hue-5"];
    HUES[index % HUES.len()]
}

/// The `translate` of an element that may hold only a number, which a browser must leave as it is.
pub(super) fn translation(text: &str) -> Option<&'static str> {
    (!text.contains(char::is_alphabetic)).then_some("no")
}

/// A message with its marks. Never give it a user's text.
#[component]
pub fn Rich(#[prop(into)] text: Signal<String>) -> impl IntoView {
    let piece = |(mark, text): (Mark, &str)| {
        let text = text.to_string();
        match mark {
            Mark::Plain => text.into_any(),
            Mark::Bold => view! { <b translate=translation(&text)>{text.clone()}</b> }.into_any(),
            Mark::Math => view! {
                <span class="math" translate="no">
                    {text}
                </span>
            }
            .into_any(),
        }
    };
    move || marks::pieces(&text.get()).into_iter().map(piece).collect_view()
}

/// A number after a move. Each digit keeps the colour of the place that it came from.
#[component]
pub fn Digits(
    #[prop(into)] number: Signal<Number>,
    #[prop(default = Permutation::IDENTITY)] moved: Permutation,
) -> impl IntoView {
    let digit = move |(index, digit): (usize, char)| {
        view! { <span class=hue(moved.inverse().target(index))>{digit}</span> }
    };
    let digits = move || {
        number.get().rearranged(moved).to_string().chars().enumerate().map(digit).collect_view()
    };
    view! {
        <span class="digits" translate="no">
            {move || digits()}
        </span>
    }
}

/// Something to look at, with other words for a screen reader.
#[component]
pub fn Spoken(#[prop(into)] text: Signal<String>, children: Children) -> impl IntoView {
    view! {
        <span aria-hidden="true">{children()}</span>
        <span class="unseen">{text}</span>
    }
}

#[component]
pub fn Progress(#[prop(into)] label: Signal<String>, percent: Signal<u8>) -> impl IntoView {
    view! { <label class="progress">{label} <progress max="100" value=percent></progress></label> }
}
