//! A chart of the table, with the values for one number of digits under it.

use super::drawing::{Chart, Charted, Column, Series};
use crate::ui::components::{ChoiceButton, drawing, surface, theme};
use crate::ui::screens::beyond::model::growth::lengths;
use leptos::prelude::*;
use leptos::{ev, html};
use number_tricks::carry::Base;
use number_tricks::discover::Row;
use number_tricks::limits;

/// The number of digits whose values the key starts with.
const FIRST_MARKED: usize = 10;

#[component]
pub fn Charts(rows: Memo<Vec<Row>>, base: Base) -> impl IntoView {
    let (canvas, subject) = (NodeRef::<html::Canvas>::new(), RwSignal::new(Charted::Counts));
    let (surface, marked) = (surface(canvas), RwSignal::new(FIRST_MARKED));
    let chart = Memo::new(move |_| Chart::new(subject.get(), &rows.read(), base));
    let draw = move || {
        let ((width, height), marked) = (surface.get().size, marked.get());
        let canvas = canvas.get().filter(|_| width > 0 && height > 0)?;
        let ink = theme(&canvas)?.ink;
        chart.read().draw(&drawing::area(&canvas, width, height)?, marked, ink)
    };
    let columns = StoredValue::new(None);
    Effect::new(move || columns.set_value(draw()));
    let mark_nearest = move |event: ev::MouseEvent| {
        let tapped = (f64::from(event.offset_x()) * window().device_pixel_ratio()) as i32;
        let nearest = columns
            .get_value()
            .into_iter()
            .flatten()
            .min_by_key(|it: &Column| it.x.abs_diff(tapped));
        _ = nearest.map(|column| marked.set(column.digits));
    };
    let choice = move |value: Charted| {
        view! {
            <ChoiceButton class="small" value chosen=subject on_choose=move |it| subject.set(it)>
                {move || value.name()}
            </ChoiceButton>
        }
    };
    let key = move |series: &Series| {
        let point = series.points.iter().find(|point| point.digits == marked.get());
        view! {
            <span>
                {series.name.clone()} " "
                <b class="ltr">{point.map_or("–".into(), |point| point.value.clone())}</b>
            </span>
        }
    };
    view! {
        <figure class="stack chart" data-picture="growth">
            <div class="row no-picture">
                {[Charted::Counts, Charted::Share, Charted::Divisor].map(choice)}
            </div>
            <canvas
                node_ref=canvas
                role="img"
                on:click=mark_nearest
                aria-label=move_tr!("growth-chart", subject = subject.get().name())
            ></canvas>
            <div class="row marked">
                <b>{move_tr!("growth-marked", digits = marked.get())}</b>
                <input
                    type="range"
                    class="no-picture"
                    min=lengths().next().map(|length| length.get())
                    max=limits::DIGITS
                    prop:value=move || marked.get()
                    aria-label=move_tr!("growth-digits")
                    on:input:target=move |event| {
                        marked.set(event.target().value_as_number() as usize)
                    }
                />
                <p class="row key" role="status">
                    {move || chart.read().series.iter().map(key).collect_view()}
                </p>
            </div>
            <p class="quiet">{move || subject.get().meaning()}</p>
        </figure>
    }
}
