use super::*;
use crate::ui::app::{App, Dialog};

#[must_use]
pub struct Button(Box<Parts>);

struct Parts {
    content: Html,
    action: Box<dyn Fn()>,
    class: &'static str,
    name: Option<String>,
    pressed: Option<bool>,
    enabled: bool,
}

impl Button {
    pub fn new(label: &str, action: impl Fn() + 'static) -> Self {
        Self::showing(raw(label), action)
    }

    pub fn showing(content: Html, action: impl Fn() + 'static) -> Self {
        Self::erased(content, Box::new(action))
    }

    fn erased(content: Html, action: Box<dyn Fn()>) -> Self {
        Self(Box::new(Parts {
            content,
            action,
            class: "",
            name: None,
            pressed: None,
            enabled: true,
        }))
    }

    pub fn opens(label: &str, app: App, dialog: Dialog) -> Self {
        Self::new(label, move || app.dialog.set(Some(dialog)))
    }

    pub fn class(mut self, class: &'static str) -> Self {
        self.0.class = class;
        self
    }

    /// What a screen reader says, where the button shows only symbols.
    pub fn named(mut self, name: impl Into<String>) -> Self {
        self.0.name = Some(name.into());
        self
    }

    pub fn pressed(mut self, pressed: bool) -> Self {
        self.0.pressed = Some(pressed);
        self
    }

    /// A button that is not enabled does nothing, but keeps the focus.
    pub fn enabled(mut self, enabled: bool) -> Self {
        self.0.enabled = enabled;
        self
    }

    pub fn view(self) -> Html {
        let Parts { content, action, class, name, pressed, enabled } = *self.0;
        let click = move |event: web_sys::MouseEvent| {
            event.stop_propagation();
            if enabled {
                action();
            }
        };
        let (pressed, disabled) = (
            pressed.map(|pressed| if pressed { "true" } else { "false" }),
            (!enabled).then_some("true"),
        );
        view! {
            <button
                type="button"
                class=class
                aria-label=name
                aria-pressed=pressed
                aria-disabled=disabled
                on:click=click
            >
                {content}
            </button>
        }
        .html()
    }
}
