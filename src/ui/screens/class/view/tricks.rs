//! The class's own tricks: a card for each, which opens its show, and one collection of their answers.

use super::Board;
use super::fitted::Fitted;
use crate::ui::components::{Button, Collection, If};
use crate::ui::model::destination::View;
use crate::ui::model::link;
use crate::ui::model::shelf::COLLECTIONS;
use crate::ui::screens::class::model::editing::News;
use crate::ui::screens::class::model::homework::{Mark, MarkedTrick};
use crate::ui::screens::class::words;
use indexmap::IndexSet;
use leptos::prelude::*;
use number_tricks::algebra::Shape;
use number_tricks::carry::Base;

#[component]
pub fn Tricks(board: Board) -> impl IntoView {
    // The last cards stay up while a new trick is marked.
    let all = Memo::new(move |last: Option<&Vec<MarkedTrick>>| {
        board.marking.get().or_else(|| last.cloned()).unwrap_or_default()
    });
    let found = move |shape: Shape| {
        let finds = all.get().into_iter().filter_map(|marked| marked.find());
        IndexSet::<_>::from_iter(finds.filter(|&(own, _)| own == shape).map(|(_, answer)| answer))
    };
    let shapes = Memo::new(move |_| {
        Vec::from_iter(COLLECTIONS.into_iter().filter(|&(shape, _)| !found(shape).is_empty()))
    });
    let collection = move |(shape, key): (Shape, &'static str)| {
        let (found, whole) = (Signal::derive(move || found(shape)), shape == Shape::TRIANGLE);
        view! {
            <h3>{move_tr!("discover-shape", shape = key)}</h3>
            <Collection shape found whole />
        }
    };
    let cards = move || {
        let all = all.get();
        let given = Vec::from_iter(all.iter().map(|marked| marked.own.name.as_str()));
        let names = words::names(&given, board.class.hides_names.get());
        Vec::from_iter(
            all.into_iter().enumerate().map(|(index, it)| card(board, index, it, &names)),
        )
    };
    view! {
        <Fitted class="wall-tricks" label=move_tr!("class-gallery")>
            <ul>{move || cards()}</ul>
        </Fitted>
        <If when=move || board.is_revealed.get() && !shapes.read().is_empty()>
            <Fitted class="wall-side wall-collection" label=move_tr!("class-collection")>
                <h2>{move_tr!("class-collection")}</h2>
                {move || shapes.get().into_iter().map(collection).collect_view()}
            </Fitted>
        </If>
    }
}

/// The truth and the mark wait until the answers are shown.
fn card(
    board: Board,
    index: usize,
    marked: MarkedTrick,
    names: &[String],
) -> impl IntoView + use<> {
    let (is_revealed, name) = (board.is_revealed.get(), names[index].clone());
    let work = marked.work.as_ref().ok();
    let moves = work.map(words::own_trick).unwrap_or_default();
    let base = work.map_or(Base::TEN, |work| work.base);
    let claim =
        marked.own.claim.as_ref().map(|it| tr!("class-claims", answer = words::got(it, base)));
    let truth = (is_revealed || work.is_none()).then(|| words::truth(&marked));
    let mark = marked.mark.filter(|_| is_revealed);
    // A right claim already shows the true answer, so that is not repeated.
    let truth = truth.filter(|_| mark != Some(Mark::Right));
    let same = words::same_trick(marked.same.iter().map(|&other| names[other].clone()).collect());
    let link = work.filter(|it| !it.is_away()).map(|it| link::to(it.clone(), View::Magic));
    let agrees = marked.agrees().filter(|_| is_revealed).map(|is| is.to_string());
    let label = tr!("class-remove-trick", name = format!("{name} {moves}").trim().to_string());
    // The cards may be a moment behind the wall.
    let own = marked.own.clone();
    let remove = move || {
        board.class.change(News::Removed, |wall| {
            if wall.tricks.get(index) == Some(&own) {
                wall.tricks.remove(index);
            }
        });
    };
    view! {
        <li data-trick=marked.in_letters() data-agrees=agrees>
            <a href=link>
                <bdi translate="no">{name}</bdi>
                " "
                <span>{moves}</span>
                " "
                <span class="wall-marking">
                    <b>{claim}</b>
                    " "
                    <em>{mark.map(words::mark)}</em>
                    " "
                    <b>{truth}</b>
                </span>
                " "
                <small>{same}</small>
            </a>
            <Button class="plain once" label on_press=remove>
                "×"
            </Button>
        </li>
    }
}
