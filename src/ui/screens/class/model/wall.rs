//! What is on one wall. It is stored as it stands, so it does not depend on how a text was read.

use number_tricks::algebra::Length;
use number_tricks::carry::{Base, Number, NumberError, Trick};
use serde::{Deserialize, Serialize};

/// The most pupils, and the most tricks.
pub const MOST: usize = 200;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Wall {
    pub pupils: Vec<Pupil>,
    pub tricks: Vec<OwnTrick>,
    /// What was entered and is on no card.
    pub left_out: Vec<LeftOut>,
    pub questions: Vec<Question>,
    /// How many edits of a wall in an earlier format could not be placed.
    pub unplaced_edits: usize,
}

/// The kind of number that the wall's trick takes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wanted {
    pub length: Length,
    pub base: Base,
}

/// Numbers are written in the trick's base.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Pupil {
    /// Empty if none was given. It may hold an e-mail address, which is never shown.
    pub name: String,
    pub number: String,
    /// What they say that they got: a number, or words such as "idk".
    pub got: Option<String>,
}

/// A trick that a pupil has handed in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OwnTrick {
    pub name: String,
    /// Only what follows the `#`: the address before that is never visited.
    pub link: String,
    /// The answer that they claim for it, as they wrote it.
    pub claim: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LeftOut {
    pub text: String,
    pub reason: Reason,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reason {
    NoNumber,
    /// This stands where a number should, but the trick cannot take it.
    NotANumber(String),
    /// The line gave a card, but these numbers of it are not on that card.
    PartlyUsed(Vec<String>),
    UnusedColumn,
    TitleOrTotal,
    TooMany,
}

/// Something that the reader was unsure of. Its guess is on the wall.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    pub doubt: Doubt,
    pub guess: Count,
    /// Every place in one text that raised this doubt. One answer settles them all.
    pub places: Vec<Either>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Doubt {
    /// `731 640` is two numbers, or a number and what it gave.
    Pair,
    /// An answer comes with a number that is on the wall already.
    Twin,
}

/// How many pupils something stands for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Count {
    One,
    Two,
}

/// The cards of both readings.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Either {
    pub one: Pupil,
    pub two: [Pupil; 2],
}

impl Wanted {
    pub fn of(trick: &Trick) -> Self {
        Self { length: trick.length(), base: trick.base() }
    }

    pub fn number(self, text: &str) -> Result<Number, NumberError> {
        Number::read(text, self.length, self.base)
    }

    /// An answer in its one spelling, so that `1,089` and `1089` are equal.
    pub fn answer(self, text: &str) -> String {
        self.base.read(text).map_or_else(|_| text.into(), |value| self.base.write(value, 0))
    }
}

impl Pupil {
    pub fn new(
        name: &str,
        number: &str,
        got: Option<&str>,
        wanted: Wanted,
    ) -> Result<Self, NumberError> {
        let (number, got) = (wanted.number(number)?.to_string(), got.map(|it| wanted.answer(it)));
        Ok(Self { name: name.into(), number, got })
    }
}

impl Either {
    /// Two pupils, unless the second one's number is what the first one got.
    pub fn pair(first: Pupil, second: Pupil, wanted: Wanted) -> Self {
        let one = Pupil { got: Some(wanted.answer(&second.number)), ..first.clone() };
        Self { one, two: [first, second] }
    }

    /// Two pupils with one number, unless the second entry only adds to the first.
    pub fn twins(first: Pupil, second: Pupil) -> Self {
        let name = if first.name.is_empty() { &second.name } else { &first.name };
        Self { one: Pupil { name: name.clone(), ..second.clone() }, two: [first, second] }
    }

    fn cards(&self, count: Count) -> &[Pupil] {
        if count == Count::One { std::slice::from_ref(&self.one) } else { &self.two }
    }
}

impl Wall {
    /// How many pupils and tricks it holds.
    pub fn count(&self) -> usize {
        self.pupils.len() + self.tricks.len()
    }

    /// The latest question whose cards have not been changed since, and the first place of those.
    pub fn question(&self) -> Option<(usize, &Either)> {
        self.questions.iter().enumerate().rev().find_map(|(index, question)| {
            let is_there = |place: &&Either| self.find(place.cards(question.guess)).is_some();
            Some((index, question.places.iter().find(is_there)?))
        })
    }

    pub fn settle(&mut self, index: usize, count: Count) {
        let Question { guess, places, .. } = self.questions.remove(index);
        for Either { one, two } in places.into_iter().filter(|_| count != guess) {
            match (
                count,
                self.find(&two).as_deref(),
                self.find(std::slice::from_ref(&one)).as_deref(),
            ) {
                (Count::One, Some(&[first, second]), _) => {
                    self.pupils[first] = one;
                    self.pupils.remove(second);
                }
                (Count::Two, _, Some(&[only])) => {
                    let [first, second] = two;
                    self.pupils[only] = first;
                    self.pupils.push(second);
                }
                _ => {}
            }
        }
    }

    /// A different index for each of some cards, if they are all there. The latest are preferred.
    fn find(&self, cards: &[Pupil]) -> Option<Vec<usize>> {
        let mut found = Vec::new();
        for card in cards.iter().rev() {
            let is_it = |at: &usize| self.pupils[*at] == *card && !found.contains(at);
            let at = (0..self.pupils.len()).rfind(is_it)?;
            found.insert(0, at);
        }
        Some(found)
    }
}
