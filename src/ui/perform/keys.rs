//! A clicker's keys, and digits typed with no field in focus.

use super::stage::Stage;
use crate::ui::app::Dialog;
use crate::ui::browser::files;
use crate::ui::model::show::Slide;
use leptos::prelude::*;

pub fn listen(stage: Stage) {
    // The number that a run of digit keys has typed so far. Any other key starts a new one.
    let run = StoredValue::new(String::new());
    let handle = window_event_listener(leptos::ev::keydown, move |event| {
        let modified = event.ctrl_key() || event.meta_key() || event.alt_key();
        if !modified
            && !event.default_prevented()
            && press(stage, &event.key(), &event_target(&event), &mut run.write_value())
        {
            event.prevent_default();
        }
    });
    on_cleanup(move || handle.remove());
}

/// Acts on a key, and says whether it did.
fn press(stage: Stage, key: &str, target: &web_sys::Element, run: &mut String) -> bool {
    let (app, within) = (stage.app, |selector| target.matches(selector).unwrap_or(false));
    let forward = matches!(key, "PageDown" | "ArrowRight" | "ArrowDown")
        || matches!(key, " " | "Enter") && !within("button, a, input");
    let backward = matches!(key, "PageUp" | "ArrowLeft" | "ArrowUp");
    match app.dialog.get() {
        Some(Dialog::Worksheet)
            if matches!(key, "PageDown" | "ArrowRight") && stage.slide.get() == Slide::Why =>
        {
            files::print()
        }
        Some(Dialog::Worksheet)
            if matches!(key, "PageUp" | "ArrowLeft") && stage.slide.get() == Slide::Why =>
        {
            app.dialog.set(None)
        }
        Some(_) => return false,
        None if within("input")
            && !matches!(key, "PageDown" | "PageUp" | "ArrowDown" | "ArrowUp")
            && !at_edge(target, key) =>
        {
            return false;
        }
        None if stage.slide.get() == Slide::Choose && matches!(key, "ArrowDown" | "ArrowUp") => {
            let choices = stage.choices();
            let now =
                choices.iter().position(|&group| Some(group) == stage.group.get()).unwrap_or(0);
            stage.choose(
                choices[(now + if forward { 1 } else { choices.len() - 1 }) % choices.len()],
            );
        }
        None if forward => stage.next(),
        None if backward => stage.back(),
        None => return type_digit(stage, key, run),
    }
    run.clear();
    true
}

/// Whether an arrow key has no more text to move through, and so is the clicker's.
fn at_edge(field: &web_sys::Element, key: &str) -> bool {
    let field: &web_sys::HtmlInputElement = wasm_bindgen::JsCast::unchecked_ref(field);
    let caret = field.selection_start().ok().flatten().unwrap_or(0) as usize;
    key == "ArrowRight" && caret >= field.value().len() || key == "ArrowLeft" && caret == 0
}

fn type_digit(stage: Stage, key: &str, run: &mut String) -> bool {
    let trick = stage.app.trick.get();
    let is_digit = key.len() == 1 && key.chars().all(|key| key.is_digit(trick.base().get().into()));
    if is_digit && stage.slide.get() == Slide::Choose {
        _ = key.parse::<usize>().ok().and_then(|choice| {
            stage.choices().get(choice.wrapping_sub(1)).map(|&group| stage.choose(group))
        });
        return true;
    }
    if is_digit {
        if *run != stage.typed.get() {
            run.clear();
        }
        *run += &key.to_ascii_uppercase();
    } else if key == "Backspace" && stage.slide.get() == Slide::Ask {
        *run = stage.typed.get();
        run.pop();
    } else {
        return false;
    }
    stage.ask_for(run.clone());
    true
}
