//! What a teacher says at the board.

use crate::ui::model::worked::Worked;
use crate::ui::words::worked;
use number_tricks::carry::Base;
use number_tricks::routine::{Column, Mishap, Operation, Reading};

/// What became of a number that does not give the prediction.
pub fn failure(paper: &Worked) -> String {
    let answer = paper.number.base().write(paper.answer(), 0);
    worked::no_answer(paper)
        .unwrap_or_else(|| tr!("perform-failed", number = paper.number, answer = answer))
}

/// What to say about that.
pub fn reason(paper: &Worked) -> String {
    let answer_by = |reading| {
        let answer = paper.show.routine().answer_reading(&paper.number, reading);
        paper.number.base().write(paper.with_last_step(answer), 0)
    };
    match paper.mishap() {
        Some(Mishap::BelowZero(_)) => tr!(
            "perform-readings",
            signed = answer_by(Reading::KeepSign),
            swapped = answer_by(Reading::SmallerFromLarger),
        ),
        Some(Mishap::TooLong(_)) => tr!("perform-must-fit", digits = paper.number.length().get()),
        Some(Mishap::NothingLeft(step)) => tr!("perform-nothing-left", step = step + 1),
        None => tr!("perform-another-answer"),
    }
}

/// What a teacher says over one column.
#[derive(Clone, Debug, PartialEq)]
pub struct Patter {
    pub borrowing: Option<String>,
    /// `13 − 5 = 8`, where there is anything to work out.
    pub sum: Option<String>,
    pub writing: Option<String>,
}

/// `place` counts from 0 on the right.
pub fn patter(column: &Column, place: usize, operation: Operation, base: Base) -> Patter {
    if operation == Operation::Subtract {
        return subtracting(column, place, base);
    }
    let write = |figure: u64| base.write(figure.into(), 0);
    let mut terms = Vec::from_iter(column.figures.iter().copied().map(write));
    if let (Operation::Multiply(by), [only]) = (operation, &mut terms[..]) {
        *only = format!("{only} × {}", write(by.into()));
    }
    let is_bare = terms.len() == 1 && !matches!(operation, Operation::Multiply(_));
    let has_sum = !terms.is_empty() && (!is_bare || column.carry_in > 0);
    terms.extend((column.carry_in > 0).then(|| write(column.carry_in)));
    let digit = write(column.digit.into());
    Patter {
        borrowing: None,
        sum: has_sum.then(|| format!("{} = {}", terms.join(" + "), write(column.total))),
        writing: match column.carry_out {
            0 => (!has_sum).then(|| tr!("perform-write", digit = digit)),
            carry => Some(tr!("perform-carry", digit = digit, carry = write(carry))),
        },
    }
}

/// Only equal additions have a carry in a subtraction: the 1 that is added to the bottom row.
fn subtracting(column: &Column, place: usize, base: Base) -> Patter {
    let write = |figure: u64| base.write(figure.into(), 0);
    let top = column.figures.first().copied().unwrap_or(0);
    let sum = column.figures.get(1).map(|&below| {
        let taken = match column.carry_in {
            0 => write(below),
            added => format!("({} + {})", write(below - added), write(added)),
        };
        format!("{} − {taken} = {}", write(top), write(column.total))
    });
    let borrowing = match column.rewrites.last().filter(|_| column.carry_out > 0) {
        Some(rewrite) => Some(tr!("perform-add-both", figure = write(rewrite.crossed))),
        None => borrowing(column, place, base),
    };
    let writing = sum.is_none().then(|| tr!("perform-write", digit = write(column.total)));
    Patter { borrowing, sum, writing }
}

fn borrowing(column: &Column, place: usize, base: Base) -> Option<String> {
    let figure = base.write(column.rewrites.last()?.crossed.into(), 0);
    let from = match (column.rewrites.first()?.place, base == Base::TEN) {
        (lender, _) if lender > place + 1 => "further",
        (1, true) => "tens",
        (2, true) => "hundreds",
        (3, true) => "thousands",
        _ => "next",
    };
    Some(tr!("perform-borrow", figure = figure, from = from))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::show::Show;
    use number_tricks::routine::Method;

    /// Over the last sum of a step.
    fn said(link: &str, step: usize, method: Method) -> Vec<String> {
        let (show, number) = Show::of_link(link);
        let working =
            show.worked(number).calculations(step).pop().unwrap().working(method).unwrap();
        let say = |(place, column)| {
            let said = patter(column, place, working.operation, number.base());
            Vec::from_iter([said.borrowing, said.sum, said.writing].into_iter().flatten()).join(" ")
        };
        working.columns.iter().enumerate().map(say).collect()
    }

    #[test]
    fn a_number_that_fails_is_never_said_to_give_a_wrapped_answer() {
        for (link, said) in [
            ("number=345", "345 goes below 0 in step 1."),
            ("r=(1-τ)(1%2Bτ)&number=958", "958 gets too long in step 1."),
            ("number=414&plus=5", "414 gives 5. That is not my prediction."),
        ] {
            let (show, number) = Show::of_link(link);
            assert_eq!(failure(&show.worked(number)), said);
        }
        let (show, number) = Show::of_link("number=345&plus=1");
        let reason = reason(&show.worked(number));
        assert!(reason.contains("gives −1088.") && reason.contains("gives 1090."), "{reason}");
    }

    #[test]
    fn columns_are_explained_across_a_zero_and_with_carries() {
        assert_eq!(
            said("n=4&number=7302", 0, Method::Regroup),
            [
                "2 is too small. The next digit is 0, so borrow from further left. 12 − 7 = 5",
                "9 − 3 = 6",
                "2 − 0 = 2",
                "7 − 2 = 5",
            ]
        );
        assert_eq!(
            said("number=593", 2, Method::Regroup),
            [
                "8 + 1 = 9",
                "9 + 9 = 18 Write 8, and carry 1.",
                "1 + 8 + 1 = 10 Write 0, and carry 1.",
                "Write 1.",
            ]
        );
    }

    #[test]
    fn equal_additions_add_to_both_rows() {
        let both = "is too small. Add 10 to it, and add 1 to the next digit of the bottom number.";
        assert_eq!(
            said("number=593", 0, Method::EqualAdditions),
            [
                format!("3 {both} 13 − 5 = 8"),
                format!("9 {both} 19 − (9 + 1) = 9"),
                "5 − (3 + 1) = 1".into(),
            ]
        );
    }
}
