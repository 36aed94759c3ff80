//! The player that every sequence of scenes uses.

use super::Button;
use crate::ui::browser::clicker;
use leptos::prelude::*;

/// A scene above a bar with Back and Next, which Page Up and Page Down press too. Where there is
/// nowhere to go, the button is disabled and its key is left to the screen around.
#[component]
pub fn Player(
    #[prop(into)] at: Signal<usize>,
    #[prop(into)] last: Signal<usize>,
    #[prop(into)] on_go: Callback<usize>,
    #[prop(optional, into)] next_label: Option<Signal<String>>,
    /// What Back does in the first scene.
    #[prop(optional, into)]
    before: Option<Callback<()>>,
    /// What Next does in the last.
    #[prop(optional, into)]
    beyond: Option<Callback<()>>,
    /// What stands between the two buttons.
    #[prop(optional, into)]
    aids: ViewFn,
    children: Children,
) -> impl IntoView {
    let root = NodeRef::new();
    let go = move |to: Option<usize>, otherwise: Option<Callback<()>>| match to {
        Some(to) => on_go.run(to),
        None => _ = otherwise.map(|exit| exit.run(())),
    };
    let back = move || go(at.get_untracked().checked_sub(1), before);
    let next =
        move || go(Some(at.get_untracked() + 1).filter(|&to| to <= last.get_untracked()), beyond);
    let is_first = Signal::derive(move || at.get() == 0 && before.is_none());
    let is_last = Signal::derive(move || at.get() >= last.get() && beyond.is_none());
    clicker::listen_within(root, move || [!is_first.get(), !is_last.get()], back, next);
    view! {
        <div class="player" node_ref=root>
            {children()}
            <div class="player-bar">
                <Button class="back once" disabled=is_first on_press=back>
                    {move_tr!("button-back")}
                </Button>
                {aids.run()}
                <Button class="gold next once" disabled=is_last on_press=next>
                    {next_label.unwrap_or(move_tr!("button-next"))}
                </Button>
            </div>
        </div>
    }
}
