//! Round trips on paper, where each move has its own subtraction and its own box.

use super::working;
use crate::ui::model::show::Show;
use crate::ui::model::work::Work;
use crate::ui::model::worked::Worked;
use number_tricks::algebra::Shape;
use number_tricks::carry::{Base, Number};
use number_tricks::routine::Calculation;
use number_tricks::trip::{Reached, Trip, collection};

/// The shapes to cut out, each with the most moves that its collection has a row for.
pub const SHAPES: [(Shape, usize); 2] = [(Shape::TRIANGLE, 4), (Shape::ReadingSquare, 2)];

/// The digits on a shape's corners. They fall, and so suit every trip.
pub fn digits_on(shape: Shape) -> Number {
    Work::of_trip(Trip::new(shape.length()), Base::TEN).sample_number()
}

/// The paper's closing fact, as a trip.
pub fn example() -> Trip {
    trip("bac,cab,cba")
}

pub fn trip(moves: &str) -> Trip {
    Trip::read(moves, None).unwrap_or(Trip::new(Shape::TRIANGLE.length()))
}

/// A shape's answers, in a row for each number of moves.
pub fn rows(shape: Shape, most: usize) -> Vec<Vec<Reached>> {
    let all = collection(shape, Base::TEN, most).finish().unwrap_or_default();
    let rows = all.chunk_by(|one, next| one.trip.moves().len() == next.trip.moves().len());
    rows.map(Vec::from).collect()
}

pub fn total(trip: &Trip, number: Number) -> i128 {
    worked(trip, number).answer()
}

fn worked(trip: &Trip, number: Number) -> Worked {
    Show::new(&Work::of_trip(trip.clone(), number.base())).worked(number)
}

/// Every calculation of a trip's steps.
pub fn sums(trip: &Trip, number: Number) -> Vec<Calculation> {
    working(&worked(trip, number))
}
