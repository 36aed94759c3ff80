mod cards;
mod exercises;
mod grid;
mod pages;
mod proof;
mod shapes;
mod tries;

use super::model::{Handout, Paper, Refusal, TripSheet, Version};
use crate::ui::browser::{clicker, host};
use crate::ui::components::{Button, ChoiceButton, Copyable, If, ReachWarning};
use crate::ui::controls::{PrintButton, SubtractChoice};
use crate::ui::model::destination::{Popup, Sheet};
use crate::ui::screens::worksheet::words as worksheet;
use crate::ui::state::{LiveTrick, Nav};
use crate::ui::words;
use exercises::ExerciseSheet;
use leptos::html;
use leptos::portal::Portal;
use leptos::prelude::*;
use pages::{Key, Pages};
use shapes::TripPages;

/// How much of the dialog's height one click moves the preview by.
const CLICK: f64 = 0.8;

#[component]
pub fn Worksheet(live: LiveTrick) -> impl IntoView {
    let nav = expect_context::<Nav>();
    let sheet = Memo::new(move |_| match nav.route.get().popup {
        Some(Popup::Worksheet(sheet)) => sheet,
        _ => Sheet::default(),
    });
    let paper = Memo::new(move |_| paper(live, sheet.get()));
    let refusal = Signal::derive(move || paper.get().err().map(worksheet::refusal));
    let (root, is_key) = (NodeRef::new(), RwSignal::new(false));
    let version = Signal::derive(move || if is_key.get() { Version::Key } else { Version::Blank });
    // A sheet is not reactive, so all of it is redrawn on any change, including of language.
    let drawn = move || {
        words::language();
        Some(match (paper.get().ok()?, version.get()) {
            (Paper::Trips(sheet), version) => view! { <TripPages sheet version /> }.into_any(),
            (Paper::Exercises(lesson), version) => {
                view! { <ExerciseSheet lesson version /> }.into_any()
            }
            (Paper::Trick(handout, sheet), Version::Blank) => {
                view! { <Pages handout sheet /> }.into_any()
            }
            (Paper::Trick(handout, sheet), Version::Key) => {
                view! { <Key handout sheet /> }.into_any()
            }
        })
    };
    let text = Signal::derive(move || {
        paper.get().map(|paper| worksheet::text::text(&paper, version.get())).unwrap_or_default()
    });
    clicker::listen(root, move || scroll(root, -CLICK), move || scroll(root, CLICK));
    host::set_page_attribute("data-printing", "worksheet");
    on_cleanup(|| host::set_page_attribute("data-printing", "page"));
    view! {
        <div class="stack worksheets" node_ref=root>
            <If when=move || !matches!(sheet.get(), Sheet::Lesson(_) | Sheet::Invent)>
                <Choices sheet />
            </If>
            <If
                when=move || refusal.get().is_none()
                fallback=move || {
                    view! {
                        <p class="note waiting" role="status">
                            {refusal}
                        </p>
                    }
                }
            >
                <Printing is_key text />
                <If when=move || matches!(paper.get(), Ok(Paper::Trick(..)))>
                    <ReachWarning />
                </If>
                <div
                    class="scrolling"
                    tabindex="0"
                    role="group"
                    aria-label=move_tr!("worksheet-preview")
                >
                    <div class="worksheet">{move || drawn()}</div>
                </div>
            </If>
        </div>
        // Browsers do not break an open dialog into pages.
        <Portal>
            <div class="worksheet printed">{move || drawn()} {refusal}</div>
        </Portal>
    }
}

/// A dialog's focus starts outside the part that scrolls, so the browser would not move it.
fn scroll(root: NodeRef<html::Div>, part: f64) {
    if let Some(body) = root.get_untracked().and_then(|root| root.parent_element()) {
        body.set_scroll_top(body.scroll_top() + (f64::from(body.client_height()) * part) as i32);
    }
}

fn paper(live: LiveTrick, sheet: Sheet) -> Result<Paper, Refusal> {
    let show = match sheet {
        Sheet::Shapes => return Ok(Paper::Trips(TripSheet::Class)),
        Sheet::Invent => return Ok(Paper::Trips(TripSheet::Homework)),
        Sheet::Lesson(lesson) => return Ok(Paper::Exercises(lesson)),
        _ => live.show.get(),
    };
    let cells = match show.multiple() {
        Some(_) => None,
        None if live.is_trick.get() => live.counting.get().ok_or(Refusal::Counting)?.ok(),
        None => return Err(Refusal::NotATrick),
    };
    show.prediction.ok_or(Refusal::NoNumber)?;
    let handout = Handout::new(show, live.number.get(), cells.as_deref())?.fitting(sheet)?;
    Ok(Paper::Trick(handout.into(), sheet))
}

#[component]
fn Choices(sheet: Memo<Sheet>) -> impl IntoView {
    let nav = expect_context::<Nav>();
    let on_choose = move |sheet| nav.change(|route| route.popup = Some(Popup::Worksheet(sheet)));
    let choice = move |value: Sheet, name: Signal<String>| {
        view! {
            <ChoiceButton value chosen=sheet on_choose>
                {name}
            </ChoiceButton>
        }
    };
    view! {
        <div class="row" role="group" aria-label=move_tr!("worksheet-choice")>
            {choice(Sheet::Guided, move_tr!("worksheet-guided"))}
            {choice(Sheet::Tries, move_tr!("worksheet-tries"))}
            {choice(Sheet::Proof, move_tr!("worksheet-proof"))}
            {choice(Sheet::Shapes, move_tr!("worksheet-shapes"))}
        </div>
    }
}

/// A frame may block printing, so there the text is offered at once.
#[component]
fn Printing(is_key: RwSignal<bool>, text: Signal<String>) -> impl IntoView {
    let has_text = RwSignal::new(host::is_framed());
    let label =
        if host::is_framed() { move_tr!("worksheet-framed") } else { move_tr!("worksheet-text") };
    let switch = |is_on: RwSignal<bool>, name: Signal<String>| {
        view! {
            <Button
                class="plain switch"
                pressed=is_on
                on_press=move || is_on.update(|on| *on = !*on)
            >
                {name}
            </Button>
        }
    };
    view! {
        <div class="row">
            <PrintButton class="gold" />
            {switch(is_key, move_tr!("worksheet-key"))}
            {switch(has_text, move_tr!("worksheet-as-text"))}
            <SubtractChoice />
            <p class="quiet">{move_tr!("worksheet-note")}</p>
        </div>
        <If when=move || has_text.get()>
            <Copyable label button=move_tr!("worksheet-copy") text />
        </If>
    }
}
