//! The plots that show everyone's numbers.

use crate::ui::model::colouring::{Colouring, fits_its_square};
use crate::ui::model::slice::{Axes, Slice};
use number_tricks::carry::Number;
use number_tricks::job::Job;

/// A slice, and the numbers that lie in it or in one that is coloured just the same.
#[derive(Clone, Debug, PartialEq)]
pub struct Plane {
    pub slice: Slice,
    pub numbers: Vec<Number>,
}

impl Plane {
    /// The number of the slice that has the same place as another.
    pub fn square_of(&self, number: &Number) -> Number {
        let Slice { axes, through, .. } = self.slice;
        axes.moved(through, axes.place(number))
    }

    /// The first of the class's numbers on a square.
    pub fn ours_at(&self, square: &Number) -> Option<Number> {
        self.numbers.iter().copied().find(|number| self.square_of(number) == *square)
    }

    /// The slice, with the class's numbers written on their squares where they fit.
    pub fn labelled(&self) -> Slice {
        let mut slice = self.slice.clone();
        for (square, number) in slice.squares.iter_mut().zip(slice.axes.numbers(slice.through)) {
            let ours = self.ours_at(&number).filter(fits_its_square);
            square.label = ours.map(|ours| ours.to_string()).unwrap_or_default();
        }
        slice
    }
}

/// As few plots as show every number on a square of its own cell.
pub fn planes(numbers: Vec<Number>, axes: Axes, colouring: Colouring) -> Job<Vec<Plane>> {
    Job::new(|meter| async move {
        let mut planes: Vec<Plane> = Vec::new();
        for number in numbers {
            if let Some(plane) = planes.iter_mut().find(|plane| plane.slice.holds(&number)) {
                plane.numbers.push(number);
                continue;
            }
            let own = Slice::new(axes, number, |each| colouring.plain_square(each));
            match planes.iter_mut().find(|plane| plane.slice.squares == own.squares) {
                Some(plane) => plane.numbers.push(number),
                None => planes.push(Plane { slice: own, numbers: vec![number] }),
            }
            meter.spend(usize::MAX).await;
        }
        planes
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::cells::Cells;
    use crate::ui::model::destination::Labels;
    use crate::ui::model::work::Work;
    use number_tricks::algebra::Length;
    use number_tricks::carry::Base;
    use number_tricks::discover::{reversal, rotation};

    #[test]
    fn each_number_is_marked_on_a_square_of_its_own_cell() {
        let numbers =
            [593, 753, 159, 951, 414].map(|it| Number::wrapping(it, Length::THREE, Base::TEN));
        for (relation, plots) in [(reversal(Length::THREE), 1..2), (rotation(Length::THREE), 2..6)]
        {
            let trick = Work::new(relation, Base::TEN).trick();
            let (axes, cells) = (Axes::suiting(&trick), Cells::find(&trick).finish().unwrap());
            let colouring = Colouring::new(trick, Some(cells), Labels::Words);
            let square = |number: &Number| colouring.plain_square(number);
            let planes = planes(numbers.into(), axes, colouring.clone()).finish();
            assert!(plots.contains(&planes.len()));
            assert_eq!(
                planes.iter().map(|plane| plane.numbers.len()).sum::<usize>(),
                numbers.len()
            );
            for plane in planes {
                for number in &plane.numbers {
                    let mark = plane.square_of(number);
                    assert!(
                        plane.labelled().squares.iter().any(|it| it.label == number.to_string())
                    );
                    assert!(plane.slice.holds(&mark));
                    assert_eq!(square(&mark), square(number));
                }
            }
        }
    }
}
