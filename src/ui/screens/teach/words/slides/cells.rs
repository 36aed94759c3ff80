//! Lesson 4: the class finds out which numbers work. Its numbers have 5 in the middle.

use super::{Colours, Panel, Progress, Slide, cell_count, with};
use crate::ui::model::worked::Worked;
use crate::ui::screens::worksheet::words::exercises::{borrowing, reading_name, result};
use crate::ui::screens::worksheet::words::formulas::Reading;
use crate::ui::words::marks::math;
use crate::ui::words::worked::question;

pub fn colour(worked: &Worked) -> Vec<Slide> {
    let slide = Slide::new(worked.number, Panel::NumberBox).with_plot(Colours::Class);
    vec![slide.asks(tr!("teach-colour-ask"))]
}

pub fn guess(worked: &Worked) -> Vec<Slide> {
    let (mut slides, mut known, mut told) = (Vec::new(), Vec::new(), String::new());
    for case in [950, 157, 353].map(|value| with(worked, value)) {
        let colours = Colours::Guessed { known: known.clone(), asked: Some(case.number) };
        let slide = Slide::new(case.number, Panel::Empty).with_plot(colours).tells(told);
        slides.push(slide.asks(tr!("teach-guess-ask", number = case.number)));
        known.push(case.number);
        told = result(&case);
    }
    let slide = Slide::new(with(worked, 353).number, Panel::Empty);
    let guessed = slide.clone().with_plot(Colours::Guessed { known, asked: None });
    slides.extend([
        guessed.tells(told).asks(tr!("teach-guess-rest")),
        slide.with_plot(Colours::All).tells(tr!("teach-guess-all")).asks(tr!("teach-guess-middle")),
        Slide::new(with(worked, 323).number, Panel::Empty)
            .with_plot(Colours::All)
            .tells(tr!("teach-guess-same")),
    ]);
    slides
}

pub fn explain(worked: &Worked) -> Vec<Slide> {
    let mut slides = Vec::new();
    for case in [worked.clone(), with(worked, 454), with(worked, 258)] {
        let slide = |shown| Slide::new(case.number, Panel::Carrying(shown)).with_plot(Colours::All);
        slides
            .push(slide(Progress::Columns(0)).asks(tr!("teach-explain-ask", number = case.number)));
        slides.push(slide(Progress::CarryVector).tells(borrowing(&case)));
    }
    let table = Slide::new(worked.number, Panel::CellTable);
    slides.push(table.tells(tr!("teach-explain-cells", count = cell_count(worked))));
    slides
}

/// Each reading's answer is given a click before its working.
pub fn below_zero(worked: &Worked) -> Vec<Slide> {
    let number = worked.number;
    let row = |reading: Reading| {
        let lines = reading.work(number);
        vec![reading_name(reading), math(lines.subtraction), math(lines.addition)]
    };
    let slide = |shown: usize| {
        let heading = vec![String::new(), tr!("teach-below-subtract"), tr!("teach-below-add")];
        let rows = [heading].into_iter().chain(Reading::ALL.into_iter().take(shown).map(row));
        Slide::new(number, if shown == 0 { Panel::Empty } else { Panel::Table(rows.collect()) })
    };
    let [signed, swapped, wrapped] = Reading::ALL.map(|reading| reading.work(number).answer);
    vec![
        slide(0).asks(tr!("teach-below-sign", number = number, answer = signed)),
        slide(1).tells(tr!("teach-below-right")).asks(tr!("teach-below-swap", answer = swapped)),
        slide(2).asks(tr!("teach-below-wrap", answer = wrapped)),
        slide(3).tells(tr!("teach-below-each")).asks(tr!("teach-below-vote")),
    ]
}

pub fn predict(worked: &Worked) -> Vec<Slide> {
    let slide = |number, panel, colours| Slide::new(number, panel).with_plot(colours);
    let (number, other) = (worked.number, with(worked, 723).number);
    let subtraction = Vec::from_iter(worked.calculations(0).last().map(question));
    vec![
        slide(number, Panel::Formulas(subtraction), Colours::Class).asks(tr!("teach-predict-ask")),
        slide(number, Panel::NumberBox, Colours::Class).asks(tr!("teach-predict-test")),
        slide(number, Panel::Empty, Colours::All)
            .tells(tr!("teach-predict-all", count = cell_count(worked)))
            .asks(tr!("teach-guess-middle")),
        slide(other, Panel::Empty, Colours::All).tells(tr!("teach-predict-middle")),
    ]
}
