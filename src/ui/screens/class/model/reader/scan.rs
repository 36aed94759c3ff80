//! Reads a line's tokens from left to right, and decides what each figure is.

use super::line::Said;
use super::tokens::{ANSWER, Token, are_rearranged, mentions};
use crate::ui::screens::class::model::wall::Wanted;
use std::mem::take;

/// The figure after one of these is not a pupil's number.
const COUNTED: &str = "question page room exercise task problem week class year seat pupil \
    student group table pregunta página ejercicio exercice salle frage seite aufgabe raum \
    oppgave side rom 第 سؤال صفحة";
/// Those of them that are common names too.
const SURNAMES: [&str; 2] = ["Page", "Side"];
/// What joins the items of a list.
pub const AND: &str = "and then or y luego et puis und dann og så";
/// What people write who have no answer, without its spaces and punctuation.
const UNSURE: &str = "idk dunno dk noidea dontknow idontknow notsure nosé niidea jesaispas \
    jenesaispas jsp keineahnung weißnicht vetikke 不知道 لاأعرف";

/// Each pupil's part of a line.
pub fn said(tokens: &[Token], chatter: Option<&str>, wanted: Wanted) -> Vec<Said> {
    let scan = Scan {
        tokens,
        wanted,
        is_chat: chatter.is_some(),
        has_trick: tokens.iter().any(|token| matches!(token, Token::Trick(_))),
        speaker: chatter.filter(|name| !name.is_empty()).map(String::from),
        words: Vec::new(),
        said: Vec::new(),
        is_open: false,
    };
    scan.run()
}

/// What a figure is to the line.
enum Meaning {
    Number,
    Answer,
    /// A part of a name or a sentence, as in "Seat 12".
    Word,
    /// A row number, or a part of the working.
    Nothing,
}

struct Scan<'a> {
    tokens: &'a [Token],
    wanted: Wanted,
    is_chat: bool,
    has_trick: bool,
    /// The name before the last colon.
    speaker: Option<String>,
    /// The words since the last figure or colon.
    words: Vec<&'a str>,
    said: Vec<Said>,
    /// Whether what follows may add to the last of `said`.
    is_open: bool,
}

impl<'a> Scan<'a> {
    fn run(mut self) -> Vec<Said> {
        let (tokens, mut at) = (self.tokens, 0);
        while let Some(token) = tokens.get(at) {
            match token {
                Token::Word(word) if self.words.is_empty() && mentions(word, AND) => {}
                Token::Word(word) => self.words.push(word),
                Token::Figure(figure) => self.take_figure(at, figure),
                Token::Trick(index) => self.begin().trick = Some(*index),
                Token::Arrow if self.is_open => at += self.take_answer_in_words(at),
                Token::Arrow | Token::Colon => self.take_speaker(),
                Token::Plus | Token::Minus => {
                    let other = self.figure(at + 1).unwrap_or_default();
                    if let Some(said) = self.said.last_mut().filter(|it| it.working.is_none()) {
                        said.working = Some((token.clone(), other.into()));
                    }
                }
            }
            at += 1;
        }
        self.take_last_words();
        self.said
    }

    fn take_figure(&mut self, at: usize, figure: &'a str) {
        match self.meaning(at, figure) {
            Meaning::Number => self.begin().number = Some(figure.into()),
            Meaning::Answer => {
                let may_be_two = self.wanted.is_full(figure) && self.is_second_of_two(at);
                self.take_answer(figure.into()).may_be_two = may_be_two;
            }
            Meaning::Word => self.words.push(figure),
            Meaning::Nothing => {}
        }
    }

    fn meaning(&self, at: usize, figure: &str) -> Meaning {
        let (before, after) = (self.tokens.get(at.wrapping_sub(1)), self.tokens.get(at + 1));
        let (length, is_full) = (self.wanted.length.get(), self.wanted.is_full(figure));
        let is_short = figure.len() < length && !figure.starts_with('-');
        let is_counted =
            |word: &str| mentions(word, COUNTED) && !(is_full && self.is_pupils_name(word, at));
        let is_alone = self.words.is_empty();
        match (before, after) {
            (Some(Token::Plus | Token::Minus), _) => Meaning::Nothing,
            (Some(Token::Word(word)), _) if is_counted(word) => Meaning::Word,
            _ if self.is_in_range(at) => Meaning::Word,
            _ if self.is_answer(at, figure) => Meaning::Answer,
            _ if self.has_trick => Meaning::Word,
            _ if is_full => Meaning::Number,
            _ if !is_short && (self.is_open || is_alone || self.speaker.is_none()) => {
                Meaning::Answer
            }
            _ if !is_short => Meaning::Word,
            (_, Some(Token::Plus)) => Meaning::Number,
            (_, Some(Token::Colon)) => Meaning::Word,
            // Nobody drops a zero in a chat, so a short figure there means something else.
            _ if self.is_chat => Meaning::Word,
            (None, Some(_)) if self.is_row_number(figure) => Meaning::Nothing,
            (_, Some(Token::Arrow)) => Meaning::Number,
            (_, None) if figure.len() + 1 == length && self.has_name() => Meaning::Number,
            _ if is_alone => Meaning::Number,
            _ => Meaning::Word,
        }
    }

    fn is_answer(&self, at: usize, figure: &str) -> bool {
        let (before, after) = (self.tokens.get(at.wrapping_sub(1)), self.tokens.get(at + 1));
        let Some(said) = self.said.last().filter(|_| self.is_open && !self.has_name()) else {
            return self.announces_answer() || at == 1 && before == Some(&Token::Arrow);
        };
        let takes_up = |earlier: &Option<String>| {
            let earlier = earlier.as_deref().filter(|it| it.len() <= figure.len());
            earlier.is_some_and(|earlier| are_rearranged(earlier, figure))
        };
        let starts_afresh =
            after == Some(&Token::Minus) && !takes_up(&said.number) && !takes_up(&said.got);
        matches!(before, Some(Token::Arrow | Token::Colon))
            || self.announces_answer()
            || said.working.is_some() && !starts_afresh
            || said.trick.is_some() && said.got.is_none() && self.words.len() <= 1
            || after == Some(&Token::Arrow) && takes_up(&said.got)
            || !said.name.is_empty() && self.is_second_of_two(at)
    }

    /// "Page 593" is a pupil, and "see page 593" is not. In "Seat 101 593" the number comes later.
    fn is_pupils_name(&self, word: &str, at: usize) -> bool {
        let next = at + 1 + usize::from(self.tokens.get(at + 1) == Some(&Token::Colon));
        let is_spoken = self.is_chat || self.speaker.is_some();
        let is_last = !self.is_full(next) || SURNAMES.contains(&word);
        !is_spoken && word.starts_with(char::is_uppercase) && is_last
    }

    /// Whether a figure comes straight after a number, and the two are not in a longer list.
    fn is_second_of_two(&self, at: usize) -> bool {
        let goes_on = match self.tokens.get(at + 1) {
            Some(Token::Word(word)) => mentions(word, AND) && self.is_full(at + 2),
            next => next == Some(&Token::Arrow) || self.is_full(at + 1),
        };
        let waits = self.said.last().is_some_and(|it| it.got.is_none() && it.working.is_none());
        waits && self.is_full(at.wrapping_sub(1)) && !self.is_full(at.wrapping_sub(2)) && !goes_on
    }

    /// A short figure that starts `3 Pupil A 852`, `3 852` or `12 852 1089`.
    fn is_row_number(&self, figure: &str) -> bool {
        let length = self.wanted.length.get();
        let has_answer = self.figure(2).is_some_and(|it| it.len() > length);
        match &self.tokens[1] {
            Token::Word(word) => !mentions(word, AND),
            Token::Figure(next) => {
                next.len() == length && (has_answer || figure.len() + 1 < length)
            }
            _ => false,
        }
    }

    /// "Choose a number from 100 to 999" is the teacher speaking.
    fn is_in_range(&self, at: usize) -> bool {
        let Wanted { length, base } = self.wanted;
        let all = base.numbers(length) as i128;
        let value = |at: usize| base.read(self.figure(at)?).ok();
        let starts = |at: usize| {
            value(at) == Some(all / i128::from(base.get()))
                && value(at + 2) == Some(all - 1)
                && self.tokens[at + 1].word().is_some_and(|word| !mentions(word, ANSWER))
        };
        starts(at) || at >= 2 && starts(at - 2)
    }

    fn figure(&self, at: usize) -> Option<&'a str> {
        self.tokens.get(at)?.figure()
    }

    fn is_full(&self, at: usize) -> bool {
        self.figure(at).is_some_and(|figure| self.wanted.is_full(figure))
    }

    fn announces_answer(&self) -> bool {
        self.words.iter().rev().take(2).any(|word| mentions(word, ANSWER))
    }

    /// Whether the words since the last figure look like a name.
    fn has_name(&self) -> bool {
        let is_capitalised =
            self.words.first().is_some_and(|it| it.starts_with(char::is_uppercase));
        is_capitalised && self.words[0] != "I" && !self.announces_answer()
    }

    /// Starts a pupil's part, unless an answer has come first, as in "I got 1089 from 841".
    fn begin(&mut self) -> &mut Said {
        let is_bare = |said: &Said| said.number.is_none() && said.trick.is_none();
        if !self.is_open || self.has_name() || !self.said.last().is_some_and(is_bare) {
            let own = self.words.iter().copied().take_while(|word| !mentions(word, ANSWER));
            let speaker = self.speaker.clone().filter(|_| !(self.is_open && self.has_name()));
            let name = speaker.unwrap_or_else(|| Vec::from_iter(own).join(" "));
            self.said.push(Said { name, ..Said::default() });
        }
        self.latest()
    }

    fn latest(&mut self) -> &mut Said {
        self.words.clear();
        self.is_open = true;
        let last = self.said.len() - 1;
        &mut self.said[last]
    }

    fn take_answer(&mut self, got: String) -> &mut Said {
        let said = if self.is_open && !self.has_name() { self.latest() } else { self.begin() };
        said.got = Some(got);
        said
    }

    /// Takes an answer such as "not yet" after an arrow, and says how many tokens that was.
    fn take_answer_in_words(&mut self, arrow: usize) -> usize {
        let words = self.tokens[arrow + 1..].iter().map_while(Token::word).enumerate();
        let own = words.take_while(|&(index, word)| {
            (index == 0 || word.starts_with(char::is_lowercase)) && !mentions(word, ANSWER)
        });
        let own = Vec::from_iter(own.map(|(_, word)| word));
        self.latest().got = Some(if own.is_empty() { "?".into() } else { own.join(" ") });
        own.len()
    }

    /// The words before a colon are a name, unless they are "My answer" or part of a message.
    fn take_speaker(&mut self) {
        let is_new = self.speaker.is_none() || self.is_open;
        if is_new && !self.words.is_empty() && !self.announces_answer() {
            self.speaker = Some(take(&mut self.words).join(" "));
            self.is_open = false;
        }
    }

    /// "852 no idea" ends with an answer, and "852 Pupil A" with a name.
    fn take_last_words(&mut self) {
        let (words, is_name) = (self.words.join(" "), self.has_name());
        let letters = words.to_lowercase().replace(|c: char| !c.is_alphabetic(), "");
        if UNSURE.split(' ').any(|word| word == letters) {
            self.words.clear();
            self.take_answer(words);
        } else if let [only] = &mut self.said[..]
            && is_name
            && only.name.is_empty()
        {
            only.name = words;
        }
    }
}
