//! What the rows add up to, and how to read them.

use crate::ui::components::{Progress, Rich};
use crate::ui::screens::cells::view::exploring::Exploring;
use crate::ui::screens::cells::words;
use crate::ui::words::{problems, sentences};
use leptos::prelude::*;
use number_tricks::carry::{Base, Below};

#[component]
pub fn Summary(exploring: Exploring) -> impl IntoView {
    let Exploring { live, answers, .. } = exploring;
    let counts = move || {
        let (trick, is_trick) = (live.trick.get(), live.is_trick.get());
        let working = |answers: usize, numbers: u128| {
            tr!("table-working", answers = answers, numbers = numbers)
        };
        Some(match live.counting.get()? {
            Ok(cells) => {
                let (partition, all) = (&cells.partition, trick.base().numbers(trick.length()));
                let found =
                    || working(partition.friendly_groups().len(), partition.friendly_count());
                let cover = tr!("table-cover", cells = partition.cells().len(), all = all);
                [cover, words::no_answers(&trick).unwrap_or_else(found)]
            }
            Err(limit) => match if is_trick { answers.get()?.ok() } else { None } {
                Some(found) => [
                    tr!("table-answers-instead", cause = problems::limit(limit)),
                    working(found.friendly().len(), found.friendly_count()),
                ],
                None => [problems::limit(limit), tr!("table-rest-works")],
            },
        })
    };
    let text = Memo::new(move |_| {
        let (work, in_symbols) = (live.work.get(), exploring.symbols.get());
        let notes = [
            words::last_step(&work).filter(|_| live.is_trick.get()),
            (work.below != live.trick.read().below()).then(|| tr!("table-cannot-swap")),
            (work.base != Base::TEN)
                .then(|| tr!("table-base", base = usize::from(work.base.get()))),
            (live.trick.read().below() == Below::Swap).then(|| tr!("table-swapped")),
            (!in_symbols).then(|| tr!("table-gold-means")),
            Some(if in_symbols { tr!("table-formal") } else { tr!("table-signs") }),
        ];
        Some(sentences(counts()?.into_iter().chain(notes.into_iter().flatten())))
    });
    let percent = Signal::derive(move || match live.counting.get() {
        None => live.counting.percent().get(),
        Some(_) => answers.percent().get(),
    });
    move || match text.get() {
        Some(text) => view! {
            <p class="quiet summary">
                <Rich text />
            </p>
        }
        .into_any(),
        None => view! { <Progress label=move_tr!("table-counting") percent /> }.into_any(),
    }
}
