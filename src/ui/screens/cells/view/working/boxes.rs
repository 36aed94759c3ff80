//! How the working ends: f on the result, on the digits and on the gold.

use super::{coin, rich, written};
use crate::ui::components::Swatch;
use crate::ui::model::destination::View;
use crate::ui::model::link;
use crate::ui::model::work::Work;
use crate::ui::screens::cells::model::working::{MovedBox, Readings, Shown, Working};
use crate::ui::screens::cells::view::exploring::Exploring;
use crate::ui::screens::cells::words;
use crate::ui::words::marks::math;
use crate::ui::words::symbols;
use leptos::prelude::*;
use number_tricks::carry::Below;

/// The most boxes that have a row, and the most digits of one that is split in its row.
const ROWS: usize = 8;
const SPLIT: usize = 4;

pub fn ending(exploring: Exploring, working: &Working, shown: Shown) -> AnyView {
    let in_symbols = exploring.symbols.get();
    let note = match working.stops_at {
        Some(_) => Some(tr!("cells-stops")),
        None if working.has_boxes() => Some(words::working::conclusion(working, in_symbols)),
        None => words::no_answers(&working.trick).filter(|_| !exploring.is_blank.get()),
    };
    let is_later = working.has_boxes() && !shown.box_gold;
    let is_wide = working.digits() > SPLIT;
    let has_readings = !exploring.is_bare && !exploring.is_blank.get();
    let readings = has_readings.then(|| working.readings()).flatten();
    view! {
        <div class="ending" class:wide=is_wide>
            {working.has_boxes().then(|| table(exploring, working, shown))}
            <p class:later=is_later>{note.map(rich)}</p>
        </div>
        {readings
            .map(|it| {
                view! {
                    <p class="readings" class:later=is_later>
                        {below_zero(exploring, &it)}
                    </p>
                }
            })}
    }
    .into_any()
}

fn table(exploring: Exploring, working: &Working, shown: Shown) -> AnyView {
    let (base, work) = (working.number.base(), exploring.live.work.get());
    let headings = match (exploring.symbols.get(), working.parts.len()) {
        (false, _) => [tr!("cells-boxes"), tr!("cells-digits"), tr!("table-gold")],
        (true, 1) => ["f·N(g·v)", "f·(g·v)", "f·e"].map(math),
        (true, _) => ["Σ fᵢ·N(gᵢ·v)", "Σ fᵢ·(gᵢ·v)", "Σ fᵢ·eᵢ"].map(math),
    };
    let row = |class: &'static str, first: AnyView, digits: &[i64], gold: &[i64]| {
        let digit = |&it: &i64| {
            view! {
                <span>{written(working, it)}</span>
                " "
            }
        };
        view! {
            <tr class=class>
                <td>{first}</td>
                <td class="entries" class:later=!shown.box_gold>
                    {digits.iter().map(digit).collect_view()}
                </td>
                <td class="entries" class:later=!shown.box_gold>
                    {gold.iter().map(|&it| coin(it, base)).collect_view()}
                </td>
            </tr>
        }
    };
    let each = |(index, it): (usize, MovedBox)| {
        let sign = symbols::sign(index, it.term.coefficient).trim_start();
        let times = Some(it.term.coefficient.abs()).filter(|&times| times > 1);
        let times = times.map(|times| written(working, times) + " × ").unwrap_or_default();
        let split = if working.digits() <= SPLIT { working.digits() } else { 0 };
        row(
            "",
            format!("{sign}{times}{}", it.result).into_any(),
            &it.digits[..split],
            &it.gold[..split],
        )
    };
    let mut rows = Vec::from_iter(working.boxes().take(ROWS).enumerate().map(each));
    rows.extend(working.boxes().nth(ROWS).map(|_| row("", "⋮".into_any(), &[], &[])));
    let colour = exploring.colouring.read().colour(&working.number);
    let total = |answer: i128, is_final: bool| match written(working, answer) {
        label if is_final => view! { <Swatch colour label /> }.into_any(),
        label => label.into_any(),
    };
    let [digits, gold] = working.totals();
    rows.push(row("ruled", total(working.answer, work.plus == 0), &digits, &gold));
    if work.plus != 0 {
        let step = format!(
            "{} {}",
            if work.plus < 0 { '−' } else { '+' },
            written(working, work.plus.saturating_abs())
        );
        rows.push(row("", step.into_any(), &[], &[]));
        rows.push(row("last", total(work.ending(working.answer), true), &[], &[]));
    }
    let heading = |(index, text): (usize, String)| {
        let is_later = index > 0 && !shown.box_gold;
        view! {
            <th scope="col" class:later=is_later>
                {["", "= ", "+ "][index]}
                {rich(text)}
            </th>
        }
    };
    view! {
        <table class="moved ltr" class:later=!shown.boxes>
            <thead>
                <tr>{headings.into_iter().enumerate().map(heading).collect_view()}</tr>
            </thead>
            <tbody>{rows}</tbody>
        </table>
    }
    .into_any()
}

/// In symbols, the readings that apply. In both, a link to the trick under the other reading.
fn below_zero(exploring: Exploring, readings: &Readings) -> AnyView {
    let work = exploring.live.shown();
    let write = |answer: i128| work.base.write(work.ending(answer), 0);
    let listed = exploring.symbols.get().then(|| {
        let wrapped = tr!("cells-reading-wrap", answer = write(readings.wrapped));
        let signed = readings.signed.map(|it| tr!("cells-reading-sign", answer = write(it)));
        let swapped = readings.swapped.map(|it| tr!("cells-reading-swap", answer = write(it)));
        rich(crate::ui::words::sentences([wrapped].into_iter().chain(signed).chain(swapped)))
    });
    let (below, name) = match work.below {
        Below::Wrap => (Below::Swap, tr!("cells-use-swap")),
        Below::Swap => (Below::Wrap, tr!("cells-use-wrap")),
    };
    let other = readings.swapped.map(|_| {
        view! { <a href=link::to(Work { below, ..work.clone() }, View::Cells)>{name}</a> }
    });
    view! {
        {listed}
        " "
        {other}
    }
    .into_any()
}
