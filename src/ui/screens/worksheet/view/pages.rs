//! A trick's sheet and its key, page by page.

use super::grid::Grid;
use super::proof::{ProofTable, ProofTask};
use super::tries::Tries;
use crate::ui::browser::address::{self, Reach};
use crate::ui::components::{Qr, Rich};
use crate::ui::model::destination::{Sheet, View};
use crate::ui::model::work::Work;
use crate::ui::screens::worksheet::model::Version;
use crate::ui::screens::worksheet::model::{Block, Handout};
use crate::ui::screens::worksheet::words;
use crate::ui::state::Links;
use leptos::prelude::*;
use std::sync::Arc;

/// The squares that cover a whole page. The style sheet cuts off those that have no room.
const SQUARES_ACROSS: usize = 26;
const SQUARES_DOWN: usize = 36;

#[component]
pub fn Pages(handout: Arc<Handout>, sheet: Sheet) -> impl IntoView {
    let block = |block: Block| {
        let (handout, version) = (handout.clone(), Version::Blank);
        match block {
            Block::Steps(rows) => view! { <Tries handout sheet rows version /> }.into_any(),
            Block::Notice => view! { <Question text=tr!("worksheet-notice") lines=1 /> }.into_any(),
            Block::Grid => view! {
                <Grid handout version>
                    <Question text=tr!("worksheet-why") lines=3 />
                </Grid>
            }
            .into_any(),
            Block::Proof => view! { <ProofTask handout /> }.into_any(),
        }
    };
    let page = |(index, blocks): (usize, Vec<Block>)| {
        let head = (index == 0).then(|| handout.clone()).map(|handout| view! { <Head handout /> });
        let (steps, rest): (Vec<_>, Vec<_>) =
            blocks.into_iter().partition(|block| matches!(block, Block::Steps(_)));
        let (steps, rest) =
            (Vec::from_iter(steps.into_iter().map(block)), rest.into_iter().map(block));
        let rest = rest.collect_view();
        match steps.is_empty() {
            true => view! { <div class="page">{rest} <Squares /></div> }.into_any(),
            false => view! { <div class="page">{head} {steps} <Squares /> {rest}</div> }.into_any(),
        }
    };
    handout.pages(sheet).into_iter().enumerate().map(page).collect_view()
}

#[component]
pub fn Key(handout: Arc<Handout>, sheet: Sheet) -> impl IntoView {
    let version = Version::Key;
    let opening = vec![words::task(&handout.show), words::key_answer(&handout)];
    let (rows, explanation) = (0..handout.show.steps().len(), words::explanation(&handout));
    let solved = {
        let handout = handout.clone();
        match sheet {
            Sheet::Tries => Some(view! { <Grid handout version /> }.into_any()),
            Sheet::Proof => Some(view! { <ProofTable handout version /> }.into_any()),
            _ => None,
        }
    };
    view! {
        <div class="page key">
            <Title title=words::title(&handout) version />
            {paragraphs(opening)}
            <Tries handout sheet rows version />
            <div class="together">
                {solved} <h4>{tr!("dialog-why")}</h4>
                <div class="stack">{paragraphs(explanation)}</div>
            </div>
        </div>
    }
}

/// Sentences with marks.
pub fn paragraphs(texts: Vec<String>) -> impl IntoView {
    texts
        .iter()
        .map(|text| {
            let text = words::formulas::with_whole_brackets(text);
            view! {
                <p>
                    <Rich text />
                </p>
            }
        })
        .collect_view()
}

#[component]
pub fn Title(title: String, version: Version) -> impl IntoView {
    let (class, beside) = match version {
        Version::Blank => ("name", tr!("worksheet-name")),
        Version::Key => ("stamp", tr!("worksheet-key")),
    };
    view! {
        <div class="heading">
            <h3>
                <bdi>{title}</bdi>
            </h3>
            <p class=class>{beside}</p>
        </div>
    }
}

#[component]
fn Head(handout: Arc<Handout>) -> impl IntoView {
    let links = expect_context::<Links>();
    let work = Work { title: handout.title.clone(), ..handout.show.work.clone() };
    let link = links.address_of(work.with_number(handout.numbers[0]), View::Magic);
    let code = (address::reach() != Reach::File).then(|| {
        view! {
            <figure class="scan">
                <Qr link />
                <figcaption>{tr!("worksheet-scan")}</figcaption>
            </figure>
        }
    });
    view! {
        <div class="top">
            <div class="grow stack">
                <Title title=words::title(&handout) version=Version::Blank />
                <p class="task">
                    <Rich text=words::task(&handout.show) />
                </p>
            </div>
            {code}
        </div>
    }
}

#[component]
pub fn Question(text: String, lines: usize) -> impl IntoView {
    let lines = (0..lines).map(|_| view! { <div class="ruled"></div> }).collect_view();
    view! {
        <div>
            <p>
                <Rich text />
            </p>
            {lines}
        </div>
    }
}

/// Lines, since printers leave backgrounds out.
#[component]
fn Squares() -> impl IntoView {
    let across = (0..=SQUARES_DOWN).map(|y| format!("M0 {y}H{SQUARES_ACROSS}"));
    let down = (0..=SQUARES_ACROSS).map(|x| format!("M{x} 0V{SQUARES_DOWN}"));
    view! {
        <div class="squared">
            <p>{tr!("worksheet-squares")}</p>
            <div class="squares">
                <svg
                    viewBox=format!("0 0 {SQUARES_ACROSS} {SQUARES_DOWN}")
                    preserveAspectRatio="xMinYMin slice"
                    aria-hidden="true"
                >
                    <path d=String::from_iter(across.chain(down))></path>
                </svg>
            </div>
        </div>
    }
}
