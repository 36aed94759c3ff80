//! How one fact from the table becomes a trick, step by step.

use super::card::{Card, cards};
use crate::ui::app::App;
use crate::ui::browser::task::Task;
use crate::ui::widgets::*;
use crate::ui::words;
use number_tricks::algebra::{Permutation, Shape};
use number_tricks::carry::Base;
use number_tricks::discover::{Fact, Recipe, Route};
use number_tricks::job::Job;

pub fn recipe(
    app: App,
    shape: Shape,
    fact: Fact,
    pick: impl Fn(Fact) + Copy + Send + 'static,
) -> Html {
    let task = Task::new(move || {
        Job::new(|meter| async move {
            let recipe = meter.run(fact.recipe(shape, Base::TEN)).await;
            let found = if let Recipe::Works(_, found) = &recipe {
                Card::each(found.relation.clone(), None, &meter).await
            } else {
                Vec::new()
            };
            (recipe, found)
        })
    });
    live(move || {
        let Some((recipe, found)) = task.get() else {
            return progress("Following the recipe", task.percent());
        };
        let steps = steps(shape, fact, &recipe).into_iter().map(|step| li("", [marked(&step)]));
        let ending = match recipe {
            Recipe::Fails(Some(other)) => div(
                "row",
                [Button::showing(
                    marked(&format!("Try {} instead", equation(shape, other))),
                    move || pick(other),
                )
                .view()],
            ),
            Recipe::Fails(None) => nothing(),
            Recipe::Works(..) => cards(app, &found),
        };
        div("stack", [heading("From this fact to a trick"), ol("steps", steps), ending])
    })
}

fn equation(shape: Shape, Fact { p, q }: Fact) -> String {
    let [p, q, r] = [p, q, p * q].map(|each| words::symbol(each, shape.length()));
    format!("${p}∘{q} = {r}$")
}

fn steps(shape: Shape, fact: Fact, recipe: &Recipe) -> Vec<String> {
    let [p, q, r, undo] = [fact.p, fact.q, fact.p * fact.q, fact.p.inverse()]
        .map(|each| words::symbol(each, shape.length()));
    let mut steps =
        vec![format!("The fact is {}. The move on the right comes first.", equation(shape, fact))];
    if fact.p * fact.q == Permutation::IDENTITY {
        steps.push(format!("The recipe would start with $1 − {r}$, and that is nothing at all."));
    } else {
        steps.push(format!("Start with $1 − {r}$, as the 1089 trick does."));
        steps.push(format!(
            "To cancel the $−{r}$, add ${p}∘{q}$, which is the same move. \
             To cancel the $1$, take away ${p}∘{undo}$: those two undo each other, so that is $1$."
        ));
        steps
            .push(format!("Both do ${p}$ last, so they make a second part: ${p}∘({q} − {undo})$."));
    }
    steps.push(match recipe {
        Recipe::Works(Route::Direct, _) => {
            "Everything cancels. Tap an answer to open the trick.".into()
        }
        Recipe::Works(Route::OtherSign, _) => format!(
            "No number can perform that as it stands, so flip both signs of the \
             second part: $−{p}∘({undo} − {q})$."
        ),
        Recipe::Works(Route::Subgroup, _) => format!(
            "Use ${p}$ alone instead: first $1 − {p}$, then add up all the moves \
             that repeating ${p}$ makes."
        ),
        Recipe::Fails(_) => {
            "No number can perform this one, with either sign of the second part.".into()
        }
    });
    steps
}
