mod question;
mod recipe;
mod table;

use super::model::{self, Quiz, Scene};
use crate::ui::browser::storage::Storage;
use crate::ui::components::{Button, If, MoveIcon, Player};
use crate::ui::controls::Shapes;
use crate::ui::state::Look;
use crate::ui::words::{moves, symbols};
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Shape};
use number_tricks::notation;
use question::Question;
use table::Table;

/// It fills its parent, and opens on the shape that it is given if that has a table.
#[component]
pub fn TwoMoves(#[prop(default = Shape::TRIANGLE)] shape: Shape) -> impl IntoView {
    let shape = if shape.length().get() == 4 { shape } else { Shape::TRIANGLE };
    let storage = storage();
    let quiz = RwSignal::new(resumed(shape, storage));
    if let Some(storage) = storage {
        Effect::new(move || quiz.with(|quiz| storage.remember(&key(quiz.shape), &quiz.found)));
    }
    // The run has no fixed length, so the player only learns whether it can go back.
    let at = Signal::derive(move || usize::from(!quiz.read().is_at_start()));
    let go = move |to: usize| {
        quiz.update(if to > at.get_untracked() { Quiz::go_on } else { Quiz::go_back });
    };
    let aids = move || {
        view! {
            <If when=move || quiz.read().scene != Scene::Table>
                <Button class="plain" on_press=move || quiz.write().scene = Scene::Table>
                    {move_tr!("moves-table")}
                </Button>
            </If>
        }
    };
    view! {
        <div class="two-moves">
            <Player at last=usize::MAX on_go=go next_label=next_label(quiz) aids>
                <Board quiz setting=Setting::Discover on_right=move || quiz.update(Quiz::reveal) />
            </Player>
        </div>
    }
}

/// A lesson's three questions and their table. They are the same each time, as its notes are.
#[component]
pub fn FirstQuestions(place: RwSignal<usize>, beyond: Callback<()>) -> impl IntoView {
    let last = model::PRESSES_TO_TABLE;
    place.set(place.get_untracked().min(last));
    let quiz = RwSignal::new(Quiz::after(place.get_untracked()));
    Effect::new(move || quiz.set(Quiz::after(place.get())));
    let on_right = move || match place.get_untracked() {
        asked if asked < last => place.set(asked + 1),
        _ => quiz.update(Quiz::reveal),
    };
    view! {
        <div class="two-moves">
            <Player at=place last on_go=move |to| place.set(to) next_label=next_label(quiz) beyond>
                <Board quiz setting=Setting::Lesson on_right />
            </Player>
        </div>
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Setting {
    Discover,
    /// The class has not met trips yet, so no square tells of its trick.
    Lesson,
}

fn next_label(quiz: RwSignal<Quiz>) -> Signal<String> {
    Signal::derive(move || match quiz.read().scene {
        Scene::Question => tr!("moves-show"),
        _ => tr!("button-next"),
    })
}

/// The question, or the table.
#[component]
fn Board(
    quiz: RwSignal<Quiz>,
    setting: Setting,
    #[prop(into)] on_right: Callback<()>,
) -> impl IntoView {
    let symbols = expect_context::<Look>().symbols;
    let shape = Memo::new(move |_| quiz.read().shape);
    let asked = Memo::new(move |_| quiz.with(|it| (it.scene != Scene::Table).then_some(it.square)));
    let is_answered = Signal::derive(move || quiz.read().scene == Scene::Answer);
    let storage = storage();
    let on_choose =
        move |chosen| quiz.set(Quiz { scene: Scene::Table, ..resumed(chosen, storage) });
    let shapes = move || view! { <Shapes chosen=shape on_choose /> };
    move || match (shape.get(), asked.get()) {
        (shape, Some(square)) => {
            let fact = model::fact(shape, square);
            view! { <Question shape fact setting is_answered symbols on_right /> }.into_any()
        }
        (shape, None) => view! {
            <Table shape quiz setting symbols>
                {(setting == Setting::Discover).then(shapes)}
            </Table>
        }
        .into_any(),
    }
}

/// The session storage key for a shape's squares. It has the format's version and the shape's turn.
fn key(shape: Shape) -> String {
    format!("number-tricks-moves-1-{}", notation::word(model::moves(shape)[0], shape.length()))
}

/// A figure keeps nothing.
fn storage() -> Option<Storage> {
    expect_context::<Look>().frame.get_untracked().figure.is_none().then_some(Storage::Session)
}

fn resumed(shape: Shape, storage: Option<Storage>) -> Quiz {
    Quiz::new(shape, storage.and_then(|it| it.recall(&key(shape))).unwrap_or_default())
}

/// A move's picture, or its symbol, and its name.
#[component]
fn Move(shape: Shape, symmetry: Permutation, symbols: Signal<bool>) -> impl IntoView {
    view! {
        <span class="move">
            <If when=move || symbols.get() fallback=move || view! { <MoveIcon shape symmetry /> }>
                <span class="math" aria-hidden="true" translate="no">
                    {symbols::symbol(symmetry, shape.length())}
                </span>
            </If>
            <span class="move-name">{move || moves::name(symmetry, shape)}</span>
        </span>
    }
}
