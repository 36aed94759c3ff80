use super::*;
use crate::ui::screens::class::model::wall::{Count, MOST, Pupil, Reason};
use number_tricks::algebra::Length;
use number_tricks::carry::Base;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde::Deserialize;

pub const THREE: Wanted = Wanted { length: Length::THREE, base: Base::TEN };

pub fn wall_of(texts: &[&str]) -> Wall {
    let mut wall = Wall::default();
    texts.iter().for_each(|text| _ = add(&mut wall, text, THREE, None));
    wall
}

fn read(text: &str, wanted: Wanted) -> (String, Report) {
    let mut wall = Wall::default();
    let report = add(&mut wall, text, wanted, None);
    (written(&wall), report)
}

/// The pupils as `name: number = got`, with bars between them.
pub fn written(wall: &Wall) -> String {
    let one = |Pupil { name, number, got }: &Pupil| {
        let name = if name.is_empty() { String::new() } else { format!("{name}: ") };
        match got {
            Some(got) if Base::TEN.read(got).is_ok() => format!("{name}{number} = {got}"),
            Some(got) => format!("{name}{number} = “{got}”"),
            None => format!("{name}{number}"),
        }
    };
    Vec::from_iter(wall.pupils.iter().map(one)).join(" | ")
}

#[test]
fn each_kind_of_paste_gives_its_pupils() {
    #[derive(Deserialize)]
    struct Case {
        from: String,
        text: String,
        pupils: String,
        digits: Option<u32>,
        base: Option<u32>,
    }
    let cases: Vec<Case> = serde_json::from_str(include_str!("cases.json")).unwrap();
    let mut faults = Vec::new();
    for Case { from, text, pupils, digits, base } in cases {
        let length = Length::new(digits.unwrap_or(3) as _).unwrap();
        let wanted = Wanted { length, base: Base::new(base.unwrap_or(10)).unwrap() };
        let from_windows = format!("\u{feff}{}\r\n", text.replace('\n', "\r\n"));
        for text in [text, from_windows] {
            let found = read(&text, wanted).0;
            faults.extend((found != pupils).then(|| format!("{from}: {found}")));
        }
    }
    faults.dedup();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn a_row_with_any_usual_separator() {
    for text in ["593\t18\t\t721", "593;18;721", "593, 18,721", "\"593\",\"'018\",\"721\""] {
        assert_eq!(read(text, THREE).0, "593 | 018 | 721", "{text}");
    }
}

#[test]
fn typing_and_pasting_in_either_order_loses_nobody() {
    let mut texts = [
        "Pupil A 902 1089",
        "Pupil B: 753 = 753",
        "First name\tNumber\tAnswer\nPupil C\t831\tidk\nPupil D\t743\t1089",
        "\"Timestamp\",\"Username\",\"Your name\",\"Your number\",\"Your answer\"\n\
         \"2026/12/21 9:14:02 am GMT+1\",\"e@example.org\",\"Pupil E\",\"974\",\"989\"",
        "Pupil F: 981-189=792 792+297=1089\nPupil G: 640",
    ];
    let wall = wall_of(&texts);
    let expected = "Pupil A: 902 = 1089 | Pupil B: 753 = 753 | Pupil C: 831 = “idk” | \
        Pupil D: 743 = 1089 | Pupil E: 974 = 989 | Pupil F: 981 = 1089 | Pupil G: 640";
    assert_eq!(written(&wall), expected);
    texts.reverse();
    let mut reversed = wall_of(&texts).pupils;
    reversed.sort_by(|one, other| one.name.cmp(&other.name));
    assert_eq!(reversed, wall.pupils);
}

#[test]
fn where_it_is_unsure_it_places_its_best_guess_and_asks() {
    use Count::{One, Two};
    for (texts, guess, two, one) in [
        (&["731 640"][..], Two, "731 | 640", "731 = 640"),
        (&["731\t640\n852\t999"], Two, "731 | 640 | 852 | 999", "731 = 640 | 852 = 999"),
        (&["A: 852", "A: 999"], Two, "A: 852 | A: 999", "A: 852 = 999"),
        (&["A: 852 999"], One, "A: 852 | A: 999", "A: 852 = 999"),
        (&["645", "731", "645 = 198"], One, "645 | 731 | 645 = 198", "645 = 198 | 731"),
        (&["645", "B: 645 = 1089"], One, "645 | B: 645 = 1089", "B: 645 = 1089"),
        (&["921\n921\n921 = 1616"], One, "921 | 921 | 921 = 1616", "921 | 921 = 1616"),
        (&["A: 645 = 198", "A: 645 = 99"], Two, "A: 645 = 198 | A: 645 = 99", "A: 645 = 99"),
    ] {
        let mut asking = wall_of(texts);
        assert_eq!(written(&asking), if guess == One { one } else { two });
        add(&mut asking, "Pupil Z: 902", THREE, None);
        for (count, expected) in [(Two, two), (One, one)] {
            let mut wall = asking.clone();
            wall.settle(asking.question().unwrap().0, count);
            assert_eq!(written(&wall).replace(" | Pupil Z: 902", ""), expected);
            assert!(written(&wall).contains("902") && wall.question().is_none());
        }
    }
}

#[test]
fn a_question_goes_with_its_cards() {
    let mut wall = wall_of(&["731 640"]);
    wall.pupils.remove(0);
    assert_eq!(wall.question(), None);
}

#[test]
fn a_form_that_is_pasted_again_adds_only_what_is_new() {
    let mut wall = wall_of(&["Name,Number,Answer\nA,731,1089\nB,640,\nC,640,"]);
    let again = "Answer;Name;Number\n1089;A;731\n1089;B;640\n;C;640\n;A;731\n;D;640";
    let Report { added, answered, repeated, .. } = add(&mut wall, again, THREE, None);
    assert_eq!(written(&wall), "A: 731 = 1089 | B: 640 = 1089 | C: 640 | A: 731 | D: 640");
    assert_eq!((added, answered, repeated, wall.question()), (2, 1, 2, None));
}

#[test]
fn answers_and_working_follow_a_name_from_one_paste_to_the_next() {
    let wall = wall_of(&["A: 981\nB: 640\nC: 852", "A: 981-189=792\nB: idk", "A: 792+297=1089"]);
    assert_eq!(written(&wall), "A: 981 = 1089 | B: 640 = “idk” | C: 852");
}

#[test]
fn what_is_left_out_has_its_reason_and_a_zero_in_front_is_reported() {
    let (pupils, report) = read("Your number\n593\n5931\n-12\n59.3\n85\n721, see page 112", THREE);
    let unfit = |figure: &str| Reason::NotANumber(figure.into());
    let expected = [
        ("Your number", Reason::NoNumber),
        ("5931", unfit("5931")),
        ("-12", unfit("-12")),
        ("59.3", unfit("59.3")),
        ("721, see page 112", Reason::PartlyUsed(vec!["112".into()])),
    ];
    let expected = expected.map(|(text, reason)| LeftOut { text: text.into(), reason });
    assert_eq!((pupils.as_str(), report.left_out), ("593 | 085 | 721", expected.into()));
    assert_eq!(report.padded, [THREE.number("085").unwrap()]);
}

#[test]
fn the_limits_are_reported_and_cut_no_number_short() {
    let (_, report) = read(&"593\n".repeat(MOST + 2), THREE);
    assert_eq!((report.added, report.left_out.len(), report.is_cut), (MOST, 2, false));
    let (pupils, report) = read(&format!("721\n{}593", " ".repeat(LONGEST - 6)), THREE);
    assert_eq!((pupils.as_str(), report.is_cut), ("721", true));
    let (pupils, report) = read(&format!("{}721\n593\n", "\n".repeat(LINES - 1)), THREE);
    assert_eq!((pupils.as_str(), report.is_cut), ("721", true));
}

#[test]
fn a_trick_is_found_whatever_surrounds_it() {
    const LINK: &str = "r=(1+t)(1-t)&title=Mine";
    const MOVES: &str = "trip=cab,cab,cab";
    for (text, link) in [
        (format!("10:02 From Pupil A : look! https://example.org/#{LINK}."), LINK),
        (format!("Pupil A: https://example.org/?{LINK}"), LINK),
        (format!("Pupil A (https://example.org/tricks/#{LINK})"), LINK),
        (format!("Pupil A: <http://localhost:8080/#{LINK}>, and again #{LINK}"), LINK),
        (format!("21/12/2026,Pupil A,\"https://example.org/#{LINK}\",593"), LINK),
        ("Pupil A: https://m.example/?url=x%23r%3D(1%2Bt)(1-t)%26title%3DMine&id=1".into(), LINK),
        ("Pupil A: cab,cab,cab".into(), MOVES),
        ("Pupil A\tCAB CAB CAB\t1998".into(), MOVES),
        ("10:02 Pupil A: mine is cab → cab and then cab!".into(), MOVES),
        ("Pupil A：cab，cab，cab".into(), MOVES),
    ] {
        let Wall { tricks, pupils, .. } = wall_of(&[&text]);
        let found = Vec::from_iter(tricks.iter().map(|it| (&it.name[..], &it.link[..])));
        assert_eq!((found, pupils.len()), (vec![("Pupil A", link)], 0), "{text}");
    }
    let wall = wall_of(&["Pupil A: in a cab, 593", "#1 http://a.example/#top"]);
    assert_eq!((written(&wall), wall.tricks), ("Pupil A: 593".into(), vec![]));
}

/// Lines of words, signs and numbers in any order. `N` stands for a number.
fn texts() -> impl Strategy<Value = Vec<String>> {
    const PIECES: &str = "N|N|N|N|N|N|Pupil A|Pupil B|Name|Number|Answer|Total|Seat|page|and|got|\
        idk|to|From|10:02|1089|7|85|cba,cba| a@example.org |数|Try 1";
    const GAPS: &str = " | |\t|\t|,|, |;|: | = |-| - |+|/| → |\n|\n|\n|\n|! |\"|)";
    let any = |all: &'static str| prop::sample::select(Vec::from_iter(all.split('|')));
    let text = prop::collection::vec((any(PIECES), any(GAPS)), 1..25)
        .prop_map(|all| String::from_iter(all.into_iter().flat_map(|(piece, gap)| [piece, gap])));
    prop::collection::vec(text, 1..3)
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        cases: 600,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_number_entered_is_on_a_card_or_is_listed_as_left_out(texts in texts()) {
        let (mut wall, mut entered) = (Wall::default(), Vec::new());
        for text in texts {
            let numbered = |piece: &str| match piece.strip_suffix('N') {
                Some(before) => {
                    entered.push((211 + 13 * entered.len()).to_string());
                    format!("{before}{}", entered[entered.len() - 1])
                }
                None => piece.into(),
            };
            let text = text.replace("Na", "na").replace("Nu", "nu");
            add(&mut wall, &String::from_iter(text.split_inclusive('N').map(numbered)), THREE, None);
        }
        let listed = wall.left_out.iter().map(|it| match &it.reason {
            Reason::PartlyUsed(figures) => figures.join(" "),
            _ => it.text.clone(),
        });
        let shown = format!("{:?} {:?} {:?}", wall.pupils, wall.tricks, Vec::from_iter(listed));
        for number in entered {
            prop_assert!(shown.contains(&number), "{} is not in {}", number, shown);
        }
    }

    #[test]
    fn no_pupil_comes_from_a_text_without_digits(text in "[a-cé数 \t\n,;:|=\"#.)→+-]{0,60}") {
        prop_assert_eq!(read(&text, THREE).1.added, 0);
    }

    #[test]
    fn no_text_harms_the_pupils_who_are_there(text in "[0-9abcé数 \t\n,;:|=#.)+-]{0,60}") {
        let before = wall_of(&["593\nPupil A: 721 = 1089"]);
        let after = wall_of(&["593\nPupil A: 721 = 1089", &text]);
        prop_assert_eq!(&after.pupils[..2], before.pupils);
    }
}
