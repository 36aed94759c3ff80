//! One row of the table. A tap on it lights its numbers in the plot.

use crate::ui::browser::after;
use crate::ui::components::Swatch;
use crate::ui::model::cells;
use crate::ui::screens::cells::model::table::{Table, TableRow};
use crate::ui::screens::cells::view::exploring::{Exploring, Light};
use crate::ui::screens::cells::view::working::coin;
use crate::ui::screens::cells::words;
use crate::ui::words::{figures, series};
use leptos::ev;
use leptos::prelude::*;
use number_tricks::algebra::Length;
use number_tricks::carry::{Base, Number};
use number_tricks::cells::Cell;
use std::sync::Arc;
use web_sys::{ScrollIntoViewOptions, ScrollLogicalPosition};

/// Which columns the table has.
#[derive(Clone, Copy)]
pub struct Layout {
    pub in_symbols: bool,
    pub is_blank: bool,
    pub by_answer: bool,
    pub has_cells: bool,
    /// Whether a row's numbers in the slice are counted too.
    pub has_here: bool,
}

impl Layout {
    pub fn of(exploring: Exploring, table: &Table, is_alone: bool) -> Self {
        let (is_blank, has_cells) = (exploring.is_blank.get(), table.cells().is_some());
        let (in_symbols, by_answer) = (exploring.symbols.get(), table.by_answer);
        // On longer numbers there is no room for this column. A lit row's label has the count.
        let has_room = (3..=if in_symbols { 3 } else { 5 })
            .contains(&exploring.live.shape.get().length().get());
        let has_here = has_cells && has_room && !is_blank && !is_alone;
        Self { in_symbols, is_blank, by_answer, has_cells, has_here }
    }

    pub fn has_carries(self) -> bool {
        self.in_symbols && !self.by_answer
    }

    /// A name would tell how many cells are still to be found.
    pub fn has_names(self) -> bool {
        self.has_carries() && !self.is_blank
    }
}

/// A cell that is folded away, with the data that scripts read.
pub fn data_row(cell: &Cell) -> AnyView {
    let output = cell.answer().map(|answer| answer.to_string()).unwrap_or_default();
    view! {
        <tr
            hidden
            data-carries=carries(cell)
            data-count=cell.count().to_string()
            data-output=output
        ></tr>
    }
    .into_any()
}

fn carries(cell: &Cell) -> Option<String> {
    serde_json::to_string(&cell.carries()).ok()
}

/// `here` has the cell of each number in the slice.
#[component]
pub fn Row(
    exploring: Exploring,
    table: Arc<Table>,
    index: usize,
    layout: Layout,
    here: Memo<Vec<usize>>,
) -> impl IntoView {
    let (row, live) = (table.row(index), exploring.live);
    let TableRow { colour, count, example, .. } = row;
    let cell = table.cells().zip(row.cell).map(|(all, cell)| all.partition.cells()[cell].clone());
    let is_data = (cell.is_some() || !layout.has_cells) && !layout.is_blank;
    let output =
        cell.as_ref().map_or(row.answer, Cell::answer).map(|it| it.to_string()).unwrap_or_default();
    let name =
        row.cell.filter(|_| layout.has_names()).map(|cell| cells::name(cell, example.base()));
    let (vectors, table) = (vectors(&row, cell.as_ref(), layout), StoredValue::new(table));
    let answer = Memo::new(move |_| words::answer(&row, &live.work.read()));
    let is_selected =
        Memo::new(move |_| exploring.is_known() && exploring.row.get() == Some(index));
    let choose = move |event: ev::MouseEvent| {
        exploring.choose_row(&table.get_value(), index);
        // `detail` is 0 for a keyboard click, which must not scroll away from the focus.
        if event.detail() > 0 && !exploring.is_long.get_untracked() {
            bring_plot_into_view();
        }
    };
    let here =
        move || here.read().iter().filter(|&&cell| table.read_value().has(index, cell)).count();
    let which = match layout.is_blank {
        true => Some(tried(exploring, table, index).into_any()),
        // The conditions of many cells of a long number would fill the table, and go unread.
        false if exploring.is_long.get_untracked() && row.cells > Some(1) => Some(().into_any()),
        false => {
            layout.has_cells.then(|| conditions(table.get_value(), index, layout, example.length()))
        }
    };
    view! {
        <tr
            class:selected=is_selected
            data-carries=cell.as_ref().and_then(carries).filter(|_| is_data)
            data-count=is_data.then(|| count.to_string())
            data-output=is_data.then_some(output)
            on:click=choose
        >
            {name
                .map(|name| {
                    view! {
                        <th scope="row" class="name">
                            {name}
                        </th>
                    }
                })}
            <td class="output" translate="no">
                <button
                    type="button"
                    aria-pressed=move || {
                        (is_selected.get() && exploring.light.get() == Light::Row).to_string()
                    }
                >
                    {move || view! { <Swatch colour label=answer.get() /> }}
                </button>
            </td>
            {vectors}
            {which.map(|which| view! { <td class="condition">{which}</td> })}
            {layout
                .in_symbols
                .then(|| view! { <td class="works">{move || words::verdict(row.fate)}</td> })}
            {layout.has_here.then(|| view! { <td class="here">{here}</td> })}
            {(!layout.is_blank)
                .then(|| view! { <td class="count">{move || figures::count(count)}</td> })}
        </tr>
    }
}

/// On a phone the plot is above the table. Where it is in view already, nothing moves.
fn bring_plot_into_view() {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    if let Ok(Some(plot)) = document().query_selector(".cells .plot-column") {
        plot.scroll_into_view_with_scroll_into_view_options(&options);
    }
}

/// The gold of each part on a line of its own, and in symbols the carries too.
fn vectors(row: &TableRow, cell: Option<&Cell>, layout: Layout) -> Vec<AnyView> {
    let column = |lines: Vec<AnyView>| {
        view! {
            <td class="vector" translate="no">
                {lines}
            </td>
        }
        .into_any()
    };
    let base = row.example.base();
    let Some(cell) = cell else {
        let cells = row.cells.map(|cells| match layout.by_answer {
            _ if layout.is_blank => String::new(),
            true => figures::count(cells as u128),
            false => tr!("table-folded", count = cells),
        });
        return Vec::from_iter(cells.map(|text| column(vec![text.into_any()])));
    };
    let gold = cell.carry_vectors().into_iter().zip(cell.swapped()).map(|(entries, is_swapped)| {
        let star = if is_swapped { "*" } else { "" };
        if layout.in_symbols {
            return vector(entries, base, star);
        }
        view! {
            <div class="ltr">
                {entries.into_iter().map(|it| coin(it, base)).collect_view()} {star}
            </div>
        }
        .into_any()
    });
    let carries =
        cell.carries().into_iter().map(|it| vector(it.iter().copied().map(i64::from), base, ""));
    [column(gold.collect())]
        .into_iter()
        .chain(layout.has_carries().then(|| column(carries.collect())))
        .collect()
}

fn vector(entries: impl IntoIterator<Item = i64>, base: Base, mark: &str) -> AnyView {
    let entries = Vec::from_iter(entries.into_iter().map(|it| base.write(it.into(), 0)));
    view! { <div class="math">{format!("({}){mark}", entries.join(", "))}</div> }.into_any()
}

fn tried(exploring: Exploring, table: StoredValue<Arc<Table>>, row: usize) -> Signal<String> {
    Signal::derive(move || {
        let is_ours = |number: &&Number| table.read_value().holds(row, number);
        series(exploring.tried.read().iter().filter(is_ours).map(Number::to_string))
    })
}

/// A condition of many digits takes long to find, so each row has a task of its own for that.
fn conditions(table: Arc<Table>, row: usize, layout: Layout, length: Length) -> AnyView {
    let found = RwSignal::new(Vec::new());
    if table.has_conditions_ready() {
        found.set(table.conditions(row));
    } else {
        after(0, move || _ = found.try_update(|found| *found = table.conditions(row)));
    }
    let line = move |text: String| {
        let is_formula = layout.in_symbols && !text.is_empty();
        let text = match text {
            none if none.is_empty() => tr!("condition-any"),
            chains if is_formula => chains,
            chains => words::by_place(&chains, length),
        };
        let chain = |chain: &str| view! { <span>{chain.to_string()}</span> };
        view! { <div class:math=is_formula>{text.split_inclusive(", ").map(chain).collect_view()}</div> }
    };
    (move || found.get().into_iter().map(line).collect_view()).into_any()
}
