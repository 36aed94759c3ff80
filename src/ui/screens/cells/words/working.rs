//! The labels and the sentences of N at work.

use super::by_place;
use crate::ui::screens::cells::model::working::{Column, Working};
use crate::ui::words::{ask, figures, marks, moves, sentences, shortened, symbols};
use number_tricks::algebra::{Permutation, Shape, Term};
use number_tricks::carry::{Base, evaluate};

/// The most characters of an f or a g in a definition.
const FORMULA: usize = 48;
/// The most columns whose worth is written out.
const SPELLED: usize = 4;

/// A letter with its part's index, where there are several parts: `g₂`.
pub fn indexed(letter: char, part: usize, working: &Working) -> String {
    let index = (working.parts.len() > 1).then(|| symbols::lowered(part + 1));
    format!("{letter}{}", index.unwrap_or_default())
}

/// The label of one term's row: "− last to front", or `− ρ·v`.
pub fn term(index: usize, term: Term, shape: Shape, in_symbols: bool) -> String {
    let sign = symbols::sign(index, term.coefficient).trim_start();
    let times = term.coefficient.abs();
    let is_kept = term.permutation == Permutation::IDENTITY;
    if in_symbols {
        let factor = symbols::multiple(term, shape.length());
        let factor = if is_kept && times == 1 { String::new() } else { factor + "·" };
        return marks::math(format!("{sign}{factor}v"));
    }
    let name =
        if is_kept { tr!("cells-your-number") } else { moves::name(term.permutation, shape) };
    if times == 1 { format!("{sign}{name}") } else { format!("{sign}{times} × {name}") }
}

/// What a column does: "lends and borrows".
pub fn role(working: &Working, Column { part, index }: Column) -> String {
    let carries = &working.parts[part].normalized.carries;
    let role = match (carries[index], carries.get(index + 1).copied().unwrap_or(0)) {
        (..0, ..0) => "both",
        (..0, _) => "borrows",
        (1.., _) => "carries",
        (0, ..0) => "lends",
        (0, 1..) => "receives",
        (0, 0) if working.terms(part).iter().any(|term| term.coefficient < 0) => "no-borrow",
        (0, 0) => "no-carry",
    };
    tr!("cells-role", role = role)
}

/// The inequality under a column.
pub fn inequality(working: &Working, column: Column, in_symbols: bool) -> String {
    match working.condition(column).map(|it| it.to_string()).unwrap_or_default() {
        none if none.is_empty() => tr!("cells-always"),
        chain if in_symbols => marks::math(chain),
        chain => by_place(&chain, working.number.length()),
    }
}

/// Spells out the last of the chosen columns, and says what they leave together.
pub fn lit_columns(working: &Working, chosen: &[Column], in_symbols: bool) -> Option<String> {
    let (column, trick) = (*chosen.last()?, &working.trick);
    let (condition, short) = (working.condition(column)?, inequality(working, column, in_symbols));
    let needs = if in_symbols {
        let entry = &trick.proof(&working.number).parts[column.part].carried[column.index];
        let bounds = marks::math(format!("0 ≤ {entry} ≤ {}", trick.base().get() - 1));
        tr!("cells-column-bounds", bounds = bounds, condition = short)
    } else if condition.comparisons().is_empty() {
        tr!("cells-column-always")
    } else {
        tr!(
            "cells-column-needs",
            clause = ask::condition_clause(&condition, trick).unwrap_or(short)
        )
    };
    let together = match chosen.len() {
        all if all == working.columns().count() => tr!("cells-columns-all"),
        _ => tr!("cells-columns-some"),
    };
    Some(sentences([needs, together]))
}

/// `1800 + 180 + 18 = 1998`.
pub fn worth(totals: &[i64], base: Base) -> String {
    let whole = base.write(evaluate(totals, base).unwrap_or_default(), 0);
    if totals.len() > SPELLED {
        return whole;
    }
    let column = |(index, &total): (usize, &i64)| {
        let place = i128::from(base.get()).pow((totals.len() - 1 - index) as u32);
        format!("{}{}", symbols::sign(index, total), base.write(i128::from(total.abs()) * place, 0))
    };
    format!("{} = {whole}", String::from_iter(totals.iter().enumerate().map(column)))
}

/// What the totals of the digits and of the gold come to.
pub fn conclusion(working: &Working, in_symbols: bool) -> String {
    let ([digits, gold], base) = (working.totals(), working.number.base());
    let (left, gold) = (marks::math(worth(&digits, base)), worth(&gold, base));
    let cancelling = match working.trick.digits_cancel() {
        true if digits.iter().all(|&total| total == 0) => tr!("cells-digits-cancel"),
        true => tr!("cells-digits-worth-nothing", sum = left),
        false => tr!("cells-digits-stay", sum = left),
    };
    let product = if working.parts.len() > 1 { "Σ fᵢ·eᵢ" } else { "f·e" };
    let rest = match in_symbols {
        true => marks::math(format!("Φ({product}) = {gold}")),
        false => tr!("cells-gold-worth", sum = marks::math(gold)),
    };
    sentences([cancelling, rest])
}

/// Defines the letters of one part's working.
pub fn definitions(working: &Working, part: usize) -> String {
    let (length, letter) = (working.number.length(), |letter| indexed(letter, part, working));
    let formula = |name: char, terms: &[Term]| {
        format!("{} = {}", letter(name), shortened(&symbols::sum(terms, length), FORMULA))
    };
    let g = formula('g', &working.terms(part));
    let f = formula('f', working.trick.relation().parts()[part].f.terms());
    tr!("cells-define", g = g, f = f, e = letter('e'))
}

/// A column's heading, short enough for a narrow column.
pub fn heading(working: &Working, index: usize) -> String {
    let (base, power) = (working.number.base(), (working.digits() - 1 - index) as u32);
    tr!("cells-column", worth = figures::place_value(base, power))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::colouring::Colouring;
    use crate::ui::model::destination::Labels;

    fn working(link: &str, value: usize) -> Working {
        let colouring = Colouring::of_link(link, Labels::Symbols);
        Working::new(&colouring, colouring.every_number().nth(value).unwrap())
    }

    #[test]
    fn a_column_that_only_lent_says_so_and_its_inequality_is_spelled_out() {
        let working = working("r=N<rho>(1-rho)", 753);
        let roles = Vec::from_iter(working.columns().map(|it| role(&working, it)));
        assert_eq!(roles, ["borrows", "lends, borrows", "lends"]);
        let tens = [Column { part: 0, index: 1 }];
        let said = |in_symbols| marks::plain(&lit_columns(&working, &tens, in_symbols).unwrap());
        assert!(said(false).contains("the first digit is at least as big as the middle one"));
        assert!(said(true).contains("0 ≤ 9 + b − a ≤ 9"));
    }

    #[test]
    fn the_digits_are_said_to_cancel_only_in_the_way_that_they_do() {
        let said = |link| marks::plain(&conclusion(&working(link, 753), false));
        assert!(said("r=N<rho>(1-rho)").ends_with("is worth 1800 + 180 + 18 = 1998."));
        assert!(said("r=N<rho>(1-rho)").contains("0 in every column"));
        assert!(said("r=(1+rho)(1-tau)").contains("do not cancel"));
    }

    #[test]
    fn each_greek_letter_is_defined_once() {
        let defined =
            |link| marks::plain(&symbols::greek(working(link, 0).trick.relation()).unwrap());
        assert!(defined("r=N<rho>(1-rho)").ends_with("ρ·v = cab."));
        assert!(defined("r=1-mu2+rho(mu3-rho2)").contains("μ₃·v = bac"));
    }
}
