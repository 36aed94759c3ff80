//! The challenges, with the stars that each has earned.

use crate::ui::components::If;
use crate::ui::model::challenges::{LADDER, Rung};
use crate::ui::model::shelf::STARS;
use crate::ui::screens::challenges::words;
use crate::ui::screens::mine::{Damaged, StoreProblem};
use crate::ui::state::Store;
use leptos::prelude::*;

#[component]
pub fn Ladder() -> impl IntoView {
    let store = expect_context::<Store>();
    let earned = Memo::new(move |_| {
        let shelf = store.shelf.get();
        LADDER.each_ref().map(|rung| shelf.stars(rung.key))
    });
    let total = move_tr!(
        "challenge-stars",
        stars = earned.get().into_iter().map(usize::from).sum::<usize>(),
        most = LADDER.len() * usize::from(STARS),
    );
    let numbered = Vec::from_iter(LADDER.iter().enumerate());
    let flight = move |rungs: &[(usize, &'static Rung)]| {
        let flight = rungs[0].1.flight;
        let card = move |&(index, _): &(usize, _)| view! { <RungCard index earned /> };
        view! {
            <h3>{move || words::flight(flight)}</h3>
            <div class="rungs">{rungs.iter().map(card).collect_view()}</div>
        }
    };
    let flights = numbered.chunk_by(|(_, one), (_, next)| one.flight == next.flight);
    let flights = flights.map(flight).collect_view();
    view! {
        <div class="stack ladder">
            <div>
                <div class="row">
                    <h2 class="grow">{move_tr!("challenge-ladder")}</h2>
                    <p class="title">{total}</p>
                </div>
                <p class="quiet">{move_tr!("challenge-ladder-about")}</p>
            </div>
            <StoreProblem />
            <Damaged />
            {flights}
            <p class="quiet">{move_tr!("challenge-hand-out")}</p>
        </div>
    }
}

#[component]
fn RungCard(index: usize, earned: Memo<[u8; LADDER.len()]>) -> impl IntoView {
    let (rung, stars) = (&LADDER[index], Signal::derive(move || earned.read()[index]));
    let is_next = move || earned.read().iter().position(|&stars| stars == 0) == Some(index);
    view! {
        <a
            class="card rung"
            class:next=is_next
            class:solved=move || { stars.get() > 0 }
            href=rung.link()
        >
            <span class="rung-number">{index + 1}</span>
            " "
            <span class="grow">{move || words::task(rung)}</span>
            <If when=is_next fallback=move || view! { <Stars earned=stars /> }>
                <span class="button gold small">{move_tr!("challenge-start")}</span>
            </If>
        </a>
    }
}

#[component]
pub fn Stars(#[prop(into)] earned: Signal<u8>) -> impl IntoView {
    let spoken =
        move_tr!("challenge-stars", stars = usize::from(earned.get()), most = usize::from(STARS));
    let star = move |index: u8| {
        view! {
            <svg
                viewBox="-12 -12 24 23"
                aria-hidden="true"
                class:earned=move || index < earned.get()
            >
                <path d="M0-10.5 3.1-4.2 10-3.2 5 1.6 6.2 8.5 0 5.2-6.2 8.5-5 1.6-10-3.2-3.1-4.2z"></path>
            </svg>
        }
    };
    view! {
        <span class="stars" role="img" aria-label=spoken>
            {(0..STARS).map(star).collect_view()}
        </span>
    }
}
