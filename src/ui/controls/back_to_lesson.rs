use crate::ui::components::Button;
use crate::ui::model::destination::View;
use crate::ui::state::Nav;
use leptos::prelude::*;

/// For a screen that was opened from a lesson, and is none of its activities.
#[component]
pub fn BackToLesson() -> impl IntoView {
    let nav = expect_context::<Nav>();
    let lesson = Memo::new(move |_| {
        let route = nav.route.get();
        route.lesson.filter(|_| route.activity.is_none())
    });
    let button = move |lesson: usize| {
        view! {
            <Button class="small to-lesson" on_press=move || nav.show(View::Teach)>
                {move_tr!("nav-lesson", lesson = lesson)}
            </Button>
        }
    };
    view! { {move || lesson.get().map(button)} }
}
