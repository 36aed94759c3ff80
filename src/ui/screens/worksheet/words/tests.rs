use super::text::text;
use crate::ui::model::destination::Sheet;
use crate::ui::model::show::Show;
use crate::ui::screens::worksheet::model::{Handout, Paper, TripSheet, Version, trips};
use crate::ui::words::steps;
use number_tricks::routine::Slip;

#[track_caller]
fn key_holds(paper: Paper, answers: &[&str]) {
    let (blank, key) = (text(&paper, Version::Blank), text(&paper, Version::Key));
    for answer in answers {
        assert!(key.contains(answer), "{answer} is not in: {key}");
        assert!(!blank.contains(answer), "{answer} is given away: {blank}");
    }
    assert!(["<b>", "<m>", "{"].iter().all(|mark| !key.contains(mark)), "{key}");
}

#[test]
fn the_first_homework_is_worked() {
    let answers = [
        "902 − 209 = 693",
        "716 − 617 = 099",
        "99 + 99 = 198",
        "−100 + 90 + 10 = 0",
        "1000 + 90 − 1 = 1089",
        "464 − 464 = 000",
        "100 − 1 = 99",
        "473 + 374 = 1067",
    ];
    key_holds(Paper::Exercises(1), &answers);
    let (show, number) = Show::of_link("number=716");
    assert_eq!(show.routine().diagnose(&number, 198)[0].slip, Slip::DroppedZero);
}

#[test]
fn the_second_homework_is_worked() {
    let answers = ["741 → 147 → 714 → 741", "270 + 720 = 990", "= 909", "the totals differ"];
    key_holds(Paper::Exercises(2), &answers);
    let totals = |moves| {
        ["number=741", "number=952"]
            .map(|it| trips::total(&trips::trip(moves), Show::of_link(it).1))
    };
    assert!(trips::trip("acb,cab,bac").is_home());
    assert_eq!(totals("acb,cab"), [1269, 1359]);
}

#[test]
fn the_third_homework_is_worked() {
    let answers = ["93 + 39 = 132", "9(10a + b − 11c)", "11(91a + 10b + 10c + 91d)", "9(a + b)"];
    key_holds(Paper::Exercises(3), &answers);
}

#[test]
fn the_key_to_the_shapes_has_a_trip_for_each_slot() {
    key_holds(
        Paper::Trips(TripSheet::Class),
        &["1089\treverse, then reverse", "10890\treverse, then reverse"],
    );
    let (triangle, most) = trips::SHAPES[0];
    assert_eq!(Vec::from_iter(trips::rows(triangle, most).iter().map(Vec::len)), [4, 7, 12]);
    assert!(
        text(&Paper::Trips(TripSheet::Class), Version::Blank).contains("720 + 864 + 495 = 2079")
    );
}

#[test]
fn the_homework_to_invent_asks_for_moves_answer_and_reason() {
    let paper = || Paper::Trips(TripSheet::Homework);
    key_holds(paper(), &["class wall", "909\t"]);
    let blank = text(&paper(), Version::Blank);
    assert!(["my moves", "My answer", "My reason"].iter().all(|it| blank.contains(it)), "{blank}");
}

#[test]
fn the_sheet_with_plots_gives_no_rule_and_its_key_explains_each_cell() {
    let answers = [
        "852 − 258 = 594",
        "258 − 852 goes below 0",
        "−1, +9 and +10",
        "−594 + (−495) = −1089",
        "406 + 604 = 1010",
        "378 + 837 + 783 = 1998",
    ];
    key_holds(Paper::Exercises(4), &answers);
    assert!(!text(&Paper::Exercises(4), Version::Blank).contains("bigger"));
}

/// The cells, their vectors and their answers are those of the paper's own tables.
#[test]
fn the_problems_are_solved() {
    let answers = [
        "μ₁∘ρ = μ₂, ρ∘μ₁ = μ₃ and μ₁∘μ₂ = ρ",
        "= 1 − μ₃ + μ₃ − 1 = 0",
        "g·v = (4, −4, 0), (c₁, c₂, c₃) = (0, −1, 0), N(g·v) = (3, 6, 0) and e = (−1, 10, 0)",
        "450 numbers give 990, spectator friendly",
        "(10, 0, 0): 450 numbers give 1100, formal only",
        "(1, −10, 0): 225 numbers give 99, spectator friendly",
        "give 10989, spectator friendly",
    ];
    key_holds(Paper::Exercises(5), &answers);
}

#[test]
fn a_sheet_has_the_shows_steps_and_its_key_the_shows_answer() {
    for (link, answer) in [
        ("plus=937", "2026"),
        ("trip=bac,cab,cba", "2079"),
        ("trip=cab,cab,cab&number=593&plus=-99", "900"),
        ("r=ab+ba", "a multiple of 11"),
    ] {
        let (show, number) = Show::of_link(link);
        let told = Vec::from_iter(steps::all(&show).into_iter().chain(steps::zero_rule(&show)));
        let paper = Paper::Trick(Handout::new(show, number, None).unwrap().into(), Sheet::Tries);
        let blank = text(&paper, Version::Blank);
        assert!(told.iter().all(|step| blank.contains(step)), "{blank}");
        key_holds(paper, &[&format!("follows the rule gives {answer}.")]);
    }
}
