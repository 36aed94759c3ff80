//! The homework of lessons 1 to 3.

use super::{Exercises, Question};
use crate::ui::model::show::Show;
use crate::ui::model::worked::Worked;
use crate::ui::screens::proof::model::{Account, Places, SchoolProof, Step};
use crate::ui::screens::proof::words::signed;
use crate::ui::screens::worksheet::model::{example, trips, working};
use crate::ui::screens::worksheet::words::{
    instructions, school_lines, task, trip_names, trip_rule,
};
use crate::ui::words::{figures, list, marks, moves, pattern, sentences, steps};
use number_tricks::algebra::{Permutation, Shape};
use number_tricks::carry::{Base, Number};

const SHAPE: Shape = Shape::TRIANGLE;
/// An answer that pupils seldom come upon by chance.
const SOUGHT: i128 = 909;

pub fn sheet(lesson: usize) -> Exercises {
    let (opening, questions) = match lesson {
        1 => (instructions(&example("").show), with_coins()),
        2 => (rule(), with_trips()),
        _ => (vec![tr!("worksheet-home-letters")], with_letters()),
    };
    Exercises { title: tr!("worksheet-home-title", lesson = lesson), opening, questions }
}

/// A question that is answered by working a number through its show.
fn worked(keys: &str, text: fn(Number) -> String, answer: fn(&Account) -> Vec<String>) -> Question {
    let case = example(keys);
    let answer = answer(&Account::new(&case.show.work, case.number));
    Question { working: vec![working(&case)], ..Question::new(text(case.number), answer) }
}

fn with_coins() -> Vec<Question> {
    let follow = |number| tr!("worksheet-home-follow", number = number);
    let about_coins = |number| tr!("worksheet-home-coins", number = number);
    vec![
        worked("number=731", follow, |_| Vec::new()),
        worked("number=902", follow, |_| Vec::new()),
        dropped_zero("number=716"),
        Question { working: Vec::new(), ..worked("number=731", about_coins, coins) },
        worked(
            "number=464",
            |number| tr!("worksheet-home-fails", number = number),
            |_| vec![tr!("worksheet-home-fails-key")],
        ),
        worked("n=2&number=83", |number| tr!("worksheet-home-two", number = number), coins),
        worked(
            "base=8&number=742",
            |number| tr!("worksheet-home-base", number = number),
            |account| vec![gives(account.steps.answer, account.base())],
        ),
    ]
}

fn gives(answer: i128, base: Base) -> String {
    tr!("worksheet-home-gives", answer = figures::answer(answer, base))
}

fn coins(account: &Account) -> Vec<String> {
    let worth = |moved| marks::math(account.coins_worth(0, moved));
    vec![tr!(
        "worksheet-home-coins-key",
        coins = list(account.coins(0).iter().map(|&coin| marks::math(signed(coin)))),
        worth = worth(Permutation::IDENTITY),
        reversed = worth(Permutation::reversal(account.number.length())),
    )]
}

/// For a number whose difference is 099, which without its zero is its own reverse.
fn dropped_zero(keys: &str) -> Question {
    let case @ Worked { number, .. } = &example(keys);
    let short = case.value(0);
    let (result, got) = (Base::TEN.write(short, number.length().get()), 2 * short);
    let sum = marks::math(format!("{short} + {short} = {got}"));
    Question {
        text: tr!("worksheet-home-slip", number = *number, got = figures::integer(got)),
        working: vec![working(case)],
        answer: vec![tr!("worksheet-home-slip-key", result = result, sum = sum)],
        ..Question::default()
    }
}

fn rule() -> Vec<String> {
    let numbered =
        |(text, step): (String, usize)| tr!("worksheet-numbered", step = step, text = text);
    let steps = trip_rule().into_iter().zip(1..).map(numbered);
    [tr!("worksheet-trip-number")].into_iter().chain(steps).collect()
}

fn with_trips() -> Vec<Question> {
    let [number, other] = ["number=741", "number=952"].map(|keys| example(keys).number);
    let do_trip = |moves, number| {
        let trip = trips::trip(moves);
        let text = tr!("worksheet-home-trip", number = number, moves = trip_names(&trip, SHAPE));
        Question { text, working: vec![trips::sums(&trip, number)], ..Question::default() }
    };
    let early = trips::trip("acb,cab");
    let moves = trip_names(&early, SHAPE);
    vec![
        each_move(number),
        way_home("cba,cab", number),
        do_trip("bac,bac", number),
        do_trip("acb,cab,bac", other),
        Question {
            text: tr!("worksheet-home-early", moves = moves, number = number, other = other),
            working: vec![trips::sums(&early, number), trips::sums(&early, other)],
            answer: vec![tr!("worksheet-home-early-key")],
            ..Question::default()
        },
        Question::new(tr!("worksheet-home-flips"), vec![tr!("worksheet-home-flips-key")]),
        reach(number).unwrap_or_default(),
    ]
}

fn each_move(number: Number) -> Question {
    let all = SHAPE.symmetries().split_off(1);
    let names = list(all.iter().map(|&by| moves::name(by, SHAPE)));
    Question {
        text: tr!("worksheet-home-moves", number = number, moves = names),
        answer: vec![list(all.iter().map(|&by| number.rearranged(by).to_string()))],
        ..Question::default()
    }
}

fn way_home(moves: &str, number: Number) -> Question {
    let trip = trips::trip(moves);
    let stops = trip.positions().into_iter().map(|at| format!(" → {}", number.rearranged(at)));
    let path = marks::math(format!("{number}{} → {number}", String::from_iter(stops)));
    Question {
        text: tr!("worksheet-home-return", number = number, moves = trip_names(&trip, SHAPE)),
        answer: vec![moves::name(trip.position().inverse(), SHAPE), path],
        ..Question::default()
    }
}

fn reach(number: Number) -> Option<Question> {
    let (shape, most) = trips::SHAPES[0];
    let trip = trips::rows(shape, most).concat().into_iter().find(|it| it.answer == SOUGHT)?.trip;
    let (answer, count) = (figures::integer(SOUGHT), trip.moves().len());
    Some(Question {
        text: tr!("worksheet-home-reach", answer = answer, count = count),
        working: vec![trips::sums(&trip, number)],
        answer: vec![trip_names(&trip, shape)],
        ..Question::default()
    })
}

fn with_letters() -> Vec<Question> {
    let multiple = |show: &Show, sum| {
        let multiple = figures::integer(show.multiple().unwrap_or(1));
        tr!("worksheet-home-multiple", sum = sum, multiple = multiple)
    };
    let told = |show: &Show, _| {
        let trick = sentences([task(show)].into_iter().chain(steps::all(show)));
        tr!("worksheet-home-prove", trick = trick)
    };
    let cases = ["26", "58", "93"].map(|number| example(&format!("r=ab+ba&number={number}")));
    vec![
        Question {
            text: tr!(
                "worksheet-home-add",
                numbers = list(cases.iter().map(|it| it.number.to_string()))
            ),
            working: vec![cases.iter().filter_map(|case| working(case).pop()).collect()],
            answer: Vec::from_iter(pattern::sentence(cases[0].show.trick())),
            ..Question::default()
        },
        proved("r=abc-cab&number=741", multiple),
        proved("r=abcd+dcba&number=7531", |_, sum| tr!("worksheet-home-divisor", sum = sum)),
        proved("trip=acb,acb&number=741", told),
        proved("r=ab+ba&base=8&number=52", |_, sum| tr!("worksheet-home-base-sum", sum = sum)),
    ]
}

/// A question whose key is the school proof. Its text is given the show, and its sum in letters.
fn proved(keys: &str, text: fn(&Show, String) -> String) -> Question {
    let Worked { show, number, .. } = example(keys);
    let account = Account::new(&show.work, number);
    let text = text(&show, marks::math(Places::of_part(&account, 0).written()));
    let mut proof = SchoolProof::new(account);
    proof.lines.retain(|line| line.step != Step::PlaceValue);
    Question::new(text, school_lines(&proof))
}
