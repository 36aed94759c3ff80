mod amaze;
mod embed;
mod link;
mod picture;

pub use link::FullApp;

use crate::ui::components::{Button, ChoiceButton, If};
use crate::ui::model::destination::{View, Way};
use crate::ui::screens::beyond::GrowthFiles;
use crate::ui::state::{Dialog, LiveTrick, Look, Nav, Overlay};
use leptos::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Panel {
    Amaze,
    Link,
    Embed,
    Downloads,
}

#[component]
pub fn Share(
    live: LiveTrick,
    /// Gets the title that is typed for the trick.
    #[prop(into)]
    on_name: Callback<String>,
) -> impl IntoView {
    let overlay = expect_context::<Overlay>();
    let can_amaze = Memo::new(move |_| {
        let is_counting = live.is_trick.get() && live.counting.get().is_none();
        is_counting || live.show.read().prediction.is_some()
    });
    // An embed's storage may not last, so it offers only the link.
    let is_embedded = expect_context::<Look>().is_embedded;
    let can_keep = move || !is_embedded.get() && !live.work.get().is_away();
    let chosen = RwSignal::new(Panel::Amaze);
    let shown = Memo::new(move |_| match chosen.get() {
        Panel::Amaze if !can_amaze.get() => Panel::Link,
        panel => panel,
    });
    let tab = move |value: Panel, name: Signal<String>| {
        view! {
            <ChoiceButton class="small" value chosen=shown on_choose=move |panel| chosen.set(panel)>
                {name}
            </ChoiceButton>
        }
    };
    let door = move |dialog: Dialog, name: Signal<String>| {
        view! {
            <Button class="small" on_press=move || overlay.open(dialog)>
                {name}
            </Button>
        }
    };
    let panel = move || match shown.get() {
        Panel::Amaze => view! { <amaze::Amaze live on_name /> }.into_any(),
        Panel::Link => view! { <link::ThisScreen /> }.into_any(),
        Panel::Embed => view! { <embed::Embed live /> }.into_any(),
        Panel::Downloads => view! { <Downloads live /> }.into_any(),
    };
    view! {
        <div class="stack share">
            <div class="row ways" role="group" aria-label=move_tr!("share-ways")>
                <If when=move || can_amaze.get()>{tab(Panel::Amaze, move_tr!("button-amaze"))}</If>
                {tab(Panel::Link, move_tr!("share-link"))}
                {tab(Panel::Embed, move_tr!("share-embed"))}
                {tab(Panel::Downloads, move_tr!("share-downloads"))}
                <If when=move || {
                    can_amaze.get() && live.is_trick.get()
                }>{door(Dialog::Worksheet, move_tr!("dialog-worksheet"))}</If>
                <If when=move || can_keep()>{door(Dialog::Keep, move_tr!("share-keep"))}</If>
            </div>
            {move || panel()}
        </div>
    }
}

/// What the screen behind shows, as files.
#[component]
fn Downloads(live: LiveTrick) -> impl IntoView {
    let route = expect_context::<Nav>().route.get_untracked();
    let is_growth = (route.view, route.way) == (View::Discover, Way::Growth);
    let family = is_growth.then(|| route.family_for(&live.work.get_untracked()));
    let table = |choice| {
        view! {
            <h3>{move_tr!("share-table")}</h3>
            <GrowthFiles choice />
        }
    };
    view! {
        <picture::Pictures live />
        {family.map(table)}
    }
}
