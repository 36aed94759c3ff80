//! Every word that the page shows or speaks, from the Fluent files in `locales/`.
//!
//! A message is a whole sentence or a whole clause. In one, `<b>…</b>` marks what stands out and
//! `<m>…</m>` mathematics. Users' text never goes into a message that is shown with its marks.

/// A message in the reader's language: `tr!("table-cell", name = "A")`. Whatever calls this runs
/// again when the language changes. The key is a literal, so that a test can check it.
macro_rules! tr {
    ($key:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::ui::words::message($key, &[$((stringify!($name), &$value)),*])
    };
}

/// The same as a signal, for markup and props. The signal's code is compiled once, and not for
/// each of hundreds of closures.
macro_rules! move_tr {
    ($key:literal) => {
        $crate::ui::words::signal($key)
    };
    ($($message:tt)*) => {
        leptos::prelude::Signal::<String>::derive(
            Box::new(move || tr!($($message)*)) as Box<dyn Fn() -> String + Send + Sync>
        )
    };
}

pub mod ask;
pub mod figures;
pub mod marks;
pub mod moves;
pub mod name;
pub mod pattern;
mod phrasebook;
pub mod problems;
pub mod steps;
pub mod symbols;
#[cfg(test)]
mod tests;
pub mod worked;

pub use phrasebook::{Direction, Phrasebook, language, message, signal, speak};

/// "a", "a and b", "a, b and c".
pub fn list(items: impl IntoIterator<Item = String>) -> String {
    let mut items = Vec::from_iter(items);
    match items.pop() {
        Some(last) if !items.is_empty() => tr!("list-and", rest = series(items), last = last),
        only => only.unwrap_or_default(),
    }
}

/// "a, b, c".
pub fn series(items: impl IntoIterator<Item = String>) -> String {
    let joined = items.into_iter().reduce(|rest, next| tr!("list-comma", rest = rest, next = next));
    joined.unwrap_or_default()
}

/// Whole sentences, one after another.
pub fn sentences(all: impl IntoIterator<Item = String>) -> String {
    let joined = all.into_iter().reduce(|rest, next| tr!("step-then", rest = rest, next = next));
    joined.unwrap_or_default()
}

/// The start of a long text, with an ellipsis.
pub fn shortened(text: &str, most: usize) -> String {
    text.chars().take(most).chain(text.chars().nth(most).map(|_| '…')).collect()
}
