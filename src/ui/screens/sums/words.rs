//! A relation in one sentence, and the names of its boxes.

use super::model::paper;
use crate::ui::model::cells::Cells;
use crate::ui::model::show::Show;
use crate::ui::model::work::Place;
use crate::ui::words::marks::math;
use crate::ui::words::{ask, figures, pattern, symbols};
use number_tricks::algebra::{Permutation, Relation, Side, Term, letter};
use number_tricks::carry::{Base, Number, Residue, Trick};
use number_tricks::cells::{Ask, Witness};
use std::ops::Range;

#[derive(Clone, PartialEq)]
pub struct Statement {
    pub title: String,
    pub remark: String,
    /// How many numbers obey what the title asks for.
    pub fits: Option<u128>,
}

impl Statement {
    pub fn new(title: String, remark: String) -> Self {
        Self { title, remark, fits: None }
    }
}

pub fn in_words(show: &Show, asked: &Ask) -> Statement {
    let answer = show.work.base.write(show.answer(&asked.example), 0);
    let title = tr!("headline-always", ask = ask::ask(&asked.rule, show.trick()), answer = answer);
    Statement { title, remark: String::new(), fits: Some(asked.count) }
}

/// With the exact condition of the region around the number, or around one that gives the answer.
pub fn in_symbols(show: &Show, asked: &Ask, cells: Option<&Cells>, number: &Number) -> Statement {
    let trick = show.trick();
    let inside = if show.comes_true(number) { number } else { &asked.example };
    let located = cells.and_then(|it| Some((&it.partition, it.partition.locate(inside)?)));
    let Some((partition, cell)) = located else { return in_words(show, asked) };
    let (region, group) = (partition.region(cell), &partition.groups()[partition.group_of(cell)]);
    let within = partition.cells()[group.cells.clone()].iter();
    let fits = within.filter(|it| region.holds(&it.example())).map(|it| it.count()).sum();
    let title = tr!(
        "headline-pick",
        letters = math(symbols::letters(trick.length())),
        condition = ask::formula(&region.to_string()),
        answer = figures::answer(show.answer(inside), trick.base()),
    );
    Statement { title, remark: String::new(), fits: Some(fits) }
}

/// A plain sum leads with its pattern. Of anything else, two numbers that differ say enough, and
/// what is left over is only for those who read symbols.
pub fn not_a_trick(show: &Show, number: &Number, in_symbols: bool) -> Statement {
    let trick = show.trick();
    if let Some(pattern) = pattern::sentence(trick) {
        let title = match show.work.plus {
            0 => pattern,
            _ => tr!("headline-before-last-step", pattern = pattern),
        };
        let has_pattern = trick.plain_sum().is_some_and(|sum| sum.has_pattern());
        let remark = if has_pattern { left_over_by(trick, number) } else { String::new() };
        return Statement::new(title, remark);
    }
    let remark = match trick.paper_witness(number) {
        _ if in_symbols => {
            let rest = math(factored(trick, &trick.residue(), |index| letter(index).into(), ""));
            tr!("headline-left-over-remark", rest = rest, example = left_over_by(trick, number))
        }
        Some(Witness([(one, _), (other, _)])) => {
            let [first, second] = [one, other].map(|it| trick.base().write(show.answer(&it), 0));
            tr!("headline-witness", one = one, first = first, other = other, second = second)
        }
        None => tr!("headline-totals-differ"),
    };
    Statement::new(tr!("headline-no-trick"), remark)
}

/// What messages about a part's two sums choose by.
pub fn which(side: Side) -> &'static str {
    if side == Side::G { "first" } else { "second" }
}

/// "First calculation", or "Pair 2, first calculation".
pub fn box_name(place: Place, relation: &Relation) -> String {
    match relation.parts().len() {
        1 => tr!("build-sum", sum = which(place.side)),
        _ => tr!("build-sum-of-pair", sum = which(place.side), pair = place.part + 1),
    }
}

/// What stands over a box.
#[derive(Clone, Debug, PartialEq)]
pub struct Caption {
    pub steps: Range<usize>,
    pub text: String,
}

/// A second calculation that moves nothing is no step of its own: it ends the one before.
pub fn caption(place: Place, show: &Show, in_hand: Option<Number>) -> Caption {
    let (trick, steps) = (show.trick(), paper::steps_of(place, show));
    let is_unmoved = place.terms(trick.relation()) == [Term::new(1, Permutation::IDENTITY)];
    let first = paper::steps_of(Place { side: Side::G, ..place }, show);
    let text = match (place.side, in_hand) {
        (Side::G, _) if place.part == 0 => tr!("build-use-starting"),
        (Side::G, _) => tr!("build-use-starting-again"),
        _ if is_unmoved && steps.is_empty() && !first.is_empty() => {
            let is_plain = trick.plain_sum().is_some();
            if is_plain { tr!("build-use-unchanged") } else { tr!("build-use-box") }
        }
        (Side::F, Some(number)) => tr!("build-use", number = number),
        (Side::F, None) => tr!("build-use-answer"),
    };
    Caption { steps, text }
}

/// "Step 1", "Steps 2–3", or nothing.
pub fn steps(indices: Range<usize>) -> String {
    match indices.len() {
        0 => String::new(),
        1 => tr!("build-step", step = indices.end),
        _ => tr!("build-steps", first = indices.start + 1, last = indices.end),
    }
}

/// The spoken name of a tile or a term: "reverse, 395".
pub fn tile(name: String, number: Option<Number>, moved: Permutation) -> String {
    match number {
        Some(number) => tr!("build-tile", name = name, number = number.rearranged(moved)),
        None => name,
    }
}

/// `198 + 891 − 99 = 990`.
pub fn added(values: &[i128], base: Base) -> String {
    let signed = |(index, value): (usize, &i128)| {
        let sign = symbols::sign(index, value.signum() as i64);
        format!("{sign}{}", base.write(value.saturating_abs(), 0))
    };
    let total = values.iter().fold(0, |total: i128, &value| total.saturating_add(value));
    format!(
        "{} = {}",
        String::from_iter(values.iter().enumerate().map(signed)),
        base.write(total, 0)
    )
}

/// "For 561 that is 222 × (5 + 6 + 1) = 2664."
fn left_over_by(trick: &Trick, number: &Number) -> String {
    let (residue, base, digits) = (trick.residue(), trick.base(), number.digits());
    let sum = factored(trick, &residue, |index| base.write(digits[index].into(), 0), " × ");
    let mut terms = residue.multiples.iter().zip(digits);
    let total = terms.try_fold(0_i128, |total, (multiple, &digit)| {
        total.checked_add(multiple.checked_mul(digit.into())?.checked_mul(residue.factor)?)
    });
    total.map_or_else(String::new, |total| {
        let sum = math(format!("{sum} = {}", base.write(total, 0)));
        tr!("headline-left-over-by", number = *number, sum = sum)
    })
}

/// `times` stands between a multiple and its digit.
fn factored(
    trick: &Trick,
    residue: &Residue,
    digit: impl Fn(usize) -> String,
    times: &str,
) -> String {
    let base = trick.base();
    let multiples = residue.multiples.iter().enumerate().filter(|(_, multiple)| **multiple != 0);
    let term = |(order, (index, multiple)): (usize, (usize, &i128))| {
        let sign = symbols::sign(order, multiple.signum() as i64);
        match multiple.abs() {
            1 => format!("{sign}{}", digit(index)),
            size => format!("{sign}{}{times}{}", base.write(size, 0), digit(index)),
        }
    };
    let sum = String::from_iter(multiples.enumerate().map(term));
    if residue.factor == 1 { sum } else { format!("{} × ({sum})", base.write(residue.factor, 0)) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::words::marks::plain;

    fn said(link: &str) -> String {
        let (show, number) = Show::of_link(link);
        let Statement { title, remark, .. } = not_a_trick(&show, &number, false);
        plain(&format!("{title} {remark}"))
    }

    #[test]
    fn a_plain_sum_leads_with_its_pattern_or_says_that_it_has_none() {
        for (link, start, end) in [
            ("r=ab%2Bba&number=75", "Always a multiple of 11", "11 × (7 + 5) = 132."),
            ("r=1(N<rho,tau>)&number=561", "Always a multiple of 222", "222 × (5 + 6 + 1) = 2664."),
            ("r=ab%2Bba&number=75&base=8", "Always a multiple of 11 in base 8", "= 154."),
            ("r=ab%2Bba&number=75&plus=1", "Before the last step", "= 132."),
            ("r=abc%2Bbca", "The totals have no common divisor", ""),
            ("r=(1+rho)(1-rho)&number=593", "Not a trick yet. 593 gives 657", "."),
        ] {
            assert!(said(link).starts_with(start) && said(link).ends_with(end), "{}", said(link));
        }
    }
}
