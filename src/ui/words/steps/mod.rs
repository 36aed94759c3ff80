//! The steps of a show, in words that a ten-year-old can follow on paper.

#[cfg(test)]
mod by_hand;
#[cfg(test)]
mod tests;

use super::figures::{digit_label, place};
use super::{sentences, series};
use crate::ui::model::show::Show;
use number_tricks::algebra::{Length, Permutation};
use number_tricks::carry::{Base, Trick};
use number_tricks::routine::{Instruction, Join, Script, Source, Task};

/// A number that a step refers to. Each method names it in one role of a sentence, so that a
/// language can give it the case and the preposition that it needs.
#[derive(Clone, Copy)]
struct Mention(&'static str);

impl Mention {
    /// What the sentence before has made.
    const NEW: Self = Self("new");
    /// The answer that the sentence before has gone back to.
    const EARLIER: Self = Self("earlier");

    fn new(source: Source) -> Self {
        Self(match source {
            Source::Start => "start",
            Source::Last => "last",
            Source::Zero => "zero",
        })
    }

    fn object(self) -> String {
        tr!("step-object", kind = self.0)
    }

    fn from(self) -> String {
        tr!("step-from", kind = self.0)
    }

    fn to(self) -> String {
        tr!("step-to", kind = self.0)
    }

    fn of(self) -> String {
        tr!("step-of", kind = self.0)
    }
}

/// "your starting number".
pub fn name(source: Source) -> String {
    Mention::new(source).object()
}

/// All that a step says, wherever it is shown: "Write your last answer backwards. Put the answer
/// in a box."
pub fn say(show: &Show, index: usize) -> String {
    instruction(&show.script, index)
}

/// Every step, in order.
pub fn all(show: &Show) -> Vec<String> {
    (0..show.steps().len()).map(|index| say(show, index)).collect()
}

/// The rule about a 0 in front, which stands beside the steps wherever they are told. A plain sum
/// needs none, since it only moves the starting number.
pub fn zero_rule(show: &Show) -> Option<String> {
    let trick = show.trick();
    trick.plain_sum().is_none().then(|| tr!("step-zero-rule", digits = trick.length().get()))
}

/// A step of a script that is in no show.
pub fn instruction(script: &Script, index: usize) -> String {
    let (step, trick) = (&script.instructions()[index], script.routine().trick());
    let task = match step.task {
        Task::Work { from, times, join, .. } => work(trick, step, from, times, join),
        Task::AddBoxes => adding_up(script),
        Task::Plus(plus) => {
            let (amount, last) = (trick.base().write(plus.saturating_abs(), 0), Mention("last"));
            match plus {
                ..0 => tr!("step-subtract", taken = amount, from = last.from()),
                _ => tr!("step-add-to", added = amount, to = last.to()),
            }
        }
    };
    let boxing = step.boxed.map(|times| match times {
        1 => tr!("step-box"),
        -1 => tr!("step-box-minus"),
        _ => {
            tr!("step-box-marked", mark = format!("\u{2066}{}\u{2069}", mark(times, trick.base())))
        }
    });
    sentences([task].into_iter().chain(boxing))
}

/// What stands in front of a box: nothing, "−", "2 ×" or "−2 ×".
pub fn mark(times: i64, base: Base) -> String {
    match times {
        1 => String::new(),
        -1 => "−".into(),
        _ => format!("{}\u{a0}×", base.write(times.into(), 0)),
    }
}

fn work(trick: &Trick, step: &Instruction, from: Source, times: i64, join: Option<Join>) -> String {
    let (mut number, mut said) = (Mention::new(from), Vec::new());
    if let Some(earlier) = step.back_to {
        said.push(tr!("step-go-back", step = earlier + 1));
        number = Mention::EARLIER;
    }
    for &by in &step.moves {
        said.push(rearranging(by, trick.length(), number));
        number = Mention::NEW;
    }
    if times > 1 {
        let by = trick.base().write(times.into(), 0);
        said.push(match times {
            2 => tr!("step-double", number = number.object()),
            _ => tr!("step-multiply", number = number.object(), by = by),
        });
        number = Mention::NEW;
    }
    let own = number.object();
    match join {
        Some(Join::AddTo(other)) => {
            said.push(tr!("step-add-to", added = own, to = Mention::new(other).to()));
        }
        Some(Join::TakeFrom(other)) => {
            said.push(tr!("step-subtract", taken = own, from = Mention::new(other).from()));
        }
        Some(Join::Difference(other)) => {
            said.push(tr!("step-difference", one = name(other), other = own));
        }
        None if said.is_empty() => said.push(tr!("step-copy", number = own)),
        None => {}
    }
    sentences(said)
}

fn adding_up(script: &Script) -> String {
    let mut boxes = script.instructions().iter().filter_map(|step| step.boxed);
    let multiplying =
        boxes.clone().any(|times| times.abs() > 1).then(|| tr!("step-boxes-multiply"));
    let adding =
        if boxes.any(|times| times < 0) { tr!("step-boxes-signed") } else { tr!("step-boxes") };
    sentences(multiplying.into_iter().chain([adding]))
}

fn rearranging(permutation: Permutation, length: Length, number: Mention) -> String {
    let (n, cycles, of) = (length.get(), permutation.cycles(), number.of());
    let pair = |cycle: &Vec<usize>| match (cycle[0], cycle[1]) {
        (1, 2) => tr!("pair-first"),
        (one, _) if one + 1 == n => tr!("pair-last"),
        (1, other) if other == n => tr!("pair-ends"),
        (2, 3) if n == 4 => tr!("pair-middle"),
        (one, other) => {
            let digit = |position: usize| {
                tr!("digit-object", place = place(position - 1, length), position = position)
            };
            tr!("pair-other", one = digit(one), other = digit(other))
        }
    };
    let are_swaps = cycles.iter().all(|cycle| cycle.len() == 2);
    match (permutation.turns(length), &cycles[..]) {
        _ if permutation == Permutation::reversal(length) => {
            tr!("step-reverse", number = number.object())
        }
        (Some(turns), _) if turns + 1 == n => tr!("step-first-to-end", of = of),
        (Some(turns), _) => tr!("step-last-to-front", digits = turns, of = of),
        (None, [only]) if are_swaps => tr!("step-swap", pair = pair(only), of = of),
        (None, [one, other]) if are_swaps => {
            tr!("step-swap-twice", pair = pair(one), other = pair(other), of = of)
        }
        (None, _) => {
            let sources = (0..n).map(|to| digit_label(permutation.inverse().target(to), length));
            tr!("step-order", of = of, order = series(sources))
        }
    }
}
