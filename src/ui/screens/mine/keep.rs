//! Naming a trick, and putting it in My tricks.

use crate::ui::browser::{focus, host};
use crate::ui::components::{Button, Copyable, Field, If};
use crate::ui::controls::TrickSummary;
use crate::ui::model::destination::{View, Way};
use crate::ui::model::work::TITLE;
use crate::ui::state::{Links, LiveTrick, Nav, Store};
use leptos::prelude::*;

/// Safari forgets what a frame has stored, so there the link is the way to keep a trick.
#[component]
pub fn Keep(live: LiveTrick, #[prop(into)] on_name: Callback<String>) -> impl IntoView {
    view! {
        <div class="stack keep">
            <If when=host::is_framed fallback=move || view! { <Saving live on_name /> }>
                <p>{move_tr!("mine-embedded")}</p>
                <OwnLink live />
            </If>
        </div>
    }
}

#[component]
fn Saving(live: LiveTrick, on_name: Callback<String>) -> impl IntoView {
    let (store, work) = (expect_context::<Store>(), untrack(|| live.shown()));
    let earlier = store.shelf.get_untracked().name_of(&work).map(String::from);
    let name = earlier.clone().filter(|_| work.title.is_empty()).unwrap_or(work.title);
    let (name, is_kept) = (RwSignal::new(name), RwSignal::new(false));
    let keep = Callback::new(move |()| {
        let unnamed = || tr!("discover-keep-unnamed", number = store.shelf.get().tricks.len() + 1);
        let typed = Some(name.get()).filter(|typed| !typed.trim().is_empty());
        let title = typed.or(earlier.clone()).unwrap_or_else(unnamed);
        let named = live.shown().with_title(&title);
        on_name.run(title);
        store.change(|shelf| shelf.save(&named));
        store.make_lasting();
        is_kept.set(true);
    });
    focus::move_to(".keep input");
    let is_stored = move || store.problem.read().is_none();
    view! {
        <TrickSummary show=live.show />
        <If when=move || !is_kept.get()>
            <div class="row entry">
                <Field
                    label=move_tr!("discover-keep-name")
                    value=name
                    on_type=move |typed| name.set(typed)
                    on_enter=keep
                    longest=TITLE
                />
                <Button class="primary" on_press=keep>
                    {move_tr!("discover-keep")}
                </Button>
            </div>
        </If>
        <div role="status">
            <If when=move || is_kept.get()>
                <div class="row note" class:good=is_stored>
                    <p class="grow">
                        {move || {
                            if is_stored() { tr!("discover-kept") } else { tr!("mine-not-saved") }
                        }}
                    </p>
                    <SeeMine />
                </div>
            </If>
        </div>
        <StoreProblem />
        <If when=move || is_kept.get() && !is_stored()>
            <OwnLink live />
        </If>
    }
}

#[component]
fn OwnLink(live: LiveTrick) -> impl IntoView {
    let links = expect_context::<Links>();
    let text = Signal::derive(move || links.address_of(live.shown(), View::Build));
    view! { <Copyable label=move_tr!("mine-link") button=move_tr!("share-copy-link") text /> }
}

#[component]
fn SeeMine() -> impl IntoView {
    let nav = expect_context::<Nav>();
    let see = move || {
        nav.change(|route| route.way = Way::Mine);
        nav.show(View::Discover);
    };
    view! { <Button on_press=see>{move_tr!("discover-see-mine")}</Button> }
}

#[component]
pub fn StoreProblem() -> impl IntoView {
    let store = expect_context::<Store>();
    move || store.problem.get().map(|problem| view! { <p class="problem">{problem}</p> })
}
