//! What a number must be like, in everyday words and in symbols.

use super::figures::{self, place, the_digit};
use super::{marks, series};
use crate::ui::model::show::{Prediction, Show};
use crate::ui::model::worked::Worked;
use number_tricks::algebra::Length;
use number_tricks::carry::{Base, Linear, Trick};
use number_tricks::cells::{Comparison, Condition, Order, Rule};
use number_tricks::routine::Mishap;

/// Beyond this many comparisons, words are harder to follow than letters.
const WORDED: usize = 4;

/// What a magician says: "Think of three different digits. Write them in order, biggest first."
pub fn ask(rule: &Rule, trick: &Trick) -> String {
    let digits = trick.length().get();
    let request = match (rule, clause(rule, trick)) {
        _ if adds_digits(rule) => tr!("ask-tricky", digits = digits),
        (Rule::Ordered(order), _) if order.is_sorted() => tr!("ask-falling", digits = digits),
        (Rule::Ordered(order), _) if order.iter().rev().is_sorted() => {
            tr!("ask-rising", digits = digits)
        }
        (Rule::Ordered(order), _) if digits == 3 => tr!(
            "ask-ordered-three",
            biggest = spot(order[0], trick.length()),
            smallest = spot(order[2], trick.length()),
        ),
        (_, Some(clause)) => tr!("ask-where", digits = digits, clause = clause),
        (_, None) => tr!("ask-any", digits = digits),
    };
    match trick.base() {
        Base::TEN => request,
        base => tr!("ask-in-base", request = request, base = usize::from(base.get())),
    }
}

/// A clause to follow "when" or "where". There is none for a rule that every number obeys.
pub fn clause(rule: &Rule, trick: &Trick) -> Option<String> {
    let length = trick.length();
    Some(match rule {
        _ if adds_digits(rule) => tr!("clause-tricky"),
        Rule::NotAllSame => tr!("clause-not-all-same"),
        Rule::Differ(one, other) => {
            tr!("clause-differ", left = the_digit(*one, length), right = against(*other, length))
        }
        Rule::Compare(comparison) => compared(comparison, trick),
        Rule::Ordered(order) => ordered(order, length),
        Rule::Exact(condition) => return condition_clause(condition, trick),
        Rule::Any => return None,
    })
}

/// "Like 941 or 763."
pub fn examples(show: &Show) -> String {
    match show.examples() {
        [one, other] if one == other => tr!("ask-example", number = one),
        [one, other] => tr!("ask-examples", one = one, other = other),
    }
}

/// What becomes of a number that does not obey the rule of a trick.
pub fn misfit(worked: &Worked) -> Option<String> {
    let Worked { show, number, .. } = worked;
    let (number, has_rule) = (*number, matches!(show.prediction, Some(Prediction::Answer(_))));
    (has_rule && !show.rule.holds(&number)).then(|| match worked.mishap() {
        Some(Mishap::BelowZero(_)) => tr!("ask-misfit-below", number = number),
        Some(Mishap::TooLong(_)) => tr!("ask-misfit-long", number = number),
        _ if worked.comes_true() => tr!("ask-misfit-lucky", number = number),
        _ => tr!(
            "ask-misfit",
            number = number,
            total = figures::answer(worked.answer(), number.base())
        ),
    })
}

/// For readers of the paper, a rule that is not put in words.
pub fn in_letters(rule: &Rule, trick: &Trick) -> Option<String> {
    let condition = Vec::from_iter(comparisons(rule).iter().map(Comparison::to_string)).join(", ");
    let letters = super::symbols::letters(trick.length());
    adds_digits(rule).then(|| tr!("ask-in-letters", letters = letters, condition = condition))
}

fn comparisons(rule: &Rule) -> &[Comparison] {
    match rule {
        Rule::Compare(only) => std::slice::from_ref(only),
        Rule::Exact(condition) => condition.comparisons(),
        _ => &[],
    }
}

/// Children do not follow a comparison of sums, so none is put in words.
fn adds_digits(rule: &Rule) -> bool {
    comparisons(rule).iter().any(|each| !Rule::Compare(each.clone()).is_easy())
}

/// An exact condition as such a clause: in words, unless that would be long. There is none where it
/// compares sums.
pub fn condition_clause(condition: &Condition, trick: &Trick) -> Option<String> {
    match condition.comparisons() {
        [] => None,
        _ if adds_digits(&Rule::Exact(condition.clone())) => None,
        few if few.len() <= WORDED => {
            let clauses = few.iter().map(|each| compared(each, trick));
            clauses.reduce(|rest, next| tr!("clause-and", rest = rest, next = next))
        }
        _ => Some(tr!(
            "clause-letters",
            letters = super::symbols::letters(trick.length()),
            condition = condition.to_string(),
        )),
    }
}

/// A condition's text, marked as mathematics.
pub fn formula(condition: &str) -> String {
    if condition.is_empty() { tr!("condition-any") } else { marks::math(condition) }
}

fn ordered(order: &[usize], length: Length) -> String {
    match order {
        _ if order.is_sorted() => tr!("clause-falling"),
        _ if order.iter().rev().is_sorted() => tr!("clause-rising"),
        &[biggest, _, smallest] => tr!(
            "clause-ordered-three",
            biggest = spot(biggest, length),
            smallest = spot(smallest, length),
        ),
        _ => {
            let digits = order.iter().map(|&index| figures::digit_label(index, length));
            tr!("clause-ordered", order = series(digits))
        }
    }
}

fn spot(index: usize, length: Length) -> String {
    tr!("digit-spot", place = place(index, length))
}

fn against(index: usize, length: Length) -> String {
    tr!("digit-against", place = place(index, length), position = index + 1)
}

/// "the last digit is smaller than the middle one".
pub fn smaller(left: usize, right: usize, length: Length) -> String {
    let (left, right) = (the_digit(left, length), against(right, length));
    tr!("clause-compare", order = "less", left = left, right = right)
}

fn compared(comparison: &Comparison, trick: &Trick) -> String {
    let (length, left) = (trick.length(), sum(&comparison.left, trick.length()));
    let order = match comparison.order {
        Order::Less => "less",
        Order::AtMost => "at-most",
        Order::Equal => "equal",
        Order::AtLeast => "at-least",
        Order::Greater => "greater",
    };
    if comparison.right.terms().is_empty() {
        let bound = trick.base().write(comparison.right.constant().into(), 0);
        return tr!("clause-bound", order = order, left = left, bound = bound);
    }
    let right = match comparison.digits() {
        Some((_, right)) => against(right, length),
        None => sum(&comparison.right, length),
    };
    tr!("clause-compare", order = order, left = left, right = right)
}

/// "the first digit", or "the first digit minus the last digit".
fn sum(linear: &Linear, length: Length) -> String {
    let digit = |multiple| {
        let found = linear.summands().find(|&(own, _)| own == multiple);
        found.and_then(|(_, index)| Some(the_digit(index?, length)))
    };
    match (digit(1).unwrap_or_default(), digit(-1)) {
        (from, Some(taken)) => tr!("sum-minus", sum = from, next = taken),
        (only, None) => only,
    }
}
