//! The names of a trick's files, and the snippet for a web page.

pub mod snippet;

use crate::ui::model::work::{ADDING_FIRST, REVERSAL, ROTATION, Work};
use number_tricks::carry::Base;

/// What a trick's files are called: by its title, its family, or else its relation.
pub fn file_stem(work: &Work) -> String {
    const LONGEST: usize = 40;
    let name = match work.family() {
        _ if work.title.contains(char::is_alphanumeric) => work.title.to_lowercase(),
        Some(REVERSAL) => "reversal".into(),
        Some(ROTATION) => "rotation".into(),
        Some(ADDING_FIRST) => "adding first".into(),
        _ => {
            let style = number_tricks::notation::Style::Compact;
            let text = number_tricks::notation::print(&work.relation, style).unwrap_or_default();
            text.replace('+', " plus ").replace('-', " minus ").replace(")(", " after ")
        }
    };
    let words = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let name: String = Vec::from_iter(words).join("-").chars().take(LONGEST).collect();
    let base =
        if work.base == Base::TEN { String::new() } else { format!("-base-{}", work.base.get()) };
    format!("{}-{}-digits{base}", name.trim_end_matches('-'), work.relation.length().get())
}
