//! The three panels, and the switches that they share.

use super::cube::CubeView;
use super::exploring::{CellsOptions, Exploring};
use super::key::Key;
use super::plot::{Caption, Outcome, Plot, Strips, outcome};
use super::table::TablePanel;
use super::working::WorkingPanel;
use crate::ui::browser::after;
use crate::ui::components::{Button, If, Modal, Rich};
use crate::ui::controls::StepList;
use crate::ui::model::destination::Labels;
use crate::ui::model::work::Work;
use crate::ui::state::{LiveTrick, Look, Nav};
use crate::ui::words::{name, symbols};
use leptos::prelude::*;
use number_tricks::algebra::Length;

#[component]
pub fn CellsScreen(live: LiveTrick) -> impl IntoView {
    let exploring = Exploring::new(live, CellsOptions::default());
    let plot = move || view! { <PlotPanel exploring /> };
    // A long number's panels are built in a task each, so that none holds the page for long.
    let built = RwSignal::new(0);
    count_up(built, 3);
    let has = move |panel: usize| !exploring.is_long.get() || built.get() >= panel;
    view! {
        <div class="cells" class:long=exploring.is_long class:paper=exploring.symbols>
            <If when=move || !exploring.is_long.get()>{plot()}</If>
            <section class="panel one" aria-label=move_tr!("cells-working")>
                <If when=move || has(1)>
                    <WorkingPanel exploring is_alone=false />
                </If>
            </section>
            <section class="panel list" aria-label=move_tr!("table-name")>
                <If when=move || has(2)>
                    <TablePanel exploring is_alone=false />
                </If>
            </section>
            <If when=move || exploring.is_long.get() && has(3)>{plot()}</If>
        </div>
    }
}

/// Adds 1 to a signal so many times, each in a task of its own.
fn count_up(count: RwSignal<usize>, times: usize) {
    after(0, move || {
        if count.try_update(|count| *count += 1).is_some() && times > 1 {
            count_up(count, times - 1);
        }
    });
}

#[component]
fn PlotPanel(exploring: Exploring) -> impl IntoView {
    let Exploring { live, symbols, is_blank, .. } = exploring;
    let (nav, look, wants_cube) =
        (expect_context::<Nav>(), expect_context::<Look>(), RwSignal::new(false));
    let has_cube = move || live.shape.get().length() == Length::THREE && !is_blank.get();
    let is_cube = Memo::new(move |_| wants_cube.get() && has_cube());
    let switch = move || {
        look.choose_labels(if symbols.get_untracked() { Labels::Words } else { Labels::Symbols })
    };
    let on_pick = Callback::new(move |number| exploring.try_number(number));
    let greek = Signal::derive(move || {
        let defined = symbols.get().then(|| symbols::greek(live.trick.read().relation()));
        defined.flatten().unwrap_or_default()
    });
    view! {
        <section class="panel all" aria-label=move_tr!("cells-title")>
            <h2>{move_tr!("cells-title")}</h2>
            <div class="row switches">
                <Steps exploring />
                <Button class="small soft" on_press=move || nav.change(|route| route.blank ^= true)>
                    {move || if is_blank.get() { tr!("cells-show-all") } else { tr!("cells-hide") }}
                </Button>
                <If when=has_cube>
                    <Button
                        class="small soft"
                        pressed=is_cube
                        on_press=move || wants_cube.update(|it| *it ^= true)
                    >
                        {move_tr!("cells-cube")}
                    </Button>
                </If>
                <Button class="small soft" on_press=switch>
                    {move || if symbols.get() { tr!("cells-words") } else { tr!("nav-symbols") }}
                </Button>
            </div>
            <p class="definitions">
                <Rich text=greek />
            </p>
            <div class="echo" aria-hidden="true">
                <Outcome text=outcome(exploring) />
            </div>
            <If
                when=move || !is_cube.get()
                fallback=move || view! { <CubeView exploring has_slice=true /> }
            >
                <div class="plot-column" data-picture="slice">
                    <Plot exploring on_pick />
                    <div class="only-picture">
                        <Key exploring beside_table=true />
                    </div>
                </div>
            </If>
            <Caption exploring is_cube />
            <Strips exploring />
        </section>
    }
}

/// The trick's name, which opens its steps. While the colours are hidden, a title might give the
/// answer away, and is left out.
#[component]
fn Steps(exploring: Exploring) -> impl IntoView {
    let (live, is_open) = (exploring.live, RwSignal::new(false));
    let name = Signal::derive(move || {
        let (work, labels) = (live.work.get(), exploring.colouring.read().labels);
        let is_untitled = exploring.is_blank.get() || labels == Labels::Symbols;
        name::trick(&if is_untitled { Work { title: String::new(), ..work } } else { work }, labels)
    });
    view! {
        <Button class="small plain trick-name" on_press=move || is_open.set(true)>
            <bdi class:math=exploring.symbols>{name}</bdi>
            " "
            <u>{move_tr!("cells-steps")}</u>
        </Button>
        <If when=move || is_open.get()>
            <Modal title=move_tr!("cells-steps") on_close=move || is_open.set(false)>
                <StepList show=live.show />
            </Modal>
        </If>
    }
}
