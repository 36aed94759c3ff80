//! The trick in one sentence, with the current number worked through it.

use crate::ui::app::{App, Dialog};
use crate::ui::model::cells::suitable;
use crate::ui::model::state::View;
use crate::ui::model::work::is_finished_trick;
use crate::ui::widgets::*;
use crate::ui::words;

/// The headline, and its short form.
type Sentences = Memo<(String, String)>;

pub fn sentences(app: App) -> Sentences {
    memo(move || {
        words::headline(
            &app.trick.get(),
            &app.number.get(),
            app.cells().as_ref().map(|cells| &cells.partition),
        )
    })
}

pub fn headline(app: App, sentences: Sentences) -> Html {
    let title = live(move || {
        let sentence = sentences.get().0;
        h2(if sentence.chars().count() > 64 { "long" } else { "" }, [marked(&sentence)])
    });
    let working = live(move || {
        let (trick, cells) = (app.trick.get(), app.cells());
        let witness =
            cells.and_then(|cells| cells.witness).filter(|_| !trick.relation().is_unfinished());
        let working = sentence("working", &words::working(&trick, &app.number.get()));
        div(
            "grow",
            [
                working,
                witness
                    .map_or_else(nothing, |witness| text("quiet", words::witness(&trick, witness))),
            ],
        )
    });
    div("panel headline", [status("", title), div("row", [working, live(move || actions(app))])])
}

fn actions(app: App) -> Html {
    let trick = app.trick.get();
    let better = app
        .cells()
        .map(|cells| suitable(&cells.partition, app.number.get()))
        .filter(|better| *better != app.number.get());
    let buttons = [
        better.map(|better| Button::new("Try one that works", move || app.choose_number(better))),
        Some(Button::opens("Why?", app, Dialog::Why).enabled(!trick.relation().is_unfinished())),
        Some(Button::opens("Keep", app, Dialog::Keep).class("extra")),
        Some(
            Button::new("Perform ▸", move || app.show(View::Perform))
                .class("primary extra")
                .named("Perform this trick")
                .enabled(is_finished_trick(&trick)),
        ),
    ];
    div("row", buttons.map(|button| button.map_or_else(nothing, Button::view)))
}

/// On a phone, the result stays in view while the student taps.
pub fn in_view(sentences: Sentences) -> Html {
    let reveal = || {
        _ = document()
            .query_selector(".headline")
            .ok()
            .flatten()
            .map(|headline| headline.scroll_into_view())
    };
    div(
        "in-view row",
        [
            live(move || sentence("grow", &sentences.get().1)),
            Button::new("See cells ↓", reveal).view(),
        ],
    )
}
