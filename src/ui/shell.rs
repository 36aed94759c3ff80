//! What surrounds the three screens: the header, notices and the one dialog.

use super::app::{App, Dialog, Shared};
use super::browser::{focus, host};
use super::model::state::{Choice, View};
use super::{build, discover, explain, perform, share};
use crate::ui::widgets::*;

pub fn page() -> Html {
    let app = Shared::start();
    host::remove_loading_message();
    focus::guard();
    host::post_height();
    effect(move || {
        host::set_page_attribute("data-theme", app.frame.get().theme.key());
        host::set_page_attribute(
            "data-layout",
            if app.frame.get().embedded { "embed" } else { "full" },
        );
    });
    let screen = live(move || {
        let view = app.view.get();
        untrack(|| match view {
            View::Build => build::screen(app),
            View::Perform => perform::screen(app),
            View::Discover => discover::screen(app),
        })
    });
    let for_printing = live(move || {
        if app.dialog.get() == Some(Dialog::Worksheet) {
            div("printed", [explain::worksheet(app)])
        } else {
            nothing()
        }
    });
    // In a frame, these must not be mistaken for the host's own landmarks.
    let named = |name: &str| format!("{name}{}", if host::is_framed() { ", embedded" } else { "" });
    view! {
        {for_printing}
        <div id="app">
            <header aria-label=named("Menu")>
                <h1>"Number tricks"</h1>
                <nav aria-label=named("Screens")>{live(move || tabs(app))}</nav>
                {live(move || actions(app))}
            </header>
            <main tabindex="-1" aria-label=named("Number trick")>
                <div role="alert">{live(move || notice(app))}</div>
                {screen}
            </main>
            {dialog(app)}
        </div>
    }
    .html()
}

fn tabs(app: App) -> Html {
    let tab = |&(view, _, name): &(View, _, &str)| {
        Button::new(name, move || app.show(view))
            .class("tab")
            .pressed(app.view.get() == view)
            .view()
    };
    div("row", View::ALL.iter().map(tab))
}

fn actions(app: App) -> Html {
    let last = if !app.frame.get().embedded {
        Button::opens("Share", app, Dialog::Share).view()
    } else if host::is_sandboxed() {
        // A new tab would inherit the sandbox, so the link is offered as text.
        Button::opens("Full app", app, Dialog::Share).view()
    } else {
        let address = app.full_address();
        let href = address.clone();
        let follow = move |event: web_sys::MouseEvent| {
            event.prevent_default();
            if !host::open_tab(&address) {
                app.dialog.set(Some(Dialog::Share));
            }
        };
        view! { <a class="button" href=href target="_blank" on:click=follow>"Full app"</a> }.html()
    };
    div("row actions", [Button::opens("Examples", app, Dialog::Examples).view(), last])
}

fn notice(app: App) -> Html {
    let dismiss = Button::new("Dismiss", move || app.notice.set(None));
    app.notice
        .get()
        .map_or_else(nothing, |notice| div("notice row", [text("grow", notice), dismiss.view()]))
}

fn contents(app: App, dialog: Dialog) -> (&'static str, &'static str, fn(App) -> Html) {
    match dialog {
        Dialog::Examples => ("Examples", "sheet wide", build::examples),
        Dialog::More => ("More digits, bases and tiles", "sheet", build::more),
        Dialog::Finish => ("Finish it", "sheet", build::finish),
        Dialog::Keep => ("Keep this trick", "sheet", discover::keep),
        Dialog::Why if !untrack(|| app.trick.read().digits_cancel()) => {
            ("Why is it not a trick?", "sheet wide", explain::why)
        }
        Dialog::Why => ("Why does it work?", "sheet wide", explain::why),
        Dialog::Class => ("The whole class", "sheet wide", explain::class),
        Dialog::Slip => ("I got something else", "sheet", explain::slip),
        Dialog::Worksheet => ("Worksheet", "sheet wide", explain::worksheet_preview),
        Dialog::Share => ("Share", "sheet wide", share::share),
    }
}

fn dialog(app: App) -> Html {
    let element = NodeRef::<leptos::html::Dialog>::new();
    let open = memo(move || app.dialog.get());
    effect(move || match (element.get(), open.get()) {
        (Some(element), Some(_)) if !element.open() => _ = element.show_modal(),
        (Some(element), None) => element.close(),
        _ => {}
    });
    let closed = move |_| {
        if element.get_untracked().is_some_and(|element| !element.open()) {
            app.dialog.set(None);
        }
    };
    let on_backdrop = move |event: web_sys::MouseEvent| {
        if event.target() == event.current_target() {
            app.dialog.set(None);
        }
    };
    let title =
        move || open.get().map(|dialog| contents(app, dialog).0).unwrap_or_default().to_string();
    let inside = move || {
        let Some((title, class, body)) = open.get().map(|open| contents(app, open)) else {
            return nothing();
        };
        let close = Button::new("Close", move || app.dialog.set(None)).view();
        let body = untrack(|| body(app));
        div(
            class,
            [
                div("row sheet-head", [h2("grow", [raw(title)]), close]),
                focusable("sheet-body", title, body),
            ],
        )
    };
    view! {
        <dialog node_ref=element aria-label=title on:close=closed on:mousedown=on_backdrop>
            {live(inside)}
        </dialog>
    }
    .html()
}
