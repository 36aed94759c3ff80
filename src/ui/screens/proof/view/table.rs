//! The rows in letters.

use crate::ui::screens::proof::model::{Account, Role, Row, RowEntry};
use crate::ui::screens::proof::words;
use crate::ui::words::figures;
use leptos::prelude::*;

#[component]
pub fn ProofTable(
    account: Account,
    rows: Vec<Row>,
    /// Whether the rows are only begun, for a pupil to finish.
    #[prop(optional)]
    blank: bool,
) -> impl IntoView {
    let heading = |power| view! { <th scope="col">{figures::column(account.base(), power)}</th> };
    let headings = (0..account.width() as u32).rev().map(heading).collect_view();
    let line = |(index, Row { role, entries }): (usize, Row)| {
        let cell = |(column, entry): (usize, RowEntry)| {
            let text = match role {
                Role::Coins => Some(words::signed(entry.coin)),
                Role::Total if blank => None,
                _ if blank && index > 0 && column > 0 => None,
                _ => Some(entry.collected().letters()),
            };
            view! {
                <td class="math" translate="no">
                    {text}
                </td>
            }
        };
        let cells = entries.into_iter().enumerate().map(cell).collect_view();
        view! {
            <tr
                class:summed=matches!(role, Role::Result { .. } | Role::Total)
                class:coined=role == Role::Coins
            >
                <th scope="row" dir="auto">
                    {words::label(role, &account)}
                </th>
                <td class="sign">{words::sign(role)}</td>
                {cells}
            </tr>
        }
    };
    let (lines, is_crowded) =
        (rows.into_iter().enumerate().map(line).collect_view(), account.width() > 4);
    view! {
        <table class="letters ltr" class:crowded=is_crowded>
            <thead>
                <tr>
                    <td class="label"></td>
                    <td class="sign"></td>
                    {headings}
                </tr>
            </thead>
            <tbody>{lines}</tbody>
        </table>
    }
}
