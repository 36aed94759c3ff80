//! The ladder of challenges, and the banner that stays in view while a student builds.

use super::card::opener;
use crate::ui::app::App;
use crate::ui::browser::address;
use crate::ui::model::challenges::LADDER;
use crate::ui::model::state::View;
use crate::ui::model::state::Way;
use crate::ui::widgets::*;

fn link(rung: usize) -> String {
    format!("#challenge={}", LADDER[rung].key)
}

pub fn challenges(app: App) -> Html {
    live(move || {
        let shelf = app.store.shelf.get();
        let card = |rung: usize| {
            let solved = when(shelf.has_solved(LADDER[rung].key), || inline("solved", "✓ Solved"));
            opener(
                app,
                link(rung),
                vec![
                    inline("title", format!("{}. {}", rung + 1, LADDER[rung].title)),
                    inline("", LADDER[rung].task),
                    solved,
                ],
            )
        };
        let handing_out = format!(
            "To hand one out, open it and use Share, or give its link, such as {}{}",
            address::page(),
            link(1)
        );
        div("stack", [div("cards", (0..LADDER.len()).map(card)), text("quiet", handing_out)])
    })
}

pub fn challenge_banner(app: App) -> Html {
    let rung = memo(move || app.state.read().challenge);
    let met = memo(move || {
        rung.get().filter(|&rung| {
            app.cells().is_some_and(|cells| LADDER[rung].goal.is_met_by(&cells.partition))
        })
    });
    effect(move || {
        _ = met.get().map(|rung| app.store.change(&|shelf| shelf.solve(LADDER[rung].key)))
    });
    let hinted = RwSignal::new(None);
    live(move || {
        let Some(now) = rung.try_get().flatten() else { return nothing() };
        let (solved, shows_hint) = (met.get().is_some(), hinted.get() == Some(now));
        let leave = move || app.state.write().challenge = None;
        let onward = match now + 1 {
            _ if !solved => {
                Button::new("Hint", move || hinted.set(Some(now).filter(|_| !shows_hint)))
                    .pressed(shows_hint)
            }
            next if next < LADDER.len() => {
                Button::new("Next challenge", move || app.open_in_place(&link(next)))
                    .class("primary")
            }
            _ => Button::new("See the ladder", move || {
                leave();
                app.state.write().way = Way::Challenges;
                app.show(View::Discover);
            }),
        };
        let title = format!(
            "{}: {}. ",
            if solved { "✓ Solved".into() } else { format!("Challenge {}", now + 1) },
            LADDER[now].title
        );
        let words = vec![
            inline("title", title),
            raw(if solved { "Well done!" } else { LADDER[now].task }),
            when(shows_hint && !solved, || text("", LADDER[now].hint)),
        ];
        div(
            if solved { "challenge good row" } else { "challenge row" },
            [status("grow", all(words)), onward.view(), Button::new("Leave", leave).view()],
        )
    })
}
