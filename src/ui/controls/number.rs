//! The field for the starting number. A half-typed number stays in the field, and changes nothing else.

use crate::ui::components::{Field, Keyboard};
use crate::ui::model::numbers;
use crate::ui::model::typing::is_pasted;
use leptos::prelude::*;
use number_tricks::carry::{Number, NumberError};

/// What was typed. The field keeps showing it until the number changes from `left`.
#[derive(Clone, PartialEq)]
struct Draft {
    text: String,
    left: Number,
}

#[derive(Clone, Copy)]
pub struct TypedNumber {
    number: Signal<Number>,
    on_number: Callback<Number>,
    draft: RwSignal<Option<Draft>>,
}

impl TypedNumber {
    pub fn new(number: Signal<Number>, on_number: impl Fn(Number) + Send + Sync + 'static) -> Self {
        Self { number, on_number: Callback::new(on_number), draft: RwSignal::new(None) }
    }

    /// What the reader has typed, if the field still holds that.
    pub fn typed(self) -> Option<String> {
        Some(self.draft.get().filter(|draft| draft.left == self.number.get())?.text)
    }

    /// Why what is typed is no number.
    pub fn problem(self) -> Option<NumberError> {
        self.read(&self.typed().filter(|text| !text.trim().is_empty())?).err()
    }

    /// Shows the number again in place of what was typed.
    pub fn reset(self) {
        self.draft.set(None);
    }

    fn text(self) -> String {
        self.typed().unwrap_or_else(|| self.number.get().to_string())
    }

    fn read(self, text: &str) -> Result<Number, NumberError> {
        let now = self.number.get();
        Number::read(text, now.length(), now.base())
    }

    fn change(self, text: String) {
        let is_whole = |number: &Number| {
            numbers::as_typed(&text, number.base()) == Some(*number)
                || is_pasted(&self.text(), &text)
        };
        let whole = self.read(&text).ok().filter(is_whole);
        self.keep(text, whole);
    }

    /// Takes a short number too, with zeros in front.
    fn finish(self) {
        if let Some(text) = self.typed() {
            let number = self.read(&text).ok();
            self.keep(text, number);
        }
    }

    fn keep(self, text: String, number: Option<Number>) {
        if let Some(number) = number {
            self.on_number.run(number);
        }
        self.draft.set(Some(Draft { text, left: self.number.get() }));
    }
}

/// A number is taken once it has all its digits, or at Enter.
#[component]
pub fn NumberField(
    #[prop(into)] label: Signal<String>,
    typed: TypedNumber,
    #[prop(optional, into)] on_enter: Option<Callback<()>>,
) -> impl IntoView {
    let finish = move || {
        untrack(|| typed.finish());
        _ = on_enter.map(|then| then.run(()));
    };
    view! {
        <Field
            label
            value=Signal::derive(move || typed.text())
            keyboard=Signal::derive(move || Keyboard::Digits(typed.number.get().base()))
            on_type=move |text| untrack(|| typed.change(text))
            on_enter=finish
        />
    }
}
