//! Asks that a child can follow, against trying every number.

use crate::ask::{TRIANGLE_CENSUS, easily_asked};
use crate::properties::{LONG, in_both_readings, in_sizes, null_relation, null_tricks, seeded};
use crate::reference::{length, numbers, swapping, trick, work};
use crate::trip::{SHAPES, round_trips};
use number_tricks::algebra::{Permutation, Relation};
use number_tricks::carry::{Base, Number, Trick};
use number_tricks::cells::{Ask, Rule};
use number_tricks::trip::Trip;
use proptest::prelude::*;

/// Every number that obeys the ask performs its answer, and they are as many as it says.
fn check(trick: &Trick, all: &[Number], ask: &Ask) {
    let obeying = Vec::from_iter(all.iter().filter(|number| ask.rule.holds(number)));
    assert!(ask.rule.is_easy() && ask.rule.holds(&ask.example), "{ask:?}");
    assert_eq!(ask.count, obeying.len() as u128, "{ask:?}");
    assert!(trick.base() != Base::TEN || ask.count >= 45, "{ask:?}");
    for number in obeying {
        let (name, answer) = work(trick, number);
        assert!(name.fits_on_paper() && answer == ask.answer && answer != 0, "{ask:?} {number}");
    }
}

fn said(trick: &Trick) -> Option<(String, i128, u128)> {
    let ask = trick.easy_ask()?;
    let rule = match &ask.rule {
        Rule::Compare(comparison) => comparison.to_string(),
        Rule::Exact(condition) => condition.to_string(),
        other => format!("{other:?}"),
    };
    Some((rule, ask.answer, ask.count))
}

#[test]
fn the_ask_is_roomier_than_going_down_where_that_is_as_easy() {
    assert_eq!(said(&trick("(1+τ)(1-τ)", 3, 10)), Some(("a > c".into(), 1089, 450)));
    assert_eq!(said(&swapping("(1+τ)(1-τ)", 3, 10)), Some(("Differ(0, 2)".into(), 1089, 900)));
    assert_eq!(said(&trick("(1+τ)(1-τ)", 2, 10)), Some(("a > b".into(), 99, 45)));
    assert_eq!(said(&trick("(1+τ)(τ-1)", 3, 10)), Some(("a < c".into(), 1089, 450)));
    assert_eq!(said(&trick("(1+τ)(1-τ)", 20, 10)).unwrap().0, "a > t");
    assert_eq!(said(&trick("1-τ", 3, 10)), None);
    assert_eq!(said(&trick("N<ρ>(1-ρ)", 9, 10)), None, "only ten numbers go down");
}

#[test]
fn every_round_trip_admits_digits_going_down() {
    for (name, shape) in SHAPES {
        let all = Vec::from_iter(numbers(&Trick::new(Relation::empty(shape.length()), Base::TEN)));
        let falling =
            Vec::from_iter(all.iter().filter(|it| it.digits().is_sorted_by(|a, b| a > b)));
        let mut fewest = u128::MAX;
        for trip in round_trips(shape, 4) {
            let trick = Trick::new(trip.relation(), Base::TEN);
            let ask = trick.easy_ask().unwrap();
            check(&trick, &all, &ask);
            assert_eq!(Some(ask.answer), trip.answer(Base::TEN));
            assert!(falling.iter().all(|number| ask.rule.holds(number)), "{trip}");
            assert!(!matches!(ask.rule, Rule::Exact(_)), "{trip}");
            fewest = fewest.min(ask.count);
        }
        assert_eq!(fewest, if name == "triangle" { 120 } else { 210 });
    }
}

#[test]
fn a_trip_has_an_ask_in_other_bases_and_where_its_cells_are_too_many() {
    for (digits, base, count) in [(3, 4, 4), (5, 6, 6), (8, 10, 45), (14, 16, 120)] {
        let (length, base) = (length(digits), Base::new(base).unwrap());
        let (turn, mirror) = (Permutation::rotation(length), Permutation::reversal(length));
        let trip = Trip::from_moves(length, &[turn, mirror, turn, mirror]).unwrap();
        let ask = Trick::new(trip.relation(), base).easy_ask().unwrap();
        assert_eq!((Some(ask.answer), ask.count), (trip.answer(base), count));
    }
}

#[test]
fn an_ask_for_an_answer_or_a_number() {
    for text in ["(1+σ)(1-σ)", "N<ρ>(1-ρ)", "N<(1 2),(3 4)>(1+(1 2)-(3 4)-(1 2)(3 4))"] {
        let trick = trick(text, 4, 10);
        let all = Vec::from_iter(numbers(&trick));
        for group in trick.partition().finish().unwrap().friendly_groups() {
            let ask = trick.easy_ask_for(group.answer.unwrap());
            assert!(ask.iter().all(|ask| Some(ask.answer) == group.answer));
            ask.inspect(|ask| check(&trick, &all, ask));
        }
        for number in all.iter().step_by(617) {
            let ask = trick.easy_ask_admitting(number);
            assert!(ask.iter().all(|ask| ask.example == *number));
            ask.inspect(|ask| check(&trick, &all, ask));
        }
    }
    let reversal = trick("(1+σ)(1-σ)", 4, 10);
    let count = |answer| reversal.easy_ask_for(answer).map(|ask| ask.count);
    assert_eq!(
        [10890, 9999, 10989, 990, 5].map(count),
        [Some(210), Some(2025), Some(450), Some(450), None]
    );
    let admitting =
        |value| reversal.easy_ask_admitting(&Number::wrapping(value, length(4), Base::TEN));
    assert_eq!((admitting(5321).unwrap().answer, admitting(1235)), (10890, None));
}

#[test]
fn long_numbers_get_two_comparisons_where_those_fix_a_cell() {
    for (digits, base) in [(12, 10), (16, 2)] {
        let trick = trick("(1+(1 4)(2 3))(1-(1 4)(2 3))", digits, base);
        for group in trick.partition().finish().unwrap().friendly_groups() {
            let ask = trick.easy_ask_for(group.answer.unwrap()).unwrap();
            assert_eq!(ask.count, group.count, "{ask:?}");
        }
    }
}

#[test]
fn examples_differ_and_obey() {
    let ask = trick("N<ρ>(1-ρ)", 3, 10).easy_ask().unwrap();
    for seed in 0..50 {
        let [a, b, c] = ask.examples(seed).take(3).collect::<Vec<_>>()[..] else { panic!() };
        assert!(a != b && b != c && a != c && [a, b, c].iter().all(|it| ask.rule.holds(it)));
        assert!(![a, b, c].contains(&ask.example));
    }
    let scarce = trick("(1+τ)(1-τ)", 2, 2).easy_ask().unwrap();
    assert_eq!((scarce.count, scarce.examples(0).count()), (1, 0));
}

#[test]
fn most_of_the_triangles_tricks_have_an_easy_ask_and_the_rest_a_trip_nearby() {
    let all = Vec::from_iter(numbers(&TRIANGLE_CENSUS[0]));
    let (mut easy, mut positive) = (0, 0);
    for trick in TRIANGLE_CENSUS.iter() {
        let Some(ask) = trick.easy_ask() else { continue };
        check(trick, &all, &ask);
        (easy, positive) = (easy + 1, positive + usize::from(ask.answer > 0));
    }
    assert_eq!((easy, positive), (3060, 1530));

    let nearest = |digits, base, answer| {
        let reached = trick("1-τ", digits, base).nearest_easy(answer)?;
        let ask = Trick::new(reached.trip.relation(), Base::new(base).unwrap()).easy_ask();
        assert_eq!(ask.unwrap().answer, reached.answer);
        Some((reached.answer, reached.trip.moves().len()))
    };
    assert_eq!([nearest(3, 10, -1089), nearest(3, 10, 900)], [Some((1089, 2)), Some((909, 3))]);
    assert_eq!([nearest(4, 10, 10989), nearest(9, 10, 0)], [Some((10989, 2)), Some((99, 2))]);
    assert!(nearest(4, 4, 0).is_some() && nearest(3, 3, 0).is_none());
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn an_easy_ask_implies_its_answer_and_no_comparison_or_short_order_is_missed(
        trick in in_both_readings(prop_oneof![4 => null_tricks(), 1 => in_sizes(LONG, null_relation)]),
    ) {
        let (all, easiest) = (Vec::from_iter(numbers(&trick)), trick.easy_ask());
        easiest.iter().for_each(|ask| check(&trick, &all, ask));
        if (3..=4).contains(&trick.length().get()) {
            for answer in easily_asked(&trick) {
                let ask = trick.easy_ask_for(answer);
                prop_assert!(ask.is_some() && easiest.is_some(), "{}", answer);
                check(&trick, &all, &ask.unwrap());
            }
        }
        prop_assume!(easiest.is_some());
    }
}
