//! What has been chosen on the tab of subgroups.

use crate::ui::browser::storage::Storage;
use crate::ui::components::ChoiceButton;
use leptos::prelude::*;

/// In this tab's storage. The name carries the format's version.
const KEY: &str = "number-tricks-subgroup-1";

/// The choices, in the order in which they are made.
#[derive(Clone, Copy)]
pub enum Pick {
    Digits,
    Group,
    Character,
    Element,
}

/// An index for each [`Pick`]. They are stored, so that Back from a card finds them again.
#[derive(Clone, Copy)]
pub struct Picks(RwSignal<[usize; 4]>);

impl Picks {
    /// The first subgroup and the first element move nothing.
    const FIRST: [usize; 4] = [0, 1, 0, 1];

    pub fn recall() -> Self {
        Self(RwSignal::new(Storage::Session.recall(KEY).unwrap_or(Self::FIRST)))
    }

    pub fn chosen(self, pick: Pick) -> Memo<usize> {
        Memo::new(move |_| self.0.get()[pick as usize])
    }

    /// The later choices depend on this one, so they start afresh. An element suits any character.
    fn choose(self, pick: Pick, index: usize) {
        let (mut all, at) = (self.0.get_untracked(), pick as usize);
        if all[at] != index && matches!(pick, Pick::Digits | Pick::Group) {
            all[at..].copy_from_slice(&Self::FIRST[at..]);
        }
        all[at] = index;
        Storage::Session.remember(KEY, &all);
        self.0.set(all);
    }
}

#[component]
pub fn PickButton(picks: Picks, pick: Pick, index: usize, children: Children) -> impl IntoView {
    let choose = move |index| picks.choose(pick, index);
    view! { <ChoiceButton value=index chosen=picks.chosen(pick) on_choose=choose children /> }
}
