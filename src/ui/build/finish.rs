//! "Finish it": a hint of one tile, then the best ways to make everything cancel.

use crate::ui::app::App;
use crate::ui::browser::task::Task;
use crate::ui::model::hint;
use crate::ui::model::work::Work;
use crate::ui::widgets::*;
use crate::ui::words;
use number_tricks::algebra::{Element, Relation, Side};
use number_tricks::discover::{self, Finishing, Goal, Offer};

pub fn finish(app: App) -> Html {
    let goals = memo(move || hint::goals(&app.trick.read(), app.active_box().0));
    let resumed = app.aim.get_untracked().and_then(|aim| hint::resumed(&aim, &app.work().relation));
    let chosen = RwSignal::new(resumed.or(goals.read_untracked().first().copied()));
    let revealed = RwSignal::new(false);
    let goal = memo(move || {
        chosen
            .get()
            .filter(|chosen| goals.read().contains(chosen))
            .or(goals.read().first().copied())
    });
    effect(move || app.aim.set(goal.get().map(|goal| (goal, app.work().relation))));
    let task = Task::new(move || {
        discover::finish(&app.trick.read(), app.shape.get(), goal.get().unwrap_or(Goal::AddPart))
    });
    live(move || {
        let Some(now) = goal.try_get().flatten() else {
            return text(
                "",
                "Put a tile or two in the first box, such as keep and a mirror. Then come back, and this finds the rest.",
            );
        };
        let tab = |goal: Goal| {
            let name = if let Goal::Fill(_, side) = goal {
                format!("Find the {}", words::box_name(side))
            } else {
                "Add a part".into()
            };
            Button::new(&name, move || chosen.set(Some(goal))).pressed(goal == now).view()
        };
        let body = match task.get() {
            None => progress("Searching", task.percent()),
            Some(Err(limit)) => text("problem", limit.to_string()),
            Some(Ok(Finishing { offers, change, .. }))
                if offers.iter().all(|offer| offer.performers == Some(0)) =>
            {
                stuck(app, now, !offers.is_empty(), change)
            }
            Some(Ok(Finishing { offers, .. })) => {
                let whole = match revealed.get() {
                    true => div("stack", offers.iter().map(|each| offer(app, now, each))),
                    false => div(
                        "row",
                        [Button::new("Show whole solutions", move || revealed.set(true)).view()],
                    ),
                };
                div("stack", [one_tile(app, &offers), heading("Or all at once"), whole])
            }
        };
        div("stack", [group("row", "What to change", goals.get().into_iter().map(tab)), body])
    })
}

fn one_tile(app: App, offers: &[Offer]) -> Html {
    let (work, shape) = (app.work(), app.shape.get());
    let Some((place, term)) = hint::next_tile(&work.relation, offers) else {
        return text("", "Everything cancels already.");
    };
    let (name, symbol) =
        (words::box_name(place.1), words::symbol(term.permutation, shape.length()));
    let tile = format!("${symbol}$ ({})", words::caption(term.permutation, shape));
    let advice = match term.coefficient {
        _ if place.0 == work.relation.parts().len() => {
            format!("Add a part with {tile} in its {name}.")
        }
        0 => format!("Take {tile} out of the {name}."),
        1 => format!("The {name} needs {tile}, with a plus."),
        -1 => format!("The {name} needs {tile}, with a minus."),
        multiple => format!("The {name} needs {} times {tile}.", words::integer(multiple)),
    };
    let follow = move || {
        let work = if place.0 == work.relation.parts().len() {
            work.with_another_part()
        } else {
            Ok(work.clone())
        };
        app.edit(work.and_then(|work| work.with_term(place, term)).map(Work::shown_working));
        app.activate(place);
        app.dialog.set(None);
    };
    div(
        "stack",
        [
            heading("A hint"),
            div(
                "row hint",
                [sentence("grow", &advice), Button::new("Do that", follow).class("primary").view()],
            ),
        ],
    )
}

fn offer(app: App, goal: Goal, offer: &Offer) -> Html {
    let (relation, base): (Relation, _) = (offer.found.relation.clone(), app.trick.read().base());
    let shown = match goal {
        Goal::Fill(part, side) => {
            words::sum(relation.parts()[part].side(side).terms(), relation.length())
        }
        Goal::AddPart => words::relation(&relation),
    };
    let outcome = offer.found.answer.map_or("Its cells are too many to count.".into(), |answer| {
        format!(
            "Gives *{}* for {}",
            base.write(answer, 0),
            words::share(offer.found.count, base.numbers(relation.length()))
        )
    });
    let content = vec![
        span("title", [spoken_as(inline("math", shown), words::spoken_relation(&relation))]),
        span("", [marked(&outcome)]),
    ];
    let take = move || {
        app.edit(app.work().with_relation(relation.clone()).map(Work::shown_working));
        app.dialog.set(None);
    };
    Button::showing(all(content), take).class("card").view()
}

/// Says why nothing worth performing was found, and offers a small change.
fn stuck(app: App, goal: Goal, can_cancel: bool, change: Option<Element>) -> Html {
    let Goal::Fill(part, side) = goal else {
        return text(
            "",
            "One more part can make this cancel, but no number could perform the result. Change a sign and try again.",
        );
    };
    let (kept, single) =
        (words::box_name(side.other()), app.trick.read().relation().parts().len() == 1);
    let why = match (can_cancel, side) {
        (true, _) => format!(
            "This {kept} can be cancelled, but then no number can perform the trick: each goes below zero, gets too long, or gives 0."
        ),
        _ if !single => {
            format!("No {} cancels what the other parts leave over.", words::box_name(side))
        }
        (_, Side::F) => format!(
            "Nothing can cancel this {kept}. What it does can be undone, so it never loses track of the digits."
        ),
        (_, Side::G) => format!(
            "Nothing can cancel this {kept}. What it does can be undone, so only 0 gives 0."
        ),
    };
    let change = change.map_or_else(nothing, |element| {
        let advice = format!(
            "A small change helps: make the {kept} ${}$.",
            words::sum(element.terms(), app.shape.get().length())
        );
        let make = move || {
            app.edit(
                app.work()
                    .relation
                    .with(part, side.other(), element.clone())
                    .and_then(|relation| app.work().with_relation(relation)),
            )
        };
        div(
            "row hint",
            [
                sentence("grow", &advice),
                Button::new("Make that change", make).class("primary").view(),
            ],
        )
    });
    div("stack", [text("", why), change])
}
