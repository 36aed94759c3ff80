//! Other lengths and bases, and tiles of one's own.

use crate::ui::app::App;
use crate::ui::model::work::Work;
use crate::ui::widgets::*;
use crate::ui::words;
use number_tricks::algebra::{Length, Permutation, Term, letter};
use number_tricks::carry::Base;
use number_tricks::limits;

pub fn more(app: App) -> Html {
    let length = memo(move || app.trick.read().length());
    let sizes = live(move || {
        let from_two = |most: usize| (2..=most).map(|size| size.to_string());
        let set_length = move |index: usize| {
            app.edit(Length::new(index + 2).map(|length| app.work().with_length(length)))
        };
        let set_base = move |index: usize| {
            app.edit(Base::new(index as u32 + 2).map(|base| Work {
                base,
                number: None,
                ..app.work()
            }))
        };
        let digits = select("Digits", from_two(limits::DIGITS), length.get().get() - 2, set_length);
        div(
            "row",
            [
                digits,
                select(
                    "Base",
                    from_two(limits::BASE as usize),
                    usize::from(app.trick.read().base().get()) - 2,
                    set_base,
                ),
            ],
        )
    });
    let note = text(
        "quiet",
        "A reversal or a rotation follows the number of digits. Any other trick starts afresh, and Undo brings it back.",
    );
    let tile_maker = live(move || {
        let length = length.get();
        untrack(|| tile_maker(app, length))
    });
    div(
        "stack",
        [
            sizes,
            note,
            heading("Make a tile of your own"),
            text("", "Tap two letters to swap them, as often as you like."),
            tile_maker,
        ],
    )
}

fn tile_maker(app: App, length: Length) -> Html {
    let making = RwSignal::new((Permutation::IDENTITY, None::<usize>));
    live(move || {
        let (tile, held) = making.try_get().unwrap_or((Permutation::IDENTITY, None));
        let place = |index: usize| {
            let swap = held.map(|held| {
                Permutation::cycle(&[held + 1, index + 1]).unwrap_or(Permutation::IDENTITY)
            });
            let tapped =
                move || making.set(swap.map_or((tile, Some(index)), |swap| (swap * tile, None)));
            Button::showing(inline("math", letter(tile.inverse().target(index))), tapped)
                .pressed(held == Some(index))
                .view()
        };
        let add = move || {
            let (work, place) = (app.work(), app.active_box());
            app.own_tiles.write().push((length, tile));
            app.edit(work.with_term(place, Term::new(work.coefficient(place, tile) + 1, tile)));
            app.dialog.set(None);
        };
        let (number, add_to) =
            (app.number.get(), format!("Add it to the {}", words::box_name(app.active_box().1)));
        let effect = sentence(
            "",
            &format!(
                "${}$ turns {number} into {}.",
                words::symbol(tile, length),
                number.rearranged(tile)
            ),
        );
        div(
            "stack",
            [
                group("row letters", "Letters", (0..length.get()).map(place)),
                effect,
                div("row", [Button::new(&add_to, add).class("primary").view()]),
            ],
        )
    })
}
