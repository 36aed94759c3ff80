mod evaluate;
mod truth;

use super::model::*;
use super::words::beats::Telling;
use super::words::{self, Said};
use crate::ui::model::link;
use crate::ui::model::work::Work;
use crate::ui::words::marks;
use number_tricks::routine::Method;

fn open(link: &str) -> Account {
    let opened = link::read(link);
    assert_eq!(opened.problems, [], "{link}");
    let work = opened.destination.work;
    Account::new(&work, work.number.unwrap())
}

fn finished(account: &Account) -> Pairs {
    let mut pairs = Pairs::new(account);
    while !pairs.is_done() {
        pairs.help();
    }
    pairs
}

/// Every caption, as plain text.
fn told(link: &str, symbols: bool) -> String {
    let account = &open(link);
    let telling = Telling { account, pairs: &finished(account), method: Method::Regroup, symbols };
    let said = account.beats(symbols).into_iter().flat_map(|beat| telling.caption(beat).0);
    let text = |said| match said {
        Said::Words(words) => marks::plain(&words),
        Said::Maths(formula) => formula.to_string(),
    };
    Vec::from_iter(said.map(text)).join(" ")
}

fn proved(link: &str) -> Vec<String> {
    let proof = SchoolProof::new(open(link));
    let lines = proof.lines.iter().map(|line| match line.step {
        Step::Conclusion => marks::plain(&words::proof::sentence(&proof, line.step)),
        _ => Vec::from_iter(line.formulas.iter().map(Formula::to_string)).join("; "),
    });
    lines.collect()
}

#[test]
fn each_kind_of_relation_gets_its_own_reason() {
    for (link, expected) in [
        (
            "number=853",
            &["−100 + 90 + 10 = 0", "1000 + 90 − 1 = 1089", "4 = 8 − 1 − 3", "0 + 1089 = 1089"][..],
        ),
        ("trip=bca,cab&number=853", &["5 = 3 + 10 − 8", "the trip came home (853 → 538 → 853)"]),
        ("number=853&plus=937", &["1089 + 937 = 2026", "they all get 2026"]),
        ("number=345", &["borrows from nowhere", "None of them suits"]),
        ("number=345&below=swap", &["larger number goes on top", "they all get 1089"]),
        ("number=A53&base=16", &["4335 = 10EF₁₆"]),
        ("r=(1-τ)(1%2Bτ)&number=172", &["so you carry", "100 − 100 = 0"]),
        ("r=(1%2Bρ)(1-ρ)&number=593", &["They make 593 minus 935", "answers can differ"]),
        ("trip=cba&number=853", &["They make 853 minus 358"]),
        ("r=(1%2B10μ2)(1-μ3)&number=953", &["together they are worth nothing"]),
        ("r=(1%2Bτ)(1-τ)&n=6&number=753182", &["too large to play", "= 1099989"]),
        ("r=abc%2Bbca%2Bcab&number=852", &["always a multiple of 111", "111 = 3 × 37"]),
        ("r=abc%2Bbca&number=826", &["no pattern"]),
    ] {
        let told = told(link, false);
        assert!(expected.iter().all(|part| told.contains(part)), "{link}: {told}");
        assert!(!told.contains(['Φ', '·']) && !told.contains("cell"), "{link}: {told}");
    }
}

#[test]
fn symbols_name_the_papers_terms_and_end_in_its_proof() {
    let told = told("number=853", true);
    assert!(
        told.contains("c = (0, −1, −1)") && told.contains("(4, 9, 5) − (5, 0, −5) = (−1, 9, 10)")
    );
    assert!(told.ends_with("Φ(9, 18, 9) = 1089"), "{told}");
}

#[test]
fn a_box_keeps_its_sign_and_its_multiple() {
    let values = |link| {
        let account = open(link);
        Vec::from_iter(account.boxes().into_iter().map(|each| account.box_value(each)))
    };
    assert_eq!(values("r=(2%2B2σ)(1-σ)&n=4&number=7531"), ["2 × 6174", "2 × 4716"]);
    assert_eq!(values("r=(1-τ)(1%2Bτ)&number=172"), ["443", "−344"]);
}

#[test]
fn both_ways_of_subtracting_have_the_schools_marks() {
    let account = open("number=853");
    let marks = |method| {
        Vec::from_iter(account.marks(0, method).unwrap().iter().map(|it| (it.top, it.one_below)))
    };
    assert_eq!(marks(Method::Regroup), [(Some(7), false), (Some(14), false), (Some(13), false)]);
    assert_eq!(marks(Method::EqualAdditions), [(None, true), (Some(15), true), (Some(13), false)]);
}

#[test]
fn a_tap_that_cancels_nothing_says_why() {
    let spot = |row, column, index| Spot { row, column, index };
    let after = |link, taps: &[Spot]| {
        let mut pairs = Pairs::new(&open(link));
        taps.iter().for_each(|&spot| pairs.tap(spot));
        (pairs.miss, pairs.standing(taps[0]))
    };
    let first = spot(0, 0, 0);
    assert_eq!(after("number=853", &[first]), (None, Standing::Held));
    assert_eq!(after("number=853", &[first, first]), (None, Standing::Free));
    assert_eq!(after("number=853", &[first, spot(1, 0, 1)]), (None, Standing::Struck));
    assert_eq!(after("number=853", &[first, spot(0, 0, 1)]).0, Some(Miss::OtherDigit));
    assert_eq!(after("number=853", &[first, spot(0, 2, 1)]).0, Some(Miss::OtherColumn));
    assert_eq!(
        after("r=(1%2Bρ)(1-ρ)&number=853", &[first]),
        (Some(Miss::NoOpposite), Standing::Free)
    );
    let thrice = "r=(1%2Bμ2%2Bμ1)(1-μ2)&number=853";
    assert_eq!(after(thrice, &[first, spot(2, 0, 0)]).0, Some(Miss::SameSign));
}

#[test]
fn help_finishes_a_column_and_then_the_rest() {
    let mut pairs = Pairs::new(&open("number=853"));
    pairs.help();
    let struck = |column| pairs.standing(Spot { row: 0, column, index: 1 }) == Standing::Struck;
    assert_eq!([0, 1, 2].map(struck), [true, false, false]);
    pairs.help();
    assert!(pairs.is_done());
}

#[test]
fn the_school_proof_of_1089_checks_its_nine_differences() {
    let lines = proved("number=852");
    let opening = [
        "852 = 800 + 50 + 2",
        "abc = 100a + 10b + c",
        "cba = 100c + 10b + a",
        "abc − cba = 99a − 99c = 99(a − c)",
        "099, 198, 297, 396, 495, 594, 693, 792, 891",
    ];
    assert_eq!(lines[..5], opening);
    let proof = SchoolProof::new(open("number=852"));
    assert!(words::proof::sentence(&proof, Step::Results).contains("<m>a − c</m> is from 1 to 9"));
    assert!(lines[5].starts_with("099 + 990 = 1089; 198 + 891 = 1089;"));
    assert_eq!(lines[6].replace('\u{a0}', " "), "So the answer is always 1089 if a > c.");
}

#[test]
fn many_differences_are_proved_in_columns_and_a_pattern_by_its_factor() {
    let turning = proved("r=N<ρ>(1-ρ)&number=753");
    assert_eq!(turning[4], "abc − cab = 100(a − c − 1) + 10(b − a + 9) + (c − b + 10)");
    assert_eq!(turning[6], "100 × 18 + 10 × 18 + 18 = 1998");
    let eleven = proved("r=ab%2Bba&n=2&number=75");
    assert_eq!(
        eleven[3..],
        ["ab + ba = 11a + 11b = 11(a + b)", "So the total is always a multiple of 11."]
    );
}
