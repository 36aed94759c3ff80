//! Where a running lesson is, and the links that lead on and back.

use super::{ALL, Activity, Scene};
use crate::ui::model::destination::{Route, SLIDES};

/// An activity that exists.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    /// It counts from 1.
    pub lesson: usize,
    pub index: usize,
}

impl Place {
    pub fn new(lesson: usize, index: usize) -> Option<Self> {
        ALL.get(lesson.checked_sub(1)?)?.activities.get(index).map(|_| Self { lesson, index })
    }

    pub fn of(route: &Route) -> Option<Self> {
        let (first, key) = (Self::new(route.lesson?, 0)?, route.activity? + 1);
        let index = first.activities().iter().position(|activity| activity.key == key)?;
        Some(Self { index, ..first })
    }

    pub fn activities(self) -> &'static [Activity] {
        ALL[self.lesson - 1].activities
    }

    pub fn activity(self) -> &'static Activity {
        &self.activities()[self.index]
    }

    pub fn link(self) -> String {
        self.link_to(1)
    }

    fn link_to(self, slide: usize) -> String {
        let Activity { key, scene, trick, .. } = self.activity();
        let screen = match scene {
            Scene::Perform => "view=perform".into(),
            Scene::Wall => "view=class".into(),
            Scene::Trip(moves) => format!("trip={}&view=teach", if slide > 1 { moves } else { "" }),
            _ => "view=teach".into(),
        };
        link(self.lesson, &format!("activity={key}&slide={slide}&{trick}&{screen}"))
    }

    pub fn link_onward(self) -> Option<String> {
        Self::new(self.lesson, self.index + 1).map(Self::link)
    }

    /// The link to the previous activity's last slide, or from the first to the lesson's page.
    pub fn link_back(self) -> String {
        match self.index.checked_sub(1) {
            Some(index) => Self { index, ..self }.link_to(SLIDES),
            None => link(self.lesson, "view=teach"),
        }
    }
}

/// A link that remembers the way back to its lesson.
pub fn link(lesson: usize, keys: &str) -> String {
    format!("#lesson={lesson}&{keys}")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::destination::LESSONS;
    use crate::ui::model::link::{read, write};
    use crate::ui::screens::teach::model::Task;

    fn route(link: &str) -> Route {
        let opened = read(link);
        assert_eq!((opened.problems, opened.doubtful), (vec![], None), "{link}");
        read(&write(&opened.destination)).destination.route
    }

    #[test]
    fn each_lesson_fits_with_time_to_spare() {
        assert_eq!(ALL.map(|lesson| lesson.spare_minutes()), [4; LESSONS]);
    }

    #[test]
    fn every_link_is_read_without_a_doubt_and_keeps_its_place() {
        for (lesson, number) in ALL.iter().zip(1..) {
            for index in 0..lesson.activities.len() {
                let place = Place::new(number, index).unwrap();
                assert_eq!(Place::of(&route(&place.link())), Some(place));
                let before = index.checked_sub(1).and_then(|index| Place::new(number, index));
                assert_eq!(Place::of(&route(&place.link_back())), before);
            }
            for keys in [lesson.easier, lesson.harder] {
                assert_eq!(route(&link(number, keys)).lesson, Some(number));
            }
        }
        assert_eq!(Place::of(&route("lesson=2&activity=9")), None);
    }

    #[test]
    fn a_released_link_opens_the_activity_that_it_did() {
        use Task::*;
        let released: [&[Task]; 3] = [
            &[Envelope, Try, Wall, Always, Coins, Flip, CoinsExit],
            &[Moves, Table, Trip, Invent, Collect, TripsExit],
            &[Pattern, Letters, Subtract, Mistake, Prove, OwnProof, Order, ProofExit],
        ];
        for (tasks, lesson) in released.into_iter().zip(1..) {
            for (&task, key) in tasks.iter().zip(1..) {
                let place = Place::of(&route(&format!("lesson={lesson}&activity={key}&slide=9")));
                assert_eq!(place.unwrap().activity().task, task);
            }
        }
    }
}
