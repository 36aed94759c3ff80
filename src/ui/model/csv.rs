//! Lines for a spreadsheet.

/// A spreadsheet rounds any number with more digits than this.
const SPREADSHEET_DIGITS: usize = 15;

/// Where the decimal sign is a comma, spreadsheets expect semicolons.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Separator {
    Comma,
    Semicolon,
}

/// One line, of fields that are quoted already. The table of cells has always quoted some columns
/// even where they need not be, which the `csv` crate cannot do.
pub fn csv_line(fields: &[String], separator: Separator) -> String {
    fields.join(if separator == Separator::Comma { "," } else { ";" }) + "\r\n"
}

/// A number that would be rounded starts with an apostrophe, and so stays text.
pub fn csv_number(value: i128) -> String {
    let is_long = value.unsigned_abs().to_string().len() > SPREADSHEET_DIGITS;
    format!("{}{value}", if is_long { "'" } else { "" })
}

/// A user's text. Unless it starts with a letter, a spreadsheet might take it for a formula, a
/// number or a date, so it gets an apostrophe. So does a word that would become a truth value.
pub fn csv_text(text: &str) -> String {
    let is_plain = text.chars().next().is_none_or(char::is_alphabetic)
        && !["true", "false"].contains(&&text.to_lowercase()[..]);
    format!("{}{text}", if is_plain { "" } else { "'" })
}

/// A table after the character that tells a spreadsheet that it is UTF-8.
pub fn csv_file(
    headings: &[&str],
    rows: impl Iterator<Item = Vec<String>>,
    separator: Separator,
) -> String {
    format!("\u{feff}{}", csv_table(headings, rows, separator))
}

/// A table whose fields are quoted where they need to be.
pub fn csv_table(
    headings: &[&str],
    rows: impl Iterator<Item = Vec<String>>,
    separator: Separator,
) -> String {
    let mut writer = ::csv::WriterBuilder::new()
        .delimiter(if separator == Separator::Comma { b',' } else { b';' })
        .terminator(::csv::Terminator::CRLF)
        .from_writer(Vec::new());
    let headings = headings.iter().map(|&heading| heading.into()).collect();
    // Writing to memory fails only for a row of another length.
    [headings].into_iter().chain(rows).for_each(|row| _ = writer.write_record(row));
    String::from_utf8(writer.into_inner().unwrap_or_default()).unwrap_or_default()
}
