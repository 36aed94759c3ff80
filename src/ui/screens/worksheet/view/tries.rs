//! The steps, with a column for each try.

use crate::ui::components::ColumnSum;
use crate::ui::model::destination::Sheet;
use crate::ui::screens::worksheet::model::Version;
use crate::ui::screens::worksheet::model::{Frame, Handout};
use crate::ui::screens::worksheet::words;
use crate::ui::state::Look;
use crate::ui::words::worked;
use leptos::prelude::*;
use number_tricks::carry::{Base, Number};
use number_tricks::routine::{Calculation, Operation};
use std::ops::Range;
use std::sync::Arc;

/// What one column of the table holds.
#[derive(Clone, Copy)]
enum Try {
    Empty,
    Boxes,
    /// Every sum is set out in columns.
    Worked(Number),
    Answered(Number),
}

#[component]
pub fn Tries(
    handout: Arc<Handout>,
    sheet: Sheet,
    rows: Range<usize>,
    version: Version,
) -> impl IntoView {
    let kind = |(index, number)| match (version, sheet, index) {
        (Version::Key, _, 0) if !handout.is_wide() => Try::Worked(number),
        (Version::Key, ..) => Try::Answered(number),
        (_, Sheet::Guided, 0) => Try::Worked(number),
        (_, Sheet::Guided, _) => Try::Boxes,
        _ => Try::Empty,
    };
    let tries = Vec::from_iter(handout.tries(sheet).into_iter().enumerate().map(kind));
    let heading = |index: usize| match index + usize::from(sheet != Sheet::Guided) {
        0 => tr!("worksheet-example"),
        count => tr!("worksheet-try", count = count),
    };
    let headings = (0..tries.len()).map(|index| view! { <th scope="col">{heading(index)}</th> });
    let headings = headings.collect_view();
    let row = |name: String, row: Option<usize>| {
        let cells = tries.iter().map(|&each| view! { <td>{cell(&handout, each, row)}</td> });
        let cells = cells.collect_view();
        view! {
            <tr>
                <th scope="row">{name}</th>
                {cells}
            </tr>
        }
    };
    let chosen = (rows.start == 0).then(|| row(tr!("worksheet-your-number"), None));
    let steps =
        rows.map(|step| row(words::instruction(&handout.show, step), Some(step))).collect_view();
    view! {
        <table class="tries" class:long=handout.is_wide() class:guided=sheet == Sheet::Guided>
            <thead>
                <tr>
                    <th scope="col">{tr!("worksheet-step")}</th>
                    {headings}
                </tr>
            </thead>
            <tbody>{chosen} {steps}</tbody>
        </table>
    }
}

/// With no row, it is the cell for the number itself.
fn cell(handout: &Handout, each: Try, row: Option<usize>) -> Option<AnyView> {
    let (base, digits) = (handout.trick().base(), handout.trick().length().get());
    let text = |text: String| view! { <span class="value">{text}</span> }.into_any();
    Some(match (each, row) {
        (Try::Empty, _) => return None,
        (Try::Boxes, None) => boxes(digits).into_any(),
        (Try::Boxes, Some(row)) => {
            let frames = handout.frames(row).into_iter();
            frames.map(|frame| view! { <Boxes frame base /> }).collect_view().into_any()
        }
        (Try::Worked(number) | Try::Answered(number), None) => text(number.to_string()),
        (Try::Answered(number), Some(row)) => {
            text(worked::value(&handout.show.worked(number), row))
        }
        (Try::Worked(number), Some(row)) => {
            view! { <SetOut sums=handout.show.worked(number).calculations(row) /> }.into_any()
        }
    })
}

/// Sums in columns, subtracted the way that the reader has chosen, and moves with an arrow.
#[component]
pub fn SetOut(sums: Vec<Calculation>) -> impl IntoView {
    let method = expect_context::<Look>().subtract;
    let set_out = move |sum: &Calculation| match (worked::equation(sum), sum.working(method.get()))
    {
        (spoken, Some(working)) => view! { <ColumnSum working base=sum.base spoken /> }.into_any(),
        (equation, None) => view! { <div class="value">{equation}</div> }.into_any(),
    };
    view! { {move || sums.iter().map(set_out).collect_view()} }
}

fn boxes(count: usize) -> impl IntoView {
    view! { <span class="boxes">{(0..count).map(|_| view! { <i></i> }).collect_view()}</span> }
}

/// A sum in columns with nothing filled in.
#[component]
fn Boxes(frame: Frame, base: Base) -> impl IntoView {
    let Some(operation) = frame.operation else { return boxes(frame.result).into_any() };
    let sign = match operation {
        Operation::Add => "+".into(),
        Operation::Subtract => "−".into(),
        Operation::Multiply(by) => format!("× {}", base.write(by.into(), 0)),
    };
    let last = frame.operands.len() - 1;
    let operand = |(index, &count): (usize, &usize)| {
        view! { <div>{(index == last).then(|| sign.clone())} {boxes(count)}</div> }
    };
    let operands = frame.operands.iter().enumerate().map(operand).collect_view();
    view! { <div class="frame">{operands} <div class="result">{boxes(frame.result)}</div></div> }
        .into_any()
}
