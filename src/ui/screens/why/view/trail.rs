//! The trip's stops, each with the move that leads to it.

use crate::ui::components::{Digits, Layout, Rich, hue, polygon};
use crate::ui::model::destination::Labels;
use crate::ui::screens::why::model::{Beat, Story};
use crate::ui::screens::why::words::paper;
use crate::ui::words::moves;
use leptos::prelude::*;
use number_tricks::algebra::Permutation;

/// With more moves, only the latest keeps its name in sight.
const NAMED: usize = 4;

#[component]
pub fn Trail(story: StoredValue<Story>, beat: Beat) -> impl IntoView {
    let (trip, number, shape, made) = story.with_value(|it| {
        (it.trip.clone(), it.account.number, it.show.work.shape, it.moves_made(&beat).len())
    });
    let (trip, layout) = (trip?, Layout::of(shape));
    let stop = |(index, (by, moved)): (usize, (Option<Permutation>, Permutation))| {
        let name = Signal::derive(move || match (by, story.read_value().labels) {
            (None, _) => tr!("why-start"),
            (Some(by), Labels::Symbols) => paper::moved(&story.read_value(), by),
            (Some(by), Labels::Words) => moves::name(by, shape),
        });
        let corner = |digit: usize| {
            let home = layout.home(moved.target(digit));
            view! { <path class=hue(digit) d=format!("M{home}h0")></path> }
        };
        let is_ahead = index > made;
        view! {
            <li class:ahead=is_ahead aria-current=(index == made).then_some("step")>
                <bdi>
                    <Rich text=name />
                </bdi>
                <svg viewBox=layout.view_box() aria-hidden="true">
                    <path class="face" d=polygon(layout.corners())></path>
                    {(0..layout.n).map(corner).collect_view()}
                </svg>
                <Digits number moved />
            </li>
        }
    };
    let stops = trip.moves().iter().copied().map(Some).zip(trip.positions());
    let stops = [(None, Permutation::IDENTITY)]
        .into_iter()
        .chain(stops)
        .enumerate()
        .map(stop)
        .collect_view();
    let is_long = trip.moves().len() > NAMED;
    Some(view! {
        <ol class="why-trail ltr" class:long=is_long aria-label=move_tr!("why-trail")>
            {stops}
        </ol>
    })
}
