//! The panel with the shape, the number on it, and a tile for each move.

use super::hinting::Hinting;
use super::number::MyNumber;
use super::tiles::Tiles;
use crate::ui::components::{Button, Dance, Figure};
use crate::ui::model::work::Place;
use crate::ui::screens::sums::model::paper;
use crate::ui::state::{Current, Dialog, Look, Overlay};
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Side};
use number_tricks::carry::{Base, Number};

/// The number that a box works on. In words there is none where it would be wrapped or chopped.
pub fn in_hand(current: Current, place: Signal<Place>) -> Signal<Option<Number>> {
    let symbols = expect_context::<Look>().symbols;
    let number = Memo::new(move |_| {
        let (Place { part, side }, number) = (place.get(), current.number.get());
        if side == Side::G {
            return Some(number);
        }
        let worked = current.trick.get().steps(&number).parts.into_iter().nth(part)?;
        (symbols.get() || !paper::is_out_of_range(&worked)).then_some(worked.result)
    });
    number.into()
}

#[component]
pub fn Moves(current: Current, hinting: Hinting, on_trip: Callback<()>) -> impl IntoView {
    let symbols = expect_context::<Look>().symbols;
    let (dance, number) = (Dance::default(), in_hand(current, current.active));
    // Only the starting number's digits have colours.
    let is_starting = Signal::derive(move || current.active.get().side == Side::G);
    let is_long = Signal::derive(move || current.shape.get().length().get() > 4);
    let tap = Callback::new(move |tile: Permutation| {
        if !hinting.follow(tile) {
            let place = current.active.get_untracked();
            current.edit(|work| work.with_term(place, work.tapped(place, tile)));
        }
        dance.show(current.shape.get_untracked(), tile);
    });
    view! {
        <section class="panel sums-moves" class:long=is_long aria-label=move_tr!("build-picker")>
            <div class="row panel-head">
                <h2>{move_tr!("build-picker")}</h2>
                <Button class="small soft" on_press=on_trip>
                    {move_tr!("build-to-trip")}
                </Button>
            </div>
            <Size current />
            <MyNumber current />
            <div class="in-hand">
                <Figure
                    shape=current.shape
                    number=Signal::derive(move || number.get().unwrap_or(current.number.get()))
                    coloured=Signal::derive(move || is_starting.get() || number.get().is_none())
                    letters=Signal::derive(move || symbols.get() && is_starting.get())
                    dance
                    on_tap=tap
                />
            </div>
            <Tiles current number is_starting hinted=hinting.tile() on_tap=tap />
        </section>
    }
}

/// Says how many digits there are, and opens the dialog that changes that.
#[component]
fn Size(current: Current) -> impl IntoView {
    let overlay = expect_context::<Overlay>();
    let size = move || {
        let digits = current.shape.get().length().get();
        match current.trick.get().base() {
            Base::TEN => tr!("build-digits", digits = digits),
            base => tr!("build-digits-in-base", digits = digits, base = usize::from(base.get())),
        }
    };
    view! {
        <Button class="size" on_press=move || overlay.open(Dialog::More)>
            {move || size()}
            <span aria-hidden="true">" ▾"</span>
        </Button>
    }
}
