//! The slice through the number, and what that number gives.

use crate::ui::components::{If, Rich, SlicePlot, Swatch};
use crate::ui::model::palette::Colour;
use crate::ui::model::slice::{Slice, Square};
use crate::ui::screens::numbers::model::key;
use crate::ui::screens::numbers::model::outcome::Outcome;
use crate::ui::screens::numbers::words;
use crate::ui::state::{Current, Look};
use crate::ui::words::figures::digit_label;
use leptos::prelude::*;

/// The most letters that can be read in a square of the plot.
const LEGIBLE: usize = 2;

#[component]
pub fn Plot(#[prop(into)] idle: Signal<bool>) -> impl IntoView {
    let (current, look) = (expect_context::<Current>(), expect_context::<Look>());
    let symbols = look.symbols;
    let is_plain =
        Memo::new(move |_| !symbols.get() && key::fits_its_square(&current.number.get()));
    let keyed = Memo::new(move |_| match (is_plain.get(), idle.get()) {
        (plain, true) => (key::blank(current.axes.get(), current.number.get(), plain), Vec::new()),
        (true, false) => (of_numbers(current), Vec::new()),
        (false, false) => of_cells(current),
    });
    let framed = Signal::derive(move || {
        let ask = current.ask.get().filter(|_| !idle.get() && !symbols.get());
        let numbers = current.axes.get().numbers(current.number.get());
        numbers.filter(|it| ask.as_ref().is_some_and(|ask| ask.rule.holds(it))).collect::<Vec<_>>()
    });
    let axes = Signal::derive(move || {
        let (axes, length) = (current.axes.get(), current.number.get().length());
        let [across, up] = [axes.across, axes.up].map(|index| digit_label(index, length));
        tr!("plot-axes-only", across = across, up = up)
    });
    let result = Signal::derive(move || match idle.get() {
        true => tr!("try-waiting"),
        false => words::outcome(&current.number.get(), &current.show.read()),
    });
    let entry = |(square, name): (Square, String)| {
        view! {
            <li>
                <Swatch square />
                <span class="ltr">{name}</span>
            </li>
        }
    };
    view! {
        <div class="plot-column">
            <p class="tried" class:quiet=idle role="status">
                <Rich text=result />
            </p>
            <SlicePlot
                id="slice"
                slice=Signal::derive(move || keyed.read().0.clone())
                bare=is_plain
                marked=Signal::derive(move || vec![current.number.get()])
                framed
                label=move_tr!("plot-spoken", axes = axes.get())
                on_pick=move |number| current.choose_number(number)
            />
            <If when=move || !is_plain.get() && !idle.get()>
                <p class="quiet axes">{axes}</p>
                <ul class="names" tabindex="0" aria-label=move_tr!("plot-names")>
                    {move || keyed.get().1.into_iter().map(entry).collect_view()}
                </ul>
            </If>
        </div>
    }
}

fn of_numbers(current: Current) -> Slice {
    let (axes, through) = (current.axes.get(), current.number.get());
    match current.counting.get() {
        None => key::slice(axes, through, |_| None),
        Some(Ok(cells)) if current.is_trick.get() => {
            key::slice(axes, through, |number| Colour::of_number(number, &cells.partition))
        }
        Some(_) => {
            let show = current.show.get();
            let chosen = Outcome::of(&through, &show);
            key::slice(axes, through, |number| key::by_total(number, chosen, &show))
        }
    }
}

/// Where the cells' names are too long or unknown, the squares have numbers and a list of names.
fn of_cells(current: Current) -> (Slice, Vec<(Square, String)>) {
    let slice = current.slice.get();
    if matches!(current.counting.get(), Some(Err(_))) && current.is_trick.get() {
        let (trick, work) = (current.trick.get(), current.work.get());
        slice.numbered(|number, _| trick.base().write(work.ending(trick.answer(number)), 0))
    } else if slice.squares.iter().any(|square| square.label.len() > LEGIBLE) {
        slice.numbered(|_, square| square.label.clone())
    } else {
        (slice, Vec::new())
    }
}
