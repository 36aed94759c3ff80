//! Counts, shares and vectors as they are written.

use number_tricks::carry::Base;
use number_tricks::cells::Cell;

/// A count, with commas from five digits up.
pub fn count(count: u128) -> String {
    let digits = count.to_string();
    let comma = |index: usize| {
        (digits.len() > 4 && index > 0 && (digits.len() - index).is_multiple_of(3)).then_some(',')
    };
    digits
        .chars()
        .enumerate()
        .flat_map(|(index, digit)| comma(index).into_iter().chain([digit]))
        .collect()
}

/// "1 cell", "3 cells".
pub fn counted(how_many: usize, thing: &str) -> String {
    format!("{} {thing}{}", count(how_many as u128), if how_many == 1 { "" } else { "s" })
}

pub fn share(part: u128, whole: u128) -> String {
    match (200 * part + whole) / (2 * whole) {
        0 => "under 1% of numbers".into(),
        percent => format!("{percent}% of numbers"),
    }
}

/// In decimal, with a real minus sign.
pub fn integer(value: i64) -> String {
    Base::TEN.write(value.into(), 0)
}

pub fn tuple(entries: impl Iterator<Item = String>) -> String {
    format!("({})", super::join(entries, ", "))
}

pub fn vector(entries: &[i64]) -> String {
    tuple(entries.iter().copied().map(integer))
}

pub fn carry_vectors(cell: &Cell) -> String {
    super::join(cell.carry_vectors().iter().map(|e| vector(e)), " ")
}

pub fn carries(cell: &Cell) -> String {
    let part = |carries: &[i32]| tuple(carries.iter().map(|&carry| integer(carry.into())));
    super::join(cell.carries().into_iter().map(part), " ")
}

/// " in base 8", or nothing in base ten.
pub fn in_base(base: Base) -> String {
    if base == Base::TEN { String::new() } else { format!(" in base {}", base.get()) }
}

const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// What a column is worth: 100, or 16¹¹.
pub fn place_value(base: Base, power: u32) -> String {
    if power < 2 || base == Base::TEN && power < 5 {
        return u32::from(base.get()).pow(power).to_string();
    }
    let raised = |digit: u8| RAISED.chars().nth((digit - b'0').into());
    base.get().to_string() + &String::from_iter(power.to_string().bytes().filter_map(raised))
}

pub fn raised_digit(character: char) -> Option<usize> {
    RAISED.chars().position(|raised| raised == character)
}
