//! Formulas that lessons and sheets work out. They hold no words, and have no marks.

use crate::ui::screens::worksheet::model::trips;
use crate::ui::words::{figures, symbols, worked};
use number_tricks::algebra::{Length, Permutation, Relation, Term};
use number_tricks::carry::{Below, Number};
use number_tricks::routine::{Calculation, CalculationKind};

/// The three ways to go on with 1089's steps when the subtraction goes below 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reading {
    KeepSign,
    SmallerFromLarger,
    Wrap,
}

/// The subtraction, the addition and the answer of one reading.
pub struct ReadingWorked {
    pub subtraction: String,
    pub addition: String,
    pub answer: String,
}

impl Reading {
    pub const ALL: [Self; 3] = [Self::KeepSign, Self::SmallerFromLarger, Self::Wrap];

    /// For a number of three digits that is smaller than its reverse.
    pub fn work(self, number: Number) -> ReadingWorked {
        let below = if self == Self::Wrap { Below::Wrap } else { Below::Swap };
        let leg = trips::trip("cba,cba").legs(&number, below).remove(0);
        let (start, moved) = (number.value(), leg.moved.value());
        let (from, taken, sign) = match self {
            Self::KeepSign => (start, moved, -1),
            Self::SmallerFromLarger => (moved, start, 1),
            Self::Wrap => (start + number.base().numbers(number.length()) as i128, moved, 1),
        };
        let [result, reversed] = [leg.result, leg.boxed].map(|it| sign * it.value());
        let write = |value| number.base().write(value, number.length().get());
        let answer = figures::integer(result + reversed);
        let added = if sign < 0 { format!("({})", write(reversed)) } else { write(reversed) };
        ReadingWorked {
            subtraction: format!("{} − {} = {}", write(from), write(taken), write(result)),
            addition: format!("{} + {added} = {answer}", write(result)),
            answer,
        }
    }
}

/// The paper's name of a symmetry of the triangle.
pub fn symbol(permutation: Permutation) -> String {
    symbols::symbol(permutation, Length::THREE)
}

/// `ρ∘μ₃ = μ₂`.
pub fn product(factors: &[Permutation]) -> String {
    let product = factors.iter().fold(Permutation::IDENTITY, |so_far, &next| so_far * next);
    format!(
        "{} = {}",
        Vec::from_iter(factors.iter().copied().map(symbol)).join("∘"),
        symbol(product)
    )
}

/// A null relation, and then the same multiplied out: `= 1 − μ₂ + μ₂ − 1 = 0`.
pub fn multiplied_out(relation: &Relation) -> [String; 2] {
    let mut terms = Vec::new();
    for part in relation.parts() {
        for (f, g) in part.f.terms().iter().flat_map(|f| part.g.terms().iter().map(move |g| (f, g)))
        {
            terms.push(Term::new(f.coefficient * g.coefficient, f.permutation * g.permutation));
        }
    }
    [symbols::relation(relation), format!("= {} = 0", symbols::sum(&terms, relation.length()))]
}

/// `258 − 852`, for a subtraction that goes below 0 and so equals nothing that a pupil writes.
pub fn below_zero(sums: &[Calculation]) -> Option<String> {
    sums.iter()
        .find(|sum| sum.kind == CalculationKind::Subtract && sum.total < 0)
        .map(worked::question)
}

/// A text in which no line can break inside brackets.
pub fn with_whole_brackets(text: &str) -> String {
    let mut depth = 0_usize;
    let joined = |character| {
        match character {
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            ' ' if depth > 0 => return '\u{a0}',
            _ => {}
        }
        character
    };
    text.chars().map(joined).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::show::Show;

    #[test]
    fn only_spaces_inside_brackets_are_joined() {
        assert_eq!(
            with_whole_brackets("9 × (a − b) + c").replace('\u{a0}', "~"),
            "9 × (a~−~b) + c"
        );
    }

    #[test]
    fn the_three_readings_give_what_the_paper_says_for_every_number_below_its_reverse() {
        let (show, number) = Show::of_link("number=258");
        let lines = Reading::ALL.map(|it| it.work(number)).map(|it| [it.subtraction, it.addition]);
        assert_eq!(
            lines,
            [
                ["258 − 852 = −594", "−594 + (−495) = −1089"],
                ["852 − 258 = 594", "594 + 495 = 1089"],
                ["1258 − 852 = 406", "406 + 604 = 1010"],
            ]
        );
        let all = (0..1000).map(|value| Number::wrapping(value, number.length(), number.base()));
        for number in all.filter(|&number| show.worked(number).gives().is_none()) {
            assert_eq!(Reading::ALL.map(|it| it.work(number).answer), ["−1089", "1089", "1010"]);
        }
    }
}
