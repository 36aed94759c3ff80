//! More ways to look at all the numbers: the cube, every slice, and other axes.

use super::stepper::Stepper;
use crate::ui::components::{Button, If, Modal, Select, Thumbnail};
use crate::ui::model::destination::Figure;
use crate::ui::model::slice::{Axis, Slice};
use crate::ui::screens::beyond::Cube;
use crate::ui::screens::share::SavePicture;
use crate::ui::state::Current;
use crate::ui::words::figures::digit_label;
use leptos::prelude::*;

#[component]
pub fn MoreViews() -> impl IntoView {
    let (current, is_open) = (expect_context::<Current>(), RwSignal::new(false));
    let digits = move || current.shape.get().length().get();
    view! {
        <Button class="small soft" on_press=move || is_open.set(true)>
            {move_tr!("plot-more")}
        </Button>
        <If when=move || is_open.get()>
            <Modal title=move_tr!("plot-more") wide=true on_close=move || is_open.set(false)>
                <div class="more-views">
                    <If when=move || digits() == 3>
                        <Cube />
                    </If>
                    <div class="stack">
                        <If when=move || { digits() > 2 }>
                            <AllSlices />
                        </If>
                        <AxisMenus />
                        <If when=move || digits() == 3>
                            <SavePicture figure=Figure::Cube />
                        </If>
                    </div>
                </div>
            </Modal>
        </If>
    }
}

#[component]
fn AllSlices() -> impl IntoView {
    let current = expect_context::<Current>();
    let base = Memo::new(move |_| current.number.get().base());
    // Moving within the three axes changes no small slice.
    let backdrop = Memo::new(move |_| {
        let axes = current.axes.get();
        axes.moved(current.number.get(), (0, 0)).with_digit(axes.deep, 0)
    });
    let small = move |digit: u8| {
        let deep = move || current.axes.get().deep;
        let slice = Signal::derive(move || {
            let through = backdrop.get().with_digit(deep(), digit);
            Slice::of_cells(
                current.axes.get(),
                through,
                &current.trick.get(),
                current.cells().as_deref(),
            )
        });
        let written = move || base.get().write(digit.into(), 0);
        view! {
            <Button
                label=move_tr!(
                    "plot-slice", place = digit_label(deep(), backdrop.get().length()), digit = written()
                )
                pressed=Signal::derive(move || {
                    current.number.get().digits().get(deep()) == Some(&digit)
                })
                on_press=move || {
                    current.choose_number(current.number.get().with_digit(deep(), digit))
                }
            >
                <Thumbnail slice />
                {move || written()}
            </Button>
        }
    };
    view! {
        <p class="quiet">
            {move_tr!(
                "plot-slices-by", place = digit_label(current.axes.get().deep, backdrop.get().length())
            )}
        </p>
        <div class="small-slices">{move || (0..base.get().get()).map(small).collect_view()}</div>
    }
}

#[component]
fn AxisMenus() -> impl IntoView {
    let current = expect_context::<Current>();
    view! {
        <AxisMenu axis=Axis::Across label=move_tr!("plot-across") />
        <AxisMenu axis=Axis::Up label=move_tr!("plot-up") />
        <If when=move || { current.shape.get().length().get() > 2 }>
            <AxisMenu axis=Axis::Deep label=move_tr!("plot-deep") />
        </If>
    }
}

/// Chooses an axis's digit, and steps along it with buttons large enough for a finger.
#[component]
fn AxisMenu(axis: Axis, label: Signal<String>) -> impl IntoView {
    let current = expect_context::<Current>();
    let index = Signal::derive(move || current.axes.get().digit(axis));
    let length = move || current.shape.get().length();
    view! {
        <div class="axis">
            <Select
                label
                options=Signal::derive(move || Vec::from_iter(
                    (0..length().get()).map(|it| digit_label(it, length())),
                ))
                chosen=index
                on_choose=move |digit| {
                    current.set_axes(current.axes.get_untracked().with(axis, digit))
                }
            />
            <Stepper index />
        </div>
    }
}
