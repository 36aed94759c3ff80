//! What to do next, and the tools that are a tap further away.

use super::hinting::Hinting;
use crate::ui::browser::focus;
use crate::ui::components::{Button, If};
use crate::ui::model::destination::View;
use crate::ui::model::show::Prediction;
use crate::ui::model::work::{Place, Standing};
use crate::ui::state::{Current, Dialog, Look, Nav, Overlay};
use leptos::prelude::*;
use number_tricks::algebra::Side;

pub fn is_pattern(current: Current) -> bool {
    matches!(current.show.get().prediction, Some(Prediction::Multiple(_)))
}

#[component]
pub fn Actions(current: Current, hinting: Hinting) -> impl IntoView {
    let overlay = expect_context::<Overlay>();
    let is_trick = move || current.standing.get() == Standing::Trick;
    let has_show = move || is_trick() || is_pattern(current);
    let clear = move || {
        current.edit(|work| Ok(work.cleared()));
        current.activate(Place::FIRST);
    };
    let hint = move || match hinting.to_go.get() {
        Some(tiles) => tr!("build-hint-to-go", tiles = tiles),
        None => tr!("build-hint"),
    };
    view! {
        <div class="sums-actions">
            <Button
                class="arrow"
                label=move_tr!("build-undo")
                disabled=Signal::derive(move || !current.can_undo.get())
                on_press=move || current.undo()
            >
                "↶"
            </Button>
            <Button on_press=clear>{move_tr!("build-start-again")}</Button>
            <If when=move || !matches!(current.standing.get(), Standing::Unfinished(_))>
                <Button on_press=move || overlay.open(Dialog::Why)>{move_tr!("button-why")}</Button>
            </If>
            <If when=move || !is_trick()>
                <Button
                    class=Signal::derive(move || if has_show() { "" } else { "gold" })
                    on_press=move || hinting.ask()
                >
                    {move || hint()}
                </Button>
            </If>
            <If when=move || is_pattern(current)>
                <Perform />
            </If>
            <If when=has_show>
                <Button class="gold" on_press=move || overlay.open(Dialog::Share)>
                    {move_tr!("button-amaze")}
                </Button>
            </If>
        </div>
    }
}

#[component]
pub fn Perform() -> impl IntoView {
    let nav = expect_context::<Nav>();
    view! { <Button on_press=move || nav.show(View::Perform)>{move_tr!("headline-perform")}</Button> }
}

/// The panel's heading, with the button that unfolds the tools.
#[component]
pub fn Tools(current: Current, is_typing: RwSignal<bool>) -> impl IntoView {
    let overlay = expect_context::<Overlay>();
    let (look, is_open) = (expect_context::<Look>(), RwSignal::new(false));
    view! {
        <div class="row panel-head">
            <h2 class="grow">{move_tr!("build-trick")}</h2>
            <TypeIt is_typing />
            <button
                type="button"
                class="small soft"
                aria-expanded=move || is_open.get().to_string()
                on:click=move |_| is_open.update(|open| *open = !*open)
            >
                {move_tr!("build-more")}
            </button>
        </div>
        <If when=move || is_open.get()>
            <div class="tools">
                <Parts current />
                <If when=move || current.standing.get() != Standing::Trick>
                    <Button on_press=move || {
                        overlay.open(Dialog::Finish)
                    }>{move_tr!("build-finish")}</Button>
                </If>
                <Button
                    disabled=Signal::derive(move || !current.can_redo.get())
                    on_press=move || current.redo()
                >
                    {move_tr!("build-redo")}
                </Button>
                <If when=move || !look.is_embedded.get()>
                    <Button on_press=move || {
                        overlay.open(Dialog::Keep)
                    }>{move_tr!("headline-keep")}</Button>
                    <If when=move || current.is_trick.get()>
                        <Perform />
                    </If>
                </If>
            </div>
        </If>
    }
}

#[component]
fn Parts(current: Current) -> impl IntoView {
    let parts = Memo::new(move |_| current.trick.get().relation().parts().len());
    let add = move || {
        current.edit(|work| work.with_another_part());
        current.activate(Place { part: parts.get_untracked() - 1, side: Side::G });
    };
    let remove =
        move || current.edit(|work| work.without_part(current.active.get_untracked().part));
    view! {
        <Button on_press=add>{move_tr!("build-add-sums")}</Button>
        <If when=move || { parts.get() > 1 }>
            <Button on_press=remove>{move_tr!("build-remove-sums")}</Button>
        </If>
    }
}

#[component]
fn TypeIt(is_typing: RwSignal<bool>) -> impl IntoView {
    let symbols = expect_context::<Look>().symbols;
    let toggle = move || {
        is_typing.update(|shown| *shown = !*shown);
        focus::move_to(".relation textarea");
    };
    Effect::new(move |had_symbols: Option<bool>| {
        if had_symbols == Some(true) && !symbols.get() {
            is_typing.set(false);
        }
        symbols.get()
    });
    view! {
        <If when=move || symbols.get() || is_typing.get()>
            <Button class="small soft" pressed=is_typing on_press=toggle>
                {move_tr!("build-type-it")}
            </Button>
        </If>
    }
}
