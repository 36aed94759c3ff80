//! Controls that hold a value.

use super::*;
use crate::ui::browser::files;
use number_tricks::carry::Base;

/// A labelled place to type. It must not be inside a view that its own text redraws.
#[must_use]
pub struct Field {
    label: &'static str,
    class: &'static str,
    mode: &'static str,
    value: Box<dyn Fn() -> String + Send>,
    typed: Box<dyn Fn(String)>,
    entered: Box<dyn Fn()>,
}

impl Field {
    pub fn new(
        label: &'static str,
        value: impl Fn() -> String + Send + 'static,
        typed: impl Fn(String) + 'static,
    ) -> Self {
        Self {
            label,
            class: "field",
            mode: "text",
            value: Box::new(move || tidily(&value)),
            typed: Box::new(typed),
            entered: Box::new(|| ()),
        }
    }

    pub fn of(label: &'static str, text: RwSignal<String>) -> Self {
        Self::new(label, move || text.try_get().unwrap_or_default(), move |typed| text.set(typed))
    }

    /// Shows large digits, and asks a phone for its number pad where that has all of them.
    pub fn for_digits(self, base: Base) -> Self {
        Self {
            class: "field digits",
            mode: if base.get() <= 10 { "numeric" } else { "text" },
            ..self
        }
    }

    /// What Enter does. A sandbox blocks forms, so there are none.
    pub fn on_enter(self, entered: impl Fn() + 'static) -> Self {
        Self { entered: Box::new(entered), ..self }
    }

    pub fn line(self) -> Html {
        let Self { label, class, mode, value, typed, entered } = self;
        let key = move |event: web_sys::KeyboardEvent| {
            if event.key() == "Enter" {
                event.prevent_default();
                entered();
            }
        };
        view! {
            <label class=class>
                <span>{label}</span>
                <input
                    type="text"
                    inputmode=mode
                    autocomplete="off"
                    spellcheck="false"
                    prop:value=value
                    on:input=move |event| typed(event_target_value(&event))
                    on:keydown=key
                />
            </label>
        }
        .html()
    }

    pub fn area(self) -> Html {
        let Self { label, class, value, typed, .. } = self;
        view! {
            <label class=class>
                <span>{label}</span>
                <textarea
                    rows="3"
                    autocapitalize="off"
                    spellcheck="false"
                    prop:value=value
                    on:input=move |event| typed(event_target_value(&event))
                ></textarea>
            </label>
        }
        .html()
    }
}

pub fn select(
    label: impl Into<String>,
    options: impl IntoIterator<Item = String>,
    chosen: usize,
    choose: impl Fn(usize) + 'static,
) -> Html {
    fn erased(
        label: String,
        options: Vec<String>,
        chosen: usize,
        choose: Box<dyn Fn(usize)>,
    ) -> Html {
        let option = |(index, name): (usize, String)| {
            view! { <option prop:selected={index == chosen}>{name}</option> }.html()
        };
        let changed = move |event: web_sys::Event| {
            choose(
                event_target::<web_sys::HtmlSelectElement>(&event).selected_index().max(0) as usize
            )
        };
        let options = Vec::from_iter(options.into_iter().enumerate().map(option));
        view! {
            <label class="select">
                <span>{label}</span>
                <select on:change=changed>{all(options)}</select>
            </label>
        }
        .html()
    }
    erased(label.into(), Vec::from_iter(options), chosen, Box::new(choose))
}

/// Text to take elsewhere, with a button that copies it.
pub fn copyable(label: &'static str, button: &'static str, content: String) -> Html {
    let field = NodeRef::<leptos::html::Textarea>::new();
    let outcome = RwSignal::new(String::new());
    let copy = move || {
        let copied = field.get_untracked().is_some_and(|field| files::copy(&field));
        outcome.set(if copied { "Copied." } else { "Copying is blocked here. The text is selected: press Ctrl+C, or hold it and choose Copy." }.into());
    };
    let area = view! {
        <label class="field">
            <span>{label}</span>
            <textarea node_ref=field readonly rows="3" prop:value=content></textarea>
        </label>
    };
    div(
        "stack",
        [
            area.html(),
            div(
                "row",
                [
                    Button::new(button, copy).view(),
                    status(
                        "grow",
                        live(move || text("quiet", outcome.try_get().unwrap_or_default())),
                    ),
                ],
            ),
        ],
    )
}
