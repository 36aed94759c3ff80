//! What a rearrangement is called: as a symbol, on a tile, aloud, and as an instruction.

use super::{ordinal, place, raised_digit};
use number_tricks::algebra::{
    Element, Length, Motion, Part, Permutation, Relation, Shape, Side, Term, letter,
};
use number_tricks::notation::{self, Style};

/// The paper's name; or else where the letters end up, while that is short.
pub fn symbol(permutation: Permutation, length: Length) -> String {
    match notation::name(permutation, length) {
        // On the square in rows, ρ² is a mirror, and its name would mislead.
        Some(name) if (name.as_str(), length) != ("ρ²", Length::FOUR) => name,
        _ if length.get() <= 8 => notation::word(permutation, length),
        _ => notation::print_permutation(permutation, length),
    }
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
    [["", "−"], [" + ", " − "]][usize::from(index > 0)][usize::from(coefficient < 0)]
}

/// The most terms that are written out in one sum.
const WRITTEN: usize = 24;

/// Terms joined by their signs, each written by `write`.
pub(super) fn joined(terms: &[Term], write: &dyn Fn(Term) -> String) -> String {
    let written = terms
        .iter()
        .take(WRITTEN)
        .enumerate()
        .map(|(index, &term)| format!("{}{}", sign(index, term.coefficient), write(term)));
    match terms.len() {
        0 => "0".into(),
        count => written.chain((count > WRITTEN).then(|| " …".into())).collect(),
    }
}

/// `1 + ρ − μ2`.
pub fn sum(terms: &[Term], length: Length) -> String {
    joined(terms, &|term| multiple(term, length))
}

/// `ρ∘(μ3 − ρ²)`, with `?` for an empty box.
pub fn part(part: &Part, length: Length) -> String {
    let side = |element: &Element| match element.terms() {
        [] => "?".into(),
        [_] => sum(element.terms(), length),
        terms => format!("({})", sum(terms, length)),
    };
    if side(&part.f) == "1" {
        side(&part.g)
    } else {
        format!("{}∘{}", side(&part.f), side(&part.g))
    }
}

/// A relation in the notation, cut short if it is very long.
pub fn relation(relation: &Relation) -> String {
    let text = notation::print(relation, Style::Typeset).unwrap_or_default();
    text.chars().take(400).chain(text.chars().nth(400).map(|_| '…')).collect()
}

/// A relation as it is read aloud, in the order in which it is done.
pub fn spoken_relation(relation: &Relation) -> String {
    let shape = Shape::suiting(relation);
    let side = |terms: &[Term]| {
        super::join(terms.iter().take(WRITTEN).map(|&term| spoken_term(term, shape)), "; ")
    };
    let parts = relation
        .parts()
        .iter()
        .map(|part| format!("First {}. Then {}.", side(part.g.terms()), side(part.f.terms())));
    super::join(parts, " And: ")
}

/// A word or two for a tile.
pub fn caption(permutation: Permutation, shape: Shape) -> String {
    let (n, cycles) = (shape.length().get(), permutation.cycles());
    match (shape.motion(permutation), &cycles[..]) {
        (_, []) => "keep".into(),
        (_, [pair]) if pair.len() == 2 => {
            format!("{} ↔ {}", letter(pair[0] - 1), letter(pair[1] - 1))
        }
        _ if permutation == Permutation::reversal(shape.length()) => "reverse".into(),
        (Some(Motion::Turn(1)), _) => "turn".into(),
        (Some(Motion::Turn(turns)), _) if turns + 1 == n && n > 3 => "turn back".into(),
        (Some(Motion::Turn(turns)), _) => format!("{turns} turns"),
        (Some(Motion::Mirror(_)), _) => "mirror".into(),
        (None, _) => "shuffle".into(),
    }
}

/// "rho, turn", "mu 2, swap a and c".
pub fn spoken(permutation: Permutation, shape: Shape) -> String {
    let say = |character: char| match (character, raised_digit(character)) {
        ('ρ', _) => "rho ".into(),
        ('σ', _) => "sigma ".into(),
        ('τ', _) => "tau ".into(),
        ('μ', _) => "mu ".into(),
        ('²', _) if shape.length().get() < 13 => "squared ".into(),
        (_, Some(digit)) => format!("{digit} "),
        _ => format!("{character} "),
    };
    let (name, caption) = (
        String::from_iter(symbol(permutation, shape.length()).chars().map(say)),
        caption(permutation, shape),
    );
    match caption.split_once(" ↔ ") {
        Some((one, other)) => format!("{}, swap {one} and {other}", name.trim_end()),
        None => format!("{}, {caption}", name.trim_end()),
    }
}

/// "minus 2 times rho, turn".
pub fn spoken_term(term: Term, shape: Shape) -> String {
    let times = if term.coefficient.abs() > 1 {
        format!("{} times ", term.coefficient.abs())
    } else {
        String::new()
    };
    format!(
        "{} {times}{}",
        if term.coefficient < 0 { "minus" } else { "plus" },
        spoken(term.permutation, shape)
    )
}

pub fn box_name(side: Side) -> &'static str {
    match side {
        Side::G => "first box",
        Side::F => "second box",
    }
}

/// How to rearrange the digits of `subject`, in words that need no picture.
pub fn instruction(permutation: Permutation, length: Length, subject: &str) -> String {
    let (n, cycles) = (length.get(), permutation.cycles());
    let pair = |cycle: &Vec<usize>| match (cycle[0], cycle[1]) {
        (1, 2) => "the first two digits".into(),
        (one, _) if one + 1 == n => "the last two digits".into(),
        (one, other) => format!("the {} and {} digits", place(one - 1, n), place(other - 1, n)),
    };
    match permutation.turns(length) {
        _ if permutation == Permutation::reversal(length) => format!("Reverse {subject}"),
        Some(1) => format!("Move the last digit of {subject} to the front"),
        Some(turns) if turns + 1 == n => format!("Move the first digit of {subject} to the end"),
        Some(turns) => format!("Move the last {turns} digits of {subject} to the front"),
        None if cycles.len() <= 2 && cycles.iter().all(|cycle| cycle.len() == 2) => {
            format!("In {subject}, swap {}", super::join(cycles.iter().map(pair), ", and swap "))
        }
        None => {
            let order = (0..n).map(|index| ordinal(permutation.inverse().target(index)));
            format!("Write the digits of {subject} in this order: {}", super::join(order, ", "))
        }
    }
}

/// A sum with each permutation as where the letters end up: `abc − cba`.
pub fn in_letters(element: &Element, length: Length) -> String {
    let times = |term: Term| {
        if term.coefficient.abs() == 1 {
            String::new()
        } else {
            format!("{} × ", term.coefficient.abs())
        }
    };
    joined(element.terms(), &|term| times(term) + &notation::word(term.permutation, length))
}

/// "your result, reversed".
pub fn rearranged(permutation: Permutation, length: Length, subject: &str) -> String {
    match permutation.turns(length) {
        Some(0) => subject.into(),
        _ if permutation == Permutation::reversal(length) => format!("{subject}, reversed"),
        Some(1) => format!("{subject}, turned"),
        Some(turns) => format!("{subject}, turned {turns} times"),
        None => format!("{subject}, in the order ${}$", notation::word(permutation, length)),
    }
}
