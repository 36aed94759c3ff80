//! What goes with an ask: numbers that obey it, and a way out if it is hard.

use crate::ui::browser::random_seed;
use crate::ui::components::{Button, If, Rich};
use crate::ui::model::destination::View;
use crate::ui::model::link;
use crate::ui::model::show::{Prediction, Show};
use crate::ui::model::worked::Worked;
use crate::ui::state::Look;
use crate::ui::words::ask;
use leptos::prelude::*;
use number_tricks::carry::Number;

/// Two numbers that obey the rule, and "Pick one for me".
#[component]
pub fn Examples(
    #[prop(into)] show: Signal<Show>,
    /// Without it, the number that is picked stands in place of the examples.
    #[prop(optional, into)]
    on_pick: Option<Callback<Number>>,
) -> impl IntoView {
    let picked = RwSignal::new(None);
    let pick = move || {
        let number = show.read_untracked().draw(random_seed());
        match on_pick {
            Some(on_pick) => on_pick.run(number),
            None => picked.set(Some(number)),
        }
    };
    let text = Signal::derive(move || {
        show.with(|show| match picked.get().filter(|number| show.rule.holds(number)) {
            Some(number) => tr!("ask-picked", number = number),
            None => ask::examples(show),
        })
    });
    view! {
        <p class="ask-examples">
            <span aria-live="polite">
                <Rich text />
            </span>
            <Button class="small" on_press=pick>
                {move_tr!("ask-pick")}
            </Button>
        </p>
    }
}

/// A few other numbers that obey a trick's rule, each with the answer that it gives.
#[component]
pub fn OtherNumbers(worked: Signal<Worked>) -> impl IntoView {
    let items = move || {
        let Worked { show, number, .. } = worked.get();
        let item = |number: Number| {
            let total = number.base().write(show.answer(&number), 0);
            view! {
                <li>
                    <Rich text=tr!("ask-gives", number = number, total = total) />
                </li>
            }
        };
        let has_answer = matches!(show.prediction, Some(Prediction::Answer(_)));
        has_answer.then(|| show.others(number).into_iter().map(item).collect_view())
    };
    view! { <ul class="other-numbers">{move || items()}</ul> }
}

/// Says so if a trick is hard to perform, and offers the nearest that is easy.
#[component]
pub fn HardNotice(#[prop(into)] show: Signal<Show>) -> impl IntoView {
    let symbols = expect_context::<Look>().symbols;
    let exact = Signal::derive(move || {
        let exact = show.with(|show| ask::in_letters(&show.rule, show.trick()));
        exact.filter(|_| symbols.get()).unwrap_or_default()
    });
    view! {
        <If when=move || show.read().is_hard()>
            <p class="ask-hard">
                {move_tr!("ask-hard")} " " <Rich text=exact /> " "
                {move || {
                    let easier = show.read().easier()?;
                    Some(view! { <a href=link::to(easier, View::Build)>{tr!("ask-easier")}</a> })
                }}
            </p>
        </If>
    }
}
