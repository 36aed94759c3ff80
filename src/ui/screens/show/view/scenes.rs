//! What the friend sees between two presses.

use super::picture::StepPicture;
use crate::ui::components::{Dots, Envelope, If, Indexed, Rich};
use crate::ui::controls::Examples;
use crate::ui::model::show::Show;
use crate::ui::screens::show::words;
use crate::ui::words::{ask, pattern, steps};
use leptos::prelude::*;

#[component]
pub fn Opening(show: StoredValue<Show>) -> impl IntoView {
    let rule = Signal::derive(move || show.with_value(|show| ask::ask(&show.rule, show.trick())));
    view! {
        <div class="scene centred">
            <Sealed />
            <h2>{move || words::boast(&show.read_value())}</h2>
            <p class="aside">{move_tr!("magic-pencil")}</p>
            <p class="rule" data-fits=show.read_value().fits.to_string()>
                <Rich text=rule />
                " "
                <b>{move_tr!("magic-secret")}</b>
            </p>
            <Examples show=show.get_value() />
        </div>
    }
}

/// The sealed envelope, which reacts to a tap but does not open.
#[component]
fn Sealed() -> impl IntoView {
    let taps = RwSignal::new(None);
    view! {
        <div
            class="sealed"
            on:click=move |_| taps.update(|taps| *taps = Some(taps.unwrap_or(0) + 1))
        >
            <Envelope />
            <Indexed
                each=move || taps.get()
                item=|_| view! { <b>{move_tr!("magic-not-yet")}</b> }
            />
        </div>
    }
}

#[component]
pub fn PaperStep(show: StoredValue<Show>, index: usize) -> impl IntoView {
    let (step, of) = (index + 1, show.read_value().steps().len());
    let is_repeated = words::is_repeated(&show.read_value(), index);
    view! {
        <div class="scene paper-step">
            <p class="aside progress-line">
                <span aria-hidden="true">{move_tr!("dots", step = step, steps = of)}</span>
                {is_repeated.then(|| view! { <b>{move_tr!("magic-again")}</b> })}
                <Dots done=step of />
            </p>
            <h2>{move || steps::say(&show.read_value(), index)}</h2>
            <div class="picture" aria-hidden="true">
                <StepPicture show index />
            </div>
            <p class="advice">{move || words::advice(&show.read_value(), index)}</p>
            <div class="aside keepsake" aria-hidden="true">
                <Sealed />
                {move_tr!("magic-sealed")}
            </div>
        </div>
    }
}

#[component]
pub fn Finale(
    show: StoredValue<Show>,
    is_open: Signal<bool>,
    #[prop(into)] on_open: Callback<()>,
    /// What is offered once the envelope is open.
    afterwards: ViewFn,
) -> impl IntoView {
    let opened =
        Signal::derive(move || pattern::prediction(&show.read_value()).filter(|_| is_open.get()));
    let multiple = show.read_value().multiple();
    let hint = || view! { <p>{move_tr!("magic-never-saw")}</p> };
    view! {
        <div class="scene centred finale">
            <h2 tabindex="-1">
                {move || match is_open.get() {
                    true => words::challenge(&show.read_value()),
                    false => tr!("magic-moment"),
                }}
            </h2>
            <Envelope opened multiple on:click=move |_| on_open.run(()) />
            <div class="afterwards">
                <If when=move || is_open.get() fallback=hint>
                    {afterwards.run()}
                </If>
            </div>
        </div>
    }
}
