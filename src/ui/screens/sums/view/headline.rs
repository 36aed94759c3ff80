//! The trick in one sentence, or else what it is if it is no trick.

use super::actions::{Perform, is_pattern};
use super::boxes::Formula;
use crate::ui::components::{Button, If, Rich};
use crate::ui::model::work::Standing;
use crate::ui::screens::sums::words::{self, Statement};
use crate::ui::state::{Current, Dialog, Look, Overlay};
use leptos::prelude::*;

/// What stands for the builder where that is hidden.
#[component]
pub fn Headline(current: Current) -> impl IntoView {
    let look = expect_context::<Look>();
    let overlay = expect_context::<Overlay>();
    let has_show = move || current.is_trick.get() || is_pattern(current);
    view! {
        <section class="panel row alone" aria-label=move_tr!("headline-name")>
            <div class="grow">
                <Sentence current />
                <If when=move || look.symbols.get()>
                    <Formula current />
                </If>
            </div>
            <If when=move || !matches!(current.standing.get(), Standing::Unfinished(_))>
                <Button on_press=move || overlay.open(Dialog::Why)>{move_tr!("button-why")}</Button>
            </If>
            <If when=move || has_show() && !look.is_embedded.get()>
                <Perform />
            </If>
        </section>
    }
}

#[component]
pub fn Sentence(current: Current) -> impl IntoView {
    let symbols = expect_context::<Look>().symbols;
    let statement = Memo::new(move |_| {
        let (show, number) = (current.show.get(), current.number.get());
        match (current.standing.get(), current.ask.get()) {
            (Standing::Unfinished(_), _) => {
                Statement::new(tr!("headline-unfinished"), tr!("headline-aim"))
            }
            (Standing::NotATrick, _) => words::not_a_trick(&show, &number, symbols.get()),
            (Standing::NoNumber, _) => {
                Statement::new(tr!("headline-no-number"), tr!("headline-none-works"))
            }
            (Standing::Trick, None) => Statement::new(tr!("headline-cancel"), String::new()),
            (Standing::Trick, Some(ask)) if symbols.get() => {
                words::in_symbols(&show, &ask, current.cells().as_deref(), &number)
            }
            (Standing::Trick, Some(ask)) => words::in_words(&show, &ask),
        }
    });
    let title = Memo::new(move |_| statement.get().title);
    view! {
        <div class="headline" role="status">
            <h2
                class:long=move || { title.read().chars().count() > 110 }
                data-fits=move || statement.get().fits.map(|fits| fits.to_string())
            >
                <Rich text=title />
            </h2>
            <p>
                <Rich text=Signal::derive(move || statement.get().remark) />
            </p>
        </div>
    }
}
