//! Seeded properties, held against trying every number.

use crate::reference::{
    Name, comparisons, length, numbers, satisfying, trick, try_every_number, witness, work,
};
use number_tricks::algebra::{Element, Part, Permutation, Relation, Term};
use number_tricks::carry::{Base, Below, Number, Trick, Verdict, evaluate, normalize};
use number_tricks::cells::Partition;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// A case with nothing to check is rejected, and does not count. So this many are checked in full.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        max_global_rejects: 20 * cases,
        rng_seed: RngSeed::Fixed(1089),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

fn permutation(digits: usize) -> impl Strategy<Value = Permutation> {
    Just(Vec::from_iter(1..=digits))
        .prop_shuffle()
        .prop_map(|images| Permutation::from_images(&images).unwrap())
}

fn element(digits: usize, terms: std::ops::Range<usize>) -> impl Strategy<Value = Element> {
    let coefficient = prop_oneof![4 => Just(1), 4 => Just(-1), 1 => -4_i64..5];
    let term =
        (coefficient, prop_oneof![1 => Just(Permutation::IDENTITY), 3 => permutation(digits)]);
    prop::collection::vec(term, terms)
        .prop_map(|terms| Element::new(terms.into_iter().map(|(k, p)| Term::new(k, p))).unwrap())
}

pub fn any_relation(digits: usize) -> impl Strategy<Value = Relation> {
    let part = (element(digits, 0..4), element(digits, 0..4)).prop_map(|(f, g)| Part { f, g });
    prop::collection::vec(part, 1..3)
        .prop_map(move |parts| Relation::new(length(digits), parts).unwrap())
}

fn product(left: &Element, right: &Element) -> Element {
    let times = |a: Term| {
        right
            .terms()
            .iter()
            .map(move |b| Term::new(a.coefficient * b.coefficient, a.permutation * b.permutation))
    };
    Element::new(left.terms().iter().copied().flat_map(times)).unwrap()
}

/// x∘(1 + p + p² + …) times (1 − p)∘y; or any part, and a second that takes it away again.
pub fn null_relation(digits: usize) -> impl Strategy<Value = Relation> {
    (element(digits, 1..3), permutation(digits), element(digits, 1..3), any::<bool>()).prop_map(
        move |(x, p, y, two)| {
            let powers = std::iter::successors(Some(p), |&power| {
                (power != Permutation::IDENTITY).then(|| power * p)
            });
            let sum = Element::new(powers.map(|power| Term::new(1, power))).unwrap();
            let parts = if two {
                let second = Part {
                    f: -&Element::from(p),
                    g: product(&p.inverse().into(), &product(&x, &y)),
                };
                vec![Part { f: x, g: y }, second]
            } else {
                vec![Part {
                    f: product(&x, &sum),
                    g: product(&Element::difference(Permutation::IDENTITY, p), &y),
                }]
            };
            Relation::new(length(digits), parts).unwrap()
        },
    )
}

pub fn in_sizes<S: Strategy<Value = Relation>>(
    sizes: &'static [(usize, u32)],
    of: fn(usize) -> S,
) -> impl Strategy<Value = Trick> {
    prop::sample::select(sizes).prop_flat_map(move |(digits, base)| {
        of(digits).prop_map(move |r| Trick::new(r, Base::new(base).unwrap()))
    })
}

pub const SHORT: &[(usize, u32)] = &[(2, 2), (2, 16), (3, 2), (3, 7), (3, 10), (4, 3), (4, 6)];
pub const LONG: &[(usize, u32)] = &[(4, 10), (5, 6), (6, 5), (7, 4), (9, 3), (14, 2)];

/// Half of the tricks take the smaller from the larger, where they can.
pub fn in_both_readings(tricks: impl Strategy<Value = Trick>) -> impl Strategy<Value = Trick> {
    (tricks, prop::sample::select(&[Below::Wrap, Below::Swap]))
        .prop_map(|(trick, below)| trick.with_below(below).unwrap_or(trick))
}

pub fn null_tricks() -> impl Strategy<Value = Trick> {
    in_sizes(SHORT, null_relation)
}

/// Checks up to about twenty cells: the condition is exact, and perhaps has nothing to spare.
fn check_conditions(partition: &Partition, irredundant: bool) {
    let (trick, reference) = (partition.trick(), try_every_number(partition.trick()));
    for (index, cell) in
        partition.cells().iter().enumerate().step_by(1 + partition.cells().len() / 20)
    {
        let condition = partition.condition(index).to_string();
        let members = &reference[&Name::of(cell)];
        assert_eq!(
            satisfying(&condition, trick),
            Vec::from_iter(members.iter().map(|member| member.0)),
            "{condition}"
        );
        let comparisons = comparisons(&condition);
        for needed in (0..comparisons.len()).filter(|_| irredundant) {
            let fails_only_this = |number: Number| {
                comparisons.iter().enumerate().all(|(k, each)| each.holds(&number) != (k == needed))
            };
            assert!(
                numbers(trick).any(fails_only_this),
                "comparison {needed} of {condition} is redundant"
            );
        }
    }
}

/// Checks that every condition is exact. Gives how many comparisons they have in all, and how many
/// of those could each be left out.
fn spare_comparisons(trick: &Trick) -> (usize, usize) {
    let partition = trick.partition().finish().unwrap();
    let (mut all, mut spare) = (0, 0);
    for index in 0..partition.cells().len() {
        let condition = partition.condition(index);
        let (mut needed, mut inside) = (vec![false; condition.comparisons().len()], 0);
        for number in numbers(trick) {
            let mut failing =
                (0..needed.len()).filter(|&k| !condition.comparisons()[k].holds(&number));
            match (failing.next(), failing.next()) {
                (None, _) => {
                    assert_eq!(partition.locate(&number), Some(index), "{condition}");
                    inside += 1;
                }
                (Some(only), None) => needed[only] = true,
                _ => {}
            }
        }
        assert_eq!(inside, partition.cells()[index].count(), "{condition}");
        all += needed.len();
        spare += needed.iter().filter(|&&needed| !needed).count();
    }
    (all, spare)
}

#[test]
fn long_conditions_on_sums_have_little_to_spare() {
    for (text, digits, base) in [
        ("1+ρ", 5, 7),
        ("1+ρ", 6, 5),
        ("1+ρ-σ", 5, 7),
        ("2-ρ", 5, 7),
        ("N<ρ>∘((1−ρ)(1+(1 4 2)(3 5)))", 5, 7),
        ("N<ρ>∘((1−ρ)(1+(1 4 2)(3 6)))", 6, 5),
    ] {
        let (all, spare) = spare_comparisons(&trick(text, digits, base));
        assert!(50 * spare <= all, "{text}: {spare} of {all}");
    }
}

proptest! {
    #![proptest_config(seeded(160))]

    #[test]
    fn the_normalization_lemma(u in prop::collection::vec(-500..500, 2..12), base in 2_u32..17) {
        let base = Base::new(base).unwrap();
        let normalized = normalize(&u, base);
        let value = |entries: Vec<i64>| evaluate(&entries, base).unwrap();
        let modulus = base.numbers(length(u.len())) as i128;
        let wrapped = value(u.iter().map(|&entry| entry.into()).collect()).rem_euclid(modulus);
        prop_assert!(normalized.digits.iter().all(|&digit| digit < base.get()));
        let digits = normalized.digits.iter().map(|&digit| digit.into()).collect();
        prop_assert_eq!(value(digits), wrapped);
    }

    #[test]
    fn the_main_theorem(trick in in_both_readings(null_tricks())) {
        prop_assert_eq!(trick.verdict().finish(), Ok(Verdict::Null));
        let partition = trick.partition().finish().unwrap();
        for number in numbers(&trick) {
            let cell = &partition.cells()[partition.locate(&number).unwrap()];
            prop_assert_eq!(cell.answer(), Some(work(&trick, &number).1));
        }
    }

    #[test]
    fn the_cells_partition_all_numbers(
        trick in in_both_readings(
            prop_oneof![in_sizes(SHORT, any_relation), in_sizes(LONG, any_relation)],
        ),
    ) {
        let (partition, reference) = (trick.partition().finish().unwrap(), try_every_number(&trick));
        prop_assert_eq!(partition.cells().len(), reference.len());
        for cell in partition.cells() {
            let members = &reference[&Name::of(cell)];
            prop_assert_eq!(cell.count(), members.len() as u128);
            prop_assert!(members.iter().any(|member| member.0 == cell.example()));
        }
        let varies = reference.values().any(|members| members.iter().any(|member| member.1 != members[0].1));
        let witness = witness(partition);
        prop_assert_eq!(witness.is_some(), varies);
        if let Some(witness) = witness {
            let [one, other] = witness.0.map(|(number, _)| work(&trick, &number));
            prop_assert!(one.0 == other.0 && one.1 != other.1);
        }
    }

    #[test]
    fn short_conditions_are_exact_with_nothing_redundant(
        trick in in_both_readings(in_sizes(SHORT, any_relation)),
    ) {
        check_conditions(&trick.partition().finish().unwrap(), true);
    }

    #[test]
    fn regions_cover_exactly_their_answer(
        trick in in_both_readings(
            prop_oneof![3 => null_tricks(), 1 => in_sizes(&[(5, 4)], null_relation)],
        ),
    ) {
        let partition = trick.partition().finish().unwrap();
        prop_assume!(!partition.friendly_groups().is_empty());
        for (index, group) in partition.friendly_groups().iter().enumerate().take(3) {
            let mut covered: Vec<Number> = partition
                .regions(index)
                .flat_map(|region| satisfying(&region.to_string(), &trick))
                .collect();
            covered.sort_by_key(Number::value);
            covered.dedup();
            let inside = |number: &Number| group.cells.contains(&partition.locate(number).unwrap());
            prop_assert_eq!(covered, Vec::from_iter(numbers(&trick).filter(inside)));
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn long_conditions_are_exact(trick in in_both_readings(in_sizes(LONG, any_relation))) {
        check_conditions(&trick.partition().finish().unwrap(), trick.length().get() == 4);
    }

    #[test]
    fn long_conditions_on_differences_have_nothing_redundant(
        p in permutation(6),
        q in permutation(6),
        base in 2_u32..6,
    ) {
        let parts = [p, q]
            .map(|p| Element::difference(Permutation::IDENTITY, p))
            .map(|g| Part { f: Element::default(), g });
        let relation = Relation::new(length(6), parts.into()).unwrap();
        let trick = Trick::new(relation, Base::new(base).unwrap());
        check_conditions(&trick.partition().finish().unwrap(), true);
    }
}
