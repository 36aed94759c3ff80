//! Symmetries, conditions, steps and tricks in words, in one place so that they can be translated.
//!
//! In a sentence, `$…$` marks mathematics and `*…*` the answer. Users' text never goes into one.

mod condition;
mod figures;
mod slips;
mod steps;
mod symmetry;
mod trick;

pub use condition::*;
pub use figures::*;
pub use slips::*;
pub use steps::*;
pub use symmetry::*;
pub use trick::*;

/// A sentence without its marks.
pub fn plain(sentence: &str) -> String {
    sentence.chars().filter(|c| !"$*".contains(*c)).collect()
}

/// Pieces with a separator between them.
pub fn join(pieces: impl IntoIterator<Item = String>, separator: &str) -> String {
    let mut joined = None;
    for piece in pieces {
        append(&mut joined, separator, piece);
    }
    joined.unwrap_or_default()
}

#[inline(never)]
fn append(joined: &mut Option<String>, separator: &str, piece: String) {
    *joined = Some(joined.take().map_or(String::new(), |joined| joined + separator) + &piece);
}

/// "a", "a and b", "a, b and c".
fn list(items: &[String]) -> String {
    match items {
        [rest @ .., last] if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

pub fn capitalised(sentence: &str) -> String {
    let mut characters = sentence.chars();
    characters
        .next()
        .map(|first| first.to_ascii_uppercase())
        .into_iter()
        .chain(characters)
        .collect()
}

/// "first", "second", … from index 0.
fn ordinal(index: usize) -> String {
    const WORDS: [&str; 10] = [
        "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth",
        "tenth",
    ];
    WORDS.get(index).map_or_else(|| format!("{}th", index + 1), |word| (*word).into())
}

/// Which digit of n: "first", "middle", "last", "second".
fn place(index: usize, n: usize) -> String {
    match (index, n) {
        (1, 3) => "middle".into(),
        _ if index + 1 == n => "last".into(),
        _ => ordinal(index),
    }
}
