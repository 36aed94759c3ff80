//! The table's columns as a plotters chart, one kind at a time.

use crate::ui::components::drawing::{self, Area, FACE};
use crate::ui::components::{ChoiceButton, surface, theme};
use crate::ui::screens::beyond::model::growth::lengths;
use crate::ui::screens::beyond::words::fine_share;
use crate::ui::words::figures::{count, place_value, share};
use leptos::html;
use leptos::prelude::*;
use number_tricks::carry::Base;
use number_tricks::discover::{Figure, Row};
use number_tricks::limits;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

/// Both stand out from the light and the dark panel. The style sheet has them for the key.
const COLOURS: [RGBColor; 2] = [RGBColor(0x1f, 0x88, 0xcc), RGBColor(0xcc, 0x4f, 0x9c)];
/// The number of digits whose values the key starts with.
const FIRST_MARKED: usize = 10;
/// Every so many digits, a point has its value beside it, if that has at most so many characters.
const LABELLED_EVERY: usize = 5;
const LONGEST_LABEL: usize = 9;

#[derive(Clone, Copy, PartialEq)]
enum Subject {
    Counts,
    Share,
    Divisor,
}

impl Subject {
    fn name(self) -> String {
        match self {
            Self::Counts => tr!("growth-counts"),
            Self::Share => tr!("growth-share"),
            Self::Divisor => tr!("growth-divisor"),
        }
    }

    fn meaning(self) -> String {
        match self {
            Self::Counts => tr!("growth-counts-about"),
            Self::Share => tr!("growth-share-about"),
            Self::Divisor => tr!("growth-divisor-about"),
        }
    }
}

#[component]
pub fn Charts(rows: Memo<Vec<Row>>, base: Base) -> impl IntoView {
    let (canvas, subject) = (NodeRef::<html::Canvas>::new(), RwSignal::new(Subject::Counts));
    let (surface, marked) = (surface(canvas), RwSignal::new(FIRST_MARKED));
    let chart = Memo::new(move |_| Chart::new(subject.get(), &rows.read(), base));
    let draw = move || {
        let ((width, height), marked) = (surface.get().size, marked.get());
        let canvas = canvas.get().filter(|_| width > 0 && height > 0)?;
        let ink = theme(&canvas)?.ink;
        chart.read().draw(&drawing::area(&canvas, width, height)?, marked, ink)
    };
    Effect::new(move || _ = draw());
    let choice = move |value: Subject| {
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
                {[Subject::Counts, Subject::Share, Subject::Divisor].map(choice)}
            </div>
            <canvas
                node_ref=canvas
                role="img"
                aria-label=move_tr!("growth-chart", subject = subject.get().name())
            ></canvas>
            <div class="row marked">
                <b>{move_tr!("growth-marked", digits = marked.get())}</b>
                <input
                    type="range"
                    class="no-picture"
                    min=lengths().next().map(|length| length.get())
                    max=limits::DIGITS
                    value=FIRST_MARKED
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

#[derive(Clone, PartialEq)]
struct Point {
    digits: usize,
    height: f64,
    value: String,
}

impl Point {
    fn place(&self) -> (i32, f64) {
        (self.digits as i32, self.height)
    }
}

#[derive(Clone, PartialEq)]
struct Series {
    name: String,
    points: Vec<Point>,
}

#[derive(Clone, PartialEq)]
struct Chart {
    /// Of the scale, unless that is in per cent: a height of 3 stands for its third power.
    base: Option<Base>,
    series: Vec<Series>,
}

impl Chart {
    fn new(subject: Subject, rows: &[Row], base: Base) -> Self {
        let series = |name: String, measure: &dyn Fn(&Row) -> Option<(f64, String)>| {
            let point = |row: &Row| {
                let (height, value) = measure(row)?;
                Some(Point { digits: row.trick.length().get(), height, value })
            };
            Series { name, points: rows.iter().filter_map(point).collect() }
        };
        let power = |value: u128, base: Base| (value as f64).log(base.get().into());
        let counts = |name: String, figure: Figure| {
            series(name, &|row| figure.of(row).map(|value| (power(value, Base::TEN), count(value))))
        };
        let percent = |row: &Row| {
            let (part, whole) = (row.performable.ok()?.numbers, row.numbers());
            Some((100.0 * part as f64 / whole as f64, fine_share(part, whole)))
        };
        let divisor = |row: &Row| {
            Figure::Divisor.of(row).map(|value| (power(value, base), base.write(value as i128, 0)))
        };
        match subject {
            Subject::Counts => {
                let cells = counts(tr!("growth-cells"), Figure::Cells);
                let answers = counts(tr!("growth-answers"), Figure::Answers);
                Self { base: Some(Base::TEN), series: vec![cells, answers] }
            }
            Subject::Share => Self { base: None, series: vec![series(subject.name(), &percent)] },
            Subject::Divisor => {
                Self { base: Some(base), series: vec![series(subject.name(), &divisor)] }
            }
        }
    }

    fn draw(&self, area: &Area, marked: usize, ink: RGBColor) -> Option<()> {
        let (width, height) = area.dim_in_pixel();
        let em =
            (f64::from(width.min(2 * height)) / 38.0).max(13.0 * window().device_pixel_ratio());
        let font = FontDesc::new(FACE, em, FontStyle::Bold).color(&ink);
        // On a scale of fewer than four powers, plotters would put marks between them.
        let points = self.series.iter().flat_map(|series| &series.points);
        let highest = points.fold(3.5, |most: f64, point| most.max(point.height));
        let top = if self.base.is_some() { (1.1 * highest).ceil() } else { 100.0 };
        let mut chart = ChartBuilder::on(area)
            .margin(em * 0.7)
            .x_label_area_size(em * 2.6)
            .y_label_area_size(em * 3.2)
            .build_cartesian_2d(1..limits::DIGITS as i32 + 1, 0.0..top)
            .ok()?;
        let label = |height: &f64| match self.base {
            Some(base) => place_value(base, height.round() as u32),
            None => share(height.round() as u128, 100),
        };
        chart
            .configure_mesh()
            .axis_style(ink)
            .bold_line_style(ink.mix(0.15))
            .light_line_style(TRANSPARENT)
            .x_labels(11)
            .y_labels(7)
            .y_label_formatter(&label)
            .x_desc(tr!("growth-digits"))
            .label_style(font.clone())
            .draw()
            .ok()?;
        let (plot, thickness) = (chart.plotting_area(), (em / 7.0) as u32);
        let marker = [0.0, top].map(|height| (marked as i32, height)).to_vec();
        plot.draw(&PathElement::new(marker, ink.mix(0.2).stroke_width(5 * thickness))).ok()?;
        for (index, (series, colour)) in self.series.iter().zip(COLOURS).enumerate() {
            // A count of 0 has no place on a scale of powers.
            let points = series.points.iter().filter(|point| point.height.is_finite());
            let line = Vec::from_iter(points.clone().map(Point::place));
            plot.draw(&PathElement::new(line, colour.stroke_width(thickness))).ok()?;
            let size = (em * 0.3) as i32;
            for point in points {
                let (x, y) = chart.backend_coord(&point.place());
                let (drawn, label_at, anchor) = if index == 0 {
                    let dot = Circle::new((x, y), size, colour.filled());
                    (area.draw(&dot), y - size, Pos::new(HPos::Right, VPos::Bottom))
                } else {
                    let triangle = TriangleMarker::new((x, y), size * 3 / 2, colour.filled());
                    (area.draw(&triangle), y + 2 * size, Pos::new(HPos::Center, VPos::Top))
                };
                drawn.ok()?;
                let has_room = point.value.chars().count() <= LONGEST_LABEL && point.height > 0.0;
                if has_room && point.digits % LABELLED_EVERY == 0 {
                    area.draw_text(&point.value, &font.pos(anchor), (x, label_at)).ok()?;
                }
            }
        }
        Some(())
    }
}
