//! The shape acts its trick out, one step of the show at a time.

use super::TripState;
use super::ledger::Ledger;
use super::trail::Trail;
use crate::ui::components::{Button, If, Player, Rich};
use crate::ui::screens::trip::model::TripStage;
use crate::ui::screens::trip::words;
use leptos::prelude::*;

#[component]
pub fn Acting(state: TripState) -> impl IntoView {
    let TripState { current, stage, trip, .. } = state;
    let stages = Memo::new(move |_| TripStage::acting_out(&current.show.get()));
    let step = Signal::derive(move || stage.get().acted_step());
    let at = Signal::derive(move || step.get().map_or(0, |step| step + 1));
    let last = Signal::derive(move || stages.read().len() - 1);
    let said = Signal::derive(move || {
        let (trip, worked) = (trip.get(), current.worked.get());
        let acted = step.get().and_then(|step| words::acted(&worked, &trip, step));
        acted.unwrap_or_else(|| tr!("trip-arrived"))
    });
    let stand_in = move || {
        let other = state.stand_in()?;
        Some(tr!("trip-stand-in", number = current.number.get(), other = other))
    };
    let next_label = Signal::derive(move || match at.get() {
        0 => tr!("trip-show-me"),
        at if at == last.get() => tr!("trip-add-up"),
        _ => tr!("button-next"),
    });
    let tell = Callback::new(move |()| state.show(TripStage::Told));
    view! {
        <Player
            at
            last
            next_label
            on_go=move |to: usize| _ = stages.get_untracked().get(to).map(|&to| state.show(to))
            beyond=tell
            aids=move || view! { <Button on_press=tell>{move_tr!("trip-skip")}</Button> }
        >
            <div class="trip-body">
                <Trail state />
                <If when=move || step.get().is_some()>
                    <Ledger worked=current.worked until=step />
                </If>
                <div class="note waiting told-beat" aria-live="polite" aria-atomic="true">
                    <p>
                        <Rich text=said />
                    </p>
                    <p>{move || stand_in()}</p>
                </div>
            </div>
        </Player>
    }
}
