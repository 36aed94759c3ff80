//! The first two beats: where the coins come from, and how they travel.

use super::scene::Fitted;
use crate::ui::components::hue;
use crate::ui::controls::SubtractChoice;
use crate::ui::screens::why::model::{Account, Marks, Role};
use crate::ui::screens::why::words;
use crate::ui::words::figures;
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Term};
use number_tricks::carry::{Base, Number};
use number_tricks::routine::Method;

/// A part's first sum as it is done on paper, with its coins.
#[component]
pub fn Trade(account: StoredValue<Account>, part: usize, method: Signal<Method>) -> impl IntoView {
    let (across, down, borrows) = account.with_value(|it| {
        let borrows = it.marks(part, Method::Regroup).is_some() && it.carries(part).contains(&-1);
        (2 + 5 * it.width(), 10 + 2 * it.operands(part).len(), borrows)
    });
    view! {
        <Fitted across down>
            {move || view! { <OnPaper account part method=method.get() /> }}
            {borrows.then(|| view! { <SubtractChoice label=move_tr!("why-other-way") /> })}
        </Fitted>
    }
}

#[component]
fn OnPaper(account: StoredValue<Account>, part: usize, method: Method) -> impl IntoView {
    let account = account.read_value();
    let (marks, operands) = (account.marks(part, method), account.operands(part));
    let (steps, width) = (&account.steps.parts[part], account.width());
    let operand = |(row, &term): (usize, &Term)| {
        let digit = |column: usize| {
            let source = term.permutation.inverse().target(column);
            let Marks { top, one_below } = marks.as_ref().map_or(Marks::default(), |it| it[column]);
            let is_crossed = row == 0 && top.is_some();
            view! {
                <td class="figure" translate="no">
                    <span class=hue(source) class:crossed=is_crossed>
                        {written(&account.number, source)}
                    </span>
                    {(row == 1 && one_below).then(|| view! { <small>"+1"</small> })}
                </td>
            }
        };
        let sign = (row > 0 || term.coefficient != 1).then(|| words::multiplier(term.coefficient));
        view! {
            <tr>
                <td class="sign">{sign}</td>
                {(0..width).map(digit).collect_view()}
            </tr>
        }
    };
    let operands = operands.iter().enumerate().map(operand).collect_view();
    let coins = || view! { <Coins coins=account.coins(part).to_vec() base=account.base() /> };
    let (above, below) = match &marks {
        Some(marks) => {
            let tops = marks.iter().map(|it| it.top.map(figures::integer).unwrap_or_default());
            (
                Some(view! {
                    {coins()}
                    <Figures class="marks" figures=tops.collect() />
                }),
                None,
            )
        }
        None => {
            let figures = steps.uncarried.iter().copied().map(figures::integer).collect();
            (
                None,
                Some(view! {
                    <Figures class="ruled totals" figures />
                    {coins()}
                }),
            )
        }
    };
    let result = digits(&steps.result);
    view! {
        <table class="why-columns ltr">
            <tbody>{above} {operands} {below} <Figures class="ruled" figures=result /></tbody>
        </table>
    }
}

/// A result with its coins, before and after a move.
#[component]
pub fn Travel(account: StoredValue<Account>, part: usize, moved: Permutation) -> impl IntoView {
    let label = move |moved| {
        words::label(Role::Boxed { part, term: Term::new(1, moved) }, &account.read_value())
    };
    let (result, coins) =
        account.with_value(|it| (it.steps.parts[part].result, it.coins(part).to_vec()));
    let (base, width) = (result.base(), coins.len());
    let arrow = |from: usize| {
        let (start, end) = (10 * from + 5, 10 * moved.target(from) + 5);
        view! { <path d=format!("M{start} 0C{start} 4 {end} 2 {end} 6v1.5m-.7 -.9l.7 .9l.7 -.9") /> }
    };
    let arrows = (0..width).map(arrow).collect_view();
    let travelled = moved.apply(&coins);
    view! {
        <Fitted across=5 * width down=18>
            <table class="why-columns travel ltr">
                <tbody>
                    <tr>
                        <td class="sign"></td>
                        <th colspan=width dir="auto">
                            {move || label(Permutation::IDENTITY)}
                        </th>
                    </tr>
                    <Figures figures=digits(&result) />
                    <Coins coins base />
                    <tr aria-hidden="true">
                        <td class="sign"></td>
                        <td colspan=width>
                            <svg viewBox=format!("0 0 {} 8", 10 * width) preserveAspectRatio="none">
                                {arrows}
                            </svg>
                        </td>
                    </tr>
                    <Coins coins=travelled base moved />
                    <Figures figures=digits(&result.rearranged(moved)) />
                    <tr>
                        <td class="sign"></td>
                        <th colspan=width dir="auto">
                            {move || label(moved)}
                        </th>
                    </tr>
                </tbody>
            </table>
        </Fitted>
    }
}

pub fn written(number: &Number, index: usize) -> String {
    number.base().write(number.digits()[index].into(), 0)
}

fn digits(number: &Number) -> Vec<String> {
    number.to_string().chars().map(String::from).collect()
}

#[component]
fn Figures(#[prop(optional)] class: &'static str, figures: Vec<String>) -> impl IntoView {
    let figure = |figure| {
        view! {
            <td class="figure" translate="no">
                {figure}
            </td>
        }
    };
    view! {
        <tr class=class>
            <td class="sign"></td>
            {figures.into_iter().map(figure).collect_view()}
        </tr>
    }
}

/// A row of coins, each of which names its column.
#[component]
fn Coins(
    coins: Vec<i64>,
    base: Base,
    /// The move that brought them here.
    #[prop(default = Permutation::IDENTITY)]
    moved: Permutation,
) -> impl IntoView {
    let (width, has_moved) = (coins.len(), moved != Permutation::IDENTITY);
    let coin = |(column, amount): (usize, i64)| {
        let from = moved.inverse().target(column) as isize - column as isize;
        let coin = (amount != 0).then(|| {
            view! {
                <span class="coin">
                    <b translate="no">{words::signed(amount)}</b>
                    " "
                    <small>{move || words::coin_unit(amount, base, width - 1 - column)}</small>
                </span>
            }
        });
        view! {
            <td>
                <div class:arriving=has_moved style=("--from", from.to_string())>
                    {coin}
                </div>
            </td>
        }
    };
    view! {
        <tr>
            <td class="sign"></td>
            {coins.into_iter().enumerate().map(coin).collect_view()}
        </tr>
    }
}
