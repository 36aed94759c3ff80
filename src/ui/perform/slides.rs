//! What each slide shows. The answer appears on none of them before the working is done.

use super::stage::Stage;
use super::sum::column_sum;
use crate::ui::browser::focus;
use crate::ui::explain;
use crate::ui::model::cells::letter;
use crate::ui::model::show::Slide;
use crate::ui::widgets::*;
use crate::ui::words;
use number_tricks::carry::{NumberError, Obstacle};
use number_tricks::routine::Reading;

pub fn slide(stage: Stage) -> Html {
    match stage.slide.get() {
        Slide::Choose => choose(stage),
        Slide::Ask => nothing(),
        Slide::Outside => outside(stage),
        Slide::Step(index, revealed) => step(stage, index, revealed),
        Slide::Finale if stage.script().fits => reveal(stage),
        Slide::Finale => outcome(stage),
        Slide::Why => div("slide", [h2("", [raw("Why does it work?")]), explain::why(stage.app)]),
    }
}

/// The frame of most slides: a line above, a title, the content, and the envelope beside it.
fn framed(above: String, title: &str, content: Vec<Html>, envelope: Html) -> Html {
    let class = if title.chars().count() > 70 { "long" } else { "" };
    div(
        "slide",
        [
            text("above", above),
            h2(class, [marked(title)]),
            div("scene", [div("action", content), envelope]),
        ],
    )
}

fn envelope(stage: Stage, opened: Option<String>) -> Html {
    let sealed = || div("sealed", [inline("unseen", "A sealed envelope")]);
    when(stage.group.get().is_some(), || {
        div(
            "envelope",
            [
                opened.map_or_else(sealed, |answer| fitted_number("prediction", answer)),
                text("", "My prediction"),
            ],
        )
    })
}

/// What the number must be like to give a group's answer, one sentence for each alternative.
fn demands(stage: Stage, group: usize) -> Vec<String> {
    let Some(cells) = stage.app.cells().filter(|cells| group < cells.partition.groups().len())
    else {
        return Vec::new();
    };
    words::demands(&cells.partition, group)
}

fn choose(stage: Stage) -> Html {
    let choice = |(index, group): (usize, usize)| {
        let take = move || {
            stage.choose(group);
            stage.next();
            focus::move_to(".stage");
        };
        let content = vec![
            inline("key", (index + 1).to_string()),
            span("", demands(stage, group).into_iter().map(|demand| inline("demand", demand))),
        ];
        Button::showing(all(content), take)
            .class("choice")
            .pressed(stage.group.get() == Some(group))
            .view()
    };
    let length: usize =
        stage.choices().iter().map(|&group| demands(stage, group).concat().len()).sum();
    let class = if length > 500 { "stack long" } else { "stack" };
    let choices = group(class, "Conditions", stage.choices().into_iter().enumerate().map(choice));
    let answers = stage.app.cells().map_or(0, |cells| cells.partition.friendly_groups().len());
    let others = when(answers > stage.choices().len(), || {
        text("quiet", "For another answer, select its cell in Build first.")
    });
    framed(
        "This trick has several answers, and they stay hidden".into(),
        "Which numbers will you ask for?",
        vec![choices, others],
        nothing(),
    )
}

pub fn ask(stage: Stage) -> Html {
    let trick = stage.app.trick.get();
    let title = format!(
        "Think of a number with {} digits{}.",
        trick.length().get(),
        words::in_base(trick.base())
    );
    let demands = stage.group.get().map_or(
        vec!["There are too many cells to make a prediction, but the steps still work.".into()],
        |group| demands(stage, group),
    );
    let class = if demands.concat().len() > 150 { "say long" } else { "say" };
    let draw = move || {
        stage.draw();
        focus::move_to(".stage");
    };
    let field = Field::of("The number", stage.typed)
        .for_digits(trick.base())
        .on_enter(move || stage.next())
        .line();
    let problem = live(move || {
        let problem = stage
            .typed
            .try_get()
            .and_then(|_| stage.read_typed().err())
            .filter(|&error| error != NumberError::Empty);
        text("problem", problem.map(|error| error.to_string()).unwrap_or_default())
    });
    let entry =
        [div("row entry", [field, Button::new("Draw one that fits", draw).view()]), problem];
    framed(
        "Before we start".into(),
        &title,
        demands.into_iter().map(|demand| text(class, demand)).chain(entry).collect(),
        envelope(stage, None),
    )
}

fn outside(stage: Stage) -> Html {
    let number = stage.app.number.get();
    let cell = stage.app.selection().map_or(String::new(), |(cells, cell)| {
        let condition = cells.partition.condition(cell);
        format!(
            "{} Numbers like that make up cell {}. ",
            words::described(&condition, cells.partition.trick()),
            letter(cell)
        )
    });
    let there = words::obstacle(&stage.app.trick.read().steps(&number))
        .unwrap_or("the trick works too, but has another answer".into());
    let content = vec![
        sentence("say", &format!("{cell}There, {there}.")),
        text("say", "Go on to see what happens, or pick a new number."),
    ];
    framed(
        "A number to learn from".into(),
        &format!("{number} does not meet the condition."),
        content,
        envelope(stage, None),
    )
}

fn step(stage: Stage, index: usize, revealed: bool) -> Html {
    let (routine, number) = (stage.routine(), stage.app.number.get());
    let run = routine.run(&number);
    let fact = |name: String, value: String| {
        div("fact", [text("", words::capitalised(&name)), fitted_number("value", value)])
    };
    let earlier = (0..index).filter_map(|step| {
        let name = words::named_result(&routine, step)
            .or_else(|| (step + 3 >= index).then(|| format!("step {}", step + 1)))?;
        Some(fact(name, words::value(&routine, step, run.lines[step].kept)))
    });
    let so_far =
        div("so-far", [fact("your number".into(), number.to_string())].into_iter().chain(earlier));
    let line = &run.lines[index];
    let named = words::named_result(&routine, index).map(|name| format!("This is {name}."));
    let note =
        words::step_note(&routine, index, line).or(named).filter(|_| revealed).unwrap_or_default();
    let content = vec![
        div("row board", [so_far, column_sum(&routine, index, line, revealed)]),
        sentence("note", &note),
    ];
    framed(
        format!("Step {} of {}", index + 1, routine.steps().len()),
        &words::step(&routine, index),
        content,
        envelope(stage, None),
    )
}

fn reveal(stage: Stage) -> Html {
    let (trick, number) = (stage.app.trick.get(), stage.app.number.get());
    let got = trick.base().write(stage.routine().run(&number).answer, 0);
    let predicted = stage
        .app
        .cells()
        .zip(stage.group.get())
        .and_then(|(cells, group)| cells.partition.groups().get(group)?.answer);
    let content =
        vec![fitted_number("final", got), sentence("say long", &words::working(&trick, &number))];
    let title = if predicted.is_some() { "Open the envelope!" } else { "That is the answer." };
    framed(
        format!("You started with {number}"),
        title,
        content,
        envelope(stage, predicted.map(|answer| trick.base().write(answer, 0))),
    )
}

/// The end of the working for a number outside the condition.
fn outcome(stage: Stage) -> Html {
    let (routine, trick, number) = (stage.routine(), stage.app.trick.get(), stage.app.number.get());
    let steps = trick.steps(&number);
    let answer = |reading| trick.base().write(routine.answer_reading(&number, reading), 0);
    let (title, lines) = match steps.obstacle {
        Some(Obstacle::BelowZero) => (
            "Below zero, there are three ways to go on.".into(),
            vec![
                format!("Wrap around, as we did: *{}*", answer(Reading::Wrap)),
                format!("Keep the minus sign: *{}*", answer(Reading::KeepSign)),
                format!(
                    "Take the smaller from the larger: *{}*",
                    answer(Reading::SmallerFromLarger)
                ),
            ],
        ),
        Some(Obstacle::Overflow) => (
            format!("With the leading carry dropped, it gives *{}*.", answer(Reading::Wrap)),
            vec![words::working(&trick, &number)],
        ),
        _ => (
            format!("This cell gives *{}*.", answer(Reading::Wrap)),
            vec![words::working(&trick, &number)],
        ),
    };
    framed(
        format!("You started with {number}"),
        &title,
        lines.iter().map(|line| sentence("say", line)).collect(),
        envelope(stage, None),
    )
}
