//! A result as it is worked out on paper, with the gold that this makes.

use super::strip::{Fitted, bare, coins, digits, headings, strip};
use crate::ui::controls::SubtractChoice;
use crate::ui::screens::proof::model::Account;
use crate::ui::screens::proof::words;
use crate::ui::screens::why::model::{Marks, Story};
use crate::ui::screens::why::words::tags;
use crate::ui::state::Look;
use crate::ui::words::figures;
use leptos::prelude::*;
use number_tricks::algebra::Term;
use number_tricks::routine::Method;

#[component]
pub fn OnPaper(story: StoredValue<Story>, part: usize) -> impl IntoView {
    let method = expect_context::<Look>().subtract;
    let (width, rows, borrows) = story.with_value(|Story { account, .. }| {
        let borrows = account.is_subtraction(part) && account.carries(part).contains(&-1);
        (account.width(), account.operands(part).len(), borrows)
    });
    view! {
        <Fitted across=3 + 4 * width down=14 + 2 * rows>
            {move || working(&story.read_value().account, part, method.get())}
            {borrows.then(|| view! { <SubtractChoice label=move_tr!("why-other-way") /> })}
        </Fitted>
    }
}

/// A subtraction has the school's marks. Anything else has the total of each column.
fn working(account: &Account, part: usize, method: Method) -> AnyView {
    let (marks, steps) = (account.marks(part, method), &account.steps.parts[part]);
    let operand = |(row, term): (usize, Term)| {
        let marked = |(at, digit): (usize, AnyView)| {
            let Marks { top, one_below } = marks.as_ref().map_or(Marks::default(), |it| it[at]);
            let one = (row == 1 && one_below).then(|| view! { <sub>"+1"</sub> });
            view! { <span class:crossed=row == 0 && top.is_some()>{digit}{one}</span> }.into_any()
        };
        let columns =
            digits(account.number, term.permutation).into_iter().enumerate().map(marked).collect();
        let sign = (row > 0 || term.coefficient != 1).then(|| words::multiplier(term.coefficient));
        view! {
            <div data-card=account
                .card_value(term)
                .to_string()>
                {strip(sign.unwrap_or_default(), columns, None, Signal::default())}
            </div>
        }
    };
    let operands = account.operands(part).into_iter().enumerate().map(operand).collect_view();
    let tops = marks.as_ref().map(|marks| {
        bare("why-marks", marks.iter().map(|it| it.top.map(figures::integer).into_any()).collect())
    });
    let totals = marks.is_none().then(|| {
        bare(
            "why-ruled totals",
            steps.uncarried.iter().map(|&it| figures::integer(it).into_any()).collect(),
        )
    });
    let result = steps.result.to_string().chars().map(IntoAny::into_any).collect();
    let trade =
        |column| view! { <small>{tags::trades(account, part, column, method)}</small> }.into_any();
    let gold = coins(account, account.coins(part), |worth| tr!("why-worth", worth = worth));
    view! {
        <div class="why-paper ltr">
            {headings(account.number)} {tops} {operands} {totals}
            <div data-box=steps.result.value().to_string()>{bare("why-ruled", result)}</div>
            {bare("why-headings", (0..account.width()).map(trade).collect())}
            <div data-gold=account
                .worth(account.coins(part))
                .to_string()>{bare("why-gold", gold)}</div>
        </div>
    }
    .into_any()
}
