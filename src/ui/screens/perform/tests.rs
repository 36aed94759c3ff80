//! Every equation that Perform and the slips write is read back, and must be true.

use super::words::patter;
use crate::ui::model::show::Show;
use crate::ui::model::work::Work;
use crate::ui::words::worked;
use number_tricks::algebra::Shape;
use number_tricks::carry::{Base, Number};
use number_tricks::routine::Method;
use number_tricks::trip::collection;

const RELATIONS: [&str; 10] = [
    "(1%2Bσ)(1-σ)",
    "(2%2B2σ)(1-σ)&n=4",
    "N<ρ>(1-ρ)&n=5",
    "N<-badc,-cdab>(σ-1)",
    "1-μ2%2Bρ(μ3-ρ^2)",
    "(1-τ)(1%2Bτ)",
    "N<ρ>(3-2ρ-ρ^2)",
    "(τ-1)(-1-τ)",
    "ab-ba",
    "abc%2Bbca%2Bcab",
];

/// Signs have a space on each side, and a minus that belongs to a number has none.
fn evaluate(text: &str, base: Base) -> i128 {
    if let Some((before, bracket)) = text.split_once(" − (") {
        return evaluate(before, base) - evaluate(bracket.trim_end_matches(')'), base);
    }
    let number =
        |text: &str| i128::from_str_radix(&text.replace('−', "-"), base.get().into()).unwrap();
    let product = |text: &str| text.split(" × ").map(number).product::<i128>();
    let difference = |text: &str| text.split(" − ").map(product).reduce(|from, taken| from - taken);
    text.split(" + ").filter_map(difference).sum()
}

fn is_true(equation: &str, base: Base) -> bool {
    if let Some((before, after)) = equation.split_once(" → ") {
        let sorted = |text: &str| {
            let mut digits = Vec::from_iter(text.chars());
            digits.sort_unstable();
            digits
        };
        return sorted(before) == sorted(after);
    }
    let (left, right) = equation.split_once(" = ").unwrap();
    evaluate(left, base) == evaluate(right, base)
}

fn check(show: &Show, number: Number) {
    let (board, base) = (show.worked(number), number.base());
    for step in 0..board.steps_on_paper() {
        let mut equations = worked::equations(&board, step);
        equations.retain(|equation| *equation != worked::value(&board, step));
        for (sum, method) in board
            .calculations(step)
            .iter()
            .flat_map(|sum| [(sum, Method::Regroup), (sum, Method::EqualAdditions)])
        {
            let Some(working) = sum.working(method) else { continue };
            let digits = Vec::from_iter(working.columns.iter().rev().map(|column| column.digit));
            assert_eq!(
                digits
                    .iter()
                    .fold(0, |value, &digit| value * i128::from(base.get()) + i128::from(digit)),
                sum.total
            );
            let columns = working.columns.iter().enumerate();
            equations.extend(
                columns.filter_map(|(place, it)| patter(it, place, working.operation, base).sum),
            );
        }
        for equation in equations {
            assert!(is_true(&equation, base), "{equation}, in base {}", base.get());
        }
        let is_written = evaluate(&worked::value(&board, step), base) == board.value(step);
        assert_eq!(is_written, board.cut_at() != Some(step));
    }
    assert_eq!(board.value(board.steps() - 1), board.answer());
}

#[test]
fn every_equation_is_true_whether_or_not_the_number_obeys_the_rule() {
    assert!(!is_true("19 − (9 + 1) = 10", Base::TEN) && !is_true("198 → 890", Base::TEN));
    let extras = ["base=10", "below=swap&plus=925", "base=7&plus=-5000", "base=16&below=swap"];
    let links = RELATIONS.iter().flat_map(|r| extras.map(|extra| format!("r={r}&{extra}")));
    let trips = collection(Shape::TRIANGLE, Base::TEN, 4).finish().unwrap().into_iter();
    let works = links.map(|link| {
        let opened = crate::ui::model::link::read(&link);
        assert!(opened.problems.is_empty(), "{link}");
        opened.destination.work
    });
    let mut random = fastrand::Rng::with_seed(1);
    for work in works.chain(trips.map(|reached| Work::of_trip(reached.trip, Base::TEN))) {
        let (show, length, base) = (Show::new(&work), work.relation.length(), work.base);
        for _ in 0..40 {
            check(&show, Number::from_fn(length, base, |_| random.u8(..base.get())));
        }
    }
}
