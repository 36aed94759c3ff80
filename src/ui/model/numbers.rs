//! Numbers to try a trick on.

use number_tricks::algebra::{Length, Shape};
use number_tricks::carry::{Base, Number, Trick, ascii_digits};

/// How many numbers are drawn in a search.
const TRIES: u64 = 100;

/// Text as a number of just as many digits as it has.
pub fn as_typed(text: &str, base: Base) -> Option<Number> {
    let digits = ascii_digits(text).chars().filter(char::is_ascii_alphanumeric).count();
    Number::read(text, Length::new(digits).ok()?, base).ok()
}

/// Whether every first box stays within the number's digits, and above zero.
fn stays_in_range(trick: &Trick, number: &Number) -> bool {
    trick
        .steps(number)
        .parts
        .iter()
        .all(|part| part.total == part.result.value() && part.total != 0)
}

/// Numbers without a leading zero, whose digits differ as far as the base allows.
fn drawn(trick: &Trick, seed: u64) -> impl Iterator<Item = Number> {
    let (mut random, base) = (fastrand::Rng::with_seed(seed), trick.base());
    let draw = move |_| {
        let mut digits = Vec::from_iter(0..base.get());
        random.shuffle(&mut digits);
        Number::from_fn(trick.length(), base, |index| digits[index % digits.len()])
    };
    (0..TRIES).map(draw).filter(|number| number.digits()[0] != 0)
}

/// A number that can be done on paper: one with the same digits, if that will do.
pub fn on_paper(trick: &Trick, number: Number) -> Option<Number> {
    let moves = Shape::Polygon(number.length()).symmetries();
    let same_digits = moves.into_iter().map(|symmetry| number.rearranged(symmetry));
    same_digits.chain(drawn(trick, 0)).find(|number| stays_in_range(trick, number))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::link;

    #[test]
    fn a_number_that_goes_below_zero_is_offered_with_its_digits_moved() {
        let work = link::read("r=0(1-ρ²)&number=593").destination.work;
        let better = on_paper(&work.trick(), work.number.unwrap()).unwrap();
        assert!(work.trick().steps(&better).parts[0].total > 0);
        assert!(better.digits().iter().all(|digit| [5, 9, 3].contains(digit)));
    }

    #[test]
    fn text_has_as_many_digits_as_were_typed() {
        let length = |text| as_typed(text, Base::TEN).map(|number| number.length().get());
        assert_eq!(["0 18", "١٢٣٤", "7", "12x"].map(length), [Some(3), Some(4), None, None]);
    }
}
