//! What a figure is called: above it in a post, above its picture, and in the picture's file name.

use crate::ui::model::destination::{Figure, Labels, Route, View};
use crate::ui::model::show::Show;
use crate::ui::model::work::Work;
use crate::ui::screens::{beyond, trip};
use crate::ui::words::{marks, moves, name, series, shortened};
use number_tricks::carry::{Base, Below};

/// The most characters of a name that a heading has room for.
const LONGEST_TITLE: usize = 120;

pub fn figure(figure: Figure) -> String {
    match figure {
        Figure::Shape => tr!("share-figure-shape"),
        Figure::Table => tr!("share-figure-table"),
        Figure::Slice => tr!("share-figure-slice"),
        Figure::Cube => tr!("share-figure-cube"),
        Figure::Carrying => tr!("share-figure-carrying"),
        Figure::Moves => tr!("share-figure-moves"),
        Figure::Why => tr!("share-figure-why"),
        Figure::Growth => tr!("share-figure-growth"),
    }
}

pub fn screen(view: View) -> String {
    match view {
        View::Magic => tr!("share-magic"),
        View::Perform => tr!("nav-perform"),
        View::Discover => tr!("nav-discover"),
        _ => tr!("nav-build"),
    }
}

/// The trick or the family that a figure shows. It is plain text, without marks.
pub fn title(figure: Figure, work: &Work, route: &Route, labels: Labels) -> String {
    let name = match figure {
        Figure::Moves => return tr!("share-figure-moves"),
        Figure::Growth => return beyond::words::title(&route.family_for(work), labels),
        _ if work.is_away() => tr!("trip-so-far"),
        _ => shortened(&name::trick(work, labels), LONGEST_TITLE),
    };
    let is_in_words = labels == Labels::Words && work.title.is_empty();
    let name = if is_in_words { with_capital(&name) } else { name };
    match work.base {
        Base::TEN => name,
        base => tr!("share-in-base", name = name, base = usize::from(base.get())),
    }
}

fn with_capital(text: &str) -> String {
    let mut rest = text.chars();
    rest.next().into_iter().flat_map(char::to_uppercase).chain(rest).collect()
}

/// What a picture says under its figure, since the screen says it elsewhere. It is plain text.
pub fn picture_notes(figure: Figure, show: &Show, route: &Route) -> Vec<String> {
    let work = &show.work;
    let taken = work.trip().filter(|trip| !trip.moves().is_empty());
    let made = taken.map(|trip| series(trip.moves().iter().map(|&by| moves::name(by, work.shape))));
    match figure {
        Figure::Shape => {
            let made = made.map(|moves| tr!("share-picture-moves", moves = moves));
            made.into_iter().chain(trip::always(show).map(|claim| marks::plain(&claim))).collect()
        }
        Figure::Growth if route.family_for(work).below == Below::Swap => {
            vec![tr!("build-below-swap")]
        }
        _ => Vec::new(),
    }
}

/// A picture's file name, without its ending: its title in words, and its figure.
pub fn picture_name(shown: Figure, work: &Work, route: &Route) -> String {
    const LONGEST: usize = 60;
    let title = String::from_iter(title(shown, work, route, Labels::Words).chars().take(LONGEST));
    let name = if shown == Figure::Moves { title } else { format!("{title} {}", figure(shown)) };
    let words = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    Vec::from_iter(words).join("-").to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::destination::Destination;
    use crate::ui::model::link;

    #[test]
    fn a_figure_and_its_file_are_named_after_what_it_shows() {
        for (link, heading, file) in [
            ("figure=slice", "Reverse twice", "reverse-twice-the-plot"),
            ("figure=cube&base=7", "Reverse twice, in base 7", "reverse-twice-in-base-7-the-cube"),
            ("figure=table&title=my ../trick", "my ../trick", "my-trick-the-table"),
            (
                "figure=shape&trip=cab,cab,cab&labels=symbols",
                "(1 + ρ + ρ²)∘(1 − ρ)",
                "last-to-front-3-times-the-shape",
            ),
            ("figure=shape&trip=cab", "Your trip", "your-trip-the-shape"),
            ("figure=moves&title=Mine", "The moves", "the-moves"),
            (
                "figure=growth&title=Mine&grow=N<rho>(1-rho)&grow-base=3",
                "Last to front, in base 3",
                "last-to-front-in-base-3-growth",
            ),
        ] {
            let Destination { work, route, frame, labels, .. } = link::read(link).destination;
            let figure = frame.figure.unwrap();
            assert_eq!(title(figure, &work, &route, labels.unwrap_or_default()), heading);
            assert_eq!(picture_name(figure, &work, &route), file);
        }
    }

    #[test]
    fn a_picture_of_the_shape_has_its_moves_and_its_answer() {
        let notes = |link| picture_notes(Figure::Shape, &Show::of_link(link).0, &Route::default());
        let home = notes("trip=cab,bca&plus=1&title=Mine");
        assert_eq!(home[0], "The moves: last to front, first to end.");
        assert!(home[1].starts_with("Always 1000, if "), "{home:?}");
        assert_eq!(notes("trip=cab"), ["The moves: last to front."]);
    }
}
