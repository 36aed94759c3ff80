//! The simplest instruction that implies an answer, held against trying every number.

use crate::properties::{LONG, in_both_readings, in_sizes, null_relation, null_tricks, seeded};
use crate::reference::{length, numbers, satisfying, swapping, trick, work};
use number_tricks::algebra::{Element, Part, Relation, Shape, Term};
use number_tricks::carry::{Base, Number, Trick, Verdict};
use number_tricks::cells::{Ask, Rule};
use proptest::prelude::*;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

fn easiest(trick: &Trick) -> Ask {
    trick.partition().finish().unwrap().easiest_ask().unwrap()
}

fn said(rule: &Rule) -> String {
    match rule {
        Rule::Compare(comparison) => comparison.to_string(),
        Rule::Exact(condition) => format!("exactly {condition}"),
        other => format!("{other:?}"),
    }
}

/// A number's answer, if it can be performed.
fn performed(trick: &Trick, number: &Number) -> Option<i128> {
    let (name, answer) = work(trick, number);
    (name.fits_on_paper() && answer != 0).then_some(answer)
}

/// The numbers that obey a rule, by its meaning and not by `Rule::holds`.
fn obeying(rule: &Rule, trick: &Trick) -> Vec<Number> {
    let all = numbers(trick);
    match rule {
        Rule::Any => all.collect(),
        Rule::NotAllSame => all.filter(|it| BTreeSet::from_iter(it.digits()).len() > 1).collect(),
        Rule::Differ(x, y) => all.filter(|it| it.digits()[*x] != it.digits()[*y]).collect(),
        Rule::Ordered(order) => all.filter(|it| order_of(it).as_ref() == Some(order)).collect(),
        Rule::Compare(comparison) => satisfying(&comparison.to_string(), trick),
        Rule::Exact(condition) => satisfying(&condition.to_string(), trick),
    }
}

/// The indices of the digits from the largest down, if they all differ.
fn order_of(number: &Number) -> Option<Vec<usize>> {
    let places = BTreeMap::from_iter(number.digits().iter().map(Reverse).zip(0..));
    (places.len() == number.digits().len()).then(|| places.into_values().collect())
}

fn check(ask: &Ask, trick: &Trick) {
    let obeying = obeying(&ask.rule, trick);
    assert_eq!(Vec::from_iter(numbers(trick).filter(|it| ask.rule.holds(it))), obeying);
    assert_eq!(ask.count, obeying.len() as u128, "{ask:?}");
    assert!(obeying.iter().all(|number| performed(trick, number) == Some(ask.answer)), "{ask:?}");
    assert!(obeying.contains(&ask.example) && obeying.contains(&ask.draw(7)), "{ask:?}");
}

#[test]
fn the_asks_that_people_know() {
    let known = [
        (trick("(1+τ)(1-τ)", 3, 10), "a > c", 1089, 450),
        (swapping("(1+τ)(1-τ)", 3, 10), "Differ(0, 2)", 1089, 900),
        (swapping("(1+τ)(1-τ)", 2, 10), "NotAllSame", 99, 90),
        (trick("N<ρ>(1-μ2)", 3, 10), "a > c", 1998, 450),
        (trick("(1+σ)(1-σ)", 4, 10), "Ordered([0, 1, 2, 3])", 10890, 210),
        (trick("(1+τ)(1-τ)", 4, 16), "a > d", 0x10FEF, 30_720),
    ];
    for (trick, rule, answer, count) in known {
        let ask = easiest(&trick);
        assert_eq!((&*said(&ask.rule), ask.answer, ask.count), (rule, answer, count));
        check(&ask, &trick);
    }
}

#[test]
fn twenty_digits() {
    let ends = easiest(&swapping("(1+τ)(1-τ)", 20, 10));
    assert_eq!((ends.rule, ends.count), (Rule::Differ(0, 19), 9 * 10_u128.pow(19)));
    let reversal = trick("(1+σ)(1-σ)", 20, 10);
    let ask = easiest(&reversal);
    assert!(matches!(&ask.rule, Rule::Exact(it) if it.comparisons().len() == 10), "{ask:?}");
    assert!((0..20).all(|seed| performed(&reversal, &ask.draw(seed)) == Some(ask.answer)));
}

#[test]
fn an_ask_where_the_cells_are_too_many() {
    let rotation = trick("N<ρ>(1-ρ)", 20, 10);
    let answers = rotation.answers().finish().unwrap();
    for each in answers.list() {
        let Some(ask) = rotation.ask_like(&each.example) else {
            assert!(!each.friendly);
            continue;
        };
        assert!(ask.answer == each.answer && (2..=each.count).contains(&ask.count), "{ask:?}");
        assert!((0..5).all(|seed| performed(&rotation, &ask.draw(seed)) == Some(each.answer)));
    }
    assert_eq!(rotation.ask_like(&Number::wrapping(593, length(3), Base::TEN)), None);

    let dense = trick("N<ρ>∘((1−ρ)(1+(1 4 2)(3 6)))", 6, 7);
    let number = numbers(&dense).skip(70_000).find(|it| performed(&dense, it).is_some()).unwrap();
    let ask = dense.ask_like(&number).unwrap();
    let obeying = obeying(&ask.rule, &dense);
    assert!((1..=obeying.len() as u128).contains(&ask.count));
    assert!(obeying.iter().all(|it| performed(&dense, it) == performed(&dense, &number)));
}

#[test]
fn drawn_numbers_look_unplanned() {
    let ask = easiest(&swapping("(1+τ)(1-τ)", 3, 10));
    let drawn = Vec::from_iter((0..40).map(|seed| ask.draw(seed)));
    assert!(drawn.iter().all(|number| number.digits()[0] != 0 && order_of(number).is_some()));
    assert!(BTreeSet::from_iter(drawn.iter().map(Number::value)).len() > 30);
}

/// The answers that one comparison of two digits, or one order of size, implies.
pub fn easily_asked(trick: &Trick) -> BTreeSet<i128> {
    let n = trick.length().get();
    let mut outcomes = BTreeMap::<Vec<usize>, BTreeSet<Option<i128>>>::new();
    for number in numbers(trick) {
        let (digits, answer) = (number.digits(), performed(trick, &number));
        let pairs = (0..n).flat_map(|x| (0..n).map(move |y| vec![x, y]));
        let order = order_of(&number).filter(|_| n < trick.base().get().into());
        for rule in pairs.filter(|pair| digits[pair[0]] > digits[pair[1]]).chain(order) {
            outcomes.entry(rule).or_default().insert(answer);
        }
    }
    outcomes.into_values().filter(|all| all.len() == 1).flatten().flatten().collect()
}

/// Every element of the triangle's group ring with coefficients −1, 0 and 1, but for 0.
fn small_elements() -> Vec<Element> {
    let element = |code: i64| {
        let terms = Shape::TRIANGLE.symmetries().into_iter().zip(0..);
        Element::new(terms.map(|(p, k)| Term::new(code / 3_i64.pow(k) % 3 - 1, p))).unwrap()
    };
    (0..729).map(element).filter(|element| !element.is_zero()).collect()
}

/// The null products of two of them.
pub static TRIANGLE_CENSUS: LazyLock<Vec<Trick>> = LazyLock::new(|| {
    let elements = small_elements();
    let pairs = elements.iter().flat_map(|f| elements.iter().map(move |g| (f.clone(), g.clone())));
    // The coefficients of f∘g add up to the product of those sums, so one of them is 0.
    let sum = |element: &Element| element.terms().iter().map(|term| term.coefficient).sum::<i64>();
    let trick =
        |(f, g)| Trick::new(Relation::new(length(3), vec![Part { f, g }]).unwrap(), Base::TEN);
    let tricks = pairs.filter(|(f, g)| sum(f) * sum(g) == 0).map(trick);
    tricks.filter(|it| it.digits_cancel() && it.verdict().finish() == Ok(Verdict::Null)).collect()
});

fn kind(rule: &Rule) -> &'static str {
    match rule {
        Rule::Any => "any number",
        Rule::NotAllSame => "not all the same",
        Rule::Differ(..) => "two digits differ",
        Rule::Compare(comparison) if comparison.digits().is_some() => "compare two digits",
        Rule::Compare(_) => "compare with a constant",
        Rule::Ordered(_) => "in order of size",
        Rule::Exact(condition) => match condition.comparisons().len() {
            1 => "exact, 1 comparison",
            2 => "exact, 2 comparisons",
            _ => "exact, 3 or more",
        },
    }
}

#[test]
fn the_easy_asks_of_the_triangles_census() {
    assert_eq!(TRIANGLE_CENSUS.len(), 5816);
    let all = Vec::from_iter(numbers(&TRIANGLE_CENSUS[0]));
    let (mut friendly, mut easy) = (Vec::new(), Vec::new());
    let mut kinds = BTreeMap::new();
    for trick in TRIANGLE_CENSUS.iter() {
        let g = &trick.relation().parts()[0].g;
        let Some(ask) = trick.partition().finish().unwrap().easiest_ask() else { continue };
        let mut asked = all.iter().filter(|number| ask.rule.holds(number));
        assert!(asked.all(|number| performed(trick, number) == Some(ask.answer)), "{ask:?}");
        *kinds.entry(kind(&ask.rule)).or_insert(0) += 1;
        friendly.push(g.terms().len());
        let by_size = match &ask.rule {
            Rule::Exact(_) => false,
            Rule::Compare(comparison) if comparison.digits().is_none() => {
                !easily_asked(trick).is_empty()
            }
            _ => true,
        };
        easy.extend(by_size.then_some(g.terms().len()));
    }
    let with_two_terms = |all: &[usize]| all.iter().filter(|&&terms| terms == 2).count();
    assert_eq!((easy.len(), friendly.len()), (1020, 3996));
    assert_eq!((with_two_terms(&easy), with_two_terms(&friendly)), (540, 756));
    let expected = [
        ("compare two digits", 948),
        ("compare with a constant", 1212),
        ("in order of size", 72),
        ("exact, 1 comparison", 108),
        ("exact, 2 comparisons", 1422),
        ("exact, 3 or more", 234),
    ];
    assert_eq!(kinds, BTreeMap::from(expected));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn an_ask_implies_its_answer_and_no_easy_one_is_missed(
        trick in in_both_readings(prop_oneof![4 => null_tricks(), 1 => in_sizes(LONG, null_relation)]),
    ) {
        let partition = trick.partition().finish().unwrap();
        let (groups, easy) = (partition.friendly_groups(), easily_asked(&trick));
        prop_assert_eq!(partition.ask(groups.len()), None);
        let easiest = partition.easiest_ask();
        prop_assert_eq!(easiest.is_some(), !groups.is_empty());
        let easiest = easiest.ok_or(TestCaseError::reject("no number works"))?;
        check(&easiest, &trick);
        for (index, group) in groups.iter().enumerate().step_by(1 + groups.len() / 4) {
            let ask = partition.ask(index).unwrap();
            prop_assert_eq!(Some(ask.answer), group.answer);
            check(&ask, &trick);
            let exact = matches!(ask.rule, Rule::Exact(_));
            prop_assert!(!(exact && trick.length().get() <= 4 && easy.contains(&ask.answer)));
        }
        let exact = matches!(easiest.rule, Rule::Exact(_));
        prop_assert!(!(exact && trick.length().get() <= 4) || easy.is_empty());
    }
}
