use crate::ui::model::show::Show;
use crate::ui::words::steps;
use leptos::prelude::*;

/// The one list of a trick's steps, with the rule about a 0 in front. It is made of spans, so that
/// it can stand inside a card that is a link or a button.
#[component]
pub fn StepList(
    #[prop(into)] show: Signal<Show>,
    /// The most steps to list. A line says so if there are more.
    #[prop(default = usize::MAX)]
    most: usize,
    /// What follows the words of the step at an index.
    #[prop(optional, into)]
    beside: Option<Callback<usize, AnyView>>,
) -> impl IntoView {
    let line = move |index: usize| {
        view! {
            <span role="listitem">
                <i>{index + 1}</i>
                " "
                {show.with(|show| steps::say(show, index))}
                " "
                {beside.map(|beside| beside.run(index))}
            </span>
        }
    };
    let count = move || show.read().steps().len();
    view! {
        <span class="step-list">
            <span role="list">{move || (0..count().min(most)).map(line).collect_view()}</span>
            {move || (count() > most).then(|| tr!("step-unlisted", most = most) + " ")}
            <span class="zero-rule">{move || show.with(steps::zero_rule)}</span>
        </span>
    }
}
