//! A family's rows, and what was noticed in them.

use super::model::growth::well_known;
use crate::ui::model::destination::Labels;
use crate::ui::model::family::FamilyChoice;
use crate::ui::model::work::{REVERSAL, ROTATION};
use crate::ui::words::figures::{answer, count, share};
use crate::ui::words::shortened;
use number_tricks::carry::Base;
use number_tricks::discover::{Figure, Law, Pattern, Rows};

/// The most characters of a typed family that a heading has room for.
const LONGEST_FAMILY: usize = 80;

/// What one of the well-known families is called.
pub fn family(known: &str) -> String {
    match known {
        REVERSAL => tr!("growth-reversal"),
        ROTATION => tr!("growth-rotation"),
        _ => tr!("growth-adding"),
    }
}

/// "Last to front, in base 10". It is plain text, without marks.
pub fn title(choice: &FamilyChoice, labels: Labels) -> String {
    let name = match (well_known(&choice.text), labels) {
        (Some(known), _) => family(known),
        (None, Labels::Symbols) => shortened(&choice.text, LONGEST_FAMILY),
        (None, Labels::Words) => tr!("growth-own"),
    };
    tr!("share-in-base", name = name, base = usize::from(choice.base.get()))
}

/// "49.5%" or "49.99…%": rounding would hide how a share creeps up on its limit.
pub fn fine_share(part: u128, whole: u128) -> String {
    let (hundredths, is_exact) = (10_000 * part / whole, (10_000 * part).is_multiple_of(whole));
    let decimals = format!("{:02}", hundredths % 100);
    let decimals = if is_exact { decimals.trim_end_matches('0').into() } else { decimals + "…" };
    if decimals.is_empty() {
        return share(part, whole);
    }
    tr!("growth-percent", percent = hundredths / 100, decimals = decimals)
}

/// "In all 19 rows counted, the number of cells is a Fibonacci number."
pub fn pattern(pattern: &Pattern, base: Base) -> Option<String> {
    let figure = match pattern.figure {
        Figure::Cells => "cells",
        Figure::Answers => "answers",
        Figure::Divisor => "divisor",
        _ => return None,
    };
    let run_of = |digit: u8| format!("{0}{0}…{0}", base.write(digit.into(), 0));
    let (law, value) = match pattern.law {
        Law::Constant(value) if figure == "divisor" => ("constant", answer(value as i128, base)),
        Law::Constant(value) => ("constant", count(value)),
        Law::Fibonacci => ("fibonacci", String::new()),
        Law::FibonacciLessOne => ("fibonacci-less-one", String::new()),
        Law::PowerOfTwoLessOne => ("power-less-one", String::new()),
        Law::DigitsLessOne => ("digits-less-one", String::new()),
        Law::AllNines => ("run", run_of(base.get() - 1)),
        Law::Repunit => ("run", run_of(1)),
        Law::MultipleOfRepunit => ("repunit", run_of(1)),
        Law::MultipleOf(factor) => ("multiple", answer(factor as i128, base)),
        _ => return None,
    };
    let rows = match pattern.rows {
        Rows::All => "all",
        Rows::Even => "even",
        Rows::Odd => "odd",
    };
    let count = pattern.lengths.len();
    Some(tr!(
        "growth-pattern",
        rows = rows,
        count = count,
        figure = figure,
        law = law,
        value = value
    ))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::screens::beyond::model::growth::lengths;
    use number_tricks::carry::Below;
    use number_tricks::discover::{Family, patterns};

    #[test]
    fn a_share_is_exact_or_says_that_it_goes_on() {
        let shares = [0, 45_000, 49_500, 49_950, 49_995, 1].map(|part| fine_share(part, 100_000));
        assert_eq!(shares, ["0%", "45%", "49.5%", "49.95%", "49.99…%", "0.00…%"]);
    }

    #[test]
    fn patterns_are_worded_in_the_base() {
        let base = Base::new(4).unwrap();
        let family = Family::new(ROTATION, base, Below::Wrap);
        let rows = Vec::from_iter(lengths().take(4).flat_map(|length| family.row(length).finish()));
        let sentences = Vec::from_iter(patterns(&rows).iter().flat_map(|p| pattern(p, base)));
        assert_eq!(sentences.len(), 4);
        assert!(
            sentences[2].starts_with("In all 4 rows counted, the common divisor is <b>33…3</b>")
        );
    }
}
