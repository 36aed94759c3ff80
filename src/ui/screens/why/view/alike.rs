//! The fourth beat: the numbers that leave the same coins.

use crate::ui::components::{Rich, SlicePlot};
use crate::ui::model::palette::Colour;
use crate::ui::model::slice::{Axes, Slice, Square};
use crate::ui::screens::why::model::Account;
use crate::ui::screens::why::words;
use leptos::prelude::*;

/// With more digits, a square has no room for its number.
const LONGEST_LABEL: usize = 3;

#[component]
pub fn Alike(account: StoredValue<Account>) -> impl IntoView {
    let number = account.read_value().number;
    let bare = number.digits().len() <= LONGEST_LABEL && number.base().get() <= 10;
    let slice = account.with_value(|account| {
        let colour = account.colour.unwrap_or(Colour::of_answer(0));
        Slice::new(Axes::suiting(&account.trick), number, |each| {
            let bold = account.is_like(each);
            let mark = if bold { "•" } else { "" };
            let label = if bare { each.to_string() } else { mark.into() };
            Square { colour: if bold { colour } else { Colour::GREY }, label, bold }
        })
    });
    let tried = RwSignal::new(number);
    let slice = Signal::derive(move || Slice { through: tried.get(), ..slice.clone() });
    let marked = Signal::derive(move || vec![tried.get()]);
    let verdict = Signal::derive(move || words::beats::tried(&account.read_value(), tried.get()));
    view! {
        <div class="why-picture why-alike">
            <div class="why-plot">
                <SlicePlot
                    slice
                    marked
                    bare
                    label=move_tr!("why-plot", number = number)
                    on_pick=move |number| tried.set(number)
                />
            </div>
            <p role="status">
                <Rich text=verdict />
            </p>
        </div>
    }
}
