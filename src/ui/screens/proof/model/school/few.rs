//! The lines for a trick with few results: each is listed, and checked.

use super::{Line, Step};
use crate::ui::screens::proof::model::formula::{Formula, Sum, numeral};
use crate::ui::screens::proof::model::{Account, Boxed};
use number_tricks::carry::Number;

/// The most results that are checked one by one, and the most boxes in each check.
const FEW: usize = 12;
const FEW_BOXES: usize = 4;
/// The most numbers that are tried in search of those results.
const TRIED: usize = 1000;

/// The results of a trick's one first calculation, upwards, if the numbers that borrow alike give few.
pub fn results(account: &Account) -> Option<Vec<Number>> {
    let (trick, base) = (&account.trick, account.base().get());
    let is_short = account.parts() == 1 && account.boxes().len() <= FEW_BOXES;
    if !(is_short && trick.digits_cancel() && account.stays_in_range()) {
        return None;
    }
    let columns = &account.proof.parts[0].uncarried;
    let matters = |&digit: &usize| columns.iter().flat_map(|it| it.terms()).any(|it| it.0 == digit);
    let mut numbers = vec![account.number];
    for at in (0..account.width()).filter(matters) {
        let varied = |number: Number| (0..base).map(move |digit| number.with_digit(at, digit));
        numbers = numbers.into_iter().flat_map(varied).collect();
        if numbers.len() > TRIED {
            return None;
        }
    }
    numbers.retain(|number| account.is_like(number));
    let mut values = Vec::from_iter(numbers.iter().map(|it| trick.steps(it).parts[0].total));
    values.sort_unstable();
    values.dedup();
    let result = |value| Number::wrapping(value, trick.length(), trick.base());
    (values.len() <= FEW).then(|| values.into_iter().map(result).collect())
}

pub fn lines(account: &Account, results: &[Number]) -> [Line; 2] {
    let check = |result: Number, error: i128| {
        let (mut sum, mut value) = (Sum::default(), error);
        for Boxed { term, .. } in account.boxes() {
            sum = account.add_box(sum, result, term);
            value += i128::from(term.coefficient) * result.rearranged(term.permutation).value();
        }
        Formula::equation([sum.text(), numeral(value, account.base(), 0)])
    };
    let written = |result: &Number| numeral(result.value(), account.base(), account.width());
    let list = Formula::list(&Vec::from_iter(results.iter().map(written)));
    let formulas = results.iter().map(|&result| check(result, 0)).collect();
    let slip = results.first().map(|&result| check(result, -account.unit(0)));
    [
        Line { step: Step::Results, formulas: vec![list], slip: None },
        Line { step: Step::Checks, formulas, slip },
    ]
}
