//! Puts lines on the wall, decides who is on it already, and lists what reaches no card.

use super::line::{Line, Said};
use super::tokens::{Token, are_rearranged};
use super::{Report, tricks};
use crate::ui::screens::class::model::wall::{
    Count, Doubt, Either, LeftOut, MOST, OwnTrick, Pupil, Question, Reason, Wall, Wanted,
};

/// A wall keeps only the latest so many of its open questions, and of what it has left out.
const QUESTIONS: usize = 20;
const LEFT_OUT: usize = 2 * super::LINES;

pub struct Intake<'a> {
    pub wanted: Wanted,
    pub report: Report,
    /// Whether lines are rows of a table, no two of which are one pupil.
    pub is_row: bool,
    wall: &'a mut Wall,
    links: Vec<String>,
    questions: Vec<Question>,
    /// The pupils of earlier texts, as they were.
    earlier: Vec<Pupil>,
    /// The indices of those that this text has named again.
    named: Vec<usize>,
    /// The figures of the line in hand that are on no card yet.
    unused: Vec<String>,
}

impl<'a> Intake<'a> {
    pub fn new(wall: &'a mut Wall, wanted: Wanted, links: Vec<String>) -> Self {
        let (earlier, report) = (wall.pupils.clone(), Report::default());
        let (questions, named, unused) = Default::default();
        Self { wanted, report, is_row: false, wall, links, questions, earlier, named, unused }
    }

    pub fn finish(self) -> Report {
        let Self { wall, mut report, earlier, named, questions, .. } = self;
        for (index, (old, new)) in earlier.iter().zip(&wall.pupils).enumerate() {
            report.answered += usize::from(old != new);
            report.repeated += usize::from(old == new && named.contains(&index));
        }
        wall.questions.extend(questions);
        wall.questions.drain(..wall.questions.len().saturating_sub(QUESTIONS));
        wall.left_out.extend(report.left_out.iter().cloned());
        wall.left_out.drain(..wall.left_out.len().saturating_sub(LEFT_OUT));
        Report { added: wall.pupils.len() - earlier.len(), ..report }
    }

    /// `text` is what to quote if any of the line is left out.
    pub fn take(&mut self, text: &str, Line { said, figures }: Line) {
        let is_bare = |it: &Said| it.name.is_empty() && it.got.is_none() && it.number.is_some();
        let is_pair = !self.is_row && said.len() == 2 && said.iter().all(is_bare);
        let (mut fault, mut is_used, count) = (None, false, self.wall.pupils.len());
        self.unused = figures;
        for said in &said {
            match self.place(said) {
                Ok(()) => is_used = true,
                Err(reason) => fault = Some(reason),
            }
        }
        if let (true, [first, second]) = (is_pair, &self.wall.pupils[count..]) {
            let either = Either::pair(first.clone(), second.clone(), self.wanted);
            self.ask(Doubt::Pair, Count::Two, either);
        }
        let reason = match (fault, &self.unused[..]) {
            (Some(Reason::TooMany), _) => Reason::TooMany,
            (_, []) if is_used => return,
            (_, unused) if is_used => Reason::PartlyUsed(unused.into()),
            (_, [only]) if only.len() > self.wanted.length.get() => {
                Reason::NotANumber(only.clone())
            }
            (fault, _) => fault.unwrap_or(Reason::NoNumber),
        };
        self.leave_out(text, reason);
    }

    pub fn leave_out(&mut self, text: &str, reason: Reason) {
        let link = |c: char| tricks::index(c).and_then(|index| self.links.get(index)).cloned();
        let text = String::from_iter(text.trim().chars().map(|c| link(c).unwrap_or(c.into())));
        if text.contains(char::is_alphanumeric) {
            self.report.left_out.push(LeftOut { text, reason });
        }
    }

    fn place(&mut self, said: &Said) -> Result<(), Reason> {
        let Said { name, number, got, .. } = said;
        if let Some(link) = said.trick.and_then(|index| self.links.get(index)) {
            self.add_trick(OwnTrick {
                name: name.clone(),
                link: link.clone(),
                claim: got.clone(),
            })?;
        } else if let Some((index, got)) = self.carried_on(said).zip(got.as_deref()) {
            let old = self.wall.pupils[index].got.replace(self.wanted.answer(got));
            self.list_replaced(old, got);
            self.mark_used(&self.wall.pupils[index].number.clone());
        } else {
            let number = number.as_deref().ok_or_else(|| self.fault(got.as_deref()))?;
            self.add_number(said, number)?;
            self.mark_used(number);
        }
        self.mark_used(got.as_deref().unwrap_or_default());
        let in_words = got.as_deref().filter(|got| self.wanted.figure(got).is_none());
        for words in [name.as_str(), in_words.unwrap_or_default()] {
            let figures = Line::of_cell(words, self.wanted).figures;
            figures.iter().for_each(|figure| self.mark_used(figure));
        }
        Ok(())
    }

    fn fault(&self, figure: Option<&str>) -> Reason {
        let is_unfit =
            |it: &&str| self.wanted.figure(it).is_some() && self.wanted.number(it).is_err();
        figure.filter(is_unfit).map_or(Reason::NoNumber, |it| Reason::NotANumber(it.into()))
    }

    fn mark_used(&mut self, figure: &str) {
        let is_it = |own: &String| own == figure || figure.strip_prefix('-') == Some(own);
        _ = self.unused.iter().position(is_it).map(|at| self.unused.remove(at));
    }

    /// An answer that a later one replaces is on no card any more.
    fn list_replaced(&mut self, old: Option<String>, new: &str) {
        let is_lost = |old: &String| {
            *old != self.wanted.answer(new)
                && self.wanted.base.read(old).is_ok()
                && !self.unused.contains(old)
        };
        let lost = old.filter(is_lost);
        self.unused.extend(lost);
    }

    /// The index of the pupil whose answer this is, or whose working it carries on.
    fn carried_on(&self, said: &Said) -> Option<usize> {
        let is_named = !said.name.is_empty();
        let index = self.wall.pupils.iter().rposition(|it| !is_named || it.name == said.name)?;
        let Pupil { number, got, .. } = &self.wall.pupils[index];
        let carries_on = match (&said.number, &said.working) {
            (None, _) => is_named,
            (Some(one), Some((sign, other))) if !self.is_row => {
                let reached = got.as_ref().filter(|got| got.len() <= number.len());
                let takes_up = |it: &String| are_rearranged(it, one) || are_rearranged(it, other);
                let is_first_step =
                    are_rearranged(one, other) && (*sign == Token::Minus || got.is_some());
                reached.is_some_and(takes_up) || is_named && (one == number || !is_first_step)
            }
            _ => false,
        };
        carries_on.then_some(index)
    }

    fn add_number(&mut self, said: &Said, figure: &str) -> Result<(), Reason> {
        let pupil =
            |number: &str, got: Option<&str>| Pupil::new(&said.name, number, got, self.wanted);
        let new =
            pupil(figure, said.got.as_deref()).map_err(|_| Reason::NotANumber(figure.into()))?;
        let second = said.got.as_deref().filter(|_| said.may_be_two).map(|it| pupil(it, None));
        let first = Pupil { got: None, ..new.clone() };
        self.add_pupil(new)?;
        if let Some(Ok(second)) = second {
            self.ask(Doubt::Pair, Count::One, Either::pair(first, second, self.wanted));
        }
        if figure.len() < self.wanted.length.get() {
            self.report.padded.extend(self.wanted.number(figure));
        }
        Ok(())
    }

    /// The same name with the same number is the same pupil, as when a form is pasted again. Where
    /// a name is missing or the answers differ, only the teacher knows.
    fn add_pupil(&mut self, new: Pupil) -> Result<(), Reason> {
        let is_namesake = |old: &Pupil| !new.name.is_empty() && old.name == new.name;
        let agrees = |old: &Pupil| old.got.is_none() || new.got.is_none() || old.got == new.got;
        let waits = |old: &Pupil| old.got.is_none() && (old.name.is_empty() || new.name.is_empty());
        let is_answer = new.got.is_some();
        if let Some(index) = self.twin(&new, |old| is_namesake(old) && agrees(old)) {
            self.named.push(index);
            let got = &mut self.wall.pupils[index].got;
            *got = new.got.or(got.take());
            return Ok(());
        }
        if let Some(index) = self.twin(&new, |old| is_answer && waits(old)) {
            self.named.push(index);
            let either = Either::twins(self.wall.pupils[index].clone(), new);
            self.wall.pupils[index] = either.one.clone();
            self.ask(Doubt::Twin, Count::One, either);
            return Ok(());
        }
        if self.wall.pupils.len() >= MOST {
            return Err(Reason::TooMany);
        }
        let latest = self.wall.pupils.iter().rfind(|old| is_namesake(old)).cloned();
        if let Some(index) = self.twin(&new, |old| is_answer && is_namesake(old)) {
            let either = Either::twins(self.wall.pupils[index].clone(), new.clone());
            self.ask(Doubt::Twin, Count::Two, either);
        } else if let Some(old) = latest.filter(|old| old.got.is_none() && old.number != new.number)
            && !(is_answer || self.is_row)
        {
            // Some tricks give 999, which could be a namesake's number too.
            self.ask(Doubt::Pair, Count::Two, Either::pair(old, new.clone(), self.wanted));
        }
        self.wall.pupils.push(new);
        Ok(())
    }

    /// The latest pupil with the same number who could be this one, and passes a test.
    fn twin(&self, new: &Pupil, test: impl Fn(&Pupil) -> bool) -> Option<usize> {
        let is_free = |index: usize, old: &Pupil| match index < self.earlier.len() {
            true => !self.is_row || !self.named.contains(&index),
            false => !self.is_row && old.got.is_none() && new.got.is_some(),
        };
        let mut all = self.wall.pupils.iter().enumerate();
        all.rposition(|(index, old)| old.number == new.number && is_free(index, old) && test(old))
    }

    fn ask(&mut self, doubt: Doubt, guess: Count, place: Either) {
        match self.questions.iter_mut().find(|it| (it.doubt, it.guess) == (doubt, guess)) {
            Some(question) => question.places.push(place),
            None => self.questions.push(Question { doubt, guess, places: vec![place] }),
        }
    }

    /// A pupil's later claim for one trick replaces the earlier. Claims with no name all stand.
    fn add_trick(&mut self, new: OwnTrick) -> Result<(), Reason> {
        let is_theirs = |old: &OwnTrick| {
            (&old.name, &old.link) == (&new.name, &new.link)
                && (!new.name.is_empty() || old.claim.is_none() && new.claim.is_none())
        };
        match (self.wall.tricks.iter().position(is_theirs), new.claim.clone()) {
            (None, _) if self.wall.tricks.len() >= MOST => return Err(Reason::TooMany),
            (None, _) => self.wall.tricks.push(new),
            (Some(at), Some(claim)) if self.wall.tricks[at].claim != new.claim => {
                let old = self.wall.tricks[at].claim.replace(claim.clone());
                self.list_replaced(old, &claim);
            }
            (Some(_), _) => {
                self.report.repeated += 1;
                return Ok(());
            }
        }
        self.report.tricks += 1;
        Ok(())
    }
}
