//! Explains a first calculation that goes below zero or grows too long, and offers the ways out.

use crate::ui::components::{Button, If, Rich};
use crate::ui::screens::sums::model::paper;
use crate::ui::state::{Current, Look};
use leptos::prelude::*;
use number_tricks::carry::{Below, PartSteps};

#[component]
pub fn OutOfRange(current: Current, part: Memo<Option<PartSteps>>) -> impl IntoView {
    let symbols = expect_context::<Look>().symbols;
    // A plain sum may come to anything.
    let is_stuck = Memo::new(move |_| {
        part.get().is_some_and(|part| paper::is_out_of_range(&part))
            && current.trick.get().plain_sum().is_none()
    });
    let note = Memo::new(move |_| {
        let part = part.get()?;
        let (number, is_out) = (part.result, paper::is_out_of_range(&part));
        match is_stuck.get() {
            _ if is_out && symbols.get() => Some(tr!("build-output", number = number)),
            true if part.total < 0 => Some(tr!("build-below-zero")),
            true => Some(tr!("build-too-long", digits = number.digits().len())),
            false => part.swapped.then(|| tr!("build-swapped", number = number)),
        }
    });
    let better = Memo::new(move |_| {
        is_stuck.get().then(|| paper::better(current.number.get(), &current.show.get()))?
    });
    let can_swap = move || {
        is_stuck.get()
            && part.get().is_some_and(|part| part.total < 0)
            && current.is_trick.get()
            && current.trick.get().with_below(Below::Swap).is_some()
    };
    let instead = move |number| {
        view! {
            <Button class="small" on_press=move || current.choose_number(number)>
                {move_tr!("build-use-number", number = number)}
            </Button>
        }
    };
    view! {
        <If when=move || note.read().is_some()>
            <div class="row out-of-range">
                <p>
                    <Rich text=Signal::derive(move || note.get().unwrap_or_default()) />
                </p>
                {move || better.get().map(instead)}
                <If when=can_swap>
                    <Button class="small" on_press=move || current.set_below(Below::Swap)>
                        {move_tr!("build-below-swap")}
                    </Button>
                </If>
            </div>
        </If>
    }
}
