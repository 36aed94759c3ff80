//! Each lesson's sheet of questions, from the easiest to one for the fastest. Every key is computed.

mod homework;
mod plot;
mod problems;

pub use plot::{borrowing, reading_name, result};

use crate::ui::model::worked::Worked;
use number_tricks::routine::Calculation;

/// Its sentences have marks.
pub struct Exercises {
    pub title: String,
    pub opening: Vec<String>,
    pub questions: Vec<Question>,
}

#[derive(Default)]
pub struct Question {
    pub text: String,
    /// The slice through this number is drawn, to be coloured.
    pub plot: Option<Worked>,
    /// The key: a row of working for each number, and then its paragraphs.
    pub working: Vec<Vec<Calculation>>,
    pub answer: Vec<String>,
}

impl Question {
    fn new(text: String, answer: Vec<String>) -> Self {
        Self { text, answer, ..Self::default() }
    }
}

pub fn exercises(lesson: usize) -> Exercises {
    let mut sheet = match lesson {
        4 => return plot::sheet(),
        5 => problems::sheet(),
        _ => homework::sheet(lesson),
    };
    if let Some(last) = sheet.questions.last_mut() {
        last.text = tr!("worksheet-home-fastest", question = &last.text);
    }
    sheet
}
