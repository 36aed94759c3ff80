//! "Put it on a web page": a choice of figure or screen, its snippet, and a live preview.

use super::amaze::for_a_show;
use crate::ui::browser::address;
use crate::ui::components::{Button, ChoiceButton, Copyable, Field, If, ReachWarning, Select};
use crate::ui::model::destination::{Choice, Destination, Figure, Labels, Theme, View, Way};
use crate::ui::model::link;
use crate::ui::screens::share::model::snippet::{Embedded, Snippet};
use crate::ui::state::{Links, LiveTrick, Look};
use leptos::prelude::*;

const SCREENS: [View; 4] = [View::Magic, View::Build, View::Perform, View::Discover];

/// The figure that the screen behind is about.
fn nearest(Destination { work, route, .. }: &Destination) -> Figure {
    match (route.view, route.way) {
        (View::Discover, Way::Growth) => Figure::Growth,
        (View::Discover, Way::Table) => Figure::Moves,
        (View::Build, _) if work.trip().is_some() => Figure::Shape,
        _ => Figure::Slice,
    }
}

#[component]
pub fn Embed(live: LiveTrick) -> impl IntoView {
    let (links, look) = (expect_context::<Links>(), expect_context::<Look>());
    let first = untrack(|| Snippet::of(Embedded::Figure(nearest(&links.here())), look.labels()));
    let snippet = RwSignal::new(first);
    let has_stand_in = move || snippet.read().stand_in(&live.work.get()).is_some();
    let destination = Memo::new(move |_| {
        let is_show = snippet.read().subject == Embedded::Screen(View::Magic) && !has_stand_in();
        let work = if is_show { for_a_show(live) } else { live.shown() };
        snippet.read().destination(Destination { work, ..links.here() })
    });
    let text = Signal::derive(move || snippet.read().html(&address::page(), &destination.read()));
    let source = move || address::page() + &link::write(&destination.read());
    let figures = Figure::ALL.iter().map(|&(figure, _)| Embedded::Figure(figure)).collect();
    view! {
        <ReachWarning />
        <div class="embedding">
            <div class="stack">
                <Subjects name=move_tr!("share-figures") among=figures snippet />
                <Subjects
                    name=move_tr!("share-screens")
                    among=SCREENS.map(Embedded::Screen).into()
                    snippet
                />
                <Options snippet />
                <Copyable
                    label=move_tr!("share-snippet")
                    button=move_tr!("share-copy-snippet")
                    text
                />
            </div>
            <div class="stack">
                // Each preview is a new element: a new address in the same frame would add to the history.
                <For each=move || [source()] key=String::clone let:source>
                    <iframe class="preview" title=move_tr!("share-preview") src=source></iframe>
                </For>
                <p class="own-caption" dir="auto">
                    {move || snippet.read().shown_caption().map(String::from)}
                </p>
                <If when=has_stand_in>
                    <p class="note waiting">{move_tr!("share-stand-in")}</p>
                </If>
            </div>
        </div>
        <p class="quiet">
            {move_tr!("share-hosts")} " "
            {address::article()
                .map(|href| {
                    view! {
                        <a href=href target="_blank">
                            {move_tr!("share-article")}
                        </a>
                    }
                })}
        </p>
    }
}

#[component]
fn Subjects(
    name: Signal<String>,
    among: Vec<Embedded>,
    snippet: RwSignal<Snippet>,
) -> impl IntoView {
    let chosen = Signal::derive(move || snippet.read().subject);
    let choose = move |subject| snippet.write().subject = subject;
    let choice = move |value: Embedded| {
        view! {
            <ChoiceButton class="small" value chosen on_choose=choose>
                {move || value.name()}
            </ChoiceButton>
        }
    };
    view! {
        <div class="row subjects" role="group" aria-label=name>
            <h3>{name}</h3>
            {among.into_iter().map(choice).collect_view()}
        </div>
    }
}

#[component]
fn Options(snippet: RwSignal<Snippet>) -> impl IntoView {
    let is_figure = move || snippet.read().subject.figure().is_some();
    let switch = move |name: Signal<String>, field: fn(&mut Snippet) -> &mut bool| {
        let pressed = Signal::derive(move || *field(&mut snippet.get()));
        let flip = move || snippet.update(|snippet| *field(snippet) ^= true);
        view! {
            <Button class="small switch" pressed on_press=flip>
                {name}
            </Button>
        }
    };
    view! {
        <div class="row options">
            <Select
                label=move_tr!("share-theme")
                options=Signal::derive(|| {
                    vec![tr!("share-system"), tr!("share-light"), tr!("share-dark")]
                })
                chosen=Signal::derive(move || index(snippet.read().theme))
                on_choose=move |index: usize| snippet.write().theme = Theme::ALL[index].0
            />
            <Select
                label=move_tr!("share-labels")
                options=Signal::derive(|| vec![tr!("share-words"), tr!("nav-symbols")])
                chosen=Signal::derive(move || index(snippet.read().labels))
                on_choose=move |index: usize| snippet.write().labels = Labels::ALL[index].0
            />
            <If when=move || {
                snippet.read().can_change_trick()
            }>{switch(move_tr!("share-picker"), |snippet| &mut snippet.has_picker)}</If>
            <If
                when=is_figure
                fallback=move || switch(move_tr!("share-fit"), |snippet| &mut snippet.fits_height)
            >
                {switch(move_tr!("share-join"), |snippet| &mut snippet.joins_group)}
                <Field
                    label=move_tr!("share-caption")
                    value=Signal::derive(move || snippet.get().caption)
                    on_type=move |caption: String| snippet.write().caption = caption
                />
            </If>
        </div>
    }
}

/// Where a choice stands in its menu.
fn index<T: Choice>(chosen: T) -> usize {
    T::ALL.iter().position(|&(each, _)| each == chosen).unwrap_or(0)
}
