//! Trips that are handed in by their moves' names.

use crate::ui::screens::class::model::reader::trips_in;
use crate::ui::words::moves;
use number_tricks::algebra::Shape;
use number_tricks::notation;

/// The most repeats of a move that are read from words. Four turns bring a square home.
const REPEATS: usize = 4;

/// Writes each trip that is given by its moves' names in letters, which no language changes. Names
/// such as "reverse" count for the class's own shape, unless another shape knows more of them or the
/// line says "square".
pub fn in_letters(text: &str, ours: Shape) -> String {
    if !text.contains(char::is_alphabetic) {
        return text.into();
    }
    let shapes = [Shape::ReadingSquare, Shape::EDGE_SQUARE, Shape::TRIANGLE, ours];
    let (names, square) = (shapes.map(|shape| (shape, names_of(shape))), tr!("class-square"));
    let in_trips = |line: &String| trips_in(line).iter().map(|(_, it)| it.split(',').count()).sum();
    let best = |line: &str| {
        let is_square = line.to_lowercase().contains(&square);
        let suits =
            |shape: &Shape| !line.contains('#') && (!is_square || shape.length().get() == 4);
        let suiting = names.iter().filter(|(shape, _)| suits(shape));
        let spellings = suiting.map(|(_, names)| spelled(line, names));
        spellings.chain([line.into()]).max_by_key::<usize, _>(in_trips).unwrap_or_default()
    };
    text.split_inclusive('\n').map(best).collect()
}

/// Each move's name with its letters, and "reverse twice" and the like, as the page calls them.
fn names_of(shape: Shape) -> Vec<(String, String)> {
    let mut names = Vec::new();
    for moved in shape.symmetries().into_iter().skip(1) {
        let (name, word) = (moves::name(moved, shape), notation::word(moved, shape.length()));
        for times in 2..=REPEATS {
            let repeated = tr!("name-repeated", name = &name, times = times);
            names.push((repeated.to_lowercase(), vec![&word[..]; times].join(" ")));
        }
        names.push((name.to_lowercase(), word));
    }
    names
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

#[cfg(test)]
mod tests {
    use super::*;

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
    fn a_repeated_move_is_read_as_a_card_names_it() {
        let spelled = in_letters("Reverse twice, last to front 3 times = 999", Shape::TRIANGLE);
        assert_eq!(trips_in(&spelled)[0].1, "cba,cba,cab,cab,cab");
    }
}
