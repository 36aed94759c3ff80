//! The smaller from the larger.

use crate::properties::{SHORT, any_relation, in_sizes, null_tricks, seeded};
use crate::reference::{numbers, satisfying, swapping, trick, work};
use crate::trip::{SHAPES, round_trips};
use number_tricks::algebra::{Element, Part, Permutation, Relation};
use number_tricks::carry::{Base, Below, Linear, Number, Obstacle, Trick};
use proptest::prelude::*;
use std::collections::{BTreeMap, BTreeSet};

fn performable(trick: &Trick) -> Vec<(i128, u128)> {
    let partition = trick.partition().finish().unwrap();
    partition.friendly_groups().iter().map(|group| (group.answer.unwrap(), group.count)).collect()
}

#[test]
fn the_answers_of_the_reversal_and_the_rotation() {
    let reversal = |digits| performable(&swapping("(1+σ)(1-σ)", digits, 10));
    assert_eq!(reversal(2), [(99, 90)]);
    assert_eq!(reversal(3), [(1089, 900)]);
    assert_eq!(reversal(4), [(10989, 900), (10890, 4050), (9999, 4050), (990, 900)]);
    assert_eq!(performable(&swapping("N<ρ>(1-ρ)", 3, 10)), [(1998, 330), (999, 660)]);
}

#[test]
fn the_reading_is_part_of_a_trick() {
    let (wrapping, swapping) = (trick("(1+τ)(1-τ)", 3, 10), swapping("(1+τ)(1-τ)", 3, 10));
    assert_eq!((wrapping.below(), swapping.below()), (Below::Wrap, Below::Swap));
    assert_ne!(wrapping, swapping);
    assert_eq!(swapping.with_below(Below::Wrap), Some(wrapping));
}

#[test]
fn several_parts_swap_only_where_the_digits_still_cancel() {
    let can_swap = |text| trick(text, 3, 10).with_below(Below::Swap).is_some();
    assert_eq!(performable(&swapping("(1-μ2) + ρ(μ3-ρ^2)", 3, 10)), [(999, 900)]);
    assert!(!can_swap("ρ^2(1-ρ) + (1-ρ^2)"));
    assert!(trick("ρ(1-σ) + (ρσ)(1-σ)", 20, 16).with_below(Below::Swap).is_some());
    assert!(can_swap("(1+τ)(1-τ) + N<ρ>(1-ρ)"));
    assert!(can_swap("(1-μ2) + ρ(μ3-ρ)"), "it is not a trick");
    let never_negative = "(1)(1+τ) + (-τ)(1+τ)";
    assert!(can_swap(never_negative) && !trick(never_negative, 3, 10).can_go_below_zero());
}

/// Whether the digits cancel with the parts that any one number takes below zero turned round.
fn cancels_for_every_number(trick: &Trick) -> bool {
    let below_zero = |number: Number| {
        let total = |part: &Part| -> i128 {
            let terms = part.g.terms().iter();
            terms
                .map(|t| i128::from(t.coefficient) * number.rearranged(t.permutation).value())
                .sum()
        };
        Vec::from_iter(trick.relation().parts().iter().map(|part| total(part) < 0))
    };
    BTreeSet::from_iter(numbers(trick).map(below_zero)).into_iter().all(|turned| {
        let mut parts = trick.relation().parts().to_vec();
        parts.iter_mut().zip(turned).filter(|it| it.1).for_each(|(part, _)| part.g = -&part.g);
        Trick::new(Relation::new(trick.length(), parts).unwrap(), trick.base()).digits_cancel()
    })
}

#[test]
fn trips_and_facts_swap_exactly_where_every_number_allows() {
    let (mut several, one) = (0, Permutation::IDENTITY);
    for (_, shape) in SHAPES {
        let moves = shape.symmetries().split_off(1);
        let pairs = moves.iter().flat_map(|&p| moves.iter().map(move |&q| (p, q)));
        let facts = pairs.map(|(p, q)| {
            let first = Part { f: one.into(), g: Element::difference(one, p * q) };
            let second = Part { f: p.into(), g: Element::difference(q, p.inverse()) };
            Relation::new(shape.length(), vec![first, second]).unwrap()
        });
        for relation in round_trips(shape, 4).iter().map(|trip| trip.relation()).chain(facts) {
            for base in [2, 5] {
                let wrapping = Trick::new(relation.clone(), Base::new(base).unwrap());
                let swapping = wrapping.with_below(Below::Swap);
                assert_eq!(swapping.is_some(), cancels_for_every_number(&wrapping), "{relation:?}");
                let Some(trick) = swapping.filter(|_| relation.parts().len() > 1) else { continue };
                several += 1;
                let (partition, mut counts) =
                    (trick.partition().finish().unwrap(), BTreeMap::new());
                for number in numbers(&trick) {
                    let cell = &partition.cells()[partition.locate(&number).unwrap()];
                    assert_eq!(cell.answer(), Some(work(&trick, &number).1));
                    *counts.entry((cell.answer().unwrap(), cell.is_friendly())).or_default() += 1;
                    assert!(trick.proof(&number).columns.iter().all(|it| it.terms().is_empty()));
                }
                let answers = trick.answers().finish().unwrap();
                let listed = answers.list().iter().map(|it| ((it.answer, it.friendly), it.count));
                assert_eq!(BTreeMap::from_iter(listed), counts);
            }
        }
    }
    assert!(several > 100, "{several}");
}

#[test]
fn a_total_of_zero_is_not_swapped() {
    // −g copies the number, with no carry, yet 00000 must stay apart from the rest.
    let trick = swapping("(1)(-ρ)", 5, 3);
    let partition = trick.partition().finish().unwrap();
    let cells = Vec::from_iter(partition.cells().iter().map(|cell| (cell.swapped(), cell.count())));
    assert_eq!(cells, [(vec![false], 1), (vec![true], 242)]);
    assert_eq!(satisfying(&partition.condition(1).to_string(), &trick).len(), 242);
}

fn at(sum: &Linear, number: &Number) -> i128 {
    let digits = sum.terms().iter().map(|&(index, k)| k * i64::from(number.digits()[index]));
    (sum.constant() + digits.sum::<i64>()).into()
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn the_working_of_a_number_follows_the_reading(
        trick in prop_oneof![null_tricks(), in_sizes(SHORT, any_relation)],
    ) {
        let trick = trick.with_below(Below::Swap).ok_or(TestCaseError::reject("it must wrap"))?;
        for number in numbers(&trick).step_by(7) {
            let (name, answer) = work(&trick, &number);
            let (steps, proof) = (trick.steps(&number), trick.proof(&number));
            prop_assert_eq!((steps.answer, trick.answer(&number)), (answer, answer));
            prop_assert_eq!(trick.carries(&number), name.carries.concat());
            prop_assert_eq!(&trick.swapped(&number), &name.swapped);
            prop_assert_ne!(steps.obstacle, Some(Obstacle::BelowZero));
            for ((part, proof), swapped) in steps.parts.iter().zip(&proof.parts).zip(name.swapped) {
                prop_assert!(part.total >= 0 && part.swapped == swapped && proof.swapped == swapped);
                let carried = proof.carried.iter().map(|sum| at(sum, &number) as u8);
                prop_assert_eq!(Vec::from_iter(carried), part.result.digits());
            }
            let base = i128::from(trick.base().get());
            let columns = proof.columns.iter().fold(0, |value, sum| value * base + at(sum, &number));
            prop_assert_eq!(columns, answer);
        }
        let start = Number::wrapping(1089, trick.length(), trick.base());
        prop_assert_eq!(work(&trick, &trick.draw_like(&start, 1)).0, work(&trick, &start).0);
    }
}
