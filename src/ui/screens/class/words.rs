//! The wall's sentences, and the pupils' own words as a projector may show them.

use super::model::cards::Remark;
use super::model::editing::News;
use super::model::homework::{Mark, MarkedTrick};
use super::model::reader::{Columns, Report, Role, trips_in};
use super::model::wall::{Doubt, Either, LeftOut, MOST, Reason, Wanted};
use crate::ui::model::destination::Labels;
use crate::ui::model::show::{Prediction, Show};
use crate::ui::model::work::{TITLE, Work};
use crate::ui::model::worked::{Mishap, Worked};
use crate::ui::screens::slip;
use crate::ui::words::worked::no_answer;
use crate::ui::words::{ask, list, moves, name, problems, sentences, series, shortened};
use number_tricks::algebra::Shape;
use number_tricks::carry::{Base, Number};
use number_tricks::notation;

/// The most characters that are shown of a name, of a few words and of a line.
const NAME: usize = 40;
const FEW: usize = 24;
const LINE: usize = 200;
/// The most names or numbers that a sentence lists.
const LISTED: usize = 3;

/// A text with something else in place of each e-mail address.
fn without_addresses(text: &str, instead: &str) -> String {
    let is_break = |c: char| c.is_whitespace() || ",;:|\"“”".contains(c);
    let hide = |piece: &str| match piece.find(['@', '＠']) {
        Some(1..) => [instead, &piece[piece.trim_end_matches(is_break).len()..]].concat(),
        _ => piece.into(),
    };
    text.split_inclusive(is_break).map(hide).collect()
}

pub fn has_address(text: &str) -> bool {
    without_addresses(text, "") != text
}

/// Some of what was pasted, fit to be projected.
fn quoted(text: &str, most: usize) -> String {
    shortened(&without_addresses(text, "…"), most)
}

/// What to call each pupil. One who has only an address gets the first seat that is free.
pub fn names(given: &[&str], are_hidden: bool) -> Vec<String> {
    if are_hidden {
        return vec![String::new(); given.len()];
    }
    let seats = (1..=2 * given.len()).map(|seat| tr!("class-seat", seat = seat));
    let mut free = seats.filter(|seat| !given.contains(&seat.as_str()));
    let mut shown = Vec::<String>::new();
    for (index, name) in given.iter().enumerate() {
        let rest = without_addresses(name, "");
        shown.push(match given[..index].iter().position(|earlier| earlier == name) {
            Some(earlier) => shown[earlier].clone(),
            None if rest == *name || rest.contains(char::is_alphabetic) => {
                quoted(rest.trim(), NAME)
            }
            None => free.next().unwrap_or_default(),
        });
    }
    shown
}

/// What a pupil says that they got, or claims. A number is never cut short.
pub fn got(got: &str, base: Base) -> String {
    base.read(got).map_or_else(|_| quoted(got, FEW / 2), |value| base.write(value, 0))
}

/// Writes each trip that is given by its moves' names in letters, which no language changes. Names
/// such as "reverse" count for the class's own shape, unless another shape knows more of them.
pub fn in_letters(text: &str, ours: Shape) -> String {
    let names = [Shape::ReadingSquare, Shape::EDGE_SQUARE, Shape::TRIANGLE, ours].map(|shape| {
        let named =
            |it| (moves::name(it, shape).to_lowercase(), notation::word(it, shape.length()));
        Vec::from_iter(shape.symmetries().into_iter().skip(1).map(named))
    });
    let in_trips = |line: &String| trips_in(line).iter().map(|(_, it)| it.split(',').count()).sum();
    let best = |line: &str| {
        let spellings = names.iter().filter(|_| !line.contains('#')).map(|it| spelled(line, it));
        spellings.chain([line.into()]).max_by_key::<usize, _>(in_trips).unwrap_or_default()
    };
    text.split_inclusive('\n').map(best).collect()
}

/// A line with a move's letters in place of each of its names.
fn spelled(line: &str, names: &[(String, String)]) -> String {
    let lowered = line.to_lowercase();
    let names = Vec::from_iter(names.iter().filter(|(name, _)| lowered.contains(name)));
    let (mut rest, mut spelled) = (line, String::new());
    while let Some(next) = rest.chars().next() {
        let starts =
            |name: &str| rest.get(..name.len()).is_some_and(|it| it.to_lowercase() == name);
        let found = names.iter().filter(|(name, _)| starts(name));
        let (taken, written) = match found.max_by_key(|(name, _)| name.len()) {
            Some((name, word)) => (name.len(), format!(" {word} ")),
            None => (next.len_utf8(), next.into()),
        };
        spelled.push_str(&written);
        rest = &rest[taken..];
    }
    spelled
}

/// What the last change did.
pub fn news(news: &News) -> String {
    match news {
        News::Read(read) => report(read),
        News::Settled | News::Corrected => tr!("class-corrected"),
        News::Removed => tr!("class-removed"),
        News::Undone => tr!("class-undone"),
        News::Redone => tr!("class-redone"),
    }
}

fn report(report: &Report) -> String {
    let Report { added, answered, repeated, tricks, .. } = *report;
    let padded = |&number: &Number| {
        tr!("class-padded", short = number.base().write(number.value(), 0), number = number)
    };
    let counts = [
        (added > 0).then(|| tr!("class-added", count = added)),
        (answered > 0).then(|| tr!("class-answered", count = answered)),
        (tricks > 0).then(|| tr!("class-added-tricks", count = tricks)),
        (!report.has_changed()).then(|| tr!("class-added-nothing")),
        (repeated > 0).then(|| tr!("class-repeated", count = repeated)),
    ];
    let others = [
        (report.padded.len() > LISTED).then(|| tr!("class-padded-more")),
        report.columns.as_ref().filter(|_| tricks == 0).map(chosen_columns),
        (!report.left_out.is_empty()).then(|| tr!("class-some-left-out")),
    ];
    let zeros = report.padded.iter().take(LISTED).map(padded);
    sentences(counts.into_iter().flatten().chain(zeros).chain(others.into_iter().flatten()))
}

/// The question, and what it means to answer "two" and "one".
pub fn question(doubt: Doubt, Either { two: [first, second], .. }: &Either) -> [String; 3] {
    let (number, two) = (&first.number, tr!("class-two-pupils"));
    match doubt {
        Doubt::Pair => {
            [tr!("class-pair", number = number, other = &second.number), two, tr!("class-pair-one")]
        }
        Doubt::Twin => [tr!("class-twin", number = number), two, tr!("class-twin-one")],
    }
}

pub fn column_name(columns: &Columns, index: usize) -> String {
    match columns.headings.get(index).filter(|heading| !heading.is_empty()) {
        Some(heading) => tr!("class-column-headed", heading = quoted(heading, FEW)),
        None => tr!("class-column-numbered", position = index + 1),
    }
}

fn chosen_columns(columns: &Columns) -> String {
    let named = |role: Role| {
        let own = (0..columns.roles.len()).filter(|&index| columns.roles[index] == role);
        let names = Vec::from_iter(own.map(|index| column_name(columns, index)));
        (!names.is_empty()).then(|| series(names))
    };
    let Some(numbers) = named(Role::Number) else { return tr!("class-no-column") };
    let all = [
        Some(tr!("class-numbers-from", column = numbers)),
        named(Role::Name).map(|column| tr!("class-names-from", column = column)),
        named(Role::Answer).map(|column| tr!("class-answers-from", column = column)),
    ];
    tr!("class-from-table", columns = list(all.into_iter().flatten()))
}

/// What was left out, whole if it is a list of numbers. Where names are hidden, so are its words.
pub fn left_out(LeftOut { text, reason }: &LeftOut, hides_names: bool) -> String {
    let most =
        if matches!(reason, Reason::UnusedColumn | Reason::TooMany) { usize::MAX } else { LINE };
    let shown = quoted(text, most);
    if hides_names { shown.replace(char::is_alphabetic, "·") } else { shown }
}

pub fn reason(reason: &Reason, wanted: Wanted) -> String {
    let no_number = || tr!("class-no-number", digits = wanted.length.get());
    match reason {
        Reason::NoNumber => no_number(),
        Reason::NotANumber(text) => {
            wanted.number(text).err().map_or_else(no_number, problems::number)
        }
        Reason::PartlyUsed(unused) => {
            tr!("class-partly-used", numbers = series(unused.iter().map(|it| quoted(it, FEW))))
        }
        Reason::UnusedColumn => tr!("class-unused-column"),
        Reason::TitleOrTotal => tr!("class-title-or-total"),
        Reason::TooMany => tr!("class-too-many", most = MOST),
    }
}

/// Why a typed line changed nothing.
pub fn refusal(report: &Report, wanted: Wanted) -> String {
    match report.left_out.first() {
        None if report.repeated > 0 => tr!("class-already"),
        None => reason(&Reason::NoNumber, wanted),
        Some(LeftOut { reason: Reason::TooMany, .. }) => reason(&Reason::TooMany, wanted),
        Some(LeftOut { text, reason: why }) => {
            tr!("class-not-added", line = quoted(text, FEW), reason = reason(why, wanted))
        }
    }
}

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

/// A pupil's trick by its title, if it has one, and its moves.
pub fn own_trick(work: &Work) -> String {
    let moves = name::trick(&work.clone().with_title(""), Labels::Words);
    let title = (!work.title.is_empty()).then(|| quoted(&work.title, TITLE) + ": ");
    title.unwrap_or_default() + &shortened(&moves, LINE)
}

/// What a pupil's trick really gives, or why it gives nothing.
pub fn truth(marked: &MarkedTrick) -> String {
    let work = match &marked.work {
        Ok(work) => work,
        Err(problem) => return quoted(&problems::link(problem), LINE),
    };
    let figure = |value| work.base.write(value, 0);
    match marked.truth {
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
    use crate::ui::screens::class::model::reader::{self, tests::THREE};
    use crate::ui::screens::class::model::wall::Wall;

    #[test]
    fn no_address_is_shown() {
        let given = ["a@example.org", "Seat 2", "Pupil B <b@example.org>", "c@example.org", ""];
        assert_eq!(names(&given, false), ["Seat 1", "Seat 2", "Pupil B", "Seat 3", ""]);
        assert_eq!(quoted("9:14,\"a.b@example.org\",5931 @all", LINE), "9:14,\"…\",5931 @all");
    }

    #[test]
    fn a_slip_is_not_blamed_alone_where_the_number_breaks_the_rule() {
        let said = |link| {
            let (show, number) = Show::of_link(link);
            remark(&Remark::Slipped(Vec::new()), number, &show)
        };
        assert_eq!(said("number=753"), "We cannot tell which step went wrong.");
        assert!(said("number=353").starts_with("These numbers do not follow the rule. We"));
    }

    #[test]
    fn a_trip_can_be_written_by_its_moves_names() {
        let text = "Pupil A: Last to front, swap first two and reverse\nPupil B: reverse 731";
        let spelled = in_letters(text, Shape::TRIANGLE);
        assert_eq!(trips_in(&spelled)[0].1, "cab,bac,cba");
        assert!(spelled.starts_with("Pupil A: ") && spelled.ends_with("\nPupil B: reverse 731"));
    }

    #[test]
    fn moves_that_only_a_square_has_make_a_trip_on_the_square() {
        let spelled = in_letters("reverse, swap in pairs, swap halves = 9999", Shape::TRIANGLE);
        assert_eq!(trips_in(&spelled)[0].1, "dcba,badc,cdab");
    }

    #[test]
    fn the_wall_says_when_it_puts_a_zero_in_front_or_leaves_something_out() {
        let report = reader::add(&mut Wall::default(), "85\nPupil A: 5931", THREE, None);
        let said = "Added 1 pupil. 85 was taken as 085. Something was left out.";
        assert_eq!(news(&News::Read(report.clone())), said);
        assert_eq!(left_out(&report.left_out[0], true), "····· ·: 5931");
    }
}
