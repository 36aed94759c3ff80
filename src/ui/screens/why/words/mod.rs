//! What Why? says: sentences, and the equations between them.

pub mod beats;
pub mod paper;
pub mod proof;
pub mod tags;

use super::model::{Account, Formula, Role};
use crate::ui::words::{figures, marks, moves, series};
use number_tricks::algebra::Permutation;
use number_tricks::carry::Base;

/// Beyond this many comparisons, a cell's condition is too long for a sentence.
const LONGEST_CASE: usize = 6;

/// One piece of a caption. Every equation is `Maths`, so that a test can check it.
#[derive(Clone, Debug, PartialEq)]
pub enum Said {
    Title(String),
    Words(String),
    Maths(Formula),
}

/// A caption, whose sentences run on until an equation comes between them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Caption(pub Vec<Said>);

impl Caption {
    pub fn of(sentence: String) -> Self {
        Self(vec![Said::Words(sentence)])
    }

    fn titled(title: String, sentence: String) -> Self {
        Self(vec![Said::Title(title), Said::Words(sentence)])
    }

    fn say(&mut self, sentence: String) {
        match self.0.last_mut() {
            Some(Said::Words(words)) => *words = format!("{words} {sentence}"),
            _ => self.0.push(Said::Words(sentence)),
        }
    }

    fn show(&mut self, sentence: String, formula: Formula) {
        self.say(sentence);
        self.0.push(Said::Maths(formula));
    }
}

/// What a row holds: "result 2, last to front".
pub fn label(role: Role, account: &Account) -> String {
    let name = match role {
        Role::Operand(_) => tr!("why-row-number"),
        Role::Columns => tr!("why-row-columns"),
        Role::Coins => tr!("why-row-coins"),
        Role::Result { part } | Role::Boxed { part, .. } => {
            tr!("why-row-result", parts = account.parts(), part = part + 1)
        }
        Role::Total => tr!("why-row-total"),
    };
    match role.term().permutation {
        Permutation::IDENTITY => name,
        moved => series([name, moves::name(moved, account.work.shape)]),
    }
}

/// How a row joins those above it: `+`, `−2 ×` or `=`.
pub fn sign(role: Role) -> String {
    match role {
        Role::Operand(term) | Role::Boxed { term, .. } => multiplier(term.coefficient),
        Role::Coins => "+".into(),
        Role::Columns | Role::Result { .. } | Role::Total => "=".into(),
    }
}

/// `+`, `−`, or `−2×`.
pub fn multiplier(multiple: i64) -> String {
    match multiple {
        1 => "+".into(),
        -1 => "−".into(),
        _ => signed(multiple) + "×",
    }
}

/// `+9`, `−1` or `0`.
pub fn signed(amount: i64) -> String {
    if amount > 0 { format!("+{amount}") } else { figures::integer(amount) }
}

/// What a coin's amount counts: "tens", or "× 64".
fn coin_unit(amount: i64, base: Base, power: usize) -> String {
    match base == Base::TEN && power <= 3 {
        true => tr!("why-coin-unit", power = power, count = amount.unsigned_abs() as usize),
        false => format!("× {}", figures::place_value(base, power as u32)),
    }
}

/// How to read the numbers, outside base ten.
pub fn base_note(base: Base) -> Option<String> {
    (base != Base::TEN).then(|| tr!("why-base-note", base = usize::from(base.get())))
}

/// The numbers that share an account, as a clause to follow "if".
fn case(account: &Account) -> String {
    match account.condition.as_ref().filter(|it| it.comparisons().len() <= LONGEST_CASE) {
        Some(condition) => marks::math(condition),
        None => tr!("why-case-like", number = account.number),
    }
}
