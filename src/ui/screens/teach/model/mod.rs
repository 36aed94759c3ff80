//! The lessons: what is shown, for how long, and with which trick.

mod lessons;
mod place;

pub use lessons::ALL;
pub use place::{Place, link};

use crate::ui::model::destination::{Sheet, Topic};
use crate::ui::model::work::Work;

/// A lesson's length. Its activities leave some of it for settling and handing out.
pub const MINUTES: usize = 50;

/// Its links are given by their keys.
pub struct Lesson {
    pub subject: Subject,
    pub activities: &'static [Activity],
    /// What is printed for the class, with the keys of its trick.
    pub sheets: &'static [(Sheet, &'static str)],
    pub easier: &'static str,
    pub harder: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subject {
    Coins,
    Trips,
    Proof,
    Cells,
    Paper,
}

pub struct Activity {
    /// What a link calls it. It stays the same when another activity is put before it.
    pub key: usize,
    pub task: Task,
    pub minutes: usize,
    pub scene: Scene,
    /// The keys of its trick and its number.
    pub trick: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Task {
    Envelope,
    Try,
    Wall,
    Always,
    Coins,
    Flip,
    Moves,
    Table,
    Trip,
    StopEarly,
    Invent,
    Collect,
    Pattern,
    Letters,
    Subtract,
    Mistake,
    Prove,
    OwnProof,
    Order,
    AnyNumber,
    Colour,
    Guess,
    Explain,
    BelowZero,
    Turns,
    Predict,
    Symmetries,
    NullRelation,
    Normalize,
    CarryVector,
    Inequalities,
    Theorem,
    CrossWall,
    SevenCells,
    Classroom,
    CoinsExit,
    TripsExit,
    ProofExit,
    CellsExit,
}

/// What the projector shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scene {
    Perform,
    Wall,
    /// The task alone.
    Question,
    /// The rule and the steps, with an example a step at a time.
    Steps,
    /// The same for any number.
    StepsWithoutRule,
    Why(Topic),
    /// The shape makes these moves, and acts their trick out.
    Trip(&'static str),
    /// Each move of the shape.
    Moves,
    TwoMoves,
    /// How a trip makes a trick on paper.
    Rule,
    Collection,
    /// Questions and their answers, beside the parts of Cells.
    Slides,
}

impl Lesson {
    /// The minute at which an activity starts. Past the last, it is when they all end.
    pub fn start(&self, index: usize) -> usize {
        self.activities.iter().take(index).map(|activity| activity.minutes).sum()
    }

    pub fn spare_minutes(&self) -> usize {
        MINUTES - self.start(self.activities.len())
    }

    /// The tricks on whose walls the class's numbers are kept.
    pub fn walls(&self) -> Vec<Work> {
        let has_wall =
            |it: &&Activity| matches!(it.task, Task::Wall | Task::Colour | Task::Predict);
        self.activities.iter().filter(has_wall).map(Activity::work).collect()
    }
}

impl Activity {
    pub fn work(&self) -> Work {
        crate::ui::model::link::read(self.trick).destination.work
    }
}
