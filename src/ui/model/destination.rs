//! Everything that a link holds.

use super::family::FamilyChoice;
use super::work::Work;
use number_tricks::carry::{Below, Number};
use number_tricks::routine::Method;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Destination {
    pub work: Work,
    pub route: Route,
    pub frame: Frame,
    /// `None` leaves it to the reader's last choice.
    pub labels: Option<Labels>,
    /// `None` leaves it to the reader's last choice.
    pub subtract: Option<Method>,
    /// `None` leaves it to the reader's last choice, and then to the browser.
    pub language: Option<String>,
}

impl Destination {
    /// Some work on one screen, with everything else left to the reader.
    pub fn showing(work: Work, view: View) -> Self {
        Self { work, route: Route { view, ..Route::default() }, ..Self::default() }
    }
}

/// Where in the app the reader is.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Route {
    pub view: View,
    pub way: Way,
    /// What is typed in Discover's search.
    pub answer: String,
    /// What "Again and again" repeats.
    pub rule: Repeated,
    /// The number that it starts from, once the reader has chosen one there.
    pub start: Option<Number>,
    /// What Longer numbers counts, once the reader has chosen there.
    pub family: Option<FamilyChoice>,
    /// An index into the ladder.
    pub challenge: Option<usize>,
    /// The lesson that is open, or that an activity was opened from. It counts from 1.
    pub lesson: Option<usize>,
    /// The index of the lesson's activity that is running, and how many clicks its scene has had.
    pub activity: Option<usize>,
    pub slide: usize,
    /// The dialog that stands over the screen, where a link can name it.
    pub popup: Option<Popup>,
    /// Whether Cells shows only the numbers that have been tried.
    pub blank: bool,
}

impl Route {
    /// The family that Longer numbers counts while some work is open.
    pub fn family_for(&self, work: &Work) -> FamilyChoice {
        self.family.clone().unwrap_or_else(|| FamilyChoice::of(work))
    }
}

pub const LESSONS: usize = 5;
/// The most slides of an activity that a link can count. A slide past the last is the last.
pub const SLIDES: usize = 99;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum View {
    #[default]
    Build,
    Cells,
    Perform,
    Discover,
    Magic,
    Class,
    Teach,
}

/// The tabs of Discover.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Way {
    #[default]
    Challenges,
    Table,
    Examples,
    Subgroup,
    Answer,
    Mine,
    Growth,
    Repeat,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Repeated {
    #[default]
    FirstBox,
    Kaprekar,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Popup {
    Why(Topic),
    Worksheet(Sheet),
}

/// The parts of Why?: the coins, the school proof, and its two exercises.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Topic {
    #[default]
    Coins,
    Proof,
    Order,
    Mistake,
}

/// The three levels of a trick's worksheet, the shapes to cut out, and the lessons' own sheets.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Sheet {
    Guided,
    #[default]
    Tries,
    Proof,
    Shapes,
    /// The homework to invent a trip.
    Invent,
    /// The questions of the lesson with this number.
    Lesson(usize),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Labels {
    #[default]
    Words,
    Symbols,
}

/// How the page is shown, which an embedding page chooses.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    pub embedded: bool,
    pub hide_picker: bool,
    pub theme: Theme,
    /// The figure that is shown alone, in place of any screen. A figure is always embedded.
    pub figure: Option<Figure>,
    /// The figures of one post that have the same group show one trick and one number.
    pub group: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Figure {
    Shape,
    Table,
    Slice,
    Cube,
    Carrying,
    Moves,
    Why,
    Growth,
}

impl Figure {
    /// Where the full app has it.
    pub fn home(self, route: &Route) -> Route {
        let tab = |way| Route { view: View::Discover, way, ..Route::default() };
        match self {
            Self::Moves => tab(Way::Table),
            Self::Growth => Route { family: route.family.clone(), ..tab(Way::Growth) },
            Self::Why => Route { popup: Some(Popup::Why(Topic::Coins)), ..Route::default() },
            Self::Table | Self::Slice | Self::Cube | Self::Carrying => {
                Route { view: View::Cells, ..Route::default() }
            }
            Self::Shape => Route::default(),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

/// One of a few values, each with a key for links.
pub trait Choice: Copy + PartialEq + 'static {
    const ALL: &'static [(Self, &'static str)];

    fn key(self) -> &'static str {
        Self::ALL.iter().find(|(choice, _)| *choice == self).map_or("", |(_, key)| key)
    }

    fn from_key(text: &str) -> Option<Self> {
        Self::ALL.iter().find(|(_, key)| key.eq_ignore_ascii_case(text)).map(|(choice, _)| *choice)
    }
}

impl Choice for View {
    const ALL: &'static [(Self, &'static str)] = &[
        (Self::Build, "build"),
        (Self::Cells, "cells"),
        (Self::Perform, "perform"),
        (Self::Discover, "discover"),
        (Self::Magic, "magic"),
        (Self::Class, "class"),
        (Self::Teach, "teach"),
    ];
}

impl Choice for Way {
    const ALL: &'static [(Self, &'static str)] = &[
        (Self::Challenges, "challenges"),
        (Self::Table, "table"),
        (Self::Examples, "examples"),
        (Self::Subgroup, "subgroup"),
        (Self::Answer, "answer"),
        (Self::Mine, "mine"),
        (Self::Growth, "growth"),
        (Self::Repeat, "repeat"),
    ];
}

impl Choice for Repeated {
    const ALL: &'static [(Self, &'static str)] =
        &[(Self::FirstBox, "g"), (Self::Kaprekar, "kaprekar")];
}

impl Choice for Popup {
    const ALL: &'static [(Self, &'static str)] = &[
        (Self::Why(Topic::Coins), "why"),
        (Self::Why(Topic::Proof), "school-proof"),
        (Self::Why(Topic::Order), "proof-order"),
        (Self::Why(Topic::Mistake), "proof-mistake"),
        (Self::Worksheet(Sheet::Guided), "guided"),
        (Self::Worksheet(Sheet::Tries), "worksheet"),
        (Self::Worksheet(Sheet::Proof), "proof"),
        (Self::Worksheet(Sheet::Shapes), "shapes"),
        (Self::Worksheet(Sheet::Lesson(1)), "homework-1"),
        (Self::Worksheet(Sheet::Lesson(2)), "homework-2"),
        (Self::Worksheet(Sheet::Lesson(3)), "homework-3"),
        (Self::Worksheet(Sheet::Lesson(4)), "plots"),
        (Self::Worksheet(Sheet::Lesson(5)), "problems"),
        (Self::Worksheet(Sheet::Invent), "invent"),
    ];
}

impl Choice for Labels {
    const ALL: &'static [(Self, &'static str)] =
        &[(Self::Words, "words"), (Self::Symbols, "symbols")];
}

impl Choice for Theme {
    const ALL: &'static [(Self, &'static str)] =
        &[(Self::System, "auto"), (Self::Light, "light"), (Self::Dark, "dark")];
}

impl Choice for Figure {
    const ALL: &'static [(Self, &'static str)] = &[
        (Self::Shape, "shape"),
        (Self::Table, "table"),
        (Self::Slice, "slice"),
        (Self::Cube, "cube"),
        (Self::Carrying, "carrying"),
        (Self::Moves, "moves"),
        (Self::Why, "why"),
        (Self::Growth, "growth"),
    ];
}

impl Choice for Below {
    const ALL: &'static [(Self, &'static str)] = &[(Self::Wrap, "wrap"), (Self::Swap, "swap")];
}

impl Choice for Method {
    const ALL: &'static [(Self, &'static str)] =
        &[(Self::Regroup, "regroup"), (Self::EqualAdditions, "add")];
}

impl Choice for bool {
    const ALL: &'static [(Self, &'static str)] = &[(false, "0"), (true, "1")];
}
