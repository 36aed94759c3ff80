//! My tricks: keeping, deleting, exporting and importing.

use super::card::{formula, opener};
use crate::ui::app::App;
use crate::ui::browser::files;
use crate::ui::model::link;
use crate::ui::model::shelf::{Kept, Shelf};
use crate::ui::model::state::{View, Way};
use crate::ui::share::{Saved, save, saved_as_text};
use crate::ui::widgets::*;
use crate::ui::words;

/// A shelf is far smaller than this, in bytes.
const LARGEST_FILE: f64 = 2e6;

fn storage_problem(app: App) -> Html {
    app.store.problem.get().map_or_else(nothing, |problem| text("problem", problem))
}

pub fn keep(app: App) -> Html {
    let (name, kept) = (RwSignal::new(String::new()), RwSignal::new(false));
    let store = move || {
        let typed = name.get().trim().to_string();
        let name = if typed.is_empty() {
            format!("Trick {}", app.store.shelf.read().tricks.len() + 1)
        } else {
            typed
        };
        let trick = Kept { name, link: link::to_work(app.shared_state().work) };
        app.store.change(&|shelf| shelf.keep(trick.clone()));
        kept.set(true);
    };
    let see_all = move || {
        app.state.write().way = Way::Mine;
        app.show(View::Discover);
    };
    let form = move || match kept.try_get() {
        Some(true) => div(
            "row",
            [
                text("grow", "Kept. It is under Discover, in My tricks."),
                Button::new("See my tricks", see_all).view(),
            ],
        ),
        _ => div(
            "row entry",
            [
                Field::of("Its name", name).on_enter(store).line(),
                Button::new("Keep it", store).class("primary").view(),
            ],
        ),
    };
    div(
        "stack",
        [
            formula(app.trick.get().relation()),
            status("", live(form)),
            live(move || storage_problem(app)),
        ],
    )
}

pub fn mine(app: App) -> Html {
    let (deleted, message, exported) =
        (RwSignal::new(Vec::new()), RwSignal::new(String::new()), Saved::new(None));
    let row = move |kept: Kept| {
        let work = link::read(&kept.link).state.work;
        let size = format!("{} digits{}", work.relation.length().get(), words::in_base(work.base));
        let card = opener(
            app,
            format!("#{}", kept.link.trim_start_matches('#')),
            vec![
                inline("title", kept.name.as_str()),
                formula(&work.relation),
                inline("quiet", size),
            ],
        );
        let name = format!("Delete {}", kept.name);
        let delete = move || {
            app.store.change(&|shelf| shelf.tricks.retain(|other| *other != kept));
            deleted.write().push(kept.clone());
        };
        div("row kept", [card, Button::new("Delete", delete).named(name).view()])
    };
    let list = live(move || {
        let tricks = app.store.shelf.get().tricks;
        let empty = when(tricks.is_empty(), || {
            text("quiet", "Nothing yet. In Build, tap Keep to name a trick and put it here.")
        });
        div("stack", [empty, div("cards", tricks.into_iter().map(row))])
    });
    let undo = live(move || {
        let Some(last) = deleted.try_get().and_then(|deleted: Vec<Kept>| deleted.last().cloned())
        else {
            return nothing();
        };
        let said = text("", format!("Deleted “{}”.", last.name));
        let restore = move || {
            app.store.change(&|shelf| shelf.keep(last.clone()));
            deleted.write().pop();
        };
        div("row", [said, Button::new("Undo", restore).view()])
    });
    let export = Button::new("Export to a file", move || {
        save(exported, "my-number-tricks.json", app.store.shelf.get().write())
    });
    let import = view! {
        <label class="button file">
            "Import a file"
            <input
                type="file"
                class="unseen"
                on:change=move |event| import(app, &event_target(&event), message)
            />
        </label>
    };
    let said = live(move || text("", message.try_get().unwrap_or_default()));
    div(
        "stack",
        [
            live(move || storage_problem(app)),
            list,
            status("stack", all([undo, said])),
            div("row", [export.view(), import.html()]),
            saved_as_text(exported),
        ],
    )
}

fn import(app: App, input: &web_sys::HtmlInputElement, message: RwSignal<String>) {
    let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
    // Cleared, so that choosing the same file again is a change.
    input.set_value("");
    let merge = move |shelf: Result<Shelf, String>| {
        let before = app.store.shelf.read_untracked().tricks.len();
        let outcome = shelf.map(|shelf| app.store.change(&|mine| mine.merge(&shelf)));
        let added = app.store.shelf.read_untracked().tricks.len().saturating_sub(before);
        message.try_set(outcome.map_or_else(
            |cause| format!("The file {cause}. Nothing was changed."),
            |()| format!("Imported {}.", words::counted(added, "new trick")),
        ));
    };
    if file.size() > LARGEST_FILE {
        merge(Err("is larger than the limit of 2 MB".into()));
    } else {
        files::read(&file, Box::new(move |bytes| merge(Shelf::read_file(&bytes))));
    }
}
