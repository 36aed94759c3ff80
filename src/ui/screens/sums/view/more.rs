//! Other lengths and bases, the two squares, and tiles of one's own.

use crate::ui::components::{Button, Select, hue};
use crate::ui::controls::Shapes;
use crate::ui::model::work::Work;
use crate::ui::state::{Current, Look, Overlay};
use crate::ui::words::{moves, symbols};
use leptos::prelude::*;
use number_tricks::algebra::{Length, Permutation, Shape};
use number_tricks::carry::Base;
use number_tricks::limits;

/// Both the fewest digits and the lowest base.
const LEAST: usize = 2;

#[component]
pub fn More(current: Current) -> impl IntoView {
    let length = Memo::new(move |_| current.shape.get().length());
    let overlay = expect_context::<Overlay>();
    let choose = move |shape: Shape| {
        current.edit(|work| Ok(Work { shape, ..work.with_length(shape.length()) }));
        overlay.close();
    };
    view! {
        <div class="stack more">
            <div class="row">
                <Shapes chosen=current.shape on_choose=choose />
            </div>
            <div class="row">
                <DigitsMenu current />
                <BaseMenu current />
            </div>
            <p class="quiet">{move_tr!("more-family")}</p>
            <h3>{move_tr!("more-own-tile")}</h3>
            {move || view! { <TileMaker current length=length.get() /> }}
        </div>
    }
}

fn up_to(most: usize) -> Vec<String> {
    (LEAST..=most).map(|size| size.to_string()).collect()
}

#[component]
fn DigitsMenu(current: Current) -> impl IntoView {
    let choose =
        move |index| current.edit(|work| Ok(work.with_length(Length::new(LEAST + index)?)));
    view! {
        <Select
            label=move_tr!("more-digits")
            options=up_to(limits::DIGITS)
            chosen=Signal::derive(move || current.shape.get().length().get() - LEAST)
            on_choose=choose
        />
    }
}

#[component]
fn BaseMenu(current: Current) -> impl IntoView {
    let choose =
        move |index| current.edit(|work| Ok(work.with_base(Base::new((LEAST + index) as u32)?)));
    view! {
        <Select
            label=move_tr!("more-base")
            options=up_to(limits::BASE as usize)
            chosen=Signal::derive(move || usize::from(current.trick.get().base().get()) - LEAST)
            on_choose=choose
        />
    }
}

#[component]
fn TileMaker(current: Current, length: Length) -> impl IntoView {
    let overlay = expect_context::<Overlay>();
    let with_symbols = expect_context::<Look>().symbols;
    let (tile, held) = (RwSignal::new(Permutation::IDENTITY), RwSignal::new(None::<usize>));
    let tap = move |index: usize| match held.write().take() {
        Some(other) => {
            let swap = Permutation::cycle(&[other + 1, index + 1]).unwrap_or(Permutation::IDENTITY);
            tile.update(|tile| *tile = swap * *tile);
            true
        }
        None => false,
    };
    let place = move |index: usize| {
        let digit =
            move || current.number.get().rearranged(tile.get()).to_string().chars().nth(index);
        view! {
            <Button
                pressed=Signal::derive(move || held.get() == Some(index))
                on_press=move || _ = (!tap(index)).then(|| held.set(Some(index)))
            >
                <b class=move || hue(tile.get().inverse().target(index))>{move || digit()}</b>
            </Button>
        }
    };
    let effect = move || {
        let (tile, shape, number) = (tile.get(), current.shape.get(), current.number.get());
        let name = if with_symbols.get() {
            symbols::symbol(tile, length)
        } else {
            moves::name(tile, shape)
        };
        tr!("more-tile-effect", name = name, from = number, to = number.rearranged(tile))
    };
    let add = move || {
        let (tile, place) = (tile.get_untracked(), current.active.get_untracked());
        current.keep_tile(length, tile);
        if untrack(|| current.work.get().coefficient(place, tile)) == 0 {
            current.edit(|work| work.with_term(place, work.tapped(place, tile)));
        }
        overlay.close();
    };
    view! {
        <p>{move_tr!("more-tile-how")}</p>
        <div class="row places ltr">{(0..length.get()).map(place).collect_view()}</div>
        <p role="status">{move || effect()}</p>
        <div class="row">
            <Button class="primary" on_press=add>
                {move_tr!("more-tile-use")}
            </Button>
        </div>
    }
}
