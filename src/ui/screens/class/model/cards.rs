//! The pupils' cards, and what the wall says of each once the answers are shown.

use super::wall::{Pupil, Wanted};
use crate::ui::model::cells::Cells;
use crate::ui::model::show::Show;
use crate::ui::model::worked::Worked;
use crate::ui::screens::slip::model::{Cause, Finding, check};
use number_tricks::carry::Number;
use number_tricks::cells::Condition;
use number_tricks::job::Job;
use number_tricks::routine::Mishap;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Card {
    /// The pupil's place on the wall.
    pub index: usize,
    /// As it may be projected.
    pub name: String,
    pub number: Number,
    /// What they say that they got.
    pub got: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct CheckedCard {
    pub card: Card,
    /// What the number gives on paper, if it does not go below 0 or get too long.
    pub gives: Option<i128>,
    /// Why it is listed under "Worth a look", if it is.
    pub remark: Option<Remark>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Remark {
    /// What they said is no number.
    Unanswered,
    Slipped(Vec<Cause>),
    /// The working is right, but the number gives another answer. The condition is that of its
    /// cell, if one comparison says it all.
    OtherAnswer(Option<Condition>),
    /// With the slips that would explain the pupil's answer.
    BelowZero(Vec<Cause>),
    TooLong,
}

/// A card for each pupil, with the name that is given for them.
pub fn cards(pupils: &[Pupil], names: Vec<String>, wanted: Wanted) -> Vec<Card> {
    let card = |(index, (pupil, name)): (usize, (&Pupil, String))| {
        let number = wanted.number(&pupil.number).ok()?;
        Some(Card { index, name, number, got: pupil.got.clone() })
    };
    pupils.iter().zip(names).enumerate().filter_map(card).collect()
}

impl Card {
    /// What they say that they got, if that is a number.
    pub fn answer(&self) -> Option<i128> {
        self.number.base().read(self.got.as_ref()?).ok()
    }
}

impl CheckedCard {
    /// Whether the pupil's own answer is right and is the envelope's, if they gave one.
    pub fn agrees(&self) -> Option<bool> {
        self.card.got.as_ref().map(|_| self.remark.is_none())
    }
}

/// The job checks one card per step.
pub fn checked(cards: Vec<Card>, show: Show, cells: Option<Arc<Cells>>) -> Job<Vec<CheckedCard>> {
    Job::new(|meter| async move {
        let mut all = Vec::new();
        for card in cards {
            let worked = show.worked(card.number);
            let remark = remark(&card, &worked, cells.as_deref());
            all.push(CheckedCard { card, gives: worked.gives(), remark });
            meter.spend(usize::MAX).await;
        }
        all
    })
}

fn remark(card: &Card, worked: &Worked, cells: Option<&Cells>) -> Option<Remark> {
    let Worked { show, number, .. } = worked;
    let condition = |Cells { partition, .. }: &Cells| {
        let condition = partition.condition(partition.locate(number)?);
        (condition.comparisons().len() == 1).then_some(condition)
    };
    let finding = card.answer().map_or(Finding::Right, |got| check(show, number, got));
    Some(match (worked.mishap(), finding) {
        (Some(Mishap::BelowZero(_)), Finding::Wrong(causes)) => Remark::BelowZero(causes),
        (Some(Mishap::BelowZero(_)), _) => Remark::BelowZero(Vec::new()),
        (Some(Mishap::TooLong(_)), _) => Remark::TooLong,
        _ if card.got.is_some() && card.answer().is_none() => Remark::Unanswered,
        (_, Finding::Wrong(causes)) => Remark::Slipped(causes),
        _ if show.prediction.is_none() || show.agrees(worked.answer()) => return None,
        _ => Remark::OtherAnswer(cells.and_then(condition)),
    })
}

#[cfg(test)]
pub mod tests {
    use super::*;
    use crate::ui::screens::class::model::reader;
    use crate::ui::screens::class::model::wall::Wall;

    pub fn check_text(link: &str, text: &str) -> Vec<CheckedCard> {
        let ((show, _), mut wall) = (Show::of_link(link), Wall::default());
        let wanted = Wanted::of(show.trick());
        reader::add(&mut wall, text, wanted, None);
        let names = wall.pupils.iter().map(|pupil| pupil.name.clone()).collect();
        checked(cards(&wall.pupils, names, wanted), show, None).finish()
    }

    #[test]
    fn only_a_right_answer_that_is_in_the_envelope_agrees() {
        for (link, text, expected) in [
            ("n=3", "741 = 1089\n852 = idk\n645 = 198\n343 = 0\n953", "ynnn-"),
            ("plus=925", "741 = 2014\n852 = 1089", "yn"),
            ("trip=cab,bca", "852 = 999\n741 = 1089", "yn"),
            ("r=ab%2Bba", "75 = 132\n23 = 55\n41 = 66\n98 = 87", "yynn"),
        ] {
            let mark = |it: CheckedCard| it.agrees().map_or('-', |is| if is { 'y' } else { 'n' });
            let marks = check_text(link, text).into_iter().map(mark);
            assert_eq!(String::from_iter(marks), expected, "{link}");
        }
    }

    #[test]
    fn a_number_that_goes_below_zero_gives_no_answer_whatever_the_pupil_says() {
        for link in ["n=3", "plus=925"] {
            for each in check_text(link, "258\n357 = 1010\n159 = -1089\n123 = idk") {
                assert!(matches!(each.remark, Some(Remark::BelowZero(_))), "{each:?}");
                assert_eq!(each.gives, None);
            }
        }
        assert_eq!(check_text("below=swap", "258")[0].gives, Some(1089));
        assert_eq!(check_text("r=(1-tau)(1+tau)", "958")[0].remark, Some(Remark::TooLong));
    }
}
