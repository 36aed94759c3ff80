//! The table in words: a row for each answer, which opens to its conditions and carries.

use super::table::{BelowZero, LastStep};
use crate::ui::components::{If, Progress, Rich, Swatch};
use crate::ui::model::cells::Cells;
use crate::ui::model::destination::Figure;
use crate::ui::model::palette::Colour;
use crate::ui::model::slice::{Square, number_in};
use crate::ui::screens::numbers::model::key::{self, Row};
use crate::ui::screens::numbers::words;
use crate::ui::state::{Current, Look};
use crate::ui::words::{ask, figures, series, symbols};
use leptos::prelude::*;
use number_tricks::carry::{Below, Number};
use std::sync::Arc;

/// As a figure of its own, the table has room to open this many cells.
const OPEN_CELLS: usize = 3;

#[component]
pub fn Key(foot: ViewFn) -> impl IntoView {
    let current = expect_context::<Current>();
    let frame = expect_context::<Look>().frame;
    let is_grey_open = RwSignal::new(false);
    let rows = move || {
        let cells = current.cells()?;
        let working = cells.partition.cells().iter().filter(|cell| cell.is_friendly()).count();
        let has_room = frame.get().figure == Some(Figure::Table) && working <= OPEN_CELLS;
        let group = |row: Row| {
            let is_open =
                if row.examples.is_empty() { is_grey_open } else { RwSignal::new(has_room) };
            view! { <Group row cells=cells.clone() is_open /> }
        };
        Some(key::rows(&cells.partition).into_iter().map(group).collect_view())
    };
    let framed = Memo::new(move |_| ask::clause(&current.ask.get()?.rule, &current.trick.get()));
    let has_swap = move || is_grey_open.get() || current.work.get().below == Below::Swap;
    view! {
        <div class="rows" tabindex="0" role="group" aria-label=move_tr!("key-name")>
            <If when=move || framed.read().is_some()>
                <p class="key-line">
                    <span class="sample frame"></span>
                    <span>
                        <Rich text=move_tr!(
                            "key-framed", clause = framed.get().unwrap_or_default()
                        ) />
                    </span>
                </p>
            </If>
            <If when=move || !current.is_trick.get() && key::fits_its_square(&current.number.get())>
                <p class="key-line">
                    <span class="sample" style:background-color=Colour::of_answer(0).css()></span>
                    {move_tr!("key-same-total", number = current.number.get())}
                </p>
            </If>
            <table id="cells" class="key">
                <thead class="unseen">
                    <tr>
                        <th scope="col">{move_tr!("table-answer")}</th>
                        <th scope="col">{move_tr!("key-examples")}</th>
                        <th scope="col">{move_tr!("table-count")}</th>
                    </tr>
                </thead>
                {move || rows()}
            </table>
            <If when=move || current.counting.get().is_none()>
                <Progress label=move_tr!("table-counting") percent=current.counting.percent() />
            </If>
            <LastStep />
            <div class="row switches no-picture">
                {foot.run()} <If when=has_swap>
                    <BelowZero />
                </If>
            </div>
        </div>
    }
}

/// A tap opens it, and makes its answer the trick's, with one of its numbers on the shape.
#[component]
fn Group(row: Row, cells: Arc<Cells>, is_open: RwSignal<bool>) -> impl IntoView {
    let current = expect_context::<Current>();
    let Row { colour, cells: indices, count, examples } = row;
    let (first, end, example) = (indices.start, indices.end, examples.first().copied());
    let is_selected = Memo::new(move |_| {
        current.is_trick.get() && current.cell().is_some_and(|it| (first..end).contains(&it))
    });
    let press = move |_| {
        is_open.update(|open| *open = !*open);
        let is_chosen = is_selected.get() && current.show.get().comes_true(&current.number.get());
        if let Some(example) = example.filter(|_| !is_chosen) {
            current.tell_for(key::obeying(example, &current.trick.get_untracked()));
        }
    };
    let answer = Signal::derive(move || {
        let (example, show) = (example?, current.show.get());
        let fits = (example.length(), example.base()) == (show.trick().length(), show.work.base);
        fits.then(|| example.base().write(show.answer(&example), 0))
    });
    let is_cut = count > examples.len() as u128;
    let about = Signal::derive(move || match example {
        Some(_) => {
            series(examples.iter().map(Number::to_string)) + if is_cut { "\u{a0}…" } else { "" }
        }
        None if current.is_trick.get() => tr!("key-failing"),
        None => tr!("key-other-totals"),
    });
    let name = Signal::derive(move || match answer.get() {
        Some(answer) => tr!("table-answer-named", answer = answer),
        None => about.get(),
    });
    let cell = |index| view! { <Folded index cells=cells.clone() is_open /> };
    view! {
        <tbody>
            <tr class="answer" class:selected=is_selected on:click=press>
                <td>
                    <button
                        type="button"
                        aria-label=name
                        aria-expanded=move || is_open.get().to_string()
                    >
                        <span
                            class="sample ltr"
                            translate="no"
                            style:background-color=example.map(|_| colour.css())
                            style:color=colour.ink().css()
                        >
                            {answer}
                        </span>
                    </button>
                </td>
                <td class="about" translate=example.map(|_| "no") class:quiet=example.is_none()>
                    {about}
                </td>
                <td class="count">
                    {move || current.is_trick.get().then(|| tr!("key-count", count = count))}
                </td>
            </tr>
            {indices.map(cell).collect_view()}
        </tbody>
    }
}

/// One cell. While it is folded away it has its data, and nothing to draw.
#[component]
fn Folded(index: usize, cells: Arc<Cells>, is_open: RwSignal<bool>) -> impl IntoView {
    let current = expect_context::<Current>();
    let cell = &cells.partition.cells()[index];
    let carries = serde_json::to_string(&cell.carries()).ok();
    let (count, output) = (cell.count().to_string(), cell.answer().map(|it| it.to_string()));
    let choose = move |_| {
        let (axes, now) = (current.axes.get_untracked(), current.number.get_untracked());
        let cells = untrack(|| current.cells());
        _ = cells.map(|it| current.choose_number(number_in(&it.partition, index, axes, now)));
    };
    view! {
        <tr
            class="folded"
            hidden=move || !is_open.get()
            data-carries=carries
            data-count=count
            data-output=output.unwrap_or_default()
            on:click=choose
        >
            {move || is_open.get().then(|| unfolded(index, &cells))}
        </tr>
    }
}

fn unfolded(index: usize, cells: &Cells) -> impl IntoView + use<> {
    let (partition, cell) = (&cells.partition, &cells.partition.cells()[index]);
    let (exact, letters) =
        (partition.condition(index), symbols::letters(partition.trick().length()));
    let clause = ask::condition_clause(&exact, partition.trick());
    let in_letters = || tr!("clause-letters", letters = letters, condition = exact.to_string());
    let condition = match exact.comparisons() {
        [] => tr!("condition-any"),
        _ => tr!("key-framed", clause = clause.unwrap_or_else(in_letters)),
    };
    let base = partition.trick().base();
    let coin = |value: i64| view! { <b>{base.write(value.into(), 0)}</b> };
    let coins = |part: Vec<i64>| {
        view! { <span class="carried ltr">{part.into_iter().map(coin).collect_view()}</span> }
    };
    // Where the squares have letters, so does the key.
    let square = Some(Square::of_cell(partition, index));
    let square = square.filter(|_| !key::fits_its_square(&cell.example()));
    let failure = cell.obstacle().filter(|_| partition.trick().digits_cancel());
    view! {
        <td colspan="2">
            <p>{square.map(|square| view! { <Swatch square /> })} <Rich text=condition /></p>
            <p class="quiet">
                {tr!("key-carries")} {cell.carry_vectors().into_iter().map(coins).collect_view()}
            </p>
        </td>
        <td class="count">{figures::count(cell.count())} <p>{failure.map(words::obstacle)}</p></td>
    }
}
