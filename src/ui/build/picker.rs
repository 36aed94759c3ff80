//! The shape, its tiles, and the buttons around the boxes.

use super::{balance, boxes, typing};
use crate::ui::app::{App, Dialog};
use crate::ui::browser::focus;
use crate::ui::model::work::Work;
use crate::ui::widgets::*;
use crate::ui::words;
use number_tricks::algebra::{Length, Permutation, Shape, Side, Term};
use number_tricks::carry::{Base, Number};

/// The most tiles that are shown beside a shape's own.
const EXTRA_TILES: usize = 12;

pub fn picker(app: App) -> Html {
    let (dance, last) = (Dance::new(), RwSignal::new(None));
    let tap = move |symmetry: Permutation| {
        let (work, place) = (app.work(), app.active_box());
        let multiple = work.coefficient(place, symmetry);
        // Tapping a tile again makes more of it, whatever its sign.
        app.edit(work.with_term(
            place,
            Term::new(if multiple < 0 { multiple - 1 } else { multiple + 1 }, symmetry),
        ));
        dance.play(work.shape, &[Some(symmetry), Some(Permutation::IDENTITY), None]);
        last.set(Some((work.shape, symmetry)));
    };
    let typing = memo(move || app.typed.read().is_some());
    let drawing = live(move || {
        when(!typing.get(), || figure(app.shape.get(), app.number.get(), dance.pose(), tap))
    });
    let caption = live(move || {
        let shape = app.shape.get();
        let moved = last.get().filter(|last| last.0 == shape).map(|(_, p)| {
            format!("{} → {}", words::caption(p, shape), app.number.get().rearranged(p))
        });
        text("quiet moved", moved.unwrap_or_default())
    });
    group(
        "panel picker",
        "Picker",
        [
            live(move || shapes(app)),
            div(
                "bench",
                [
                    drawing,
                    div("beside", [number_field(app), caption, live(move || labelling(app))]),
                ],
            ),
            live(move || when(typing.get(), || untrack(|| typing::typing(app)))),
            live(move || tiles(app, tap)),
            boxes::boxes(app),
            balance::balance(app),
            live(move || actions(app)),
        ],
    )
}

fn shapes(app: App) -> Html {
    let (length, base) = (app.shape.get().length(), app.trick.read().base());
    let shape = |label, wanted: Length| {
        Button::new(label, move || app.load(app.work().with_length(wanted)))
            .pressed(length == wanted)
            .view()
    };
    let more = match (length.get(), base) {
        (3 | 4, Base::TEN) => "More".into(),
        (3 | 4, _) => format!("More: base {}", base.get()),
        (n, Base::TEN) => format!("More: {n} digits"),
        (n, _) => format!("More: {n}, base {}", base.get()),
    };
    div(
        "row shapes",
        [
            shape("△ 3 digits", Length::THREE),
            shape("□ 4 digits", Length::FOUR),
            Button::opens(&more, app, Dialog::More).view(),
        ],
    )
}

fn labelling(app: App) -> Html {
    let (label, shape) = match app.shape.get() {
        Shape::ReadingSquare => ("Label round the edge", Shape::EDGE_SQUARE),
        _ => ("Label in rows", Shape::ReadingSquare),
    };
    when(app.shape.get().length() == Length::FOUR, || {
        Button::new(label, move || app.edit(Ok(Work { shape, ..app.work() }))).class("small").view()
    })
}

/// Keeps what was typed for as long as the number is the one it left there.
fn number_field(app: App) -> Html {
    let draft = RwSignal::new(None::<(String, Number)>);
    let current =
        move || draft.get().filter(|draft| draft.1 == app.number.get()).map(|draft| draft.0);
    let read =
        move |typed: &str| Number::read(typed, app.trick.read().length(), app.trick.read().base());
    let typed = move |typed: String| {
        _ = read(&typed).map(|number| app.choose_number(number));
        draft.set(Some((typed, app.number.get())));
    };
    let base = memo(move || app.trick.read().base());
    let field = live(move || {
        Field::new("Your number", move || current().unwrap_or(app.number.get().to_string()), typed)
            .for_digits(base.get())
            .line()
    });
    let problem = move || {
        current().filter(|typed| !typed.trim().is_empty()).and_then(|typed| read(&typed).err())
    };
    div(
        "number",
        [
            field,
            status(
                "",
                live(move || {
                    text("problem", problem().map(|error| error.to_string()).unwrap_or_default())
                }),
            ),
        ],
    )
}

fn tiles(app: App, tap: impl Fn(Permutation) + Copy + 'static) -> Html {
    let shape = app.shape.get();
    let (length, turn) = (shape.length(), Permutation::rotation(shape.length()));
    let mut symmetries = match length.get() {
        ..=8 => shape.symmetries(),
        _ => vec![
            Permutation::IDENTITY,
            turn,
            turn.inverse(),
            Permutation::reversal(length),
            Permutation::end_swap(length),
        ],
    };
    let most = symmetries.len() + EXTRA_TILES;
    let own =
        app.own_tiles.get().into_iter().rev().filter(|tile| tile.0 == length).map(|tile| tile.1);
    for extra in own.chain(app.trick.read().relation().permutations()) {
        if symmetries.len() < most && !symmetries.contains(&extra) {
            symmetries.push(extra);
        }
    }
    let tile = |symmetry: Permutation| {
        let names = span(
            "names",
            [
                inline("math", words::symbol(symmetry, length)),
                inline("", words::caption(symmetry, shape)),
            ],
        );
        Button::showing(all([icon(shape, symmetry), names]), move || tap(symmetry))
            .class("tile")
            .named(words::spoken(symmetry, shape))
            .view()
    };
    group(
        match length.get() {
            ..4 => "tiles",
            4..=6 => "tiles fours",
            _ => "tiles long",
        },
        "Tiles",
        symmetries.into_iter().map(tile),
    )
}

fn actions(app: App) -> Html {
    let undo = move || app.history.write().undo(&mut app.state.write().work);
    let redo = move || app.history.write().redo(&mut app.state.write().work);
    let add_part = move || {
        app.edit(app.work().with_another_part());
        app.activate((app.work().relation.parts().len() - 1, Side::G));
    };
    let typing = app.typed.read().is_some();
    let type_it = move || {
        app.typed.set((!typing).then(|| typing::printed(&app.work().relation)));
        focus::move_to(".typing textarea");
    };
    let buttons = [
        Button::new("↶", undo).named("Undo").class("arrow").enabled(app.history.read().can_undo()),
        Button::new("↷", redo).named("Redo").class("arrow").enabled(app.history.read().can_redo()),
        Button::new("Start over", move || app.load(app.work().cleared())),
        Button::new("Add a part", add_part).class("extra"),
        Button::new("Type it", type_it).class("extra").pressed(typing),
    ];
    div("row tools", buttons.map(Button::view))
}
