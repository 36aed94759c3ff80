//! Captions: sentences, and the equations between them.

pub mod lines;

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

    pub fn titled(title: String, sentence: String) -> Self {
        Self(vec![Said::Title(title), Said::Words(sentence)])
    }

    pub fn say(&mut self, sentence: String) {
        match self.0.last_mut() {
            Some(Said::Words(words)) => *words = format!("{words} {sentence}"),
            _ => self.0.push(Said::Words(sentence)),
        }
    }

    pub fn show(&mut self, sentence: String, formula: Formula) {
        self.say(sentence);
        self.0.push(Said::Maths(formula));
    }
}

/// What a row holds: "result 2, last to front".
pub fn label(role: Role, account: &Account) -> String {
    let name = match role {
        Role::Operand(_) => tr!("proof-row-number"),
        Role::Columns => tr!("proof-row-columns"),
        Role::Coins => tr!("proof-row-coins"),
        Role::Result { part } | Role::Boxed { part, .. } => {
            tr!("proof-row-result", parts = account.parts(), part = part + 1)
        }
        Role::Total => tr!("proof-row-total"),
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

/// How to read the numbers, outside base ten.
pub fn base_note(base: Base) -> Option<String> {
    (base != Base::TEN).then(|| tr!("proof-base-note", base = usize::from(base.get())))
}

/// The numbers that share an account, as a clause to follow "if".
pub fn case(account: &Account) -> String {
    match account.condition.as_ref().filter(|it| it.comparisons().len() <= LONGEST_CASE) {
        Some(condition) => marks::math(condition),
        None => tr!("proof-case-like", number = account.number),
    }
}
