//! What the totals of a sum such as ab + ba have in common, and what an envelope says.

use super::figures::{self, the_digit};
use super::{marks, sentences, symbols};
use crate::ui::model::show::{Prediction, Show};
use number_tricks::algebra::letter;
use number_tricks::carry::{Base, PlainSum, Quotient, Trick};

/// "Always a multiple of <b>11</b>: it is 11 times the sum of the digits.", or that there is no
/// pattern. `None` for a relation that is not a plain sum.
pub fn sentence(trick: &Trick) -> Option<String> {
    let (sum, base) = (trick.plain_sum()?, trick.base());
    if !sum.has_pattern() {
        return Some(tr!("pattern-none"));
    }
    let (multiple, times) = (figures::answer(sum.divisor, base), base.write(sum.divisor, 0));
    let always = match sum.quotient() {
        Quotient::DigitSum => tr!("pattern-digit-sum", multiple = multiple, times = &times),
        Quotient::Difference(from, taken) => tr!(
            "pattern-difference",
            multiple = multiple,
            times = &times,
            from = the_digit(from, trick.length()),
            taken = the_digit(taken, trick.length()),
        ),
        _ => tr!(
            "pattern-letters",
            multiple = multiple,
            letters = symbols::letters(trick.length()),
            formula = format!("{times} × ({})", quotient(&sum, base)),
        ),
    };
    let factors = Vec::from_iter(sum.factors().into_iter().map(|factor| base.write(factor, 0)));
    let is_telling = factors.len() > 1 && factors.first() != factors.last();
    let product = marks::math(format!("{times} = {}", factors.join(" × ")));
    Some(sentences(
        [always].into_iter().chain(is_telling.then(|| tr!("pattern-factors", product = product))),
    ))
}

/// `91 × a + 100 × b − c`. The signs of multiplication keep a letter apart from a digit.
fn quotient(sum: &PlainSum, base: Base) -> String {
    let terms = sum.multiples.iter().enumerate().filter(|(_, multiple)| **multiple != 0);
    terms.fold(String::new(), |so_far, (index, &multiple)| {
        let sign = match (so_far.is_empty(), multiple < 0) {
            (true, false) => "",
            (true, true) => "−",
            (false, false) => " + ",
            (false, true) => " − ",
        };
        match multiple.abs() {
            1 => format!("{so_far}{sign}{}", letter(index)),
            times => format!("{so_far}{sign}{} × {}", base.write(times, 0), letter(index)),
        }
    })
}

/// "1089", or "a multiple of 11".
pub fn prediction(show: &Show) -> Option<String> {
    let figure = figures::answer(show.prediction?.figure(), show.work.base);
    Some(match show.prediction? {
        Prediction::Answer(_) => figure,
        Prediction::Multiple(_) => tr!("pattern-multiple", multiple = figure),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pattern_is_put_in_words_for_any_sum_length_and_base() {
        let said = |link| sentence(Show::of_link(link).0.trick()).unwrap_or_default();
        assert_eq!(
            said("r=ab%2Bba"),
            "Always a multiple of <b>11</b>: it is 11 times the sum of the digits."
        );
        assert!(
            said("r=ab-ba")
                .ends_with("9 times the difference, the first digit minus the last digit.")
        );
        assert!(said("r=abc%2Bbca%2Bcab").ends_with("digits. Also, <m>111 = 3 × 37</m>."));
        assert!(said("r=ab-ba&base=8").starts_with("Always a multiple of <b>7"));
        assert!(said("r=abcd%2Bbcda").contains("11 × (91 × a + 100 × b + 10 × c + d)"));
        assert!(said("r=abc%2Bbca").starts_with("The totals have no common divisor"));
        assert_eq!(said("n=3"), "");
    }
}
