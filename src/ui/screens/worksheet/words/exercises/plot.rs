//! Lesson 4's sheet: two plots to colour, for tricks that are given with no rule.

use super::{Exercises, Question};
use crate::ui::model::show::Show;
use crate::ui::model::worked::Worked;
use crate::ui::screens::worksheet::model::{example, working};
use crate::ui::screens::worksheet::words::formulas::{self, Reading};
use crate::ui::screens::worksheet::words::{instruction, instructions};
use crate::ui::words::{figures, list, marks, sentences};

pub fn sheet() -> Exercises {
    let cases = ["number=852", "number=454", "number=258"].map(example);
    let ([works, nothing, below], turns) = (&cases, example("trip=cab,cab,cab&number=753"));
    let reading = |reading: Reading| {
        let worked = reading.work(below.number);
        let [subtraction, addition] = [worked.subtraction, worked.addition].map(marks::math);
        format!("<b>{}</b> {subtraction};  {addition}", reading_name(reading))
    };
    let negative = Reading::KeepSign.work(below.number).answer;
    let turning = sentences((0..turns.steps()).map(|step| instruction(&turns.show, step)));
    let questions = vec![
        Question {
            working: vec![[working(works), working(nothing)].concat()],
            ..Question::new(tr!("worksheet-plot-try"), vec![result(below)])
        },
        Question {
            plot: Some(works.clone()),
            ..Question::new(tr!("worksheet-plot-colour"), cases.iter().map(borrowing).collect())
        },
        Question::new(
            tr!("worksheet-plot-below", number = below.number, answer = negative),
            [tr!("worksheet-plot-below-key")]
                .into_iter()
                .chain(Reading::ALL.map(reading))
                .collect(),
        ),
        Question {
            text: tr!("worksheet-plot-turns", steps = turning),
            working: vec![working(&turns)],
            plot: Some(turns),
            answer: Vec::new(),
        },
    ];
    let opening = instructions(&Show::new(&works.show.work));
    Exercises { title: tr!("worksheet-grid"), opening, questions }
}

/// "852 gives 1089.", or that it goes below 0.
pub fn result(worked: &Worked) -> String {
    match formulas::below_zero(&working(worked)) {
        Some(subtraction) => {
            tr!("worksheet-plot-goes-below", subtraction = marks::math(subtraction))
        }
        None => {
            let answer = figures::integer(worked.answer());
            tr!("worksheet-plot-gives", number = worked.number, answer = answer)
        }
    }
}

/// Why a number's cell of the 1089 trick gives what it does.
pub fn borrowing(worked: &Worked) -> String {
    let gold = worked.show.trick().steps(&worked.number).parts.remove(0).normalized.carry_vector;
    let signed = |coin: &i64| marks::math(format!("{coin:+}").replace('-', "−"));
    match worked.gives().map(|answer| (answer, figures::integer(answer))) {
        None => tr!("worksheet-plot-smaller"),
        Some((0, answer)) => tr!("worksheet-plot-equal", answer = answer),
        Some((_, answer)) => {
            tr!("worksheet-plot-bigger", gold = list(gold.iter().map(signed)), answer = answer)
        }
    }
}

pub fn reading_name(reading: Reading) -> String {
    match reading {
        Reading::KeepSign => tr!("worksheet-reading-sign"),
        Reading::SmallerFromLarger => tr!("worksheet-reading-swap"),
        Reading::Wrap => tr!("worksheet-reading-wrap"),
    }
}
