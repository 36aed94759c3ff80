//! Downloads, which a sandboxed frame may block silently.

use super::Copyable;
use crate::ui::browser::{files, host};
use leptos::prelude::*;

/// More text than this would stall the page that shows it.
const LONGEST_TO_COPY: usize = 200_000;

/// The text of the last file that was downloaded in a frame.
#[derive(Clone, Copy, Default)]
pub struct Saved(RwSignal<Option<String>>);

impl Saved {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn download(self, name: &str, text: String) {
        files::download(name, &text);
        self.0.set(host::is_framed().then_some(text));
    }
}

/// In a frame, offers the last file as text to copy.
#[component]
pub fn SavedAsText(saved: Saved) -> impl IntoView {
    move || {
        saved.0.get().map(|text| match text.len() {
            ..=LONGEST_TO_COPY => {
                view! { <Copyable label=move_tr!("share-as-text") button=move_tr!("share-copy-text") text /> }
                    .into_any()
            }
            _ => view! { <p>{move_tr!("share-too-long")}</p> }.into_any(),
        })
    }
}
