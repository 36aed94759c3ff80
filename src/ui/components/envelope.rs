//! The envelope that holds a show's prediction, and the dots that show its progress.

use leptos::prelude::*;

/// The answer is not in the page until the envelope is opened.
#[component]
pub fn Envelope(
    #[prop(optional, into)] opened: Signal<Option<String>>,
    /// What a pattern's totals are multiples of.
    #[prop(optional_no_strip)]
    multiple: Option<i128>,
) -> impl IntoView {
    let is_open = move || opened.read().is_some();
    let length = move || opened.get().map_or(0, |answer| answer.chars().count()).max(4).to_string();
    view! {
        <div
            class="envelope"
            class:open=is_open
            data-multiple=move || multiple.filter(|_| is_open()).map(|it| it.to_string())
            style=("--length", length)
            role="img"
            aria-label=move || opened.get().unwrap_or_else(|| tr!("envelope-sealed"))
        >
            <svg viewBox="0 0 200 132" aria-hidden="true">
                <rect class="paper" width="200" height="132" rx="10"></rect>
                <path class="flap" d="M3 5 100 76 197 5z"></path>
                <g class="seal">
                    <circle cx="100" cy="76" r="19"></circle>
                    <text x="100" y="77">
                        "?"
                    </text>
                </g>
            </svg>
            <span
                class="prediction"
                translate=multiple.is_none().then_some("no")
                dir=if multiple.is_some() { "auto" } else { "ltr" }
            >
                {opened}
            </span>
        </div>
    }
}

/// A dot for each step. `done` of them are filled.
#[component]
pub fn Dots(#[prop(into)] done: Signal<usize>, #[prop(into)] of: Signal<usize>) -> impl IntoView {
    /// More would not fit a phone, so each then stands for several steps.
    const MOST: usize = 12;
    let dots = move || {
        let (count, all) = (of.get().min(MOST), of.get().max(1));
        let filled = done.get() * count / all;
        (0..count)
            .map(|index| index < filled)
            .map(|is_filled| view! { <i class:filled=is_filled></i> })
            .collect_view()
    };
    view! {
        <span
            class="dots"
            role="img"
            aria-label=move_tr!("dots", step = done.get(), steps = of.get())
        >
            {move || dots()}
        </span>
    }
}
