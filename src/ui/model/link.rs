//! The state as the part of an address after `#`. Every key is read and written here.

use super::challenges::LADDER;
use super::state::{Choice, Frame, State, Theme, View, Way};
use super::work::Work;
use crate::ui::words;
use number_tricks::algebra::{Length, Shape};
use number_tricks::carry::{Base, Number};
use number_tricks::notation::{self, Style};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

/// Brackets, spaces and asterisks are among the encoded, so chat and Markdown keep a link whole.
const ENCODED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'+').remove(b'-').remove(b',');
const SQUARES: [(Shape, &str); 2] = [(Shape::ReadingSquare, "rows"), (Shape::EDGE_SQUARE, "edge")];

/// A link's state, with defaults for whatever could not be read.
#[derive(Debug, Default)]
pub struct Opened {
    pub state: State,
    pub problems: Vec<String>,
    /// The text of a relation that could not be read, or could be read in two orders, for "Type it".
    pub doubtful: Option<String>,
}

struct Keys<'a> {
    link: &'a str,
    problems: Vec<String>,
}

impl Keys<'_> {
    fn text(&self, key: &str) -> Option<String> {
        // An address copied out of HTML source keeps its `&amp;`.
        let pairs =
            self.link.split('&').filter_map(|pair| pair.trim_start_matches("amp;").split_once('='));
        pairs
            .rev()
            .find(|pair| pair.0 == key)
            .map(|pair| percent_decode_str(pair.1).decode_utf8_lossy().into())
    }

    fn read<T>(&mut self, key: &str, read: impl FnOnce(&str) -> Result<T, String>) -> Option<T> {
        let text = self.text(key)?;
        read(text.trim()).map_err(|cause| self.complain(key, &text, &cause)).ok()
    }

    fn complain(&mut self, key: &str, text: &str, cause: &str) {
        let shown: String =
            text.chars().take(40).chain(text.chars().nth(40).map(|_| '…')).collect();
        self.problems.push(format!("The link’s “{key}={shown}” cannot be used. {cause}"));
    }

    fn one_of(&mut self, key: &str, words: Vec<&str>) -> Option<usize> {
        let found = |text: &str| words.iter().position(|word| word.eq_ignore_ascii_case(text));
        self.read(key, |text| {
            found(text).ok_or_else(|| format!("It must be one of: {}.", words.join(", ")))
        })
    }

    fn choice<T: Choice>(&mut self, key: &str) -> Option<T> {
        self.one_of(key, T::ALL.iter().map(|choice| choice.1).collect())
            .map(|index| T::ALL[index].0)
    }
}

pub fn read(link: &str) -> Opened {
    let mut keys = Keys { link: link.trim_start_matches('#'), problems: Vec::new() };
    let length = keys.read("n", |text| {
        Length::new(text.parse().unwrap_or(0)).map_err(|limit| limit.to_string())
    });
    let base = keys.read("base", |text| {
        Base::new(text.parse().unwrap_or(0)).map_err(|limit| limit.to_string())
    });
    let relation =
        keys.read("r", |text| notation::read(text, length).map_err(|error| error.to_string()));
    let is_clear = relation.as_ref().is_some_and(|reading| reading.other_order.is_none());
    let doubtful = keys.text("r").filter(|_| !is_clear);
    let challenge = keys.one_of("challenge", LADDER.iter().map(|rung| rung.key).collect());
    let mut work = match (relation, challenge) {
        (Some(reading), _) => Work::new(reading.relation, Base::TEN),
        (None, Some(rung)) => LADDER[rung].start(),
        (None, None) => Work::default().with_length(length.unwrap_or(Length::THREE)),
    };
    work.base = base.unwrap_or(Base::TEN);
    let length = work.relation.length();
    work.number = keys.read("number", |text| {
        Number::read(text, length, work.base).map_err(|error| error.to_string())
    });
    if let Some(square) = keys
        .one_of("square", SQUARES.map(|square| square.1).into())
        .filter(|_| length == Length::FOUR)
    {
        work.shape = SQUARES[square].0;
    }
    let answer = keys.text("answer");
    let state = State {
        work,
        view: keys.choice("view").unwrap_or_default(),
        way: keys.choice("way").unwrap_or(if answer.is_some() { Way::Answer } else { Way::Table }),
        answer: answer.unwrap_or_default(),
        challenge,
        frame: Frame {
            embedded: keys.one_of("embed", vec!["0", "1"]) == Some(1),
            hide_picker: keys.one_of("picker", vec!["0", "1"]) == Some(0),
            theme: keys.choice("theme").unwrap_or_default(),
        },
    };
    Opened { state, problems: keys.problems, doubtful }
}

/// The link, with its `#`. `view` comes last, so that it always ends in a letter.
pub fn write(state: &State) -> String {
    let State { work, view, way, answer, challenge, frame } = state;
    let square = SQUARES
        .iter()
        .find(|square| square.0 == work.shape && work.shape != Shape::suiting(&work.relation));
    let discovering = *view == View::Discover;
    let pairs = [
        ("r", notation::print(&work.relation, Style::Compact).ok()),
        ("n", Some(work.relation.length().get().to_string())),
        ("base", Some(work.base.get().to_string())),
        ("number", work.number.map(|number| number.to_string())),
        ("square", square.map(|square| square.1.into())),
        ("challenge", challenge.map(|rung| LADDER[rung].key.into())),
        ("way", discovering.then(|| way.key().into())),
        (
            "answer",
            (discovering && *way == Way::Answer && !answer.is_empty()).then(|| answer.clone()),
        ),
        ("embed", frame.embedded.then(|| "1".into())),
        ("picker", frame.hide_picker.then(|| "0".into())),
        ("theme", (frame.theme != Theme::System).then(|| frame.theme.key().into())),
        ("view", Some(view.key().into())),
    ];
    let written = pairs.iter().filter_map(|(key, value)| {
        Some(format!("{key}={}", utf8_percent_encode(value.as_ref()?, ENCODED)))
    });
    format!("#{}", words::join(written, "&"))
}

/// The link that opens some work in Build.
pub fn to_work(work: Work) -> String {
    write(&State { work, ..State::default() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_typed_by_hand() {
        let opened = read("#r=(1+rho+rho^2)(1-rho)&number=7%205&view=perform&other=1");
        assert!(opened.problems.is_empty());
        assert_eq!(
            write(&opened.state),
            "#r=%281+rho+rho2%29%281-rho%29&n=3&base=10&number=075&view=perform"
        );
    }

    #[test]
    fn every_key_reads_back() {
        let link = "#r=%281+sigma%29%281-sigma%29&n=4&base=16&number=00FF&square=edge&challenge=turn\
                    &way=answer&answer=1%20998%2A&embed=1&picker=0&theme=dark&view=discover";
        assert_eq!(write(&read(link).state), link);
    }

    #[test]
    fn a_link_that_gap_would_read_otherwise_is_shown_as_typed() {
        assert_eq!(read("#r=1-(1,2,3)*(1,2)").doubtful.as_deref(), Some("1-(1,2,3)*(1,2)"));
        assert_eq!(read("#r=(1+τ)*(1-τ)").doubtful, None);
    }

    #[test]
    fn each_bad_value_is_named_and_the_rest_is_kept() {
        let opened = read("#r=(1+τ&n=99&base=8&number=9&view=%FF");
        for (problem, key) in opened.problems.iter().zip(["n=99", "r=(1+τ", "number=9", "view="]) {
            assert!(problem.contains(key), "{problem}");
        }
        assert_eq!(
            (opened.problems.len(), opened.state.work.base.get(), opened.doubtful.as_deref()),
            (4, 8, Some("(1+τ"))
        );
    }
}
