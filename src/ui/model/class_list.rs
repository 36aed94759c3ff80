//! Everyone's numbers, typed or pasted from a spreadsheet's column or row.

use number_tricks::algebra::Length;
use number_tricks::carry::{Base, Number, NumberError};

/// The most numbers that are worked through.
pub const MOST: usize = 200;

#[derive(Debug, Default, PartialEq)]
pub struct ClassList {
    pub numbers: Vec<Number>,
    pub unread: Vec<(String, Unread)>,
}

#[derive(Debug, PartialEq)]
pub enum Unread {
    /// A name or a heading.
    Words,
    NotANumber(NumberError),
    TooMany,
}

pub fn read(text: &str, length: Length, base: Base) -> ClassList {
    let mut list = ClassList::default();
    let fields = text.trim().split(['\n', '\r', '\t', ';', '|']);
    let has_several = fields.clone().nth(1).is_some();
    let split = |field: &str| match has_several && has_thousands_comma(field.trim()) {
        true => vec![field.trim().replace(',', "")],
        false => entries(field, length),
    };
    for entry in fields.flat_map(split) {
        // A spreadsheet may show a whole number as 593.0.
        let whole = entry.strip_suffix(".0").or(entry.strip_suffix(".00")).unwrap_or(&entry);
        match Number::read(whole, length, base) {
            Ok(number) if list.numbers.len() < MOST => list.numbers.push(number),
            Ok(_) => list.unread.push((entry, Unread::TooMany)),
            Err(NumberError::Empty) => {}
            Err(_)
                if entry.starts_with(is_wordy) && !entry.contains(|c: char| c.is_ascii_digit()) =>
            {
                list.unread.push((entry, Unread::Words));
            }
            Err(error) => list.unread.push((entry, Unread::NotANumber(error))),
        }
    }
    list
}

/// Near enough to `is_alphabetic`, without the download of its tables.
fn is_wordy(character: char) -> bool {
    character.is_ascii_alphabetic() || !character.is_ascii() && character != '−'
}

/// Where something else separates the entries, `1,234` is one of them, even if it is too long.
fn has_thousands_comma(field: &str) -> bool {
    let shape =
        Vec::from_iter(field.bytes().map(|byte| if byte.is_ascii_digit() { b'0' } else { byte }));
    shape == b"0,000" || shape == b"00,000"
}

/// Commas and spaces separate numbers, except in `5 9 3` and `1,234` where those make one.
fn entries(field: &str, length: Length) -> Vec<String> {
    let field = field.trim().trim_matches(['"', '\'', '\u{feff}']);
    let pieces: Vec<&str> = field.split([',', ' ', '\u{a0}', '\u{202f}']).collect();
    let digits = field.chars().filter(char::is_ascii_hexdigit).count();
    let spelled_out = !field.contains(',')
        && digits == length.get()
        && pieces.iter().all(|piece| piece.len() == 1);
    let in_thousands = digits <= length.get()
        && (1..=3).contains(&pieces[0].len())
        && pieces[1..].iter().all(|piece| piece.len() == 3);
    if field.is_empty() {
        Vec::new()
    } else if pieces.len() == 1 || spelled_out || in_thousands && pieces.concat().len() == digits {
        vec![pieces.concat()]
    } else if field.contains(',') {
        field.split(',').flat_map(|piece| entries(piece, length)).collect()
    } else if field.starts_with(is_wordy)
        && !field.contains(|c: char| c.is_ascii_digit())
        && pieces.iter().any(|piece| piece.len() > length.get())
    {
        vec![field.into()]
    } else {
        pieces.into_iter().flat_map(|piece| entries(piece, length)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn numbers(text: &str, length: Length) -> String {
        Vec::from_iter(read(text, length, Base::TEN).numbers.iter().map(Number::to_string))
            .join(" ")
    }

    #[test]
    fn a_column_or_a_row_with_any_usual_separator() {
        for text in [
            "593\n18\n\n721",
            "\u{feff}Your number\r\n593\r\n018\r\n721\r\n",
            "593\t18\t\t721",
            "593;18;721",
            "593, 18,721",
            "593 18  721",
            "\"593\",\"'018\",\"721\"",
            "5 9 3\n18.0\n721",
        ] {
            assert_eq!(numbers(text, Length::THREE), "593 018 721", "{text}");
        }
        assert_eq!(numbers("1,234\n5 678\n12,3456", Length::FOUR), "1234 5678 0012 3456");
    }

    #[test]
    fn nothing_is_dropped_silently() {
        let list = read("Your number\n593\n5931\n-12\n59.3\nDi\t1,234", Length::THREE, Base::TEN);
        let stray = |found| Unread::NotANumber(NumberError::NotADigit(found, Base::TEN));
        let too_long = || Unread::NotANumber(NumberError::TooLong { found: 4, most: 3 });
        let expected = [
            ("Your number", Unread::Words),
            ("5931", too_long()),
            ("-12", stray('-')),
            ("59.3", stray('.')),
            ("Di", Unread::Words),
            ("1234", too_long()),
        ];
        assert_eq!(list.unread, expected.map(|(entry, why)| (entry.to_string(), why)));
        assert_eq!(read(&"1\n".repeat(MOST + 2), Length::THREE, Base::TEN).unread.len(), 2);
    }
}
