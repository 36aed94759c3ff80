//! The school proof as two tasks: put its lines in order, and find the one that is wrong.

use super::lines::{ProofLine, sentence};
use super::scene::{Ends, Onward, Scene};
use crate::ui::browser::random_seed;
use crate::ui::components::Indexed;
use crate::ui::screens::proof::model::{Formula, SchoolProof, Step};
use crate::ui::screens::proof::words::{self, Caption};
use leptos::prelude::*;

/// So that all the lines are in view together, each shows no more equations than this.
const SHOWN: usize = 3;

#[component]
pub fn PutInOrder(
    proof: StoredValue<SchoolProof>,
    placed: RwSignal<usize>,
    ends: Ends,
) -> impl IntoView {
    let scrambled = proof.read_value().scrambled(random_seed());
    let (count, missed) = (scrambled.len(), RwSignal::new(None));
    placed.set(placed.get_untracked().min(count));
    let on_go = move |to: usize| {
        missed.set(None);
        placed.set(to);
    };
    let on_tap = Callback::new(move |index: usize| match placed.get_untracked() {
        next if index == next => on_go(next + 1),
        next if index > next => missed.set(Some(index)),
        _ => {}
    });
    let caption = Signal::derive(move || match (missed.get(), placed.get()) {
        (Some(index), _) => words::lines::too_early(step(proof, index)),
        (None, 0) => Caption::of(tr!("proof-order-task")),
        (None, placed) if placed < count => Caption::of(tr!("proof-order-next")),
        (None, _) => Caption::of(tr!("proof-order-done")),
    });
    let order = move || {
        let placed = placed.get();
        Vec::from_iter(
            (0..placed).chain(scrambled.iter().copied().filter(|&index| index >= placed)),
        )
    };
    let card = move |index: usize| {
        let formulas = proof.read_value().lines[index].formulas.clone();
        let is_settled = Signal::derive(move || index < placed.get());
        view! { <Card proof index formulas is_settled missed on_tap /> }
    };
    let helping = Signal::derive(move || Some(tr!("proof-help")));
    view! {
        <Scene at=placed last=count on_go ends helping caption class="why-exercise ordering">
            <div class="why-lines">
                <ol>
                    <Indexed each=order item=card />
                </ol>
            </div>
        </Scene>
    }
}

#[component]
pub fn FindMistake(proof: StoredValue<SchoolProof>, ends: Ends) -> impl IntoView {
    let seed = RwSignal::new(random_seed());
    let mistake = Memo::new(move |_| proof.read_value().mistake(seed.get()));
    let (is_found, missed) = (RwSignal::new(false), RwSignal::new(None));
    let on_go = move |to: usize| {
        missed.set(None);
        is_found.set(to > 0);
    };
    let on_tap = Callback::new(move |index: usize| match index == mistake.read_untracked().wrong {
        true => on_go(1),
        false => missed.set(Some(index)),
    });
    let action = Callback::new(move |()| {
        on_go(0);
        seed.update(|seed| *seed = seed.wrapping_add(1));
    });
    let ends = Ends { following: Onward { action, ..ends.following }, ..ends };
    let caption = Signal::derive(move || match (missed.get(), is_found.get()) {
        (Some(index), _) => words::lines::is_right(&proof.read_value(), step(proof, index)),
        (None, true) => words::lines::mended(&proof.read_value(), mistake.read().wrong),
        (None, false) => Caption::of(tr!("proof-mistake-task")),
    });
    let cards = move || {
        let mistake = mistake.get();
        let card = |(index, formulas)| {
            let is_settled = Signal::derive(move || is_found.get() && index == mistake.wrong);
            view! { <Card proof index formulas is_settled missed on_tap /> }
        };
        mistake.lines.into_iter().map(|line| line.formulas).enumerate().map(card).collect_view()
    };
    let at = Signal::derive(move || usize::from(is_found.get()));
    let helping = Signal::derive(move || Some(tr!("proof-mistake-show")));
    view! {
        <Scene at last=1_usize on_go ends helping caption class="why-exercise finding">
            <div class="why-lines">
                <ol>{move || cards()}</ol>
            </div>
        </Scene>
    }
}

fn step(proof: StoredValue<SchoolProof>, index: usize) -> Step {
    proof.read_value().lines[index].step
}

/// A line to tap.
#[component]
fn Card(
    proof: StoredValue<SchoolProof>,
    index: usize,
    mut formulas: Vec<Formula>,
    /// Whether it has been put in its place, or found out.
    is_settled: Signal<bool>,
    missed: RwSignal<Option<usize>>,
    on_tap: Callback<usize>,
) -> impl IntoView {
    if formulas.len() > SHOWN {
        formulas.truncate(SHOWN - 1);
        formulas.push(Formula::list(&["…".into()]));
    }
    view! {
        <li>
            <button
                type="button"
                class="why-line"
                class:missed=move || missed.get() == Some(index)
                aria-pressed=move || is_settled.get().to_string()
                on:click=move |_| on_tap.run(index)
            >
                <ProofLine sentence=sentence(proof, index) formulas />
            </button>
        </li>
    }
}
