//! What the wall says of a pupil's number, and of a pupil's own trick.

use super::{LINE, LISTED, quoted};
use crate::ui::model::destination::Labels;
use crate::ui::model::show::{Prediction, Show};
use crate::ui::model::work::{TITLE, Work};
use crate::ui::model::worked::Worked;
use crate::ui::screens::class::model::cards::Remark;
use crate::ui::screens::class::model::homework::{Mark, MarkedTrick};
use crate::ui::screens::slip;
use crate::ui::words::worked::no_answer;
use crate::ui::words::{ask, list, name, problems, sentences, shortened};
use number_tricks::carry::Number;
use number_tricks::routine::Mishap;

pub fn remark(remark: &Remark, number: Number, show: &Show) -> String {
    match remark {
        Remark::Unanswered => tr!("class-unanswered"),
        Remark::Slipped(causes) => {
            let is_unsuited = !show.rule.holds(&number) && !show.worked(number).comes_true();
            let broken = is_unsuited.then(|| tr!("class-off-rule"));
            sentences(broken.into_iter().chain([slip::words::summary(causes)]))
        }
        Remark::BelowZero(causes) => {
            let then = (!causes.is_empty()).then(|| slip::words::summary(causes));
            sentences([tr!("class-below-zero")].into_iter().chain(then))
        }
        Remark::TooLong => tr!("class-too-long"),
        Remark::OtherAnswer(condition) => {
            match condition.as_ref().and_then(|it| ask::condition_clause(it, show.trick())) {
                Some(clause) => tr!("class-where", clause = clause),
                None => tr!("class-off-rule"),
            }
        }
    }
}

/// The heading of the numbers that end as one does.
pub fn ending(worked: &Worked) -> String {
    match (worked.gives(), worked.mishap()) {
        (Some(answer), _) => worked.number.base().write(answer, 0),
        (None, Some(Mishap::BelowZero(_))) => tr!("class-below-zero"),
        (None, _) => tr!("class-too-long"),
    }
}

/// "593 gives 1089", or where the number goes wrong.
pub fn gives(worked: &Worked) -> String {
    let gives = || tr!("class-gave", number = worked.number, answer = ending(worked));
    no_answer(worked).unwrap_or_else(gives)
}

/// A pupil's trick by its title, if it has one, its moves, and its length unless that is 3.
pub fn own_trick(work: &Work) -> String {
    let moves = name::trick(&work.clone().with_title(""), Labels::Words);
    let title = (!work.title.is_empty()).then(|| quoted(&work.title, TITLE) + ": ");
    // The square's moves have names that the triangle's have too.
    let digits = work.relation.length().get();
    let length = (digits != 3).then(|| format!(" ({})", tr!("build-digits", digits = digits)));
    title.unwrap_or_default() + &shortened(&moves, LINE) + &length.unwrap_or_default()
}

/// What a pupil's trick really gives, or why it gives nothing.
pub fn truth(marked: &MarkedTrick) -> String {
    let work = match &marked.work {
        Ok(work) => work,
        Err(problem) => return quoted(&problems::link(problem), LINE),
    };
    let figure = |value| work.base.write(value, 0);
    match marked.truth {
        Some(Prediction::Answer(answer)) if matches!(marked.mark, Some(Mark::RightFor(_))) => {
            tr!("class-also-gives", answer = figure(answer))
        }
        Some(Prediction::Answer(answer)) => tr!("class-gives", answer = figure(answer)),
        Some(Prediction::Multiple(by)) => tr!("class-gives-multiple", multiple = figure(by)),
        None if work.is_away() => tr!("class-away"),
        None => tr!("class-no-one-answer"),
    }
}

/// What stands beside a claim once it is marked.
pub fn mark(mark: Mark) -> String {
    match mark {
        Mark::Right => tr!("class-right"),
        Mark::RightFor(number) => tr!("class-right-for", number = number),
        Mark::Wrong => tr!("class-wrong"),
        Mark::Unchecked => tr!("class-unchecked"),
    }
}

/// Who else has a trick: a few by name, and otherwise how many.
pub fn same_trick(names: Vec<String>) -> Option<String> {
    match names.len() {
        0 => None,
        ..=LISTED if names.iter().all(|name| !name.is_empty()) => {
            Some(tr!("class-same-as", names = list(names)))
        }
        count => Some(tr!("class-same-count", count = count)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slip_is_not_blamed_alone_where_the_number_breaks_the_rule() {
        let said = |link| {
            let (show, number) = Show::of_link(link);
            remark(&Remark::Slipped(Vec::new()), number, &show)
        };
        assert_eq!(said("number=753"), "We cannot tell which step went wrong.");
        assert!(said("number=353").starts_with("These numbers do not follow the rule. We"));
    }
}
