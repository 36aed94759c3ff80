//! The small plot and key in Build, which lead to Cells.

use super::exploring::{CellsOptions, Exploring};
use super::key::Key;
use super::plot::{Outcome, Plot, outcome};
use crate::ui::components::{Button, If, Rich};
use crate::ui::model::destination::View;
use crate::ui::model::work::Standing;
use crate::ui::state::{LiveTrick, Nav};
use crate::ui::words::ask;
use leptos::prelude::*;
use number_tricks::carry::Number;

#[component]
pub fn Preview(
    live: LiveTrick,
    /// While there is no trick to try, the squares have no colours and the key is out of sight.
    #[prop(into)]
    idle: Signal<bool>,
    #[prop(into)] on_pick: Callback<Number>,
) -> impl IntoView {
    let options = CellsOptions { blank: Some(false.into()), ..CellsOptions::default() };
    let (exploring, nav) = (Exploring::new(live, options), expect_context::<Nav>());
    let idle =
        Memo::new(move |_| idle.get() || matches!(live.standing.get(), Standing::Unfinished(_)));
    let rule =
        Memo::new(move |_| (!idle.get()).then(|| live.ask.get()).flatten().map(|it| it.rule));
    let framed = Signal::derive(move || {
        let (numbers, rule) = (exploring.axes.get().numbers(live.number.get()), rule.get());
        Vec::from_iter(numbers.filter(|it| rule.as_ref().is_some_and(|rule| rule.holds(it))))
    });
    let clause = Memo::new(move |_| {
        let trick = live.trick.get();
        ask::clause(&rule.get()?, &trick)
    });
    let outcome = outcome(exploring);
    let text =
        Signal::derive(move || if idle.get() { tr!("cells-waiting") } else { outcome.get() });
    view! {
        <section class="panel cells-preview" class:idle=idle aria-label=move_tr!("cells-preview")>
            <div class="row preview-head">
                <h2 class="grow">{move_tr!("cells-preview")}</h2>
                <If when=move || !idle.get()>
                    <Button class="small soft" on_press=move || nav.show(View::Cells)>
                        {move_tr!("cells-open")}
                    </Button>
                </If>
            </div>
            <div class="plot-and-key" data-picture="slice">
                <div class="plot-column">
                    <Outcome text />
                    <Plot exploring on_pick framed idle bare=true />
                </div>
                <div class="under-plot" hidden=move || idle.get()>
                    <If when=move || clause.read().is_some()>
                        <p class="key-line">
                            <span class="swatch frame"></span>
                            <span>
                                <Rich text=move_tr!(
                                    "cells-framed", clause = clause.get().unwrap_or_default()
                                ) />
                            </span>
                        </p>
                    </If>
                    <Key exploring />
                </div>
            </div>
        </section>
    }
}
