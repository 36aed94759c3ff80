//! A worksheet for the current trick, with its answer key on a page of its own.

use crate::ui::app::App;
use crate::ui::browser::{address, files, host};
use crate::ui::model::cells::{self, Cells};
use crate::ui::model::link;
use crate::ui::model::state::{State, View};
use crate::ui::share::qr_code;
use crate::ui::widgets::*;
use crate::ui::words;
use number_tricks::algebra::letter;
use number_tricks::carry::Number;
use number_tricks::routine::Routine;
use std::sync::Arc;

/// More steps than this do not fit on a page.
const MOST_STEPS: usize = 24;
const TRIES: u64 = 3;

struct Sheet {
    cells: Arc<Cells>,
    routine: Routine,
    group: usize,
    /// A number that fits, through which the slice is taken.
    number: Number,
}

impl Sheet {
    fn of(app: App) -> Result<Self, String> {
        let cells = app
            .counting
            .get()
            .ok_or("The cells are still being counted.")?
            .map_err(|limit| limit.to_string())?;
        let number = cells::suitable(&cells.partition, app.number.get());
        let cell = cells
            .partition
            .locate(&number)
            .filter(|&cell| cells.partition.cells()[cell].is_friendly());
        let group = cells
            .partition
            .group_of(cell.ok_or("No number can perform this trick, so there is no worksheet.")?);
        let routine = Routine::new(cells.partition.trick());
        match routine.steps().len() {
            ..=MOST_STEPS => Ok(Self { cells, routine, group, number }),
            steps => Err(format!(
                "This trick has {steps} steps, and a worksheet has room for {MOST_STEPS}."
            )),
        }
    }

    fn task(&self) -> String {
        let (n, base) = (self.number.length().get(), words::in_base(self.number.base()));
        format!(
            "Choose a number with {n} digits{base}. {} Keep any zeros in front.",
            words::demands(&self.cells.partition, self.group).join(" ")
        )
    }

    fn instructions(&self) -> Vec<String> {
        (0..self.routine.steps().len())
            .map(|step| format!("{}. {}", step + 1, words::step_with_name(&self.routine, step)))
            .collect()
    }

    /// The steps, with a column for each try: blank, or worked for numbers that fit.
    fn tries(&self, worked: bool) -> Html {
        let partition = &self.cells.partition;
        let numbers = Vec::from_iter(
            (0..TRIES).map(|seed| cells::draw(partition, &partition.groups()[self.group], seed)),
        );
        let row = |name: String, value: &dyn Fn(&Number) -> String| {
            tr(
                "",
                [th("row", raw(name))].into_iter().chain(numbers.iter().map(|number| {
                    td("", [raw(if worked { value(number) } else { String::new() })])
                })),
            )
        };
        let value = |step: usize, number: &Number| {
            words::value(&self.routine, step, self.routine.run(number).lines[step].kept)
        };
        let steps = self
            .instructions()
            .into_iter()
            .enumerate()
            .map(|(step, name)| row(name, &|number| value(step, number)));
        let head = ["Step".into()]
            .into_iter()
            .chain((1..=TRIES).map(|k| format!("Try {k}")))
            .map(|name| th("col", raw(name)));
        let class = if self.routine.steps().len() > 8 { "tries many" } else { "tries" };
        table(
            class,
            [
                thead("", [tr("", head)]),
                tbody("", [row("Your number".into(), &Number::to_string)].into_iter().chain(steps)),
            ],
        )
    }

    /// The slice as a grid: blank, or with a cross on each number that gives the answer.
    fn slice(&self, app: App, worked: bool) -> Html {
        let (axes, base, partition) = (app.axes(), self.number.base(), &self.cells.partition);
        let digit =
            |scope: &'static str, digit: usize| th(scope, raw(base.write(digit as i128, 0)));
        let square = |number: &Number| {
            let fits = worked
                && partition
                    .locate(number)
                    .is_some_and(|cell| partition.group_of(cell) == self.group);
            td(if fits { "shaded" } else { "" }, [raw(if fits { "✕" } else { "" })])
        };
        let numbers = Vec::from_iter(axes.numbers(self.number));
        let rows =
            numbers.chunks(base.get().into()).enumerate().rev().map(|(y, row)| {
                tr("", [digit("row", y)].into_iter().chain(row.iter().map(square)))
            });
        let foot = tr(
            "",
            [td("corner", [])].into_iter().chain((0..base.get().into()).map(|x| digit("col", x))),
        );
        let pattern = self
            .number
            .to_string()
            .char_indices()
            .map(|(index, digit)| if axes.0[..2].contains(&index) { letter(index) } else { digit })
            .collect::<String>();
        let legend = format!(
            "Each square is a number ${pattern}$, with ${}$ across and ${}$ up.",
            letter(axes.0[0]),
            letter(axes.0[1])
        );
        let task = if worked {
            "The crossed ones give the answer."
        } else {
            "Colour the ones that give the same answer as your tries."
        };
        div(
            "stack",
            [
                heading("Colour it in"),
                sentence("", &format!("{legend} {task}")),
                table("grid", [tbody("", rows.chain([foot]))]),
            ],
        )
    }

    fn reason(&self) -> Html {
        let trick = self.routine.trick();
        let (proof, parts) = (trick.proof(&self.number), trick.relation().parts().len());
        let written = |columns: &[number_tricks::carry::Linear]| {
            words::tuple(columns.iter().map(ToString::to_string))
        };
        let result = |(index, part): (usize, &number_tricks::carry::PartProof)| {
            sentence(
                "",
                &format!(
                    "The columns of {} start as ${}$, and carrying makes them ${}$.",
                    words::result_name(index, parts),
                    written(&part.uncarried),
                    written(&part.carried)
                ),
            )
        };
        let opening = sentence(
            "",
            &format!(
                "For ${}$ with {}:",
                words::letters(trick.length()),
                words::formula(
                    &self.cells.condition(self.cells.partition.locate(&self.number).unwrap_or(0))
                )
            ),
        );
        let end = sentence(
            "",
            &format!(
                "The last steps add up to the columns ${}$. Given their place values, no letter is left.",
                written(&proof.columns)
            ),
        );
        div(
            "stack",
            [heading("Why?"), opening]
                .into_iter()
                .chain(proof.parts.iter().enumerate().map(result))
                .chain([end]),
        )
    }
}

pub fn worksheet(app: App) -> Html {
    let Ok(sheet) = Sheet::of(app) else { return nothing() };
    let show = link::write(&State {
        work: app.work().with_number(sheet.number),
        view: View::Perform,
        ..State::default()
    });
    let code = address::is_hosted()
        .then(|| qr_code(&(address::page() + &show)))
        .flatten()
        .unwrap_or_else(nothing);
    let title = div(
        "grow stack",
        [h2("", [raw("A number trick")]), text("name", "Name:"), text("", sheet.task())],
    );
    let prompt = format!(
        "What do your three tries have in common? Call the digits ${}$, and do the steps with letters.",
        words::letters(sheet.number.length())
    );
    let why = div(
        "stack",
        [heading("Why?"), sentence("", &prompt), div("ruled", (0..7).map(|_| div("", [])))],
    );
    let answer = sheet.number.base().write(sheet.routine.trick().answer(&sheet.number), 0);
    let key = [
        h2("", [marked(&format!("Answer key: always *{answer}*"))]),
        text("", sheet.task()),
        sheet.tries(true),
        div("halves", [sheet.slice(app, true), sheet.reason()]),
    ];
    let front = [
        div("row top", [title, code]),
        sheet.tries(false),
        div("halves", [sheet.slice(app, false), why]),
    ];
    div("worksheet", [div("page", front), div("page key", key)])
}

pub fn worksheet_preview(app: App) -> Html {
    live(move || match Sheet::of(app) {
        Err(why) => text("", why),
        Ok(sheet) => {
            let note = text(
                "quiet grow",
                "It fits A4 and Letter. The answer key is printed on a page of its own, and is not shown here.",
            );
            let as_text = when(host::is_framed(), || {
                let instructions = [vec![sheet.task()], sheet.instructions()].concat().join("\n");
                copyable(
                    "This page is in a frame, which may block printing. The instructions, to copy:",
                    "Copy the instructions",
                    instructions,
                )
            });
            div(
                "stack",
                [
                    div("row", [Button::new("Print", files::print).class("primary").view(), note]),
                    as_text,
                    scrolling("Preview", worksheet(app)),
                ],
            )
        }
    })
}
