//! Every system in the paper. An example is only a relation: its answers are computed like any other's.

use super::work::Work;
use number_tricks::algebra::Length;
use number_tricks::carry::{Base, Number};
use number_tricks::notation;

pub struct Example {
    pub name: &'static str,
    pub about: &'static str,
    relation: &'static str,
    /// Its digits give the length. Without one, the example follows the chosen length.
    number: Option<&'static str>,
}

const fn example(
    name: &'static str,
    about: &'static str,
    relation: &'static str,
    number: Option<&'static str>,
) -> Example {
    Example { name, about, relation, number }
}

pub const EXAMPLES: [Example; 14] = [
    example(
        "The 1089 trick",
        "Subtract the reverse, then add the reverse.",
        "(1+μ2)(1-μ2)",
        Some("593"),
    ),
    example(
        "Swap the first two",
        "The same recipe, with another mirror.",
        "(1+μ3)(1-μ3)",
        Some("724"),
    ),
    example(
        "Swap the last two",
        "The same again, with the third mirror.",
        "(1+μ1)(1-μ1)",
        Some("472"),
    ),
    example(
        "1089 in reverse",
        "Add the reverse first, and subtract afterwards.",
        "(1-μ2)(1+μ2)",
        Some("372"),
    ),
    example(
        "The rotation trick",
        "Subtract a turn, then add up all three turns.",
        "N<ρ>(1-ρ)",
        Some("753"),
    ),
    example(
        "A longer rotation",
        "Turns of four digits, or as many as you choose under More.",
        "N<ρ>(1-ρ)",
        None,
    ),
    example(
        "A longer reversal",
        "Reversals of four digits, or as many as you choose under More.",
        "(1+σ)(1-σ)",
        None,
    ),
    example(
        "A subgroup sum",
        "Finish by adding up all six symmetries of the triangle.",
        "N<ρ,μ2>(ρ-1)",
        Some("357"),
    ),
    example(
        "Klein trick: reverse",
        "Four symmetries with signs, after a reversal.",
        "N<-badc,-cdab>(σ-1)",
        Some("1357"),
    ),
    example(
        "Klein trick: neighbours",
        "The same four, after swapping neighbours.",
        "N<-badc,-cdab>(badc+1)",
        Some("2187"),
    ),
    example(
        "Klein trick: halves",
        "The same four, after swapping halves. It cancels, but nobody can perform it.",
        "N<-badc,-cdab>(cdab+1)",
        Some("2718"),
    ),
    example(
        "Two parts on the triangle",
        "From one fact: a mirror, then a turn, is another mirror.",
        "1-μ2+ρ(μ3-ρ²)",
        Some("321"),
    ),
    example(
        "Two parts on the square",
        "From one fact: two mirrors make a half turn.",
        "1-σ+τ(μ-τ)",
        Some("7531"),
    ),
    example(
        "A warning: times ten",
        "Nothing cancels, so every number is a cell of its own.",
        "10",
        Some("593"),
    ),
];

impl Example {
    /// The paper's examples are in base ten. Those that follow the length keep the base too.
    pub fn open(&self, current: &Work) -> Option<Work> {
        let chosen = current.relation.length().max(Length::FOUR);
        let (length, base) = match self.number {
            Some(number) => (Length::new(number.len()).ok()?, Base::TEN),
            None => (chosen, current.base),
        };
        let work = Work::new(notation::read(self.relation, Some(length)).ok()?.relation, base);
        Some(Work {
            number: self.number.and_then(|number| Number::read(number, length, base).ok()),
            ..work
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_opens_on_the_papers_answer() {
        let answer = |example: &Example| {
            let work = example.open(&Work::default()).unwrap();
            work.trick().answer(&work.number.unwrap_or(work.sample_number()))
        };
        assert_eq!(
            EXAMPLES.each_ref().map(answer),
            [1089, 990, 99, 99, 1998, 29997, 10890, 3996, 1782, -1782, 0, 999, 10989, 930]
        );
    }
}
