//! The table of cells. Beyond 200 rows it holds only those in view.

use crate::ui::app::App;
use crate::ui::browser::before_paint;
use crate::ui::model::cells::{ALL_ROWS, Cells, letter};
use crate::ui::model::rows::{Column, Listing};
use crate::ui::model::slice::number_in;
use crate::ui::widgets::*;
use crate::ui::words;
use std::ops::Range;
use std::sync::Arc;

/// The height of a row in a long table, which the style sheet fixes.
const ROW_HEIGHT: i32 = 46;
/// The rows that a long table holds, and how many it scrolls before it changes them.
const WINDOW: usize = 24;
const STRIDE: usize = 4;

pub fn cell_table(app: App) -> Html {
    let (listing, first) = (RwSignal::new(Listing::default()), RwSignal::new(0));
    let scroller = NodeRef::<leptos::html::Div>::new();
    let rows = memo(move || {
        Arc::new(app.cells().map(|cells| listing.get().rows(&cells.partition)).unwrap_or_default())
    });
    let selected = memo(move || {
        app.selection().and_then(|(_, cell)| rows.read().iter().position(|row| row.contains(&cell)))
    });

    effect(move || {
        if let (Some(scroller), Some(row), rows) =
            (scroller.get(), selected.get(), rows.read().len())
        {
            before_paint(Box::new(move || reveal(&scroller, row, rows)));
        }
    });
    let scrolled = move |event: web_sys::Event| {
        let top = (event_target::<web_sys::Element>(&event).scroll_top() / ROW_HEIGHT) as usize;
        let start = (top / STRIDE).saturating_sub(1) * STRIDE;
        if rows.read_untracked().len() > ALL_ROWS && first.get_untracked() != start {
            first.set(start);
        }
    };
    // One listener serves every row.
    let clicked = move |event: web_sys::MouseEvent| {
        let row = event_target::<web_sys::Element>(&event).closest("[data-cell]").ok().flatten();
        let cell = row.and_then(|row| row.get_attribute("data-cell")?.parse::<usize>().ok());
        if let Some((cells, cell)) =
            app.cells().zip(cell).filter(|(cells, cell)| *cell < cells.partition.cells().len())
        {
            app.choose_number(number_in(&cells.partition, cell, app.axes(), app.number.get()));
        }
    };
    let body = live(move || {
        let Some(cells) = app.cells() else { return nothing() };
        let (rows, listing, selected) = (rows.get(), listing.get(), selected.get());
        let start = if rows.len() > ALL_ROWS { first.get().min(rows.len() - WINDOW) } else { 0 };
        let end = if rows.len() > ALL_ROWS { start + WINDOW } else { rows.len() };
        let finished = !cells.partition.trick().relation().is_unfinished();
        let shown = (start..end)
            .map(|index| row(&cells, &rows[index], listing, finished, selected == Some(index)));
        let spacer = |rows: usize| {
            let style = format!("height:{}px", rows as i32 * ROW_HEIGHT);
            (rows > 0).then(|| view! { <tr aria-hidden="true" style=style></tr> }.html())
        };
        let held = all(spacer(start).into_iter().chain(shown).chain(spacer(rows.len() - end)));
        view! { <tbody on:click=clicked>{held}</tbody> }.html()
    });
    let length = move || match (rows.read().len(), app.shape.get().length().get()) {
        (..=ALL_ROWS, ..=4) => "short",
        (..=ALL_ROWS, _) => "short stacked",
        _ => "long",
    };
    let table = view! {
        <div
            class="rows"
            node_ref=scroller
            on:scroll=scrolled
            tabindex="0"
            role="group"
            aria-label="Table of cells"
        >
            <table id="cells" class=length>{live(move || head(listing))}{body}</table>
        </div>
    };
    group(
        "panel cells",
        "Cells",
        [table.html(), live(move || summary(app)), live(move || switches(listing))],
    )
}

/// Scrolls the panel, and never the page or an embed's host, until a row is in view.
fn reveal(scroller: &web_sys::Element, row: usize, rows: usize) {
    let element = scroller
        .query_selector(&format!("tbody tr:nth-child({})", row + 1))
        .ok()
        .flatten()
        .filter(|_| rows <= ALL_ROWS);
    let top = element.map_or((row as i32 + 1) * ROW_HEIGHT, |row| {
        wasm_bindgen::JsCast::unchecked_into::<web_sys::HtmlElement>(row).offset_top()
    });
    let lowest = top + ROW_HEIGHT - scroller.client_height();
    if !(lowest..=top - ROW_HEIGHT).contains(&scroller.scroll_top()) {
        scroller.set_scroll_top(top - 3 * ROW_HEIGHT);
    }
}

fn head(listing: RwSignal<Listing>) -> Html {
    let now = listing.get();
    let header = |class: &'static str, name: &'static str, column: Option<Column>| {
        let order = (column == Some(now.sorted_by)).then_some(if now.descending {
            "descending"
        } else {
            "ascending"
        });
        let content = column.map_or_else(
            || raw(name),
            |column| Button::new(name, move || listing.set(now.sorting(column))).view(),
        );
        view! { <th scope="col" class=class aria-sort=order>{content}</th> }.html()
    };
    let carries = match (now.by_answer, now.carries) {
        (true, _) => "Cells",
        (_, true) => "Carries c",
        _ => "Carry vector",
    };
    let headers = [
        header("", "Cell", Some(Column::Cell)),
        header("condition", "If the digits have", None),
        header("figure", "Answer", Some(Column::Answer)),
        header("vector", carries, None),
        header("figure count", "Numbers", Some(Column::Count)),
        header("can", "Perform?", None),
    ];
    thead("", [tr("", headers)])
}

/// One cell, or the cells of one answer.
fn row(
    cells: &Cells,
    range: &Range<usize>,
    listing: Listing,
    finished: bool,
    selected: bool,
) -> Html {
    let (partition, index) = (&cells.partition, range.start);
    let (cell, group) = (&partition.cells()[index], partition.group_of(index));
    let (condition, carries, count) = match (listing.by_answer, listing.carries) {
        (true, _) if range.len() > 1 && cell.is_friendly() => (
            words::either(partition, group),
            words::counted(range.len(), "cell"),
            partition.groups()[group].count,
        ),
        (true, _) => {
            let others = if range.len() > 1 { " or …" } else { "" };
            (
                words::formula(&cells.condition(index)) + others,
                words::counted(range.len(), "cell"),
                partition.groups()[group].count,
            )
        }
        (_, true) => (words::formula(&cells.condition(index)), words::carries(cell), cell.count()),
        _ => (words::formula(&cells.condition(index)), words::carry_vectors(cell), cell.count()),
    };
    let answer = cell.answer().filter(|_| finished);
    let verdict = match cell.obstacle() {
        _ if !finished => inline("quiet", "not yet"),
        Some(obstacle) => inline("quiet", words::obstacle_label(obstacle)),
        None => inline("", "✓ yes"),
    };
    let pressed = if selected { "true" } else { "false" };
    let name = view! {
        <button type="button" aria-label=format!("Cell {}", letter(index)) aria-pressed=pressed>
            {swatch(partition, index)}
        </button>
    };
    let columns = vec![
        td("", [name.html()]),
        td("condition", [marked(&condition)]),
        td(
            "figure output",
            [raw(answer.map_or("–".into(), |answer| partition.trick().base().write(answer, 0)))],
        ),
        td("vector", carries.split_inclusive(") ").map(|part| inline("whole", part))),
        td("figure count", [raw(words::count(count))]),
        td("can", [verdict]),
    ];
    let data_carries =
        (!listing.by_answer).then(|| serde_json::to_string(&cell.carries()).unwrap_or_default());
    let data_output = Some(cell.answer().map(|answer| answer.to_string()).unwrap_or_default());
    view! {
        <tr
            class={if selected { "selected" } else { "" }}
            data-cell=index.to_string()
            data-carries=data_carries
            data-count=count.to_string()
            data-output=data_output
        >
            {all(columns)}
        </tr>
    }
    .html()
}

fn summary(app: App) -> Html {
    match app.counting.get() {
        None => progress("Counting the cells", app.counting.percent()),
        Some(Err(limit)) => {
            text("problem", format!("{limit} The plot and the steps for one number still work."))
        }
        Some(Ok(cells)) => {
            let (partition, trick) = (&cells.partition, cells.partition.trick());
            let (all, performers) = (
                words::count(trick.base().numbers(trick.length())),
                words::count(partition.friendly_count()),
            );
            let cover = if partition.cells().len() == 1 { "covers" } else { "cover" };
            text(
                "quiet summary",
                format!(
                    "{} {cover} all {all} numbers; {performers} can be performed.",
                    words::counted(partition.cells().len(), "cell")
                ),
            )
        }
    }
}

fn switches(listing: RwSignal<Listing>) -> Html {
    let now = listing.get();
    let switch = |name: &str, on: bool, toggled: Listing| {
        Button::new(name, move || listing.set(toggled)).class("small").pressed(on).view()
    };
    let switches = [
        switch(
            "Can be performed",
            now.friendly_only,
            Listing { friendly_only: !now.friendly_only, ..now },
        ),
        switch("By answer", now.by_answer, Listing { by_answer: !now.by_answer, ..now }),
        switch(
            "Carries c",
            now.carries && !now.by_answer,
            Listing { carries: !now.carries || now.by_answer, by_answer: false, ..now },
        ),
    ];
    div("row switches", switches)
}
