//! One lesson's page. A class may see it, so its notes are only printed, or opened on purpose.

use crate::ui::browser::{clicker, focus, host};
use crate::ui::components::{Button, If, Rich};
use crate::ui::controls::{PrintButton, SubtractChoice};
use crate::ui::model::destination::{Choice, Popup, Sheet};
use crate::ui::screens::class;
use crate::ui::screens::teach::model::{self, ALL, Lesson, Place};
use crate::ui::screens::teach::words::{Plan, brief, plan};
use crate::ui::state::Links;
use leptos::prelude::*;

#[component]
pub fn LessonPage(number: usize) -> impl IntoView {
    let (lesson, first) = (ALL.get(number - 1)?, Place::new(number, 0)?);
    let (links, root, has_notes) =
        (expect_context::<Links>(), NodeRef::new(), RwSignal::new(false));
    let start = move || links.go(&first.link());
    clicker::listen_within(root, || [false, true], || (), start);
    let step = |index| view! { <Step lesson place=Place { index, ..first } /> };
    let sheet = move |&(sheet, trick): &(Sheet, &str)| {
        let open = Popup::Worksheet(sheet).key();
        let link = model::link(number, &format!("open={open}&view=teach&{trick}"));
        let name = match sheet {
            Sheet::Invent => move_tr!("worksheet-invent"),
            Sheet::Lesson(..=3) => move_tr!("teach-homework"),
            Sheet::Lesson(5) => move_tr!("teach-problems"),
            _ => move_tr!("teach-class-sheet"),
        };
        view! {
            <a class="button" href=link>
                {name}
            </a>
        }
    };
    Some(view! {
        <div class="lesson stack" class:noted=has_notes node_ref=root>
            <div>
                <h2>{text(lesson, |plan| plan.title)}</h2>
                <p class="lead">{text(lesson, |plan| plan.aim)}</p>
                <p class="quiet">
                    <b>{text(lesson, |plan| plan.ages)}</b>
                    " · "
                    {text(lesson, |plan| plan.suits)}
                </p>
            </div>
            <LastClass lesson />
            <div class="row tools">
                <a class="button gold" href=first.link()>
                    {move_tr!("teach-start")}
                </a>
                <p class="grow quiet">{move_tr!("teach-clicker")}</p>
                <SubtractChoice />
                <If when=host::has_full_screen>
                    <Button class="small" on_press=host::toggle_full_screen>
                        {move_tr!("perform-full-screen")}
                    </Button>
                </If>
            </div>
            <div class="row tools">
                {lesson.sheets.iter().map(sheet).collect_view()}
                <PrintButton label=move_tr!("teach-print") />
                <Button
                    class="plain switch"
                    pressed=has_notes
                    on_press=move || has_notes.update(|shown| *shown = !*shown)
                >
                    {move_tr!("teach-notes")}
                </Button>
            </div>
            <section class="for-teacher">
                <h3>{move_tr!("teach-needs")}</h3>
                <p>{text(lesson, |plan| plan.needs)}</p>
                <p>{move_tr!("teach-spare", minutes = lesson.spare_minutes())}</p>
            </section>
            <ol class="activities panel">
                {(0..lesson.activities.len()).map(step).collect_view()}
            </ol>
            <Notes number lesson />
        </div>
    })
}

/// Offers to clear the walls that the lesson uses, while they hold another class's entries.
#[component]
fn LastClass(lesson: &'static Lesson) -> impl IntoView {
    let kept = move || lesson.walls().iter().map(class::kept).sum::<usize>();
    let count = RwSignal::new(kept());
    let clear = move || {
        lesson.walls().iter().for_each(class::clear);
        count.set(kept());
        focus::move_to(".lesson .gold");
    };
    view! {
        <If when=move || { count.get() > 0 }>
            <div class="row tools note waiting">
                <p class="grow">{move_tr!("teach-last-class", count = count.get())}</p>
                <Button on_press=clear>{move_tr!("teach-clear")}</Button>
            </div>
        </If>
    }
}

fn text(lesson: &'static Lesson, part: fn(Plan) -> String) -> Signal<String> {
    Signal::derive(move || part(plan(lesson.subject)))
}

#[component]
fn Step(lesson: &'static Lesson, place: Place) -> impl IntoView {
    let (activity, index) = (place.activity(), place.index);
    view! {
        <li>
            <p class="quiet">
                {move_tr!(
                    "teach-minutes", from = lesson.start(index), to = lesson.start(index + 1)
                )}
            </p>
            <a href=place.link()>{move || brief(activity).name}</a>
            <div class="for-teacher">
                <p class="quiet">
                    <Rich text=Signal::derive(move || brief(activity).task) />
                </p>
                <p>
                    <Rich text=Signal::derive(move || brief(activity).note) />
                </p>
            </div>
        </li>
    }
}

#[component]
fn Notes(number: usize, lesson: &'static Lesson) -> impl IntoView {
    let points = |heading: Signal<String>, lines: Signal<String>| {
        let item = |line: &str| {
            let text = line.to_string();
            view! {
                <li>
                    <Rich text />
                </li>
            }
        };
        view! {
            <section>
                <h3>{heading}</h3>
                <ul>{move || lines.get().lines().map(item).collect_view()}</ul>
            </section>
        }
    };
    let other = |heading: Signal<String>, text: Signal<String>, keys, name: Signal<String>| {
        view! {
            <section>
                <h3>{heading}</h3>
                <p>
                    <Rich text />
                </p>
                <a class="button" href=model::link(number, keys)>
                    {name}
                </a>
            </section>
        }
    };
    let (easier, harder) = (text(lesson, |plan| plan.easier), text(lesson, |plan| plan.harder));
    view! {
        <div class="halves for-teacher">
            {points(move_tr!("teach-questions"), text(lesson, |plan| plan.questions))}
            {points(move_tr!("teach-slips"), text(lesson, |plan| plan.slips))}
            {other(move_tr!("teach-easier"), easier, lesson.easier, move_tr!("teach-open-easier"))}
            {other(move_tr!("teach-harder"), harder, lesson.harder, move_tr!("teach-open-harder"))}
        </div>
    }
}
