use crate::properties::{any_relation, seeded};
use crate::reference::{length, relation};
use number_tricks::carry::{Base, Number, NumberError};
use number_tricks::notation::{ErrorKind, Style, print, read};
use proptest::prelude::*;
use serde::Deserialize;

#[derive(Deserialize)]
struct Case {
    text: String,
    digits: usize,
    same_as: Option<String>,
    error: Option<String>,
    marked: Option<String>,
}

#[test]
fn text_as_people_type_and_paste_it() {
    for case in serde_json::from_str::<Vec<Case>>(include_str!("cases/notation.json")).unwrap() {
        let text = case.text;
        match (read(&text, Some(length(case.digits))), case.same_as) {
            (Ok(reading), Some(same)) => {
                assert_eq!(reading.relation, relation(&same, case.digits), "{text}")
            }
            (Err(error), None) => {
                assert!(
                    format!("{:?}", error.kind).starts_with(&case.error.unwrap()),
                    "{text}: {error:?}"
                );
                assert_eq!(text[error.span], case.marked.unwrap(), "{text}");
            }
            (outcome, _) => panic!("{text}: {outcome:?}"),
        }
    }
}

#[test]
fn the_length_is_the_least_that_fits() {
    for (text, digits) in [
        ("1-τ", 3),
        ("1-(12)", 3),
        ("1-μ", 4),
        ("abcde-edcba", 5),
        ("1-(1 12)", 12),
        ("1-[2,1,3,4]", 4),
        ("1-σ ∈ ℤ[Σ₆]", 6),
        ("ab-ba", 2),
    ] {
        assert_eq!(read(text, None).unwrap().relation.length().get(), digits, "{text}");
    }
    assert_eq!(read("(1+(1 4))(1-(1 4)", None).unwrap_err().kind, ErrorKind::Unclosed);
    assert_eq!(read("μ2-(1 4)", None).unwrap_err().kind, ErrorKind::PositionBeyond(4, 3));
}

#[test]
fn a_star_between_permutations_that_do_not_commute_offers_the_other_order() {
    let other = |text| read(text, None).unwrap().other_order;
    assert_eq!(other("(1+(1,3))*(1-(1,2,3)*(1,2))"), Some(relation("(1-μ1)(1+τ)", 3)));
    assert_eq!(other("(1+(1,3))(1-(1,2,3)*(1,2))"), Some(relation("(1+τ)(1-μ1)", 3)));
    assert_eq!(other("(()+(1,2))*((1,2,3)-(1,3))"), Some(relation("(ρ-μ2)(1+μ3)", 3)));
    assert_eq!(other("(1+ρ)*(1-ρ*ρ)"), None);
    assert_eq!(other("(1+τ)*(1-ρ∘μ3)"), None);
}

#[test]
fn a_keyword_is_no_product_of_names() {
    assert_eq!(read("and t=0, a=1, n=1, d=1", None).unwrap_err().span, 0..3);
}

#[test]
fn printing_follows_the_paper() {
    let printed = |text, style| print(&relation(text, 3), style).unwrap();
    assert_eq!(printed("(1+(13))(1-(13))", Style::Typeset), "(1 + μ2)∘(1 − μ2)");
    assert_eq!(printed("1-mu2+rho(mu3-rho^2)", Style::Typeset), "(1 − μ2) + ρ∘(μ3 − ρ²)");
    assert_eq!(printed("N<ρ>(1-ρ)", Style::Compact), "(1+rho+rho2)(1-rho)");
}

#[test]
fn text_too_long_to_print_stays_as_typed() {
    let text = "N<ρ, (1 2)>(1-ρ)";
    assert_eq!(print(&relation(text, 7), Style::Compact).unwrap(), text);
}

#[test]
fn numbers_as_people_type_them() {
    let read = |text| Number::read(text, length(3), Base::TEN).map(|number| number.to_string());
    assert_eq!(read(" 5 9 3 ").unwrap(), "593");
    assert_eq!(read("１８").unwrap(), "018");
    assert_eq!(read("5931"), Err(NumberError::TooLong { found: 4, most: 3 }));
    assert_eq!(read("5x3"), Err(NumberError::NotADigit('x', Base::TEN)));
    assert_eq!(Base::TEN.read("−1,089"), Ok(-1089));
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn printed_text_reads_back(original in (2_usize..=20).prop_flat_map(any_relation)) {
        for style in [Style::Typeset, Style::Compact] {
            prop_assert_eq!(&relation(&print(&original, style).unwrap(), original.length().get()), &original);
        }
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_place_in_it(
        text in prop_oneof![".{0,30}", "([-+*^_=,;.() ()\\[\\]<>{}0-4ρτμ²⁻₂∘∈oet\\\\]|N<|\\(1 2\\)|cab|, t=|and |, [and]=1|=0|99999999999){0,24}"],
    ) {
        if let Err(error) = read(&text, None) {
            prop_assert!(text.get(error.span).is_some());
        }
    }
}
