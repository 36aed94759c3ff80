//! What a teacher wants to know first.

use super::{link_to, page};
use crate::ui::browser::address::{self, Reach};
use crate::ui::components::{If, Qr, ReachWarning};
use crate::ui::model::destination::{Popup, Route, Sheet};
use crate::ui::screens::teach::model::{ALL, Lesson, MINUTES};
use crate::ui::screens::teach::words::{self, GlossaryRow};
use crate::ui::state::Look;
use leptos::prelude::*;

const PAPER: &str = "https://arxiv.org/abs/2509.04487";

#[component]
pub fn Overview() -> impl IntoView {
    let card = |(lesson, number): (&Lesson, usize)| {
        let subject = lesson.subject;
        view! {
            <a class="card" href=link_to(page(Some(number)))>
                <span class="quiet">{move_tr!("teach-lesson", lesson = number)}</span>
                <span class="title">{move || words::plan(subject).title}</span>
                <b>{move || words::plan(subject).ages}</b>
                <span>{move || words::plan(subject).suits}</span>
            </a>
        }
    };
    view! {
        <h2>{move_tr!("teach-heading")}</h2>
        <p class="lead">{move_tr!("teach-what")}</p>
        <div class="cards facts">
            <section>
                <h3>{move_tr!("teach-who-title")}</h3>
                <p>{move_tr!("teach-who")}</p>
            </section>
            <section>
                <h3>{move_tr!("teach-privacy-title")}</h3>
                <p>{move_tr!("teach-privacy")}</p>
            </section>
            <section>
                <h3>{move_tr!("teach-credit-title")}</h3>
                <p>
                    {move_tr!("teach-credit")} " "
                    <a href=PAPER target="_blank" rel="noreferrer" lang="en" dir="ltr">
                        <cite>"A symmetry approach to number tricks"</cite>
                        ", arXiv 2509.04487"
                    </a>
                </p>
            </section>
        </div>
        <h3>{move_tr!("teach-lessons", minutes = MINUTES)}</h3>
        <div class="cards">{ALL.iter().zip(1..).map(card).collect_view()}</div>
        <Sheets />
        <div class="halves">
            <Phones />
            <Glossary />
        </div>
    }
}

#[component]
fn Sheets() -> impl IntoView {
    let opening = |sheet| link_to(Route { popup: Some(Popup::Worksheet(sheet)), ..page(None) });
    view! {
        <section>
            <h3>{move_tr!("teach-sheets")}</h3>
            <div class="row">
                <p>{move_tr!("teach-sheets-text")}</p>
                <a class="button" href=opening(Sheet::Guided)>
                    {move_tr!("dialog-worksheet")}
                </a>
                <a class="button" href=opening(Sheet::Shapes)>
                    {move_tr!("worksheet-shapes")}
                </a>
                <a class="button" href=opening(Sheet::Invent)>
                    {move_tr!("worksheet-invent")}
                </a>
            </div>
        </section>
    }
}

/// A code for the address with no keys, which opens on the welcome.
#[component]
fn Phones() -> impl IntoView {
    view! {
        <section class="panel stack">
            <h3>{move_tr!("teach-phones")}</h3>
            <ReachWarning />
            <If when=|| address::reach() != Reach::File>
                <p>{move_tr!("teach-phones-text")}</p>
                <Qr link=address::page() />
                <p class="address ltr">{address::page()}</p>
            </If>
        </section>
    }
}

#[component]
fn Glossary() -> impl IntoView {
    let symbols = expect_context::<Look>().symbols;
    let row = move |GlossaryRow { word, term, symbol }| {
        view! {
            <tr>
                <th scope="row">{word}</th>
                <td>
                    {term}
                    <If when=move || symbols.get()>" " <span class="math">{symbol}</span></If>
                </td>
            </tr>
        }
    };
    view! {
        <section class="panel stack">
            <h3>{move_tr!("teach-glossary")}</h3>
            <table>
                <thead>
                    <tr>
                        <th scope="col">{move_tr!("teach-in-app")}</th>
                        <th scope="col">{move_tr!("teach-in-paper")}</th>
                    </tr>
                </thead>
                <tbody>{move || words::glossary().into_iter().map(row).collect_view()}</tbody>
            </table>
        </section>
    }
}
