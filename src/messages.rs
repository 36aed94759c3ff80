//! The English wording of errors, kept apart from their kinds so that it can be replaced.

use crate::algebra::letter;
use crate::carry::NumberError;
use crate::discover::TooManyNumbers;
use crate::limits::{self, Limit};
use crate::notation::{Error, ErrorKind, Remedy, cycles};
use crate::trip::TripError;
use std::fmt::{self, Display, Formatter};

/// A count with commas between its thousands.
fn grouped(count: u128) -> String {
    if count < 1000 {
        count.to_string()
    } else {
        format!("{},{:03}", grouped(count / 1000), count % 1000)
    }
}

impl Display for Limit {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let most = grouped(self.most());
        match self {
            Self::Digits => write!(out, "The number of digits must be from 2 to {most}."),
            Self::Base => write!(out, "The base must be from 2 to {most}."),
            Self::Parts => write!(out, "A relation can have from 1 to {most} parts."),
            Self::Coefficient => write!(
                out,
                "A coefficient (multiple) passes the limit of ±{most}, once multiplied out."
            ),
            Self::Terms => {
                write!(out, "One f or g passes the limit of {most} different permutations.")
            }
            Self::Text => write!(out, "The text passes the limit of {most} characters."),
            Self::Depth => {
                write!(out, "Brackets or names are nested past the limit of {most} deep.")
            }
            Self::Cells => write!(out, "The table passes the limit of {most} cells."),
            Self::Answers => write!(out, "Counting passes the limit of {most} different answers."),
            Self::ReadingWork => {
                write!(out, "Multiplying out this text passes the work limit of {most} products.")
            }
            Self::ProductWork => write!(
                out,
                "Multiplying out f∘g passes the work limit of {most} products or {} different permutations.",
                grouped(limits::PRODUCT_TERMS as u128)
            ),
            Self::CountingWork => write!(
                out,
                "Counting the cells passes the work limit: g ties too many digits together, and numbers × digits × parts is over {most}. Try fewer digits or a smaller base."
            ),
            Self::FinishingGroup => write!(
                out,
                "These tiles generate more than the limit of {most} symmetries for finishing."
            ),
        }
    }
}

impl Display for NumberError {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Empty => write!(out, "There are no digits."),
            Self::NotADigit(found, base) if base.get() == 10 => {
                write!(out, "“{found}” is not a digit.")
            }
            Self::NotADigit(found, base) => {
                write!(out, "“{found}” is not a digit in base {}.", base.get())
            }
            Self::TooLong { found, most } => write!(
                out,
                "That is too long: it has {found} digits, and there is room for {most}."
            ),
        }
    }
}

impl Display for ErrorKind {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => write!(out, "There is nothing to read. Try (1 + τ)(1 − τ)."),
            Self::UnknownCharacter(found) => {
                write!(out, "The character “{found}” has no meaning here.")
            }
            Self::UnknownCommand(name) => {
                write!(out, "The LaTeX command \\{name} is unknown here.")
            }
            Self::UnknownName(name) => {
                write!(out, "The name {name} is unknown. Define it after a comma.")
            }
            Self::Unclosed => write!(out, "This bracket is not closed."),
            Self::Unopened => write!(out, "This bracket closes, but was never opened."),
            Self::MissingTerm => write!(out, "A term is missing here."),
            Self::Unexpected => write!(out, "This cannot follow what comes before it."),
            Self::NotWhole => write!(out, "Coefficients must be whole numbers."),
            Self::BadPower => write!(out, "A power must be a whole number of at most 18 digits."),
            Self::LooseNumber => {
                write!(out, "This number could be a power or a multiple. Put ^ or * before it.")
            }
            Self::PositionZero => write!(out, "Positions start at 1, not 0."),
            Self::PositionBeyond(position, n) => {
                write!(out, "Position {position} is beyond {n} digits.")
            }
            Self::PositionRepeated(position) => write!(out, "Position {position} is named twice."),
            Self::NeedsSeparators => {
                write!(out, "Beyond nine digits, positions need spaces or commas between them.")
            }
            Self::AmbiguousDigit(digit) => write!(
                out,
                "({digit}) is ambiguous: it could be a coefficient or a fixed point. Drop its brackets, or leave it out."
            ),
            Self::NotARearrangement(word, n) => write!(
                out,
                "{word} is not a rearrangement of {}.",
                String::from_iter((0..*n).map(letter))
            ),
            Self::NeedsDigits(what, needed, n) => {
                write!(out, "{what} needs {needed} digits, and here there are {n}.")
            }
            Self::NotAGenerator => {
                write!(out, "N<…> holds single permutations, each with or without a minus.")
            }
            Self::NotACharacter => write!(
                out,
                "These signs are not a character: they make some permutation both + and −."
            ),
            Self::NoInverse => {
                write!(out, "Only a permutation has an inverse; a sum or a multiple has none.")
            }
            Self::Circular(name) => write!(out, "The name {name} is defined by itself."),
            Self::Redefined(name) => write!(out, "The name {name} is defined twice."),
            Self::NotZero => {
                write!(out, "Only “= 0” can end a relation. Move everything to the left.")
            }
            Self::MissingDefinition => {
                write!(out, "After a comma comes a definition, such as t = (1 2).")
            }
            Self::Limit(limit) => limit.fmt(out),
            Self::BadSum => {
                out.write_str(r"Write a sum as \sum_{i=0}^{n-1} \rho^i, or as \sum_{h \in D_3} h.")
            }
            Self::BadCall(name) => {
                write!(out, "{name} is not given a permutation in a form that is known here.")
            }
            Self::NumberItself(word) => {
                write!(out, "This is the number itself, which is written {word}.")
            }
            Self::NumberRearranged(word) => {
                write!(out, "This is the number with its digits moved, which is written {word}.")
            }
        }
    }
}

impl Display for Error {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match &self.remedy {
            Some(Remedy::Define { name, value, .. }) => write!(
                out,
                "The name {name} is unknown. Define it after a comma: {name} = {}.",
                cycles(*value)
            ),
            _ => self.kind.fmt(out),
        }
    }
}

impl Display for TooManyNumbers {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let most = grouped(self.most as u128);
        write!(
            out,
            "Repeating passes the limit of {most} numbers. Try fewer digits or a smaller base."
        )
    }
}

impl Display for TripError {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotAMove(text, length) => {
                let letters = String::from_iter((0..length.get()).map(letter));
                write!(out, "The move “{text}” is not a rearrangement of {letters}.")
            }
            Self::StandsStill => write!(out, "A move must change the order of the digits."),
            Self::TooManyMoves => write!(out, "A trip can have at most {} moves.", limits::MOVES),
            Self::TooManyKinds => {
                write!(out, "A trip can have at most {} different moves.", limits::PARTS)
            }
        }
    }
}

impl std::error::Error for TripError {}
impl std::error::Error for Limit {}
impl std::error::Error for NumberError {}
impl std::error::Error for Error {}
impl std::error::Error for TooManyNumbers {}
