//! Lesson 5's sheet: problems in the paper's notation.

use super::{Exercises, Question};
use crate::ui::model::worked::Worked;
use crate::ui::screens::worksheet::model::{example, working};
use crate::ui::screens::worksheet::words::formulas::{multiplied_out, product, symbol};
use crate::ui::words::marks::math;
use crate::ui::words::{figures, list, symbols};
use number_tricks::algebra::Shape;

pub fn sheet() -> Exercises {
    let swap = example("r=(1+mu3)(1-mu3)&number=629");
    let adding = example("r=(1-mu2)(1+mu2)&number=274");
    let square = example("r=1-sigma+tau(mu-tau)&n=4&number=7531");
    let relation = |worked: &Worked| math(symbols::relation(&worked.show.work.relation));
    let null = |worked: &Worked| math(multiplied_out(&worked.show.work.relation).join(" "));
    let v = |worked: &Worked| math(format!("v = {}", figures::vector(worked.number.digits())));
    let questions = vec![
        products(),
        Question::new(tr!("worksheet-problem-null", relation = relation(&swap)), vec![null(&swap)]),
        Question::new(tr!("worksheet-problem-carry", v = v(&swap)), vec![carrying(&swap)]),
        Question::new(tr!("worksheet-problem-cells"), cells(&swap, |_| true)),
        Question::new(tr!("worksheet-problem-worth"), vec![tr!("worksheet-problem-worth-key")]),
        Question::new(
            tr!("worksheet-problem-adding", relation = relation(&adding), v = v(&adding)),
            [vec![carrying(&adding)], cells(&adding, |is_own| is_own)].concat(),
        ),
        Question {
            working: vec![working(&square)],
            ..Question::new(
                tr!("worksheet-problem-square", relation = relation(&square), v = v(&square)),
                [vec![null(&square)], cells(&square, |is_own| is_own)].concat(),
            )
        },
    ];
    let opening = tr!("worksheet-problems-notation").lines().map(String::from).collect();
    Exercises { title: tr!("worksheet-problems-title"), opening, questions }
}

fn products() -> Question {
    let all = Shape::TRIANGLE.symmetries();
    let pairs = [[3, 1], [1, 3], [3, 4]].map(|pair| pair.map(|index| all[index]));
    let asked = list(pairs.map(|[p, q]| math(format!("{}∘{}", symbol(p), symbol(q)))));
    let answer = list(pairs.map(|pair| math(product(&pair))));
    Question::new(tr!("worksheet-problem-products", products = asked), vec![answer])
}

/// g·v, the carries, N(g·v) and e.
fn carrying(worked: &Worked) -> String {
    let part = worked.show.trick().steps(&worked.number).parts.remove(0);
    list([
        math(format!("g·v = {}", figures::vector(&part.uncarried))),
        math(format!("(c₁, c₂, c₃) = {}", figures::vector(&part.normalized.carries))),
        math(format!("N(g·v) = {}", figures::vector(&part.normalized.digits))),
        math(format!("e = {}", figures::vector(&part.normalized.carry_vector))),
    ])
}

/// A line for each cell that is wanted, given whether it holds the number.
fn cells(worked: &Worked, is_wanted: fn(bool) -> bool) -> Vec<String> {
    let Ok(partition) = worked.show.trick().partition().finish() else { return Vec::new() };
    let own = partition.locate(&worked.number);
    let line = |index: usize| {
        let cell = &partition.cells()[index];
        let vectors = cell.carry_vectors().into_iter();
        tr!(
            "worksheet-problem-cell",
            condition = math(partition.condition(index)),
            vectors = list(vectors.map(|e| math(figures::vector(&e)))),
            count = cell.count(),
            answer = figures::integer(cell.answer().unwrap_or_default()),
            kind = if cell.is_friendly() { "friendly" } else { "formal" },
        )
    };
    (0..partition.cells().len()).filter(|&index| is_wanted(own == Some(index))).map(line).collect()
}
