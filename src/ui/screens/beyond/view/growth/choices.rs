//! Which family is counted, in which base, and under which reading.

use crate::ui::browser::task;
use crate::ui::components::{Button, ChoiceButton, Field, If, Select};
use crate::ui::model::family::FamilyChoice;
use crate::ui::model::work::{ADDING_FIRST, REVERSAL, ROTATION, Work};
use crate::ui::screens::beyond::model::growth;
use crate::ui::screens::beyond::words;
use crate::ui::state::{Look, Nav};
use crate::ui::words::problems;
use leptos::prelude::*;
use number_tricks::carry::{Base, Below};
use number_tricks::limits;
use number_tricks::notation::Error;

/// The choice, which the route keeps so that a link has it.
#[derive(Clone, Copy)]
pub struct Chosen {
    pub choice: Memo<FamilyChoice>,
    /// The well-known family that it is, if any.
    known: Memo<Option<&'static str>>,
    nav: Nav,
}

impl Chosen {
    pub fn starting_from(work: Signal<Work>, nav: Nav) -> Self {
        let choice = Memo::new(move |_| nav.route.get().family_for(&work.get()));
        Self { choice, known: Memo::new(move |_| growth::well_known(&choice.read().text)), nav }
    }

    fn change(self, change: impl FnOnce(&mut FamilyChoice)) {
        let mut choice = self.choice.get_untracked();
        change(&mut choice);
        self.nav.change(|route| route.family = Some(choice));
    }
}

#[component]
pub fn Choices(chosen: Chosen) -> impl IntoView {
    let (look, choice) = (expect_context::<Look>(), chosen.choice);
    let about = move || match chosen.known.get() {
        Some(REVERSAL) => tr!("growth-reversal-about"),
        Some(ROTATION) => tr!("growth-rotation-about"),
        Some(_) => tr!("growth-adding-about"),
        None => tr!("growth-own-about"),
    };
    let swaps = Signal::derive(move || choice.read().below == Below::Swap);
    let switch = move || {
        let below = if swaps.get_untracked() { Below::Wrap } else { Below::Swap };
        chosen.change(|choice| choice.below = below);
    };
    let bases = || (0..=limits::BASE).flat_map(Base::new);
    view! {
        <div class="row">
            <Families chosen />
            <Button class="small switch" pressed=swaps on_press=switch>
                {move_tr!("build-below-swap")}
            </Button>
            <Select
                label=move_tr!("more-base")
                options=Vec::from_iter(bases().map(|base| base.get().to_string()))
                chosen=Signal::derive(move || {
                    bases().position(|base| base == choice.read().base).unwrap_or(0)
                })
                on_choose=move |index: usize| {
                    chosen.change(|choice| choice.base = bases().nth(index).unwrap_or(choice.base));
                }
            />
        </div>
        <If when=move || look.symbols.get()>
            <Typed chosen />
        </If>
        <p class="quiet">{move || about()}</p>
    }
}

#[component]
pub fn Families(chosen: Chosen) -> impl IntoView {
    let button = move |family: &'static str| {
        view! {
            <ChoiceButton
                value=Some(family)
                chosen=chosen.known
                on_choose=move |_| chosen.change(|choice| choice.text = family.into())
            >
                {move || words::family(family)}
            </ChoiceButton>
        }
    };
    view! {
        <div class="row families" role="group" aria-label=move_tr!("growth-family")>
            {[REVERSAL, ROTATION, ADDING_FIRST].map(button)}
        </div>
    }
}

/// A text that cannot be read stays in its field, and the table stays as it is.
#[component]
fn Typed(chosen: Chosen) -> impl IntoView {
    let (draft, fault) = (RwSignal::new(String::new()), RwSignal::new(None::<Error>));
    let text = Memo::new(move |_| chosen.choice.get().text);
    Effect::new(move || {
        draft.set(text.get());
        fault.set(None);
    });
    let submit = move || {
        let text = draft.get_untracked();
        task::when_done(growth::fault(text.clone()), move |found| {
            if draft.try_get_untracked().as_ref() == Some(&text) {
                if found.is_none() {
                    chosen.change(|choice| choice.text = text);
                }
                fault.set(found);
            }
        });
    };
    view! {
        <div class="row entry">
            <Field
                label=move_tr!("growth-type")
                value=draft
                on_type=move |typed| draft.set(typed)
                on_enter=submit
            />
            <Button on_press=submit>{move_tr!("growth-count")}</Button>
        </div>
        <p class="problem" role="status">
            {move || fault.get().map(|error| problems::notation(&error.kind))}
        </p>
    }
}
