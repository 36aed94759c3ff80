//! Keeps a show's place for as long as the tab is open.

use crate::ui::browser::storage::Storage;
use crate::ui::model::destination::View;
use crate::ui::model::link;
use crate::ui::screens::show::model::Performance;
use crate::ui::state::Nav;
use leptos::prelude::*;

/// Stores the performance's position under `key`, after resuming from it if `goes_on`.
pub fn keep_place(mut start: Performance, key: String, goes_on: bool) -> RwSignal<Performance> {
    if let Some(bookmark) = Storage::Session.read(&key).ok().flatten().filter(|_| goes_on) {
        start.resume(&bookmark);
    }
    let performance = RwSignal::new(start);
    Effect::new(move || _ = Storage::Session.write(&key, &performance.read().bookmark()));
    performance
}

/// A show on a screen of its own. It resumes if the reader has come back to it, and otherwise
/// starts at the ask. Going back to it in a lesson opens it at its end.
pub fn resumed(start: Performance, view: View) -> RwSignal<Performance> {
    let nav = expect_context::<Nav>();
    let is_from_behind = !nav.is_return() && nav.route.get_untracked().slide > 0;
    let work = start.show.work.clone().with_title("").with_number(start.show.example);
    let key = format!("number-tricks-show{}", link::to(work, view));
    let performance = keep_place(start, key, nav.is_return() || is_from_behind);
    if is_from_behind {
        performance.write().go(usize::MAX);
    }
    performance
}
