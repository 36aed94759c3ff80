//! The last beats: the relation term by term, and other numbers beside the story's own.

use super::strip::{Fitted, digits};
use crate::ui::components::{Button, Digits, Rich};
use crate::ui::model::destination::View;
use crate::ui::model::link;
use crate::ui::screens::proof::words;
use crate::ui::screens::why::model::{Sample, Story};
use crate::ui::screens::why::words::{paper, tags};
use leptos::prelude::*;
use number_tricks::algebra::Term;
use number_tricks::carry::PartSteps;

/// Beyond so many terms, a step's cards are not written above its coins.
const WRITTEN: usize = 3;

#[component]
pub fn Others(story: StoredValue<Story>, leads_to_cells: bool) -> impl IntoView {
    let seed = RwSignal::new(0);
    let (work, width, parts) = story.with_value(|Story { account, .. }| {
        (account.work.clone().with_number(account.number), account.width(), account.parts())
    });
    let cells = leads_to_cells.then(|| {
        view! {
            <a class="button soft" href=link::to(work, View::Cells)>
                {move_tr!("why-to-cells")}
            </a>
        }
    });
    let samples = move || {
        let story = story.read_value();
        let samples = story.samples(seed.get());
        let columns =
            samples.iter().map(|sample| column(&story, sample, &samples[0])).collect_view();
        view! { <div class="why-samples">{columns}</div> }
    };
    view! {
        <Fitted across=4 + 6 * width down=8 + 7 * parts / 2>
            <div aria-live="polite">{move || samples()}</div>
        </Fitted>
        <div class="why-actions last">
            <Button class="soft" on_press=move || *seed.write() += 1>
                {move_tr!("why-other-numbers")}
            </Button>
            {cells}
        </div>
    }
}

/// A number, the cards and the coins of each of its results, and its answer. A top digit is marked
/// where it borrows, and a coin where it is not that of the first number.
fn column(story: &Story, sample: &Sample, first: &Sample) -> AnyView {
    let (number, fault) = (sample.number, tags::sample_fault(story, sample));
    let part = |(part, steps): (usize, &PartSteps)| {
        let card = |(row, term): (usize, Term)| {
            let sign =
                (row > 0 || term.coefficient != 1).then(|| words::multiplier(term.coefficient));
            let digit = |(digit, &carry): (AnyView, &i64)| {
                let borrows = row == 0 && carry < 0;
                view! { <span class:borrows=borrows>{digit}</span> }
            };
            let digits =
                digits(number, term.permutation).into_iter().zip(&steps.normalized.carries);
            view! {
                <p>
                    <small>{sign}</small>
                    {digits.map(digit).collect_view()}
                </p>
            }
        };
        let terms = story.account.operands_of(&sample.steps, part);
        let cards = (terms.len() <= WRITTEN)
            .then(|| terms.into_iter().enumerate().map(card).collect_view());
        let coin = |(&amount, &usual): (&i64, &i64)| {
            view! {
                <b class="coin" class:none=amount == 0 class:odd=amount != usual>
                    {words::signed(amount)}
                </b>
                " "
            }
        };
        let usual = &first.steps.parts[part].normalized.carry_vector;
        let coins = steps.normalized.carry_vector.iter().zip(usual).map(coin).collect_view();
        view! {
            <div class="sample-step ltr" translate="no">
                {cards}
                <p>{coins}</p>
            </div>
        }
    };
    let kind = if sample.steps.answer == first.steps.answer { "same" } else { "other" };
    let working = match fault {
        Some(fault) => view! { <p class="problem">{fault}</p> }.into_any(),
        None => {
            let answer = tr!(
                "why-sample-gives",
                kind = kind,
                answer = story.account.ending(sample.steps.answer)
            );
            let parts = sample.steps.parts.iter().enumerate().map(part).collect_view();
            view! {
                {parts}
                <p class="sample-answer">
                    <Rich text=answer />
                </p>
            }
            .into_any()
        }
    };
    view! {
        <div class="why-sample" class:outside=!sample.belongs>
            <Digits number />
            <p class="tag">{tags::standing(story, sample)}</p>
            {working}
        </div>
    }
    .into_any()
}

#[component]
pub fn RelationTable(story: StoredValue<Story>) -> impl IntoView {
    let rows = move || {
        let cell = |text: String| {
            view! {
                <td>
                    <Rich text />
                </td>
            }
        };
        let row = |cells: [String; 4]| view! { <tr>{Vec::from(cells.map(cell))}</tr> };
        paper::relation_rows(&story.read_value()).into_iter().map(row).collect_view()
    };
    let heading = |symbol| {
        view! {
            <th scope="col" class="math">
                {symbol}
            </th>
        }
    };
    let down = 4 + 3 * untrack(|| paper::relation_rows(&story.read_value()).len());
    view! {
        <Fitted across=23 down>
            <table class="why-relation ltr">
                <thead>
                    <tr>{Vec::from(["i", "gᵢ", "fᵢ", "fᵢ∘gᵢ"].map(heading))}</tr>
                </thead>
                <tbody>{move || rows()}</tbody>
            </table>
        </Fitted>
    }
}
