//! Every figure that a lesson quotes is worked out here, for the trick that its link opens.

use super::{Brief, plan};
use crate::ui::model::show::Show;
use crate::ui::screens::proof::model::{Account, SchoolProof, Step};
use crate::ui::screens::teach::model::{ALL, Activity, Scene, Subject, Task};
use crate::ui::screens::worksheet::model::trips;
use crate::ui::words::{figures, list, moves, worked};
use number_tricks::algebra::{Permutation, Shape};
use number_tricks::routine::Slip;

fn activity(task: Task) -> &'static Activity {
    ALL.iter().flat_map(|lesson| lesson.activities).find(|it| it.task == task).unwrap()
}

fn brief(task: Task) -> Brief {
    super::brief(activity(task))
}

/// The last equation of a step.
fn line(keys: &str, step: usize) -> String {
    let (show, number) = Show::of_link(keys);
    worked::equations(&show.worked(number), step).pop().unwrap()
}

fn answer(keys: &str) -> i128 {
    let (show, number) = Show::of_link(keys);
    show.answer(&number)
}

fn account(keys: &str) -> Account {
    let (show, number) = Show::of_link(keys);
    Account::new(&show.work, number)
}

/// The equations of one line of an activity's school proof.
fn proved(task: Task, step: Step) -> Vec<String> {
    let mut lines = SchoolProof::new(account(activity(task).trick)).lines.into_iter();
    lines.find(|line| line.step == step).unwrap().formulas.iter().map(|it| it.to_string()).collect()
}

/// The name of the one move that some moves make, and of the one that brings them home.
fn names(moves: &str) -> [String; 2] {
    let position = trips::trip(moves).position();
    [position, position.inverse()].map(|by| format!("“{}”.", moves::name(by, Shape::TRIANGLE)))
}

#[track_caller]
fn says(text: &str, figure: impl ToString) {
    assert!(text.contains(&figure.to_string()), "{} is not in: {text}", figure.to_string());
}

#[test]
fn the_figures_of_the_first_lesson() {
    let (plan, note) = (plan(Subject::Coins), |task| brief(task).note);
    says(&note(Task::Envelope), line(activity(Task::Envelope).trick, 0));
    says(&note(Task::Envelope), line(activity(Task::Envelope).trick, 2));
    says(&note(Task::Try), line(activity(Task::Try).trick, 0));
    says(&note(Task::Always), format!("all {} numbers", Show::of_link("").0.fits));
    let coins = account(activity(Task::Coins).trick);
    assert_eq!(coins.coins(0), [-1, 9, 10]);
    for moved in [Permutation::IDENTITY, Permutation::reversal(coins.number.length())] {
        says(&note(Task::Coins), coins.coins_worth(0, moved));
    }
    for keys in ["number=941", "number=520"] {
        assert_eq!((account(keys).coins(0), answer(keys)), (coins.coins(0), 1089));
    }
    for (chosen, slip, got) in [
        (645, Slip::DroppedZero, 198),
        (852, Slip::NeverBorrowed, 1212),
        (852, Slip::MovedStartingNumber, 852),
    ] {
        let (show, number) = Show::of_link(&format!("number={chosen}"));
        assert!(show.routine().diagnose(&number, got).iter().any(|found| found.slip == slip));
        says(&plan.slips, format!("{chosen} ends in {got}."));
    }
    says(&plan.questions, format!("gives {}.", answer("number=414")));
    says(&plan.easier, format!("is {}.", answer(ALL[0].easier)));
}

#[test]
fn the_figures_of_the_second_lesson() {
    let (plan, note) = (plan(Subject::Trips), |task| brief(task).note);
    let Scene::Trip(moves) = activity(Task::Trip).scene else { panic!("no trip is shown") };
    let (trip, number) = (trips::trip(moves), activity(Task::Trip).work().number.unwrap());
    assert_eq!((&trip, number), (&trips::example(), trips::digits_on(Shape::TRIANGLE)));
    says(&note(Task::Trip), worked::equation(&trips::sums(&trip, number).pop().unwrap()));
    says(&note(Task::Table), format!("is {}", names("bac,cab")[0]));
    says(&plan.questions, format!("is {}", names("cab,bac")[0]));
    let shortest = trips::rows(Shape::TRIANGLE, 2).concat();
    says(&note(Task::Collect), list(shortest.iter().map(|it| figures::integer(it.answer))));
    let stops = trips::trip("cab,cba").positions().into_iter().map(|at| number.rearranged(at));
    let path = stops.fold(number.to_string(), |path, stop| format!("{path} → {stop}"));
    says(&note(Task::TripsExit), format!("{path}</m>, so {}", names("cab,cba")[1]));
    says(&plan.easier, format!("is {}.", answer(ALL[1].easier)));
    says(&plan.harder, format!("gives {}.", answer("trip=dcba,dcba")));
}

#[test]
fn the_figures_of_the_third_lesson() {
    let (plan, exit) = (plan(Subject::Proof), Task::ProofExit);
    let total = |task: Task| {
        let keys = activity(task).trick;
        line(keys, Show::of_link(keys).0.steps().len() - 1)
    };
    says(&brief(Task::Pattern).note, total(Task::Pattern));
    says(&brief(exit).task, format!("= {}", answer(activity(exit).trick)));
    for task in [Task::Letters, Task::Subtract, Task::Prove, Task::OwnProof, exit] {
        let factored = proved(task, Step::Collect)[0].rsplit("= ").next().unwrap().to_string();
        says(&brief(task).note, factored);
    }
    for task in [Task::Prove, Task::OwnProof] {
        assert_eq!(proved(task, Step::Checks).len(), 9);
        says(&brief(task).note, format!("ends in {}.", answer(activity(task).trick)));
    }
    let counts = [2, 4, 6, 8, 10].map(|n| {
        Show::of_link(&format!("n={n}")).0.trick().answers().finish().unwrap().friendly().len()
    });
    says(&plan.harder, list(counts.map(|count| count.to_string())));
    let fibonacci = std::iter::successors(Some((1, 1)), |&(a, b)| Some((b, a + b)));
    assert!(fibonacci.skip(2).step_by(2).zip(counts).all(|((term, _), count)| term == count + 1));
}

#[test]
fn the_trip_that_stops_early_is_the_shown_one_without_its_last_move() {
    let (mut shown, early) = (trips::example(), activity(Task::StopEarly).work());
    shown.pop();
    assert!(early.is_away() && early.made_by == Some(shown));
}

#[test]
fn the_last_question_of_the_fourth_lesson_has_a_number_from_each_cell() {
    says(
        &brief(Task::CellsExit).note,
        "614 gives 1089. <m>416 − 614</m> goes below 0. 616 gives 0.",
    );
}

#[test]
fn nothing_that_a_class_sees_gives_the_answer_away() {
    for lesson in &ALL {
        let (plan, briefs) = (plan(lesson.subject), lesson.activities.iter().map(super::brief));
        let seen = String::from_iter(briefs.map(|it| it.name + &it.task)) + &plan.title + &plan.aim;
        // A pupil’s −1089 is a question, asked when the class has already found 1089.
        let seen = seen.replace("−1089", "");
        assert!(
            ["1089", "990", "2079", "1998", "999"].iter().all(|answer| !seen.contains(answer)),
            "{seen}"
        );
    }
}
