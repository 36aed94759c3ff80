//! The slice through a number, to colour in.

use crate::ui::model::slice::Axes;
use crate::ui::model::worked::Worked;
use crate::ui::screens::worksheet::model::{Handout, Version};
use crate::ui::words::figures;
use leptos::prelude::*;
use number_tricks::carry::Number;
use std::sync::Arc;

/// Empty squares round the first try. The key crosses those that give its answer.
#[component]
pub fn Grid(
    handout: Arc<Handout>,
    version: Version,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let first = handout.show.worked(handout.numbers[0]);
    let through = first.number;
    let square = |number: Number| {
        let is_crossed = version == Version::Key && handout.is_given_by(&number);
        view! { <td class:ringed=number == through>{is_crossed.then_some("✕")}</td> }.into_any()
    };
    let task = match version {
        Version::Blank => tr!("worksheet-grid-task"),
        Version::Key => {
            tr!("worksheet-grid-key", answer = figures::answer(first.answer(), through.base()))
        }
    };
    let legend = tr!("worksheet-grid-legend", digits = through.length().get(), number = through);
    let squares = squares(&first, &square);
    view! {
        <div class="colouring">
            {squares}
            <div class="grow stack">
                {children.map(|children| children())} <h4>{tr!("worksheet-grid")}</h4>
                <p>{legend}</p> <p>{task}</p>
            </div>
        </div>
    }
}

/// Each square shows its number. On the key it shows its answer, and is shaded if it has none.
#[component]
pub fn NumberPlot(worked: Worked, version: Version) -> impl IntoView {
    squares(&worked, &|number| {
        let label = match version {
            Version::Blank => Some(number.to_string()),
            Version::Key => worked.show.worked(number).gives().map(figures::integer),
        };
        let is_below = label.is_none();
        view! { <td class:below=is_below>{label.unwrap_or("< 0".into())}</td> }.into_any()
    })
}

fn squares(worked: &Worked, square: &dyn Fn(Number) -> AnyView) -> AnyView {
    let (axes, through) = (Axes::suiting(worked.show.trick()), worked.number);
    let (base, length) = (through.base(), through.length());
    let digit = |scope, digit: u8| view! { <th scope=scope>{base.write(digit.into(), 0)}</th> };
    let row = |y: u8| {
        let squares = (0..base.get()).map(|x| square(axes.moved(through, (x, y)))).collect_view();
        view! { <tr>{digit("row", y)} {squares}</tr> }
    };
    let rows = (0..base.get()).rev().map(row).collect_view();
    let foot = (0..base.get()).map(|x| digit("col", x)).collect_view();
    view! {
        <div class="axes ltr">
            <span class="up">{figures::digit_label(axes.up, length)}</span>
            <table>
                <tbody>
                    {rows} <tr>
                        <td class="corner"></td>
                        {foot}
                    </tr>
                </tbody>
            </table>
            <span class="across">{figures::digit_label(axes.across, length)}</span>
        </div>
    }
    .into_any()
}
