//! Buttons that change one digit of the number.

use crate::ui::components::Button;
use crate::ui::state::Current;
use crate::ui::words::figures::digit_label;
use leptos::prelude::*;

/// The most digits off the plot's axes that all have buttons. Of more, one has.
const STEPPED: usize = 2;

#[component]
pub fn OtherDigits() -> impl IntoView {
    let current = expect_context::<Current>();
    let others = Memo::new(move |_| {
        let (axes, all) = (current.axes.get(), 0..current.shape.get().length().get());
        let others = Vec::from_iter(all.filter(|&index| index != axes.across && index != axes.up));
        if others.len() > STEPPED { vec![axes.deep] } else { others }
    });
    let other = move |index: usize| {
        view! {
            <div class="other-digit">
                <span class="quiet">
                    {move || digit_label(index, current.shape.get().length())}
                </span>
                <Stepper index />
            </div>
        }
    };
    view! {
        <div class="other-digits">{move || others.get().into_iter().map(other).collect_view()}</div>
    }
}

#[component]
pub fn Stepper(#[prop(into)] index: Signal<usize>) -> impl IntoView {
    let current = expect_context::<Current>();
    let place = move || digit_label(index.get(), current.shape.get().length());
    let step = move |sign: &'static str, by: i8, label: Signal<String>| {
        let stepped = move || {
            let number = current.number.get();
            let digit = number.digits().get(index.get())?.checked_add_signed(by)?;
            (digit < number.base().get()).then(|| number.with_digit(index.get(), digit))
        };
        view! {
            <Button
                label
                disabled=Signal::derive(move || stepped().is_none())
                on_press=move || {
                    _ = untrack(stepped).map(|it| current.choose_number(it));
                }
            >
                {sign}
            </Button>
        }
    };
    view! {
        <span class="stepper ltr" translate="no">
            {step("−", -1, move_tr!("plot-decrease", place = place()))}
            <b>{move || current.number.get().to_string().chars().nth(index.get())}</b>
            {step("+", 1, move_tr!("plot-increase", place = place()))}
        </span>
    }
}
