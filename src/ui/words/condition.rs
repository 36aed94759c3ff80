//! Conditions, in symbols and in everyday words.

use super::{capitalised, place};
use number_tricks::algebra::{Length, letter};
use number_tricks::carry::{Linear, Trick};
use number_tricks::cells::{Comparison, Condition, Order, Partition};

/// The most alternatives that are offered for one answer.
const ALTERNATIVES: usize = 3;

/// `abc`, or `ab…t` for many digits.
pub fn letters(length: Length) -> String {
    let n = length.get();
    if n <= 8 { (0..n).map(letter).collect() } else { format!("ab…{}", letter(n - 1)) }
}

/// The first few conditions that give a group's answer, and whether there are more.
/// Long ones are offered one at a time.
fn alternatives(partition: &Partition, group: usize) -> (Vec<Condition>, bool) {
    let mut regions: Vec<Condition> = partition.regions(group).take(ALTERNATIVES + 1).collect();
    let found = regions.len();
    regions.truncate(ALTERNATIVES);
    while regions.len() > 1
        && regions.iter().map(|region| region.comparisons().len()).sum::<usize>() > 6
    {
        regions.pop();
    }
    let more = regions.len() < found;
    (regions, more)
}

/// `$a > c$ or $b = 0$`.
pub fn either(partition: &Partition, group: usize) -> String {
    let (regions, more) = alternatives(partition, group);
    let written = regions.iter().map(|region| formula(&region.to_string()));
    super::join(written.chain(more.then(|| "…".into())), " or ")
}

/// A condition's text, marked as mathematics.
pub fn formula(condition: &str) -> String {
    if condition.is_empty() { "any digits".into() } else { format!("${condition}$") }
}

/// What to ask for, to get a group's answer: a sentence for each alternative.
pub fn demands(partition: &Partition, group: usize) -> Vec<String> {
    let (regions, trick) = (alternatives(partition, group).0, partition.trick());
    if let [only] = &regions[..] {
        return vec![everyday(only, trick)];
    }
    let sentence = |(index, region): (usize, &Condition)| {
        let clauses = region.comparisons().iter().map(|comparison| clause(comparison, trick));
        format!("{} {}.", if index == 0 { "Either" } else { "Or" }, super::join(clauses, ", and "))
    };
    regions.iter().enumerate().map(sentence).collect()
}

/// What the numbers of a cell are like: in words, unless that would be long.
pub fn described(condition: &Condition, trick: &Trick) -> String {
    match condition.comparisons().len() {
        1..=3 => everyday(condition, trick).replace("must be", "is"),
        _ => format!("It has {}.", formula(&condition.to_string())),
    }
}

/// "The first digit must be bigger than the last."
fn everyday(condition: &Condition, trick: &Trick) -> String {
    let clauses: Vec<String> =
        condition.comparisons().iter().map(|comparison| clause(comparison, trick)).collect();
    let sentences = Vec::from_iter(clauses.iter().map(|clause| capitalised(clause) + "."));
    if sentences.is_empty() { "Any number will do.".into() } else { sentences.join(" ") }
}

fn clause(comparison: &Comparison, trick: &Trick) -> String {
    let n = trick.length().get();
    let left = sum(&comparison.left, n);
    if comparison.right.terms().is_empty() {
        let bound = trick.base().write(comparison.right.constant().into(), 0);
        return match comparison.order {
            Order::Less => format!("{left} must be less than {bound}"),
            Order::AtMost => format!("{left} must be {bound} or less"),
            Order::Equal => format!("{left} must be {bound}"),
            Order::AtLeast => format!("{left} must be {bound} or more"),
            Order::Greater => format!("{left} must be more than {bound}"),
        };
    }
    let right = comparison
        .digits()
        .map_or_else(|| sum(&comparison.right, n), |(_, right)| format!("the {}", place(right, n)));
    let order = match comparison.order {
        Order::Less => "smaller than",
        Order::AtMost => "no bigger than",
        Order::Equal => "the same as",
        Order::AtLeast => "at least as big as",
        Order::Greater => "bigger than",
    };
    format!("{left} must be {order} {right}")
}

fn sum(linear: &Linear, n: usize) -> String {
    let summand = |(position, (multiple, index)): (usize, (i64, Option<usize>))| {
        let joint = match (position, multiple < 0) {
            (_, true) => " minus ",
            (0, false) => "",
            (_, false) => " plus ",
        };
        let times = match multiple.abs() {
            1 => String::new(),
            2 => "twice ".into(),
            multiple => format!("{multiple} times "),
        };
        format!("{joint}{times}the {} digit", place(index.unwrap_or(0), n))
    };
    linear.summands().enumerate().map(summand).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::link;

    #[test]
    fn conditions_in_everyday_words() {
        for (link, expected) in [
            ("r=(1+τ)(1-τ)", "The first digit must be bigger than the last."),
            (
                "r=(1-τ)(1+τ)",
                "The first digit plus the last digit must be 8 or less. The middle digit must be 5 or more.",
            ),
            (
                "r=1-σ+τ(μ-τ)",
                "The first digit must be bigger than the last. The second digit must be at least as big as the third.",
            ),
        ] {
            let trick = link::read(link).state.work.trick();
            assert_eq!(everyday(&trick.partition().finish().unwrap().region(0), &trick), expected);
        }
    }
}
