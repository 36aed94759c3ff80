//! Crossing out the cards that make 0.

use crate::ui::screens::proof::model::added_first;
use number_tricks::algebra::Term;
use number_tricks::carry::Number;

/// Why a tap crossed out nothing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Miss {
    NoPair,
    /// The two cards are equal only because the number repeats a digit.
    ByChance,
}

/// Cards are named by their indices. Those that are held all show one move, and do not make 0.
#[derive(Clone, Debug, PartialEq)]
pub struct Crossing {
    cards: Vec<Term>,
    pub crossed: Vec<usize>,
    pub held: Vec<usize>,
    /// Of the last tap.
    pub miss: Option<Miss>,
}

impl Crossing {
    pub fn new(cards: Vec<Term>) -> Self {
        Self { cards, crossed: Vec::new(), held: Vec::new(), miss: None }
    }

    /// Whether nothing more cancels.
    pub fn is_done(&self) -> bool {
        self.cancelling().is_none()
    }

    pub fn finished(mut self) -> Self {
        while let Some(group) = self.cancelling() {
            self.crossed.extend(group);
        }
        self
    }

    /// The cards that are not crossed out, with those that are added first.
    pub fn left(&self) -> Vec<Term> {
        added_first(&Vec::from_iter(self.free().map(|at| self.cards[at])))
    }

    pub fn tap(&mut self, at: usize, number: Number) {
        if self.crossed.contains(&at) {
            return;
        }
        let (tapped, owed) = (self.cards[at], self.multiple(&self.held));
        let shown = |card: Term| number.rearranged(card.permutation);
        let is_opposite = tapped.coefficient.signum() == -owed.signum();
        self.miss = match self.held.first().map(|&first| self.cards[first]) {
            None => None,
            Some(_) if self.held.contains(&at) => return self.held.clear(),
            Some(held) if held.permutation == tapped.permutation => None,
            Some(held) if is_opposite && shown(held) == shown(tapped) => Some(Miss::ByChance),
            Some(_) => Some(Miss::NoPair),
        };
        self.held.push(at);
        if self.miss.is_some() {
            self.held.clear();
        } else if self.multiple(&self.held) == 0 {
            self.crossed.append(&mut self.held);
        }
    }

    fn free(&self) -> impl Iterator<Item = usize> {
        (0..self.cards.len()).filter(|at| !self.crossed.contains(at))
    }

    fn multiple(&self, group: &[usize]) -> i64 {
        group.iter().map(|&at| self.cards[at].coefficient).sum()
    }

    /// The first cards that make 0: two opposites, or else all that show one move.
    fn cancelling(&self) -> Option<Vec<usize>> {
        self.free().find_map(|one| {
            let is_alike = |&at: &usize| self.cards[at].permutation == self.cards[one].permutation;
            let alike = Vec::from_iter(self.free().filter(is_alike));
            let pairs = alike.iter().map(|&other| vec![one, other]);
            pairs.chain([alike.clone()]).find(|group| self.multiple(group) == 0)
        })
    }
}
