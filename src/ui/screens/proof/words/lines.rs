//! The sentences of the school proof, and of its two exercises.

use super::{Caption, case};
use crate::ui::screens::proof::model::{Account, SchoolProof, Step};
use crate::ui::words::{figures, marks};

/// What a line says before its equations. It has marks.
pub fn sentence(proof: &SchoolProof, step: Step) -> String {
    let account = &proof.account;
    let is_difference = account.parts() == 1 && account.is_subtraction(0);
    match step {
        Step::PlaceValue => tr!("proof-line-place-value"),
        Step::Letters => tr!("proof-line-letters"),
        Step::Moved => tr!("proof-line-moved"),
        Step::Collect if is_difference => tr!("proof-line-difference"),
        Step::Collect => tr!("proof-line-collect"),
        Step::Results => match &proof.bracket {
            Some(bracket) => tr!(
                "proof-line-few",
                case = case(account),
                bracket = marks::math(&bracket.letters),
                least = figures::integer(*bracket.values.start()),
                most = figures::integer(*bracket.values.end())
            ),
            None => tr!("proof-line-results", case = case(account)),
        },
        Step::Checks => tr!("proof-line-checks"),
        Step::Columns => tr!("proof-line-columns"),
        Step::Digits => tr!("proof-line-digits", case = case(account)),
        Step::Add => tr!("proof-line-add"),
        Step::Total => tr!("proof-line-total"),
        Step::Conclusion => conclusion(account),
    }
}

fn conclusion(account: &Account) -> String {
    match &account.plain {
        Some(sum) if sum.has_pattern() => {
            tr!("proof-line-multiple", divisor = figures::integer(sum.divisor))
        }
        Some(_) => tr!("proof-line-no-multiple"),
        None if !account.trick.digits_cancel() => tr!("proof-line-varies"),
        None if !account.stays_in_range() => tr!("proof-line-unsuited", case = case(account)),
        None => {
            let answer = account.ending(account.steps.answer);
            tr!("proof-line-always", answer = answer, case = case(account))
        }
    }
}

/// Why a line cannot come yet.
pub fn too_early(step: Step) -> Caption {
    Caption::of(tr!("proof-order-miss", step = key(step)))
}

/// Why a line that was taken for the wrong one is right.
pub fn is_right(proof: &SchoolProof, step: Step) -> Caption {
    Caption::of(tr!("proof-mistake-miss", step = key(step), number = proof.account.number))
}

/// What the line at an index should have been.
pub fn mended(proof: &SchoolProof, line: usize) -> Caption {
    let mut caption = Caption::default();
    caption.show(tr!("proof-mistake-found"), proof.lines[line].formulas[0].clone());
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
