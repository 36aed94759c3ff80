//! The proof that schools teach: 100a + 10b + c, a line at a time.

mod columns;
mod few;

use super::account::Account;
use super::formula::{Formula, Sum, WRITTEN};
use super::places::Places;
use num_integer::gcd;
use number_tricks::algebra::Permutation;
use number_tricks::carry::{Base, Number};
use number_tricks::notation::word;
use std::ops::RangeInclusive;

/// What a line does. Each needs the one before it, so a proof has one right order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    /// 852 = 800 + 50 + 2.
    PlaceValue,
    /// abc = 100a + 10b + c.
    Letters,
    /// cba = 100c + 10b + a.
    Moved,
    /// abc − cba = 99a − 99c = 99(a − c).
    Collect,
    /// The few results that can occur.
    Results,
    /// The last sum, for each of those.
    Checks,
    /// Where the results are many: each first calculation, column by column.
    Columns,
    /// The same after borrowing and carrying.
    Digits,
    /// The last sum, in each column.
    Add,
    /// Those columns by place value.
    Total,
    Conclusion,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub step: Step,
    pub formulas: Vec<Formula>,
    /// A false form of the first formula, such as a pupil might write.
    pub(super) slip: Option<Formula>,
}

/// It holds for every number that borrows and carries like the account's.
#[derive(Clone, Debug, PartialEq)]
pub struct SchoolProof {
    pub account: Account,
    pub lines: Vec<Line>,
    pub bracket: Option<Bracket>,
}

/// The a − c of 99(a − c), where the few results come from its values in a row.
#[derive(Clone, Debug, PartialEq)]
pub struct Bracket {
    pub letters: String,
    pub values: RangeInclusive<i128>,
}

impl SchoolProof {
    /// For any relation with no empty step: a trick, a plain sum, or neither.
    pub fn new(account: Account) -> Self {
        let mut lines = vec![place_value(&account), letters(&account)];
        lines.extend(moved(&account));
        let mut bracket = None;
        if account.plain.is_some() {
            lines.push(collect(&Places::of_sum(&account)));
        } else if let Some(results) = few::results(&account) {
            let places = Places::of_part(&account, 0);
            bracket = Bracket::of(&places.worths(), &results);
            lines.push(collect(&places));
            lines.extend(few::lines(&account, &results));
        } else {
            lines.extend(columns::lines(&account));
        }
        let last_step =
            account.last_step(account.steps.answer).filter(|_| account.trick.digits_cancel());
        lines.push(Line {
            step: Step::Conclusion,
            formulas: Vec::from_iter(last_step),
            slip: None,
        });
        Self { account, lines, bracket }
    }
}

fn place_value(account: &Account) -> Line {
    let number = account.number;
    let with = |first: i128| {
        let unit = |at| if at == 0 { first } else { account.unit(at) };
        let add = |sum: Sum, (at, &digit): (usize, &u8)| match account.base() {
            Base::TEN => sum.number(i128::from(digit) * unit(at)),
            _ => sum.signed(1, &format!("{digit} × {}", unit(at))),
        };
        let sum = number.digits().iter().enumerate().fold(Sum::default(), add).text();
        Formula::equation([word(Permutation::IDENTITY, number.length()), sum]).on(number)
    };
    let slip = (number.digits()[0] != 0).then(|| with(account.unit(1)));
    Line { step: Step::PlaceValue, formulas: vec![with(account.unit(0))], slip }
}

/// `cba = 100c + 10b + a`, which is true where the two moves are the same.
fn spread(account: &Account, named: Permutation, written: Permutation) -> Formula {
    let length = account.number.length();
    let add = |sum: Sum, (at, name): (usize, char)| sum.beside(account.unit(at), &name.to_string());
    let sum = word(written, length).chars().enumerate().fold(Sum::default(), add);
    Formula::equation([word(named, length), sum.text()])
}

fn letters(account: &Account) -> Line {
    let (same, length) = (Permutation::IDENTITY, account.number.length());
    let slip = Formula::equation([word(same, length), Sum::of_letters(&vec![1; length.get()])]);
    Line { step: Step::Letters, formulas: vec![spread(account, same, same)], slip: Some(slip) }
}

fn moved(account: &Account) -> Option<Line> {
    let mut moves = Vec::new();
    for term in (0..account.parts()).flat_map(|part| account.operands(part)) {
        let by = term.permutation;
        if by != Permutation::IDENTITY && !moves.contains(&by) && moves.len() < WRITTEN {
            moves.push(by);
        }
    }
    let slip = Some(spread(account, *moves.first()?, Permutation::IDENTITY));
    let formulas = moves.into_iter().map(|by| spread(account, by, by)).collect();
    Some(Line { step: Step::Moved, formulas, slip })
}

fn collect(places: &Places) -> Line {
    let with = |worths: &[i128]| {
        let factored = factored(worths).map(|(factor, rest)| format!("{factor}({rest})"));
        Formula::equation([places.written(), Sum::of_letters(worths), factored.unwrap_or_default()])
    };
    let mut worths = places.worths();
    let formulas = vec![with(&worths)];
    let last =
        worths.iter().rposition(|&worth| worth != 0).filter(|_| !places.written().is_empty());
    let slip = last.map(|last| {
        worths[last] *= -1;
        with(&worths)
    });
    Line { step: Step::Collect, formulas, slip }
}

impl Bracket {
    fn of(worths: &[i128], results: &[Number]) -> Option<Self> {
        let (factor, letters) = factored(worths)?;
        let (least, most) = (results.first()?.value() / factor, results.last()?.value() / factor);
        let is_run = most > least && most - least + 1 == results.len() as i128;
        is_run.then_some(Self { letters, values: least..=most })
    }
}

/// 99 and `a − c`, if the digits' worths share a factor.
fn factored(worths: &[i128]) -> Option<(i128, String)> {
    let factor = worths.iter().fold(0, |factor, &worth| gcd(factor, worth));
    let rest = || Vec::from_iter(worths.iter().map(|worth| worth / factor));
    (factor > 1).then(|| (factor, Sum::of_letters(&rest())))
}
