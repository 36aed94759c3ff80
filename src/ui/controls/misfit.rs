use crate::ui::components::Button;
use crate::ui::state::Current;
use crate::ui::words::{ask, figures};
use leptos::prelude::*;

/// In Build, says what a number does that breaks the rule. It offers a number that obeys the rule
/// and, where this one has an answer of its own, to tell the trick for that answer.
#[component]
pub fn Misfit(current: Current) -> impl IntoView {
    let note = move || {
        let worked = current.worked.get();
        let (said, better) = (ask::misfit(&worked)?, worked.show.obeying_like(worked.number));
        let other = (worked.mishap().is_none() && !worked.comes_true()).then(|| {
            let (number, answer) = (worked.number, worked.answer());
            view! {
                <Button class="small" on_press=move || current.tell_for(number)>
                    {tr!("ask-other-answer", answer = figures::answer(answer, number.base()))}
                </Button>
            }
        });
        Some(view! {
            <p class="grow">{said}</p>
            <Button class="small" on_press=move || current.choose_number(better)>
                {tr!("ask-use", number = better)}
            </Button>
            {other}
        })
    };
    view! {
        <div class="row misfit" role="status">
            {move || note()}
        </div>
    }
}
