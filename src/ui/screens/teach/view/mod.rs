mod bar;
mod lesson;
mod overview;
mod scenes;
mod slides;

pub use crate::ui::controls::BackToLesson;
pub use bar::{LessonBar, onward, running};

use crate::ui::model::destination::{Destination, LESSONS, Route, View};
use crate::ui::model::link;
use crate::ui::state::{Current, Links, Nav};
use leptos::prelude::*;
use lesson::LessonPage;
use overview::Overview;
use scenes::Projected;

#[component]
pub fn Teach(current: Current) -> impl IntoView {
    let (place, arrival) = (running(), expect_context::<Links>().arrival);
    // Each link builds its scene anew, at its own slide.
    let opened = Memo::new(move |_| Some((place.get()?, arrival.get().serial)));
    view! {
        {move || match opened.get() {
            Some((place, _)) => view! { <Projected current place /> }.into_any(),
            None => view! { <Pages /> }.into_any(),
        }}
    }
}

#[component]
fn Pages() -> impl IntoView {
    let nav = expect_context::<Nav>();
    let open = Memo::new(move |_| nav.route.get().lesson);
    let tab = move |lesson: Option<usize>| {
        let name = move || match lesson {
            Some(lesson) => tr!("teach-lesson", lesson = lesson),
            None => tr!("teach-overview"),
        };
        let current = move || (open.get() == lesson).then_some("page");
        view! {
            <a class="button" href=link_to(page(lesson)) aria-current=current>
                {move || name()}
            </a>
        }
    };
    view! {
        <div class="teach stack">
            <nav class="row" aria-label=move_tr!("teach-pages")>
                {tab(None)}
                {(1..=LESSONS).map(Some).map(tab).collect_view()}
            </nav>
            {move || match open.get() {
                Some(number) => view! { <LessonPage number /> }.into_any(),
                None => view! { <Overview /> }.into_any(),
            }}
        </div>
    }
}

/// A lesson's page, or the overview.
fn page(lesson: Option<usize>) -> Route {
    Route { view: View::Teach, lesson, ..Route::default() }
}

/// Reading the lessons leaves the current trick as it is.
fn link_to(route: Route) -> Signal<String> {
    let links = expect_context::<Links>();
    Signal::derive(move || link::write(&Destination { route: route.clone(), ..links.here() }))
}
