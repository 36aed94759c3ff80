//! Checks what someone got against the steps of a show.

use crate::ui::model::show::Show;
use number_tricks::carry::Number;
use number_tricks::routine::{Diagnosis, Slip};

#[derive(Clone, Debug, PartialEq)]
pub enum Finding {
    Right,
    /// Each cause alone leads to exactly the given answer. It is empty if no known slip does.
    Wrong(Vec<Cause>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cause {
    Slip(Diagnosis),
    /// The index of the last step that was done.
    Stopped(usize),
}

/// Stopping early counts as one slip, so it goes before any pair.
pub fn check(show: &Show, number: &Number, got: i128) -> Finding {
    let worked = show.worked(*number);
    if got == worked.answer() {
        return Finding::Right;
    }
    let cut = worked.cut_at().unwrap_or(worked.steps());
    let stopped = (0..cut).rfind(|&step| worked.value(step) == got);
    let before_last_step = got.saturating_sub(worked.with_last_step(0));
    let slips = without_repeats(show.routine().diagnose(number, before_last_step)).into_iter();
    // After a step that goes below 0 there is no right working to depart from.
    let slips = slips.filter(|found| show.script.instruction_of(found.step) <= cut);
    let slips = slips.filter(|found| found.also.is_none() || stopped.is_none());
    Finding::Wrong(slips.map(Cause::Slip).chain(stopped.map(Cause::Stopped)).collect())
}

/// Drops "never borrowed" where "forgot a borrow" writes the same numbers.
fn without_repeats(mut slips: Vec<Diagnosis>) -> Vec<Diagnosis> {
    let paper = |found: &Diagnosis| Vec::from_iter(found.run.lines.iter().map(|line| line.kept));
    let forgotten =
        slips.iter().find(|it| matches!(it.slip, Slip::ForgottenBorrow { .. })).map(paper);
    slips.retain(|found| found.slip != Slip::NeverBorrowed || Some(paper(found)) != forgotten);
    slips
}

#[cfg(test)]
mod tests {
    use super::*;

    fn finding(link: &str, got: i128) -> Finding {
        let (show, number) = Show::of_link(link);
        check(&show, &number, got)
    }

    fn slips(link: &str, got: i128) -> Vec<Slip> {
        let Finding::Wrong(causes) = finding(link, got) else { panic!("{link} gives {got}") };
        let slip = |cause| if let Cause::Slip(found) = cause { Some(found.slip) } else { None };
        causes.into_iter().filter_map(slip).collect()
    }

    #[test]
    fn a_last_addition_is_a_step_like_any_other() {
        assert_eq!(finding("plus=925&number=593", 2014), Finding::Right);
        assert_eq!(finding("plus=925&number=593", 1089), Finding::Wrong(vec![Cause::Stopped(2)]));
        assert_eq!(slips("plus=925&number=645", 198 + 925), [Slip::DroppedZero]);
    }

    #[test]
    fn stopping_early_is_found_and_nothing_is_guessed() {
        assert_eq!(finding("number=593", 198), Finding::Wrong(vec![Cause::Stopped(0)]));
        assert_eq!(finding("number=593", 1234), Finding::Wrong(Vec::new()));
    }

    #[test]
    fn slips_are_named_for_every_kind_of_trick() {
        for (link, got, slip) in [
            ("number=841", 841, Slip::MovedStartingNumber),
            ("r=N<rho>(1-rho)&number=753", 999, Slip::WrongWay),
            ("r=ab%2Bba&number=75", 122, Slip::ForgottenCarry { column: None }),
            ("trip=cab,bac,acb&number=853", 763, Slip::MovedStartingNumber),
            ("trip=cab,cab,cab&number=753", 999, Slip::WrongWay),
            ("n=4&number=7302", 10670, Slip::NeverBorrowed),
            ("trip=cab,bac,acb&number=961", 972, Slip::SkippedMove),
            ("trip=cab,bac,acb&number=961", 864, Slip::LeftOutBox { operand: 2 }),
            ("trip=cab,bac,acb&number=961", 1944, Slip::AddedUnboxed),
        ] {
            assert!(slips(link, got).contains(&slip), "{link}");
        }
    }
}
