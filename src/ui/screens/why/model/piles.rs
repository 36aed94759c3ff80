//! A beat as it is laid out: boxes, beside the cards and the gold that they add up to.

use super::story::{Beat, Point};
use crate::ui::screens::proof::model::{Account, Boxed, Formula, numeral};
use number_tricks::algebra::{Permutation, Term};

/// The most rows of gold in view, beside cards and alone. Older rows are folded into one.
const ROWS_WITH_CARDS: usize = 3;
const ROWS_ALONE: usize = 4;

#[derive(Clone, Debug, PartialEq)]
pub struct Pile {
    pub boxes: Vec<Boxed>,
    pub cards: Vec<Term>,
    pub gold: Vec<Gold>,
    /// Whether it is the one box that has just been made.
    pub is_new: bool,
}

/// A row of coins.
#[derive(Clone, Debug, PartialEq)]
pub struct Gold {
    pub coins: Vec<i64>,
    /// Of how many boxes it is the gold.
    pub boxes: usize,
    /// The move that brought it here, if that is shown.
    pub travel: Option<Permutation>,
}

impl Beat {
    /// The earlier boxes, and then the new one.
    pub fn piles(&self, account: &Account) -> Vec<Pile> {
        let new = usize::from(!self.fresh.is_empty());
        let (earlier, last) = self.boxes.split_at(self.boxes.len() - new);
        let rows = if self.point == Point::Gold { ROWS_ALONE } else { ROWS_WITH_CARDS - new };
        let pile = |boxes: &[Boxed], cards: &[Term], is_new| {
            let gold = folded(account, boxes, rows);
            Pile { boxes: boxes.into(), cards: cards.into(), gold, is_new }
        };
        let mut piles = vec![pile(earlier, &self.kept, false), pile(last, &self.fresh, true)];
        let with_boxes =
            piles[0].gold.iter_mut().zip(&earlier[earlier.len().saturating_sub(rows)..]);
        let mut single = with_boxes.filter(|(gold, _)| gold.boxes == 1);
        let travel = match self.point {
            Point::Move(by) => single.next_back().map(|(gold, _)| (gold, by)),
            Point::Gold => single
                .find(|(gold, _)| account.worth(&gold.coins) != 0)
                .map(|(gold, boxed)| (gold, boxed.term.permutation)),
            _ => None,
        };
        if let Some((gold, by)) = travel.filter(|(gold, by)| by.apply(&gold.coins) != gold.coins) {
            gold.travel = Some(by);
        }
        piles.retain(|pile| !pile.boxes.is_empty());
        piles
    }

    /// What the rows of gold are worth together, `999 − 90 = 909`, unless there is only one.
    pub fn gold_total(&self, account: &Account) -> Option<Formula> {
        let gold = self.piles(account).into_iter().flat_map(|pile| pile.gold);
        let worths = Vec::from_iter(gold.map(|gold| account.worth(&gold.coins)));
        let total = numeral(worths.iter().sum(), account.base(), 0);
        (worths.len() > 1).then(|| Formula::equation([account.added_up(&[], &worths), total]))
    }

    /// `648 + 270 = 918`, or only the total if the boxes are many.
    fn boxes_total(&self, account: &Account) -> Formula {
        let values = Vec::from_iter(self.boxes.iter().map(|&boxed| account.box_value(boxed)));
        let sum = (values.len() <= ROWS_ALONE).then(|| account.added_up(&[], &values));
        Formula::equation([
            sum.unwrap_or_default(),
            numeral(values.iter().sum(), account.base(), 0),
        ])
    }

    /// `918 = 853 + 900 − 835`: the boxes' total, from these cards and all the gold.
    pub fn balance(&self, account: &Account, cards: &[Term]) -> Formula {
        if cards.is_empty() {
            return self.boxes_total(account);
        }
        let total = self.boxes.iter().map(|&boxed| account.box_value(boxed)).sum();
        let gold = account.worth(&account.gold(&self.boxes));
        Formula::equation([numeral(total, account.base(), 0), account.added_up(cards, &[gold])])
    }
}

/// A row for each box, but for the oldest, which share one if there would be too many.
fn folded(account: &Account, boxes: &[Boxed], most: usize) -> Vec<Gold> {
    let (oldest, others) = boxes.split_at((boxes.len() + 1).saturating_sub(most));
    let row =
        |boxes: &[Boxed]| Gold { coins: account.gold(boxes), boxes: boxes.len(), travel: None };
    [oldest].into_iter().filter(|it| !it.is_empty()).chain(others.chunks(1)).map(row).collect()
}
