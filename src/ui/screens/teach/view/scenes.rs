//! What the projector shows for an activity, but for Perform and the wall, which are screens.

use crate::ui::browser::address::{self, Reach};
use crate::ui::components::{Collection, Dance, Digits, Figure, Player, Qr, Rich};
use crate::ui::model::destination::SLIDES;
use crate::ui::model::show::Show;
use crate::ui::model::work::Work;
use crate::ui::screens::teach::model::{Place, Scene};
use crate::ui::screens::teach::words::brief;
use crate::ui::screens::{moves, trip, why, worksheet};
use crate::ui::state::{Links, Nav};
use crate::ui::words::{self, steps, worked};
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Shape};
use number_tricks::carry::{Base, Number};
use number_tricks::trip::{Trip, collection};

/// The longest trips of the collection, as on the class sheet.
const MOST_MOVES: usize = 4;

#[component]
pub fn Projected(place: Place) -> impl IntoView {
    let activity = place.activity();
    let work = activity.work();
    let (shape, number) = (work.shape, work.number.unwrap_or(work.sample_number()));
    let go_on = super::onward().unwrap_or(Callback::new(|()| ()));
    let scene = match activity.scene {
        Scene::Question | Scene::Perform | Scene::Wall => {
            let text = Signal::derive(move || brief(activity.task).task);
            view! {
                <p class="big-question">
                    <Rich text />
                </p>
            }
            .into_any()
        }
        Scene::Why(opening) => {
            let onward = Some(why::Onward { label: move_tr!("teach-next"), action: go_on });
            let subject =
                if work.made_by.is_some() { why::Subject::Trip } else { why::Subject::Steps };
            view! {
                <why::Why
                    show=Show::of(&work)
                    number
                    subject
                    opening
                    onward
                    place=slide()
                    leads_to_cells=false
                />
            }
            .into_any()
        }
        Scene::Trip(moves) => {
            let plan = Trip::read(moves, None).ok();
            plan.map(|plan| view! { <trip::Demonstration plan at=slide() /> }).into_any()
        }
        Scene::TwoMoves => view! { <moves::TwoMoves place=slide() beyond=go_on /> }.into_any(),
        Scene::Steps => view! { <Steps work number go_on /> }.into_any(),
        Scene::Moves => view! { <Moves shape number go_on /> }.into_any(),
        Scene::Rule => view! { <Rule /> }.into_any(),
        Scene::Collection => view! { <Answers shape go_on /> }.into_any(),
    };
    view! {
        <div class="projected-scene">
            <div>{scene}</div>
        </div>
    }
}

/// How many clicks a scene has had. The link keeps it.
fn slide() -> RwSignal<usize> {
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

#[component]
fn Slides(
    at: RwSignal<usize>,
    last: usize,
    go_on: Callback<()>,
    children: Children,
) -> impl IntoView {
    at.set(at.get_untracked().min(last));
    let next_label =
        Signal::derive(
            move || if at.get() < last { tr!("button-next") } else { tr!("teach-next") },
        );
    view! { <Player at last on_go=move |to| at.set(to) next_label beyond=go_on children /> }
}

#[component]
fn Steps(work: Work, number: Number, go_on: Callback<()>) -> impl IntoView {
    let show = StoredValue::new(Show::of(&work));
    let last = show.read_value().steps().len();
    let at = slide();
    let asked = Signal::derive(move || show.with_value(worksheet::words::task));
    let step = move |index: usize| {
        let sums = worked::equations(&show.read_value().worked(number), index);
        view! {
            <li>
                <p>{move || format!("{}. {}", index + 1, steps::say(&show.read_value(), index))}</p>
                <b class="ltr" class:to-come=move || at.get() <= index translate="no">
                    {sums.join("\n")}
                </b>
            </li>
        }
    };
    view! {
        <Slides at last go_on>
            <ol class="big-steps">
                <li>
                    <p>
                        <Rich text=asked />
                    </p>
                    <b translate="no">{number.to_string()}</b>
                </li>
                {(0..last).map(step).collect_view()}
            </ol>
        </Slides>
    }
}

#[component]
fn Moves(shape: Shape, number: Number, go_on: Callback<()>) -> impl IntoView {
    let last = shape.symmetries().len() - 1;
    let at = slide();
    let picture = move |(index, moved): (usize, Permutation)| {
        view! {
            <li class:to-come=move || at.get() < index>
                <Figure shape number dance=Dance::still(&[moved]) rings=true />
                <p>
                    <Digits number moved />
                    " "
                    {move || words::moves::name(moved, shape)}
                </p>
            </li>
        }
    };
    view! {
        <Slides at last go_on>
            <ul class="big-moves">
                {shape.symmetries().into_iter().enumerate().map(picture).collect_view()}
            </ul>
        </Slides>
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
fn Answers(shape: Shape, go_on: Callback<()>) -> impl IntoView {
    let all = collection(shape, Base::TEN, MOST_MOVES).finish().unwrap_or_default();
    let last = MOST_MOVES - 1;
    let at = slide();
    let found = Signal::derive(move || {
        let opened = all.iter().filter(|each| each.trip.moves().len() <= at.get() + 1);
        opened.map(|each| each.answer).collect::<indexmap::IndexSet<_>>()
    });
    view! {
        <Slides at last go_on>
            <Collection shape found most=MOST_MOVES whole=true />
            <p class="collection-rule">{move_tr!("collection-rule")}</p>
        </Slides>
    }
}
