//! Cuts a line into figures, words and signs. A figure is a whole number of any length.

use super::tricks;
use crate::ui::screens::class::model::wall::Wanted;
use number_tricks::algebra::Length;
use number_tricks::carry::ascii_digits;

/// Signs between a number and its answer. All are normalised to the last, `=`.
const ARROWS: [&str; 5] = ["->", "=>", "→", "←", "="];

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    /// Its sign and digits.
    Figure(String),
    Word(String),
    Arrow,
    Colon,
    Plus,
    Minus,
    /// The index of a link that [`tricks::take`] has taken from here.
    Trick(usize),
}

impl Token {
    pub fn figure(&self) -> Option<&str> {
        if let Self::Figure(figure) = self { Some(figure) } else { None }
    }

    pub fn word(&self) -> Option<&str> {
        if let Self::Word(word) = self { Some(word) } else { None }
    }
}

impl Wanted {
    /// Whether a figure has as many digits as the trick, so that it is hardly anything else.
    pub(super) fn is_full(self, figure: &str) -> bool {
        figure.len() == self.length.get() && !figure.starts_with('-')
    }

    /// The sign and digits of a text that is one whole number: `593!`, `'018`, `593.0`, `1,089`.
    pub(super) fn figure(self, text: &str) -> Option<String> {
        let is_trimming = |c: char| !c.is_alphanumeric() && !"#%$£€".contains(c);
        let start = text.trim_start_matches(is_trimming);
        let sign = if text[..text.len() - start.len()].ends_with('-') { "-" } else { "" };
        let core = start.trim_end_matches(is_trimming);
        let whole = [".0", ".00", ",0", ",00"].iter().find_map(|zeros| core.strip_suffix(zeros));
        let groups = Vec::from_iter(whole.unwrap_or(core).split([' ', ',', '.', '\'', '’', '٬']));
        let in_thousands =
            (1..=3).contains(&groups[0].len()) && groups[1..].iter().all(|group| group.len() == 3);
        let is_spelled_out =
            groups.len() == self.length.get() && groups.iter().all(|group| group.len() == 1);
        let digits = groups.concat();
        let is_one = groups.len() == 1 || in_thousands || is_spelled_out;
        (is_one && self.are_digits(&digits)).then(|| format!("{sign}{digits}"))
    }

    /// Above base ten, `ADA` is a number and `Ada` a name.
    fn are_digits(self, text: &str) -> bool {
        let radix = self.base.get().max(10).into();
        let is_name = text.starts_with(|c: char| c.is_ascii_uppercase())
            && text.ends_with(|c: char| c.is_ascii_lowercase())
            && !text.contains(|c: char| c.is_ascii_digit());
        !text.is_empty() && !is_name && text.chars().all(|c| c.is_digit(radix))
    }

    /// The tokens of a line that has no times or dates. A web address has none.
    pub(super) fn tokens(self, line: &str) -> Vec<Token> {
        let is_bare = !has_arrow(line) && !line.contains(|c| tricks::index(c).is_some());
        if let Some(whole) = self.figure(line).filter(|whole| is_bare && self.is_full(whole)) {
            return vec![Token::Figure(whole)];
        }
        let pieces = line.split_inclusive(|c: char| c.is_whitespace() || c == ',');
        let line = String::from_iter(pieces.map(|it| if it.contains("://") { " " } else { it }));
        // A spreadsheet keeps a leading zero as ="018".
        let line = ARROWS.iter().fold(line.replace("=\"", " "), |all, it| all.replace(it, " = "));
        let mut tokens = Vec::new();
        for piece in line.split(|c: char| c.is_whitespace() || ";|\"".contains(c)) {
            for word in spaced(piece).split(' ') {
                let is_one = self.has_thousands(word);
                tokens.extend(word.split(|c| c == ',' && !is_one).filter_map(|it| self.token(it)));
            }
        }
        tokens
    }

    fn token(self, word: &str) -> Option<Token> {
        Some(match word {
            "=" => Token::Arrow,
            ":" => Token::Colon,
            "+" | "plus" => Token::Plus,
            "-" | "minus" => Token::Minus,
            _ => match (word.chars().find_map(tricks::index), self.figure(word)) {
                (Some(index), _) => Token::Trick(index),
                (_, Some(figure)) => Token::Figure(figure),
                _ if word.contains(char::is_alphanumeric) => Token::Word(word.into()),
                _ => return None,
            },
        })
    }

    /// `1,089` is one number, but in a trick with three digits `593,721` is two.
    fn has_thousands(self, word: &str) -> bool {
        let first = word.split(',').next().unwrap_or_default().trim_start_matches('-');
        let is_small = first.len() == 1 && word.matches(',').count() == 1;
        self.figure(word).is_some() && (self.length != Length::THREE || is_small)
    }
}

/// Text with the digits, spaces and punctuation of every keyboard as those of an English one.
pub fn plain(text: &str) -> String {
    let plain = |character: char| match character {
        '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{61c}' | '\u{feff}' => None,
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => None,
        '\r' | '\u{2028}' => Some('\n'),
        '\u{a0}' | '\u{2009}' | '\u{202f}' | '\u{3000}' => Some(' '),
        '−' | '–' | '－' => Some('-'),
        '，' | '、' | '،' => Some(','),
        '；' | '؛' => Some(';'),
        '：' => Some(':'),
        '＝' => Some('='),
        other => Some(other),
    };
    ascii_digits(text).chars().filter_map(plain).collect()
}

/// A piece of a line with spaces round its signs, and round the numbers in Chinese, which has none.
/// An e-mail address stays whole.
fn spaced(piece: &str) -> String {
    if piece.contains('@') {
        return piece.replace(',', " ").replace(':', " : ");
    }
    let all = Vec::from_iter([' '].into_iter().chain(piece.chars()).chain([' ']));
    let mut spaced = String::new();
    for &[before, own, after] in all.windows(3).filter_map(|it| it.first_chunk::<3>()) {
        let is_wide = |c: char| c >= '\u{2e80}' && c.is_alphabetic();
        let stands_alone = match own {
            ':' => true,
            '-' => before.is_ascii_digit() || before.is_alphabetic() && after.is_ascii_digit(),
            '0'..='9' | '.' | ',' | '\'' | '’' | '٬' | '#' | '%' | '$' | '£' | '€' => false,
            _ if own.is_alphanumeric() => false,
            _ => before.is_ascii_digit() || after.is_ascii_digit() || tricks::index(own).is_some(),
        };
        let meet = |one: char, other: char| is_wide(one) && other.is_ascii_digit();
        let starts_word = stands_alone || meet(before, own) || meet(own, before);
        spaced.extend(starts_word.then_some(' ').into_iter().chain([own]));
        spaced.extend(stands_alone.then_some(' '));
    }
    spaced
}

pub fn has_arrow(line: &str) -> bool {
    ARROWS.iter().any(|arrow| line.replace("=\"", "").contains(arrow))
}

/// A line without its times and dates, or `None` if it has none.
pub fn without_stamps(line: &str) -> Option<String> {
    let (mut rest, mut is_found, mut follows_stamp) = (String::new(), false, false);
    for piece in line.split_inclusive(|c: char| c.is_whitespace() || ",;|\"]".contains(c)) {
        let word = piece.trim_matches(|c: char| !c.is_alphanumeric()).to_ascii_uppercase();
        let is_zone = matches!(&word[..], "AM" | "PM" | "UTC") || word.starts_with("GMT");
        follows_stamp = follows_stamp && is_zone || word.split('T').all(is_time_or_date);
        is_found |= follows_stamp;
        rest.push_str(if follows_stamp { " " } else { piece });
    }
    is_found.then_some(rest)
}

/// `10:02:11`, `9:14AM` or `21/12/2026`, but not `731-852-640`.
fn is_time_or_date(word: &str) -> bool {
    let word = word.trim_end_matches(['A', 'P', 'M', 'Z']);
    let is_hour = |hour: &str| hour.len() <= 2 && hour.parse().is_ok_and(|hour: u8| hour < 24);
    let lengths = |text: &str| Vec::from_iter(text.split([':', '/', '.', '-', '+']).map(str::len));
    let fits = match word.split_once(':') {
        // After the minutes may come the seconds, their fraction and a time zone.
        Some((hour, rest)) => {
            let whole = rest.split('.').next().unwrap_or(rest);
            is_hour(hour) && lengths(whole).iter().all(|&length| length == 2)
        }
        None => matches!(lengths(word)[..], [1 | 2, 1 | 2, 2 | 4] | [4, 1 | 2, 1 | 2]),
    };
    fits && !word.contains(char::is_alphabetic)
}

/// Whether two figures have the same digits. Zeros are ignored, as leading ones are often left off.
pub fn are_rearranged(one: &str, other: &str) -> bool {
    let digits = |figure: &str| {
        let mut digits = figure.to_ascii_uppercase().replace('0', "").into_bytes();
        digits.sort_unstable();
        digits
    };
    digits(one) == digits(other)
}

/// Whether a text has one of some words, which are in lower case with spaces between them.
/// Those of scripts that join words together may be a part of a longer one.
pub fn mentions(text: &str, words: &str) -> bool {
    let text = text.to_lowercase();
    let is_listed = |word: &str| words.split(' ').any(|listed| listed == word);
    let mut joining = words.split(' ').filter(|word| word.starts_with(|c| c >= '\u{600}'));
    text.split(|c: char| !c.is_alphanumeric()).any(is_listed)
        || !text.is_ascii() && joining.any(|word| text.contains(word))
}

/// Words for what a pupil got, in the app's languages.
pub const ANSWER: &str = "answer answers got get gives gave makes always claim result results \
    respuesta resultado réponse résultat antwort ergebnis svar svaret fikk resultat \
    答案 结果 得到 ناتج جواب نتيجة إجابة";
