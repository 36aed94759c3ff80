//! The pupil's number, and the notes that say when the app has had to change it.

use crate::ui::components::{Button, If};
use crate::ui::controls::{NumberField, TypedNumber};
use crate::ui::model::numbers;
use crate::ui::state::{Current, Links};
use crate::ui::words::problems;
use leptos::prelude::*;
use number_tricks::algebra::Length;
use number_tricks::carry::{Base, Number};

#[component]
pub fn MyNumber(current: Current) -> impl IntoView {
    let typed = TypedNumber::new(current.number, move |number| current.tell_for(number));
    let text = Memo::new(move |_| typed.typed().filter(|text| !text.trim().is_empty()));
    view! {
        <div class="my-number">
            <NumberField label=move_tr!("build-number") typed />
        </div>
        <div class="number-note" role="status">
            <Resized current />
            {move || text.get().map(|text| view! { <WrongLength current text /> })}
        </div>
    }
}

/// Says what became of text that is no number of the right length, and offers its own length.
#[component]
fn WrongLength(current: Current, text: String) -> impl IntoView {
    let now = current.number.get_untracked();
    let as_typed = numbers::as_typed(&text, now.base());
    let message = match Number::read(&text, now.length(), now.base()) {
        Ok(_) if as_typed == Some(now) => return None,
        Ok(padded) => move_tr!("build-number-padded", number = padded),
        Err(error) => Signal::derive(move || problems::number(error)),
    };
    let offer = move |number: Number| {
        let resize = move || {
            current.load(
                current.work.get_untracked().with_length(number.length()).with_number(number),
            );
        };
        view! {
            <Button class="small" on_press=resize>
                {move_tr!("build-use-digits", digits = number.length().get())}
            </Button>
        }
    };
    Some(view! {
        <p class="grow problem">{message}</p>
        {as_typed.map(offer)}
    })
}

/// Says so when another shape or base has replaced the number.
#[component]
fn Resized(current: Current) -> impl IntoView {
    let links = expect_context::<Links>();
    let is_resized = RwSignal::new(false);
    Effect::new(move |before: Option<(usize, Length, Base)>| {
        let work = current.work.get();
        let now = (links.arrival.get().serial, work.relation.length(), work.base);
        let has_changed = before.is_some_and(|before| before.0 == now.0 && before != now);
        is_resized.set(has_changed && work.number.is_none());
        now
    });
    view! {
        <If when=move || is_resized.get()>
            <p class="quiet">{move_tr!("build-number-new", number = current.number.get())}</p>
        </If>
    }
}
