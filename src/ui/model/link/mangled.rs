//! Undoes what chats, mail programs and trackers do to a link on its way.

use percent_encoding::percent_decode_str;

/// Every key that a link can have. A query with none of them belongs to the host or to a tracker.
/// The loader needs the same list, to know whether to play the welcome.
const KEYS: &str = include_str!("../../../../loader/link-keys.txt");

/// What ends a sentence or a quotation, and never a relation.
const PUNCTUATION: &str = ".,;:!?…'\"’”»«。，、！？；：）」』】،؟؛";
const BRACKETS: [(char, char); 4] = [('(', ')'), ('[', ']'), ('<', '>'), ('{', '}')];

/// The link in an address: what follows `#`, or what follows `?` if only that has keys of ours.
pub fn in_address(address: &str) -> &str {
    let (start, fragment) = address.split_at(address.find('#').unwrap_or(address.len()));
    match start.find('?').map(|at| &start[at..]) {
        Some(query) if has_our_keys(query) && !has_our_keys(fragment) => query,
        _ => fragment,
    }
}

fn has_our_keys(link: &str) -> bool {
    pairs(link).iter().any(|(key, _)| KEYS.split_whitespace().any(|ours| ours == key))
}

/// A link's keys with their decoded values. Of two with one key, the later counts.
pub(super) fn pairs(link: &str) -> Vec<(String, String)> {
    let link = link.trim_start_matches(['#', '?', '!', '/', ' ']);
    // Some mail programs encode the whole of it once more.
    let link = if link.contains('=') { link.into() } else { decoded(link) };
    let (own, tracker) = link.split_at(tracker_start(&link).unwrap_or(link.len()));
    // A tracker's keys come first, so that none of them replaces one of the link's own.
    let both = tracker.split('&').skip(1).chain(own.split('&'));
    // An address copied out of HTML source keeps its `&amp;`.
    let split = both.filter_map(|pair| pair.trim_start_matches("amp;").split_once('='));
    split.map(|(key, value)| (key.into(), decoded(value))).collect()
}

fn decoded(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into()
}

/// Where `?name=` first stands. Any other question mark may belong to a title.
fn tracker_start(link: &str) -> Option<usize> {
    let is_name = |c: char| c.is_ascii_alphanumeric() || "_-".contains(c);
    link.match_indices('?').map(|(at, _)| at).find(|at| {
        let rest = &link[at + 1..];
        rest.starts_with(is_name) && rest.trim_start_matches(is_name).starts_with('=')
    })
}

/// A number or a list, without whatever is stuck to its end.
pub(super) fn plain(value: &str) -> &str {
    value.trim_start().trim_end_matches(|c: char| !c.is_alphanumeric())
}

/// A keyword, without whatever follows it.
pub(super) fn word(value: &str) -> &str {
    let mut words = value.trim_start().split(|c: char| !c.is_ascii_alphanumeric() && c != '-');
    plain(words.next().unwrap_or_default())
}

/// A formula, without the punctuation at its end and the brackets there that it never opened.
pub(super) fn formula(value: &str) -> &str {
    let mut unopened = BRACKETS.map(|(open, close)| {
        (close, value.matches(close).count().saturating_sub(value.matches(open).count()))
    });
    value.trim_start().trim_end_matches(|last: char| {
        match unopened.iter_mut().find(|(close, count)| *close == last && *count > 0) {
            Some((_, count)) => {
                *count -= 1;
                true
            }
            None => last.is_whitespace() || PUNCTUATION.contains(last),
        }
    })
}
