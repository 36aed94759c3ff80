//! Everyone's numbers side by side, grouped by answer and marked on the plot.

use crate::sort::sort_by_key;
use crate::ui::app::App;
use crate::ui::model::class_list::{self, MOST, Unread};
use crate::ui::widgets::*;
use crate::ui::words;
use number_tricks::algebra::letter;
use number_tricks::carry::Number;

pub fn class(app: App) -> Html {
    let list = move || {
        class_list::read(&app.class_list.get(), app.trick.read().length(), app.trick.read().base())
    };
    let field = Field::of("Type or paste everyone’s numbers", app.class_list).area();
    let caption = live(move || {
        let [across, up, _] = app.axes().0.map(letter);
        sentence(
            "quiet",
            &format!(
                "Each number is framed at its ${across}$ (across) and ${up}$ (up). The colours are those of the slice through {}.",
                app.number.get()
            ),
        )
    });
    let entry = div("stack", [field, plot(app, "class-slice", move || list().numbers), caption]);
    div(
        "class",
        [
            entry,
            live(move || div("stack", [unread(list().unread), by_answer(app, list().numbers)])),
        ],
    )
}

fn unread(entries: Vec<(String, Unread)>) -> Html {
    let beyond = entries.iter().filter(|entry| entry.1 == Unread::TooMany).count();
    let line =
        |entry: &str, why: &str| li("", [inline("excerpt", entry), raw(format!(" – {why}"))]);
    let (mut names, mut lines) = (Vec::new(), Vec::new());
    for (entry, why) in entries.iter().filter(|entry| entry.1 != Unread::TooMany).take(MOST) {
        match why {
            Unread::NotANumber(error) => lines.push(line(entry, &error.to_string())),
            _ => names.push(entry.as_str()),
        }
    }
    let unlisted = entries.len() - beyond - names.len() - lines.len();
    if !names.is_empty() {
        lines.insert(0, line(&names.join(", "), "Words are taken for names or headings."));
    }
    let rest = [
        when(unlisted > 0, || li("", [raw(format!("{unlisted} more cannot be read."))])),
        when(beyond > 0, || {
            li("", [raw(format!("The last {beyond} are past the limit of {MOST} numbers."))])
        }),
    ];
    when(!entries.is_empty(), || {
        div("unread", [heading("Not used"), ul("", lines.into_iter().chain(rest))])
    })
}

fn by_answer(app: App, numbers: Vec<Number>) -> Html {
    let (trick, cells) = (app.trick.get(), app.cells());
    let mut groups: Vec<(i128, Vec<Number>)> = Vec::new();
    for number in numbers {
        let answer = trick.answer(&number);
        match groups.iter_mut().find(|group| group.0 == answer) {
            Some(group) => group.1.push(number),
            None => groups.push((answer, vec![number])),
        }
    }
    sort_by_key(&mut groups, |group| std::cmp::Reverse(group.1.len()));
    let card = |number: &Number| {
        let cell = cells
            .as_ref()
            .and_then(|cells| Some(swatch(&cells.partition, cells.partition.locate(number)?)));
        let note = words::obstacle(&trick.steps(number))
            .map_or_else(nothing, |obstacle| text("quiet", format!("Here {obstacle}.")));
        div(
            "card",
            [
                div("row", [cell.unwrap_or_else(nothing), inline("title", number.to_string())]),
                sentence("", &words::working(&trick, number)),
                note,
            ],
        )
    };
    let section = |(answer, numbers): &(i128, Vec<Number>)| {
        let title = format!(
            "*{}* from {}",
            trick.base().write(*answer, 0),
            words::counted(numbers.len(), "number")
        );
        div("stack", [h3("", [marked(&title)]), div("cards", numbers.iter().map(card))])
    };
    let empty = when(groups.is_empty(), || {
        text(
            "quiet",
            "A column or a row from a spreadsheet works too. Each number’s working appears here.",
        )
    });
    div("stack", groups.iter().map(section).chain([empty]))
}
