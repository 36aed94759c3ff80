//! Lesson 5's way from N to the theorem, on the rotation trick.

use super::{Colours, Panel, Progress, Slide, cell_count, with};
use crate::ui::model::worked::Worked;
use crate::ui::words::figures::{self, vector};
use crate::ui::words::marks::math;
use number_tricks::carry::PartSteps;

fn part(worked: &Worked) -> PartSteps {
    worked.show.trick().steps(&worked.number).parts.remove(0)
}

fn carrying(worked: &Worked, shown: Progress) -> Slide {
    Slide::new(worked.number, Panel::Carrying(shown))
}

/// `e = (−1, 9, 10)`.
fn e(worked: &Worked) -> String {
    math(format!("e = {}", vector(&part(worked).normalized.carry_vector)))
}

/// The condition of a number's cell, and how many numbers it holds.
pub fn cell_of(worked: &Worked) -> (String, u128) {
    let found = worked.show.trick().partition().finish().ok().and_then(|partition| {
        let cell = partition.locate(&worked.number)?;
        Some((math(partition.condition(cell)), partition.cells()[cell].count()))
    });
    found.unwrap_or_default()
}

pub fn normalize(worked: &Worked) -> Vec<Slide> {
    let PartSteps { uncarried, normalized, .. } = part(worked);
    let start = tr!(
        "teach-normalize-start",
        v = math(format!("v = {}", vector(worked.number.digits()))),
        u = math(format!("g·v = {}", vector(&uncarried))),
    );
    let first =
        carrying(worked, Progress::Columns(0)).tells(start).asks(tr!("teach-normalize-ask"));
    let column = |(column, done): (usize, usize)| {
        let (carry, digit) = (normalized.carries[column], normalized.digits[column]);
        let term = |value: i64| match figures::integer(value) {
            negative if value < 0 => format!("({negative})"),
            written => written,
        };
        let carried_in = normalized.carries.get(column + 1).map(|&it| format!(" + {}", term(it)));
        let total = figures::integer(uncarried[column]) + &carried_in.unwrap_or_default();
        let told = tr!(
            "teach-normalize-column",
            equation = math(format!("{total} = 10·{} + {digit}", term(carry))),
            digit = math(digit),
            carry = math(figures::integer(carry)),
        );
        let slide = carrying(worked, Progress::Columns(done));
        match column {
            0 => {
                let result = math(format!("N(g·v) = {}", vector(&normalized.digits)));
                slide.tells(tr!("teach-normalize-end", column = told, result = result))
            }
            _ => slide.tells(told).asks(tr!("teach-normalize-next")),
        }
    };
    [first].into_iter().chain((0..uncarried.len()).rev().zip(1..).map(column)).collect()
}

pub fn carry_vector(worked: &Worked) -> Vec<Slide> {
    let other = with(worked, 961);
    vec![
        carrying(worked, Progress::Columns(worked.number.length().get()))
            .asks(tr!("teach-vector-ask")),
        carrying(worked, Progress::CarryVector)
            .tells(tr!("teach-vector-is", e = e(worked)))
            .asks(tr!("teach-vector-find")),
        carrying(&other, Progress::CarryVector).tells(tr!(
            "teach-vector-shared",
            number = other.number,
            e = e(&other)
        )),
    ]
}

pub fn inequalities(worked: &Worked) -> Vec<Slide> {
    let (condition, count) = cell_of(worked);
    vec![
        carrying(worked, Progress::CarryVector)
            .tells(tr!("teach-inequalities-digits"))
            .asks(tr!("teach-inequalities-ask")),
        carrying(worked, Progress::Inequalities).asks(tr!("teach-inequalities-sketch")),
        carrying(worked, Progress::Inequalities).with_plot(Colours::OneCell).tells(tr!(
            "teach-inequalities-cell",
            condition = condition,
            count = count
        )),
    ]
}

pub fn theorem(worked: &Worked) -> Vec<Slide> {
    let lines = ["N(g·v) = g·v + e", "f·N(g·v) = (f∘g)·v + f·e", "Φ(f·N(g·v)) = Φ(f·e)"];
    let proof = |shown: usize| {
        Slide::new(
            worked.number,
            Panel::Formulas(lines[..shown].iter().map(|&it| it.into()).collect()),
        )
    };
    let answer = math(format!("Φ(f·e) = {}", figures::integer(worked.answer())));
    vec![
        proof(1).tells(tr!("teach-theorem-start")).asks(tr!("teach-theorem-apply")),
        proof(2).asks(tr!("teach-theorem-cancel")),
        proof(3).tells(tr!("teach-theorem-is")).asks(tr!("teach-theorem-predict", e = e(worked))),
        carrying(worked, Progress::Answer).tells(tr!("teach-theorem-answer", answer = answer)),
    ]
}

pub fn cross_wall(worked: &Worked) -> Vec<Slide> {
    let [inside, beyond, formal] = [754, 755, 455].map(|value| with(worked, value));
    let slide = |case: &Worked| carrying(case, Progress::Inequalities).with_plot(Colours::All);
    let answer = |case: &Worked| figures::integer(case.answer());
    let ask = |case: &Worked| tr!("teach-cross-ask", number = case.number);
    vec![
        slide(&inside).asks(ask(&beyond)),
        slide(&beyond)
            .tells(tr!("teach-cross-over", e = e(&beyond), answer = answer(&beyond)))
            .asks(ask(&formal)),
        slide(&formal).tells(tr!("teach-cross-formal", answer = answer(&formal))),
    ]
}

pub fn seven_cells(worked: &Worked) -> Vec<Slide> {
    let Ok(partition) = worked.show.trick().partition().finish() else { return Vec::new() };
    let patterns = (0..8).map(|bits: i32| [2, 1, 0].map(|column| -(bits >> column & 1)));
    let count = |carries: [i32; 3]| {
        let cell = partition.cells().iter().find(|cell| cell.carries()[0] == carries);
        cell.map_or(0, |cell| cell.count())
    };
    let columns = |carries: [i32; 3]| {
        let condition = |column: usize| {
            let e = carries.get(column + 1).unwrap_or(&0) - 10 * carries[column];
            Some(worked.show.trick().column_condition(0, column, e.into())?.to_string())
        };
        Vec::from_iter((0..carries.len()).filter_map(condition))
    };
    let table = |shows_counts: bool| {
        let row = |carries: [i32; 3]| {
            let count =
                if shows_counts { format!("<b>{}</b>", count(carries)) } else { "?".into() };
            vec![math(vector(&carries)), math(columns(carries).join(",  ")), count]
        };
        let heading =
            vec![math("(c₁, c₂, c₃)"), tr!("teach-seven-columns"), tr!("teach-seven-count")];
        let rows = [heading].into_iter().chain(patterns.clone().map(row));
        Slide::new(worked.number, Panel::Table(rows.collect()))
    };
    let empty = patterns.clone().find(|&carries| count(carries) == 0).unwrap_or_default();
    let (all, cells) = (patterns.len(), cell_count(worked));
    vec![
        Slide::new(worked.number, Panel::CellTable).asks(tr!(
            "teach-seven-ask",
            patterns = all,
            cells = cells
        )),
        table(false).asks(tr!("teach-seven-which")),
        table(true).tells(tr!("teach-seven-empty", condition = math(columns(empty).join(", ")))),
    ]
}
