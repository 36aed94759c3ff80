//! Whether it is a trick yet, shown on numbers that can be checked on paper.

use super::actions::is_pattern;
use super::cancelling::Cancelling;
use super::headline::Sentence;
use super::hinting::Hinting;
use crate::ui::browser::host;
use crate::ui::components::{If, Progress, Rich};
use crate::ui::controls::{HardNotice, Misfit, OtherNumbers};
use crate::ui::model::work::Standing;
use crate::ui::screens::sums::model::hints::Change;
use crate::ui::state::{Current, Look};
use crate::ui::words::moves;
use leptos::html;
use leptos::prelude::*;

#[component]
pub fn Verdict(current: Current, hinting: Hinting) -> impl IntoView {
    let symbols = expect_context::<Look>().symbols;
    let has_products = move || match current.standing.get() {
        Standing::Unfinished(_) => false,
        Standing::NotATrick if !is_pattern(current) => true,
        _ => symbols.get(),
    };
    view! {
        <div role="status">
            {move || hinting.lit.get().map(|change| view! { <Advice current change /> })}
            <If when=move || hinting.is_searching()>
                <Progress label=move_tr!("finish-searching") percent=hinting.percent() />
            </If>
        </div>
        <div
            class="note verdict"
            class:waiting=move || current.standing.get() == Standing::Trick || is_pattern(current)
        >
            <Sentence current />
            <HardNotice show=current.show />
            <If when=move || !symbols.get()>
                <OtherNumbers worked=current.worked />
            </If>
            <If when=move || current.work.get().told_for.is_some()>
                <Misfit current />
            </If>
            <If when=has_products>
                <Cancelling current />
            </If>
        </div>
    }
}

#[component]
fn Advice(current: Current, change: Change) -> impl IntoView {
    let Change { place, term } = change;
    let text = move || {
        let tile = moves::name(term.permutation, current.shape.get());
        match (current.work.get().coefficient(place, term.permutation), term.coefficient) {
            (_, 0) => tr!("build-hint-take-out", tile = tile),
            (0, _) => tr!("build-hint-put-in", tile = tile),
            _ => tr!("build-hint-alter", tile = tile),
        }
    };
    // Scrolls the note into view, since under four boxes it would be off the screen.
    let root = NodeRef::<html::P>::new();
    root.on_load(|root| host::reveal(&root));
    view! {
        <p class="note waiting advice" node_ref=root>
            <Rich text=Signal::derive(text) />
        </p>
    }
}
