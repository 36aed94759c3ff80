//! The table as files.

use crate::ui::browser::host;
use crate::ui::browser::task::Task;
use crate::ui::components::{Button, If, Modal, Progress, Saved, SavedAsText};
use crate::ui::model::csv::Separator;
use crate::ui::screens::cells::model::files::{FileTable, Format};
use crate::ui::state::LiveTrick;
use crate::ui::words::problems;
use leptos::prelude::*;
use number_tricks::job::Job;
use number_tricks::limits::Limit;
use std::sync::Arc;

const MEGABYTE: usize = 1_000_000;
/// A file of this many megabytes is only written after a second press.
const LARGE: usize = 3;

/// The table, once it is known whether it has cells or only answers.
fn find_table(live: LiveTrick) -> Job<Option<Result<FileTable, Limit>>> {
    let (counted, trick) = (live.counting.get(), live.trick.get());
    Job::new(|meter| async move {
        Some(match counted? {
            Ok(cells) => Ok(FileTable::Cells(cells)),
            Err(limit) if !trick.digits_cancel() => Err(limit),
            Err(_) => {
                meter.run(trick.answers()).await.map(|all| FileTable::Answers(trick, Arc::new(all)))
            }
        })
    })
}

#[component]
pub fn Downloads(live: LiveTrick) -> impl IntoView {
    let is_open = RwSignal::new(false);
    view! {
        <Button class="small soft" on_press=move || is_open.set(true)>
            {move_tr!("files-download")}
        </Button>
        <If when=move || is_open.get()>
            <Modal title=move_tr!("files-title") on_close=move || is_open.set(false)>
                <Files live />
            </Modal>
        </If>
    }
}

#[component]
fn Files(live: LiveTrick) -> impl IntoView {
    let finding = Task::new(move || find_table(live));
    let tables = move || match finding.get().flatten() {
        Some(Ok(table)) => view! { <Tables live table /> }.into_any(),
        Some(Err(limit)) => {
            view! { <p class="problem">{move || problems::limit(limit)}</p> }.into_any()
        }
        None => {
            view! { <Progress label=move_tr!("table-counting") percent=live.counting.percent() /> }
                .into_any()
        }
    };
    view! {
        <div class="stack">
            <p>{move_tr!("files-all-rows")}</p>
            {move || tables()}
        </div>
    }
}

/// A button for one kind of file.
#[component]
fn FileCard(
    name: Signal<String>,
    about: Signal<String>,
    #[prop(into)] on_press: Callback<()>,
) -> impl IntoView {
    view! {
        <Button class="card" on_press>
            <span class="title">{name}</span>
            <span class="quiet">{about}</span>
        </Button>
    }
}

#[component]
fn Tables(live: LiveTrick, table: FileTable) -> impl IntoView {
    let (only_answers, table) = (matches!(table, FileTable::Answers(..)), StoredValue::new(table));
    let (wanted, doubted) = (RwSignal::new(None), RwSignal::new(None));
    let megabytes = move |format| (table.read_value().size(format) + MEGABYTE / 2) / MEGABYTE;
    let want = move |format: Format| {
        let is_large = megabytes(format) >= LARGE;
        doubted.set(is_large.then_some(format));
        wanted.set((!is_large).then_some(format));
    };
    let confirm = move || wanted.set(doubted.write().take());
    let card = move |format: Format, name, about| {
        view! { <FileCard name about on_press=move || want(format) /> }
    };
    let warning = move |format: Format| {
        view! {
            <div class="row note waiting">
                <p class="grow">{move_tr!("files-large", megabytes = megabytes(format))}</p>
                <Button on_press=confirm>{move_tr!("files-anyway")}</Button>
            </div>
        }
    };
    view! {
        {only_answers.then(|| view! { <p>{move_tr!("files-only-answers")}</p> })}
        <div class="cards">
            {card(Format::Csv(Separator::Comma), "CSV".into(), move_tr!("files-csv"))}
            {card(
                Format::Csv(Separator::Semicolon),
                move_tr!("files-semicolons"),
                move_tr!("files-semicolons-about"),
            )} {card(Format::Json, "JSON".into(), move_tr!("files-json"))}
            {card(Format::Latex, "LaTeX".into(), move_tr!("files-latex"))}
        </div>
        <div role="alert">{move || doubted.get().map(warning)}</div>
        <Writing live table wanted />
    }
}

/// Writes the file that is wanted, and downloads it.
#[component]
fn Writing(
    live: LiveTrick,
    table: StoredValue<FileTable>,
    wanted: RwSignal<Option<Format>>,
) -> impl IntoView {
    let (work, saved) = (live.work, Saved::new());
    let writing = Task::new(move || {
        let (table, work) = (table.get_value(), work.get_untracked());
        let file =
            wanted.get().map(|format| (table.file_name(format, &work), table.write(format, &work)));
        Job::new(|meter| async move {
            let (name, job) = file?;
            Some(meter.run(job).await.map(|text| Arc::new((name, text))))
        })
    });
    Effect::new(move || {
        if let Some(Some(Ok(file))) = writing.get() {
            let (name, text) = &*file;
            saved.download(name, text.clone());
        }
    });
    let state = move || match writing.get() {
        None => view! { <Progress label=move_tr!("files-writing") percent=writing.percent() /> }
            .into_any(),
        Some(Some(Err(limit))) => {
            view! { <p class="problem">{problems::limit(limit)}</p> }.into_any()
        }
        Some(Some(Ok(file))) if !host::is_framed() => {
            let (name, _) = &*file;
            view! { <p>{tr!("share-saved", name = name)}</p> }.into_any()
        }
        Some(_) => ().into_any(),
    };
    view! {
        <div role="status">{move || state()}</div>
        <SavedAsText saved />
    }
}
