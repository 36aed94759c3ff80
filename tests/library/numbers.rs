//! Reading numbers, and what a relation that is no trick does to them.

use crate::properties::{SHORT, any_relation, in_both_readings, in_sizes, seeded};
use crate::reference::{length, trick, try_every_number, work};
use number_tricks::carry::{Base, Number, NumberError, ascii_digits};
use proptest::prelude::*;

#[test]
fn digits_of_every_script_are_digits() {
    for text in ["٥٩٣", "۵۹۳", "५९३", "৫৯৩", "๕๙๓", "５９３", "𝟓𝟗𝟑", "𞥕𞥙𞥓", "5٩३"]
    {
        assert_eq!(Number::read(text, length(3), Base::TEN).unwrap().value(), 593, "{text}");
        assert_eq!(ascii_digits(&format!("Seat {text}, −½")), "Seat 593, −½");
    }
    assert_eq!(Base::TEN.read("\u{61c}-١٬٠٨٩"), Ok(-1089));
    let eight = Base::new(8).unwrap();
    assert_eq!(eight.read("٩"), Err(NumberError::NotADigit('9', eight)));
    for other in ["²", "Ⅷ", "٪", "/", ":"] {
        assert!(Base::TEN.read(other).is_err(), "{other}");
    }
}

#[test]
fn what_the_digits_leave_over() {
    let residue = |text| {
        let residue = trick(text, 3, 10).residue();
        (residue.factor, residue.multiples)
    };
    assert_eq!(residue("N<ρ, τ>"), (222, vec![1, 1, 1]));
    assert_eq!(residue("-N<ρ>"), (-111, vec![1, 1, 1]));
    assert_eq!(residue("τ-1"), (99, vec![-1, 0, 1]));
    assert_eq!(residue("1+τ"), (1, vec![101, 20, 101]));
    assert_eq!(residue("(1+τ)(1-τ)"), (0, vec![0, 0, 0]));
}

#[test]
fn a_paper_witness_at_any_length() {
    for (text, digits) in [("1-σ", 20), ("N<ρ>", 20), ("N<ρ, τ>", 3), ("(1+ρ)(1-ρ)", 12)] {
        let trick = trick(text, digits, 10);
        let near = Number::wrapping(-2, length(digits), Base::TEN);
        let [one, other] = trick.paper_witness(&near).expect(text).0.map(|(n, _)| work(&trick, &n));
        assert!(one.0.fits_on_paper() && one.0 == other.0 && one.1 != other.1, "{text}");
    }
    let near = Number::wrapping(593, length(3), Base::TEN);
    assert_eq!(trick("(1+τ)(1-τ)", 3, 10).paper_witness(&near), None);
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn a_paper_witness_is_found_whenever_there_is_one(
        trick in in_both_readings(in_sizes(SHORT, any_relation)),
        near in 0..10_000_i128,
    ) {
        let near = Number::wrapping(near, trick.length(), trick.base());
        let mut cells = try_every_number(&trick);
        cells.retain(|name, _| name.fits_on_paper());
        let varies = cells.values().flatten().any(|member| member.1 != 0);
        let witness = trick.paper_witness(&near);
        prop_assert_eq!(witness.is_some(), varies && !trick.digits_cancel());
        let witness = witness.ok_or(TestCaseError::reject("no witness"))?;
        let [one, other] = witness.0.map(|(number, _)| work(&trick, &number));
        prop_assert_eq!([one.1, other.1], witness.0.map(|(_, answer)| answer));
        prop_assert!(one.0.fits_on_paper() && other.0.fits_on_paper() && one.1 != other.1);
        prop_assert_eq!(witness.0[0].0 == near, work(&trick, &near).0.fits_on_paper());
        prop_assert_eq!(one.0 == other.0, cells[&one.0].iter().any(|member| member.1 != one.1));
    }
}
