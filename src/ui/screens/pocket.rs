//! The pocket card: a trick to take away from the screen, printed or as a picture.

use crate::ui::browser::{host, picture};
use crate::ui::components::{Button, If, Rich, Wires};
use crate::ui::controls::{PrintButton, StepList};
use crate::ui::model::show::Show;
use crate::ui::state::LiveTrick;
use crate::ui::words::{ask, marks, pattern, problems};
use leptos::html;
use leptos::portal::Portal;
use leptos::prelude::*;
use number_tricks::algebra::Permutation;
use number_tricks::routine::{Source, Task};

/// The most steps that a card has room for.
const STEPS: usize = 30;

#[component]
pub fn Pocket(live: LiveTrick) -> impl IntoView {
    let refusal = Signal::derive(move || match live.show.get() {
        show if show.steps().len() > STEPS => Some(tr!("pocket-too-long", most = STEPS)),
        show if show.prediction.is_some() => None,
        _ => Some(
            problems::hindrance(live.standing.get()).unwrap_or_else(|| tr!("discover-working")),
        ),
    });
    view! {
        <If
            when=move || refusal.read().is_none()
            fallback=move || view! { <p>{move || refusal.get()}</p> }
        >
            <Offer show=live.show />
        </If>
    }
}

#[component]
fn Offer(show: Signal<Show>) -> impl IntoView {
    let (shown, saved) = (NodeRef::<html::Div>::new(), RwSignal::new(None));
    let save = move || {
        let Some(element) = shown.get_untracked() else { return };
        leptos::task::spawn_local(async move {
            let canvas = picture::save_png("pocket-card.png".into(), &element, "").await;
            saved.try_set(Some(canvas.and_then(|canvas| canvas.to_data_url().ok())));
        });
    };
    // A frame may block the download unseen, so there the picture is put in the page.
    let report = move || match saved.get()? {
        Some(source) if host::is_framed() => Some(
            view! {
                <p>{tr!("pocket-framed")}</p>
                <img src=source alt=tr!("pocket-title") />
            }
            .into_any(),
        ),
        Some(_) => None,
        None => Some(view! { <p class="problem">{tr!("share-picture-failed")}</p> }.into_any()),
    };
    host::set_page_attribute("data-printing", "pocket");
    on_cleanup(|| host::set_page_attribute("data-printing", "page"));
    view! {
        <div class="stack pocket">
            <div class="row">
                <PrintButton class="gold" />
                <Button on_press=save>{move_tr!("pocket-save")}</Button>
            </div>
            <p>{move_tr!("pocket-advice")}</p>
            <div role="status">{move || report()}</div>
            <div node_ref=shown>{move || card(&show.get())}</div>
        </div>
        // Browsers do not break an open dialog into pages.
        <Portal>
            <div class="pocket-printed">{move || card(&show.get())}</div>
        </Portal>
    }
}

fn card(show: &Show) -> AnyView {
    let is_safe = |title: &String| !title.is_empty() && !show.is_given_away_by(title);
    let title = Some(show.work.title.clone()).filter(is_safe);
    let told = show.clone();
    let digits = show.trick().length().get().to_string();
    let is_long = show.steps().len() > STEPS / 3;
    view! {
        <article class="pocket-card" class:long=is_long style=("--digits", digits)>
            <h3>
                <bdi>{title.unwrap_or_else(|| tr!("pocket-untitled"))}</bdi>
            </h3>
            <p class="pocket-ask">
                <Rich text=ask::ask(&show.rule, show.trick()) />
            </p>
            <p>
                <Rich text=ask::examples(show) />
            </p>
            <StepList show=show.clone() beside=move |index: usize| wires(&told, index) />
            {flap(show)}
        </article>
    }
    .into_any()
}

fn wires(show: &Show, index: usize) -> AnyView {
    match show.steps()[index].task {
        Task::Work { from, moved, .. } if moved != Permutation::IDENTITY => {
            let (length, set) = (show.trick().length(), usize::from(from == Source::Last));
            view! { <Wires by=moved length set /> }.into_any()
        }
        _ => ().into_any(),
    }
}

/// The answer is upside down, so that it is not read at a glance where the card cannot be folded.
/// It stands in a sentence, or else 909 would be 606.
fn flap(show: &Show) -> AnyView {
    let prediction = pattern::prediction(show).unwrap_or_default();
    let answer = String::from_iter(marks::pieces(&prediction).into_iter().map(|(_, text)| text));
    let answer = tr!("pocket-got", answer = answer);
    let size = (500 / answer.chars().count().max(1)).min(26).to_string();
    view! {
        <div class="pocket-fold">
            <p>{tr!("pocket-fold")}</p>
            <svg viewBox="0 0 300 56" role="img" aria-label=tr!("pocket-answer", answer = &answer)>
                <path d="M0 1H300"></path>
                <text transform="translate(150 20) rotate(180)" font-size=size>
                    {answer.clone()}
                </text>
            </svg>
        </div>
    }
    .into_any()
}
