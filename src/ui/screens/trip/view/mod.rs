mod acting;
mod alone;
mod kit;
mod ledger;
mod moves;
mod shape;
mod shown;
mod state;
mod told;
mod trail;

pub use alone::ShapeFigure;
pub use shown::Demonstration;
pub use state::TripState;

use super::model::{Quest, ROWS, TripStage};
use super::words;
use crate::ui::components::{Button, Collection, If, Rich, Spoken};
use crate::ui::model::work::Builder;
use crate::ui::state::{Dialog, Look, Overlay};
use crate::ui::words::symbols;
use acting::Acting;
use indexmap::IndexSet;
use leptos::prelude::*;
use number_tricks::algebra::Part;
use shape::ShapePanel;
use told::Told;
use trail::Trail;

/// Two panels: the shape, and the trick that its moves make.
#[component]
pub fn TripBuilder(state: TripState) -> impl IntoView {
    let scene = scene(state);
    view! {
        <Frame state class="trip">
            <ShapePanel state />
            <section class="panel trip-trick" aria-label=move_tr!("trip-trick")>
                {move || match scene.get() {
                    TripStage::Away => view! { <Away state /> }.into_any(),
                    TripStage::Told => view! { <Told state /> }.into_any(),
                    _ => view! { <Acting state /> }.into_any(),
                }}
            </section>
        </Frame>
    }
}

/// The stage, with all acted steps counted as one, so that their player is not rebuilt.
fn scene(state: TripState) -> Memo<TripStage> {
    Memo::new(move |_| match state.stage.get() {
        TripStage::Acting(_) => TripStage::Arrived,
        stage => stage,
    })
}

#[component]
fn Frame(state: TripState, class: &'static str, children: Children) -> impl IntoView {
    moves::listen_for_keys(state);
    // `data-answer` is for falling digits. Where the base has too few for that, it is the one shown.
    let answer = move || {
        let (trip, current) = (state.trip.get(), state.current);
        let shown = || current.ask.get().map(|ask| ask.answer).or(current.worked.get().gives());
        trip.is_home().then(|| {
            trip.answer(current.trick.get().base()).or_else(shown).unwrap_or(0).to_string()
        })
    };
    let stage = move || match state.stage.get() {
        TripStage::Away => "away",
        TripStage::Arrived => "arrived",
        TripStage::Acting(_) => "acting",
        TripStage::Told => "told",
    };
    view! {
        <div id="trip" class=class data-stage=stage data-answer=answer>
            {children()}
        </div>
    }
}

/// The trail so far, with no sums.
#[component]
fn Away(state: TripState) -> impl IntoView {
    let (quest, overlay) = (quest(state), expect_context::<Overlay>());
    view! {
        <Title state usual=move_tr!("trip-so-far") />
        <div class="trip-body">
            <Trail state />
            <div class="note" class:waiting=move || quest.get().is_some()>
                <p class="quest">{move || quest.get().map(words::quest)}</p>
                <p>
                    <Rich text=move_tr!("trip-rule") />
                </p>
            </div>
            <If when=move || !state.trip.get().moves().is_empty()>
                <Button class="soft small aside" on_press=move || overlay.open(Dialog::Why)>
                    {move_tr!("trip-why-home")}
                </Button>
            </If>
            <Formula state />
            <Found state />
        </div>
    }
}

/// The answers found, for the beginner's quests. `None` in a challenge, a lesson or an embed.
fn quested(state: TripState) -> Signal<Option<IndexSet<i128>>> {
    let is_embedded = expect_context::<Look>().is_embedded;
    Signal::derive(move || {
        state.found.get().filter(|_| !state.is_guided.get() && !is_embedded.get())
    })
}

fn quest(state: TripState) -> Signal<Option<Quest>> {
    let found = quested(state);
    Signal::derive(move || Quest::next(state.current.shape.get(), &found.get()?))
}

#[component]
fn Title(state: TripState, usual: Signal<String>) -> impl IntoView {
    let title = move || state.current.work.get().title;
    view! {
        <h2 class="trip-title" dir="auto" class:named=move || !title().is_empty()>
            {move || if title().is_empty() { usual.get() } else { title() }}
        </h2>
    }
}

/// With Symbols on, the f and the g of each part, and the way to edit them.
#[component]
fn Formula(state: TripState) -> impl IntoView {
    let (symbols, trick) = (expect_context::<Look>().symbols, state.current.trick);
    let to_sums = move || state.current.edit(|work| Ok(work.in_builder(Builder::Sums)));
    let line = move |Part { f, g }: &Part| {
        let [f, g] = [f, g].map(|side| symbols::sum(side.terms(), trick.get().length()));
        view! { <span class="math">{format!("f = {f},\u{2003}g = {g}")}</span> }
    };
    view! {
        <If when=move || symbols.get() && !state.trip.get().moves().is_empty()>
            <p class="formulas" translate="no">
                <Spoken text=Signal::derive(move || {
                    symbols::spoken_relation(trick.get().relation())
                })>{move || trick.get().relation().parts().iter().map(line).collect_view()}</Spoken>
            </p>
        </If>
        <If when=move || symbols.get()>
            <Button class="soft small aside" on_press=to_sums>
                {move_tr!("trip-change-or-type")}
            </Button>
        </If>
    }
}

#[component]
fn Found(state: TripState) -> impl IntoView {
    let is_embedded = expect_context::<Look>().is_embedded;
    view! {
        <If when=move || state.found.read().is_some() && !is_embedded.get()>
            <Collection
                shape=state.current.shape
                most=ROWS
                found=Signal::derive(move || state.found.get().unwrap_or_default())
                newest=Signal::derive(move || state.own.get()?.new_answer)
            />
        </If>
    }
}
