//! The boxes as they are done on paper: their steps, and what they come to.

use crate::ui::model::numbers;
use crate::ui::model::show::Show;
use crate::ui::model::work::Place;
use number_tricks::algebra::{Permutation, Side};
use number_tricks::carry::{Number, PartSteps, Trick};
use number_tricks::routine::{Instruction, Operand, Task};
use std::ops::Range;

/// The indices of the show's steps that a box stands for. The last box of a lone part adds up too.
pub fn steps_of(place: Place, show: &Show) -> Range<usize> {
    let parts = show.trick().relation().parts();
    if show.trick().plain_sum().is_some() {
        return if place == Place::FIRST && parts.len() == 1 { 0..own_steps(show) } else { 0..0 };
    }
    let mut next = 0;
    for (index, part) in parts.iter().enumerate().filter(|(_, part)| !part.g.is_zero()) {
        let completes = |told: &Instruction| match told.result {
            Operand::Step(step) => show.routine().steps()[step].completes == Some(index),
            _ => false,
        };
        let first = next..show.steps().iter().position(completes).map_or(next, |last| last + 1);
        let is_kept = !first.is_empty() && part.f.coefficient(Permutation::IDENTITY) != 0;
        next = first.end + part.f.terms().len() - usize::from(is_kept);
        match place.side {
            _ if index != place.part => {}
            Side::G => return first,
            Side::F if parts.len() == 1 => return first.end..own_steps(show),
            Side::F => return first.end..next,
        }
    }
    0..0
}

/// Those that add up several parts.
pub fn adding_up(show: &Show) -> Range<usize> {
    let last = show.steps().iter().position(|told| told.task == Task::AddBoxes);
    last.map_or(0..own_steps(show), |last| last..last + 1)
}

/// How many steps come before the one that a show adds.
pub fn own_steps(show: &Show) -> usize {
    show.steps().iter().filter(|told| !matches!(told.task, Task::Plus(_))).count()
}

/// Whether N wraps or chops a part's first calculation.
pub fn is_out_of_range(part: &PartSteps) -> bool {
    part.total != part.result.value()
}

/// What each part comes to, where that takes no wrapping or chopping.
pub fn whole_values(trick: &Trick, number: &Number) -> Vec<Option<i128>> {
    let (is_plain, steps) = (trick.plain_sum().is_some(), trick.steps(number));
    let parts = trick.relation().parts().iter().zip(&steps.parts);
    let values = parts.map(|(part, worked)| match is_plain {
        true => {
            let sign = part.f.coefficient(Permutation::IDENTITY);
            Some(i128::from(sign) * if worked.swapped { -worked.total } else { worked.total })
        }
        false => (!is_out_of_range(worked)).then_some(worked.value),
    });
    values.collect()
}

/// A number to offer in place of one that fails: one that obeys the ask, if there is an ask, and
/// with the same digits if they will do.
pub fn better(number: Number, show: &Show) -> Option<Number> {
    match show.prediction {
        Some(_) => Some(show.obeying_like(number)),
        None => numbers::on_paper(show.trick(), number),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::cells::{self, Cells};
    use crate::ui::model::work::Work;
    use number_tricks::algebra::Shape;
    use number_tricks::carry::Base;
    use number_tricks::trip;

    fn ranges(link: &str) -> Vec<Range<usize>> {
        let (show, _) = Show::of_link(link);
        Place::all(show.trick().relation()).map(|place| steps_of(place, &show)).collect()
    }

    fn many_tricks() -> Vec<Work> {
        let shapes = [Shape::TRIANGLE, Shape::ReadingSquare, Shape::EDGE_SQUARE];
        let reached = shapes.map(|shape| trip::collection(shape, Base::TEN, 3).finish().unwrap());
        let relations = reached.into_iter().flatten().map(|it| it.trip.relation());
        relations.map(|relation| Work::new(relation, Base::TEN)).collect()
    }

    #[test]
    fn the_boxes_are_numbered_as_the_steps_on_paper() {
        assert_eq!(ranges("plus=937"), [0..1, 1..3]);
        assert_eq!(ranges("r=N<rho>(1-rho)"), [0..1, 1..4]);
        assert_eq!(ranges("r=1-sigma+tau(mu-tau)"), [0..1, 1..1, 1..3, 3..4]);
        assert_eq!(ranges("r=abc%2Bbca%2Bcab"), [0..2, 0..0]);
        assert_eq!(ranges("r=0(1-rho)"), [0..1, 1..1]);
    }

    #[test]
    fn every_step_belongs_to_one_box_and_a_first_box_ends_on_its_total() {
        for work in many_tricks() {
            let show = Show::of(&work);
            let (worked, parts) =
                (show.worked(show.example), show.trick().steps(&show.example).parts);
            let mut told = Vec::new();
            for place in Place::all(&work.relation) {
                told.extend(steps_of(place, &show));
                if place.side == Side::G {
                    assert_eq!(worked.value(told.len() - 1), parts[place.part].result.value());
                }
            }
            told.extend(adding_up(&show).filter(|_| parts.len() > 1));
            assert_eq!(told, Vec::from_iter(0..show.steps().len()));
        }
    }

    #[test]
    fn a_number_that_the_app_chooses_obeys_the_ask_beside_it() {
        for work in many_tricks() {
            let trick = work.trick();
            let counted = Cells::find(&trick).finish().unwrap();
            let number = cells::number_for(&work, Some(&counted));
            let ask = cells::ask_for(&number, &trick, Some(&counted)).unwrap();
            assert!(ask.rule.holds(&number), "{number} for {:?}", ask.rule);
            let failing = Number::from_fn(trick.length(), trick.base(), |index| index as u8 + 1);
            let offered = better(failing, &Show::new(&work).sealed(&ask)).unwrap();
            assert!(cells::ask_for(&offered, &trick, Some(&counted)).unwrap().rule.holds(&offered));
        }
    }

    #[test]
    fn a_value_is_never_chopped_or_wrapped() {
        let values = |link| {
            let (show, number) = Show::of_link(link);
            whole_values(show.trick(), &number)
        };
        assert_eq!(values("r=ab%2Bba&number=75"), [Some(132)]);
        assert_eq!(values("r=ab-ba&number=57"), [Some(-18)]);
        assert_eq!(values("number=258"), [None]);
        assert_eq!(values("number=852"), [Some(1089)]);
    }
}
