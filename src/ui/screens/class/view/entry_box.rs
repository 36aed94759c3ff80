//! The box for adding pupils. It holds only what is not yet entered, so that no key can harm the
//! wall and a pasted column of answers gives nothing away.

use super::state::Class;
use crate::ui::browser::{focus, host};
use crate::ui::screens::class::model::reader::{LINES, LONGEST};
use crate::ui::screens::class::model::wall::Wanted;
use crate::ui::screens::class::words;
use leptos::prelude::*;
use leptos::{ev, html};
use wasm_bindgen::JsCast;

pub const BOX: &str = "#entries";
/// A "b" that a letter follows within so many milliseconds starts a name.
const NEXT_LETTER: f64 = 2_000.0;

#[component]
pub fn EntryBox(class: Class) -> impl IntoView {
    let field = NodeRef::<html::Textarea>::new();
    if class.editing.read_untracked().wall.count() == 0 && !host::is_framed() {
        focus::move_to(BOX);
    }
    Effect::new(move || {
        let (Some(field), typed) = (field.get(), class.typed.get()) else { return };
        if field.value() != typed {
            field.set_value(&typed);
        }
    });
    take_keys(class, field);
    view! {
        <div class="wall-entries">
            <label for="entries">{move_tr!("class-entries")}</label>
            <textarea
                id="entries"
                node_ref=field
                rows="1"
                wrap="off"
                dir="auto"
                placeholder=move_tr!("class-placeholder")
                maxlength=LONGEST
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                on:beforeinput=move |event| before_input(class, &event)
                on:input=move |event| input(class, &event)
            ></textarea>
        </div>
    }
}

/// Digits, letters and a paste reach the box wherever the focus is, unless a dialog is open.
/// The "b" or "." with which a clicker blanks a screen does not.
fn take_keys(class: Class, field: NodeRef<html::Textarea>) {
    let last_b = StoredValue::new(None);
    let listener = window_event_listener(ev::keydown, move |event| {
        let (Some(field), Ok(key)) = (field.get_untracked(), event.key().parse::<char>()) else {
            return;
        };
        let is_shortcut = (event.ctrl_key() || event.meta_key()) && key != 'v';
        let is_in_box = document().active_element().is_some_and(|it| it.id() == field.id());
        let has_dialog = document().query_selector("dialog[open]").is_ok_and(|it| it.is_some());
        if is_shortcut || has_dialog || key == ' ' && !is_in_box {
            return;
        }
        let (typed, b_at) = (field.value(), last_b.write_value().take());
        if is_blanking(key, &typed, class.wanted) {
            event.prevent_default();
            last_b.set_value((key == 'b' && typed.is_empty()).then(|| event.time_stamp()));
        } else if (key.is_lowercase() || key == ':')
            && b_at.is_some_and(|at: f64| event.time_stamp() - at < NEXT_LETTER)
        {
            field.set_value("b");
        }
        focus::move_now(BOX);
    });
    on_cleanup(move || listener.remove());
}

/// Whether a key comes from a clicker, to judge by what is in the box. A dot after part of a number
/// is a decimal point, which must not vanish.
fn is_blanking(key: char, typed: &str, wanted: Wanted) -> bool {
    let digits = typed.chars().rev().take_while(|c| c.is_numeric()).count();
    let is_between_entries = typed.is_empty() || digits >= wanted.length.get();
    match key {
        '.' => is_between_entries,
        'b' if wanted.base.get() > 11 => false,
        'b' => is_between_entries || digits == typed.chars().count(),
        _ => false,
    }
}

fn before_input(class: Class, event: &ev::InputEvent) {
    let field = event_target::<web_sys::HtmlTextAreaElement>(event);
    let (kind, given) = (event.input_type(), event.data().unwrap_or_default());
    // A browser takes seconds to set out thousands of lines, and would show a list's addresses.
    let is_unfit = given.matches('\n').nth(LINES).is_some()
        || given.contains('\n') && words::has_address(&given);
    if matches!(&kind[..], "insertLineBreak" | "insertParagraph") && !event.is_composing() {
        event.prevent_default();
        class.enter();
        field.set_value(&class.typed.get_untracked());
        field.select();
    } else if is_unfit || is_paste(&kind) && !given.is_empty() {
        event.prevent_default();
        paste(class, &given);
    } else if given.contains('\n') && field.set_range_text(&given).is_ok() {
        // Chromium would put it in a line at a time, and the wall would read it again for each.
        event.prevent_default();
        class.draft(field.value());
    } else if is_keystroke(event) && field.value().contains('\n') {
        // A phone's keyboard can put in a whole list without calling it a paste.
        class.keep_draft();
        field.set_value("");
    }
}

/// A paste is read by itself, unless it ends a line that was begun, such as `Pupil A: `.
fn paste(class: Class, given: &str) {
    let typed = class.typed.get_untracked();
    if typed.trim_end().ends_with(char::is_numeric) || given.trim().contains(['\n', '\t']) {
        class.enter();
        class.paste(given);
    } else {
        class.type_in(String::new());
        class.paste(&[&typed, given].join(" "));
    }
}

fn input(class: Class, event: &ev::Event) {
    let text = event_target_value(event);
    let event = event.dyn_ref::<ev::InputEvent>();
    let kind = event.map(ev::InputEvent::input_type).unwrap_or_default();
    let is_key = kind.starts_with("delete") || event.is_some_and(is_keystroke);
    if is_key && !text.contains('\n') {
        return class.type_in(text);
    }
    class.draft(text);
    if is_paste(&kind) {
        class.keep_draft();
    }
}

fn is_paste(kind: &str) -> bool {
    matches!(kind, "insertFromPaste" | "insertFromDrop")
}

fn is_keystroke(event: &ev::InputEvent) -> bool {
    event.is_composing() || event.data().is_some_and(|data| data.chars().count() == 1)
}
