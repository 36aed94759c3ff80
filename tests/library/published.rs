//! Results from the paper, from R. Webster (1995), and from common knowledge of the 1089 trick.

use crate::reference::{comparisons, length, partition, relation, satisfying, trick, witness};
use number_tricks::algebra::Shape;
use number_tricks::carry::{Number, Verdict};
use number_tricks::cells::Partition;
use number_tricks::notation;
use serde::Deserialize;

#[derive(Deserialize)]
struct System {
    name: String,
    digits: usize,
    relation: String,
    cells: Vec<Row>,
}

#[derive(Deserialize)]
struct Row {
    carries: Vec<Vec<i32>>,
    count: u128,
    output: i128,
    friendly: bool,
    condition: Option<String>,
}

#[test]
fn every_table_in_the_paper() {
    for system in serde_json::from_str::<Vec<System>>(include_str!("cases/paper.json")).unwrap() {
        let (name, found) = (system.name, partition(&system.relation, system.digits, 10));
        assert_eq!(found.trick().verdict().finish(), Ok(Verdict::Null), "{name}");
        assert_eq!(found.cells().len(), system.cells.len(), "{name}");
        for row in system.cells {
            let index =
                found.cells().iter().position(|cell| cell.carries() == row.carries).unwrap();
            let cell = &found.cells()[index];
            assert_eq!(
                (cell.count(), cell.answer(), cell.is_friendly()),
                (row.count, Some(row.output), row.friendly),
                "{name}"
            );
            if let Some(theirs) = row.condition {
                let ours = found.condition(index).to_string();
                assert_eq!(
                    satisfying(&ours, found.trick()),
                    satisfying(&theirs, found.trick()),
                    "{name}"
                );
                assert_eq!(ours, theirs, "{name}");
            }
        }
    }
}

#[test]
fn the_multiplication_table_of_the_triangle() {
    let symmetries = Shape::TRIANGLE.symmetries();
    let row = |&p| {
        Vec::from_iter(symmetries.iter().map(|&q| notation::print_permutation(p * q, length(3))))
            .join(" ")
    };
    assert_eq!(
        Vec::from_iter(symmetries.iter().map(row)),
        [
            "1 ρ ρ² μ1 μ2 μ3",
            "ρ ρ² 1 μ3 μ1 μ2",
            "ρ² 1 ρ μ2 μ3 μ1",
            "μ1 μ2 μ3 1 ρ ρ²",
            "μ2 μ3 μ1 ρ² 1 ρ",
            "μ3 μ1 μ2 ρ ρ² 1"
        ]
    );
}

#[test]
fn each_square_has_its_own_quarter_turn() {
    let turn = |shape: Shape| shape.symmetries()[1].cycles();
    assert_eq!(turn(Shape::ReadingSquare), [[1, 2, 4, 3]]);
    assert_eq!(turn(Shape::EDGE_SQUARE), [[1, 2, 3, 4]]);
    assert_eq!(Shape::suiting(&relation("1 - σ + τ(μ - τ)", 4)), Shape::ReadingSquare);
    assert_eq!(Shape::suiting(&relation("N<ρ>(1 - ρ)", 4)), Shape::EDGE_SQUARE);
}

#[test]
fn the_steps_and_the_proof_of_1089() {
    let trick = trick("(1+τ)(1-τ)", 3, 10);
    let number = Number::read("593", trick.length(), trick.base()).unwrap();
    let steps = &trick.steps(&number).parts[0];
    assert_eq!(
        (&steps.uncarried[..], steps.result.value(), steps.value),
        (&[2, 0, -2][..], 198, 1089)
    );
    assert_eq!(
        (&steps.normalized.carries[..], &steps.normalized.carry_vector[..]),
        (&[0, -1, -1][..], &[-1, 9, 10][..])
    );
    let proof = trick.proof(&number);
    let written = |columns: &[_]| Vec::from_iter(columns.iter().map(ToString::to_string));
    assert_eq!(written(&proof.parts[0].uncarried), ["a − c", "0", "c − a"]);
    assert_eq!(written(&proof.parts[0].carried), ["a − c − 1", "9", "10 + c − a"]);
    assert_eq!(written(&proof.columns), ["9", "18", "9"]);
}

#[test]
fn the_three_verdicts() {
    let verdict = |text| trick(text, 3, 10).verdict().finish().unwrap();
    assert_eq!(verdict("(1+τ)(1-τ)"), Verdict::Null);
    assert_eq!(verdict("(1+ρ+ρ²)(1-μ2)"), Verdict::DigitsCancel);
    assert_eq!(verdict("(1+ρ)(1-μ2)"), Verdict::NotATrick);
    assert_eq!(friendly_answers(&partition("(1+ρ+ρ²)(1-μ2)", 3, 10)), [1998]);
    let singletons = partition("10", 3, 10);
    assert_eq!((singletons.cells().len(), witness(singletons)), (1000, None));
}

#[test]
fn the_balance_strikes_what_cancels() {
    let balance = trick("(1+ρ)(1-ρ)", 3, 10).balance().finish().unwrap();
    assert_eq!(
        Vec::from_iter(balance.products.iter().map(|product| product.1)),
        [false, true, true, false]
    );
    assert_eq!(balance.left_over, relation("1-ρ²", 3).parts()[0].g.terms());
}

fn regions(found: &Partition, answer: i128) -> Vec<String> {
    let group = found.groups().iter().position(|group| group.answer == Some(answer)).unwrap();
    found.regions(group).map(|region| region.to_string()).collect()
}

#[test]
fn cells_with_one_answer_merge() {
    assert_eq!(regions(&partition("1 - σ + τ(μ - τ)", 4, 10), 10989), ["a > d, b ≥ c"]);
    assert_eq!(regions(&partition("N<ρ>(1-ρ)", 3, 10), 999), ["c ≤ a < b", "b ≤ c < a"]);
    assert_eq!(
        regions(&partition("1 - (1 5)(2 3) + (1 5)((2 3) - (1 5))", 5, 10), 109989),
        ["a > e, b ≥ c"]
    );
}

fn friendly_answers(found: &Partition) -> Vec<i128> {
    found.friendly_groups().iter().rev().filter_map(|group| group.answer).collect()
}

#[test]
fn websters_counts_of_answers() {
    for (digits, expected) in [(2, 1), (3, 1), (4, 3), (5, 3), (6, 8), (7, 8)] {
        let found = partition("(1+σ)(1-σ)", digits, 10);
        let first_is_larger = |index: usize| {
            found.cells()[index].example().digits()[0]
                > found.cells()[index].example().digits()[digits - 1]
        };
        assert_eq!(
            found.groups().iter().filter(|group| group.cells.clone().any(first_is_larger)).count(),
            expected
        );
    }
}

#[test]
fn known_answers_for_other_lengths_and_bases() {
    assert_eq!(friendly_answers(&partition("(1+σ)(1-σ)", 4, 10)), [990, 9999, 10890, 10989]);
    assert_eq!(friendly_answers(&partition("(1+σ)(1-σ)", 5, 10)), [10890, 99099, 109890, 109989]);
    for base in 2..=16 {
        let r = i128::from(base);
        assert_eq!(
            friendly_answers(&partition("(1+σ)(1-σ)", 3, base)),
            [r * r * r + r * r - r - 1]
        );
    }
    for (base, written) in [(8, "1067"), (10, "1089"), (16, "10EF")] {
        let found = partition("(1+σ)(1-σ)", 3, base);
        assert_eq!(found.trick().base().write(friendly_answers(&found)[0], 0), written);
    }
}

#[test]
fn reversals_have_fibonacci_many_cells() {
    for (digits, expected) in [(2, 3), (4, 8), (6, 21), (8, 55), (10, 144), (20, 17_711)] {
        let found = partition("(1+σ)(1-σ)", digits, 10);
        assert_eq!(found.cells().len(), expected);
        assert_eq!(
            found.cells().iter().map(|cell| cell.count()).sum::<u128>(),
            10_u128.pow(digits as u32)
        );
        assert!(
            (0..expected)
                .all(|index| comparisons(&found.condition(index).to_string()).len() <= digits / 2)
        );
    }
}

#[test]
fn rotations_give_multiples_of_the_repunit() {
    let found = partition("N<ρ>(1-ρ)", 12, 10);
    assert_eq!(found.cells().len(), 4095);
    assert!(found.cells().iter().all(|cell| cell.answer().unwrap() % 111_111_111_111 == 0));
    assert_eq!(found.condition(4094).to_string(), "a = b = c = d = e = f = g = h = i = j = k = l");
}

#[test]
fn structure_is_found_in_any_order_of_the_digits() {
    let found = partition("N<t>(1-t), t=(1 7 3 11 5 9 2 12 6 10 4 8)", 12, 10);
    assert_eq!(found.cells().iter().map(|cell| cell.count()).sum::<u128>(), 10_u128.pow(12));
    assert!(
        found
            .cells()
            .iter()
            .enumerate()
            .all(|(index, cell)| found.locate(&cell.example()) == Some(index))
    );
}

#[test]
fn dense_relations() {
    assert_eq!(partition("N<ρ>∘((1−ρ)(1+(1 4 2)(3 6)))", 6, 10).cells().len(), 277);
    assert_eq!(partition("N<ρ>∘((1−ρ)(1+(1 4 2)(3 7 5)))", 7, 10).cells().len(), 1218);
}

#[test]
fn the_largest_values_are_exact() {
    let trick = trick("1000N<ρ>(1000 - 1000ρ)", 20, 16);
    let number = Number::read("FEDCBA9876543210F0F1", trick.length(), trick.base()).unwrap();
    assert_eq!(trick.answer(&number), crate::reference::work(&trick, &number).1);
    assert_eq!(trick.proof(&number).parts[0].value, trick.answer(&number));
}
