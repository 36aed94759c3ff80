//! The rows that cards, coins and headings are made of. Their columns line up.

use crate::ui::components::{Rich, hue};
use crate::ui::screens::proof::model::{Account, numeral};
use crate::ui::screens::proof::words;
use crate::ui::screens::why::model::Gold;
use crate::ui::words::figures;
use leptos::prelude::*;
use number_tricks::algebra::Permutation;
use number_tricks::carry::Number;
use std::convert::identity;

/// With more columns, their names are too wide.
const NAMED_COLUMNS: usize = 3;

/// A sign, one thing in each column, and a tag. After a move, each thing slides to its column.
pub fn strip(
    sign: String,
    columns: Vec<AnyView>,
    slide: Option<Permutation>,
    tag: Signal<String>,
) -> AnyView {
    let column = |(at, shown): (usize, AnyView)| {
        let from = slide.map_or(at, |by| by.inverse().target(at)) as isize - at as isize;
        view! {
            <span class="why-column" style=("--from", from.to_string())>
                {shown}
            </span>
        }
    };
    view! {
        <span class="why-strip">
            <span class="why-columns" translate="no">
                <b class="sign">{sign}</b>
                {columns.into_iter().enumerate().map(column).collect_view()}
            </span>
            " "
            <bdi class="tag">
                <Rich text=tag />
            </bdi>
        </span>
    }
    .into_any()
}

/// A strip with only its columns.
pub fn bare(class: &'static str, columns: Vec<AnyView>) -> AnyView {
    view! { <div class=class>{strip(String::new(), columns, None, Signal::default())}</div> }
        .into_any()
}

pub fn headings(number: Number) -> AnyView {
    let (base, width) = (number.base(), number.digits().len());
    let heading = |power: u32| match width > NAMED_COLUMNS {
        true => view! { <small>{figures::place_value(base, power)}</small> }.into_any(),
        false => view! { <small>{move || figures::column(base, power)}</small> }.into_any(),
    };
    bare("why-headings", (0..width as u32).rev().map(heading).collect())
}

/// A number after a move. Each digit keeps its colour.
pub fn digits(number: Number, moved: Permutation) -> Vec<AnyView> {
    let digit = |(at, digit): (usize, char)| {
        view! { <b class=hue(moved.inverse().target(at))>{digit}</b> }.into_any()
    };
    number.rearranged(moved).to_string().chars().enumerate().map(digit).collect()
}

/// Each coin, with what it is worth in its column.
pub fn coins(account: &Account, coins: &[i64], say: fn(String) -> String) -> Vec<AnyView> {
    let coin = |(&amount, worth): (&i64, i128)| {
        let worth = (amount != 0).then(|| say(numeral(worth, account.base(), 0)));
        view! {
            <b class="coin" class:none=amount == 0>
                {words::signed(amount)}
            </b>
            " "
            <small>{worth}</small>
            " "
        }
        .into_any()
    };
    coins.iter().zip(account.worths(coins)).map(coin).collect()
}

/// A row of gold. One that travels comes down along arrows from where it was.
pub fn gold_row(account: &Account, gold: Gold, slide: Option<Permutation>) -> AnyView {
    let (worth, width, boxes) = (account.worth(&gold.coins), account.width(), gold.boxes);
    let written = numeral(worth, account.base(), 0);
    let tag = move_tr!("why-tag-gold", boxes = boxes, worth = &written);
    let journey = gold.travel.map(|by| {
        let arrow = |from: usize| {
            let (start, end) = (10 * from + 5, 10 * by.target(from) + 5);
            format!("M{start} 0C{start} 4 {end} 2 {end} 6v1.5m-.9 -1.2l.9 1.2l.9 -1.2")
        };
        view! {
            <div class="why-gold before">
                {strip(
                    String::new(),
                    coins(account, &by.inverse().apply(&gold.coins), identity),
                    None,
                    move_tr!("why-tag-before"),
                )}
            </div>
            <svg
                class="why-arrows"
                style=("--columns", width.to_string())
                viewBox=format!("0 0 {} 8", 10 * width)
                preserveAspectRatio="none"
                aria-hidden="true"
            >
                <path d=String::from_iter((0..width).map(arrow))></path>
            </svg>
        }
    });
    view! {
        {journey}
        <div class="why-gold" class:arriving=gold.travel.is_some() data-gold=worth.to_string()>
            {strip(
                String::new(),
                coins(account, &gold.coins, identity),
                gold.travel.or(slide),
                tag,
            )}
        </div>
    }
    .into_any()
}

/// A picture that is as large as its room allows. Its size is given in em.
#[component]
pub fn Fitted(across: usize, down: usize, children: Children) -> impl IntoView {
    view! {
        <div class="why-picture" tabindex="0" role="group" aria-label=move_tr!("why-table")>
            <div
                class="why-fitted"
                style=("--across", across.to_string())
                style=("--down", down.to_string())
            >
                {children()}
            </div>
        </div>
    }
}
