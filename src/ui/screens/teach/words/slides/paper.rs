//! Lesson 5's algebra: the symmetries, null relations, and the paper's classroom example.

use super::{Colours, Panel, Slide, theorem};
use crate::ui::model::worked::Worked;
use crate::ui::screens::worksheet::model::working;
use crate::ui::screens::worksheet::words::formulas::{multiplied_out, product, symbol};
use crate::ui::words::marks::math;
use crate::ui::words::{figures, symbols, worked::equation};
use number_tricks::algebra::{Length, Permutation, Shape};
use number_tricks::discover::reversal;
use number_tricks::notation;

/// ρ, and the flips μ₂ and μ₃.
fn named() -> [Permutation; 3] {
    let all = Shape::TRIANGLE.symmetries();
    [all[1], all[4], all[5]]
}

/// As the paper lays it out: row p and column q hold p∘q, in which q acts first.
fn table(entry: impl Fn(Permutation, Permutation) -> String) -> Panel {
    let all = Shape::TRIANGLE.symmetries();
    let heading = [math("∘")].into_iter().chain(all.iter().map(|&q| math(symbol(q))));
    let row = |&p: &Permutation| {
        [math(symbol(p))].into_iter().chain(all.iter().map(|&q| entry(p, q))).collect()
    };
    Panel::Table([heading.collect()].into_iter().chain(all.iter().map(row)).collect())
}

fn filled(p: Permutation, q: Permutation) -> String {
    math(symbol(p * q))
}

pub fn symmetries(worked: &Worked) -> Vec<Slide> {
    let ([turn, _, flip], slide) = (named(), |panel| Slide::new(worked.number, panel));
    let asked = |entry: fn(Permutation, Permutation) -> String| {
        let is_asked = |pair| [[turn, flip], [flip, turn]].contains(&pair);
        slide(table(|p, q| if is_asked([p, q]) { entry(p, q) } else { String::new() }))
    };
    let [one, other] = [[turn, flip], [flip, turn]].map(|pair| math(product(&pair)));
    let count = Shape::TRIANGLE.symmetries().len();
    let define = |by| format!("{}·abc = {}", symbol(by), notation::word(by, Length::THREE));
    let defined = math([turn, flip].map(define).join(",  "));
    vec![
        slide(Panel::Symmetries(1)).asks(tr!("teach-symmetries-ask")),
        slide(Panel::Symmetries(count)).tells(tr!("teach-symmetries-all")),
        asked(|_, _| "?".into())
            .tells(format!("{} {defined}", tr!("teach-product")))
            .asks(tr!("teach-product-ask")),
        asked(filled)
            .tells(tr!("teach-product-order", one = one, other = other))
            .asks(tr!("teach-product-rest")),
        slide(table(filled)).tells(tr!("teach-product-all")),
    ]
}

pub fn null_relation(worked: &Worked) -> Vec<Slide> {
    let ([turn, flip, _], slide) = (named(), |panel| Slide::new(worked.number, panel));
    let turning = multiplied_out(&worked.show.work.relation);
    let flipping = multiplied_out(&reversal(Length::THREE));
    vec![
        slide(table(filled)).asks(tr!("teach-null-ask")),
        slide(Panel::Formulas(turning[..1].into()))
            .tells(tr!("teach-null-turns", product = math(product(&[turn; 3]))))
            .asks(tr!("teach-null-multiply")),
        slide(Panel::Formulas(turning.into()))
            .tells(tr!("teach-null-is"))
            .asks(tr!("teach-null-flips", product = math(product(&[flip; 2])))),
        slide(Panel::Formulas(flipping.into())).tells(tr!("teach-null-reversal")),
    ]
}

pub fn classroom(worked: &Worked) -> Vec<Slide> {
    let ([turn, _, flip], number) = (named(), worked.number);
    let (relation, slide) = (&worked.show.work.relation, |panel| Slide::new(number, panel));
    let (condition, count) = theorem::cell_of(worked);
    let answer = figures::integer(worked.answer());
    // A move of the starting number can be read off the subtraction that follows it.
    let mut sums = working(worked);
    sums.retain(|sum| sum.operands != [number.value()]);
    let calculations = sums.iter().map(equation).collect();
    vec![
        slide(Panel::Formulas(vec![symbols::relation(relation)]))
            .tells(tr!("teach-classroom-fact", product = math(product(&[turn, flip]))))
            .asks(tr!("teach-classroom-null")),
        slide(Panel::Formulas(multiplied_out(relation).into()))
            .tells(tr!("teach-classroom-parts"))
            .asks(tr!("teach-classroom-try", number = number)),
        slide(Panel::Formulas(calculations)).asks(tr!("teach-classroom-which")),
        slide(Panel::Empty).with_plot(Colours::All).tells(tr!(
            "teach-classroom-cell",
            condition = condition,
            count = count,
            answer = answer
        )),
        slide(table(filled)).asks(tr!("teach-classroom-own")),
    ]
}
