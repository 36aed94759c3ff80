use super::model::*;
use super::words::{self, beats::Telling};
use crate::ui::model::destination::Labels;
use crate::ui::model::show::Show;
use crate::ui::screens::proof::model::Places;
use crate::ui::screens::proof::tests::{each_case, holds};
use crate::ui::screens::proof::words::Said;
use crate::ui::words::marks;
use number_tricks::algebra::{Permutation, Term};
use number_tricks::routine::Method;

fn story(link: &str, subject: Subject, labels: Labels) -> Story {
    let (show, number) = Show::of_link(link);
    Story::new(&show, number, subject, labels)
}

fn in_words(link: &str) -> Story {
    story(link, Subject::Trip, Labels::Words)
}

/// Every caption, tag and balance, as plain text.
fn told(story: &Story) -> String {
    let mut texts = Vec::new();
    for beat in &story.beats {
        texts.extend(Telling { story, beat, method: Method::Regroup }.caption().0.into_iter().map(
            |said| match said {
                Said::Title(words) | Said::Words(words) => words,
                Said::Maths(formula) => formula.to_string(),
            },
        ));
        texts.extend(beat.cards().into_iter().map(|card| words::tags::tag(story, beat, card)));
        texts.extend(beat.gold_total(&story.account).map(|total| total.to_string()));
        texts.push(beat.balance(&story.account, &beat.crossing().left()).to_string());
    }
    marks::plain(&texts.join(" "))
}

#[test]
fn at_every_beat_the_boxes_are_the_cards_and_the_gold_and_every_equation_is_true() {
    each_case(|account| {
        let show = Show::new(&account.work);
        for (subject, labels, method) in [
            (Subject::Trip, Labels::Words, Method::Regroup),
            (Subject::Trip, Labels::Symbols, Method::EqualAdditions),
            (Subject::Steps, Labels::Words, Method::EqualAdditions),
        ] {
            let story = &Story::new(&show, account.number, subject, labels);
            for beat in &story.beats {
                check_balance(story, beat);
                for said in (Telling { story, beat, method }).caption().0 {
                    let Said::Maths(formula) = said else { continue };
                    assert!(holds(&formula, account), "{formula}");
                }
            }
            if let Some(last) = story.beats.iter().rfind(|beat| !beat.boxes.is_empty()) {
                let total: i128 = last.boxes.iter().map(|&it| account.box_value(it)).sum();
                assert_eq!(total, account.steps.answer);
                assert_eq!(last.cards().is_empty(), account.trick.digits_cancel());
            }
            if let Some(trip) = &story.trip {
                assert!(story.beats.len() <= 3 * trip.moves().len() + 2, "{trip}");
                assert!(story.beats.iter().all(|beat| beat.cards().len() <= 4), "{trip}");
            }
        }
        if let Some(plain) = &account.plain {
            let places = Places::of_sum(account);
            let all = [places.spread(), places.gathered(), vec![places.factored(plain)]].concat();
            all.iter().for_each(|formula| assert!(holds(formula, account), "{formula}"));
        }
    });
}

/// Each pile balances by itself, and all do together with only the cards that are not crossed out.
fn check_balance(story: &Story, beat: &Beat) {
    let account = &story.account;
    for Pile { boxes, cards, gold, .. } in beat.piles(account) {
        let boxes: i128 = boxes.iter().map(|&it| account.box_value(it)).sum();
        let cards: i128 = cards.iter().map(|&it| account.card_value(it)).sum();
        let gold: i128 = gold.iter().map(|it| account.worth(&it.coins)).sum();
        assert_eq!(boxes, cards + gold, "{beat:?}");
    }
    let balance = beat.balance(account, &beat.crossing().left());
    for formula in [balance].into_iter().chain(beat.gold_total(account)) {
        assert!(holds(&formula, account), "{formula}");
    }
}

#[test]
fn both_ways_of_subtracting_have_the_schools_marks() {
    let account = in_words("number=853").account;
    let marks = |method| {
        Vec::from_iter(account.marks(0, method).unwrap().iter().map(|it| (it.top, it.one_below)))
    };
    assert_eq!(words::tags::trades(&account, 0, 1, Method::Regroup), "got 10, lent 1");
    assert_eq!(marks(Method::Regroup), [(Some(7), false), (Some(14), false), (Some(13), false)]);
    assert_eq!(marks(Method::EqualAdditions), [(None, true), (Some(15), true), (Some(13), false)]);
}

#[test]
fn each_kind_of_relation_gets_its_own_reason() {
    for (link, expected) in [
        (
            "trip=cab,bac,acb&number=853",
            "9 tens became 900; into 684; less than 0; 918 = 853 + 900 − 835; 999 + 0 − 90 = 909; \
             first borrow because the last digit is smaller than the middle one",
        ),
        (
            "number=853",
            "90 + 10 − 100 = 0; 3 + 10 − 8 = 5; same subtraction as in move 1; 10 ones became 1000",
        ),
        (
            "number=853&plus=937",
            "Why 2026?; 1089 + 937 = 2026; you get 2026 whenever the first digit is bigger",
        ),
        ("number=345", "543\u{2069} goes below 0"),
        ("number=345&below=swap", "larger number goes on top; Why 1089?"),
        ("number=A53&base=16", "10EF₁₆"),
        (
            "trip=cab,cab&number=853",
            "your number, 853, minus the number on the shape, 538; not a trick",
        ),
        ("r=(1-τ)(1%2Bτ)&number=172", "had to carry; 100 − 100 = 0"),
        ("r=(1%2Bρ%2Bρ²)(1-μ2)&number=853", "Every column makes 0; 1998"),
        ("r=(1%2B10μ2)(1-μ3)&number=953", "Together the columns are worth 0; × 10"),
        ("r=(1%2Bρ)(1-μ2)&number=853", "These cards stay"),
        ("r=N<ρ>(1-ρ)&n=20&number=98765432109876543210", "too many cards"),
        ("r=abc%2Bbca%2Bcab&number=852", "always a multiple of 111; 111 = 3 × 37"),
        ("r=abc%2Bbca&number=826", "no common divisor"),
    ] {
        let told = told(&in_words(link));
        assert!(expected.split("; ").all(|part| told.contains(part)), "{link}: {told}");
        assert!(!told.contains(['Φ', '·']) && !told.contains("cell"), "{link}: {told}");
    }
}

#[test]
fn the_steps_are_told_with_no_word_of_a_trip() {
    for link in ["number=852", "trip=cab,bac,acb&number=853"] {
        let told = told(&story(link, Subject::Steps, Labels::Words)).to_lowercase();
        assert!(!["trip", "shape", "home"].iter().any(|word| told.contains(word)), "{told}");
    }
}

#[test]
fn symbols_lead_from_the_moves_to_the_relation_and_the_theorem() {
    let story = story("trip=cab,cab,cab&number=853", Subject::Trip, Labels::Symbols);
    let told = told(&story);
    for part in
        ["ρ∘(1 − ρ) = ρ − ρ²", "ρ∘ρ∘ρ = 1", "telescopes", "null relation", "Φ(18, 18, 18) = 1998"]
    {
        assert!(told.contains(part), "{part}: {told}");
    }
    let rows = words::paper::relation_rows(&story)
        .into_iter()
        .map(|row| marks::plain(&row[1..].join("; ")));
    assert_eq!(
        Vec::from_iter(rows),
        ["1 − ρ; ρ∘ρ = ρ²; ρ² − 1", "1 − ρ; ρ; ρ − ρ²", "1 − ρ; 1; 1 − ρ"]
    );
}

#[test]
fn symbols_define_their_letters_and_call_only_a_null_relation_null() {
    for (link, said) in [
        ("r=1-μ2+ρ(μ3-ρ²)&number=321", "ρ·v = cab"),
        ("r=(1%2Bρ%2Bρ²)(1-μ2)&number=853", "is not 0. Yet it is worth 0 on every v"),
        ("r=(1%2Bρ)(1-μ2)&number=853", "the theorem gives the cell no output"),
    ] {
        let told = told(&story(link, Subject::Trip, Labels::Symbols));
        assert!(told.contains(said), "{link}: {told}");
        assert_eq!(told.contains("null relation"), said.contains("cab"), "{link}: {told}");
    }
}

#[test]
fn any_true_pair_is_crossed_out_and_no_other() {
    let after = |link, taps: &[usize]| {
        let story = in_words(link);
        let mut crossing =
            story.beats.iter().rfind(|it| it.point == Point::Add).unwrap().crossing();
        taps.iter().for_each(|&at| crossing.tap(at, story.account.number));
        (crossing.crossed.len(), crossing.miss)
    };
    // The cards are +358, −853, +853 and −358.
    for taps in [[0, 3, 1, 2], [2, 1, 3, 0]] {
        assert_eq!(after("number=853", &taps), (4, None));
    }
    let mut crossing =
        Crossing::new([-1, -1, 2].map(|it| Term::new(it, Permutation::IDENTITY)).into());
    (0..3).for_each(|at| crossing.tap(at, Show::of_link("number=853").1));
    assert_eq!((crossing.crossed.len(), crossing.miss), (3, None));
    assert_eq!(after("number=853", &[0, 0, 3]), (0, None));
    assert_eq!(after("number=853", &[0, 1]), (0, Some(Miss::NoPair)));
    assert_eq!(after("number=858", &[0, 1]), (0, Some(Miss::ByChance)));
}

#[test]
fn two_numbers_that_obey_the_rule_stand_beside_one_that_borrows_differently() {
    for link in ["number=853", "trip=cab,bac,acb&number=853", "trip=badc,cdab,dcba&number=8531"] {
        let story = in_words(link);
        let [own, alike, other] = &story.samples(0)[..] else { panic!("{link}") };
        assert!(own.belongs && alike.belongs && own.number != alike.number);
        assert!(story.account.is_like(&alike.number) && alike.steps.answer == own.steps.answer);
        assert!(!other.belongs && !story.account.is_like(&other.number));
    }
}

#[test]
fn another_number_is_offered_for_one_that_hides_a_move_or_goes_below_zero() {
    let offer = in_words("trip=cab,bac,acb&number=953").clearer().unwrap();
    assert_eq!(in_words(&format!("trip=cab,bac,acb&number={offer}")).clearer(), None);
    let (show, number) = Show::of_link("trip=cba,cba&number=297");
    assert!(show.comes_true(&on_paper(&show, number)));
}
