//! Perform: a show that is read from the back of a room and driven by a clicker.

mod keys;
mod slides;
mod stage;
mod sum;

use super::app::{App, Dialog};
use super::browser::{focus, host};
use super::model::show::Slide;
use super::model::state::View;
use crate::ui::widgets::*;
use stage::Stage;

#[derive(Clone, Copy, PartialEq)]
enum Readiness {
    Counting,
    Impossible(&'static str),
    Ready,
}

pub fn screen(app: App) -> Html {
    let readiness = memo(move || match app.counting.get() {
        _ if app.trick.read().relation().is_unfinished() => {
            Readiness::Impossible("One of its boxes is still empty.")
        }
        _ if !app.trick.read().digits_cancel() => {
            Readiness::Impossible("Its digits do not cancel, so there is no answer to predict.")
        }
        Some(Ok(cells)) if cells.partition.friendly_count() == 0 => {
            Readiness::Impossible("Every number goes below zero, gets too long, or gives 0.")
        }
        Some(_) => Readiness::Ready,
        None => Readiness::Counting,
    });
    live(move || {
        // Another trick or another link is another show.
        app.trick.track();
        app.opened.track();
        match readiness.try_get() {
            Some(Readiness::Ready) => untrack(|| show(Stage::new(app))),
            Some(Readiness::Impossible(why)) => {
                let back = Button::new("Back to Build", move || app.show(View::Build))
                    .class("primary")
                    .view();
                div(
                    "perform",
                    [div(
                        "stage",
                        [
                            h2("", [raw("This cannot be performed yet.")]),
                            text("say", why),
                            div("row", [back]),
                        ],
                    )],
                )
            }
            _ => div("perform", [progress("Getting ready", app.counting.percent())]),
        }
    })
}

fn show(stage: Stage) -> Html {
    keys::listen(stage);
    let asking = memo(move || stage.slide.get() == Slide::Ask);
    let slide = live(move || match asking.try_get() {
        // The field is drawn once, so that typing in it does not redraw it.
        Some(true) => untrack(|| slides::ask(stage)),
        Some(false) => slides::slide(stage),
        None => nothing(),
    });
    let tapped = move |_| {
        if matches!(stage.slide.get_untracked(), Slide::Step(..)) {
            stage.next();
        }
    };
    let stage_view = view! {
        <div
            class="stage"
            tabindex="0"
            role="group"
            aria-label="The show"
            aria-live="polite"
            on:click=tapped
        >
            {slide}
        </div>
    };
    div("perform", [stage_view.html(), live(move || controls(stage))])
}

fn controls(stage: Stage) -> Html {
    let (app, slide) = (stage.app, stage.slide.get());
    // Afterwards the stage has the focus, so that the space bar means Next and not this button again.
    let control = |label: &str, action: fn(Stage)| {
        Button::new(label, move || {
            action(stage);
            focus::move_to(".stage");
        })
    };
    let full_screen = move || {
        let blocked =
            "Full screen is blocked here. Open the full app, or use the browser’s own menu.";
        app.notice.set((!host::toggle_full_screen()).then(|| blocked.into()));
        focus::move_to(".stage");
    };
    let tools = [
        Button::opens("Whole class", app, Dialog::Class),
        Button::opens("I got something else", app, Dialog::Slip),
        Button::opens("Worksheet", app, Dialog::Worksheet),
        Button::new("Full screen", full_screen),
    ];
    let onward = match slide {
        Slide::Finale if stage.script().fits => "Why? ▸",
        Slide::Finale => "Try again ▸",
        Slide::Why => "Worksheet ▸",
        _ => "Next ▸",
    };
    let again =
        control("New number", |stage| stage.ask_for(String::new())).enabled(slide != Slide::Choose);
    let next = Button::new(onward, move || stage.next())
        .class("primary")
        .named(format!("Next: {}", onward.trim_end_matches(" ▸")));
    let next = if onward == "Next ▸" { next.named("Next") } else { next };
    let back =
        control("◂ Back", Stage::back).named("Back").enabled(slide != stage.script().first());
    div(
        "row controls",
        [
            back.view(),
            div("row aids grow", tools.map(|tool| tool.class("small").view())),
            again.view(),
            next.view(),
        ],
    )
}
