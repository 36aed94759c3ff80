//! The game of striking out the digits that cancel.

use super::account::Account;
use super::row::Piece;

/// Where a piece stands among the boxes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spot {
    pub row: usize,
    pub column: usize,
    pub index: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standing {
    Free,
    /// It has been tapped, and waits for its opposite.
    Held,
    Struck,
}

/// Why a tap cancelled nothing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Miss {
    OtherColumn,
    OtherDigit,
    SameSign,
    NoOpposite,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Placed {
    spot: Spot,
    piece: Piece,
    standing: Standing,
}

impl Placed {
    fn is_like(&self, other: &Self) -> bool {
        (self.spot.column, self.piece.digit) == (other.spot.column, other.piece.digit)
    }
}

/// The pieces that are held are all of one digit and one column, and do not come to 0.
#[derive(Clone, Debug, PartialEq)]
pub struct Pairs {
    /// Column by column.
    placed: Vec<Placed>,
    pub was_helped: bool,
    /// Of the last tap.
    pub miss: Option<Miss>,
}

impl Pairs {
    pub fn new(account: &Account) -> Self {
        let boxes = account.boxes().into_iter().filter(|_| account.is_playable());
        let rows = Vec::from_iter(boxes.map(|each| account.boxed(each).counted()));
        let mut placed = Vec::new();
        for column in 0..account.width() {
            for (row, entries) in rows.iter().enumerate() {
                for (index, &piece) in entries[column].pieces.iter().enumerate() {
                    let spot = Spot { row, column, index };
                    placed.push(Placed { spot, piece, standing: Standing::Free });
                }
            }
        }
        Self { placed, was_helped: false, miss: None }
    }

    pub fn standing(&self, spot: Spot) -> Standing {
        self.placed.iter().find(|it| it.spot == spot).map_or(Standing::Free, |it| it.standing)
    }

    pub fn is_holding(&self) -> bool {
        self.held().next().is_some()
    }

    pub fn is_begun(&self) -> bool {
        self.placed.iter().any(|it| it.standing == Standing::Struck)
    }

    /// Whether nothing more cancels.
    pub fn is_done(&self) -> bool {
        self.cancelling().is_none()
    }

    pub fn tap(&mut self, spot: Spot) {
        let Some(at) = self.placed.iter().position(|it| it.spot == spot) else { return };
        match self.placed[at].standing {
            Standing::Struck => {}
            Standing::Held => self.let_go(),
            Standing::Free => self.hold(at),
        }
    }

    /// Strikes out what cancels: in one column the first time, and everywhere the second.
    pub fn help(&mut self) {
        self.let_go();
        let mut column = None;
        while let Some(group) = self.cancelling() {
            let here = self.placed[group[0]].spot.column;
            if !self.was_helped && column.is_some_and(|it| it != here) {
                break;
            }
            column = Some(here);
            group.into_iter().for_each(|at| self.placed[at].standing = Standing::Struck);
        }
        self.was_helped = true;
    }

    fn hold(&mut self, at: usize) {
        let miss = self.miss_of(&self.placed[at]);
        if miss.is_some() {
            self.let_go();
        }
        self.miss = miss;
        if miss != Some(Miss::NoOpposite) {
            self.placed[at].standing = Standing::Held;
        }
        if self.held_multiple() == 0 {
            self.release(Standing::Struck);
        }
    }

    fn miss_of(&self, tapped: &Placed) -> Option<Miss> {
        let sign = tapped.piece.multiple.signum();
        if !self.alike(tapped).any(|at| self.placed[at].piece.multiple.signum() == -sign) {
            return Some(Miss::NoOpposite);
        }
        match self.held().next()? {
            held if held.piece.digit != tapped.piece.digit => Some(Miss::OtherDigit),
            held if held.spot.column != tapped.spot.column => Some(Miss::OtherColumn),
            _ => (self.held_multiple().signum() == sign).then_some(Miss::SameSign),
        }
    }

    fn held(&self) -> impl Iterator<Item = &Placed> {
        self.placed.iter().filter(|it| it.standing == Standing::Held)
    }

    fn held_multiple(&self) -> i64 {
        self.held().map(|it| it.piece.multiple).sum()
    }

    fn let_go(&mut self) {
        self.miss = None;
        self.release(Standing::Free);
    }

    fn release(&mut self, standing: Standing) {
        let held = self.placed.iter_mut().filter(|it| it.standing == Standing::Held);
        held.for_each(|it| it.standing = standing);
    }

    /// The indices of what is left of one digit in one column.
    fn alike(&self, one: &Placed) -> impl Iterator<Item = usize> {
        let is_left = |it: &Placed| it.standing != Standing::Struck && it.is_like(one);
        (0..self.placed.len()).filter(move |&at| is_left(&self.placed[at]))
    }

    /// The first pieces that come to 0: two opposites, or else all of a digit in a column.
    fn cancelling(&self) -> Option<Vec<usize>> {
        let is_nothing = |group: &Vec<usize>| {
            group.iter().map(|&at| self.placed[at].piece.multiple).sum::<i64>() == 0
        };
        let mut left =
            self.placed.iter().enumerate().filter(|(_, it)| it.standing != Standing::Struck);
        left.find_map(|(at, one)| {
            let pairs = self.alike(one).map(|other| vec![at, other]);
            pairs.chain([self.alike(one).collect()]).find(is_nothing)
        })
    }
}
