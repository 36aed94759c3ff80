//! N at work on the chosen number, which a clicker steps through.

mod boxes;
mod columns;

use super::exploring::Exploring;
use super::plot::outcome;
use crate::ui::browser::clicker;
use crate::ui::components::{Button, ChoiceButton, If, Rich};
use crate::ui::controls::{NumberField, TypedNumber};
use crate::ui::screens::cells::model::working::{Shown, Working};
use crate::ui::screens::cells::words::working as words;
use crate::ui::words::{problems, sentences, symbols};
use leptos::html;
use leptos::prelude::*;
use number_tricks::carry::{Base, PartSteps};

/// `is_alone` says that no plot stands beside it.
#[component]
pub fn WorkingPanel(exploring: Exploring, is_alone: bool) -> impl IntoView {
    let Exploring { working, symbols, is_bare, .. } = exploring;
    let (root, tab) = (NodeRef::<html::Div>::new(), RwSignal::new(0));
    let parts = Memo::new(move |_| working.read().parts.len());
    let part =
        Memo::new(move |_| working.read().stops_at.unwrap_or(tab.get().min(parts.get() - 1)));
    let shown = Memo::new(move |_| {
        let stepped = exploring.place.get().map(|place| working.read().shown_at(place, part.get()));
        let shown = exploring.shown.map(|it| it.get()).or(stepped).unwrap_or(Shown::ALL);
        Shown { inequalities: shown.inequalities && !exploring.is_blank.get(), ..shown }
    });
    let is_known = Memo::new(move |_| exploring.is_known());
    let data = move |list: fn(&PartSteps) -> Vec<i64>| {
        let all = Vec::from_iter(working.read().parts.iter().map(list));
        serde_json::to_string(&all).ok().filter(|_| is_known.get())
    };
    let body = move || {
        symbols.track();
        exploring.is_blank.track();
        exploring.colouring.track();
        let (working, part) = (is_known.get().then(|| working.get())?, part.get());
        Some(view! {
            <div class="carrying-body">
                {columns::tables(exploring, &working, part, shown.get(), !is_alone)}
                {boxes::ending(exploring, &working, shown.get())}
            </div>
        })
    };
    let definitions = Signal::derive(move || {
        let working = working.get();
        let greek = symbols::greek(working.trick.relation()).filter(|_| is_alone);
        sentences(greek.into_iter().chain([words::definitions(&working, part.get())]))
    });
    view! {
        <div
            id="carrying"
            class:bare=is_bare
            node_ref=root
            data-picture="carrying"
            data-sums=move || data(|it| it.uncarried.iter().copied().map(i64::from).collect())
            data-digits=move || data(|it| {
                it.normalized.digits.iter().copied().map(i64::from).collect()
            })
            data-vectors=move || data(|it| it.normalized.carry_vector.clone())
        >
            <If when=move || !is_bare>
                <div class="row carrying-head">
                    <Heading exploring />
                    <Stepper exploring root tab />
                </div>
            </If>
            <If when=move || {
                parts.get() > 1 && is_known.get() && working.read().stops_at.is_none()
            }>
                <div class="row switches parts">
                    <span class="quiet">{move_tr!("cells-parts")}</span>
                    {move || {
                        (0..parts.get())
                            .map(|value| {
                                view! {
                                    <ChoiceButton
                                        class="small soft"
                                        value
                                        chosen=part
                                        on_choose=move |it| tab.set(it)
                                    >
                                        {value + 1}
                                    </ChoiceButton>
                                }
                            })
                            .collect_view()
                    }}
                </div>
            </If>
            <If when=move || symbols.get() && is_known.get() && !is_bare>
                <p class="definitions">
                    <Rich text=definitions />
                </p>
            </If>
            {move || body()}
        </div>
    }
}

/// Back and Next through the working, for a clicker and for a finger.
#[component]
fn Stepper(exploring: Exploring, root: NodeRef<html::Div>, tab: RwSignal<usize>) -> impl IntoView {
    let Exploring { place, working, .. } = exploring;
    let last =
        move || Some(working.read().last_place()).filter(|&it| it > 0 && exploring.is_known());
    let back = move || place.get().unwrap_or(last()?).checked_sub(1);
    let next = move || Some(place.get().map_or(0, |it| it + 1)).filter(|&it| Some(it) <= last());
    let go = move |to: Option<usize>| {
        let Some(to) = to else { return };
        let worked = Vec::from_iter(working.read_untracked().columns().take(to));
        tab.set(worked.last().map_or(0, |column| column.part));
        exploring.light_columns(worked);
        place.set(Some(to));
    };
    let (go_back, go_on) = (move || go(untrack(back)), move || go(untrack(next)));
    clicker::listen_within(root, move || [back().is_some(), next().is_some()], go_back, go_on);
    view! {
        <div class="row switches no-picture">
            <If when=move || place.get().is_some()>
                <Button
                    class="small soft"
                    disabled=Signal::derive(move || back().is_none())
                    on_press=go_back
                >
                    {move_tr!("button-back")}
                </Button>
            </If>
            <Button
                class="small soft"
                disabled=Signal::derive(move || next().is_none())
                on_press=go_on
            >
                {move || {
                    if place.get().is_some() {
                        tr!("button-next")
                    } else {
                        tr!("cells-step-by-step")
                    }
                }}
            </Button>
        </div>
    }
}

/// The field for the number, and what that gives.
#[component]
fn Heading(exploring: Exploring) -> impl IntoView {
    let (number, outcome) = (exploring.live.number, outcome(exploring));
    let typed = TypedNumber::new(number, move |number| exploring.try_number(number));
    // A sentence that starts with the number in the field goes on from the field.
    let pieces = Memo::new(move |_| {
        let (sentence, shown) = (outcome.get(), number.get().to_string());
        let is_in_field = typed.typed().is_none_or(|text| text == shown);
        match sentence.strip_prefix(&shown).filter(|_| is_in_field) {
            Some(rest) => (shown, rest.to_string()),
            None => (String::new(), sentence),
        }
    });
    let try_it = move || exploring.try_number(number.get_untracked());
    view! {
        <div class="number" style=move || format!("--digits:{}", number.get().digits().len())>
            <NumberField label=move_tr!("cells-number") typed on_enter=try_it />
        </div>
        <p class="tried" role="status">
            <span>
                <span class="unseen">{move || pieces.get().0}</span>
                <Rich text=Signal::derive(move || pieces.get().1) />
            </span>
        </p>
        <p class="problem" role="status">
            {move || typed.problem().map(problems::number)}
        </p>
    }
}

/// One entry of a carry vector.
pub fn coin(value: i64, base: Base) -> AnyView {
    let text = format!("{}{}", if value > 0 { "+" } else { "" }, base.write(value.into(), 0));
    view! {
        <b class="gold-coin" class:none=value == 0>
            {text}
        </b>
    }
    .into_any()
}

fn rich(text: String) -> AnyView {
    view! { <Rich text /> }.into_any()
}

fn written(working: &Working, value: impl Into<i128>) -> String {
    working.number.base().write(value.into(), 0)
}
