//! The sum in one box. In the active box, a tap on a term opens its few controls.

use crate::ui::components::{Button, Digits, If};
use crate::ui::model::work::Place;
use crate::ui::reactive::follow;
use crate::ui::screens::sums::words;
use crate::ui::state::{Current, Look};
use crate::ui::words::{moves, symbols};
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Side, Term};
use number_tricks::carry::Number;

/// The most terms that a box shows.
const SHOWN: usize = 40;

#[component]
pub fn Terms(
    current: Current,
    place: Place,
    number: Signal<Option<Number>>,
    total: Signal<Option<String>>,
    is_active: Memo<bool>,
) -> impl IntoView {
    let terms = Memo::new(move |_| place.terms(current.trick.get().relation()).to_vec());
    let opened = RwSignal::new(None);
    let edited = Memo::new(move |_| {
        let is_open = |term: &Term| opened.get() == Some(term.permutation);
        terms.get().into_iter().find(is_open).filter(|_| is_active.get())
    });
    let hidden = move || terms.read().len().saturating_sub(SHOWN);
    // A lone number is its own total.
    let is_evident = move || {
        number.get().is_some() && matches!(terms.read()[..], [only] if only.coefficient == 1)
    };
    let is_next = move || {
        let active = current.active.get();
        active.step() + 1 == place.step() && active.terms(current.trick.get().relation()).len() > 1
    };
    let invitation = move || {
        let text = if is_active.get() { tr!("build-empty-active") } else { tr!("build-empty") };
        view! {
            <p class="empty" class:next=is_next>
                {text}
            </p>
        }
    };
    view! {
        <If when=move || !terms.read().is_empty() fallback=move || invitation>
            <div class="sum">
                <For
                    each=move || terms.get().into_iter().take(SHOWN).enumerate()
                    key=|&(index, term)| (index == 0, term.permutation, term.coefficient)
                    let((index, term))
                >
                    <Chip current place term leads=index == 0 number opened is_active />
                </For>
                <If when=move || { hidden() > 0 }>
                    <span class="quiet">{move_tr!("build-more-terms", terms = hidden())}</span>
                </If>
                <b class="total" translate="no">
                    {move || {
                        total.get().filter(|_| !is_evident()).map(|total| format!("= {total}"))
                    }}
                </b>
            </div>
        </If>
        <If when=move || edited.read().is_some()>
            <Editor current place term=edited opened />
        </If>
    }
}

#[component]
fn Chip(
    current: Current,
    place: Place,
    term: Term,
    /// Whether it stands first, where a plus is not written.
    leads: bool,
    number: Signal<Option<Number>>,
    opened: RwSignal<Option<Permutation>>,
    is_active: Memo<bool>,
) -> impl IntoView {
    let with_symbols = expect_context::<Look>().symbols;
    let Term { coefficient, permutation, .. } = term;
    let name = move || match (with_symbols.get(), permutation, place.side) {
        (true, ..) => symbols::symbol(permutation, current.shape.get().length()),
        (false, Permutation::IDENTITY, Side::G) => tr!("build-my-number"),
        (false, ..) => moves::name(permutation, current.shape.get()),
    };
    let said = move || {
        if with_symbols.get() { symbols::spoken(permutation, current.shape.get()) } else { name() }
    };
    let spoken = Signal::derive(move || {
        words::tile(symbols::spoken_term(term, said()), number.get(), permutation)
    });
    let sign = (!leads || coefficient < 0).then_some(if coefficient < 0 { "−" } else { "+" });
    let face = move || {
        let times = (coefficient.abs() > 1).then(|| {
            format!("{} × ", current.trick.get().base().write(coefficient.abs().into(), 0))
        });
        let digits = number.get().map(|number| view! { <Digits number moved=permutation /> });
        view! {
            <small class:math=with_symbols translate=move || with_symbols.get().then_some("no")>
                {name()}
            </small>
            <span>{times} {digits}</span>
        }
    };
    let is_open = move || {
        follow(&opened);
        opened.get_untracked() == Some(permutation)
    };
    view! {
        <span class="chip">
            <b class="sign">{sign}</b>
            <If
                when=move || is_active.get()
                fallback=move || view! { <span class="term">{move || face()}</span> }
            >
                <button
                    type="button"
                    class="term"
                    aria-label=spoken
                    aria-expanded=move || is_open().to_string()
                    on:click=move |_| opened.set((!is_open()).then_some(permutation))
                >
                    {move || face()}
                </button>
            </If>
        </span>
    }
}

#[component]
fn Editor(
    current: Current,
    place: Place,
    term: Memo<Option<Term>>,
    opened: RwSignal<Option<Permutation>>,
) -> impl IntoView {
    let change = move |multiple: fn(i64) -> i64| {
        let Some(Term { coefficient, permutation, .. }) = term.get_untracked() else { return };
        opened.update(|opened| *opened = opened.filter(|_| multiple(coefficient) != 0));
        current.edit(|work| work.with_term(place, Term::new(multiple(coefficient), permutation)));
    };
    let is_multiple = move || term.get().is_some_and(|term| term.coefficient.abs() > 1);
    view! {
        <div class="row editor">
            <Button class="small soft" on_press=move || change(|_| 0)>
                {move_tr!("build-remove")}
            </Button>
            <Button class="small soft" on_press=move || change(|now| -now)>
                {move_tr!("build-change-sign")}
            </Button>
            <Button class="small soft" on_press=move || change(|now| now + now.signum())>
                {move_tr!("build-one-more")}
            </Button>
            <If when=is_multiple>
                <Button class="small soft" on_press=move || change(|now| now - now.signum())>
                    {move_tr!("build-one-fewer")}
                </Button>
            </If>
        </div>
    }
}
