//! Lessons 4 and 5 on the projector: a question or an answer, beside the parts of Cells.

use super::scenes::{Clicks, Symmetries, slide};
use crate::ui::components::{If, Rich};
use crate::ui::model::destination::Labels;
use crate::ui::screens::cells::{Carrying, CellPlot, CellTable, CellsOptions, Shown};
use crate::ui::screens::class::{self, NumberBox};
use crate::ui::screens::teach::model::Activity;
use crate::ui::screens::teach::words::slides::{Colours, Panel, Progress, slides};
use crate::ui::screens::worksheet::words::exercises::result;
use crate::ui::state::LiveTrick;
use crate::ui::words::marks;
use leptos::prelude::*;

#[component]
pub fn Slides(activity: &'static Activity, labels: Labels) -> impl IntoView {
    let (all, at) = (Memo::new(move |_| slides(activity)), slide());
    let last = all.read_untracked().len() - 1;
    let now = Memo::new(move |_| all.read()[at.get().min(last)].clone());
    let live = LiveTrick::of(activity.work().trying(now.read_untracked().number));
    let from_class = RwSignal::new(class::numbers(&activity.work()));
    // While the class's numbers are typed, the ring is on the latest.
    Effect::new(move || {
        let slide = now.get();
        let latest = from_class.get().pop().filter(|_| slide.panel == Panel::NumberBox);
        live.choose_number(latest.unwrap_or(slide.number));
    });
    let tried = Memo::new(move |_| {
        let mut numbers = from_class.get();
        if let Some(Colours::Guessed { known, asked }) = now.get().plot {
            numbers.retain(|&number| Some(number) != asked);
            numbers.extend(known);
        }
        numbers
    });
    let is_blank = Memo::new(move |_| {
        matches!(now.read().plot, Some(Colours::Class | Colours::Guessed { .. }))
    });
    let options = CellsOptions {
        bare: true,
        symbols: Some((labels == Labels::Symbols).into()),
        blank: Some(is_blank.into()),
        tried: Some(tried.into()),
        ..CellsOptions::default()
    };
    let panel = Memo::new(move |_| now.get().panel);
    let is_lit = move || now.read_untracked().plot == Some(Colours::OneCell);
    let has_boxes = move || panel.get() == Panel::Carrying(Progress::Answer);
    let has_plot = move || now.read().plot.is_some();
    // Beside the working, the plot's key would give away the answer that is asked for.
    let is_working = move || matches!(panel.get(), Panel::Carrying(_));
    let tells = Signal::derive(move || match now.get() {
        slide if slide.panel != Panel::NumberBox || from_class.read().is_empty() => slide.tells,
        _ => result(&live.worked.get()),
    });
    view! {
        <Clicks at last>
            <div
                class="slide"
                class:plotted=has_plot
                class:with-boxes=has_boxes
                class:working=is_working
            >
                <If when=has_plot>
                    <div class="slide-plot">
                        <CellPlot
                            live
                            options=CellsOptions {
                                lit: is_lit(),
                                ..options
                            }
                        />
                    </div>
                </If>
                <div class="slide-body">
                    <div class="slide-words" aria-live="polite">
                        <p>
                            <Rich text=tells />
                        </p>
                        <p class="asks">
                            <Rich text=Signal::derive(move || now.get().asks) />
                        </p>
                    </div>
                    {move || match panel.get() {
                        Panel::Empty => ().into_any(),
                        Panel::NumberBox => {
                            view! { <NumberBox live numbers=from_class /> }.into_any()
                        }
                        Panel::Carrying(progress) => {
                            let options = CellsOptions {
                                shown: Some(shown(progress).into()),
                                ..options
                            };
                            view! { <Carrying live options /> }.into_any()
                        }
                        Panel::CellTable => view! { <CellTable live options /> }.into_any(),
                        Panel::Symmetries(shown) => {
                            view! { <Symmetries number=now.read_untracked().number shown labels /> }
                                .into_any()
                        }
                        Panel::Formulas(lines) => formulas(lines).into_any(),
                        Panel::Table(rows) => table(rows).into_any(),
                    }}
                </div>
            </div>
        </Clicks>
    }
}

fn shown(progress: Progress) -> Shown {
    Shown {
        columns: if let Progress::Columns(done) = progress { done } else { usize::MAX },
        gold: progress >= Progress::CarryVector,
        inequalities: progress >= Progress::Inequalities,
        boxes: progress == Progress::Answer,
        box_gold: progress == Progress::Answer,
    }
}

fn formulas(lines: Vec<String>) -> impl IntoView {
    let line = |line: String| {
        view! {
            <p>
                <Rich text=marks::math(line) />
            </p>
        }
    };
    view! { <div class="slide-formulas">{lines.into_iter().map(line).collect_view()}</div> }
}

fn table(rows: Vec<Vec<String>>) -> impl IntoView {
    let row = |(down, row): (usize, Vec<String>)| {
        let entry = |(across, text): (usize, String)| {
            let scope = if down == 0 { "col" } else { "row" };
            match (down == 0 || across == 0) && !text.is_empty() {
                true => view! {
                    <th scope=scope>
                        <Rich text />
                    </th>
                }
                .into_any(),
                false => view! {
                    <td>
                        <Rich text />
                    </td>
                }
                .into_any(),
            }
        };
        view! { <tr>{row.into_iter().enumerate().map(entry).collect_view()}</tr> }
    };
    view! {
        <table class="slide-table">
            <tbody>{rows.into_iter().enumerate().map(row).collect_view()}</tbody>
        </table>
    }
}
