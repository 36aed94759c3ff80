//! What is still whole in a stored text or a file that is no longer valid JSON.

use super::{COLLECTIONS, Kept, Shelf};
use serde::Deserialize;

impl Shelf {
    /// Every trick, solved challenge and collected answer that can be read by itself.
    pub fn rescue(text: &str) -> Self {
        let mut shelf = Self { tricks: tricks(text), ..Self::default() };
        // A bracket means that the closing brace is lost, and that the next field has begun.
        for entry in items(text, "stars").take_while(|item| !item.contains(['{', '['])) {
            let Some((key, stars)) = entry.split_once(':') else { continue };
            // Only a challenge that took help has an entry, so a damaged one has the fewest stars.
            if let Some(key) = string(key) {
                shelf.solve(&key, stars.trim().parse::<u8>().unwrap_or(1).max(1));
            }
        }
        for key in items(text, "challenges").filter_map(string) {
            if shelf.stars(&key) == 0 {
                shelf.challenges.push(key);
            }
        }
        for (shape, name) in COLLECTIONS {
            // A colon means that the list's bracket is lost, and that another shape's list follows.
            for answer in items(text, name).take_while(|item| !item.contains(':')) {
                if let Ok(answer) = answer.trim().parse() {
                    shelf.find(shape, answer);
                }
            }
        }
        shelf
    }
}

fn tricks(text: &str) -> Vec<Kept> {
    let rests = text.match_indices('{').map(|(at, _)| &text[at..]);
    let starts = rests.filter(|rest| rest[1..].trim_start().starts_with("\"name\""));
    let read = |rest| Kept::deserialize(&mut serde_json::Deserializer::from_str(rest)).ok();
    starts.filter_map(read).collect()
}

fn string(json: &str) -> Option<String> {
    serde_json::from_str(json).ok()
}

/// What stands between the commas of the list or the object that has this key.
fn items<'a>(text: &'a str, key: &str) -> impl Iterator<Item = &'a str> + use<'a> {
    let opened =
        |rest: &'a str| rest.trim_start().strip_prefix(':')?.trim_start().strip_prefix(['[', '{']);
    let quoted = format!("\"{key}\"");
    let mut after_key = text.match_indices(&quoted).map(|(at, found)| &text[at + found.len()..]);
    let rest = after_key.find_map(opened).unwrap_or_default();
    // A number at the very end of the text may have lost some of its digits.
    let cut_short = || rest.trim_end_matches(|c: char| c.is_ascii_digit());
    rest.split_once([']', '}']).map_or_else(cut_short, |(inside, _)| inside).split(',')
}
