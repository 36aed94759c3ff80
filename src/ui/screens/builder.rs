//! Build's three panels: the shape and the trick, from either builder, and a preview of Cells.

use crate::ui::browser::{clicker, host};
use crate::ui::components::If;
use crate::ui::controls::StepList;
use crate::ui::model::destination::View;
use crate::ui::model::work;
use crate::ui::screens::cells::Preview;
use crate::ui::screens::challenges::ChallengeBanner;
use crate::ui::screens::sums::{Headline, Sums};
use crate::ui::screens::trip::{TripBuilder, TripState};
use crate::ui::state::{Current, Look, Nav};
use leptos::prelude::*;

#[component]
pub fn Builder(current: Current) -> impl IntoView {
    let look = expect_context::<Look>();
    listen_for_clicker();
    let state = TripState::follow(current);
    let is_bare = Memo::new(move |_| look.frame.get().hide_picker);
    let is_trip = Memo::new(move |_| {
        !is_bare.get() && current.work.get().builder(look.labels()) == work::Builder::Trip
    });
    let idle = Memo::new(move |_| is_trip.get() && !state.is_told());
    let on_trip = move || current.edit(|work| Ok(work.in_builder(work::Builder::Trip)));
    // In the sums the trick follows the number, and on a trip it keeps its answer.
    let on_pick = move |number| match is_trip.get_untracked() || is_bare.get_untracked() {
        true => current.choose_number(number),
        false => current.tell_for(number),
    };
    view! {
        <div class="above-builder">
            <ChallengeBanner current />
        </div>
        <div class="builder" class:bare=is_bare>
            <If when=move || is_bare.get()>
                <div class="panel">
                    <StepList show=current.show />
                </div>
                <Headline current />
            </If>
            <If when=move || is_trip.get()>
                <TripBuilder state />
            </If>
            <If when=move || !is_bare.get() && !is_trip.get()>
                <Sums current on_trip />
            </If>
            <Preview live=current.live idle on_pick />
        </div>
    }
}

/// A clicker has no other way into Perform. Where the page scrolls, the key keeps its usual job,
/// and a lesson has its own order.
fn listen_for_clicker() {
    let (nav, look) = (expect_context::<Nav>(), expect_context::<Look>());
    clicker::on_spare_key(move |event| {
        let on_nothing = event_target::<web_sys::Element>(&event).matches("body, main");
        let is_free = on_nothing.unwrap_or(false) && host::fits_window();
        let is_alone = !look.is_embedded.get_untracked() && !nav.is_in_lesson.get_untracked();
        if event.key() == "PageDown" && is_free && is_alone {
            nav.show(View::Perform);
        }
    });
}
