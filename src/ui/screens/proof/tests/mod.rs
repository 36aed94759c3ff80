mod evaluate;
mod truth;

pub use truth::{each_case, holds};

use super::model::*;
use super::words;
use crate::ui::model::show::Show;
use crate::ui::model::work::Work;
use crate::ui::words::marks;

fn open(link: &str) -> Account {
    let (show, number) = Show::of_link(link);
    Account::new(&show.work, number)
}

fn proved(link: &str) -> Vec<String> {
    let proof = SchoolProof::new(open(link));
    let lines = proof.lines.iter().map(|line| match line.step {
        Step::Conclusion => marks::plain(&words::lines::sentence(&proof, line.step)),
        _ => Vec::from_iter(line.formulas.iter().map(Formula::to_string)).join("; "),
    });
    lines.collect()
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
    assert!(words::lines::sentence(&proof, Step::Results).contains("<m>a − c</m> is from 1 to 9"));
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
