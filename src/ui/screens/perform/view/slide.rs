//! What the slides have in common.

use crate::ui::browser::watch_size;
use crate::ui::components::{Envelope, Rich};
use leptos::html;
use leptos::prelude::*;

/// A slide's title, in smaller type if it is long, under a quiet line.
#[component]
pub fn Heading(
    #[prop(optional, into)] above: Option<Signal<String>>,
    #[prop(into)] title: Signal<String>,
) -> impl IntoView {
    let longer_than = move |most: usize| move || title.get().chars().count() > most;
    view! {
        <p class="above">{above}</p>
        <h2 class:long=longer_than(70) class:very-long=longer_than(200)>
            <Rich text=title />
        </h2>
    }
}

/// The envelope, which stays in sight so that nobody can have changed it.
#[component]
pub fn Prediction(
    #[prop(optional, into)] opened: Signal<Option<String>>,
    #[prop(optional_no_strip)] multiple: Option<i128>,
) -> impl IntoView {
    view! {
        <figure>
            <Envelope opened multiple />
            <figcaption>{move_tr!("perform-prediction")}</figcaption>
        </figure>
    }
}

/// Scales its children to fill the room that the slide leaves them.
#[component]
pub fn Scaled(
    /// How many times they may be enlarged.
    most: f64,
    children: Children,
) -> impl IntoView {
    let (room, content) = (NodeRef::<html::Div>::new(), NodeRef::<html::Div>::new());
    let scale = RwSignal::new(0.0);
    Effect::new(move || {
        let Some((room, content)) = room.get().zip(content.get()) else { return };
        let watched = [room.clone(), content.clone()];
        let measure = move || {
            let ratio = |room: i32, content: i32| f64::from(room) / f64::from(content.max(1));
            let across = ratio(room.client_width(), content.offset_width());
            let down = ratio(room.client_height(), content.offset_height());
            scale.try_set(across.min(down).min(most));
        };
        measure();
        watched.iter().for_each(|element| watch_size(element, measure.clone()));
    });
    view! {
        <div class="scaled ltr" node_ref=room>
            <div node_ref=content style=("--scale", move || scale.get().to_string())>
                {children()}
            </div>
        </div>
    }
}
