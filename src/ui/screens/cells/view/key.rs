//! The plot's key: the first few answers, with their colours and counts.

use super::exploring::Exploring;
use super::table::data_row;
use crate::ui::components::{If, Progress, Swatch};
use crate::ui::model::cells::ALL_ROWS;
use crate::ui::screens::cells::model::table::{Table, TableRow};
use crate::ui::screens::cells::words;
use leptos::prelude::*;

/// The most answers in a key, beside those that are folded.
const MOST: usize = 5;
/// The cells of a long table whose rows are in the page.
const HELD: usize = 16;

#[component]
pub fn Key(
    exploring: Exploring,
    /// Omits the page hooks, since the table beside it has them.
    #[prop(optional)]
    beside_table: bool,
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
        let line = |row| line(exploring, row);
        let hooks = (!beside_table && !exploring.is_blank.get()).then(|| hooks(&table));
        Some(view! { <tbody>{listed.into_iter().map(line).collect_view()} {more} {hooks}</tbody> })
    };
    let note = move || match live.is_trick.get() {
        true => words::last_step(&live.work.read()),
        false => (!exploring.is_blank.get()).then(|| tr!("cells-colours-only")),
    };
    view! {
        <table
            id=(!beside_table).then_some("cells")
            class="answer-key"
            aria-label=move_tr!("table-key")
        >
            {move || body()}
        </table>
        <If when=move || live.counting.get().is_none()>
            <Progress label=move_tr!("table-counting") percent=live.counting.percent() />
        </If>
        <p class="quiet">{note}</p>
    }
}

fn line(exploring: Exploring, row: TableRow) -> AnyView {
    let label = Memo::new(move |_| words::answer(&row, &exploring.live.work.read()));
    let count = (!exploring.is_blank.get()).then(|| tr!("table-numbers", count = row.count));
    view! {
        <tr class="answer">
            <td>{move || view! { <Swatch colour=row.colour label=label.get() /> }}</td>
            <td class="quiet">{count}</td>
        </tr>
    }
    .into_any()
}

/// The cells' own rows, out of sight, for the scripts that read them.
fn hooks(table: &Table) -> Vec<AnyView> {
    let Some(cells) = table.cells().map(|it| it.partition.cells()) else { return Vec::new() };
    let held = if cells.len() <= ALL_ROWS { cells.len() } else { HELD };
    cells[..held].iter().map(data_row).collect()
}
