use super::by_hand::Paper;
use super::*;
use crate::ui::model::cells::{self, Cells};
use crate::ui::model::destination::View;
use crate::ui::model::link;
use crate::ui::model::work::Work;
use number_tricks::algebra::Shape;
use number_tricks::carry::Below;
use number_tricks::notation;
use number_tricks::trip::Trip;

fn said(link: &str) -> Vec<String> {
    all(&Show::of_link(link).0)
}

#[test]
fn each_step_names_what_it_starts_from() {
    assert_eq!(
        said("plus=925"),
        [
            "Write your starting number backwards. Subtract the new number from your \
             starting number. Put the answer in a box.",
            "Write your last answer backwards. Put the answer in a box.",
            "Add up the boxes.",
            "Add 925 to your last answer.",
        ]
    );
    let again = "Move the last digit of your last answer to the front. Put the answer in a box.";
    assert_eq!(said("r=N<rho>(1-rho)")[1..], [again, again, "Add up the boxes."]);
}

#[test]
fn a_trip_is_told_in_its_own_moves() {
    assert_eq!(
        said("trip=cab,bac,acb")[1],
        "Swap the first two digits of your last answer. Swap the last two digits of the new \
         number. Put the answer in a box."
    );
    assert!(said("trip=cab,cab,bac,cab,cab,bac").iter().any(|step| {
        step.starts_with("Go back to the answer of step 1. ") && step.contains("that answer")
    }));
}

#[test]
fn a_pattern_needs_no_box() {
    assert_eq!(
        said("r=ab%2Bba"),
        ["Write your starting number backwards. Add the new number to your starting number."]
    );
}

fn random_trip(random: &mut fastrand::Rng) -> Trip {
    let shape = random.choice([Shape::TRIANGLE, Shape::ReadingSquare, Shape::EDGE_SQUARE]).unwrap();
    let mut trip = Trip::new(shape.length());
    for _ in 0..random.usize(1..8) {
        trip.push(random.choice(&shape.symmetries()[1..]).copied().unwrap()).unwrap();
    }
    _ = trip.push(trip.position().inverse());
    trip
}

/// A trip or another null relation, in any of a few bases, with or without a last step.
fn random_trick(random: &mut fastrand::Rng) -> Work {
    let base = Base::new(random.choice([10, 10, 7, 12]).unwrap()).unwrap();
    let mut letters = Vec::from_iter("abcd".chars().take(random.usize(3..5)));
    let mut word = || {
        random.shuffle(&mut letters);
        String::from_iter(&letters)
    };
    let names = format!(", p={}, q={}", word(), word());
    let work = match random.choice(["2(q)N<p>(1-p)", "1-p(q)+p(q-p^-1)", "", ""]).unwrap() {
        "" => Work::of_trip(random_trip(random), base),
        text => Work::new(notation::read(&format!("{text}{names}"), None).unwrap().relation, base),
    };
    let below = random.choice([Below::Wrap, Below::Swap]).unwrap();
    Work { below, plus: random.choice([0, 0, 937, -40]).unwrap(), ..work }
}

/// The show that a screen has once the cells are counted.
fn counted_show(work: &Work) -> Show {
    let (trick, counted) = (work.trick(), Cells::find(&work.trick()).finish().ok());
    let number = work.told_for.unwrap_or_else(|| cells::number_for(work, counted.as_deref()));
    Show::new(work).sealed(&cells::ask_for(&number, &trick, counted.as_deref()).unwrap())
}

#[test]
fn every_telling_agrees_and_its_words_give_its_answer_by_hand() {
    let (mut random, mut checked) = (fastrand::Rng::with_seed(27), 0);
    while checked < 50 {
        let work = random_trick(&mut random);
        let show = Show::of(&work);
        let Some(prediction) = show.prediction else { continue };
        let other = show.example.rearranged(Permutation::reversal(show.trick().length()));
        let tried = link::to(work.clone().with_number(show.example).trying(other), View::Build);
        let sent = link::read(&tried).destination.work;
        for telling in [Show::of(&sent), counted_show(&sent)] {
            let told =
                |show: &Show| (all(show), zero_rule(show), show.rule.clone(), show.prediction);
            assert_eq!(told(&telling), told(&show), "{tried}");
        }
        for number in (0..4).map(|seed| show.draw(seed)) {
            let by_hand = Paper::follow(&all(&show), &number.to_string(), work.base.get().into());
            assert_eq!(by_hand, prediction.figure(), "{tried} on {number}");
            assert_eq!(show.worked(number).gives(), Some(by_hand), "{tried} on {number}");
        }
        checked += 1;
    }
}

#[test]
fn a_trip_names_only_its_own_moves_and_takes_no_more_steps_for_that() {
    let mut random = fastrand::Rng::with_seed(5);
    for trip in (0..500).map(|_| random_trip(&mut random)) {
        let show = Show::new(&Work::of_trip(trip.clone(), Base::TEN));
        let mut named = show.steps().iter().flat_map(|step| &step.moves);
        assert!(named.all(|by| trip.moves().contains(by)), "{trip}");
        assert_eq!(show.steps().len(), Script::new(show.trick(), 0).instructions().len(), "{trip}");
    }
}
