//! The third beat: the last sum's digits split into pieces and coins, and the pieces that cancel.

use super::coins::written;
use super::scene::Fitted;
use crate::ui::components::hue;
use crate::ui::screens::why::model::{Account, Pairs, Piece, RowEntry, Spot, Standing};
use crate::ui::screens::why::words;
use crate::ui::words::figures;
use leptos::prelude::*;
use number_tricks::algebra::Term;
use number_tricks::carry::Number;

#[component]
pub fn Boxes(
    account: StoredValue<Account>,
    /// With the game, each row's sign and multiple go into its pieces, which can be tapped.
    #[prop(optional)]
    pairs: Option<RwSignal<Pairs>>,
) -> impl IntoView {
    let (boxes, number) = account.with_value(|it| (it.boxes(), it.number));
    let width = number.digits().len();
    let (across, down) = size(&account.read_value(), pairs.is_some());
    let heading =
        |power| view! { <th scope="col">{move || figures::column(number.base(), power)}</th> };
    let headings = (0..width as u32).rev().map(heading).collect_view();
    let line = |(row, boxed)| view! { <Boxed account row boxed pairs /> };
    let lines = boxes.into_iter().enumerate().map(line).collect_view();
    view! {
        <Fitted across down>
            <table
                class="why-boxes ltr"
                class:done=move || pairs.is_some_and(|pairs| pairs.read().is_done())
            >
                <thead>
                    <tr>{headings}</tr>
                </thead>
                {lines}
            </table>
        </Fitted>
    }
}

/// The room that the rows take in em.
fn size(account: &Account, is_tapped: bool) -> (usize, usize) {
    let (width, rows) = (account.width(), account.boxes().len());
    let pieces = (0..account.parts()).map(|part| account.operands(part).len()).max().unwrap_or(0);
    let is_stacked = width > 3 || rows < 4;
    let terms = |boxed| account.boxed(boxed).counted().swap_remove(0).pieces;
    let has_multiples = account.boxes().into_iter().flat_map(terms).any(|it| it.multiple.abs() > 1);
    let across = if is_stacked { 6 } else { 8 } + 2 * usize::from(has_multiples);
    let lines = pieces.div_ceil(2) + usize::from(is_stacked) + usize::from(!is_tapped);
    (width * across, 2 + rows * (2 * lines + 2))
}

#[component]
fn Boxed(
    account: StoredValue<Account>,
    row: usize,
    boxed: (usize, Term),
    pairs: Option<RwSignal<Pairs>>,
) -> impl IntoView {
    let (line, value, number) =
        account.with_value(|it| (it.boxed(boxed), it.box_value(boxed), it.number));
    let (role, width) = (line.role, line.entries.len());
    let cell = |(column, entry): (usize, RowEntry)| {
        let digit = pairs.is_none().then(|| format!("{} =", entry.value(&number)));
        let chip = |(index, &piece): (usize, &Piece)| {
            view! { <Chip number piece spot=Spot { row, column, index } pairs /> }
        };
        let mut before = Vec::from_iter(entry.pieces.iter().enumerate().map(chip));
        let after = before.split_off(entry.before_coin());
        let coin = (entry.coin != 0).then(|| {
            view! {
                <b class="coin" translate="no">
                    {words::signed(entry.coin)}
                </b>
            }
        });
        view! {
            <td>
                {digit.map(|digit| view! { <b class="whole">{digit}</b> })}
                <div class="entry">{before} {coin} {after}</div>
            </td>
        }
    };
    let entries = if pairs.is_some() { line.counted() } else { line.entries };
    let worth = move || tr!("why-row-worth", worth = account.read_value().box_worth(boxed));
    let plus = (row > 0 && boxed.1.coefficient > 0).then_some("+");
    view! {
        <tbody>
            <tr>
                <th scope="rowgroup" colspan=width>
                    <b translate="no">{plus} {value}</b>
                    " "
                    <bdi>{move || words::label(role, &account.read_value())}</bdi>
                    <bdi class="worth">
                        {move || pairs.filter(|pairs| pairs.read().is_done()).map(|_| worth())}
                    </bdi>
                </th>
            </tr>
            <tr translate="no">{entries.into_iter().enumerate().map(cell).collect_view()}</tr>
        </tbody>
    }
}

/// One of the number's digits, after its sign.
#[component]
fn Chip(number: Number, piece: Piece, spot: Spot, pairs: Option<RwSignal<Pairs>>) -> impl IntoView {
    let (sign, digit) = (words::multiplier(piece.multiple), written(&number, piece.digit));
    let (name, class) = (format!("{sign}{digit}"), format!("piece {}", hue(piece.digit)));
    let Some(pairs) = pairs else {
        return view! { <span class=class>{name}</span> }.into_any();
    };
    let standing = Signal::derive(move || pairs.read().standing(spot));
    let (piece, power) = (name.clone(), (number.digits().len() - 1 - spot.column) as u32);
    let label = move_tr!(
        "why-piece",
        piece = &piece,
        column = figures::column(number.base(), power),
        row = spot.row + 1
    );
    view! {
        <button
            type="button"
            class=class
            aria-label=label
            aria-pressed=move || (standing.get() == Standing::Held).to_string()
            aria-disabled=move || (standing.get() == Standing::Struck).then_some("true")
            tabindex=move || (standing.get() == Standing::Struck).then_some("-1")
            on:click=move |_| pairs.write().tap(spot)
        >
            {name}
        </button>
    }
    .into_any()
}
