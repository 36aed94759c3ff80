//! The table and the plot as files.

use crate::ui::app::App;
use crate::ui::browser::task::Task;
use crate::ui::browser::{files, host};
use crate::ui::model::tables;
use crate::ui::widgets::*;
use number_tricks::job::Job;

/// More text than this would stall the page that shows it.
const LONGEST_TO_COPY: usize = 200_000;

/// The text of the last file saved in a frame, where its download may have been blocked unseen.
pub type Saved = RwSignal<Option<String>>;

pub fn save(saved: Saved, name: &str, text: String) {
    files::download(name, &text);
    saved.set(host::is_framed().then_some(text));
}

pub fn saved_as_text(saved: Saved) -> Html {
    live(move || match saved.try_get().flatten() {
        None => nothing(),
        Some(all) if all.len() > LONGEST_TO_COPY => text(
            "",
            "This page is in a frame, which may block downloads, and the file is too long to copy. Use the full app.",
        ),
        Some(all) => copyable(
            "This page is in a frame, which may block downloads. The same text, to copy:",
            "Copy the text",
            all,
        ),
    })
}

#[derive(Clone, Copy)]
enum Format {
    Csv,
    Json,
    Latex,
}

pub fn export(app: App) -> Html {
    let (wanted, saved, image) = (RwSignal::new(None), Saved::new(None), Saved::new(None));
    let task = Task::new(move || {
        let (format, cells) = (wanted.get(), app.cells());
        Job::new(|meter| async move {
            let (format, cells) = format.zip(cells)?;
            Some(match format {
                Format::Csv => Ok(("cells.csv", meter.run(tables::csv(cells)).await)),
                Format::Json => meter
                    .run(number_tricks::export::json(cells.partition.trick()))
                    .await
                    .map(|text| ("cells.json", text)),
                Format::Latex => Ok(("cells.tex", meter.run(tables::latex(cells)).await)),
            })
        })
    });
    effect(move || {
        _ = task.get().flatten().and_then(Result::ok).map(|(name, text)| save(saved, name, text))
    });
    let png = move || {
        let url = picture(Picture::of(app)).inspect(|url| files::download_url("slice.png", url));
        image.set(url.filter(|_| host::is_framed()));
    };
    let buttons = live(move || {
        let card = |name: &str, about: &str| all([inline("title", name), inline("quiet", about)]);
        let file = |name, about, format| {
            Button::showing(card(name, about), move || wanted.set(Some(format)))
                .enabled(app.cells().is_some())
        };
        let buttons = [
            file("CSV", "The table, for a spreadsheet", Format::Csv),
            file("JSON", "The relation and its cells, for a script", Format::Json),
            file("LaTeX", "The table as in the paper", Format::Latex),
            Button::showing(card("PNG", "The plot, with its legend"), png),
        ];
        div("cards", buttons.map(|button| button.class("card").view()))
    });
    let state = live(move || match (app.counting.get(), task.get()) {
        (Some(Err(limit)), _) | (_, Some(Some(Err(limit)))) => text("problem", limit.to_string()),
        (None, _) => progress("Counting the cells", app.counting.percent()),
        (_, None) => progress("Writing the file", task.percent()),
        (_, Some(Some(Ok((name, _))))) if !host::is_framed() => {
            text("saved", format!("Look for {name} among your downloads."))
        }
        _ => nothing(),
    });
    let shown = live(move || {
        let Some(url) = image.try_get().flatten() else { return nothing() };
        let note = text(
            "",
            "This page is in a frame, which may block downloads. Hold or right-click the picture to copy it.",
        );
        div("stack", [note, view! { <img src=url alt="The slice plot with its legend" /> }.html()])
    });
    div("stack", [buttons, status("", state), saved_as_text(saved), shown])
}
