//! The figures on the screen behind, as pictures.

use crate::ui::browser::{files, host, picture};
use crate::ui::components::{Button, If};
use crate::ui::model::destination::{Choice, Figure, Labels, Route};
use crate::ui::model::show::Show;
use crate::ui::screens::share::words;
use crate::ui::state::{LiveTrick, Look, Nav};
use leptos::prelude::*;
use web_sys::Element;

#[derive(Clone, Copy, PartialEq)]
enum Format {
    Png,
    Svg,
}

#[derive(Clone)]
struct SavedPicture {
    name: String,
    /// The picture's own address, in a frame, which may block a download unseen.
    source: Option<String>,
}

/// A screen marks each of its figures with `data-picture`.
fn in_view(figure: Figure) -> Option<Element> {
    let found = document().query_selector(&format!("[data-picture={}]", figure.key())).ok()?;
    found.filter(|element| element.client_width() > 0)
}

async fn save(
    figure: Figure,
    format: Format,
    show: Show,
    route: Route,
    labels: Labels,
) -> Option<SavedPicture> {
    let (work, notes) = (&show.work, words::picture_notes(figure, &show, &route));
    let title = words::title(figure, work, &route, labels);
    let (element, lines) = (in_view(figure)?, [vec![title], notes].concat().join("\n"));
    let ending = if format == Format::Png { ".png" } else { ".svg" };
    let name = words::picture_name(figure, work, &route) + ending;
    if format == Format::Svg {
        files::download(&name, &picture::svg(&element, &lines).await?);
        return Some(SavedPicture { name, source: None });
    }
    let canvas = picture::save_png(name.clone(), &element, &lines).await?;
    Some(SavedPicture {
        name,
        source: host::is_framed().then(|| canvas.to_data_url().ok()).flatten(),
    })
}

#[component]
pub fn Pictures(live: LiveTrick) -> impl IntoView {
    // Until the shape is home there is no trick, and the plot is empty.
    let is_away = live.work.get_untracked().is_away();
    let can_save = |&figure: &Figure| {
        in_view(figure).is_some()
            && (!is_away || matches!(figure, Figure::Shape | Figure::Moves | Figure::Growth))
    };
    let figures = Figure::ALL.iter().map(|&(figure, _)| figure).filter(can_save);
    let rows = Vec::from_iter(figures.map(|figure| view! { <SavePicture figure live /> }));
    let about = match rows.is_empty() {
        true => move_tr!("share-no-picture"),
        false => move_tr!("share-pictures-about"),
    };
    view! {
        <h3>{move_tr!("share-pictures")}</h3>
        <p class="quiet">{about}</p>
        <div class="cards">{rows}</div>
    }
}

/// The buttons that download one figure of the screen.
#[component]
fn SavePicture(figure: Figure, live: LiveTrick) -> impl IntoView {
    let (nav, look) = (expect_context::<Nav>(), expect_context::<Look>());
    let (last_try, is_busy) = (RwSignal::new(None), RwSignal::new(false));
    let press = move |format: Format| {
        let saving =
            untrack(|| save(figure, format, live.show.get(), nav.route.get(), look.labels()));
        is_busy.set(true);
        leptos::task::spawn_local(async move {
            last_try.try_set(Some(saving.await));
            is_busy.try_set(false);
        });
    };
    let name = Signal::derive(move || words::figure(figure));
    view! {
        <div class="row save-picture" role="group" aria-label=name>
            <b class="grow">{name}</b>
            <Button disabled=is_busy on_press=move || press(Format::Png)>
                {move_tr!("share-save-png")}
            </Button>
            <If when=move || figure != Figure::Cube>
                <Button disabled=is_busy on_press=move || press(Format::Svg)>
                    {move_tr!("share-save-svg")}
                </Button>
            </If>
            <div role="status">{move || last_try.get().map(report)}</div>
        </div>
    }
}

fn report(saved: Option<SavedPicture>) -> AnyView {
    match saved {
        Some(SavedPicture { name, source: None }) => {
            view! { <p>{tr!("share-saved", name = name)}</p> }.into_any()
        }
        Some(SavedPicture { name, source: Some(source) }) => view! {
            <p>{tr!("share-as-picture")}</p>
            <img src=source alt=name />
        }
        .into_any(),
        None => view! { <p class="problem">{tr!("share-picture-failed")}</p> }.into_any(),
    }
}
