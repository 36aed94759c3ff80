//! A destination as the part of an address after `#`. Every key is read and written here.

mod keys;
mod mangled;
#[cfg(test)]
mod tests;

pub use keys::{Cause, Problem};
pub use mangled::in_address;

use super::challenges::LADDER;
use super::destination::{
    Choice, Destination, Figure, Frame, LESSONS, Labels, Repeated, Route, SLIDES, Theme, View, Way,
};
use super::family::FamilyChoice;
use super::work::{Builder, Work};
use keys::Keys;
use number_tricks::algebra::{Length, Shape};
use number_tricks::carry::{Base, Below, Number};
use number_tricks::discover::rotation;
use number_tricks::job::{Job, Meter};
use number_tricks::limits;
use number_tricks::notation::{self, Style};
use number_tricks::trip::Trip;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

/// Brackets, spaces and asterisks are among the encoded, so chat and Markdown keep a link whole.
const ENCODED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'+').remove(b'-').remove(b',');
/// The keys whose values may end in any character.
const FREE_TEXT: [&str; 6] = ["grow", "group", "r", "family", "title", "answer"];
const COUNTING: [&str; 9] = ["1", "2", "3", "4", "5", "6", "7", "8", "9"];
const SQUARES: [(Shape, &str); 2] = [(Shape::ReadingSquare, "rows"), (Shape::EDGE_SQUARE, "edge")];

/// A link's destination, with defaults for whatever could not be read.
#[derive(Debug, Default)]
pub struct Opened {
    pub destination: Destination,
    pub problems: Vec<Problem>,
    /// The text of a relation that could not be read, or could be read in two orders, for "Type it".
    pub doubtful: Option<String>,
}

/// Whether a link has no key at all, and so opens the welcome.
pub fn is_bare(link: &str) -> bool {
    mangled::pairs(link).is_empty()
}

/// Whether a link shows one figure alone.
pub fn is_figure(link: &str) -> bool {
    Keys::new(link).choice::<Figure>("figure").is_some()
}

pub fn read(link: &str) -> Opened {
    read_job(link).finish()
}

/// [`read`] in small steps, since a relation's text can take long to multiply out.
pub fn read_job(link: &str) -> Job<Opened> {
    let link = link.to_owned();
    Job::new(|meter| async move { open(Keys::new(&link), &meter).await })
}

async fn open(mut keys: Keys, meter: &Meter) -> Opened {
    let length =
        keys.read("n", |text| Length::new(text.parse().unwrap_or(0)).map_err(Cause::Limit));
    let base = keys.read("base", base);
    restore_pluses(&mut keys, length, meter).await;
    let reading = keys.relation("r", length, meter).await;
    let is_clear = reading.as_ref().is_some_and(|(reading, _)| reading.other_order.is_none());
    let challenge = keys.one_of("challenge", LADDER.iter().map(|rung| rung.key).collect());
    let given = reading.map(|(reading, _)| Work::new(reading.relation, Base::TEN));
    let given = with_family(&mut keys, given, length, meter).await;
    let work = with_trip(&mut keys, given, length)
        .or_else(|| challenge.map(|rung| LADDER[rung].start()))
        .unwrap_or_else(|| Work::default().with_length(length.unwrap_or(Length::THREE)));
    let work = with_details(&mut keys, Work { base: base.unwrap_or(Base::TEN), ..work });
    let start = keys.read("start", |text| start(text, work.base));
    let route =
        Route { family: family_choice(&mut keys, &work), start, ..route(&mut keys, challenge) };
    let figure = keys.choice("figure");
    // Subgroups are only shown in symbols.
    let needed_labels = (route.way == Way::Subgroup).then_some(Labels::Symbols);
    let destination = Destination {
        work,
        route,
        frame: Frame {
            embedded: keys.choice("embed") == Some(true) || figure.is_some(),
            hide_picker: keys.choice("picker") == Some(false),
            theme: keys.choice("theme").unwrap_or_default(),
            figure,
            group: keys.text("group").filter(|name| !name.is_empty()),
        },
        subtract: keys.choice("subtract"),
        labels: keys.choice("labels").or(needed_labels),
        language: keys.text("lang").map(|code| mangled::word(&code).to_lowercase()),
    };
    // A text past the limit cannot be mended by hand, and a field would take seconds to lay it out.
    let doubtful = keys.text("r").filter(|text| !is_clear && text.chars().count() <= limits::TEXT);
    Opened { destination, doubtful, problems: keys.problems }
}

/// Some programs turn each `+` of a link into a space. Its trip shows when that has happened.
async fn restore_pluses(keys: &mut Keys, length: Option<Length>, meter: &Meter) -> Option<()> {
    let mended = keys.text("r").filter(|text| text.contains(' '))?.replace(' ', "+");
    let trip = Trip::read(mangled::plain(&keys.text("trip")?), length).ok()?;
    let reading = meter.run(notation::read_job(&mended, Some(trip.length()))).await.ok()?;
    (reading.relation == trip.relation()).then(|| keys.replace("r", mended))
}

/// A family stands in for a missing `r`. Beside one, it counts only if the two agree.
async fn with_family(
    keys: &mut Keys,
    given: Option<Work>,
    length: Option<Length>,
    meter: &Meter,
) -> Option<Work> {
    let length = given.as_ref().map(|work| work.relation.length()).or(length);
    let member = keys.relation("family", length, meter).await.map(|(reading, text)| Work {
        family: Some(text),
        ..Work::new(reading.relation, Base::TEN)
    });
    let agrees = |member: &Work| given.as_ref().is_none_or(|work| work.relation == member.relation);
    member.filter(agrees).or(given)
}

/// A trip, too, stands in for a missing `r`, and beside one counts only if the two agree.
fn with_trip(keys: &mut Keys, given: Option<Work>, length: Option<Length>) -> Option<Work> {
    let length = given.as_ref().map(|work| work.relation.length()).or(length);
    match (keys.read("trip", |text| Trip::read(text, length).map_err(Cause::Trip)), given) {
        (Some(trip), None) => Some(Work::of_trip(trip, Base::TEN)),
        (Some(trip), Some(work)) if trip.relation() == work.relation => {
            Some(Work { made_by: Some(trip), ..work })
        }
        (_, given) => given,
    }
}

fn with_details(keys: &mut Keys, mut work: Work) -> Work {
    let (length, base) = (work.relation.length(), work.base);
    let read = |text: &str| Number::read(text, length, base).map_err(Cause::Number);
    work.number = keys.read("number", read).or(work.number.filter(|number| number.base() == base));
    work.told_for = keys.read("for", read);
    let square = keys.one_of("square", SQUARES.map(|(_, key)| key).into());
    if let Some(square) = square.filter(|_| length == Length::FOUR) {
        (work.shape, _) = SQUARES[square];
    }
    work.below = keys.choice("below").unwrap_or_default();
    let plus = |text: &str| Base::TEN.read(text.trim_start_matches('+')).map_err(Cause::Number);
    work.plus = keys.read("plus", plus).unwrap_or(0);
    match keys.choice("builder") {
        Some(Builder::Sums) => work.in_sums = true,
        Some(Builder::Trip) => work.made_by = work.any_trip(),
        None => {}
    }
    work.with_title(&keys.text("title").unwrap_or_default())
}

fn base(text: &str) -> Result<Base, Cause> {
    Base::new(text.parse().unwrap_or(0)).map_err(Cause::Limit)
}

/// What was chosen in Longer numbers. The work supplies whatever the link leaves out.
fn family_choice(keys: &mut Keys, work: &Work) -> Option<FamilyChoice> {
    let (text, base) = (keys.text("grow"), keys.read("grow-base", base));
    let below = keys.choice("grow-below");
    (text.is_some() || base.is_some() || below.is_some()).then(|| FamilyChoice {
        text: text.unwrap_or_else(|| FamilyChoice::of(work).text),
        base: base.unwrap_or(work.base),
        below: below.unwrap_or(work.below),
    })
}

fn route(keys: &mut Keys, challenge: Option<usize>) -> Route {
    let (view, answer) = (keys.choice("view").unwrap_or_default(), keys.text("answer"));
    let usual_way = match (view, &answer) {
        (_, Some(_)) => Way::Answer,
        (View::Discover, None) => Way::Table,
        _ => Way::Challenges,
    };
    Route {
        view,
        way: keys.choice("way").unwrap_or(usual_way),
        answer: mangled::formula(&answer.unwrap_or_default()).into(),
        rule: keys.choice("rule").unwrap_or_default(),
        start: None,
        family: None,
        challenge,
        lesson: keys.one_of("lesson", COUNTING[..LESSONS].into()).map(|index| index + 1),
        activity: keys.one_of("activity", COUNTING.into()),
        slide: keys.read("slide", slide).unwrap_or(0),
        popup: keys.choice("open"),
        blank: keys.choice("blank") == Some(true),
    }
}

/// A number with as many digits as it is written with.
fn start(text: &str, base: Base) -> Result<Number, Cause> {
    let length = Length::new(text.chars().count()).map_err(Cause::Limit)?;
    Number::read(text, length, base).map_err(Cause::Number)
}

/// A link counts slides from 1, and a route from 0.
fn slide(text: &str) -> Result<usize, Cause> {
    match mangled::word(text).parse::<usize>() {
        Ok(slide @ 1..=SLIDES) => Ok(slide - 1),
        _ => Err(Cause::NotOneOf(vec![format!("1–{SLIDES}")])),
    }
}

/// The link, with its `#` and without default values. It ends in a keyword or a number, so that a
/// chat does not cut it short and punctuation after it can be stripped.
pub fn write(destination: &Destination) -> String {
    let Destination { work, route, frame, labels, subtract, language } = destination;
    let is_unusual = work.shape != Shape::suiting(&work.relation);
    let square = SQUARES.iter().find(|(shape, _)| is_unusual && *shape == work.shape);
    let way = (route.view == View::Discover).then_some(route.way);
    let filled = |text: &String| (!text.is_empty()).then(|| text.clone());
    let (length, base) = (work.relation.length(), work.base);
    let activity = route.lesson.and(route.activity);
    let shows_growth = way == Some(Way::Growth) || frame.figure == Some(Figure::Growth);
    let family = route.family.as_ref().filter(|_| shows_growth);
    let pairs = [
        ("r", relation(work)),
        ("trip", work.made_by.as_ref().map(Trip::to_string)),
        ("n", (length != Length::THREE).then(|| length.get().to_string())),
        ("base", (base != Base::TEN).then(|| base.get().to_string())),
        ("number", work.number.map(|number| number.to_string())),
        ("for", work.told_for.map(|number| number.to_string())),
        ("square", square.map(|&(_, key)| key.into())),
        ("below", unless(Below::Wrap, work.below)),
        ("family", work.family.clone()),
        ("builder", (work.in_sums && work.trip().is_some()).then(|| Builder::Sums.key().into())),
        ("plus", (work.plus != 0).then(|| work.plus.to_string())),
        ("title", filled(&work.title)),
        ("challenge", route.challenge.map(|rung| LADDER[rung].key.into())),
        ("lesson", route.lesson.map(|lesson| lesson.to_string())),
        ("activity", activity.map(|index| (index + 1).to_string())),
        ("slide", (activity.is_some() && route.slide > 0).then(|| (route.slide + 1).to_string())),
        ("open", route.popup.map(|popup| popup.key().into())),
        ("way", way.map(|way| way.key().into())),
        ("answer", filled(&route.answer).filter(|_| way == Some(Way::Answer))),
        ("rule", unless(Repeated::FirstBox, route.rule).filter(|_| way == Some(Way::Repeat))),
        (
            "blank",
            unless(false, route.blank && (route.view == View::Cells || frame.figure.is_some())),
        ),
        ("grow", family.map(|it| it.text.clone())),
        ("grow-base", family.filter(|it| it.base != base).map(|it| it.base.get().to_string())),
        ("grow-below", family.and_then(|it| unless(work.below, it.below))),
        ("group", frame.group.clone()),
        ("start", route.start.filter(|_| way == Some(Way::Repeat)).map(|it| it.to_string())),
        ("embed", unless(frame.figure.is_some(), frame.embedded)),
        ("picker", unless(true, !frame.hide_picker)),
        ("theme", unless(Theme::System, frame.theme)),
        ("subtract", subtract.map(|method| method.key().into())),
        ("labels", labels.map(|labels| labels.key().into())),
        ("lang", language.clone()),
        ("figure", frame.figure.map(|figure| figure.key().into())),
        ("view", unless(View::Build, route.view)),
    ];
    let mut pairs =
        Vec::from_iter(pairs.into_iter().filter_map(|(key, value)| Some((key, value?))));
    if pairs.last().is_none_or(|(key, value)| FREE_TEXT.contains(key) || value.is_empty()) {
        pairs.push(("view", route.view.key().into()));
    }
    let written =
        pairs.iter().map(|(key, value)| format!("{key}={}", utf8_percent_encode(value, ENCODED)));
    format!("#{}", Vec::from_iter(written).join("&"))
}

/// A trip that is not home has no relation to pass on. The rotation's grows long unless it is named.
fn relation(work: &Work) -> Option<String> {
    match work.relation.length() {
        _ if work.is_away() => None,
        length if length > Length::THREE && work.relation == rotation(length) => {
            Some("N<rho>(1-rho)".into())
        }
        _ => notation::print(&work.relation, Style::Compact).ok(),
    }
}

fn unless<T: Choice>(usual: T, value: T) -> Option<String> {
    (value != usual).then(|| value.key().into())
}

/// The link that opens some work on one screen.
pub fn to(work: Work, view: View) -> String {
    write(&Destination::showing(work, view))
}
