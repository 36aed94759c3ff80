//! The four beats with coins, or a plain sum by place value.

use super::alike::Alike;
use super::boxes::Boxes;
use super::coins::{Trade, Travel};
use super::scene::{Ends, Fitted, Maths, Scene};
use super::table::ProofTable;
use crate::ui::screens::why::model::{Account, Beat, Formula, Pairs, Places, Role, Row};
use crate::ui::screens::why::words::beats::Telling;
use crate::ui::state::Look;
use leptos::prelude::*;

/// The most numbers of each sum that the table writes out.
const ROWS: usize = 24;
/// The characters after which an equation breaks.
const LINE: usize = 36;

#[component]
pub fn Beats(account: StoredValue<Account>, at: RwSignal<usize>, ends: Ends) -> impl IntoView {
    let look = expect_context::<Look>();
    let beats = Memo::new(move |_| account.read_value().beats(look.symbols.get()));
    let last = Signal::derive(move || beats.read().len() - 1);
    at.set(at.get_untracked().min(last.get_untracked()));
    let beat = Memo::new(move |_| beats.read()[at.get().min(last.get())]);
    let fresh = move || Pairs::new(&account.read_value());
    let pairs = RwSignal::new(fresh());
    let has_pairs = move || beat.get() == Beat::Cancel && !pairs.read().is_done();
    let on_go = move |to: usize| match (to > at.get_untracked(), untrack(has_pairs)) {
        (true, true) => pairs.write().help(),
        _ => {
            if beat.get_untracked() == Beat::Split {
                pairs.set(fresh());
            }
            at.set(to);
        }
    };
    let helping = Signal::derive(move || {
        let was_helped = pairs.read().was_helped;
        has_pairs().then(|| if was_helped { tr!("why-help-rest") } else { tr!("why-help") })
    });
    let caption = Signal::derive(move || {
        let (method, symbols) = (look.subtract.get(), look.symbols.get());
        Telling { account: &account.read_value(), pairs: &pairs.read(), method, symbols }
            .caption(beat.get())
    });
    view! {
        <Scene at last on_go ends helping caption class="why-beats">
            {move || match beat.get() {
                Beat::Trade { part } => {
                    view! { <Trade account part method=look.subtract /> }.into_any()
                }
                Beat::Travel { part, moved } => view! { <Travel account part moved /> }.into_any(),
                Beat::Split => view! { <Boxes account /> }.into_any(),
                Beat::Cancel => view! { <Boxes account pairs /> }.into_any(),
                Beat::Alike => view! { <Alike account /> }.into_any(),
                Beat::Table | Beat::Theorem => {
                    view! { <Table account beat=beat.get() /> }.into_any()
                }
                beat => {
                    view! { <Equations formulas=by_place_value(&account.read_value(), beat) /> }
                        .into_any()
                }
            }}
        </Scene>
    }
}

fn by_place_value(account: &Account, beat: Beat) -> Vec<Formula> {
    let places = Places::of_sum(account);
    match (beat, &account.plain) {
        (Beat::Factor, Some(plain)) => vec![places.factored(plain)],
        (Beat::Gather, _) => places.gathered(),
        _ => places.spread(),
    }
}

#[component]
fn Equations(formulas: Vec<Formula>) -> impl IntoView {
    let lengths = || formulas.iter().map(|formula| formula.to_string().chars().count());
    let across = 1 + lengths().max().unwrap_or(0).min(LINE) / 2;
    let down = lengths().map(|length| 1 + 2 * length.div_ceil(LINE)).sum();
    let line = |formula| {
        view! {
            <p>
                <Maths formula />
            </p>
        }
    };
    view! {
        <Fitted across down>
            <div class="why-equations">{formulas.into_iter().map(line).collect_view()}</div>
        </Fitted>
    }
}

#[component]
fn Table(account: StoredValue<Account>, beat: Beat) -> impl IntoView {
    let (mut rows, is_cut, width) = account.with_value(|it| {
        let lengths = (0..it.parts()).map(|part| it.operands(part).len());
        (it.rows(ROWS), lengths.fold(it.boxes().len(), usize::max) > ROWS, it.width())
    });
    // The paper's proof starts from g·v.
    rows.retain(|row| beat == Beat::Table || !matches!(row.role, Role::Operand(_)));
    let length =
        |row: &Row, column: usize| row.entries[column].collected().letters().chars().count();
    let widest = |column| rows.iter().map(|row| length(row, column)).fold(8, usize::max);
    let across = 13 + (0..width).map(|column| widest(column) / 2 + 1).sum::<usize>();
    let down = 2 * rows.len() + 2;
    view! {
        <Fitted across down>
            {move || view! { <ProofTable account=account.get_value() rows=rows.clone() /> }}
            {is_cut.then(|| view! { <p>{move_tr!("why-row-more", count = ROWS)}</p> })}
        </Fitted>
    }
}
