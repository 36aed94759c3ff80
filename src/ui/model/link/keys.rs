//! A link's pairs of key and value, with a note of each value that cannot be used.

use super::mangled;
use crate::ui::model::destination::Choice;
use number_tricks::algebra::Length;
use number_tricks::carry::NumberError;
use number_tricks::job::Meter;
use number_tricks::limits::Limit;
use number_tricks::notation;
use number_tricks::trip::TripError;

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub key: &'static str,
    pub value: String,
    pub cause: Cause,
}

impl Problem {
    /// Whether the trick itself is lost, so that what opens is another.
    pub fn is_fatal(&self) -> bool {
        ["r", "trip", "family", "n", "base", "plus"].contains(&self.key)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cause {
    Limit(Limit),
    Notation(notation::ErrorKind),
    Number(NumberError),
    Trip(TripError),
    NotOneOf(Vec<String>),
}

pub(super) struct Keys {
    pairs: Vec<(String, String)>,
    pub problems: Vec<Problem>,
}

impl Keys {
    pub fn new(link: &str) -> Self {
        Self { pairs: mangled::pairs(link), problems: Vec::new() }
    }

    /// A value as it stands, with anything that may be stuck to it.
    pub fn text(&self, key: &str) -> Option<String> {
        self.pairs.iter().rfind(|(each, _)| each == key).map(|(_, value)| value.clone())
    }

    pub fn replace(&mut self, key: &str, value: String) {
        self.pairs.push((key.into(), value));
    }

    pub fn read<T>(
        &mut self,
        key: &'static str,
        read: impl FnOnce(&str) -> Result<T, Cause>,
    ) -> Option<T> {
        let value = self.text(key)?;
        let found = read(mangled::plain(&value));
        found.map_err(|cause| self.problems.push(Problem { key, value, cause })).ok()
    }

    /// A relation, with the text that it was read from. Text that is valid as it stands is kept whole.
    pub async fn relation(
        &mut self,
        key: &'static str,
        length: Option<Length>,
        meter: &Meter,
    ) -> Option<(notation::Reading, String)> {
        let value = self.text(key)?;
        let mut text = value.trim();
        let mut reading = meter.run(notation::read_job(text, length)).await;
        if reading.is_err() && mangled::formula(text) != text {
            text = mangled::formula(text);
            reading = meter.run(notation::read_job(text, length)).await;
        }
        let reading = self.read(key, |_| reading.map_err(|error| Cause::Notation(error.kind)))?;
        Some((reading, text.into()))
    }

    pub fn one_of(&mut self, key: &'static str, words: Vec<&str>) -> Option<usize> {
        self.read(key, |text| {
            let text = mangled::word(text).to_ascii_lowercase();
            // A link that was cut short in its last word still says which it was.
            let begun = Vec::from_iter((0..words.len()).filter(|&k| words[k].starts_with(&text)));
            let only = begun.first().copied().filter(|_| begun.len() == 1);
            let found = words.iter().position(|&word| word == text).or(only);
            found.ok_or_else(|| Cause::NotOneOf(words.iter().map(|&word| word.into()).collect()))
        })
    }

    pub fn choice<T: Choice>(&mut self, key: &'static str) -> Option<T> {
        let (choice, _) = T::ALL[self.one_of(key, T::ALL.iter().map(|&(_, key)| key).collect())?];
        Some(choice)
    }
}
