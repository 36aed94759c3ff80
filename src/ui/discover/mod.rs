//! Discover: four ways to a trick of one's own, and the shelf to keep it on.

mod answer;
mod card;
mod challenges;
mod mine;
mod multiplication;
mod recipe;
mod subgroup;

pub use challenges::challenge_banner;
pub use mine::keep;

use super::app::App;
use super::model::state::{Choice, Way};
use crate::ui::widgets::*;

pub fn screen(app: App) -> Html {
    let way = memo(move || app.state.read().way);
    let tabs = live(move || {
        let tab = |&(each, _, name): &(Way, _, &str)| {
            Button::new(name, move || app.state.write().way = each)
                .pressed(way.try_get() == Some(each))
                .view()
        };
        group("row ways", "Ways in", Way::ALL.iter().map(tab))
    });
    let panel = live(move || {
        let (title, draw): (_, fn(App) -> Html) = match way.try_get().unwrap_or_default() {
            Way::Table => {
                ("Two moves make a third, and that makes a trick", multiplication::multiplication)
            }
            Way::Subgroup => ("Every family of moves hides a trick", subgroup::subgroup),
            Way::Answer => ("Start from the answer you want", answer::answer),
            Way::Challenges => ("Climb the ladder", challenges::challenges),
            Way::Mine => ("My tricks", mine::mine),
        };
        div("panel stack", [h2("", [raw(title)]), untrack(|| draw(app))])
    });
    div("discover", [tabs, panel])
}
