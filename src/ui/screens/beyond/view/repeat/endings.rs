//! Every ending, as a list and as the colours of the slice.

use super::fold::{Fold, Unfold};
use crate::ui::browser::task::Task;
use crate::ui::components::{If, Indexed, Progress, SlicePlot, Swatch};
use crate::ui::model::slice::{Axes, Slice};
use crate::ui::screens::beyond::model::endings::{Followed, square};
use crate::ui::words::figures::{digit_label, share};
use leptos::prelude::*;
use number_tricks::carry::{Number, Trick};
use number_tricks::discover::{Repeat, TooManyNumbers};
use std::sync::Arc;

/// The endings, and the numbers of a cycle, that are shown at first.
const ENDINGS: usize = 30;
const NUMBERS: usize = 8;

#[component]
pub fn Endings(
    repeat: Memo<Repeat>,
    trick: Signal<Trick>,
    number: Memo<Number>,
    on_pick: Callback<Number>,
) -> impl IntoView {
    let following = Task::new(move || Followed::find(&repeat.read()));
    move || match following.get() {
        None => {
            view! { <Progress label=move_tr!("repeat-following") percent=following.percent() /> }
                .into_any()
        }
        Some(Err(refusal)) => view! { <Refusal refusal trick /> }.into_any(),
        Some(Ok(followed)) => view! {
            <List followed=followed.clone() number />
            <Map followed trick number on_pick />
        }
        .into_any(),
    }
}

#[component]
fn Refusal(refusal: TooManyNumbers, trick: Signal<Trick>) -> impl IntoView {
    let sentence = move || {
        let trick = trick.get();
        let digits = refusal.most.ilog(trick.base().get().into()) as usize;
        let numbers = trick.base().numbers(trick.length());
        tr!("repeat-too-many", numbers = numbers, most = refusal.most, digits = digits)
    };
    view! {
        <p class="note waiting" role="status">
            {move || sentence()}
        </p>
    }
}

#[component]
fn List(followed: Arc<Followed>, number: Memo<Number>) -> impl IntoView {
    let count = followed.endings.all().len();
    let (fold, followed) = (Fold::new(count, ENDINGS), StoredValue::new(followed));
    let reached = Memo::new(move |_| followed.read_value().endings.locate(&number.get()));
    let ending =
        move |index: usize| view! { <Ending followed=followed.get_value() index reached /> };
    view! {
        <section class="stack">
            <h2>{move_tr!("repeat-endings", count = count)}</h2>
            <ul id="endings">
                <Indexed each=move || fold.indices() item=ending />
            </ul>
            <Unfold fold />
        </section>
    }
}

#[component]
fn Ending(followed: Arc<Followed>, index: usize, reached: Memo<Option<usize>>) -> impl IntoView {
    let (ending, list) = (&followed.endings.all()[index], followed.list(index).to_string());
    let (least, count, fold) =
        (ending.cycle[0], ending.count, Fold::new(ending.cycle.len(), NUMBERS));
    let (length, all) = (ending.cycle.len(), least.base().numbers(least.length()));
    let is_reached = move || reached.get() == Some(index);
    let cycle = move || {
        let shown = &followed.endings.all()[index].cycle[fold.indices()];
        let rest = match length {
            1 => None,
            _ if shown.len() < length => Some("…".into()),
            _ => Some("↺".into()),
        };
        Vec::from_iter(shown.iter().map(Number::to_string).chain(rest)).join("\u{a0}→ ")
    };
    view! {
        <li data-cycle=list data-count=count class:reached=is_reached>
            <Swatch
                colour=square(index, least.base()).colour
                label=square(index, least.base()).label
            />
            <div class="grow">
                <p class="title">
                    <span class="ltr">{move || cycle()}</span>
                </p>
                <p class="quiet">
                    {move_tr!(
                        "repeat-reached-by", count = count, share = share(count as u128, all)
                    )}
                </p>
                <If when=is_reached>
                    <p>{move_tr!("repeat-yours")}</p>
                </If>
                <Unfold fold />
            </div>
        </li>
    }
}

#[component]
fn Map(
    followed: Arc<Followed>,
    trick: Signal<Trick>,
    number: Memo<Number>,
    on_pick: Callback<Number>,
) -> impl IntoView {
    let ending = Callback::new(move |number: Number| {
        square(followed.endings.locate(&number).unwrap_or(0), number.base())
    });
    let slice = Memo::new(move |_| {
        Slice::new(Axes::suiting(&trick.get()), number.get(), |number| ending.run(*number))
    });
    let caption = move || {
        let (axes, length) = (Axes::suiting(&trick.get()), number.get().length());
        let [across, up] = [axes.across, axes.up].map(|digit| digit_label(digit, length));
        tr!("repeat-map", across = across, up = up)
    };
    let label = Signal::derive(move || {
        let number = number.get();
        tr!("repeat-map-spoken", number = number, ending = ending.run(number).label)
    });
    view! {
        <figure class="stack map">
            <figcaption class="quiet">{move || caption()}</figcaption>
            <SlicePlot
                id="slice"
                slice
                label
                marked=Signal::derive(move || vec![number.get()])
                on_pick
            />
            <p class="unseen" role="status">
                {label}
            </p>
        </figure>
    }
}
