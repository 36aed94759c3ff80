mod answer;
mod browse;
mod examples;
mod subgroup;
mod subgroup_picks;

use crate::ui::components::{ChoiceButton, If};
use crate::ui::model::destination::Way;
use crate::ui::screens::{beyond, challenges, mine, moves};
use crate::ui::state::{LiveTrick, Look, Nav};
use leptos::prelude::*;

#[component]
pub fn Discover(live: LiveTrick) -> impl IntoView {
    let nav = expect_context::<Nav>();
    let panel = move || match nav.way.get() {
        Way::Challenges => view! { <challenges::Ladder /> }.into_any(),
        Way::Table => view! { <moves::TwoMoves /> }.into_any(),
        Way::Examples => view! { <examples::Examples work=live.work /> }.into_any(),
        Way::Subgroup => view! { <subgroup::Subgroups /> }.into_any(),
        Way::Answer => view! { <answer::ByAnswer /> }.into_any(),
        Way::Mine => view! { <mine::Mine /> }.into_any(),
        Way::Growth => view! { <beyond::Growth work=live.work /> }.into_any(),
        Way::Repeat => view! { <beyond::Repeat live /> }.into_any(),
    };
    view! {
        <div class="discover" class:fitted=move || nav.way.get() == Way::Table>
            <Tabs />
            <div class="panel">{move || panel()}</div>
        </div>
    }
}

/// What a beginner does not need is behind "More".
#[component]
fn Tabs() -> impl IntoView {
    let (nav, look) = (expect_context::<Nav>(), expect_context::<Look>());
    let is_open = RwSignal::new(false);
    Effect::new(move || {
        is_open.set(matches!(nav.way.get(), Way::Growth | Way::Repeat | Way::Subgroup));
    });
    view! {
        <div class="row ways" role="group" aria-label=move_tr!("discover-tabs")>
            <Tab way=Way::Challenges name=move_tr!("discover-tab-challenges") />
            <Tab way=Way::Table name=move_tr!("discover-tab-table") />
            <Tab way=Way::Examples name=move_tr!("discover-tab-examples") />
            <Tab way=Way::Answer name=move_tr!("discover-tab-answer") />
            <Tab way=Way::Mine name=move_tr!("discover-tab-mine") />
            <button
                type="button"
                class="plain"
                aria-expanded=move || is_open.get().to_string()
                on:click=move |_| is_open.update(|open| *open = !*open)
            >
                {move_tr!("discover-tab-more")}
            </button>
            <If when=move || is_open.get()>
                <Tab way=Way::Growth name=move_tr!("discover-tab-growth") />
                <Tab way=Way::Repeat name=move_tr!("discover-tab-repeat") />
                <If when=move || look.symbols.get()>
                    <Tab way=Way::Subgroup name=move_tr!("discover-tab-subgroup") />
                </If>
            </If>
        </div>
    }
}

#[component]
fn Tab(way: Way, name: Signal<String>) -> impl IntoView {
    let nav = expect_context::<Nav>();
    view! {
        <ChoiceButton
            value=way
            chosen=nav.way
            on_choose=move |way| nav.change(|route| route.way = way)
        >
            {name}
        </ChoiceButton>
    }
}
