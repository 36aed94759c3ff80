//! All the steps multiplied out on the pupil's own number, with equal numbers struck out in pairs.

use crate::ui::browser::task::Task;
use crate::ui::components::{Digits, Progress, Spoken};
use crate::ui::state::{Current, Look};
use crate::ui::words::{problems, symbols};
use leptos::prelude::*;
use number_tricks::algebra::{Length, Term};
use number_tricks::carry::{Balance, Verdict};

/// The most numbers that are written out.
const WRITTEN: usize = 24;

#[component]
pub fn Cancelling(current: Current) -> impl IntoView {
    let task = Task::new(move || current.trick.get().balance());
    move || match task.get() {
        None => view! { <Progress label=move_tr!("build-multiplying") percent=task.percent() /> }
            .into_any(),
        Some(Err(limit)) => view! { <p class="quiet">{problems::limit(limit)}</p> }.into_any(),
        Some(Ok(balance)) => view! { <Products current balance /> }.into_any(),
    }
}

#[component]
fn Products(current: Current, balance: Balance) -> impl IntoView {
    let with_symbols = expect_context::<Look>().symbols;
    let Balance { verdict, product_count, left_over_count, .. } = balance;
    let caption = move || match verdict {
        Verdict::Null => tr!("build-cancels"),
        Verdict::DigitsCancel => tr!("build-digits-cancel"),
        Verdict::NotATrick => tr!("build-left-over"),
    };
    let number = move |term: Term| {
        let times = (term.coefficient.abs() > 1).then_some(move || {
            format!("{} × ", current.number.get().base().write(term.coefficient.abs().into(), 0))
        });
        view! {
            {times}
            <Digits number=current.number moved=term.permutation />
        }
    };
    let in_numbers = struck(&balance, number);
    let length = current.shape.get_untracked().length();
    let in_symbols =
        move || with_symbols.get().then(|| view! { <InSymbols balance=balance.clone() length /> });
    let spoken = move_tr!("build-products", products = product_count, left = left_over_count);
    view! {
        <div class="cancelling">
            <p class="caption">{move || caption()}</p>
            <Spoken text=spoken>
                <span class="products in-numbers ltr">{in_numbers}</span>
                {move || in_symbols()}
            </Spoken>
        </div>
    }
}

#[component]
fn InSymbols(balance: Balance, length: Length) -> impl IntoView {
    let is_shorter =
        balance.left_over_count != balance.product_count || balance.product_count > WRITTEN;
    view! {
        <span class="products math" translate="no">
            {struck(&balance, move |term| symbols::multiple(term, length))}
            {is_shorter.then(|| format!("= {}", symbols::sum(&balance.left_over, length)))}
        </span>
    }
}

fn struck<V: IntoView, F: Fn(Term) -> V>(balance: &Balance, write: F) -> impl IntoView + use<V, F> {
    let product = |(index, &(term, is_struck)): (usize, &(Term, bool))| {
        view! {
            <span class="product" class:struck=is_struck>
                {symbols::sign(index, term.coefficient).trim()}
                <span>{write(term)}</span>
            </span>
        }
    };
    let products = balance.products.iter().take(WRITTEN).enumerate().map(product).collect_view();
    (products, (balance.product_count > WRITTEN).then_some("…"))
}
