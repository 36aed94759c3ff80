//! A show for someone whose number is secret, from its ask to "How did it know?".

use super::ShowPlayer;
use super::reveal::Reveal;
use super::scenes::{Finale, Opening, PaperStep};
use crate::ui::browser::{focus, host};
use crate::ui::components::{Button, If};
use crate::ui::model::show::Show;
use crate::ui::screens::show::model::{Performance, Slide};
use crate::ui::screens::slip::SlipDialog;
use crate::ui::screens::why::Onward;
use leptos::prelude::*;

/// The link to a trip that has not begun.
pub const INVENTING: &str = "#trip=";

#[derive(Clone, Copy, PartialEq)]
pub enum Audience {
    /// Someone who has come to the site, and is led on to invent a trick.
    Visitor,
    /// Someone who was sent a trick, and is led on to how it works.
    Friend,
}

#[component]
pub fn SecretShow(
    performance: RwSignal<Performance>,
    audience: Audience,
    #[prop(into)] on_invent: Callback<()>,
    /// What stands under the ask.
    #[prop(optional, into)]
    doors: ViewFn,
) -> impl IntoView {
    let show = StoredValue::new(performance.read_untracked().show.clone());
    // The secret number, once it is told, so that nobody is asked for it twice.
    let told = RwSignal::new(String::new());
    let (is_explaining, is_checking) = (RwSignal::new(false), RwSignal::new(false));
    let explain = Callback::new(move |()| is_explaining.set(true));
    let explain = Onward { label: move_tr!("magic-how"), action: explain };
    let invent = |label| Onward { label, action: on_invent };
    let (invent, onward, aside) = match audience {
        Audience::Visitor => {
            let invent = invent(move_tr!("welcome-onward"));
            (invent, invent, explain)
        }
        Audience::Friend => {
            let invent = invent(move_tr!("magic-invent"));
            (invent, explain, invent)
        }
    };
    let afterwards = ViewFn::from(move || {
        view! {
            <Button on_press=aside.action>{aside.label}</Button>
            <Button on_press=move || is_checking.set(true)>{move_tr!("dialog-slip")}</Button>
        }
    });
    let scenes = move || {
        view! { <Scenes performance show onward doors=doors.clone() afterwards=afterwards.clone() /> }
    };
    let try_again = move || {
        is_checking.set(false);
        told.set(String::new());
        performance.write().go(0);
    };
    view! {
        <If when=move || is_explaining.get() fallback=scenes>
            <Reveal show typed=told on_back=move || is_explaining.set(false) onward=invent />
        </If>
        <If when=move || is_checking.get()>
            <SlipDialog
                show=show.get_value()
                started=told
                on_again=try_again
                on_close=move || is_checking.set(false)
            />
        </If>
    }
}

#[component]
fn Scenes(
    performance: RwSignal<Performance>,
    show: StoredValue<Show>,
    onward: Onward,
    doors: ViewFn,
    afterwards: ViewFn,
) -> impl IntoView {
    // The envelope is drawn once, so that it is seen to open.
    let scene = Memo::new(move |_| match performance.read().scene() {
        Slide::Opened => Slide::Sealed,
        scene => scene,
    });
    let is_open = Signal::derive(move || performance.read().is_over());
    let on_go = move |to| {
        performance.write().go(to);
        // On a small screen the button lies below the words. The welcome scrolls by itself.
        host::scroll_to_top();
        _ = document().query_selector(".welcome").ok().flatten().map(|it| it.set_scroll_top(0));
        if is_open.get_untracked() {
            focus::move_to(".finale h2");
        }
    };
    let contents = move || match scene.get() {
        Slide::Ask => view! {
            <Opening show />
            {doors.run()}
        }
        .into_any(),
        Slide::Step { index, .. } => view! { <PaperStep show index /> }.into_any(),
        _ => {
            let afterwards = afterwards.clone();
            view! { <Finale show is_open on_open=move || on_go(usize::MAX) afterwards /> }
                .into_any()
        }
    };
    view! {
        <div class="show" class:opening=move || scene.get() == Slide::Ask>
            <ShowPlayer performance on_go onward>
                <div class="show-body" aria-live="polite">
                    {move || contents()}
                </div>
            </ShowPlayer>
        </div>
    }
}
