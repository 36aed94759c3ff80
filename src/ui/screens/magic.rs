//! The show that a friend's link opens. The friend's number stays secret until the envelope is open.

use crate::ui::components::{Button, If, Modal};
use crate::ui::controls::{BackToLesson, LanguageMenu};
use crate::ui::model::destination::View;
use crate::ui::model::link;
use crate::ui::model::show::Show;
use crate::ui::screens::show::model::Performance;
use crate::ui::screens::show::{self, Audience, INVENTING, NoShow, SecretShow};
use crate::ui::state::{Links, LiveTrick, Look, Nav};
use leptos::prelude::*;

#[component]
pub fn Magic(live: LiveTrick) -> impl IntoView {
    let sealed = show::sealed_show(live);
    view! {
        <div class="magic">
            {move || match sealed.get() {
                Some(show) => view! { <FriendsShow live show /> }.into_any(),
                None => {
                    view! {
                        <Bar live />
                        <NoShow live />
                    }
                        .into_any()
                }
            }}
        </div>
    }
}

#[component]
fn FriendsShow(live: LiveTrick, show: Show) -> impl IntoView {
    let (links, look) = (expect_context::<Links>(), expect_context::<Look>());
    let (title, is_spoiler) = (show.work.title.clone(), show.is_given_away_by(&show.work.title));
    let performance = show::resumed(Performance::secret(show), View::Magic);
    let is_secret = Signal::derive(move || !performance.read().is_over());
    let title = Signal::derive(move || match is_spoiler && is_secret.get() {
        true => String::new(),
        false => title.clone(),
    });
    let is_in_lesson = expect_context::<Nav>().is_in_lesson;
    let greeting =
        move || if is_in_lesson.get() { tr!("teach-pairs") } else { tr!("magic-from-friend") };
    view! {
        <Bar live title is_secret />
        <If when=move || performance.read().at() == 0 && !look.is_embedded.get()>
            <p class="from-a-friend">{move || greeting()}</p>
        </If>
        <SecretShow performance audience=Audience::Friend on_invent=move || links.go(INVENTING) />
    }
}

#[component]
fn Bar(
    live: LiveTrick,
    #[prop(optional, into)] title: Signal<String>,
    /// Whether Build would give the answer away.
    #[prop(optional, into)]
    is_secret: Signal<bool>,
) -> impl IntoView {
    let (nav, look) = (expect_context::<Nav>(), expect_context::<Look>());
    let (links, is_asking) = (expect_context::<Links>(), RwSignal::new(false));
    // An embed of the show has no screen to go back to.
    let is_all_there_is = move || look.is_embedded.get() && links.arrival.get().view == View::Magic;
    // As a link, so that the browser's Back returns to the show.
    let leave = move || links.go(&link::to(untrack(|| live.shown()), View::Build));
    let ask = move || if is_secret.get_untracked() { is_asking.set(true) } else { leave() };
    let heading = move || Some(title.get()).filter(|title| !title.is_empty());
    view! {
        <div class="magic-bar">
            <h1 dir="auto">{move || heading().unwrap_or_else(|| tr!("app-name"))}</h1>
            <BackToLesson />
            <If when=move || !look.is_embedded.get()>
                <LanguageMenu />
            </If>
            <If when=move || !nav.is_in_lesson.get() && !is_all_there_is()>
                <Button class="plain" label=move_tr!("magic-leave") on_press=ask>
                    "✕"
                </Button>
            </If>
        </div>
        <If when=move || is_asking.get()>
            <Modal title=move_tr!("magic-leave-ask") on_close=move || is_asking.set(false)>
                <div class="stack">
                    <p>{move_tr!("magic-leave-spoils")}</p>
                    <Button class="gold" on_press=move || is_asking.set(false)>
                        {move_tr!("magic-stay")}
                    </Button>
                    <Button on_press=leave>{move_tr!("magic-leave-anyway")}</Button>
                </div>
            </Modal>
        </If>
    }
}
