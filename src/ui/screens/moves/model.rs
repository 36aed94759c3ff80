//! The squares of a shape's table of moves, and the order in which they are asked.

use crate::ui::model::work::Work;
use number_tricks::algebra::{Permutation, Shape};
use number_tricks::carry::Base;
use number_tricks::discover::Fact;
use number_tricks::trip::Trip;

/// From one question's square to the next. It has no factor in common with 5 × 5 or 7 × 7.
const STRIDE: usize = 8;
/// The table is shown each time that so many more squares are found.
const ROUND: usize = 3;
/// A question and its answer take a press each.
pub const PRESSES_TO_TABLE: usize = 2 * ROUND;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scene {
    Question,
    Answer,
    Table,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Quiz {
    pub shape: Shape,
    pub scene: Scene,
    /// The square that is asked about. Squares count along the rows.
    pub square: usize,
    /// In the order in which they were found.
    pub found: Vec<usize>,
}

/// The table's rows and columns: every symmetry that moves something.
pub fn moves(shape: Shape) -> Vec<Permutation> {
    shape.symmetries().split_off(1)
}

/// A row has one first move, and a column one second move.
pub fn fact(shape: Shape, square: usize) -> Fact {
    let moves = moves(shape);
    Fact { q: moves[square / moves.len() % moves.len()], p: moves[square % moves.len()] }
}

/// Two moves, and the one that brings the shape home unless it is there already.
pub fn trip(shape: Shape, Fact { p, q }: Fact) -> Trip {
    let mut moves = vec![q, p, (p * q).inverse()];
    moves.retain(|&made| made != Permutation::IDENTITY);
    Trip::from_moves(shape.length(), &moves).unwrap_or(Trip::new(shape.length()))
}

pub fn work(shape: Shape, fact: Fact) -> Work {
    Work { shape, ..Work::of_trip(trip(shape, fact), Base::TEN) }
}

impl Quiz {
    /// It opens on the last flip and then a turn, which on the triangle is the paper's own fact.
    pub fn new(shape: Shape, mut found: Vec<usize>) -> Self {
        let side = moves(shape).len();
        found.retain(|&square| square < side * side);
        let mut quiz = Self { shape, scene: Scene::Question, square: (side - 1) * side, found };
        quiz.square = quiz.unfound().unwrap_or(quiz.square);
        quiz
    }

    /// The triangle's quiz after so many presses of Next, with nothing found before.
    pub fn after(presses: usize) -> Self {
        let mut quiz = Self::new(Shape::TRIANGLE, Vec::new());
        (0..presses).for_each(|_| quiz.go_on());
        quiz
    }

    pub fn squares(&self) -> usize {
        moves(self.shape).len().pow(2)
    }

    pub fn is_at_start(&self) -> bool {
        self.scene == Scene::Question && self.earlier().is_none()
    }

    pub fn reveal(&mut self) {
        self.scene = Scene::Answer;
        if !self.found.contains(&self.square) {
            self.found.push(self.square);
        }
    }

    pub fn ask(&mut self, square: usize) {
        (self.square, self.scene) = (square, Scene::Question);
    }

    pub fn go_on(&mut self) {
        if let Some(later) = self.later().filter(|_| self.scene == Scene::Answer) {
            return self.ask(later);
        }
        match (self.scene, self.unfound()) {
            (Scene::Question, _) => self.reveal(),
            (Scene::Answer, _) if self.found.len().is_multiple_of(ROUND) => {
                self.scene = Scene::Table
            }
            (Scene::Answer, None) => self.scene = Scene::Table,
            (_, next) => self.ask(next.unwrap_or((self.square + STRIDE) % self.squares())),
        }
    }

    pub fn go_back(&mut self) {
        match (self.scene, self.earlier()) {
            (Scene::Table, _) if self.found.contains(&self.square) => self.scene = Scene::Answer,
            (Scene::Question | Scene::Table, Some(earlier)) => {
                (self.square, self.scene) = (earlier, Scene::Answer)
            }
            _ => self.scene = Scene::Question,
        }
    }

    /// The square that was found before this one.
    fn earlier(&self) -> Option<usize> {
        self.found.iter().take_while(|&&square| square != self.square).last().copied()
    }

    /// The square that was found after this one.
    fn later(&self) -> Option<usize> {
        self.found.iter().skip_while(|&&square| square != self.square).nth(1).copied()
    }

    /// The first square from this one on that is still blank.
    fn unfound(&self) -> Option<usize> {
        let all = self.squares();
        let mut onward = (0..all).map(|steps| (self.square + steps * STRIDE) % all);
        onward.find(|square| !self.found.contains(square))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SHAPES: [Shape; 3] = [Shape::TRIANGLE, Shape::ReadingSquare, Shape::EDGE_SQUARE];

    #[test]
    fn next_alone_fills_the_table_and_shows_it_as_it_fills() {
        for shape in SHAPES {
            let (mut quiz, mut shown_at) = (Quiz::new(shape, Vec::new()), Vec::new());
            while shown_at.last() != Some(&quiz.squares()) {
                quiz.go_on();
                shown_at.extend((quiz.scene == Scene::Table).then_some(quiz.found.len()));
            }
            assert_eq!(shown_at[..2], [3, 6]);
            assert_eq!(shown_at.len(), quiz.squares().div_ceil(ROUND));
        }
    }

    #[test]
    fn back_leads_through_the_earlier_squares_to_the_start() {
        let (first, mut quiz) = (Quiz::after(0).square, Quiz::after(PRESSES_TO_TABLE));
        assert_eq!(quiz.scene, Scene::Table);
        (0..6).for_each(|_| quiz.go_back());
        assert!(quiz.is_at_start() && quiz.square == first && quiz.found.len() == 3);
        let again = (0..6).map(|_| {
            quiz.go_on();
            quiz.scene == Scene::Table
        });
        assert!(again.eq([false, false, false, false, false, true]));
    }

    #[test]
    fn each_square_is_a_round_trip_of_at_most_three_moves() {
        for shape in SHAPES {
            for square in 0..Quiz::new(shape, Vec::new()).squares() {
                let trip = trip(shape, fact(shape, square));
                assert!(trip.is_home() && trip.moves().len() <= 3, "{trip}");
            }
        }
        let first = Quiz::new(Shape::TRIANGLE, Vec::new()).square;
        let papers = trip(Shape::TRIANGLE, fact(Shape::TRIANGLE, first));
        assert_eq!(
            (papers.to_string(), papers.answer(Base::TEN)),
            ("bac,cab,cba".into(), Some(2079))
        );
    }
}
