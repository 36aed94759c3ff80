//! A slide show's keys besides the player's, and digits that are typed with no field in focus.

use super::board::Board;
use crate::ui::browser::{clicker, focus, host};
use crate::ui::model::destination::View;
use crate::ui::state::{Look, Nav};
use leptos::ev::KeyboardEvent;
use leptos::prelude::*;
use number_tricks::carry::ascii_digits;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlDialogElement, HtmlInputElement};

/// Page Down in Build leads here, so Page Up leads back. An embed or a lesson has no such way in.
fn way_out() -> impl Fn() + Copy {
    let (nav, look) = (expect_context::<Nav>(), expect_context::<Look>());
    move || {
        if !look.is_embedded.get_untracked() && !nav.is_in_lesson.get_untracked() {
            nav.show(View::Build);
        }
    }
}

fn open_dialog() -> Option<HtmlDialogElement> {
    document().query_selector("dialog[open]").ok()?.map(JsCast::unchecked_into)
}

/// Handles only Page Up, which leaves Perform. It is used while there is no show.
pub fn only_leave() {
    let way_out = way_out();
    clicker::on_spare_key(move |event| {
        if event.key() == "PageUp" && open_dialog().is_none() {
            way_out();
        }
    });
}

pub fn drive(board: Board) {
    let (way_out, keys) = (way_out(), Keys { board, run: StoredValue::new(None) });
    clicker::on_spare_key(move |event| match (event.key().as_str(), open_dialog()) {
        // A clicker's "start the slide show".
        ("F5", _) if !host::is_framed() => {
            event.prevent_default();
            host::toggle_full_screen();
        }
        ("PageUp", Some(dialog)) => close_at_top(&dialog),
        ("PageUp", None) if board.at() == 0 => way_out(),
        (_, None) if untrack(|| keys.press(&event)) => event.prevent_default(),
        _ => {}
    });
}

/// Page Up closes a dialog that has no use for it, once that is scrolled to its top.
fn close_at_top(dialog: &HtmlDialogElement) {
    let body = dialog.query_selector(".sheet-body").ok().flatten();
    if body.is_none_or(|body| body.scroll_top() == 0) {
        dialog.close();
        focus::move_to(".stage");
    }
}

#[derive(Clone, Copy)]
struct Keys {
    board: Board,
    /// The digits that the keys just before this one have typed.
    run: StoredValue<Option<String>>,
}

impl Keys {
    /// Acts on a key, and says whether it did.
    fn press(self, event: &KeyboardEvent) -> bool {
        let (key, target, is_held) =
            (&*event.key(), event_target::<Element>(event), event.repeat());
        let (board, field) = (self.board, target.dyn_ref::<HtmlInputElement>());
        let is_control = target.matches("button, a, input").unwrap_or(false);
        let run = self.run.write_value().take();
        let base = board.show.read_value().work.base;
        match key {
            // These blank the screen in a slide show, and must not end up in the number.
            "." => {}
            "b" | "B" if base.get() <= 11 || field.is_none() && run.is_none() => {}
            "ArrowLeft" | "ArrowRight" if field.is_some_and(|it| has_text_ahead(it, key)) => {
                return false;
            }
            "ArrowRight" | "ArrowDown" | "ArrowLeft" | "ArrowUp" | " " | "Enter" if is_held => {}
            "ArrowRight" | "ArrowDown" => board.next(),
            "ArrowLeft" | "ArrowUp" => board.back(),
            " " | "Enter" if !is_control => board.next(),
            _ => return field.is_none() && self.type_key(key, run),
        }
        true
    }

    /// Digits start a new number, on any slide.
    fn type_key(self, key: &str, run: Option<String>) -> bool {
        let (board, digit) = (self.board, ascii_digits(key).to_ascii_uppercase());
        let base = board.show.read_value().work.base.get().into();
        let typed = if digit.len() == 1 && digit.chars().all(|digit| digit.is_digit(base)) {
            run.filter(|run| *run == board.typed.get()).unwrap_or_default() + &digit
        } else if key == "Backspace" && board.at() == 0 {
            let mut typed = board.typed.get();
            typed.pop();
            typed
        } else {
            // Shift, for one, comes between the digits of a number.
            self.run.set_value(run);
            return false;
        };
        self.run.set_value(Some(typed.clone()));
        board.enter(typed);
        true
    }
}

/// Whether an arrow key has text to move through. If not, it is the clicker's.
fn has_text_ahead(field: &HtmlInputElement, key: &str) -> bool {
    let caret = field.selection_end().ok().flatten().unwrap_or(0) as usize;
    if key == "ArrowLeft" { caret > 0 } else { caret < field.value().chars().count() }
}
