//! What the projector shows for an activity, but for Perform and the wall, which are screens.

use super::bar::{backward, onward};
use super::slides::Slides;
use crate::ui::browser::address::{self, Reach};
use crate::ui::components::{Collection, Dance, Digits, Figure, Player, Qr, Rich};
use crate::ui::model::destination::{Labels, SLIDES};
use crate::ui::model::show::Show;
use crate::ui::screens::show::ShowSteps;
use crate::ui::screens::teach::model::{ALL, Place, Scene, Subject};
use crate::ui::screens::teach::words::brief;
use crate::ui::screens::{moves, trip, why, worksheet};
use crate::ui::state::{Current, Links, Nav};
use crate::ui::words;
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Shape};
use number_tricks::carry::{Base, Number};
use number_tricks::trip::{Trip, collection};

/// The longest trips of the collection, as on the class sheet.
const MOST_MOVES: usize = 4;

#[component]
pub fn Projected(current: Current, place: Place) -> impl IntoView {
    let activity = place.activity();
    let work = activity.work();
    let (shape, number) = (work.shape, work.number.unwrap_or(work.sample_number()));
    let go_on = onward().unwrap_or(Callback::new(|()| ()));
    let next = why::Onward { label: move_tr!("teach-next"), action: go_on };
    let scene = match activity.scene {
        Scene::Question | Scene::Perform | Scene::Wall => {
            let text = Signal::derive(move || brief(activity).task);
            view! {
                <Clicks at=slide() last=0>
                    <p class="big-question">
                        <Rich text />
                    </p>
                </Clicks>
            }
            .into_any()
        }
        Scene::Why(opening) => {
            let subject =
                if work.made_by.is_some() { why::Subject::Trip } else { why::Subject::Steps };
            view! {
                <why::Why
                    show=Show::of(&work)
                    number
                    subject
                    opening
                    onward=Some(next)
                    place=slide()
                    leads_to_cells=false
                />
            }
            .into_any()
        }
        Scene::Trip(moves) => {
            let plan = Trip::read(moves, None).ok();
            plan.map(|plan| view! { <trip::Demonstration current plan at=slide() beyond=go_on /> })
                .into_any()
        }
        Scene::TwoMoves => {
            view! { <moves::FirstQuestions place=slide() beyond=go_on /> }.into_any()
        }
        Scene::Steps | Scene::StepsWithoutRule => {
            let has_rule = activity.scene == Scene::Steps;
            let show = if has_rule { Show::of(&work) } else { Show::new(&work) };
            view! { <ShowSteps show number at=slide() onward=next /> }.into_any()
        }
        Scene::Slides => {
            let is_paper = ALL[place.lesson - 1].subject == Subject::Paper;
            let labels = if is_paper { Labels::Symbols } else { Labels::Words };
            view! { <Slides activity labels /> }.into_any()
        }
        Scene::Moves => view! { <Moves number /> }.into_any(),
        Scene::Rule => view! {
            <Clicks at=slide() last=0>
                <Rule />
            </Clicks>
        }
        .into_any(),
        Scene::Collection => view! { <Answers shape /> }.into_any(),
    };
    view! {
        <div class="projected-scene">
            <div>{scene}</div>
        </div>
    }
}

/// How many clicks a scene has had. The link keeps it.
pub fn slide() -> RwSignal<usize> {
    let (nav, arrival) = (expect_context::<Nav>(), expect_context::<Links>().arrival);
    let (at, own_link) = (RwSignal::new(nav.route.read_untracked().slide), arrival.get_untracked());
    Effect::new(move || {
        let slide = at.get().min(SLIDES - 1);
        if arrival.get_untracked() == own_link {
            nav.change(|route| route.slide = slide);
        }
    });
    at
}

/// A scene that comes a click at a time, and then leads to the next activity.
#[component]
pub fn Clicks(at: RwSignal<usize>, last: usize, children: Children) -> impl IntoView {
    at.set(at.get_untracked().min(last));
    let beyond = onward();
    let next_label = Signal::derive(move || match at.get() < last || beyond.is_none() {
        true => tr!("button-next"),
        false => tr!("teach-next"),
    });
    view! {
        <Player
            at
            last
            on_go=move |to| at.set(to)
            next_label
            nostrip:before=backward()
            nostrip:beyond=beyond
            children
        />
    }
}

#[component]
fn Moves(number: Number) -> impl IntoView {
    let (at, last) = (slide(), Shape::TRIANGLE.symmetries().len() - 1);
    view! {
        <Clicks at last>
            <Symmetries number shown=Signal::derive(move || at.get() + 1) labels=Labels::Words />
        </Clicks>
    }
}

/// The first few symmetries of the triangle, each with what it makes of a number.
#[component]
pub fn Symmetries(
    number: Number,
    #[prop(into)] shown: Signal<usize>,
    labels: Labels,
) -> impl IntoView {
    let shape = Shape::TRIANGLE;
    let picture = move |(index, moved): (usize, Permutation)| {
        let symbol = words::symbols::symbol(moved, shape.length());
        view! {
            <li class:to-come=move || shown.get() <= index>
                <Figure shape number dance=Dance::still(&[moved]) rings=true />
                <p>
                    {(labels == Labels::Symbols)
                        .then(|| view! { <span class="math">{symbol}":"</span> })} " "
                    <Digits number moved /> " " {move || words::moves::name(moved, shape)}
                </p>
            </li>
        }
    };
    view! {
        <ul class="big-moves">
            {shape.symmetries().into_iter().enumerate().map(picture).collect_view()}
        </ul>
    }
}

/// Its code opens a new trip, with no way to the lesson's answers.
#[component]
fn Rule() -> impl IntoView {
    let link = Signal::derive(|| format!("{}#trip=&lang={}", address::page(), words::language()));
    let code = (address::reach() != Reach::File).then(|| {
        view! {
            <figure>
                <Qr link />
                <figcaption>{move_tr!("teach-scan")}</figcaption>
            </figure>
        }
    });
    let item = |line: String| view! { <li>{line}</li> };
    view! {
        <div class="big-rule">
            <div class="stack">
                <p>
                    <b>{move_tr!("worksheet-trip-number")}</b>
                </p>
                <ol>
                    {move || worksheet::words::trip_rule().into_iter().map(item).collect_view()}
                </ol>
            </div>
            {code}
        </div>
    }
}

/// Each click opens the row of the trips with one more move. The shortest have two.
#[component]
fn Answers(shape: Shape) -> impl IntoView {
    let all = collection(shape, Base::TEN, MOST_MOVES).finish().unwrap_or_default();
    let last = MOST_MOVES - 1;
    let at = slide();
    let found = Signal::derive(move || {
        let opened = all.iter().filter(|each| each.trip.moves().len() <= at.get() + 1);
        opened.map(|each| each.answer).collect::<indexmap::IndexSet<_>>()
    });
    view! {
        <Clicks at last>
            <Collection shape found most=MOST_MOVES whole=true />
            <p class="collection-rule">{move_tr!("collection-rule")}</p>
        </Clicks>
    }
}
