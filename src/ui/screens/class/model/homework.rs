//! Marks the pupils' own tricks. A claim is right if some number that works gives it.

use super::store::trick_key;
use super::wall::OwnTrick;
use crate::ui::model::link::{self, Problem};
use crate::ui::model::show::{Prediction, Show};
use crate::ui::model::work::{Standing, Work};
use number_tricks::algebra::Shape;
use number_tricks::carry::{Base, Number};
use number_tricks::job::{Job, Meter};
use number_tricks::notation::{self, Style};

/// The most numbers that are tried for a pattern's claim.
const TRIED: u128 = 10_000;

#[derive(Clone, Debug, PartialEq)]
pub struct MarkedTrick {
    pub own: OwnTrick,
    pub work: Result<Work, Problem>,
    /// What its show predicts.
    pub truth: Option<Prediction>,
    /// There is none where nothing is claimed.
    pub mark: Option<Mark>,
    /// The indices of the others that are the same trick.
    pub same: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Right,
    /// The claim is not the show's answer, but this number works and gives it.
    RightFor(Number),
    Wrong,
    /// There are too many numbers or answers to go through.
    Unchecked,
}

impl MarkedTrick {
    pub fn agrees(&self) -> Option<bool> {
        self.mark.filter(|&mark| mark != Mark::Unchecked).map(|mark| mark != Mark::Wrong)
    }

    /// Its moves as a link has them, or else its relation, or else the link that could not be read.
    pub fn in_letters(&self) -> String {
        let Ok(work) = &self.work else { return self.own.link.clone() };
        let relation = || notation::print(&work.relation, Style::Compact).unwrap_or_default();
        work.trip().map_or_else(relation, |trip| trip.to_string())
    }

    /// Its place in a collection, if it is a round trip in base ten whose claim is not wrong.
    pub fn find(&self) -> Option<(Shape, i128)> {
        let work = self.work.as_ref().ok().filter(|work| work.base == Base::TEN)?;
        let answer = match (self.mark, self.truth?) {
            (Some(Mark::Wrong), _) | (_, Prediction::Multiple(_)) => return None,
            (Some(Mark::RightFor(_)), _) => work.base.read(self.own.claim.as_ref()?).ok()?,
            (_, Prediction::Answer(answer)) => answer,
        };
        work.any_trip().map(|_| (work.shape, answer.saturating_sub(work.plus)))
    }
}

/// Moves that suit both squares count for the one that the class is using.
pub fn marked(tricks: Vec<OwnTrick>, ours: Shape) -> Job<Vec<MarkedTrick>> {
    Job::new(move |meter| async move {
        let (mut all, mut keys) = (Vec::new(), Vec::new());
        for own in tricks {
            let work = opened(meter.run(link::read_job(&own.link)).await, ours);
            let show = work.as_ref().ok().map(Show::of);
            let claim = own.claim.as_ref().zip(show.as_ref());
            let mark =
                match claim.and_then(|(it, show)| Some((show.work.base.read(it).ok()?, show))) {
                    Some((claim, show)) => Some(mark(claim, show, &meter).await),
                    None => own.claim.as_ref().map(|_| Mark::Wrong),
                };
            keys.push(work.as_ref().ok().map(trick_key));
            let truth = show.and_then(|show| show.prediction);
            all.push(MarkedTrick { own, work, truth, mark, same: Vec::new() });
            meter.spend(usize::MAX).await;
        }
        for (index, each) in all.iter_mut().enumerate().filter(|(_, each)| each.work.is_ok()) {
            each.same =
                (0..keys.len()).filter(|&at| at != index && keys[at] == keys[index]).collect();
        }
        all
    })
}

/// Moves alone are told as on the homework sheet, for digits that go down.
fn opened(
    link::Opened { destination, problems, .. }: link::Opened,
    ours: Shape,
) -> Result<Work, Problem> {
    let mut work = destination.work;
    let suits = work.relation.permutations().all(|moved| ours.motion(moved).is_some());
    if suits && ours.length() == work.shape.length() {
        work.shape = ours;
    }
    if work.made_by.is_some() && work.number.or(work.told_for).is_none() {
        work = work.clone().with_number(work.sample_number());
    }
    problems.into_iter().find(Problem::is_fatal).map_or(Ok(work), Err)
}

async fn mark(claim: i128, show: &Show, meter: &Meter) -> Mark {
    let trick = show.trick();
    match show.prediction {
        Some(Prediction::Answer(answer)) if answer == claim => Mark::Right,
        Some(Prediction::Multiple(_)) if show.agrees(claim) => {
            let (length, base) = (trick.length(), trick.base());
            for value in 0..base.numbers(length).min(TRIED) {
                let worked = show.worked(Number::wrapping(value as i128, length, base));
                if worked.gives() == Some(claim) {
                    return Mark::RightFor(worked.number);
                }
                meter.spend(1_000).await;
            }
            if base.numbers(length) > TRIED { Mark::Unchecked } else { Mark::Wrong }
        }
        _ if Standing::of(trick) != Standing::Trick => Mark::Wrong,
        _ => meter.run(trick.answers()).await.map_or(Mark::Unchecked, |answers| {
            let mut all = answers.friendly().iter();
            let found = all.find(|each| show.work.ending(each.answer) == claim);
            found.map_or(Mark::Wrong, |each| Mark::RightFor(each.example))
        }),
    }
}

#[cfg(test)]
pub mod tests {
    use super::*;
    use crate::ui::screens::class::model::reader::tests::wall_of;
    use crate::ui::screens::class::words;

    pub fn mark_text(text: &str) -> Vec<MarkedTrick> {
        let wall = wall_of(&[&words::in_letters(text, Shape::TRIANGLE)]);
        assert_eq!(wall.pupils, [], "{text}");
        marked(wall.tricks, Shape::EDGE_SQUARE).finish()
    }

    fn marks(text: &str) -> String {
        let mark = |it: MarkedTrick| it.agrees().map_or('-', |is| if is { 'y' } else { 'n' });
        mark_text(text).into_iter().map(mark).collect()
    }

    const FORM: &str = "Name\tMy trick\tMy answer\tWhy it works\n\
        Pupil A\thttps://example.org/#trip=cba,cba\t1089\tthe digits cancel\n\
        Pupil B\thttps://example.org/#trip=cba,cba\t1189\tit comes home in 2 moves\n\
        Pupil C\tcab,bac,acb\t909\t\n\
        Pupil D\tcab,cab\t1998\ttwo turns\n\
        Pupil E\tcab,cab,cab\t999\tI used 593\n\
        Pupil F\tbac,bac\t\t";

    #[test]
    fn a_claim_is_marked_however_it_is_handed_in() {
        for (text, expected) in [
            (FORM, "ynyny-"),
            (&FORM.replace('\t', ";"), "ynyny-"),
            (FORM.split_once('\n').unwrap().1, "ynyny-"),
            ("Pupil A: reverse, reverse = 1089\nPupil B: swap last two, swap last two = 199", "yn"),
            ("Name,Moves,Answer\nPupil A,cab,bac,acb,909\nPupil B,\"cba,cba\",idk", "yn"),
            ("Pupil A\tcab,bac,acb\t909", "y"),
            (&format!("{FORM}\nPupil G\tcba,cba\t1089\treverse and reverse undo it"), "ynyny-y"),
            ("A: square, reverse, reverse = 10890\nB: reverse, reverse = 10890", "yn"),
            ("A: cba,cba = 1089; B: cab,bca always gives 1089; C: cba cba, I used 593", "yn-"),
            ("A: #plus=925&trip=cba,cba = 2014\nB: #plus=925&trip=cba,cba = 1089", "yn"),
            ("A: #r=ab%2Bba = 132\nB: #r=ab%2Bba = 1100\nC: #r=(1+ = 5", "ynn"),
            ("A: cba,cba = 1010\nB: cba,cba = 0\nC: cba,cba = 1,089", "nny"),
        ] {
            assert_eq!(marks(text), expected, "{text}");
        }
    }

    #[test]
    fn a_card_has_the_truth_a_number_for_another_right_claim_and_those_with_the_same_trick() {
        let all = mark_text(FORM);
        let truths = Vec::from_iter(all.iter().map(|it| it.truth.map(Prediction::figure)));
        assert_eq!(truths, [Some(1089), Some(1089), Some(909), None, Some(1998), Some(990)]);
        assert_eq!([&all[0].same[..], &all[1].same, &all[2].same], [&[1][..], &[0], &[]]);
        let Some(Mark::RightFor(number)) = all[4].mark else { panic!("{:?}", all[4]) };
        let show = Show::of(all[4].work.as_ref().unwrap());
        assert_eq!(show.worked(number).gives(), Some(999));
    }

    #[test]
    fn only_round_trips_are_finds_and_a_broken_link_opens_no_other_trick() {
        let all = mark_text("#r=(1+tau)(1-tau)\ncab cab cab\ndcba dcba\ncab cab\n#r=(1+");
        let finds = [(Shape::TRIANGLE, 1089), (Shape::TRIANGLE, 1998), (Shape::EDGE_SQUARE, 10890)];
        assert_eq!(Vec::from_iter(all.iter().filter_map(MarkedTrick::find)), finds);
        assert_eq!(all[4].work.as_ref().unwrap_err().key, "r");
        let claimed = mark_text("A: cab,cab,cab = 999\nB: acb,acb = 199");
        assert_eq!([claimed[0].find(), claimed[1].find()], [Some((Shape::TRIANGLE, 999)), None]);
    }
}
