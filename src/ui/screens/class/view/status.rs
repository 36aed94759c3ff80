//! What the last change did, and the ways to mend it: answer a question, choose columns, undo.

use super::entry_box::BOX;
use super::state::Class;
use crate::ui::browser::focus;
use crate::ui::components::{Button, If, Modal, Select};
use crate::ui::screens::class::model::editing::{Editing, News};
use crate::ui::screens::class::model::reader::{Columns, LINES, LONGEST, Role};
use crate::ui::screens::class::model::wall::{Count, LeftOut};
use crate::ui::screens::class::words;
use crate::ui::words::sentences;
use leptos::prelude::*;

/// In the order of a column's menu.
const ROLES: [Role; 4] = [Role::Unused, Role::Name, Role::Number, Role::Answer];

#[component]
pub fn Status(class: Class) -> impl IntoView {
    let editing = class.editing;
    let columns = Memo::new(move |_| editing.read().report()?.columns.clone());
    let left_out = move_tr!("class-left-out", count = editing.read().wall.left_out.len());
    let (is_choosing, is_listing) = (RwSignal::new(false), RwSignal::new(false));
    let has_history = move || editing.read().can_undo() || editing.read().can_redo();
    view! {
        <Question class />
        <div class="row wall-status">
            <If when=has_history>
                <Button
                    class="plain"
                    disabled=Signal::derive(move || !editing.read().can_undo())
                    on_press=move || class.edit(Editing::undo)
                >
                    {move_tr!("class-undo")}
                </Button>
                <Button
                    class="plain"
                    disabled=Signal::derive(move || !editing.read().can_redo())
                    on_press=move || class.edit(Editing::redo)
                >
                    {move_tr!("class-redo")}
                </Button>
            </If>
            <span role="status">{move || editing.read().news.as_ref().map(words::news)}</span>
            <If when=move || !editing.read().wall.left_out.is_empty()>
                <Button class="plain" on_press=move || is_listing.set(true)>
                    {left_out}
                </Button>
            </If>
            <If when=move || columns.read().is_some()>
                <Button class="plain" on_press=move || is_choosing.set(true)>
                    {move_tr!("class-change")}
                </Button>
            </If>
        </div>
        <p class="problem wall-fault" role="alert">
            {move || faults(class)}
        </p>
        <If when=move || is_choosing.get()>
            <Modal title=move_tr!("class-change") on_close=move || is_choosing.set(false)>
                <div class="stack wall-columns">{menus(class, columns)}</div>
            </Modal>
        </If>
        <If when=move || is_listing.get()>
            <Modal title=left_out on_close=move || is_listing.set(false)>
                <ul class="stack wall-unused">{move || unused(class)}</ul>
            </Modal>
        </If>
    }
}

fn faults(class: Class) -> Option<String> {
    let editing = class.editing.read();
    let is_cut = editing.report().is_some_and(|report| report.is_cut);
    let all = [
        class.refused.get().map(|report| words::refusal(&report, class.wanted)),
        is_cut.then(|| tr!("class-cut", lines = LINES, characters = LONGEST)),
        (editing.wall.unplaced_edits > 0).then(|| tr!("class-unplaced")),
        class.is_unsaved.get().then(|| tr!("class-unsaved")),
    ];
    all.iter().any(Option::is_some).then(|| sentences(all.into_iter().flatten()))
}

#[component]
fn Question(class: Class) -> impl IntoView {
    let question = Memo::new(move |_| {
        let editing = class.editing.read();
        let (index, either) = editing.wall.question()?;
        Some((index, words::question(editing.wall.questions[index].doubt, either)))
    });
    let settle = move |count: Count| {
        if let Some((index, _)) = question.get_untracked() {
            class.change(News::Settled, |wall| wall.settle(index, count));
            focus::move_to(BOX);
        }
    };
    let ask = move |(_, [text, two, one]): (usize, [String; 3])| {
        view! {
            <div class="row note waiting wall-question">
                <p>{text}</p>
                <Button on_press=move || settle(Count::Two)>{two}</Button>
                <Button on_press=move || settle(Count::One)>{one}</Button>
            </div>
        }
    };
    view! {
        <div role="status" class="wall-asking">
            {move || question.get().map(ask)}
        </div>
    }
}

/// A menu for each column of the last table, which says what that column holds.
fn menus(class: Class, columns: Memo<Option<Columns>>) -> impl IntoView {
    let options = Signal::derive(|| {
        let [unused, name] = [tr!("class-column-unused"), tr!("class-column-name")];
        vec![unused, name, tr!("class-column-number"), tr!("class-column-got")]
    });
    let roles = move || columns.get().map(|columns| columns.roles).unwrap_or_default();
    let menu = move |index: usize| {
        let label = columns.get_untracked().map(|it| words::column_name(&it, index));
        let own = move || ROLES.iter().position(|role| roles().get(index) == Some(role));
        let choose = move |option: usize| {
            let mut roles = untrack(roles);
            _ = roles.get_mut(index).map(|role| *role = ROLES[option]);
            class.edit(|editing| editing.choose_columns(&roles, class.wanted));
        };
        let chosen = Signal::derive(move || own().unwrap_or(0));
        view! { <Select label=label.unwrap_or_default() options chosen on_choose=choose /> }
    };
    (0..untrack(roles).len()).map(menu).collect_view()
}

fn unused(class: Class) -> impl IntoView {
    let line = move |left_out: &LeftOut| {
        let text = words::left_out(left_out, class.hides_names.get());
        let reason = words::reason(&left_out.reason, class.wanted);
        view! {
            <li>
                <bdi translate="no">{text}</bdi>
                <p class="quiet">{reason}</p>
            </li>
        }
    };
    Vec::from_iter(class.editing.read().wall.left_out.iter().map(line))
}
