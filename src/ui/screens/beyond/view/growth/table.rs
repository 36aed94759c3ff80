//! A row for each number of digits.

use crate::ui::components::{If, Indexed, Progress};
use crate::ui::model::destination::View;
use crate::ui::model::family::FamilyChoice;
use crate::ui::model::link;
use crate::ui::screens::beyond::model::growth::{self, GrowthRow};
use crate::ui::screens::beyond::words::fine_share;
use crate::ui::state::Look;
use crate::ui::words::figures::count;
use crate::ui::words::problems;
use leptos::prelude::*;
use number_tricks::discover::Row;
use number_tricks::notation::ErrorKind;

#[component]
pub fn Table(
    choice: FamilyChoice,
    entries: ReadSignal<Vec<GrowthRow>>,
    is_done: Memo<bool>,
) -> impl IntoView {
    let percent = move || (100 * entries.read().len() / growth::lengths().count()) as u8;
    let line = move |index: usize| {
        view! { <Line choice=choice.clone() entry=entries.read_untracked()[index].clone() /> }
    };
    view! {
        <div class="scrolling" tabindex="0" role="group" aria-label=move_tr!("growth-table")>
            <table id="growth" aria-busy=move || (!is_done.get()).to_string()>
                <thead>
                    <tr>
                        <th scope="col">{move_tr!("growth-digits")}</th>
                        <th scope="col">{move_tr!("growth-cells")}</th>
                        <th scope="col">{move_tr!("growth-answers")}</th>
                        <th scope="col">{move_tr!("growth-share")}</th>
                        <th scope="col">{move_tr!("growth-divisor")}</th>
                    </tr>
                </thead>
                <tbody>
                    <Indexed each=move || 0..entries.read().len() item=line />
                </tbody>
            </table>
        </div>
        <If when=move || !is_done.get()>
            <Progress label=move_tr!("growth-counting") percent=Signal::derive(percent) />
        </If>
        <p class="quiet">{move_tr!("growth-legend")}</p>
    }
}

#[component]
fn Line(choice: FamilyChoice, entry: GrowthRow) -> impl IntoView {
    let (digits, row) = (entry.length.get(), entry.row.as_ref().ok());
    let answers = row.and_then(|row| row.performable.ok()).map(|found| found.answers);
    let work = row.and_then(|row| growth::member(&choice, row.trick.relation().clone()).ok());
    let heading = match work {
        Some(work) => view! {
            <a
                class="button"
                href=link::to(work, View::Build)
                aria-label=move_tr!("growth-open", digits = digits)
            >
                {digits}
            </a>
        }
        .into_any(),
        None => digits.into_any(),
    };
    let figures = match entry.row {
        Ok(row) => view! { <Figures row /> }.into_any(),
        Err(error) => view! { <Unreadable kind=error.kind /> }.into_any(),
    };
    view! {
        <tr data-digits=digits data-answers=answers>
            <th scope="row">{heading}</th>
            {figures}
        </tr>
    }
}

#[component]
fn Figures(row: Row) -> impl IntoView {
    let (base, all) = (row.trick.base(), row.numbers());
    let cells = match row.cells {
        Ok(cells) => view! { <td>{move || count(cells)}</td> }.into_any(),
        Err(_) => view! { <Passed columns=1 /> }.into_any(),
    };
    let rest = match row.performable {
        Err(_) => view! { <Passed columns=3 /> }.into_any(),
        Ok(_) if !row.trick.digits_cancel() => view! {
            <td class="quiet" colspan="3">
                {move_tr!("growth-not-a-trick")}
            </td>
        }
        .into_any(),
        Ok(found) => view! {
            <td class="title">{move || count(found.answers as u128)}</td>
            <td>{move || fine_share(found.numbers, all)}</td>
            <td class="divisor">
                {found.divisor.map_or("–".into(), |divisor| base.write(divisor as i128, 0))}
            </td>
        }
        .into_any(),
    };
    (cells, rest)
}

#[component]
fn Passed(columns: usize) -> impl IntoView {
    view! {
        <td class="quiet" colspan=columns>
            {move_tr!("growth-limit")}
        </td>
    }
}

/// The cause may quote the family's text, so it is only given under Symbols.
#[component]
fn Unreadable(kind: ErrorKind) -> impl IntoView {
    let look = expect_context::<Look>();
    let cause = move || match kind {
        ErrorKind::Limit(limit) => problems::limit(limit),
        _ if look.symbols.get() => problems::notation(&kind),
        _ => tr!("growth-no-member"),
    };
    view! {
        <td class="quiet" colspan="4">
            {move || cause()}
        </td>
    }
}
