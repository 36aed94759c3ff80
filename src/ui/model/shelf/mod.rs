//! My tricks, the stars and the collection, in one format for the browser's store and for files.

mod file;
mod journal;
mod rescue;
#[cfg(test)]
mod tests;

pub use file::Contents;
pub use journal::Journal;

use super::destination::View;
use super::link;
use super::work::Work;
use indexmap::{IndexMap, IndexSet};
use number_tricks::algebra::Shape;
use number_tricks::carry::Trick;
use percent_encoding::percent_decode_str;
use serde::{Deserialize, Serialize};

const FORMAT: u32 = 1;
/// What a challenge earns when it is solved alone.
pub const STARS: u8 = 3;
/// The shapes that have a collection, with their stored names.
pub const COLLECTIONS: [(Shape, &str); 3] =
    [(Shape::TRIANGLE, "triangle"), (Shape::ReadingSquare, "rows"), (Shape::EDGE_SQUARE, "edge")];
/// The keys of a link that make no difference to its trick's steps.
const INCIDENTAL: [&str; 7] = ["number", "for", "title", "family", "trip", "builder", "view"];
/// Default values that the links of earlier releases spell out.
const USUAL: [&str; 2] = ["n=3", "base=10"];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shelf {
    format: u32,
    pub tricks: Vec<Kept>,
    /// The keys of the challenges that are solved.
    challenges: Vec<String>,
    /// The stars of challenges that were solved with help. Earlier releases ignore this field.
    #[serde(default, skip_serializing_if = "IndexMap::is_empty")]
    stars: IndexMap<String, u8>,
    /// The answers that round trips have reached in base ten, by shape. Earlier releases ignore it too.
    #[serde(default, skip_serializing_if = "IndexMap::is_empty")]
    found: IndexMap<String, IndexSet<i128>>,
    /// Marks the latest changes: see [`Journal`]. A file has none.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    stamps: Vec<u32>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Kept {
    pub name: String,
    /// Links keep working in every release, so a trick is stored as its link.
    pub link: String,
}

impl Kept {
    pub fn of(work: &Work) -> Self {
        Self { name: work.title.clone(), link: link::to(work.clone(), View::Build) }
    }

    /// Compares the links' text, since a relation can take long to read.
    fn has_same_steps(&self, other: &Self) -> bool {
        self.essentials().eq(other.essentials())
    }

    fn essentials(&self) -> impl Iterator<Item = (&str, Vec<u8>)> {
        let pairs = self.link.trim_start_matches('#').split('&');
        let pairs = pairs.filter(|pair| !USUAL.contains(pair)).filter_map(|it| it.split_once('='));
        let pairs = pairs.filter(|(key, _)| !INCIDENTAL.contains(key));
        pairs.map(|(key, value)| (key, percent_decode_str(value).collect()))
    }

    /// The trick, unless its link is damaged. One that has no title of its own takes the name.
    pub fn work(&self) -> Option<Work> {
        let opened = link::read(&self.link);
        let is_whole =
            self.link.starts_with('#') && !link::is_bare(&self.link) && opened.problems.is_empty();
        let work = is_whole.then_some(opened.destination.work)?;
        Some(if work.title.is_empty() { work.with_title(&self.name) } else { work })
    }
}

/// Why a stored list or a file cannot be opened.
#[derive(Clone, Debug, PartialEq)]
pub enum Unreadable {
    Damaged { line: usize },
    UnknownFormat,
    Newer { format: u32 },
}

#[derive(Deserialize)]
struct Version {
    format: u32,
}

impl Default for Shelf {
    fn default() -> Self {
        let (tricks, challenges, stars, found, stamps) = Default::default();
        Self { format: FORMAT, tricks, challenges, stars, found, stamps }
    }
}

impl Shelf {
    pub fn read(text: &str) -> Result<Self, Unreadable> {
        let damaged = |error: serde_json::Error| Unreadable::Damaged { line: error.line() };
        match serde_json::from_str::<Version>(text).map_err(damaged)?.format {
            FORMAT => serde_json::from_str(text).map_err(damaged),
            0 => Err(Unreadable::UnknownFormat),
            format => Err(Unreadable::Newer { format }),
        }
    }

    pub fn write(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default()
    }

    pub fn keep(&mut self, kept: Kept) {
        if !self.tricks.contains(&kept) {
            self.tricks.push(kept);
        }
    }

    /// Keeps a trick in place of its earlier card for the same answer, whatever its name was.
    pub fn save(&mut self, work: &Work) {
        if let Some(earlier) = self.card_of(work) {
            self.tricks.remove(earlier);
        }
        self.keep(Kept::of(work));
    }

    /// The name under which a trick was saved for the same answer.
    pub fn name_of(&self, work: &Work) -> Option<&str> {
        Some(&self.tricks[self.card_of(work)?].name)
    }

    /// An import or an earlier release may have left several cards. One with its name comes first.
    fn card_of(&self, work: &Work) -> Option<usize> {
        let kept = Kept::of(work);
        let is_same = |card: &Kept| {
            card.has_same_steps(&kept) && card.work().is_some_and(|it| answer(&it) == answer(work))
        };
        let cards = self.tricks.iter().enumerate().filter(|(_, card)| is_same(card));
        cards.max_by_key(|(_, card)| card.name == kept.name).map(|(index, _)| index)
    }

    /// The answers in a shape's collection.
    pub fn found(&self, shape: Shape) -> IndexSet<i128> {
        collection(shape).and_then(|name| self.found.get(name)).cloned().unwrap_or_default()
    }

    /// Adds an answer in base ten to a shape's collection, if it has one.
    pub fn find(&mut self, shape: Shape, answer: i128) {
        if let Some(name) = collection(shape) {
            self.found.entry(name.into()).or_default().insert(answer);
        }
    }

    /// What a challenge has earned, which is 0 until it is solved.
    pub fn stars(&self, key: &str) -> u8 {
        let is_solved = self.challenges.iter().any(|solved| solved == key);
        if is_solved { self.stars.get(key).map_or(STARS, |&few| few.clamp(1, STARS)) } else { 0 }
    }

    /// The best attempt counts.
    pub fn solve(&mut self, key: &str, stars: u8) {
        let before = self.stars(key);
        if before == 0 {
            self.challenges.push(key.into());
        }
        match stars.max(before) {
            STARS.. => self.stars.shift_remove(key),
            few => self.stars.insert(key.into(), few),
        };
    }

    pub fn merge(&mut self, other: &Self) {
        other.tricks.iter().for_each(|kept| self.keep(kept.clone()));
        other.challenges.iter().for_each(|key| self.solve(key, other.stars(key)));
        for (name, answers) in &other.found {
            self.found.entry(name.clone()).or_default().extend(answers);
        }
    }
}

/// The answer that a trick is told for. Where the digits do not cancel, there is no one answer.
fn answer(work: &Work) -> Option<i128> {
    let trick = Some(work.trick()).filter(Trick::digits_cancel)?;
    work.answer().or_else(|| Some(trick.easy_ask()?.answer))
}

fn collection(shape: Shape) -> Option<&'static str> {
    COLLECTIONS.iter().find(|(known, _)| *known == shape).map(|&(_, name)| name)
}
