//! The slips that people make on paper, put kindly.

use super::model::{Cause, Finding};
use crate::ui::model::worked::Worked;
use crate::ui::words::worked;
use number_tricks::routine::{CalculationKind, Diagnosis, Slip};

/// What happened, where, and how to put it right.
#[derive(Clone, Debug, PartialEq)]
pub struct Explanation {
    pub what: String,
    /// The index of the step.
    pub step: usize,
    pub detail: String,
    pub advice: String,
}

/// A number that gives no answer has no working to call right.
pub fn heading(finding: &Finding, right: &Worked) -> Option<String> {
    match finding {
        Finding::Wrong(causes) if causes.len() > 1 => Some(tr!("slip-several")),
        Finding::Wrong(causes) if causes.len() == 1 => Some(tr!("slip-one")),
        Finding::Wrong(_) => right.gives().map(|_| tr!("slip-unknown")),
        Finding::Right => right.gives().map(|_| tr!("slip-right")),
    }
}

/// What stands over the right working.
pub fn working(right: &Worked) -> String {
    let answer = right.number.base().write(right.answer(), 0);
    worked::no_answer(right)
        .unwrap_or_else(|| tr!("slip-working", number = right.number, answer = answer))
}

/// One explanation, or two for a pair of slips. `right` is the working without any.
pub fn explain(cause: &Cause, right: &Worked) -> Vec<Explanation> {
    let show = &right.show;
    let found = match *cause {
        Cause::Slip(ref found) => found,
        Cause::Stopped(step) => {
            let detail = tr!("slip-stopped-at", step = step + 1);
            let (what, advice) = (tr!("slip-stopped"), tr!("slip-stopped-advice"));
            return vec![Explanation { what, step, detail, advice }];
        }
    };
    let had = |line: usize| show.work.base.write(found.run.lines[line].kept, 0);
    let told = |slip, line, detail| Explanation {
        what: what(slip),
        step: show.script.instruction_of(line),
        detail,
        advice: advice(slip),
    };
    let number = |line| show.script.instruction_of(line) + 1;
    let (sum, step) = (right.calculation(found.step), number(found.step));
    let (question, had_there) = (worked::question(&sum), had(found.step));
    let parting = match (found.slip, sum.kind) {
        (Slip::LeftOutBox { operand }, _) => {
            let value = sum.base.write(sum.operands[operand], sum.width);
            let total = had(show.steps()[step - 1].steps.end - 1);
            tr!("slip-parting-box", step = step, value = value, had = total)
        }
        (_, CalculationKind::Move(_)) => tr!(
            "slip-parting-move",
            step = step,
            number = question,
            right = worked::total(&sum),
            had = had_there,
        ),
        _ if sum.kept > sum.total => tr!("slip-parting-below-zero", step = step, had = had_there),
        _ => tr!("slip-parting-sum", step = step, right = worked::total(&sum), had = had_there),
    };
    let second = found.also.map(|also| {
        told(also.slip, also.step, tr!("slip-then", step = number(also.step), had = had(also.step)))
    });
    [told(found.slip, found.step, parting)].into_iter().chain(second).collect()
}

/// What went wrong, in a sentence or two. It names one cause only if no other fits.
pub fn summary(causes: &[Cause]) -> String {
    let named = causes.iter().map(|cause| match cause {
        Cause::Slip(Diagnosis { slip, also: Some(also), .. }) => {
            tr!("slip-both", first = what(*slip), second = what(also.slip))
        }
        Cause::Slip(found) => what(found.slip),
        Cause::Stopped(_) => tr!("slip-stopped"),
    });
    let joined = named.reduce(|first, second| tr!("slip-or", first = first, second = second));
    joined.unwrap_or_else(|| tr!("slip-unknown"))
}

fn what(slip: Slip) -> String {
    match slip {
        Slip::DroppedZero => tr!("slip-zero"),
        Slip::KeptMinus => tr!("slip-minus"),
        Slip::SmallerFromLarger => tr!("slip-swapped"),
        Slip::LargerFromSmaller => tr!("slip-backwards"),
        Slip::WrappedAround => tr!("slip-wrapped"),
        Slip::WrongWay => tr!("slip-wrong-way"),
        Slip::TurnForReversal { .. } => tr!("slip-turned"),
        Slip::ForgottenBorrow { .. } => tr!("slip-borrow"),
        Slip::NeverBorrowed => tr!("slip-no-borrow"),
        Slip::ForgottenCarry { .. } => tr!("slip-carry"),
        Slip::MovedStartingNumber => tr!("slip-starting"),
        Slip::SkippedMove => tr!("slip-skipped"),
        Slip::LeftOutBox { .. } => tr!("slip-left-out"),
        Slip::AddedUnboxed => tr!("slip-unboxed"),
        _ => tr!("slip-other"),
    }
}

fn advice(slip: Slip) -> String {
    match slip {
        Slip::DroppedZero => tr!("slip-zero-advice"),
        Slip::KeptMinus | Slip::SmallerFromLarger => tr!("slip-fair-advice"),
        Slip::LargerFromSmaller | Slip::WrappedAround => tr!("slip-order-advice"),
        Slip::WrongWay => tr!("slip-wrong-way-advice"),
        Slip::TurnForReversal { .. } => tr!("slip-turned-advice"),
        Slip::ForgottenBorrow { .. } => tr!("slip-borrow-advice"),
        Slip::NeverBorrowed => tr!("slip-no-borrow-advice"),
        Slip::ForgottenCarry { .. } => tr!("slip-carry-advice"),
        Slip::MovedStartingNumber => tr!("slip-starting-advice"),
        Slip::SkippedMove => tr!("slip-skipped-advice"),
        Slip::LeftOutBox { .. } | Slip::AddedUnboxed => tr!("slip-boxes-advice"),
        _ => tr!("slip-compare"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::show::Show;
    use crate::ui::screens::slip::model::check;
    use crate::ui::words::marks;

    fn report(link: &str, got: i128) -> String {
        let (show, number) = Show::of_link(link);
        let (right, finding) = (show.worked(number), check(&show, &number, got));
        let causes = if let Finding::Wrong(causes) = &finding { &causes[..] } else { &[] };
        let told = causes.iter().flat_map(|cause| explain(cause, &right));
        let told = told.flat_map(|each| [each.what, each.detail]);
        let all = heading(&finding, &right).into_iter().chain(told).chain([working(&right)]);
        marks::plain(&Vec::from_iter(all).join(" "))
    }

    #[test]
    fn a_slip_is_named_with_its_step() {
        for (link, got, said) in [
            ("number=645", 198, "missing. In step 2, 099 becomes 990. You may have had 99."),
            ("number=841", 841, "The starting number was moved"),
            ("number=593", 1179, "turned, not reversed"),
            ("number=593", 198, "That is just what step 1 gives."),
            ("number=593", 1234, "We cannot tell"),
            ("number=852", -1089, "the wrong way round"),
            ("number=647", 198, "You may have had 99. A 0 in front went missing."),
            ("trip=cab,bac,acb&number=961", 972, "270 becomes 207. You may have had 270."),
            ("trip=cab,bac,acb&number=961", 864, "Without the box 045, step 6 gives 864."),
            ("trip=cab,bac,acb&number=961", 1944, "not in a box"),
        ] {
            assert!(report(link, got).contains(said), "{link}: {}", report(link, got));
        }
    }

    #[test]
    fn a_number_that_goes_below_zero_is_never_said_to_give_anything() {
        for got in (-1089..2000).step_by(33).chain([1010, 802, 1604]) {
            let said = report("number=123", got);
            assert!(said.ends_with("123 goes below 0 in step 1."), "{got}: {said}");
            assert!(!said.contains("gives") && !said.contains("No mistake"), "{got}: {said}");
        }
    }
}
