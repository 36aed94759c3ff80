//! What every topic of Why? is made of: the player, a caption, and equations.

use crate::ui::components::{Button, If, Player, Rich, hue};
use crate::ui::screens::proof::model::Formula;
use crate::ui::screens::proof::words::{Caption, Said};
use leptos::prelude::*;

/// What the last Next says and does.
#[derive(Clone, Copy)]
pub struct Onward {
    pub label: Signal<String>,
    pub action: Callback<()>,
}

/// The ways out of a topic.
#[derive(Clone, Copy)]
pub struct Ends {
    pub before: Option<Callback<()>>,
    /// The next topic. If there is an `onward`, that is the main action and this is secondary.
    pub following: Onward,
    pub onward: Option<Onward>,
}

/// A topic in the player, with its caption and its picture.
#[component]
pub fn Scene(
    #[prop(into)] at: Signal<usize>,
    #[prop(into)] last: Signal<usize>,
    #[prop(into)] on_go: Callback<usize>,
    ends: Ends,
    /// What Next says while it does the pupil's task for them.
    #[prop(optional, into)]
    helping: Signal<Option<String>>,
    #[prop(into)] caption: Signal<Caption>,
    class: &'static str,
    children: Children,
) -> impl IntoView {
    let Ends { before, following, onward } = ends;
    let (beyond, is_last) = (onward.unwrap_or(following), move || at.get() >= last.get());
    let next_label = Signal::derive(move || match is_last() {
        true => beyond.label.get(),
        false => helping.get().unwrap_or_else(|| tr!("button-next")),
    });
    let aids = move || {
        view! {
            <If when=move || onward.is_some() && is_last()>
                <Button class="soft" on_press=following.action>
                    {following.label}
                </Button>
            </If>
        }
    };
    let class = format!("why-scene {class}");
    let said = |said: Said| match said {
        Said::Title(text) => view! { <h2>{text}</h2> }.into_any(),
        Said::Words(text) => view! {
            <p>
                <Rich text />
            </p>
        }
        .into_any(),
        Said::Maths(formula) => view! {
            <p class="why-sum">
                <Maths formula />
            </p>
        }
        .into_any(),
    };
    view! {
        <Player at last on_go next_label nostrip:before=before beyond=beyond.action aids>
            <div class=class class:helping=move || !is_last() && helping.read().is_some()>
                <div class="why-caption" aria-live="polite" tabindex="0">
                    {move || caption.get().0.into_iter().map(said).collect_view()}
                </div>
                {children()}
            </div>
        </Player>
    }
}

/// An equation, in which each digit or letter has its own colour.
#[component]
pub fn Maths(formula: Formula) -> impl IntoView {
    let piece = |(digit, text): (Option<usize>, String)| match digit {
        Some(digit) if text.starts_with(char::is_lowercase) => {
            view! { <i class=hue(digit)>{text}</i> }.into_any()
        }
        Some(digit) => view! { <span class=hue(digit)>{text}</span> }.into_any(),
        None => text.into_any(),
    };
    let side = |(at, side): (usize, Formula)| {
        let pieces = side.pieces().into_iter().map(piece).collect_view();
        view! {
            {(at > 0).then_some(" ")}
            <span class="side">{pieces}</span>
        }
    };
    let sides = formula.sides().into_iter().enumerate().map(side).collect_view();
    view! {
        <span class="formula ltr" translate="no">
            {sides}
        </span>
    }
}
