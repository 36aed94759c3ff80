//! Every equation that is shown is read back from its text, for many tricks, numbers and bases.

use super::evaluate::sides;
use super::*;
use number_tricks::algebra::Length;
use number_tricks::carry::{Base, Below, Number};
use number_tricks::notation;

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

fn each_case(check: impl Fn(&Account)) {
    let mut random = fastrand::Rng::with_seed(1);
    for (text, digits) in RELATIONS {
        let length = Length::new(digits).unwrap();
        let relation = notation::read(text, Some(length)).expect(text).relation;
        for base in [2, 7, 10, 16].map(|base| Base::new(base).unwrap()) {
            for (below, plus) in [(Below::Wrap, 0), (Below::Swap, -25), (Below::Wrap, 937)] {
                let work = Work { below, plus, ..Work::new(relation.clone(), base) };
                for _ in 0..3 {
                    check(&Account::new(&work, Number::from_fn(length, base, |_| random.u8(..))));
                }
            }
        }
    }
}

/// An equation in letters must hold whatever the letters are, so each is tried by itself too.
fn holds(formula: &Formula, account: &Account) -> bool {
    let (text, width) = (formula.to_string(), account.width());
    let alone = (0..=width).map(|one| Vec::from_iter((0..width).map(|at| u8::from(at == one))));
    let mut tried = alone.chain([account.number.digits().to_vec()]);
    tried.all(|digits| {
        sides(&text, &digits, account.base().get()).windows(2).all(|two| two[0] == two[1])
    })
}

fn value(text: &str, account: &Account) -> i128 {
    sides(text, account.number.digits(), account.base().get())[0][0]
}

#[test]
fn every_equation_of_every_beat_is_true() {
    each_case(|account| {
        let pairs = &finished(account);
        let telling = Telling { account, pairs, method: Method::Regroup, symbols: true };
        let mut formulas = Vec::new();
        for said in account.beats(true).into_iter().flat_map(|beat| telling.caption(beat).0) {
            if let Said::Maths(formula) = said {
                formulas.push(formula);
            }
        }
        if let Some(plain) = &account.plain {
            let places = Places::of_sum(account);
            formulas.extend(
                [places.spread(), places.gathered(), vec![places.factored(plain)]].concat(),
            );
        }
        assert!(!formulas.is_empty());
        formulas.iter().for_each(|formula| assert!(holds(formula, account), "{formula}"));
    });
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
        let boxes =
            account.boxes().into_iter().map(|each| value(&account.box_value(each), account));
        assert_eq!(boxes.sum::<i128>(), account.steps.answer);
        let worths =
            account.boxes().into_iter().map(|each| value(&account.box_worth(each), account));
        assert_eq!(worths.sum::<i128>(), value(&account.phi_of_all().to_string(), account));
    });
}

#[test]
fn the_digits_all_go_only_where_they_cancel_and_like_numbers_get_one_answer() {
    each_case(|account| {
        if account.is_playable() {
            let pairs = finished(account);
            let rows =
                account.boxes().into_iter().map(|each| account.boxed(each).entries).enumerate();
            let mut all_go = true;
            for (row, entries) in rows {
                for (column, entry) in entries.iter().enumerate() {
                    let is_struck =
                        |index| pairs.standing(Spot { row, column, index }) == Standing::Struck;
                    all_go &= (0..entry.pieces.len()).all(is_struck);
                }
            }
            assert_eq!(all_go, account.outcome() == Outcome::Cancel);
        }
        let mut random = fastrand::Rng::with_seed(2);
        let others = (0..40)
            .map(|_| Number::from_fn(account.number.length(), account.base(), |_| random.u8(..)));
        for other in others.filter(|other| account.trick.digits_cancel() && account.is_like(other))
        {
            assert_eq!(account.trick.answer(&other), account.steps.answer);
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
