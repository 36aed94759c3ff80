//! "I got something else": replays the trick with each known slip.

use crate::ui::app::App;
use crate::ui::widgets::*;
use crate::ui::words;
use number_tricks::carry::{Number, NumberError};
use number_tricks::routine::{Diagnosis, Routine, Run};

/// The most steps that are listed.
const LISTED: usize = 60;

pub fn slip(app: App) -> Html {
    let (started, got) =
        (RwSignal::new(app.number.get().to_string()), RwSignal::new(String::new()));
    let routine = Routine::new(&app.trick.get());
    let (length, base) = (routine.trick().length(), routine.trick().base());
    let fields = div(
        "row",
        [
            Field::of("I started with", started).for_digits(base).line(),
            Field::of("I got", got).line(),
        ],
    );
    let finding = move || {
        let (started, got) =
            (started.try_get().unwrap_or_default(), got.try_get().unwrap_or_default());
        match (Number::read(&started, length, base), base.read(&got)) {
            (Ok(number), Ok(got)) => finding(app, &routine, &number, got),
            (Err(NumberError::Empty), _) | (Ok(_), Err(NumberError::Empty)) => {
                text("quiet", "Fill in both, and we will look for where the paths part.")
            }
            (Err(error), _) | (_, Err(error)) => text("problem", error.to_string()),
        }
    };
    div("stack", [fields, status("", live(finding))])
}

fn finding(app: App, routine: &Routine, number: &Number, got: i128) -> Html {
    let (right, base) = (routine.run(number), routine.trick().base());
    let cell = app
        .cells()
        .and_then(|cells| Some(words::formula(&cells.condition(cells.partition.locate(number)?))));
    let cell = cell.map_or(String::new(), |condition| {
        format!(" It is in the cell with {condition}, and each cell has its own answer.")
    });
    let found = routine.diagnose(number, got);
    let unsuited = words::obstacle(&routine.trick().steps(number))
        .map_or(String::new(), |obstacle| {
            format!("{number} does not suit this trick, because {obstacle}. ")
        });
    let expected = format!("{unsuited}The steps give *{}*.", base.write(right.answer, 0));
    let reached = right.lines.iter().position(|line| line.kept == got);
    let (title, detail) = match (found.len(), reached) {
        _ if got == right.answer => (
            "No mistake: that is right.",
            format!("{number} does give *{}*.{cell}", base.write(got, 0)),
        ),
        (0, Some(step)) => (
            "You may have stopped early.",
            format!("That is just what step {} gives, and there is more to do.", step + 1),
        ),
        (0, None) => {
            ("No slip that we know gives that.", "Here is each step, to compare with yours.".into())
        }
        (1, _) => ("This would explain it.", expected),
        _ => ("Any of these would explain it.", expected),
    };
    let explanations = found.iter().map(|diagnosis| explanation(routine, &right, diagnosis));
    let step = |index: usize| {
        let class =
            if found.iter().any(|diagnosis| diagnosis.step == index) { "parting" } else { "" };
        li(
            class,
            [
                raw(words::step_with_name(routine, index) + " "),
                inline("worked", words::step_line(routine, index, &right.lines[index])),
            ],
        )
    };
    let steps = ol("steps", (0..right.lines.len().min(LISTED)).map(step));
    div(
        "stack",
        [heading(title), sentence("", &detail)].into_iter().chain(explanations).chain([steps]),
    )
}

fn explanation(
    routine: &Routine,
    right: &Run,
    Diagnosis { slip, step, run, .. }: &Diagnosis,
) -> Html {
    let (what, kindly) = words::slip(*slip);
    let theirs = |run: &Run| routine.trick().base().write(run.lines[*step].kept, 0);
    let parting = format!(
        "The paths part at step {}: it gives {} here, where you would have {}.",
        step + 1,
        words::value(routine, *step, right.lines[*step].kept),
        theirs(run)
    );
    div("card", [text("title", what), text("", parting), text("quiet", kindly)])
}
