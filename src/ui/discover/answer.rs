//! From the answer: the census's simplest tricks for it, or else one made to measure.

use super::card::{Card, cards};
use super::multiplication::SHAPES;
use crate::ui::app::App;
use crate::ui::browser::random_seed;
use crate::ui::browser::task::Task;
use crate::ui::widgets::*;
use crate::ui::words;
use number_tricks::carry::{Base, NumberError};
use number_tricks::discover::{Catalogue, Census, Found, Impossible, construct};
use number_tricks::job::{Job, Meter};
use number_tricks::limits;
use std::sync::Arc;

/// The most tricks that are listed for an answer.
const LISTED: usize = 6;

#[derive(Clone)]
enum Outcome {
    /// There is nothing to look for, or the census is not ready.
    Idle,
    Found(&'static str, Vec<Card>),
    Impossible(i128, Impossible),
}

async fn search(catalogue: Arc<Catalogue>, answer: i128, meter: Meter) -> Outcome {
    let (title, found): (_, Vec<Found>) = match catalogue.search(answer) {
        found if !found.is_empty() => ("The simplest tricks", found),
        _ => match meter.run(construct(answer)).await {
            Ok(found) => ("No simple trick gives that, so these are made to measure", found),
            Err(why) => return Outcome::Impossible(answer, why),
        },
    };
    let mut all = Vec::new();
    for found in found.into_iter().take(LISTED) {
        all.extend(Card::each(found.relation, Some(answer), &meter).await);
    }
    Outcome::Found(title, all)
}

pub fn answer(app: App) -> Html {
    let wanted = memo(move || Base::TEN.read(&app.state.read().answer));
    let task = Task::new(move || {
        let wanted = app.catalogue.get().zip(wanted.get().ok());
        Job::new(|meter| async move {
            if let Some((catalogue, answer)) = wanted {
                search(catalogue, answer, meter).await
            } else {
                Outcome::Idle
            }
        })
    });
    let field = Field::new(
        "The answer you want",
        move || app.state.read().answer.clone(),
        move |typed| app.state.write().answer = typed,
    );
    let surprise = live(move || {
        let catalogue = app.catalogue.get();
        let ready = catalogue.is_some();
        let draw = move || {
            _ = catalogue
                .as_ref()
                .and_then(|catalogue| catalogue.surprise(random_seed())?.answer)
                .map(|answer| ask(app, answer))
        };
        Button::new("Surprise me", draw).enabled(ready).view()
    });
    let results = live(move || match (wanted.try_get(), task.get()) {
        (Some(Err(NumberError::Empty)) | None, _) => {
            text("quiet", "Type a number, such as a birth year, or tap one below.")
        }
        (Some(Err(error)), _) => text("problem", error.to_string()),
        (_, None | Some(Outcome::Idle)) => progress("Searching", app.catalogue.percent()),
        (_, Some(Outcome::Found(title, found))) => {
            div("stack", [heading(title), cards(app, &found)])
        }
        (_, Some(Outcome::Impossible(answer, why))) => impossible(app, answer, why),
    });
    let found = view! { <div id="found" role="status">{results}</div> }.html();
    div(
        "stack",
        [div("row entry", [field.for_digits(Base::TEN).line(), surprise]), found, browse(app)],
    )
}

fn ask(app: App, answer: i128) {
    app.state.write().answer = answer.to_string();
}

fn answer_button(app: App, answer: i128) -> Html {
    Button::new(&Base::TEN.write(answer, 0), move || ask(app, answer)).view()
}

fn impossible(app: App, answer: i128, why: Impossible) -> Html {
    let why = match why {
        Impossible::Zero => String::from(
            "Plenty of tricks give 0, but that surprises nobody, so they do not count as \
             tricks that can be performed.",
        ),
        Impossible::NotAMultipleOfNine => format!(
            "No trick that can be performed gives {}. A carry swaps 10 in one column for 1 in \
             the next, which changes the sum of the digits by 9. Only carries are left at the end, \
             so every answer is a multiple of 9.",
            Base::TEN.write(answer, 0)
        ),
        _ => format!(
            "That is past the limit of {} for tricks made to measure.",
            words::count(limits::ANSWER as u128)
        ),
    };
    let neighbours =
        Impossible::neighbours(answer).into_iter().map(|other| answer_button(app, other));
    div(
        "stack",
        [
            text("", why),
            group("row", "Neighbours", [text("", "Try")].into_iter().chain(neighbours)),
        ],
    )
}

/// Every answer in the census, a shape and a page at a time.
fn browse(app: App) -> Html {
    const PAGE: usize = 80;
    let place = RwSignal::new((0, 0));
    live(move || {
        let (Some(catalogue), Some((shape, page))) = (app.catalogue.get(), place.try_get()) else {
            return nothing();
        };
        let tab = |(index, census): (usize, &Census)| {
            let name =
                SHAPES.iter().find(|shape| shape.0 == census.shape).map_or("", |shape| shape.1);
            let label = format!("{name} ({})", census.answers.len());
            Button::new(&label, move || place.set((index, 0))).pressed(index == shape).view()
        };
        let answers = &catalogue.censuses()[shape].answers;
        let turn = |label: &str, to: Option<usize>| {
            Button::new(label, move || place.set((shape, to.unwrap_or(0))))
                .enabled(to.is_some())
                .view()
        };
        let pages = [
            turn("◂ Smaller", page.checked_sub(1)),
            turn("Larger ▸", Some(page + 1).filter(|next| next * PAGE < answers.len())),
        ];
        let tabs = catalogue.censuses().iter().enumerate().map(tab);
        let buttons =
            answers.iter().skip(page * PAGE).take(PAGE).map(|&answer| answer_button(app, answer));
        div(
            "stack",
            [
                heading("Answers that simple tricks give"),
                div("row", tabs.chain(pages)),
                group("answers", "Answers", buttons),
            ],
        )
    })
}
