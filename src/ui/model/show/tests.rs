use super::*;
use crate::ui::words::ask;
use number_tricks::algebra::Shape;
use number_tricks::trip::Trip;

fn show(link: &str) -> Show {
    Show::of_link(link).0
}

#[test]
fn the_last_step_is_in_the_envelope() {
    let (show, number) = Show::of_link("plus=925&number=593");
    assert_eq!((show.steps().len(), show.prediction), (4, Some(Prediction::Answer(2014))));
    assert_eq!(show.answer(&number), 2014);
    assert!(show.agrees(2014) && !show.agrees(1089));
}

#[test]
fn a_title_can_give_the_answer_away() {
    for title in ["The 1089 trick", "Always 1,089!", "١٠٨٩"] {
        assert!(show("n=3").is_given_away_by(title), "{title}");
    }
    assert!(!show("n=3").is_given_away_by("Trick 10"));
}

#[test]
fn a_pattern_predicts_its_multiple_and_its_total_is_never_chopped() {
    for (link, total, multiple, fits) in [
        ("r=ab%2Bba&number=75", 132, Some(11), 100),
        ("r=ab-ba&number=72", 45, Some(9), 45),
        ("r=ab-ba&number=27", -45, Some(9), 45),
        ("r=abc%2Bbca%2Bcab&number=852", 1665, Some(111), 1000),
        ("r=abc%2Bbca%2Bcab&number=852&plus=37", 1702, Some(37), 1000),
        ("r=abcd%2Bbcda&number=8937", 18315, Some(11), 10000),
        ("r=abc%2Bbca&number=826", 1094, None, 1000),
        ("r=abcd-badc&number=2112", 891, Some(9), 210),
    ] {
        let (show, number) = Show::of_link(link);
        assert_eq!((show.answer(&number), show.fits), (total, fits), "{link}");
        assert_eq!(show.prediction, multiple.map(Prediction::Multiple), "{link}");
        assert_eq!(show.comes_true(&number), multiple.is_some(), "{link}");
        for drawn in (0..50).map(|seed| show.draw(seed)) {
            assert!(show.rule.holds(&drawn) && show.answer(&drawn) > 0, "{link}: {drawn}");
        }
    }
}

/// Every run of at most so many of a shape's moves that ends at home.
fn round_trips(shape: Shape, most: usize) -> Vec<Trip> {
    let (mut trips, mut home) = (vec![Trip::new(shape.length())], Vec::new());
    for _ in 0..most {
        let longer = |trip: Trip| {
            shape.symmetries().into_iter().filter_map(move |next| {
                let mut trip = trip.clone();
                trip.push(next).ok().map(|()| trip)
            })
        };
        trips = trips.into_iter().flat_map(longer).collect();
        home.extend(trips.iter().filter(|trip| trip.is_home()).cloned());
    }
    home
}

#[test]
fn short_round_trips_have_short_asks_and_short_shows() {
    let measure = |shape| {
        let trips = round_trips(shape, 4);
        let (count, mut words, mut fits, mut presses) = (trips.len(), 0, u128::MAX, 0);
        for trip in trips {
            let answer = trip.answer(Base::TEN);
            let show = Show::of(&Work::of_trip(trip, Base::TEN));
            assert!(!show.is_hard() && show.prediction == answer.map(Prediction::Answer));
            assert!(show.examples().iter().all(|it| show.rule.holds(it) && show.comes_true(it)));
            words = words.max(ask::ask(&show.rule, show.trick()).split(' ').count());
            (fits, presses) = (fits.min(show.fits), presses.max(show.steps().len() + 2));
        }
        (count, words, fits, presses)
    };
    let shapes = [Shape::TRIANGLE, Shape::ReadingSquare, Shape::EDGE_SQUARE];
    assert_eq!(shapes.map(measure), [(130, 15, 120, 10), (350, 14, 210, 10), (350, 14, 210, 10)]);
}

#[test]
fn a_hard_trick_is_never_asked_for_with_a_sum_and_has_an_easier_one() {
    let work = show("r=N<ρ>(3-2ρ-ρ^2)").work;
    let partition = work.trick().partition().finish().unwrap();
    let asks = (0..partition.friendly_groups().len()).filter_map(|group| partition.ask(group));
    let hard = Vec::from_iter(asks.map(|it| Show::new(&work).sealed(&it)).filter(Show::is_hard));
    assert!(hard.iter().any(|show| ask::in_letters(&show.rule, show.trick()).is_some()));
    for show in hard {
        let said = ask::ask(&show.rule, show.trick());
        assert!(!said.contains("plus") && !said.contains('+'), "{said}");
        let easier = Show::of(&show.easier().unwrap());
        assert!(easier.prediction.is_some() && !easier.is_hard());
    }
}

#[test]
fn examples_have_different_digits_and_no_zero() {
    for link in ["trip=cba,cba", "trip=cab,bac,acb", "trip=dcba,dcba"] {
        for example in Show::of_link(link).0.examples() {
            let digits = std::collections::BTreeSet::from_iter(example.digits());
            assert!(digits.len() == example.digits().len() && !digits.contains(&0), "{example}");
        }
    }
}
