//! The slice through the first try, to colour in.

use crate::ui::model::slice::Axes;
use crate::ui::screens::worksheet::model::Handout;
use crate::ui::screens::worksheet::model::Version;
use crate::ui::state::Current;
use crate::ui::words::figures;
use leptos::prelude::*;
use number_tricks::carry::Number;
use std::sync::Arc;

#[component]
pub fn Grid(
    handout: Arc<Handout>,
    version: Version,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let (axes, through) =
        (Axes::suiting(&expect_context::<Current>().trick.get_untracked()), handout.numbers[0]);
    let (base, length) = (through.base(), through.length());
    let digit = |scope, digit: u8| view! { <th scope=scope>{base.write(digit.into(), 0)}</th> };
    let square = |number: Number| {
        let is_crossed = version == Version::Key && handout.is_given_by(&number);
        view! { <td class:ringed=number == through>{is_crossed.then_some("✕")}</td> }
    };
    let row = |y: u8| {
        let squares = (0..base.get()).map(|x| square(axes.moved(through, (x, y)))).collect_view();
        view! { <tr>{digit("row", y)} {squares}</tr> }
    };
    let rows = (0..base.get()).rev().map(row).collect_view();
    let foot = (0..base.get()).map(|x| digit("col", x)).collect_view();
    let task = match version {
        Version::Blank => tr!("worksheet-grid-task"),
        Version::Key => {
            tr!("worksheet-grid-key", answer = figures::answer(handout.show.answer(&through), base))
        }
    };
    view! {
        <div class="colouring">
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
            <div class="grow stack">
                {children.map(|children| children())} <h4>{tr!("worksheet-grid")}</h4>
                <p>{tr!("worksheet-grid-legend", digits = length.get(), number = through)}</p>
                <p>{task}</p>
            </div>
        </div>
    }
}
