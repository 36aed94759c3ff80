//! The table of moves: the squares that are found, or all of them.

use super::{Move, Setting};
use crate::ui::components::{Button, If};
use crate::ui::screens::moves::model::{self, Quiz};
use crate::ui::words::{figures, moves};
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Shape};
use number_tricks::carry::Base;

#[component]
pub fn Table(
    shape: Shape,
    quiz: RwSignal<Quiz>,
    setting: Setting,
    symbols: Signal<bool>,
    /// The choice of a shape.
    children: Children,
) -> impl IntoView {
    let (is_whole, side) = (RwSignal::new(false), model::moves(shape).len());
    let heading = move |symmetry| {
        view! {
            <th scope="col">
                <Move shape symmetry symbols />
            </th>
        }
    };
    let row = move |(row, first): (usize, Permutation)| {
        let entry = move |column| view! { <TableSquare shape square=row * side + column quiz setting is_whole symbols /> };
        view! {
            <tr>
                <th scope="row">
                    <Move shape symmetry=first symbols />
                </th>
                {(0..side).map(entry).collect_view()}
            </tr>
        }
    };
    view! {
        <div
            class="move-board"
            class:named=setting == Setting::Lesson
            class:square=shape != Shape::TRIANGLE
        >
            <div class="row">
                <h2 class="grow">
                    {move_tr!("moves-found", found = quiz.read().found.len(), all = side * side)}
                </h2>
                {children()}
                <Button
                    class="small switch"
                    pressed=is_whole
                    on_press=move || is_whole.update(|whole| *whole = !*whole)
                >
                    {move_tr!("moves-whole")}
                </Button>
            </div>
            <table aria-label=move_tr!("moves-table") data-picture="moves">
                <thead>
                    <tr>
                        <td class="corner">
                            <span class="across">{move_tr!("moves-then")}</span>
                            <span class="down">{move_tr!("moves-first")}</span>
                        </td>
                        {model::moves(shape).into_iter().map(heading).collect_view()}
                    </tr>
                </thead>
                <tbody>{model::moves(shape).into_iter().enumerate().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
}

/// A tap asks a blank square's question, and shows a filled one's answer.
#[component]
fn TableSquare(
    shape: Shape,
    square: usize,
    quiz: RwSignal<Quiz>,
    setting: Setting,
    is_whole: RwSignal<bool>,
    symbols: Signal<bool>,
) -> impl IntoView {
    let fact = model::fact(shape, square);
    let answer = model::trip(shape, fact).answer(Base::TEN).unwrap_or_default();
    let is_found = move || quiz.read().found.contains(&square);
    let is_shown = move || is_whole.get() || is_found();
    let label = Signal::derive(move || {
        let [first, then, same] =
            [fact.q, fact.p, fact.p * fact.q].map(|it| moves::name(it, shape));
        let answer = figures::answer(answer, Base::TEN);
        match is_shown() {
            true if setting == Setting::Lesson => {
                tr!("moves-square-move", first = first, then = then, same = same)
            }
            true => tr!("moves-square", first = first, then = then, same = same, answer = answer),
            false => tr!("moves-square-blank", first = first, then = then),
        }
    });
    let open = move || {
        let is_shown = untrack(is_shown);
        quiz.update(|quiz| {
            quiz.ask(square);
            if is_shown {
                quiz.reveal();
            }
        });
    };
    view! {
        <td>
            <Button
                class=Signal::derive(move || if is_found() { "found" } else { "soft" })
                label
                on_press=open
            >
                <If when=is_shown fallback=|| "?">
                    <Move shape symmetry=fact.p * fact.q symbols />
                    {(setting == Setting::Discover)
                        .then(|| view! { <b translate="no">{answer.to_string()}</b> })}
                </If>
            </Button>
        </td>
    }
}
