//! Build: the picker on one side; the headline, the table and the plot on the other.

mod balance;
mod boxes;
mod examples;
mod finish;
mod headline;
mod more;
mod picker;
mod slices;
mod table;
mod typing;

pub use examples::examples;
pub use finish::finish;
pub use more::more;

use super::app::App;
use super::browser::host;
use super::discover;
use super::model::state::View;
use crate::ui::widgets::*;

pub fn screen(app: App) -> Html {
    // A clicker has no other way in. Where the page scrolls, the key keeps its usual job.
    let clicker = window_event_listener(leptos::ev::keydown, move |event| {
        let on_nothing =
            event_target::<web_sys::Element>(&event).matches("body, main").unwrap_or(false);
        if event.key() == "PageDown"
            && on_nothing
            && host::fits_window()
            && !app.frame.get_untracked().embedded
        {
            app.show(View::Perform);
        }
    });
    on_cleanup(move || clicker.remove());
    let with_picker = memo(move || !app.frame.get().hide_picker);
    live(move || {
        let with_picker = with_picker.get();
        untrack(|| panels(app, with_picker))
    })
}

fn panels(app: App, with_picker: bool) -> Html {
    let sentences = headline::sentences(app);
    let panels = [
        discover::challenge_banner(app),
        when(with_picker, || all([picker::picker(app), headline::in_view(sentences)])),
        headline::headline(app, sentences),
        table::cell_table(app),
        slices::slices(app),
    ];
    div(if with_picker { "build" } else { "build bare" }, panels)
}
