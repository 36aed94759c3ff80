//! One square as three pictures: this move, then that one, is the same as which?

use super::recipe::PapersRecipe;
use super::{Move, Setting};
use crate::ui::components::{Button, Dance, Digits, Figure, If, Rich};
use crate::ui::model::destination::View;
use crate::ui::model::link;
use crate::ui::screens::moves::model;
use crate::ui::words::{figures, moves};
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Shape};
use number_tricks::carry::{Base, Number};
use number_tricks::discover::Fact;

#[component]
pub fn Question(
    shape: Shape,
    fact: Fact,
    setting: Setting,
    is_answered: Signal<bool>,
    symbols: Signal<bool>,
    #[prop(into)] on_right: Callback<()>,
) -> impl IntoView {
    let Fact { p, q } = fact;
    let number = Number::from_fn(shape.length(), Base::TEN, |index| index as u8 + 1);
    let missed = RwSignal::new(None);
    let name = move |symmetry| moves::name(symmetry, shape);
    let picture = move |made: &[Permutation]| {
        let moved = made.iter().fold(Permutation::IDENTITY, |so_far, &next| next * so_far);
        let dance = Dance::still(made);
        view! {
            <div class="pose">
                <Figure shape number rings=true dance />
                <Digits number moved />
            </div>
        }
    };
    let arrow = move |by| view! { <p class="arrow">{move || name(by)}</p> };
    let option = move |symmetry: Permutation| {
        let guess =
            move || if symmetry == p * q { on_right.run(()) } else { missed.set(Some(symmetry)) };
        view! {
            <Button class="soft" on_press=guess>
                <Move shape symmetry symbols />
            </Button>
        }
    };
    let prompt = Signal::derive(move || match missed.get() {
        _ if is_answered.get() && p * q == Permutation::IDENTITY => tr!("moves-undone"),
        _ if is_answered.get() => tr!("moves-same", name = name(p * q)),
        Some(guess) => tr!("moves-missed", name = name(guess), number = number.rearranged(guess)),
        None => tr!("moves-which"),
    });
    view! {
        <div class="question" class:answered=move || is_answered.get()>
            <h2>{move_tr!("moves-heading")}</h2>
            <div class="poses" data-picture="moves">
                {picture(&[])}
                {arrow(q)}
                {picture(&[q])}
                {arrow(p)}
                {picture(&[q, p])}
            </div>
            <p class="prompt" role="status">
                <Rich text=prompt />
            </p>
            <If
                when=move || !is_answered.get()
                fallback=move || match setting {
                    Setting::Discover => view! { <RoundTrip shape fact symbols /> }.into_any(),
                    Setting::Lesson => view! { <div class="round-trip"></div> }.into_any(),
                }
            >
                <div class="guesses" role="group" aria-label=move_tr!("moves-guesses")>
                    {shape.symmetries().into_iter().map(option).collect_view()}
                </div>
            </If>
        </div>
    }
}

#[component]
fn RoundTrip(shape: Shape, fact: Fact, symbols: Signal<bool>) -> impl IntoView {
    let trip = model::trip(shape, fact);
    let (answer, home) = (trip.answer(Base::TEN).unwrap_or_default(), trip.moves().get(2).copied());
    let number = model::work(shape, fact).sample_number();
    let text = Signal::derive(move || {
        let answer = figures::answer(answer, Base::TEN);
        match home {
            Some(by) => tr!(
                "moves-trip-of-three",
                name = moves::name(by, shape),
                number = number,
                answer = answer
            ),
            None => tr!("moves-trip-of-two", number = number, answer = answer),
        }
    });
    view! {
        <div class="row note waiting round-trip">
            <p class="grow">
                <Rich text />
            </p>
            <a class="button" href=link::to(model::work(shape, fact), View::Build)>
                {move_tr!("moves-open")}
            </a>
        </div>
        <If when=move || symbols.get()>
            <PapersRecipe shape fact />
        </If>
    }
}
