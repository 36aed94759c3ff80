use super::model::{Finding, check};
use super::words::{self, Explanation};
use crate::ui::components::{Button, Field, Keyboard, Modal, Rich};
use crate::ui::controls::StepList;
use crate::ui::model::show::Show;
use crate::ui::model::worked::Worked;
use crate::ui::words::{ask, problems, worked};
use leptos::prelude::*;
use number_tricks::carry::{Number, NumberError};

/// The most steps that are listed.
const LISTED: usize = 60;

#[component]
pub fn SlipDialog(
    show: Show,
    /// The starting number, as it is typed.
    started: RwSignal<String>,
    /// Starts the show again.
    #[prop(optional, into)]
    on_again: Option<Callback<()>>,
    #[prop(into)] on_close: Callback<()>,
) -> impl IntoView {
    let (length, base, got) = (show.example.length(), show.work.base, RwSignal::new(String::new()));
    let report = move || match (Number::read(&started.read(), length, base), base.read(&got.read()))
    {
        (Ok(number), Ok(got)) => view! { <Report show=show.clone() number got /> }.into_any(),
        (Err(error), _) | (_, Err(error)) if error != NumberError::Empty => {
            view! { <p class="problem">{problems::number(error)}</p> }.into_any()
        }
        _ => view! { <p>{tr!("slip-invitation")}</p> }.into_any(),
    };
    let has_answer = Memo::new(move |_| base.read(&got.read()).is_ok());
    let again = |on_press: Callback<()>| {
        view! {
            <Button class="primary again" on_press>
                {move_tr!("discover-again")}
            </Button>
        }
    };
    view! {
        <Modal title=move_tr!("dialog-slip") on_close>
            <div class="slip stack">
                <div class="slip-fields">
                    <Field
                        label=move_tr!("slip-started")
                        value=started
                        on_type=move |text| started.set(text)
                        keyboard=Keyboard::Digits(base)
                    />
                    <Field
                        label=move_tr!("slip-got")
                        value=got
                        on_type=move |text| got.set(text)
                        keyboard=Keyboard::Signed(base)
                    />
                </div>
                <div role="status" aria-atomic="false">
                    {move || report()}
                </div>
                {move || on_again.filter(|_| has_answer.get()).map(again)}
            </div>
        </Modal>
    }
}

/// What became of one number. Any number that gives the promised answer is fine, rule or no rule.
#[component]
pub fn Report(show: Show, number: Number, got: i128) -> impl IntoView {
    move || {
        let (right, finding) = (show.worked(number), check(&show, &number, got));
        let is_broken = show.prediction.is_some() && !right.comes_true();
        let causes = if let Finding::Wrong(causes) = &finding { &causes[..] } else { &[] };
        let told = Vec::from_iter(causes.iter().map(|cause| words::explain(cause, &right)));
        let marked = Vec::from_iter(told.iter().flatten().map(|each| each.step));
        let (heading, working) = (words::heading(&finding, &right), words::working(&right));
        let beside = move |step: usize| working_of(&right, step, marked.contains(&step));
        view! {
            <div class="slip-report stack">
                {is_broken.then(|| broken_rule(&show, number))}
                {heading.map(|heading| view! { <h3>{heading}</h3> })}
                {told.into_iter().map(|slips| view! { <Explained slips /> }).collect_view()} <p>
                    <Rich text=working />
                </p> <StepList show=show.clone() most=LISTED beside />
            </div>
        }
    }
}

fn broken_rule(show: &Show, number: Number) -> AnyView {
    let rule = tr!("slip-rule", rule = ask::ask(&show.rule, show.trick()));
    view! {
        <div class="note waiting">
            <h3>{tr!("slip-rule-broken", number = number)}</h3>
            <p>
                <Rich text=rule />
            </p>
        </div>
    }
    .into_any()
}

/// One slip, or two that were made together.
#[component]
fn Explained(slips: Vec<Explanation>) -> impl IntoView {
    let one = |Explanation { what, detail, advice, .. }| {
        view! {
            <div>
                <p class="title">{what}</p>
                <p>
                    <Rich text=detail />
                </p>
                <p class="quiet">{advice}</p>
            </div>
        }
    };
    view! { <div class="note stack">{slips.into_iter().map(one).collect_view()}</div> }
}

/// What a step should have on paper.
fn working_of(right: &Worked, step: usize, is_marked: bool) -> AnyView {
    let figures = |class: &'static str, text: String| {
        view! {
            <b class=class translate="no">
                {text}
            </b>
        }
    };
    let is_boxed = right.show.steps()[step].boxed.is_some();
    let has_box = is_boxed && right.cut_at().is_none_or(|cut| step < cut);
    let equations = worked::equations(right, step).into_iter();
    view! {
        <span class="slip-sum ltr" class:marked=is_marked>
            {equations.map(|equation| figures("equation", equation)).collect_view()}
            {has_box.then(|| figures("boxed", worked::value(right, step)))}
            {is_marked.then(|| view! { <mark>{tr!("slip-look")}</mark> })}
        </span>
    }
    .into_any()
}
