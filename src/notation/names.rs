//! What words, cycles and lists stand for on a given number of digits.

use super::error::{Error, ErrorKind, Span};
use crate::algebra::{Length, Permutation};
use crate::limits::{DIGITS, Limit};

/// One spelling for each built-in name, so that `Tau` and `τ` are the same name.
pub(super) fn canonical(word: &str) -> &str {
    const SPELLINGS: [(&str, &str, &str); 5] = [
        ("ρ", "Ρ", "rho"),
        ("σ", "Σ", "sigma"),
        ("τ", "Τ", "tau"),
        ("μ", "Μ", "mu"),
        ("id", "id", "id"),
    ];
    let matches = |&(_, capital, spelled): &(&str, &str, &str)| {
        word == capital || word.eq_ignore_ascii_case(spelled)
    };
    SPELLINGS.into_iter().find(matches).map_or(word, |spelling| spelling.0)
}

/// A built-in name. The outer `None` is for a name that is not built in.
pub(super) fn built_in(name: &str, length: Length) -> Option<Result<Permutation, ErrorKind>> {
    let only_on = |digits: usize, first, second| match length.get() {
        n if n == digits => Ok(Permutation::swap(first, second)),
        n => Err(ErrorKind::NeedsDigits(name.into(), digits, n)),
    };
    Some(match name {
        "id" | "e" | "E" => Ok(Permutation::IDENTITY),
        "ρ" => Ok(Permutation::rotation(length)),
        "σ" => Ok(Permutation::reversal(length)),
        "τ" => Ok(Permutation::end_swap(length)),
        "μ" => only_on(4, 1, 2),
        "μ1" => only_on(3, 1, 2),
        "μ2" => only_on(3, 0, 2),
        "μ3" => only_on(3, 0, 1),
        _ => return None,
    })
}

/// A word such as `cab`, which shows where the letters end up.
pub(super) fn rearrangement(word: &str, length: Length) -> Result<Permutation, ErrorKind> {
    let sources: Vec<usize> =
        word.bytes().map(|byte| byte.to_ascii_lowercase().wrapping_sub(b'a' - 1).into()).collect();
    match Permutation::from_images(&sources) {
        Some(inverse) if sources.len() == length.get() => Ok(inverse.inverse()),
        _ if word.len() > 1
            && sources.iter().all(|&source| source <= length.get().max(word.len()) + 1) =>
        {
            Err(ErrorKind::NotARearrangement(word.into(), length.get()))
        }
        _ => Err(ErrorKind::UnknownName(word.into())),
    }
}

/// Checks the positions of a cycle or a list.
pub(super) fn positions(written: &[(&str, Span)], length: Length) -> Result<Vec<usize>, Error> {
    let mut positions = Vec::new();
    for (digits, span) in written {
        let position = digits.parse().unwrap_or(usize::MAX);
        let kind = match position {
            0 => ErrorKind::PositionZero,
            _ if position > DIGITS => ErrorKind::Limit(Limit::Digits),
            _ if position > length.get() => ErrorKind::PositionBeyond(position, length.get()),
            _ if positions.contains(&position) => ErrorKind::PositionRepeated(position),
            _ => {
                positions.push(position);
                continue;
            }
        };
        return Err(kind.at(span.clone()));
    }
    Ok(positions)
}
