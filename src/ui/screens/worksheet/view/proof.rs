//! The proof in letters: begun for the pupil, and complete on the key.

use super::pages::Question;
use crate::ui::components::Rich;
use crate::ui::screens::proof;
use crate::ui::screens::proof::model::SchoolProof;
use crate::ui::screens::worksheet::model::Version;
use crate::ui::screens::worksheet::model::{Case, Handout};
use crate::ui::screens::worksheet::words;
use leptos::prelude::*;
use std::sync::Arc;

const GAP: &str = "______";

#[component]
pub fn ProofTask(handout: Arc<Handout>) -> impl IntoView {
    let Some(case) = &handout.case else {
        return handout.school.clone().map(|proof| view! { <LinesTask proof /> }).into_any();
    };
    let opening = words::opening(&handout, case);
    let sum = words::place_values(&handout, case, Some(GAP));
    view! {
        <div class="stack">
            <h4>{tr!("worksheet-proof")}</h4>
            <p>
                <Rich text=opening />
                " "
                {tr!("worksheet-proof-task")}
            </p>
            <ProofTable handout version=Version::Blank />
            <p class="gaps">{tr!("worksheet-proof-value")} " " <span class="ltr">{sum}</span></p>
            <Question text=tr!("worksheet-proof-end") lines=1 />
        </div>
    }
    .into_any()
}

/// The school proof's sentences, with lines for its equations.
#[component]
fn LinesTask(proof: SchoolProof) -> impl IntoView {
    let prompt = |(text, lines)| view! { <Question text lines /> };
    view! {
        <div class="stack">
            <h4>{tr!("worksheet-proof")}</h4>
            <p>{tr!("worksheet-school-task", number = proof.account.number)}</p>
            {words::school_prompts(&proof).into_iter().map(prompt).collect_view()}
        </div>
    }
}

#[component]
pub fn ProofTable(handout: Arc<Handout>, version: Version) -> impl IntoView {
    let Case { account, rows, .. } = handout.case.clone()?;
    Some(view! { <proof::ProofTable account rows blank=version == Version::Blank /> })
}
