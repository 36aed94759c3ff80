//! "Type it": the notation, in step with the picker both ways.

use crate::ui::app::App;
use crate::ui::widgets::*;
use crate::ui::words;
use number_tricks::algebra::Relation;
use number_tricks::notation::{self, Error, Style};
use std::cell::RefCell;

/// How much text is shown on each side of a mistake.
const CONTEXT: usize = 24;

pub fn printed(relation: &Relation) -> String {
    notation::print(relation, Style::Typeset).unwrap_or_default()
}

pub fn typing(app: App) -> Html {
    let length = memo(move || app.trick.read().length());
    let reading =
        memo(move || notation::read(&app.typed.get().unwrap_or_default(), Some(length.get())));
    let adopt = move |relation: Relation| app.edit(app.work().with_relation(relation));
    let typed = move |text: String| {
        app.typed.set(Some(text));
        _ = reading.get_untracked().map(|reading| adopt(reading.relation));
    };
    // The text is only replaced when the relation is changed from elsewhere.
    let before = RefCell::new(app.work().relation);
    effect(move || {
        let relation = app.trick.read().relation().clone();
        let is_ours = reading
            .try_get_untracked()
            .is_none_or(|reading| reading.is_ok_and(|reading| reading.relation == relation));
        if before.replace(relation.clone()) != relation
            && !is_ours
            && app.typed.read_untracked().is_some()
            && app.notice.read_untracked().is_none()
        {
            app.typed.set(Some(printed(&relation)));
        }
    });
    let feedback = move || match reading.try_get() {
        None => nothing(),
        Some(Ok(reading)) => {
            let other = reading.other_order.map_or_else(nothing, |other| {
                let warning = "Here the right factor of * acts first. GAP and Sage multiply the other way round.";
                let swap = Button::new("Use their order", move || adopt(other.clone()));
                div("stack", [text("quiet", warning), swap.view()])
            });
            let empty = when(reading.relation.is_unfinished(), || {
                text(
                    "quiet",
                    "The last bracket is g, and the rest f. One that comes to 0 is an empty box.",
                )
            });
            let read_as = spoken_as(
                inline("math", words::relation(&reading.relation)),
                words::spoken_relation(&reading.relation),
            );
            div("stack", [p("", [raw("Read as "), read_as]), empty, other])
        }
        Some(Err(error)) => {
            let text = app.typed.get().unwrap_or_default();
            let elsewhere =
                error.depends_on_length().then(|| notation::read(&text, None).ok()).flatten();
            let offer = elsewhere.map_or_else(nothing, |reading| {
                Button::new(
                    &format!("Read it on {} digits", reading.relation.length().get()),
                    move || adopt(reading.relation.clone()),
                )
                .view()
            });
            div(
                "stack",
                [
                    mistake(&text, &error),
                    sentence("quiet", "The last relation that could be read stays in view."),
                    offer,
                ],
            )
        }
    };
    let field = Field::new("Relation", move || app.typed.get().unwrap_or_default(), typed).area();
    div("typing stack", [field, status("", live(feedback))])
}

fn mistake(typed: &str, error: &Error) -> Html {
    let piece = |range: std::ops::Range<usize>| {
        Vec::from_iter(typed.get(range).unwrap_or_default().chars())
    };
    let (before, place, after) =
        (piece(0..error.span.start), piece(error.span.clone()), piece(error.span.end..typed.len()));
    let excerpt = [
        raw(String::from_iter(&before[before.len().saturating_sub(CONTEXT)..])),
        view! { <mark>{String::from_iter(place.iter().take(2 * CONTEXT))}</mark> }.html(),
        raw(String::from_iter(after.iter().take(CONTEXT))),
    ];
    div("", [text("problem", error.to_string()), p("excerpt", excerpt)])
}
