//! My tricks: opening and deleting.

use super::files::{Damaged, Files};
use super::keep::StoreProblem;
use crate::ui::components::{Button, If};
use crate::ui::controls::CountedCard;
use crate::ui::model::shelf::Kept;
use crate::ui::state::Store;
use leptos::prelude::*;

/// Each card counts its cells, so a long list comes this many at a time.
const PAGE: usize = 12;

#[component]
pub fn Mine() -> impl IntoView {
    let store = expect_context::<Store>();
    let (deleted, shown) = (RwSignal::new(Vec::<Kept>::new()), RwSignal::new(PAGE));
    let count = Memo::new(move |_| store.shelf.get().tricks.len());
    let latest =
        move || Vec::from_iter(store.shelf.get().tricks.into_iter().rev().take(shown.get()));
    let restore = move || {
        if let Some(kept) = deleted.try_update(Vec::pop).flatten() {
            store.change(|shelf| shelf.keep(kept));
        }
    };
    let last_deleted = move || {
        let name = deleted.read().last()?.name.clone();
        Some(view! {
            <div class="row note">
                <p class="grow">{move_tr!("discover-deleted", name = &name)}</p>
                <Button class="once" on_press=restore>
                    {move_tr!("build-undo")}
                </Button>
            </div>
        })
    };
    view! {
        <div class="stack mine">
            <h2>{move_tr!("discover-tab-mine")}</h2>
            <StoreProblem />
            <Damaged />
            <If when=move || count.get() == 0>
                <p>{move_tr!("discover-mine-none")}</p>
            </If>
            <div class="cards">
                <For each=latest key=Kept::clone let(kept)>
                    <KeptCard kept deleted />
                </For>
            </div>
            <If when=move || shown.get() < count.get()>
                <Button on_press=move || {
                    shown.update(|shown| *shown += PAGE)
                }>{move_tr!("discover-mine-more")}</Button>
            </If>
            <div class="deleted" role="status">
                {move || last_deleted()}
            </div>
            <Files />
        </div>
    }
}

#[component]
fn KeptCard(kept: Kept, deleted: RwSignal<Vec<Kept>>) -> impl IntoView {
    let (store, name) = (expect_context::<Store>(), kept.name.clone());
    let card = match kept.work() {
        Some(work) => view! { <CountedCard work name=name.clone() /> }.into_any(),
        None => view! {
            <p class="card trick-card">
                <span class="title">{name.clone()}</span>
                {move_tr!("discover-mine-damaged")}
            </p>
        }
        .into_any(),
    };
    let delete = move || {
        store.change(|shelf| shelf.tricks.retain(|other| *other != kept));
        deleted.write().push(kept.clone());
    };
    view! {
        <div class="kept">
            {card}
            <Button
                class="plain small once"
                label=move_tr!("discover-delete-named", name = &name)
                on_press=delete
            >
                {move_tr!("discover-delete")}
            </Button>
        </div>
    }
}
