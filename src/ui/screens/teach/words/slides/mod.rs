//! The slides of lessons 4 and 5. Each question comes a click before its answer, and every number
//! on a slide is computed from its activity's trick.

mod cells;
mod paper;
#[cfg(test)]
mod tests;
mod theorem;

use crate::ui::model::show::Show;
use crate::ui::model::worked::Worked;
use crate::ui::screens::teach::model::{Activity, Task};
use number_tricks::carry::Number;

#[derive(Clone, Debug, PartialEq)]
pub struct Slide {
    /// What is now known, and what is asked next. Each has marks, and either may be empty.
    pub tells: String,
    pub asks: String,
    /// The number that is ringed in the plot and worked in the panel.
    pub number: Number,
    pub plot: Option<Colours>,
    pub panel: Panel,
}

/// Which squares of the plot are coloured.
#[derive(Clone, Debug, PartialEq)]
pub enum Colours {
    /// Those that the class has tried.
    Class,
    /// Those too that were guessed so far, but not the one that is being asked about.
    Guessed {
        known: Vec<Number>,
        asked: Option<Number>,
    },
    All,
    /// All, with the number's own cell lit.
    OneCell,
}

/// What stands under the words.
#[derive(Clone, Debug, PartialEq)]
pub enum Panel {
    Empty,
    /// The box in which the class's numbers are typed.
    NumberBox,
    Carrying(Progress),
    CellTable,
    /// So many of the triangle's symmetries.
    Symmetries(usize),
    Formulas(Vec<String>),
    /// Rows of text with marks. The first row and the first column are headings.
    Table(Vec<Vec<String>>),
}

/// How much of N's working is shown. Each stage has all that the ones before it have.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Progress {
    /// So many columns, from the right.
    Columns(usize),
    CarryVector,
    Inequalities,
    Answer,
}

impl Slide {
    fn new(number: Number, panel: Panel) -> Self {
        Self { tells: String::new(), asks: String::new(), number, plot: None, panel }
    }

    fn tells(self, tells: String) -> Self {
        Self { tells, ..self }
    }

    fn asks(self, asks: String) -> Self {
        Self { asks, ..self }
    }

    fn with_plot(self, colours: Colours) -> Self {
        Self { plot: Some(colours), ..self }
    }
}

/// There are none for an activity that shows another scene.
pub fn slides(activity: &Activity) -> Vec<Slide> {
    let work = activity.work();
    let worked = Show::new(&work).worked(work.number.unwrap_or(work.sample_number()));
    match activity.task {
        Task::Colour => cells::colour(&worked),
        Task::Guess => cells::guess(&worked),
        Task::Explain => cells::explain(&worked),
        Task::BelowZero => cells::below_zero(&worked),
        Task::Predict => cells::predict(&worked),
        Task::Symmetries => paper::symmetries(&worked),
        Task::NullRelation => paper::null_relation(&worked),
        Task::Classroom => paper::classroom(&worked),
        Task::Normalize => theorem::normalize(&worked),
        Task::CarryVector => theorem::carry_vector(&worked),
        Task::Inequalities => theorem::inequalities(&worked),
        Task::Theorem => theorem::theorem(&worked),
        Task::CrossWall => theorem::cross_wall(&worked),
        Task::SevenCells => theorem::seven_cells(&worked),
        _ => Vec::new(),
    }
}

/// The same trick on another number.
fn with(worked: &Worked, value: i128) -> Worked {
    worked.show.worked(Number::wrapping(value, worked.number.length(), worked.number.base()))
}

fn cell_count(worked: &Worked) -> usize {
    worked.show.trick().partition().finish().map_or(0, |partition| partition.cells().len())
}
