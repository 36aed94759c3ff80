use crate::ui::components::{Digits, MoveIcon};
use crate::ui::model::moves::tiles;
use crate::ui::screens::sums::words;
use crate::ui::state::{Current, Look};
use crate::ui::words::{moves, symbols};
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Shape};
use number_tricks::carry::Number;

#[component]
pub fn Tiles(
    current: Current,
    number: Signal<Option<Number>>,
    is_starting: Signal<bool>,
    hinted: Signal<Option<Permutation>>,
    on_tap: Callback<Permutation>,
) -> impl IntoView {
    let all = Memo::new(move |_| {
        let (shape, mut own) = (current.shape.get(), current.own_tiles.get());
        own.extend(hinted.get().map(|tile| (shape.length(), tile)));
        Vec::from_iter(
            tiles(shape, &own, current.trick.get().relation()).into_iter().map(|it| (shape, it)),
        )
    });
    let digits = move || current.shape.get().length().get();
    view! {
        <div
            class="tiles"
            class:square=move || digits() == 4
            class:uncoloured=move || !is_starting.get()
            role="group"
            aria-label=move_tr!("build-tiles")
        >
            <For each=move || all.get() key=|tile| *tile let((shape, symmetry))>
                <Tile current shape symmetry number hinted on_tap />
            </For>
        </div>
    }
}

/// One move, and what it would do to the number in hand.
#[component]
fn Tile(
    current: Current,
    shape: Shape,
    symmetry: Permutation,
    number: Signal<Option<Number>>,
    hinted: Signal<Option<Permutation>>,
    on_tap: Callback<Permutation>,
) -> impl IntoView {
    let with_symbols = expect_context::<Look>().symbols;
    let is_used = move || current.work.get().coefficient(current.active.get(), symmetry) != 0;
    let spoken = move || {
        let name = if with_symbols.get() { symbols::spoken } else { moves::name };
        words::tile(name(symmetry, shape), number.get(), symmetry)
    };
    view! {
        <button
            type="button"
            class="tile soft"
            class:hinted=move || hinted.get() == Some(symmetry)
            aria-label=spoken
            aria-pressed=move || is_used().to_string()
            on:click=move |_| on_tap.run(symmetry)
        >
            <MoveIcon shape symmetry />
            <small class:math=with_symbols translate=move || with_symbols.get().then_some("no")>
                {move || match with_symbols.get() {
                    true => symbols::symbol(symmetry, shape.length()),
                    false => moves::name(symmetry, shape),
                }}
            </small>
            {move || number.get().map(|number| view! { <Digits number moved=symmetry /> })}
        </button>
    }
}
