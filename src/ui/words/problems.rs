//! What went wrong, worded from the kinds that the library and the model give.

use super::{series, shortened, symbols};
use crate::ui::model::link::{Cause, Problem};
use crate::ui::model::shelf::Unreadable;
use crate::ui::model::work::Standing;
use number_tricks::algebra::Length;
use number_tricks::carry::{Base, NumberError};
use number_tricks::limits::{self, Limit};
use number_tricks::notation::ErrorKind;
use number_tricks::trip::TripError;

/// The most characters of someone's own text that a message repeats.
const QUOTED: usize = 40;

pub fn limit(limit: Limit) -> String {
    let most = limit.most();
    match limit {
        Limit::Digits => tr!("limit-digits", most = most),
        Limit::Base => tr!("limit-base", most = most),
        Limit::Parts => tr!("limit-parts", most = most),
        Limit::Coefficient => tr!("limit-coefficient", most = most),
        Limit::Terms => tr!("limit-terms", most = most),
        Limit::Text => tr!("limit-text", most = most),
        Limit::Depth => tr!("limit-depth", most = most),
        Limit::Cells => tr!("limit-cells", most = most),
        Limit::Answers => tr!("limit-answers", most = most),
        Limit::ReadingWork => tr!("limit-reading", most = most),
        Limit::ProductWork => tr!("limit-product", most = most),
        Limit::FinishingGroup => tr!("limit-finishing", most = most),
        _ => tr!("limit-counting"),
    }
}

/// Why some steps have no answer to predict, unless they have one.
pub fn hindrance(standing: Standing) -> Option<String> {
    match standing {
        Standing::Unfinished(_) => Some(tr!("hindrance-unfinished")),
        Standing::NotATrick => Some(tr!("hindrance-not-a-trick")),
        Standing::NoNumber => Some(tr!("hindrance-no-number")),
        Standing::Trick => None,
    }
}

pub fn number(error: NumberError) -> String {
    match error {
        NumberError::NotADigit(found, Base::TEN) => tr!("number-not-a-digit", found = found),
        NumberError::NotADigit(found, base) => {
            tr!("number-not-in-base", found = found, base = usize::from(base.get()))
        }
        NumberError::TooLong { found, most } => tr!("number-too-long", found = found, most = most),
        _ => tr!("number-empty"),
    }
}

pub fn notation(kind: &ErrorKind) -> String {
    let quoted = |text: &str| shortened(text, QUOTED);
    match kind {
        ErrorKind::Empty => tr!("notation-empty"),
        ErrorKind::UnknownCharacter(found) => tr!("notation-character", found = *found),
        ErrorKind::UnknownCommand(name) => tr!("notation-command", name = quoted(name)),
        ErrorKind::UnknownName(name) => tr!("notation-name", name = quoted(name)),
        ErrorKind::Unclosed => tr!("notation-unclosed"),
        ErrorKind::Unopened => tr!("notation-unopened"),
        ErrorKind::MissingTerm => tr!("notation-missing-term"),
        ErrorKind::NotWhole => tr!("notation-not-whole"),
        ErrorKind::BadPower => tr!("notation-bad-power"),
        ErrorKind::LooseNumber => tr!("notation-loose-number"),
        ErrorKind::PositionZero => tr!("notation-position-zero"),
        &ErrorKind::PositionBeyond(position, digits) => {
            tr!("notation-position-beyond", position = position, digits = digits)
        }
        &ErrorKind::PositionRepeated(position) => {
            tr!("notation-position-repeated", position = position)
        }
        ErrorKind::NeedsSeparators => tr!("notation-needs-separators"),
        &ErrorKind::AmbiguousDigit(digit) => tr!("notation-ambiguous-digit", digit = digit),
        ErrorKind::NotARearrangement(word, digits) => {
            let letters = Length::new(*digits).map(symbols::letters).unwrap_or_default();
            tr!("notation-not-a-rearrangement", word = quoted(word), letters = letters)
        }
        ErrorKind::NeedsDigits(what, needed, digits) => {
            tr!("notation-needs-digits", what = quoted(what), needed = *needed, digits = *digits)
        }
        ErrorKind::NotAGenerator => tr!("notation-not-a-generator"),
        ErrorKind::NotACharacter => tr!("notation-not-a-character"),
        ErrorKind::NoInverse => tr!("notation-no-inverse"),
        ErrorKind::Circular(name) => tr!("notation-circular", name = quoted(name)),
        ErrorKind::Redefined(name) => tr!("notation-redefined", name = quoted(name)),
        ErrorKind::NotZero => tr!("notation-not-zero"),
        ErrorKind::MissingDefinition => tr!("notation-missing-definition"),
        ErrorKind::BadSum => tr!("notation-bad-sum"),
        ErrorKind::BadCall(name) => tr!("notation-bad-call", name = quoted(name)),
        ErrorKind::NumberItself(word) => tr!("notation-number-itself", word = word),
        ErrorKind::NumberRearranged(word) => tr!("notation-number-rearranged", word = word),
        ErrorKind::Limit(passed) => limit(*passed),
        _ => tr!("notation-unexpected"),
    }
}

pub fn trip(error: &TripError) -> String {
    match error {
        TripError::NotAMove(word, length) => {
            notation(&ErrorKind::NotARearrangement(word.clone(), length.get()))
        }
        TripError::StandsStill => tr!("limit-trip-still"),
        TripError::TooManyKinds => tr!("limit-trip-kinds", most = limits::PARTS),
        _ => tr!("limit-trip-moves", most = limits::MOVES),
    }
}

pub fn link(Problem { key, value, cause }: &Problem) -> String {
    let cause = match cause {
        Cause::Limit(passed) => limit(*passed),
        Cause::Notation(kind) => notation(kind),
        Cause::Number(error) => number(*error),
        Cause::Trip(error) => trip(error),
        Cause::NotOneOf(values) => tr!("link-one-of", values = series(values.iter().cloned())),
    };
    tr!("link-problem", pair = format!("{key}={}", shortened(value, QUOTED)), cause = cause)
}

pub fn shelf(cause: &Unreadable) -> String {
    match cause {
        &Unreadable::Damaged { line } => tr!("shelf-damaged", line = line),
        Unreadable::UnknownFormat => tr!("shelf-unknown-format"),
        &Unreadable::Newer { format } => tr!("shelf-newer", format = format.to_string()),
    }
}
