//! As the digits grow: a family of tricks, counted on every number of digits.

mod chart;
mod choices;
mod drawing;
mod table;

use crate::ui::browser::task::Task;
use crate::ui::components::{Button, If, Rich, Saved, SavedAsText};
use crate::ui::model::csv::Separator;
use crate::ui::model::family::FamilyChoice;
use crate::ui::model::work::Work;
use crate::ui::screens::beyond::model::growth::{self, GrowthRow};
use crate::ui::screens::beyond::words;
use crate::ui::state::{Look, Nav};
use crate::ui::words::problems;
use chart::Charts;
use choices::{Choices, Chosen, Families};
use indexmap::IndexSet;
use leptos::prelude::*;
use number_tricks::carry::{Base, Below};
use number_tricks::discover::{self, Family, Law, Pattern, Row};
use number_tricks::job::Job;
use table::Table;

/// It opens on the work's family, and keeps any other choice to itself.
#[component]
pub fn Growth(work: Signal<Work>) -> impl IntoView {
    let chosen = Chosen::starting_from(work, expect_context::<Nav>());
    view! {
        <div class="growth stack">
            <p>{move_tr!("growth-intro")}</p>
            <Choices chosen />
            {move || view! { <Findings choice=chosen.choice.get() /> }}
        </div>
    }
}

/// The chart alone.
#[component]
pub fn GrowthChart(work: Signal<Work>) -> impl IntoView {
    let chosen = Chosen::starting_from(work, expect_context::<Nav>());
    let frame = expect_context::<Look>().frame;
    let chart = move || {
        let choice = chosen.choice.get();
        view! { <Charts base=choice.base rows=Counted::of(&choice).rows /> }
    };
    view! {
        <div class="growth">
            <If when=move || !frame.get().hide_picker>
                <Families chosen />
            </If>
            {move || chart()}
        </div>
    }
}

/// The buttons that save a family's table, once it has been counted.
#[component]
pub fn GrowthFiles(choice: FamilyChoice) -> impl IntoView {
    let counted = Counted::of(&choice);
    view! { <Export choice counted /> }
}

/// One family's rows, each as soon as it is found.
#[derive(Clone, Copy)]
struct Counted {
    entries: RwSignal<Vec<GrowthRow>>,
    /// Those that the family has a member for.
    rows: Memo<Vec<Row>>,
    is_done: Memo<bool>,
}

impl Counted {
    fn of(choice: &FamilyChoice) -> Self {
        let (entries, family) = (RwSignal::new(Vec::new()), choice.family());
        let counting = Task::new(move || count(family.clone(), entries));
        let is_done = Memo::new(move |_| counting.get().is_some());
        // A task starts when it is first read.
        let rows = Memo::new(move |_| {
            _ = is_done.get();
            Vec::from_iter(entries.read().iter().filter_map(|entry| entry.row.clone().ok()))
        });
        Self { entries, rows, is_done }
    }
}

#[component]
fn Findings(choice: FamilyChoice) -> impl IntoView {
    let (counted, FamilyChoice { base, below, .. }) = (Counted::of(&choice), choice.clone());
    let Counted { entries, rows, is_done } = counted;
    let wraps = move || rows.read().iter().any(|row| row.trick.below() == Below::Wrap);
    view! {
        <div class="growth-columns">
            <div class="stack">
                <Table choice=choice.clone() entries=entries.read_only() is_done />
                <Limits rows />
                <If when=move || below == Below::Swap && wraps()>
                    <p class="note waiting">{move_tr!("growth-wraps")}</p>
                </If>
                <Export choice counted />
            </div>
            <div class="stack">
                <Charts rows base />
                {move || {
                    let patterns = is_done.get().then(|| discover::patterns(&rows.read()));
                    let patterns = patterns.filter(|patterns| !patterns.is_empty());
                    patterns.map(|patterns| view! { <Patterns patterns base /> })
                }}
            </div>
        </div>
    }
}

fn count(family: Family, entries: RwSignal<Vec<GrowthRow>>) -> Job<()> {
    /// Each row counts as this much work, so that many quick rows do not make one long step.
    const ROW: usize = 100_000;
    Job::new(|meter| async move {
        for length in growth::lengths() {
            let row = meter.run(family.row(length)).await;
            entries.try_update(|entries| entries.push(GrowthRow { length, row }));
            meter.spend(ROW).await;
        }
    })
}

/// Names each limit that some row has passed.
#[component]
fn Limits(rows: Memo<Vec<Row>>) -> impl IntoView {
    move || {
        let rows = rows.read();
        let passed = rows.iter().flat_map(|row| [row.cells.err(), row.performable.err()]).flatten();
        let causes = IndexSet::<_>::from_iter(passed.map(problems::limit));
        causes.into_iter().map(|cause| view! { <p class="note waiting">{cause}</p> }).collect_view()
    }
}

#[component]
fn Patterns(patterns: Vec<Pattern>, base: Base) -> impl IntoView {
    let has_fibonacci =
        patterns.iter().any(|each| matches!(each.law, Law::Fibonacci | Law::FibonacciLessOne));
    let items = move || {
        let sentences = patterns.iter().filter_map(|each| words::pattern(each, base));
        sentences
            .map(|text| {
                view! {
                    <li>
                        <Rich text />
                    </li>
                }
            })
            .collect_view()
    };
    view! {
        <section class="note stack patterns">
            <h2>{move_tr!("growth-patterns")}</h2>
            <ul>{move || items()}</ul>
            {has_fibonacci.then(|| view! { <p class="quiet">{move_tr!("growth-fibonacci")}</p> })}
            <p class="quiet">{move_tr!("growth-not-proved")}</p>
        </section>
    }
}

#[component]
fn Export(choice: FamilyChoice, counted: Counted) -> impl IntoView {
    let (saved, choice) = (Saved::new(), StoredValue::new(choice));
    let save = move |separator: Separator| {
        let choice = choice.get_value();
        let text = growth::csv(&choice, &counted.entries.read_untracked(), separator);
        saved.download(&growth::file_name(&choice, separator), text);
    };
    let disabled = Signal::derive(move || !counted.is_done.get());
    view! {
        <div class="row">
            <Button class="small" disabled on_press=move || save(Separator::Comma)>
                {move_tr!("growth-csv")}
            </Button>
            <Button class="small" disabled on_press=move || save(Separator::Semicolon)>
                {move_tr!("growth-csv-semicolons")}
            </Button>
        </div>
        <SavedAsText saved />
    }
}
