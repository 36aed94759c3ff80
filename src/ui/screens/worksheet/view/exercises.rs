//! A lesson's sheet of questions, and its key.

use super::grid::NumberPlot;
use super::pages::{Title, paragraphs};
use super::tries::SetOut;
use crate::ui::components::Rich;
use crate::ui::screens::worksheet::model::Version;
use crate::ui::screens::worksheet::words::exercises::{Exercises, Question, exercises};
use leptos::prelude::*;
use number_tricks::routine::Calculation;

/// The space that the questions leave is divided among them, for working.
#[component]
pub fn ExerciseSheet(lesson: usize, version: Version) -> impl IntoView {
    let Exercises { title, opening, questions } = exercises(lesson);
    let is_key = version == Version::Key;
    let row = |sums: Vec<Calculation>| {
        view! {
            <div class="working ltr">
                <SetOut sums />
            </div>
        }
    };
    let question = |(Question { text, plot, working, answer }, name): (Question, char)| {
        let key = || {
            view! {
                <div class="solution">
                    {working.into_iter().map(row).collect_view()} <div>{paragraphs(answer)}</div>
                </div>
            }
        };
        view! {
            <div class="exercise" class:plotted=plot.is_some()>
                <b>{name}</b>
                <p>
                    <Rich text />
                </p>
                {is_key.then(key)}
                {plot.clone().map(|worked| view! { <NumberPlot worked version /> })}
            </div>
        }
    };
    view! {
        <div class="page exercises" class:key=is_key>
            <Title title version />
            {(!is_key).then(|| view! { <div class="opening">{paragraphs(opening)}</div> })}
            {questions.into_iter().zip('A'..).map(question).collect_view()}
        </div>
    }
}
