//! The paper's notation, as it is written and as it is read aloud.

use super::figures::RAISED;
use super::{marks, moves, series, shortened};
use number_tricks::algebra::{Length, Part, Permutation, Relation, Shape, Term, letter};
use number_tricks::notation;

/// The most terms that are written out in one sum.
const WRITTEN: usize = 24;
const LOWERED: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// `abc`, or `ab…t` for many digits.
pub fn letters(length: Length) -> String {
    let n = length.get();
    if n <= 8 { (0..n).map(letter).collect() } else { format!("ab…{}", letter(n - 1)) }
}

/// The paper's name; or else where the letters end up, while that is short.
pub fn symbol(permutation: Permutation, length: Length) -> String {
    match notation::name(permutation, length) {
        Some(name) if permutation == Permutation::IDENTITY => name,
        // On the square in rows, ρ² is a mirror, and its name would mislead.
        Some(name) if (name.as_str(), length) != ("ρ²", Length::FOUR) => {
            name.chars().map(lower).collect()
        }
        _ if length.get() <= 8 => notation::word(permutation, length),
        _ => notation::print_permutation(permutation, length),
    }
}

/// A number as a subscript.
pub fn lowered(index: usize) -> String {
    index.to_string().chars().map(lower).collect()
}

fn lower(character: char) -> char {
    character.to_digit(10).map_or(character, |digit| LOWERED[digit as usize])
}

/// A term without its sign: `2ρ`.
pub fn multiple(term: Term, length: Length) -> String {
    match (term.coefficient.abs(), term.permutation) {
        (multiple, Permutation::IDENTITY) => multiple.to_string(),
        (1, permutation) => symbol(permutation, length),
        (multiple, permutation) => format!("{multiple}{}", symbol(permutation, length)),
    }
}

/// What stands before the term at an index of a sum.
pub fn sign(index: usize, coefficient: i64) -> &'static str {
    match (index, coefficient < 0) {
        (0, false) => "",
        (0, true) => "−",
        (_, false) => " + ",
        (_, true) => " − ",
    }
}

/// Terms joined by their signs, each written by `write`.
pub fn joined(terms: &[Term], write: impl Fn(Term) -> String) -> String {
    let signed = |(index, &term): (usize, &Term)| {
        format!("{}{}", sign(index, term.coefficient), write(term))
    };
    let written = terms.iter().take(WRITTEN).enumerate().map(signed);
    match terms.len() {
        0 => "0".into(),
        count => written.chain((count > WRITTEN).then(|| " …".into())).collect(),
    }
}

/// `1 + ρ − μ₂`.
pub fn sum(terms: &[Term], length: Length) -> String {
    joined(terms, |term| multiple(term, length))
}

/// A relation, with each move named as on its tile and a question mark for an empty sum. It is cut
/// short if it is very long.
pub fn relation(relation: &Relation) -> String {
    let length = relation.length();
    let block = |terms: &[Term]| match terms {
        [] => "?".into(),
        [only] if *only == Term::new(1, Permutation::IDENTITY) => "1".into(),
        _ => format!("({})", sum(terms, length)),
    };
    let part = |(index, part): (usize, &Part)| {
        let (coefficient, f) = match part.f.terms() {
            &[only] => (only.coefficient, multiple(only, length)),
            terms => (1, block(terms)),
        };
        let f = if f == "1" { String::new() } else { f + "∘" };
        format!("{}{f}{}", sign(index, coefficient), block(part.g.terms()))
    };
    shortened(&String::from_iter(relation.parts().iter().enumerate().map(part)), 400)
}

/// What the Greek letters of a relation do: "ρ·v = cab".
pub fn greek(relation: &Relation) -> Option<String> {
    let (length, mut named) = (relation.length(), Vec::new());
    for permutation in relation.permutations().take(2 * WRITTEN) {
        let meant = match symbol(permutation, length).chars().next() {
            Some('ρ') => Permutation::rotation(length),
            Some('α'..='ω') => permutation,
            _ => continue,
        };
        if !named.contains(&meant) {
            named.push(meant);
        }
    }
    let define = |meant: Permutation| {
        marks::math(format!("{}·v = {}", symbol(meant, length), notation::word(meant, length)))
    };
    let (letters, moves) = (letters(length), series(named.into_iter().map(define)));
    (!moves.is_empty()).then(|| tr!("cells-define-moves", letters = letters, moves = moves))
}

/// "rho, turn".
pub fn spoken(permutation: Permutation, shape: Shape) -> String {
    let say = |character: char| match character {
        'ρ' => tr!("spoken-rho"),
        'σ' => tr!("spoken-sigma"),
        'τ' => tr!("spoken-tau"),
        'μ' => tr!("spoken-mu"),
        '₀'..='₉' => (u32::from(character) - u32::from('₀')).to_string(),
        _ => match RAISED.iter().position(|&raised| raised == character) {
            Some(2) if shape.length().get() < 13 => tr!("spoken-squared"),
            Some(digit) => digit.to_string(),
            None => character.into(),
        },
    };
    let symbol = Vec::from_iter(symbol(permutation, shape.length()).chars().map(say)).join(" ");
    series([symbol, moves::name(permutation, shape)])
}

/// "minus 2 times …", around the name of a term.
pub fn spoken_term(term: Term, name: String) -> String {
    let times = term.coefficient.unsigned_abs() as usize;
    if term.coefficient < 0 {
        tr!("spoken-minus", times = times, name = name)
    } else {
        tr!("spoken-plus", times = times, name = name)
    }
}

/// A relation as it is read aloud, in the order in which it is done.
pub fn spoken_relation(relation: &Relation) -> String {
    let shape = Shape::suiting(relation);
    let term = |&term: &Term| spoken_term(term, spoken(term.permutation, shape));
    let side = |terms: &[Term]| series(terms.iter().take(WRITTEN).map(term));
    let parts = relation.parts().iter().map(|part| {
        tr!("spoken-part", first = side(part.g.terms()), second = side(part.f.terms()))
    });
    Vec::from_iter(parts).join(" ")
}
