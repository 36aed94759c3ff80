use super::raw;
use crate::ui::app::{App, Dialog};
use leptos::prelude::*;

#[must_use]
pub struct Button {
    content: AnyView,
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

    pub fn showing(content: AnyView, action: impl Fn() + 'static) -> Self {
        Self { content, action: Box::new(action), class: "", name: None, pressed: None, enabled: true }
    }

    pub fn opens(label: &str, app: App, dialog: Dialog) -> Self {
        Self::new(label, move || app.dialog.set(Some(dialog)))
    }

    pub fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    /// What a screen reader says, where the button shows only symbols.
    pub fn named(self, name: impl Into<String>) -> Self {
        Self { name: Some(name.into()), ..self }
    }

    pub fn pressed(self, pressed: bool) -> Self {
        Self { pressed: Some(pressed), ..self }
    }

    /// A button that is not enabled does nothing, but keeps the focus.
    pub fn enabled(self, enabled: bool) -> Self {
        Self { enabled, ..self }
    }

    pub fn view(self) -> AnyView {
        let Self { content, action, class, name, pressed, enabled } = self;
        let click = move |event: web_sys::MouseEvent| {
            event.stop_propagation();
            if enabled {
                action();
            }
        };
        let (pressed, disabled) = (pressed.map(|pressed| if pressed { "true" } else { "false" }), (!enabled).then_some("true"));
        view! { <button type="button" class=class aria-label=name aria-pressed=pressed aria-disabled=disabled on:click=click>{content}</button> }.into_any()
    }
}
