//! The boxes g and f, with a chip for each term.

use crate::ui::app::App;
use crate::ui::model::work::Place;
use crate::ui::widgets::*;
use crate::ui::words;
use number_tricks::algebra::{Part, Permutation, Side, Term};

/// The most chips in a box.
const CHIPS: usize = 40;

/// The term whose multiple is being changed.
type Editing = RwSignal<Option<(Place, Permutation)>>;

pub fn boxes(app: App) -> Html {
    let editing: Editing = RwSignal::new(None);
    live(move || {
        let (trick, active) = (app.trick.get(), app.active_box().0);
        let parts = trick.relation().parts();
        let open =
            [Side::G, Side::F].map(|side| one_box(app, (active, side), &parts[active], editing));
        div(
            "boxes",
            [when(parts.len() > 1, || part_tabs(app, parts, active))].into_iter().chain(open),
        )
    })
}

/// One part is open at a time. The tabs spell out all of them, while there is room.
fn part_tabs(app: App, parts: &[Part], active: usize) -> Html {
    let tab = |(index, part): (usize, &Part)| {
        let (name, formula) =
            (format!("Part {}", index + 1), words::part(part, app.shape.get().length()));
        let shown = if parts.len() == 2 && formula.chars().count() <= 16 {
            inline("math", formula)
        } else {
            raw(&name)
        };
        Button::showing(shown, move || app.activate((index, Side::G)))
            .named(name)
            .pressed(index == active)
            .view()
    };
    let remove = Button::new("Remove", move || app.edit(app.work().without_part(active)))
        .named("Remove this part");
    group(
        "row parts",
        "Parts",
        parts.iter().enumerate().map(tab).chain([remove.class("last").view()]),
    )
}

fn one_box(app: App, place: Place, part: &Part, editing: Editing) -> Html {
    let (terms, is_active) = (part.side(place.1).terms(), app.active_box() == place);
    let (title, name) = match place.1 {
        Side::G => ("First do this ($g$), and carry", "First box"),
        Side::F => ("Then do this to the result ($f$)", "Second box"),
    };
    let title = Button::showing(marked(title), move || app.activate(place))
        .class("box-title")
        .pressed(is_active)
        .view();
    let mut chips: Vec<Html> =
        terms.iter().take(CHIPS).map(|&term| chip(app, place, term, editing)).collect();
    chips.push(match terms.len() {
        0 => text(
            "quiet",
            if is_active { "Tap tiles to put them here." } else { "Tap here, then tap tiles." },
        ),
        1..=CHIPS => nothing(),
        all => text("quiet", format!("and {} more", words::count((all - CHIPS) as u128))),
    });
    let edited = terms.iter().find(|term| editing.get() == Some((place, term.permutation)));
    let editor = edited.map_or_else(nothing, |&term| editor(app, place, term, editing));
    group(
        if is_active { "box active" } else { "box" },
        name,
        [title, div("row chips", chips), editor],
    )
}

fn chip(app: App, place: Place, term: Term, editing: Editing) -> Html {
    let (shape, negative, this) =
        (app.shape.get(), term.coefficient < 0, Some((place, term.permutation)));
    let flip = move || {
        app.edit(app.work().with_term(place, Term::new(-term.coefficient, term.permutation)))
    };
    let sign = Button::new(if negative { "−" } else { "+" }, flip)
        .class("sign")
        .named(format!("Change the sign of {}", words::spoken(term.permutation, shape)));
    let is_edited = editing.get() == this;
    let name = Button::showing(inline("math", words::multiple(term, shape.length())), move || {
        editing.set(this.filter(|_| !is_edited))
    });
    div(
        if negative { "chip minus" } else { "chip" },
        [sign.view(), name.named(words::spoken_term(term, shape)).pressed(is_edited).view()],
    )
}

fn editor(app: App, place: Place, term: Term, editing: Editing) -> Html {
    let set = move |coefficient: i64| {
        app.edit(app.work().with_term(place, Term::new(coefficient, term.permutation)))
    };
    let (now, sign) = (term.coefficient, term.coefficient.signum());
    let remove = move || {
        set(0);
        editing.set(None);
    };
    let buttons = [
        Button::new("Fewer", move || set(now - sign)).enabled(now != sign),
        Button::new("More", move || set(now + sign)).named("More of it"),
        Button::new("Remove", remove),
        Button::new("Done", move || editing.set(None)),
    ];
    div("row editor", buttons.map(Button::view))
}
