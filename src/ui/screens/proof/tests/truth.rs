//! Every equation that is shown is read back from its text, for many tricks, numbers and bases.

use super::evaluate::sides;
use super::*;
use number_tricks::algebra::{Length, Shape};
use number_tricks::carry::{Base, Below, Number};
use number_tricks::notation;
use number_tricks::trip::Trip;

const RELATIONS: [(&str, usize); 22] = [
    ("(1+σ)(1-σ)", 2),
    ("(1+σ)(1-σ)", 3),
    ("(2+2σ)(1-σ)", 4),
    ("(-1-σ)(1-σ)", 3),
    ("(1-σ)(1+σ)", 3),
    ("N<ρ>(1-ρ)", 3),
    ("N<ρ>(1-ρ)", 5),
    ("N<ρ>(1-ρ)", 20),
    ("(1+ρ+ρ²)(1-μ2)", 3),
    ("(1+ρ+ρ²)(2-ρ-ρ²)", 3),
    ("1-μ2+ρ(μ3-ρ²)", 3),
    ("(1+10μ2)(1-μ3)", 3),
    ("(1+ρ)(1-ρ)", 3),
    ("(3-2ρ)(2μ1-ρ+1)", 3),
    ("(1+τ)(1-τ)", 6),
    ("(1-ρ)N<ρ,τ>", 4),
    ("N<ρ,τ>(1000-1000ρ)", 4),
    ("ab+ba", 2),
    ("ba-ab", 2),
    ("abc+bca", 3),
    ("2abc-3bca+cab", 3),
    ("N<ρ,τ>", 4),
];

/// Each relation, and trips of 1 to 12 moves, of which about half come home.
fn works(random: &mut fastrand::Rng) -> Vec<Work> {
    let read =
        |(text, digits)| notation::read(text, Length::new(digits).ok()).expect(text).relation;
    let mut works = Vec::from(RELATIONS.map(|each| Work::new(read(each), Base::TEN)));
    for count in 0..22 {
        let shape = [Shape::TRIANGLE, Shape::ReadingSquare, Shape::EDGE_SQUARE][count % 3];
        let (moves, mut trip) = (shape.symmetries().split_off(1), Trip::new(shape.length()));
        for _ in 0..=count % 11 {
            trip.push(moves[random.usize(..moves.len())]).unwrap();
        }
        if random.bool() && !trip.is_home() {
            trip.push(trip.position().inverse()).unwrap();
        }
        works.push(Work::of_trip(trip, Base::TEN));
    }
    works
}

/// Most numbers have falling digits, so that trips can be done on paper.
pub fn each_case(check: impl Fn(&Account)) {
    let mut random = fastrand::Rng::with_seed(1);
    for work in works(&mut random) {
        for (below, plus) in [(Below::Wrap, 0), (Below::Swap, -25), (Below::Wrap, 937)].repeat(2) {
            let base = if plus == 0 { Base::TEN } else { Base::new(random.u32(2..=16)).unwrap() };
            let (work, length) = (Work { below, plus, base, ..work.clone() }, work.shape.length());
            let mut digits = Vec::from_iter((0..length.get()).map(|_| random.u8(..base.get())));
            if random.u8(..3) > 0 {
                digits.sort_by(|left, right| right.cmp(left));
            }
            check(&Account::new(&work, Number::from_fn(length, base, |at| digits[at])));
        }
    }
}

/// An equation in letters must hold whatever the letters are, so each is tried by itself too.
pub fn holds(formula: &Formula, account: &Account) -> bool {
    let (text, width) = (formula.to_string(), account.width());
    let alone = (0..=width).map(|one| Vec::from_iter((0..width).map(|at| u8::from(at == one))));
    let has_letters = text.contains(|it: char| it.is_ascii_lowercase());
    let mut tried = alone.filter(|_| has_letters).chain([account.number.digits().to_vec()]);
    tried.all(|digits| {
        sides(&text, &digits, account.base().get()).windows(2).all(|two| two[0] == two[1])
    })
}

fn value(text: &str, account: &Account) -> i128 {
    sides(text, account.number.digits(), account.base().get())[0][0]
}

#[test]
fn the_rows_add_up_with_the_signs_that_they_show() {
    each_case(|account| {
        let mut sums = vec![0; account.width()];
        for row in account.rows(usize::MAX) {
            let sign = words::sign(row.role);
            for (sum, entry) in sums.iter_mut().zip(&row.entries) {
                let letters = entry.collected().letters();
                match sign.as_str() {
                    "=" => assert_eq!(*sum, value(&letters, account), "{row:?}"),
                    _ => *sum += value(&format!("0{sign}({letters})"), account),
                }
            }
            if let Role::Result { part } = row.role {
                let digits = account.steps.parts[part].result;
                assert!(sums.iter().copied().eq(digits.digits().iter().map(|&it| i128::from(it))));
                sums.fill(0);
            }
        }
    });
}

#[test]
fn every_line_of_the_school_proof_is_true_and_a_mistake_spoils_just_one() {
    each_case(|account| {
        let proof = SchoolProof::new(account.clone());
        for formula in proof.lines.iter().flat_map(|line| &line.formulas) {
            assert!(holds(formula, account), "{formula}");
        }
        for seed in 0..proof.lines.len() as u64 {
            let mistake = proof.mistake(seed);
            let (lines, wrong) = (mistake.lines, mistake.wrong);
            assert!(!holds(&lines[wrong].formulas[0], account), "{}", lines[wrong].formulas[0]);
            assert_eq!((0..lines.len()).filter(|&at| lines[at] != proof.lines[at]).count(), 1);
            assert_ne!(proof.scrambled(seed)[0], 0);
        }
        if let Some(checks) = proof.lines.iter().find(|line| line.step == Step::Checks) {
            let answers = checks.formulas.iter().map(|it| value(&it.to_string(), account));
            assert!(answers.eq(vec![account.steps.answer; checks.formulas.len()]));
        }
    });
}
