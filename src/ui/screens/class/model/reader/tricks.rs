//! Finds the pupils' own tricks in a text, as links or as moves.

use super::scan::AND;
use super::tokens::mentions;
use crate::ui::model::link;
use crate::ui::screens::class::model::wall::Wanted;
use number_tricks::trip::Trip;
use percent_encoding::percent_decode_str;
use std::ops::Range;

/// Each trick leaves one character of a private plane of Unicode in its place, which says which
/// trick it was. So its commas divide no columns, and the numbers in a link are nobody's.
const MARKS: Range<u32> = 0xf_0000..0xf_fffe;

/// The index of the trick that a character stands for.
pub fn index(mark: char) -> Option<usize> {
    MARKS.contains(&mark.into()).then(|| (u32::from(mark) - MARKS.start) as usize)
}

/// The links of the tricks in a text, and the text with a mark for each.
pub fn take(text: &str, wanted: Wanted) -> (Vec<String>, String) {
    let (mut links, mut rest) = (Vec::new(), String::new());
    let mut mark = |link: String| {
        links.push(link);
        String::from_iter(MARKS.clone().nth(links.len() - 1).and_then(char::from_u32))
    };
    for line in text.replace(|c| index(c).is_some(), "").split_inclusive(['\n', '\r']) {
        let mut marked = String::new();
        for word in line.split_inclusive(|c: char| c.is_whitespace() || c == '"') {
            match Found::in_word(word) {
                Some(Found { before, link, after }) => marked.extend([before, &mark(link), after]),
                None => marked.push_str(word),
            }
        }
        // Above base ten, `cab` may be a number.
        if marked == line && wanted.base.get() <= 10 {
            for (span, moves) in trips_in(line).into_iter().rev() {
                marked.replace_range(span, &mark(format!("trip={moves}")));
            }
        }
        rest.push_str(&marked);
    }
    (links, rest)
}

/// Each run of two or more moves, such as `cab, cab and cab`: its place, and its moves as in a link.
pub fn trips_in(line: &str) -> Vec<(Range<usize>, String)> {
    let (mut words, mut at) = (Vec::new(), 0);
    for piece in line.split_inclusive(|c: char| !c.is_alphanumeric()) {
        let word = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
        if !word.is_empty() && !mentions(word, AND) {
            words.push((at, word));
        }
        at += piece.len();
    }
    let is_move = |word: &str| word.len() < 10 && Trip::read(word, None).is_ok();
    let trip = |run: &[(usize, &str)]| {
        let &[(start, _), .., (last_at, last)] = run else { return None };
        let moves = Vec::from_iter(run.iter().map(|(_, word)| *word)).join(",");
        Some((start..last_at + last.len(), moves.to_lowercase()))
    };
    words.chunk_by(|(_, one), (_, next)| is_move(one) && is_move(next)).filter_map(trip).collect()
}

/// A link, and what is stuck to either end of it.
struct Found<'a> {
    before: &'a str,
    link: String,
    after: &'a str,
}

impl<'a> Found<'a> {
    fn in_word(word: &'a str) -> Option<Self> {
        let trimmed = word.trim_end_matches(|c: char| c.is_whitespace() || c == '"');
        let (address, link, end) = match link::in_address(trimmed) {
            // A school's mail wraps a link in one of its own, encoded once more.
            "" => {
                let (address, rest) = trimmed.split_once("%23")?;
                let link = percent_decode_str(rest.split('&').next()?).decode_utf8_lossy();
                (address, link.into(), trimmed.len())
            }
            own => {
                let (address, link) =
                    (&trimmed[..trimmed.find(own)?], without_punctuation(&own[1..]));
                (address, link.to_string(), address.len() + 1 + link.len())
            }
        };
        let keys = link.split('&').filter_map(|pair| Some(pair.split_once('=')?.0));
        let is_trick = keys.into_iter().any(|key| matches!(key, "r" | "trip" | "family" | "amp;r"));
        let cell = || address.rfind([',', ';']).map_or(0, |separator| separator + 1);
        let start = address.find("http").or_else(|| address.find("file:")).unwrap_or_else(cell);
        is_trick.then(|| Self { before: &word[..start], link, after: &word[end..] })
    }
}

/// The app's own links end with the view. Any other loses what a sentence has put after it.
fn without_punctuation(link: &str) -> &str {
    if let Some((_, view)) = link.rsplit_once("view=").filter(|(_, view)| !view.contains('&')) {
        let after = view.trim_start_matches(|c: char| c.is_ascii_alphabetic());
        return &link[..link.len() - after.len()];
    }
    // In a row of a table, the next cell may follow with no space.
    let ends_cell = |&at: &usize| {
        let (own, rest) = link.split_at(at);
        let next = rest[1..].split([',', ';']).next().unwrap_or_default();
        let is_other = rest.starts_with(';') && !next.contains('=') || next.parse::<i128>().is_ok();
        is_other && own.matches('(').count() <= own.matches(')').count()
    };
    let end = link.match_indices([',', ';']).map(|(at, _)| at).take(100).find(ends_cell);
    let mut link = link[..end.unwrap_or(link.len())].trim_end_matches(['.', ',', ';', '!', '?']);
    for (open, close) in [('(', ')'), ('<', '>')] {
        if link.matches(close).count() > link.matches(open).count() {
            link = link.strip_suffix(close).unwrap_or(link);
        }
    }
    link
}
