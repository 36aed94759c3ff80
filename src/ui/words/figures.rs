//! Counts, shares, vectors and the places of digits, as they are written.

use number_tricks::algebra::Length;
use number_tricks::carry::Base;

/// A count, grouped as the language groups it, from five digits up.
pub fn count(count: u128) -> String {
    let digits = count.to_string();
    if digits.len() <= 4 {
        return digits;
    }
    let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    Vec::from_iter(groups).join(&tr!("figures-thousands-separator"))
}

/// "45%", or "under 1%".
pub fn share(part: u128, whole: u128) -> String {
    match (200 * part + whole) / (2 * whole) {
        0 if part > 0 => tr!("figures-under-one-percent"),
        100 if part < whole => tr!("figures-over-99-percent"),
        percent => tr!("figures-percent", percent = percent),
    }
}

/// In decimal, with a real minus sign.
pub fn integer(value: impl Into<i128>) -> String {
    Base::TEN.write(value.into(), 0)
}

/// An answer, which names its base unless that is ten.
pub fn answer(value: i128, base: Base) -> String {
    match base.write(value, 0) {
        written if base == Base::TEN => written,
        written => tr!("figures-in-base", number = written, base = usize::from(base.get())),
    }
}

/// `(−1, 9, 10)`.
pub fn vector<T: Copy + Into<i128>>(entries: &[T]) -> String {
    format!("({})", Vec::from_iter(entries.iter().copied().map(integer)).join(", "))
}

pub const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// What a column is worth: 100, or 16¹¹.
pub fn place_value(base: Base, power: u32) -> String {
    if power < 2 || base == Base::TEN && power < 5 {
        return u32::from(base.get()).pow(power).to_string();
    }
    let raised = Base::TEN.digits(power.into(), 1).into_iter().map(|d| RAISED[usize::from(d)]);
    format!("{}{}", base.get(), String::from_iter(raised))
}

/// A column's heading: "hundreds", or what it is worth. `power` counts from 0 on the right.
pub fn column(base: Base, power: u32) -> String {
    match (base == Base::TEN, power) {
        (_, 0) => tr!("column-ones"),
        (true, 1) => tr!("column-tens"),
        (true, 2) => tr!("column-hundreds"),
        (true, 3) => tr!("column-thousands"),
        _ => format!("× {}", place_value(base, power)),
    }
}

/// What messages about a digit choose by. `index` counts from 0 on the left.
pub fn place(index: usize, length: Length) -> &'static str {
    match (index, length.get()) {
        (0, _) => "first",
        (_, n) if index + 1 == n => "last",
        (1, 3) => "middle",
        (1, _) => "second",
        (2, _) => "third",
        (3, _) => "fourth",
        _ => "later",
    }
}

/// A digit as a label: "first digit".
pub fn digit_label(index: usize, length: Length) -> String {
    tr!("digit-label", place = place(index, length), position = index + 1)
}

/// A digit as the subject of a clause: "the first digit".
pub fn the_digit(index: usize, length: Length) -> String {
    tr!("digit-subject", place = place(index, length), position = index + 1)
}
