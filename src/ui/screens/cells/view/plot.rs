//! The large plot, with every other slice small beneath it.

use super::exploring::{Exploring, Light};
use crate::ui::components::{Button, If, Rich, Select, SlicePlot, Thumbnail};
use crate::ui::model::colouring::Colouring;
use crate::ui::model::slice::Axis;
use crate::ui::screens::cells::words;
use crate::ui::words::figures::digit_label;
use leptos::prelude::*;
use number_tricks::carry::Number;

/// After so many tries in one slice of a blank plot, another slice is suggested.
const TRIES: usize = 4;

#[component]
pub fn Plot(
    exploring: Exploring,
    on_pick: Callback<Number>,
    #[prop(optional, into)] framed: Signal<Vec<Number>>,
    /// Shows no colours, whatever has been tried.
    #[prop(optional, into)]
    idle: Signal<bool>,
    #[prop(optional)] bare: bool,
) -> impl IntoView {
    let number = exploring.live.number;
    let slice = Memo::new(move |_| {
        let (trick, through) = (exploring.live.trick.get(), number.get());
        if !idle.get() {
            return exploring.slice(through, Colouring::square);
        }
        let uncounted = Colouring::new(trick, None, Default::default());
        uncounted.slice(exploring.axes.get(), through).blanked(|_| false)
    });
    let label = Signal::derive(move || {
        let (axes, length) = (exploring.axes.get(), exploring.live.shape.get().length());
        let [across, up] = [axes.across, axes.up].map(|index| digit_label(index, length));
        tr!("plot-spoken", across = across, up = up)
    });
    view! {
        <SlicePlot
            id="slice"
            slice
            marked=Signal::derive(move || vec![number.get()])
            framed
            bare
            lettered=exploring.symbols
            label
            on_pick
        />
    }
}

/// What the chosen number gives, unless that is still to be found out.
pub fn outcome(exploring: Exploring) -> Signal<String> {
    Signal::derive(move || {
        let working = exploring.working.get();
        match exploring.place.get() {
            _ if !exploring.is_known() => tr!("cells-tap-to-try"),
            Some(place) if place < working.last_place().min(working.columns().count() + 1) => {
                tr!("cells-gives-what", number = working.number)
            }
            _ => words::outcome(&working, &exploring.live.worked.read()),
        }
    })
}

#[component]
pub fn Outcome(text: Signal<String>) -> impl IntoView {
    view! {
        <p class="tried" role="status">
            <span>
                <Rich text />
            </span>
        </p>
    }
}

/// Says what is lit, or what to try next.
#[component]
pub fn Caption(exploring: Exploring, is_cube: Memo<bool>) -> impl IntoView {
    let Exploring { live, axes, .. } = exploring;
    let lit = move |in_symbols: bool, number: Number| match exploring.light.get() {
        Light::Everything => None,
        Light::Columns(chosen) => {
            words::working::lit_columns(&exploring.working.read(), &chosen, in_symbols)
        }
        Light::Row => {
            let (table, row) = (exploring.table.get()?, exploring.row.get()?);
            let here = axes.get().numbers(number).filter(|it| table.holds(row, it));
            Some(words::lit_row(&table, row, here.count()))
        }
    };
    let hint = move || {
        let (tried, deep) = (exploring.tried.get(), axes.get().deep);
        let is_stuck = tried.len() >= TRIES
            && tried.iter().all(|it| {
                it.digits().get(deep).is_some_and(|d| Some(d) == tried[0].digits().get(deep))
            });
        match is_stuck {
            true => tr!("cells-hint-slice", place = digit_label(deep, live.shape.get().length())),
            false => tr!("cells-hint-blank"),
        }
    };
    let text = Signal::derive(move || match exploring.is_blank.get() {
        true => hint(),
        false => lit(exploring.symbols.get(), live.number.get())
            .or_else(|| (!is_cube.get()).then(|| tr!("cells-hint")))
            .unwrap_or_default(),
    });
    view! {
        <p class="plot-caption" role="status">
            <span>
                <Rich text />
            </span>
        </p>
    }
}

/// A strip for each digit that is not on an axis. A long number has one, whose digit is chosen.
#[component]
pub fn Strips(exploring: Exploring) -> impl IntoView {
    let length = Memo::new(move |_| exploring.live.shape.get().length());
    let others = Memo::new(move |_| match (exploring.axes.get(), exploring.is_long.get()) {
        (axes, true) => vec![axes.deep],
        (axes, false) => {
            (0..length.get().get()).filter(|it| ![axes.across, axes.up].contains(it)).collect()
        }
    });
    let menu = move |axis: Axis, label: Signal<String>| {
        let name = move |index| digit_label(index, length.get());
        let options = Signal::derive(move || Vec::from_iter((0..length.get().get()).map(name)));
        view! {
            <Select
                label
                options
                chosen=Signal::derive(move || exploring.axes.get().digit(axis))
                on_choose=move |digit| exploring.set_axis(axis, digit)
            />
        }
    };
    let strip = move |index| view! { <Strip exploring index /> };
    view! {
        {move || others.get().into_iter().map(strip).collect_view()}
        <If when=move || { length.get().get() > 3 && !exploring.is_bare }>
            <div class="row axis-menus no-picture">
                {menu(Axis::Across, move_tr!("plot-across"))} {menu(Axis::Up, move_tr!("plot-up"))}
                <If when=move || {
                    exploring.is_long.get()
                }>{menu(Axis::Deep, move_tr!("plot-deep"))}</If>
            </div>
        </If>
    }
}

#[component]
fn Strip(exploring: Exploring, index: usize) -> impl IntoView {
    let number = exploring.live.number;
    let base = Memo::new(move |_| number.get().base());
    // A tap within the large plot, or on this strip, changes none of these slices.
    let backdrop =
        Memo::new(move |_| exploring.axes.get().moved(number.get(), (0, 0)).with_digit(index, 0));
    let place = Signal::derive(move || digit_label(index, backdrop.get().length()));
    let small = move |digit: u8| {
        let slice = Memo::new(move |_| {
            exploring.axes.track();
            exploring.slice(backdrop.get().with_digit(index, digit), Colouring::plain_square)
        });
        let written = move || base.get().write(digit.into(), 0);
        view! {
            <Button
                label=move_tr!("plot-slice", place = place.get(), digit = written())
                pressed=Signal::derive(move || number.get().digits().get(index) == Some(&digit))
                on_press=move || exploring.choose_slice(index, digit)
            >
                <Thumbnail slice />
                {move || written()}
            </Button>
        }
    };
    view! {
        <div class="strip" role="group" aria-label=place>
            <p class="quiet">{move_tr!("plot-slices-by", place = place.get())}</p>
            <div class="slices ltr">{move || (0..base.get().get()).map(small).collect_view()}</div>
        </div>
    }
}
