use crate::properties::{SHORT, any_relation, in_both_readings, in_sizes, null_tricks, seeded};
use crate::reference::{numbers, swapping, trick, work};
use crate::trip::{SHAPES, round_trips};
use number_tricks::algebra::Permutation;
use number_tricks::carry::{Base, Below, Number, Trick};
use number_tricks::routine::{Reading, Routine, Slip, column_carries};
use proptest::prelude::*;
use serde::Deserialize;

fn routine(text: &str, digits: usize, number: &str) -> (Routine, Number) {
    let trick = trick(text, digits, 10);
    (Routine::new(&trick), Number::read(number, trick.length(), trick.base()).unwrap())
}

#[test]
fn the_papers_worked_examples() {
    for (text, number, expected) in [
        ("(1+τ)(1-τ)", "593", &[395, 198, 891, 1089][..]),
        ("1-μ2+ρ(μ3-ρ²)", "321", &[123, 198, 231, 213, 18, 801, 999]),
    ] {
        let (routine, number) = routine(text, 3, number);
        assert_eq!(
            Vec::from_iter(routine.run(&number).lines.iter().map(|line| line.kept)),
            expected
        );
    }
}

#[test]
fn the_three_readings_of_going_below_zero() {
    let (routine, number) = routine("(1+τ)(1-τ)", 3, "123");
    let answers = [Reading::Wrap, Reading::KeepSign, Reading::SmallerFromLarger]
        .map(|reading| routine.answer_reading(&number, reading));
    assert_eq!(answers, [1010, -1089, 1089]);
}

#[test]
fn carries_and_borrows_are_marked_on_the_column_they_go_into() {
    assert_eq!(column_carries(&[(1, 198), (1, 891)], Base::TEN, 4), [1, 1, 0, 0]);
    assert_eq!(column_carries(&[(1, 593), (-1, 395)], Base::TEN, 3), [-1, -1, 0]);
}

#[derive(Deserialize)]
struct Case {
    relation: String,
    digits: usize,
    number: String,
    got: i128,
    right: i128,
    slip: Option<String>,
    also: Option<String>,
}

#[test]
fn each_slip_is_found_and_none_is_guessed() {
    for case in serde_json::from_str::<Vec<Case>>(include_str!("cases/slips.json")).unwrap() {
        let (routine, number) = routine(&case.relation, case.digits, &case.number);
        assert_eq!(routine.run(&number).answer, case.right);
        let found = routine.diagnose(&number, case.got);
        assert!(found.iter().all(|diagnosis| diagnosis.run.answer == case.got));
        let names: Vec<String> =
            found.iter().map(|diagnosis| format!("{:?}", diagnosis.slip)).collect();
        assert_eq!(
            names.first().and_then(|name| name.split(' ').next()),
            case.slip.as_deref(),
            "{} gave {}",
            case.number,
            case.got
        );
        let also = found.first().and_then(|diagnosis| diagnosis.also);
        assert_eq!(also.map(|second| format!("{:?}", second.slip)), case.also, "{}", case.number);
    }
}

#[test]
fn slips_are_named_on_every_short_round_trip() {
    for trip in SHAPES.into_iter().flat_map(|(_, shape)| round_trips(shape, 3)) {
        let routine = Routine::new(&Trick::new(trip.relation(), Base::TEN));
        for digits in [[8, 4, 1, 0], [9, 8, 7, 6]] {
            let number = Number::from_fn(trip.length(), Base::TEN, |index| digits[index]);
            let (legs, rides) = (trip.legs(&number, Below::Wrap), trip.rides());
            let total = |boxed: &dyn Fn(usize) -> Number| -> i128 {
                (0..legs.len()).map(|leg| boxed(leg).value()).sum()
            };
            let from_the_start = total(&|leg| match rides[leg] {
                Permutation::IDENTITY => legs[leg].result,
                ride => number.rearranged(ride),
            });
            let never_borrowed = total(&|leg| {
                let gap = |index: usize| digits[index].abs_diff(legs[leg].moved.digits()[index]);
                Number::from_fn(trip.length(), Base::TEN, gap).rearranged(rides[leg])
            });
            for (got, slip) in
                [(from_the_start, Slip::MovedStartingNumber), (never_borrowed, Slip::NeverBorrowed)]
            {
                let named = routine.diagnose(&number, got).iter().any(|found| found.slip == slip);
                assert_eq!(named, Some(got) != trip.answer(Base::TEN), "{trip} {number} {slip:?}");
            }
        }
    }
}

#[test]
fn a_kept_minus_is_not_also_called_the_wrong_way_round() {
    let (routine, number) = routine("(1+τ)(1-τ)", 3, "123");
    assert_eq!(routine.diagnose(&number, -1089).len(), 1);
}

#[test]
fn a_pair_of_slips_is_in_the_order_made() {
    let (routine, number) = routine("(1+τ)(1-τ)", 3, "647");
    let [pair] = &routine.diagnose(&number, 198)[..] else { panic!("not one diagnosis") };
    assert_eq!((pair.step, pair.also.unwrap().step), (1, 2));
    assert_eq!(pair.run.lines[1].operands, [746, 647]);
    assert!(pair.run.lines[1].swapped);
}

#[test]
fn a_pair_is_named_alone_and_seldom_fits_by_chance() {
    for number in ["593", "647", "123", "852", "100"] {
        let (routine, number) = routine("(1+τ)(1-τ)", 3, number);
        let mut pairs = 0;
        for found in (0..2000).map(|got| routine.diagnose(&number, got)) {
            if found.iter().any(|diagnosis| diagnosis.also.is_some()) {
                assert_eq!(found.len(), 1);
                pairs += 1;
            }
        }
        assert!(pairs <= 20, "{pairs} of 2,000 answers for {number}");
    }
}

#[test]
fn the_smaller_is_taken_from_the_larger_in_one_step() {
    let trick = swapping("N<ρ,τ>(2-ρ-τ)", 3, 10);
    let routine = Routine::new(&trick);
    let run = routine.run(&Number::wrapping(123, trick.length(), trick.base()));
    let step = routine.steps().iter().position(|step| step.smaller_from_larger).unwrap();
    assert_eq!(routine.steps()[step].completes, Some(0));
    let line = &run.lines[step];
    assert_eq!((&line.operands[..], line.swapped, line.kept), (&[312 + 321, 246][..], true, 387));
}

#[test]
fn slips_are_measured_against_the_tricks_own_reading() {
    let trick = swapping("(1+τ)(1-τ)", 3, 10);
    let routine = Routine::new(&trick);
    for (value, got, expected) in [
        (123, 1089, None),
        (123, 1010, Some(Slip::WrappedAround)),
        (123, -1089, Some(Slip::KeptMinus)),
        (852, -1089, Some(Slip::LargerFromSmaller)),
        (647, 198, Some(Slip::DroppedZero)),
    ] {
        let found = routine.diagnose(&Number::wrapping(value, trick.length(), trick.base()), got);
        assert_eq!(found.first().map(|diagnosis| diagnosis.slip), expected, "{value} gave {got}");
        assert!(found.iter().all(|diagnosis| diagnosis.also.is_none()));
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_number_follows_the_reading(trick in in_both_readings(in_sizes(SHORT, any_relation))) {
        let (routine, wrapping) = (Routine::new(&trick), Trick::new(trick.relation().clone(), trick.base()));
        for number in numbers(&trick) {
            let (run, (cell, answer)) = (routine.run(&number), work(&trick, &number));
            prop_assert_eq!((run.answer, trick.answer(&number)), (answer, answer));
            let swaps = run.lines.iter().filter(|line| line.swapped).count();
            prop_assert_eq!(swaps, cell.swapped.iter().filter(|&&swapped| swapped).count());
            prop_assert_eq!(routine.answer_reading(&number, Reading::Wrap), wrapping.answer(&number));
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_steps_reach_the_answer_and_the_letters_cancel(trick in null_tricks(), value in 0_i128..10_000) {
        let number = Number::wrapping(value, trick.length(), trick.base());
        let (answer, routine, proof) = (work(&trick, &number).1, Routine::new(&trick), trick.proof(&number));
        let run = routine.run(&number);
        prop_assert_eq!(run.answer, answer);
        prop_assert!(proof.columns.iter().all(|column| column.terms().is_empty()));
        prop_assert_eq!(proof.parts.iter().map(|part| part.value).sum::<i128>(), answer);
        prop_assume!(trick.steps(&number).obstacle.is_none() && answer > 0);
        prop_assert!(run.lines.iter().all(|line| line.total >= 0));
    }
}
