//! The table of cells, or of answers where the cells are too many.

mod downloads;
mod rows;
mod summary;
mod window;

pub use rows::data_row;

use super::exploring::Exploring;
use crate::ui::components::{Button, If, Indexed, Rich};
use crate::ui::model::cells::ALL_ROWS;
use crate::ui::screens::cells::model::table::{Listing, SortKey, Table};
use crate::ui::words::marks::math;
use crate::ui::words::{sentences, symbols};
use leptos::html;
use leptos::prelude::*;
use rows::{Layout, Row};
use summary::Summary;
use window::Window;

/// `is_alone` says that no plot stands beside it.
#[component]
pub fn TablePanel(exploring: Exploring, is_alone: bool) -> impl IntoView {
    let Exploring { live, table, is_blank, is_bare, .. } = exploring;
    let listed = Memo::new(move |_| match (table.get(), is_blank.get()) {
        (None, _) => Vec::new(),
        (Some(table), false) => Vec::from_iter(0..table.len()),
        (Some(table), true) => {
            let mut rows =
                Vec::from_iter(exploring.tried.read().iter().filter_map(|it| table.row_of(it)));
            rows.sort_unstable();
            rows.dedup();
            rows
        }
    });
    let (count, scroller) = (Memo::new(move |_| listed.read().len()), NodeRef::<html::Div>::new());
    let selected = Signal::derive(move || listed.read().binary_search(&exploring.row.get()?).ok());
    let window = Window::new(scroller, count, selected);
    let here = Memo::new(move |_| {
        let (cells, numbers) = (live.cells(), exploring.axes.get().numbers(live.number.get()));
        Vec::from_iter(numbers.filter_map(|number| cells.as_ref()?.partition.locate(&number)))
    });
    let contents = move || {
        let table = table.get()?;
        let (layout, hooks) = (Layout::of(exploring, &table, is_alone), folded(&table, exploring));
        let held = move || {
            window.held.get().start.min(count.get())..window.held.get().end.min(count.get())
        };
        let item = move |index| {
            (index < table.len())
                .then(|| view! { <Row exploring table=table.clone() index layout here /> })
        };
        Some(view! {
            {head(exploring, layout)}
            <tbody>
                {move || window::spacer(held().start)}
                <Indexed each=move || listed.read()[held()].to_vec() item />
                {move || window::spacer(count.get() - held().end)} {hooks}
            </tbody>
        })
    };
    view! {
        <div class="cell-table" data-picture="table">
            <If when=move || !is_bare>
                <Switches exploring is_alone />
            </If>
            <div
                class="rows"
                node_ref=scroller
                on:scroll=move |_| window.scrolled()
                tabindex="0"
                role="group"
                aria-label=move_tr!("table-rows")
            >
                <table
                    id="cells"
                    class="whole"
                    class:paper=exploring.symbols
                    class:by-answer=move || exploring.listing.get().by_answer
                    class:long=move || window.is_partial()
                    style=move || format!("--digits:{}", live.shape.get().length().get())
                >
                    {move || contents()}
                </table>
                <If when=move || !is_bare && !is_blank.get()>
                    <Summary exploring />
                </If>
            </div>
        </div>
    }
}

/// The cells that have no row of their own keep one out of sight.
fn folded(table: &Table, exploring: Exploring) -> Vec<AnyView> {
    let all = table.cells().map_or(&[][..], |cells| cells.partition.cells());
    if all.len() > ALL_ROWS || exploring.is_blank.get() {
        return Vec::new();
    }
    let listed = Vec::from_iter((0..table.len()).filter_map(|row| table.row(row).cell));
    (0..all.len()).filter(|cell| !listed.contains(cell)).map(|cell| data_row(&all[cell])).collect()
}

#[component]
fn Switches(exploring: Exploring, is_alone: bool) -> impl IntoView {
    let Exploring { live, listing, is_blank, .. } = exploring;
    let switch = move |name: Signal<String>, flag: fn(&mut Listing) -> &mut bool| {
        view! {
            <Button
                class="small soft"
                pressed=Signal::derive(move || *flag(&mut listing.get()))
                on_press=move || listing.update(|listing| *flag(listing) ^= true)
            >
                {name}
            </Button>
        }
    };
    let about = Signal::derive(move || match (exploring.symbols.get(), live.is_trick.get()) {
        (true, _) => tr!("table-about-symbols"),
        (false, true) if is_alone || is_blank.get() => tr!("table-about"),
        (false, true) => sentences([tr!("table-about"), tr!("table-invite")]),
        (false, false) => tr!("table-about-no-trick"),
    });
    view! {
        <div class="row table-head">
            <p class="about">
                <Rich text=about />
            </p>
            <If when=move || !is_blank.get()>
                <div class="row switches no-picture">
                    <If when=move || {
                        live.is_trick.get()
                    }>
                        {switch(move_tr!("table-only-working"), |it| &mut it.only_working)}
                        <If when=move || {
                            live.cells().is_some()
                        }>{switch(move_tr!("table-by-answer"), |it| &mut it.by_answer)}</If>
                    </If>
                    {(!is_alone).then(|| view! { <downloads::Downloads live /> })}
                </div>
            </If>
        </div>
    }
}

fn head(exploring: Exploring, layout: Layout) -> AnyView {
    let (listing, trick) = (exploring.listing, exploring.live.trick.get());
    let plain = |class: &'static str, text: String| {
        view! {
            <th scope="col" class=class>
                <Rich text />
            </th>
        }
        .into_any()
    };
    let sorting = |key: SortKey, class: &'static str, text: String| {
        if exploring.is_bare || layout.is_blank {
            return plain(class, text);
        }
        let order = move || {
            let Listing { sorted_by, descending, .. } = listing.get();
            (sorted_by == key).then_some(if descending { "descending" } else { "ascending" })
        };
        let sort = move || listing.update(|it| *it = it.sorting(key));
        view! {
            <th scope="col" class=class aria-sort=order>
                <Button on_press=sort>
                    <Rich text />
                </Button>
            </th>
        }
        .into_any()
    };
    let letters = symbols::letters(trick.length());
    let carries = match trick.length().get() {
        n @ ..=4 => {
            Vec::from_iter((1..=n).map(|it| format!("c{}", symbols::lowered(it)))).join(", ")
        }
        n => format!("c₁, …, c{}", symbols::lowered(n)),
    };
    let (condition, gold) = match (layout.is_blank, layout.in_symbols) {
        (true, true) => (tr!("table-tried"), tr!("table-vector")),
        (true, false) => (tr!("table-tried"), tr!("table-gold")),
        (false, true) => (tr!("table-condition", letters = letters), tr!("table-vector")),
        (false, false) => (tr!("table-which"), tr!("table-gold")),
    };
    let all = trick.base().numbers(trick.length());
    let count =
        if trick.length().get() <= 4 { tr!("table-of-all", all = all) } else { tr!("table-count") };
    let columns = [
        layout.has_names().then(|| sorting(SortKey::Cell, "name", tr!("table-cell"))),
        Some(sorting(SortKey::Answer, "output", tr!("table-answer"))),
        layout
            .has_cells
            .then(|| plain("vector", if layout.by_answer { tr!("table-cells") } else { gold })),
        layout
            .has_carries()
            .then(|| plain("vector", tr!("table-carries", carries = math(format!("({carries})"))))),
        (layout.has_cells || layout.is_blank).then(|| plain("condition", condition)),
        layout.in_symbols.then(|| plain("works", tr!("table-friendly"))),
        layout.has_here.then(|| plain("here", tr!("table-here"))),
        (!layout.is_blank).then(|| sorting(SortKey::Count, "count", count)),
    ];
    view! {
        <thead>
            <tr>{Vec::from_iter(columns.into_iter().flatten())}</tr>
        </thead>
    }
    .into_any()
}
