//! The bar over a running lesson. It handles the clicker's keys that the activity does not use.

use crate::ui::browser::clicker;
use crate::ui::components::Rich;
use crate::ui::screens::teach::model::{self, Place, Scene};
use crate::ui::screens::teach::words::brief;
use crate::ui::state::{Links, Nav};
use leptos::prelude::*;

/// The activity that is on screen, if any.
pub fn running() -> Memo<Option<Place>> {
    let nav = expect_context::<Nav>();
    Memo::new(move |_| Place::of(&nav.route.read()))
}

/// What Next does at the end of the running activity, if another follows it.
pub fn onward() -> Option<Callback<()>> {
    let (nav, links) = (expect_context::<Nav>(), expect_context::<Links>());
    let link = Place::of(&nav.route.get_untracked())?.link_onward()?;
    Some(Callback::new(move |()| links.go(&link)))
}

/// What Back does at the start of the running activity.
pub fn backward() -> Option<Callback<()>> {
    let (nav, links) = (expect_context::<Nav>(), expect_context::<Links>());
    let link = Place::of(&nav.route.get_untracked())?.link_back();
    Some(Callback::new(move |()| links.go(&link)))
}

#[component]
pub fn LessonBar() -> impl IntoView {
    let (place, links) = (running(), expect_context::<Links>());
    clicker::on_spare_key(move |event| {
        let is_covered = document().query_selector("dialog[open]").is_ok_and(|it| it.is_some());
        let link = match (event.key().as_str(), place.get_untracked().filter(|_| !is_covered)) {
            ("PageDown", Some(place)) => place.link_onward(),
            ("PageUp", Some(place)) => Some(place.link_back()),
            _ => None,
        };
        if let Some(link) = link {
            event.prevent_default();
            links.go(&link);
        }
    });
    let heading = Signal::derive(move || match place.get().map(Place::activity) {
        Some(activity) if matches!(activity.scene, Scene::Question | Scene::Slides) => {
            brief(activity).name
        }
        Some(activity) => brief(activity).task,
        None => String::new(),
    });
    let back = move || {
        let lesson = place.get()?.lesson;
        Some(view! {
            <a class="button small" href=model::link(lesson, "view=teach")>
                {tr!("nav-lesson", lesson = lesson)}
            </a>
        })
    };
    let onward = move || {
        let place = place.get()?;
        let count = tr!("teach-place", place = place.index + 1, all = place.activities().len());
        let next = |link| {
            view! {
                <a class="button small" href=link>
                    {tr!("teach-next")}
                </a>
            }
        };
        Some(view! {
            <span>{count}</span>
            {place.link_onward().map(next)}
        })
    };
    view! {
        <header class="lesson-bar">
            {move || back()} <h1 aria-live="polite">
                <Rich text=heading />
            </h1> <p class="onward">{move || onward()}</p>
        </header>
    }
}
