//! A figure's one line. Where the figure does not suit the trick, it says what is shown in its place.

use crate::ui::model::destination::{Figure, Route};
use crate::ui::model::work::{Standing, Work};
use crate::ui::words::pattern;
use number_tricks::algebra::Length;

/// `is_fixed` says that the reader may not change the trick.
pub fn caption(figure: Figure, work: &Work, route: &Route, is_fixed: bool) -> String {
    let length = work.relation.length();
    let is_trick = || Standing::of(&work.trick()) == Standing::Trick;
    match figure {
        Figure::Moves if [Length::THREE, Length::FOUR].contains(&length) => tr!("caption-moves"),
        Figure::Moves => tr!("caption-moves-triangle"),
        Figure::Growth if route.family.is_some() || work.family().is_some() => {
            tr!("caption-growth")
        }
        Figure::Growth => tr!("caption-growth-no-family"),
        Figure::Shape if work.any_trip().is_none() => tr!("caption-shape-no-trip"),
        Figure::Shape if is_fixed => tr!("caption-shape-fixed"),
        Figure::Shape => tr!("caption-shape"),
        _ if work.is_away() => tr!("caption-away"),
        Figure::Table if is_trick() => tr!("caption-table"),
        Figure::Table => {
            pattern::sentence(&work.trick()).unwrap_or_else(|| tr!("caption-table-no-trick"))
        }
        Figure::Cube if length == Length::THREE => tr!("caption-cube"),
        Figure::Cube => tr!("caption-no-cube"),
        Figure::Slice => tr!("caption-slice"),
        Figure::Carrying => tr!("caption-carrying"),
        Figure::Why if is_trick() => tr!("caption-why"),
        Figure::Why => tr!("caption-why-no-trick"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::destination::Destination;
    use crate::ui::model::link;

    #[test]
    fn a_figure_that_does_not_suit_its_trick_says_so() {
        for (link, expected) in [
            ("figure=cube", "Each block"),
            ("figure=cube&n=4", "needs 3 digits"),
            ("figure=moves&n=7", "triangle"),
            ("figure=shape&r=(1-sigma)(1+sigma)", "No round trip"),
            ("figure=shape&trip=", "Every round trip"),
            ("figure=growth&trip=cab,cab,cab", "longer numbers"),
            ("figure=growth&trip=cab,bac,acb", "cannot grow"),
            ("figure=growth&trip=cab,bac,acb&grow=N<rho>(1-rho)", "longer numbers"),
            ("figure=table&r=ab+ba", "multiple of <b>11</b>"),
            ("figure=table&r=(1+rho)(1-tau)", "no single answer"),
            ("figure=why&r=(1+rho)(1-tau)", "do not all cancel"),
            ("figure=slice&trip=cab", "not home"),
        ] {
            let Destination { work, route, frame, .. } = link::read(link).destination;
            let caption = caption(frame.figure.unwrap(), &work, &route, false);
            assert!(caption.contains(expected), "{link}: {caption}");
        }
    }
}
