//! The plot's key: the first few answers, with their colours and counts.

use super::exploring::Exploring;
use super::table::data_row;
use crate::ui::components::{Button, If, Progress, Swatch};
use crate::ui::model::cells::ALL_ROWS;
use crate::ui::model::colouring::Fate;
use crate::ui::screens::cells::model::table::{Table, TableRow};
use crate::ui::screens::cells::words;
use leptos::prelude::*;
use number_tricks::carry::Number;

/// The most answers in a key, beside those that are folded.
const MOST: usize = 5;
/// The cells of a long table whose rows are in the page.
const HELD: usize = 16;

#[component]
pub fn Key(
    exploring: Exploring,
    /// Makes the answers that work buttons, if there are several. It is given one of their numbers.
    #[prop(optional)]
    on_answer: Option<Callback<Number>>,
) -> impl IntoView {
    let live = exploring.live;
    let table = exploring.key();
    let body = move || {
        let table = table.get()?;
        let all = if live.is_trick.get() { table.len() } else { 0 };
        let is_listed = |&row: &usize| match exploring.is_blank.get() {
            true => exploring.tried.read().iter().any(|number| table.holds(row, number)),
            false => row < MOST || row + 2 >= all,
        };
        let listed = Vec::from_iter((0..all).filter(is_listed).map(|row| table.row(row)));
        let working = listed.iter().filter(|row| row.fate == Some(Fate::Works)).count();
        let more = (listed.len() < all && !exploring.is_blank.get()).then(|| {
            let text = tr!("table-more", count = all - listed.len());
            view! {
                <tr>
                    <td class="quiet" colspan="2">
                        {text}
                    </td>
                </tr>
            }
        });
        let line = |row| line(exploring, row, on_answer.filter(|_| working > 1));
        let hooks = (!exploring.is_blank.get()).then(|| hooks(&table));
        Some(view! { <tbody>{listed.into_iter().map(line).collect_view()} {more} {hooks}</tbody> })
    };
    view! {
        <table id="cells" class="key" aria-label=move_tr!("table-key")>
            {move || body()}
        </table>
        <If when=move || live.counting.get().is_none()>
            <Progress label=move_tr!("table-counting") percent=live.counting.percent() />
        </If>
        <p class="quiet">{move || words::last_step(&live.work.read())}</p>
    }
}

fn line(exploring: Exploring, row: TableRow, on_answer: Option<Callback<Number>>) -> AnyView {
    let live = exploring.live;
    let (TableRow { colour, count, example, .. }, own) = (row, row.answer);
    let label = Memo::new(move |_| words::answer(&row, &live.work.read()));
    let swatch = move || view! { <Swatch colour label=label.get() /> };
    let chip = match on_answer.filter(|_| row.fate == Some(Fate::Works)) {
        Some(on_answer) => view! {
            <Button
                label=move_tr!("table-answer-named", answer = label.get())
                pressed=Signal::derive(move || live.ask.get().map(|ask| ask.answer) == own)
                on_press=move || on_answer.run(obeying(example, exploring))
            >
                {swatch}
            </Button>
        }
        .into_any(),
        None => swatch.into_any(),
    };
    let count = move || (!exploring.is_blank.get()).then(|| tr!("table-numbers", count = count));
    view! {
        <tr class="answer">
            <td>{chip}</td>
            <td class="quiet">{count}</td>
        </tr>
    }
    .into_any()
}

/// A number with the same answer as another, which obeys the easy rule for it if there is one.
fn obeying(number: Number, exploring: Exploring) -> Number {
    let trick = exploring.live.trick.get_untracked();
    let ask = trick.easy_ask_for(trick.answer(&number));
    ask.map_or_else(|| trick.draw_like(&number, 0), |ask| ask.example)
}

/// The cells' own rows, out of sight, for the scripts that read them.
fn hooks(table: &Table) -> Vec<AnyView> {
    let Some(cells) = table.cells().map(|it| it.partition.cells()) else { return Vec::new() };
    let held = if cells.len() <= ALL_ROWS { cells.len() } else { HELD };
    cells[..held].iter().map(data_row).collect()
}
