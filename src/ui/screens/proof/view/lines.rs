//! The school proof, a line at a time.

use super::scene::{Ends, Maths, Scene};
use crate::ui::components::{Indexed, Rich};
use crate::ui::screens::proof::model::{Formula, SchoolProof};
use crate::ui::screens::proof::words::{self, Caption, Said};
use leptos::prelude::*;

#[component]
pub fn LineByLine(
    proof: StoredValue<SchoolProof>,
    at: RwSignal<usize>,
    ends: Ends,
) -> impl IntoView {
    let (last, base) = proof.with_value(|it| (it.lines.len() - 1, it.account.base()));
    at.set(at.get_untracked().min(last));
    let caption = Signal::derive(move || {
        let opening = (at.get() == 0).then(|| tr!("proof-opening"));
        Caption(opening.into_iter().chain(words::base_note(base)).map(Said::Words).collect())
    });
    let line = move |index: usize| {
        let formulas = proof.read_value().lines[index].formulas.clone();
        view! {
            <li class="why-line" class:latest=move || at.get() == index>
                <ProofLine sentence=sentence(proof, index) formulas />
            </li>
        }
    };
    view! {
        <Scene at last on_go=move |to| at.set(to) ends caption class="why-proof">
            <div
                class="why-lines following"
                tabindex="0"
                role="log"
                aria-label=move_tr!("proof-title")
            >
                <ol>
                    <Indexed each=move || 0..=at.get() item=line />
                </ol>
            </div>
        </Scene>
    }
}

pub fn sentence(proof: StoredValue<SchoolProof>, index: usize) -> Signal<String> {
    Signal::derive(move || proof.with_value(|it| words::lines::sentence(it, it.lines[index].step)))
}

/// What a line of the school proof holds.
#[component]
pub fn ProofLine(#[prop(into)] sentence: Signal<String>, formulas: Vec<Formula>) -> impl IntoView {
    let maths = |formula| {
        view! {
            <Maths formula />
            " "
        }
    };
    view! {
        <span class="line-words">
            <Rich text=sentence />
        </span>
        " "
        <span class="line-maths ltr">{formulas.into_iter().map(maths).collect_view()}</span>
    }
}
