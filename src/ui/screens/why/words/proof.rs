//! The sentences of the school proof, and of its two exercises.

use super::{Caption, case};
use crate::ui::screens::why::model::{Account, SchoolProof, Step};
use crate::ui::words::{figures, marks};
use number_tricks::routine::Method;

/// What a line says before its equations. It has marks.
pub fn sentence(proof: &SchoolProof, step: Step) -> String {
    let account = &proof.account;
    let is_difference = account.parts() == 1 && account.marks(0, Method::Regroup).is_some();
    match step {
        Step::PlaceValue => tr!("why-line-place-value"),
        Step::Letters => tr!("why-line-letters"),
        Step::Moved => tr!("why-line-moved"),
        Step::Collect if is_difference => tr!("why-line-difference"),
        Step::Collect => tr!("why-line-collect"),
        Step::Results => match &proof.bracket {
            Some(bracket) => tr!(
                "why-line-few",
                case = case(account),
                bracket = marks::math(&bracket.letters),
                least = figures::integer(*bracket.values.start()),
                most = figures::integer(*bracket.values.end())
            ),
            None => tr!("why-line-results", case = case(account)),
        },
        Step::Checks => tr!("why-line-checks"),
        Step::Columns => tr!("why-line-columns"),
        Step::Digits => tr!("why-line-digits", case = case(account)),
        Step::Add => tr!("why-line-add"),
        Step::Total => tr!("why-line-total"),
        Step::Conclusion => conclusion(account),
    }
}

fn conclusion(account: &Account) -> String {
    match &account.plain {
        Some(sum) if sum.has_pattern() => {
            tr!("why-line-multiple", divisor = figures::integer(sum.divisor))
        }
        Some(_) => tr!("why-line-no-multiple"),
        None if !account.trick.digits_cancel() => tr!("why-line-varies"),
        None if !account.stays_in_range() => tr!("why-line-unsuited", case = case(account)),
        None => {
            let answer = account.ending(account.steps.answer);
            tr!("why-line-always", answer = answer, case = case(account))
        }
    }
}

/// Why a line cannot come yet.
pub fn too_early(step: Step) -> Caption {
    Caption::of(tr!("why-order-miss", step = key(step)))
}

/// Why a line that was taken for the wrong one is right.
pub fn is_right(proof: &SchoolProof, step: Step) -> Caption {
    Caption::of(tr!("why-mistake-miss", step = key(step), number = proof.account.number))
}

/// What the line at an index should have been.
pub fn mended(proof: &SchoolProof, line: usize) -> Caption {
    let mut caption = Caption::default();
    caption.show(tr!("why-mistake-found"), proof.lines[line].formulas[0].clone());
    caption
}

fn key(step: Step) -> &'static str {
    match step {
        Step::PlaceValue => "place-value",
        Step::Letters => "letters",
        Step::Moved => "moved",
        Step::Collect | Step::Columns => "collect",
        Step::Results => "results",
        Step::Checks => "checks",
        Step::Digits => "digits",
        Step::Add => "add",
        Step::Total => "total",
        Step::Conclusion => "conclusion",
    }
}
