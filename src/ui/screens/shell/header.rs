//! The bar, and the menu that holds what a beginner does not need.

use super::landmark;
use crate::ui::browser::address;
use crate::ui::components::{Button, ChoiceButton, If};
use crate::ui::controls::{FullAppLink, LanguageMenu};
use crate::ui::model::destination::{Labels, View};
use crate::ui::model::work::Builder;
use crate::ui::screens::teach::BackToLesson;
use crate::ui::state::{Current, Dialog, Look, Nav, Overlay};
use leptos::prelude::*;
use leptos::{ev, html};

#[component]
pub fn Header(current: Current) -> impl IntoView {
    let (nav, look) = (expect_context::<Nav>(), expect_context::<Look>());
    let is_open = RwSignal::new(false);
    let opener = NodeRef::<html::Button>::new();
    // The focus must not be left on something that is about to be hidden.
    let close = move || {
        if document().query_selector(".menu :focus").is_ok_and(|found| found.is_some()) {
            _ = opener.try_get_untracked().flatten().map(|opener| opener.focus());
        }
        is_open.try_set(false);
    };
    let elsewhere = window_event_listener(ev::click, move |event| {
        let on = event_target::<web_sys::Element>(&event).closest(".menu-button, .language");
        if !on.is_ok_and(|found| found.is_some()) {
            close();
        }
    });
    on_cleanup(move || elsewhere.remove());
    let escape = move |event: ev::KeyboardEvent| {
        if event.key() == "Escape" && !event.is_composing() {
            close();
        }
    };
    view! {
        <header aria-label=landmark(move_tr!("nav-menu")) on:keydown=escape>
            <h1>{move_tr!("app-name")}</h1>
            <nav aria-label=landmark(move_tr!("app-screens"))>
                <Tab view=View::Build name=move_tr!("nav-build") />
                <Tab view=View::Cells name=move_tr!("nav-cells") />
                <If when=move || !look.frame.get().hide_picker>
                    <Tab view=View::Discover name=move_tr!("nav-discover") />
                </If>
                <Outward class="wide-only" />
                <button
                    type="button"
                    class="menu-button"
                    node_ref=opener
                    aria-expanded=move || is_open.get().to_string()
                    on:click=move |_| is_open.update(|open| *open = !*open)
                >
                    {move_tr!("nav-menu")}
                </button>
                <div class="menu" class:open=is_open>
                    <Outward class="narrow-only" />
                    <Rest current />
                </div>
            </nav>
            <If when=move || nav.view.get() != View::Teach>
                <BackToLesson />
            </If>
        </header>
    }
}

#[component]
fn Tab(view: View, name: Signal<String>, #[prop(optional)] class: &'static str) -> impl IntoView {
    let nav = expect_context::<Nav>();
    view! {
        <ChoiceButton class value=view chosen=nav.view on_choose=move |view| nav.show(view)>
            {name}
        </ChoiceButton>
    }
}

/// Teach, or in an embed the way to the full app. It is in the bar where that has room, and else in the menu.
#[component]
fn Outward(class: &'static str) -> impl IntoView {
    let look = expect_context::<Look>();
    view! {
        <If
            when=move || !look.is_embedded.get()
            fallback=move || view! { <FullAppLink class=format!("button {class}") /> }
        >
            <Tab class view=View::Teach name=move_tr!("nav-teach") />
        </If>
    }
}

#[component]
fn Rest(current: Current) -> impl IntoView {
    let overlay = expect_context::<Overlay>();
    let (nav, look) = (expect_context::<Nav>(), expect_context::<Look>());
    let switch = move || {
        let symbols = look.symbols.get_untracked();
        look.choose_labels(if symbols { Labels::Words } else { Labels::Symbols });
    };
    let welcome = move || {
        nav.show(View::Build);
        nav.set_welcome(true);
    };
    let has_trip = move || {
        let is_open = nav.view.get() == View::Build && !look.frame.get().hide_picker;
        is_open && current.work.get().builder(look.labels()) == Builder::Trip
    };
    let to_sums = move || current.edit(|work| Ok(work.in_builder(Builder::Sums)));
    view! {
        <If when=move || !look.is_embedded.get()>
            <Button on_press=move || overlay.open(Dialog::Share)>{move_tr!("nav-share")}</Button>
        </If>
        <If when=has_trip>
            <Button on_press=to_sums>{move_tr!("trip-change-sums")}</Button>
        </If>
        <Button on_press=move || nav.show(View::Perform)>{move_tr!("nav-perform")}</Button>
        <Button class="switch" pressed=look.symbols on_press=switch>
            {move_tr!("nav-symbols")}
        </Button>
        <If when=move || !look.is_embedded.get()>
            <Button on_press=welcome>{move_tr!("nav-welcome")}</Button>
            {address::article()
                .map(|href| {
                    view! {
                        <a class="button" href=href>
                            {move_tr!("nav-article")}
                        </a>
                    }
                })}
            <LanguageMenu />
        </If>
    }
}
