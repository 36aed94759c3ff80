//! "Type it": the notation, in step with the picker both ways.

use crate::ui::browser::task::Task;
use crate::ui::components::{Button, If, Progress, Rich, Spoken, TextArea};
use crate::ui::model::typing::is_pasted;
use crate::ui::model::work::Standing;
use crate::ui::state::{Current, Links};
use crate::ui::words::{marks, problems, symbols};
use leptos::ev;
use leptos::prelude::*;
use number_tricks::algebra::{Length, Permutation, Relation};
use number_tricks::carry::Trick;
use number_tricks::job::Job;
use number_tricks::notation::{self, Error, Reading, Remedy, Style};

/// How much text is shown on each side of a mistake.
const CONTEXT: usize = 24;

#[derive(Clone)]
enum TypedText {
    Read(Reading),
    /// With the relation that the text is on another number of digits, if it is one.
    Refused(Error, Option<Relation>),
}

fn read(text: String, length: Length) -> Job<TypedText> {
    Job::new(move |meter| async move {
        match meter.run(notation::read_job(&text, Some(length))).await {
            Ok(reading) => TypedText::Read(reading),
            Err(error) if error.depends_on_length() => {
                match meter.run(notation::read_job(&text, None)).await {
                    Ok(reading) => TypedText::Refused(error, Some(reading.relation)),
                    // The text is refused on any number of digits, so this one is not the cause.
                    Err(cause) if !cause.depends_on_length() => TypedText::Refused(cause, None),
                    Err(_) => TypedText::Refused(error, None),
                }
            }
            Err(error) => TypedText::Refused(error, None),
        }
    })
}

/// How the text last changed. While keys are pressed it may be half typed, so only a finished
/// trick becomes the open one. Anything else waits for Enter.
#[derive(Clone, Copy)]
enum Edit {
    Key,
    Whole,
}

/// A relation as text that reads back the same, with its moves named as on their tiles if it can be.
fn editable(relation: &Relation) -> String {
    let named = symbols::relation(relation);
    let is_blank =
        relation.is_unfinished() && relation.permutations().all(|it| it == Permutation::IDENTITY);
    match notation::read(&named, Some(relation.length())) {
        _ if is_blank => String::new(),
        Ok(reading) if reading.relation == *relation => named,
        _ => notation::print(relation, Style::Typeset).unwrap_or_default(),
    }
}

#[component]
pub fn Typing(current: Current) -> impl IntoView {
    let links = expect_context::<Links>();
    let relation = Memo::new(move |_| current.trick.get().relation().clone());
    let length = Memo::new(move |_| relation.read().length());
    let printed = move || editable(&relation.get_untracked());
    let (text, edit) = (RwSignal::new(printed()), StoredValue::new(None));
    let task = Task::new(move || read(text.get(), length.get()));
    let adopt = Callback::new(move |relation| current.edit(|work| work.with_relation(relation)));
    let change = move |typed: String, kind: Edit| {
        edit.set_value(Some(kind));
        text.set(typed);
    };
    let on_type = move |typed: String| {
        let is_whole = is_pasted(&text.get_untracked(), &typed);
        change(typed, if is_whole { Edit::Whole } else { Edit::Key });
    };
    let on_mend = Callback::new(move |mended| change(mended, Edit::Whole));
    let on_key = move |event: ev::KeyboardEvent| {
        let is_in_field = event_target::<web_sys::Element>(&event).tag_name() == "TEXTAREA";
        if is_in_field && event.key() == "Enter" && !event.shift_key() && !event.is_composing() {
            event.prevent_default();
            change(text.get_untracked(), Edit::Whole);
        }
    };
    Effect::new(move || {
        let Some(TypedText::Read(Reading { relation, .. })) = task.get() else { return };
        let trick = Trick::new(relation.clone(), current.trick.get_untracked().base());
        match edit.try_update_value(Option::take).flatten() {
            Some(Edit::Whole) => adopt.run(relation),
            Some(Edit::Key) if Standing::of(&trick) == Standing::Trick => adopt.run(relation),
            _ => {}
        }
    });
    // The text is only replaced by a link's, or when the relation is changed from elsewhere.
    Effect::new(move |before: Option<usize>| {
        let (arrival, relation) = (links.arrival.get(), relation.get());
        let is_ours = || matches!(untrack(|| task.get()), Some(TypedText::Read(read)) if read.relation == relation);
        match arrival.doubtful.filter(|_| before != Some(arrival.serial)) {
            Some(doubtful) => text.set(doubtful),
            None if !is_ours() => text.set(printed()),
            None => {}
        }
        edit.set_value(None);
        arrival.serial
    });
    let feedback = move || match task.get() {
        None => view! { <Progress label=move_tr!("typing-reading") percent=task.percent() /> }
            .into_any(),
        _ if text.read().trim().is_empty() => view! { <Examples /> }.into_any(),
        Some(TypedText::Read(reading)) => {
            view! { <ReadAs reading open=relation adopt /> }.into_any()
        }
        Some(TypedText::Refused(error, elsewhere)) => {
            view! { <Mistake text=text.get_untracked() error elsewhere adopt on_mend /> }.into_any()
        }
    };
    view! {
        <div class="relation stack" on:keydown=on_key>
            <TextArea label=move_tr!("typing-label") value=text on_type />
            <div class="stack" role="status">
                {move || feedback()}
            </div>
        </div>
    }
}

#[component]
fn Examples() -> impl IntoView {
    let [one, other] = ["(1+rho+rho^2)(1-rho)", "t=(12), f=1+t, g=1-t"].map(marks::math);
    view! {
        <p class="quiet">
            <Rich text=move_tr!("typing-example", one = &one, other = &other) />
        </p>
    }
}

#[component]
fn ReadAs(reading: Reading, open: Memo<Relation>, adopt: Callback<Relation>) -> impl IntoView {
    let Reading { relation, other_order, .. } = reading;
    let (written, is_unfinished) = (symbols::relation(&relation), relation.is_unfinished());
    let read = StoredValue::new(relation.clone());
    let other_order = other_order.map(|other| {
        view! {
            <p class="quiet">{move_tr!("typing-order")}</p>
            <Button on_press=move || {
                adopt.run(other.clone())
            }>{move_tr!("typing-use-order")}</Button>
        }
    });
    view! {
        <p>
            <span class="quiet">{move_tr!("typing-read-as")}</span>
            " "
            <Spoken text=Signal::derive(move || symbols::spoken_relation(&relation))>
                <span class="math" translate="no">
                    {written}
                </span>
            </Spoken>
        </p>
        {is_unfinished.then(|| view! { <p class="quiet">{move_tr!("typing-unfinished")}</p> })}
        <If when=move || *read.read_value() != *open.read()>
            <Button class="primary" on_press=move || adopt.run(read.get_value())>
                {move_tr!("typing-use")}
            </Button>
        </If>
        {other_order}
    }
}

#[component]
fn Mistake(
    text: String,
    error: Error,
    elsewhere: Option<Relation>,
    adopt: Callback<Relation>,
    on_mend: Callback<String>,
) -> impl IntoView {
    let Error { kind, span, remedy, .. } = error;
    let piece = |range| {
        Vec::from_iter(text.get::<std::ops::Range<usize>>(range).unwrap_or_default().chars())
    };
    let (before, place, after) =
        (piece(0..span.start), piece(span.clone()), piece(span.end..text.len()));
    let elsewhere = elsewhere.map(|relation| {
        let digits = relation.length().get();
        view! {
            <Button on_press=move || {
                adopt.run(relation.clone())
            }>{move_tr!("typing-other-length", digits = digits)}</Button>
        }
    });
    let remedy = remedy.map(|remedy| {
        let mended = remedy.text().to_string();
        view! { <Button on_press=move || on_mend.run(mended.clone())>{move || offer(&remedy)}</Button> }
    });
    view! {
        <p class="problem">{move || problems::notation(&kind)}</p>
        <p class="excerpt ltr">
            {(before.len() > CONTEXT).then_some("…")}
            {String::from_iter(&before[before.len().saturating_sub(CONTEXT)..])}
            <mark>{String::from_iter(place.iter().take(2 * CONTEXT))}</mark>
            {String::from_iter(after.iter().take(CONTEXT))}
            {(after.len() > CONTEXT).then_some("…")}
        </p>
        <p class="quiet">{move_tr!("typing-last-stays")}</p>
        {elsewhere}
        {remedy}
    }
}

fn offer(remedy: &Remedy) -> String {
    match remedy {
        Remedy::Define { name, value, .. } => {
            let is_identity = *value == Permutation::IDENTITY;
            let value = if is_identity { "id".into() } else { notation::cycles(*value) };
            tr!("typing-define", definition = format!("{name} = {value}"))
        }
        Remedy::ClearDenominators { .. } => tr!("typing-clear-denominators"),
        _ => tr!("typing-use-letters"),
    }
}
