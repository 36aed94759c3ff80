use super::work::Work;

/// Everything that a link holds.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    pub work: Work,
    pub view: View,
    pub way: Way,
    /// What is typed in Discover's search.
    pub answer: String,
    /// An index into the ladder.
    pub challenge: Option<usize>,
    pub frame: Frame,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum View {
    #[default]
    Build,
    Perform,
    Discover,
}

/// The tabs of Discover.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Way {
    #[default]
    Table,
    Subgroup,
    Answer,
    Challenges,
    Mine,
}

/// How the page is shown, which an embedding page chooses.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Frame {
    pub embedded: bool,
    pub hide_picker: bool,
    pub theme: Theme,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

/// One of a few values, each with a word in links and a name on screen.
pub trait Choice: Copy + PartialEq + 'static {
    const ALL: &'static [(Self, &'static str, &'static str)];

    fn index(self) -> usize {
        Self::ALL.iter().position(|choice| choice.0 == self).unwrap_or(0)
    }

    fn key(self) -> &'static str {
        Self::ALL[self.index()].1
    }
}

impl Choice for View {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Build, "build", "Build"),
        (Self::Perform, "perform", "Perform"),
        (Self::Discover, "discover", "Discover"),
    ];
}

impl Choice for Way {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Table, "table", "From the table"),
        (Self::Subgroup, "subgroup", "From a subgroup"),
        (Self::Answer, "answer", "From the answer"),
        (Self::Challenges, "challenges", "Challenges"),
        (Self::Mine, "mine", "My tricks"),
    ];
}

impl Choice for Theme {
    const ALL: &'static [(Self, &'static str, &'static str)] = &[
        (Self::System, "auto", "Automatic"),
        (Self::Light, "light", "Light"),
        (Self::Dark, "dark", "Dark"),
    ];
}
