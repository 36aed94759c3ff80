//! The table's columns as series, drawn with plotters.

use crate::ui::components::drawing::{Area, FACE};
use crate::ui::screens::beyond::model::growth::lengths;
use crate::ui::screens::beyond::words::fine_share;
use crate::ui::words::figures::{count, place_value, share};
use leptos::prelude::window;
use number_tricks::carry::Base;
use number_tricks::discover::{Figure, Row};
use number_tricks::limits;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

/// Both stand out from the light and the dark panel. The style sheet has them for the key.
const COLOURS: [RGBColor; 2] = [RGBColor(0x1f, 0x88, 0xcc), RGBColor(0xcc, 0x4f, 0x9c)];
/// Every so many digits, a point has its value beside it, if that has at most so many characters.
const LABELLED_EVERY: usize = 5;
const LONGEST_LABEL: usize = 9;

#[derive(Clone, Copy, PartialEq)]
pub enum Charted {
    Counts,
    Share,
    Divisor,
}

impl Charted {
    pub fn name(self) -> String {
        match self {
            Self::Counts => tr!("growth-counts"),
            Self::Share => tr!("growth-share"),
            Self::Divisor => tr!("growth-divisor"),
        }
    }

    pub fn meaning(self) -> String {
        match self {
            Self::Counts => tr!("growth-counts-about"),
            Self::Share => tr!("growth-share-about"),
            Self::Divisor => tr!("growth-divisor-about"),
        }
    }
}

/// Where a number of digits was drawn, in the canvas's pixels.
#[derive(Clone)]
pub struct Column {
    pub digits: usize,
    pub x: i32,
}

#[derive(Clone, PartialEq)]
pub struct Point {
    pub digits: usize,
    height: f64,
    pub value: String,
}

#[derive(Clone, PartialEq)]
pub struct Series {
    pub name: String,
    pub points: Vec<Point>,
}

#[derive(Clone, PartialEq)]
pub struct Chart {
    /// The base of the logarithmic scale, or `None` for a scale in per cent.
    base: Option<Base>,
    pub series: Vec<Series>,
}

impl Chart {
    pub fn new(subject: Charted, rows: &[Row], base: Base) -> Self {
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
            Charted::Counts => {
                let cells = counts(tr!("growth-cells"), Figure::Cells);
                let answers = counts(tr!("growth-answers"), Figure::Answers);
                Self { base: Some(Base::TEN), series: vec![cells, answers] }
            }
            Charted::Share => Self { base: None, series: vec![series(subject.name(), &percent)] },
            Charted::Divisor => {
                Self { base: Some(base), series: vec![series(subject.name(), &divisor)] }
            }
        }
    }

    pub fn draw(&self, area: &Area, marked: usize, ink: RGBColor) -> Option<Vec<Column>> {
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
            .x_label_area_size(em * 3.1)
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
        let place = |digits: usize, height: f64| chart.backend_coord(&(digits as i32, height));
        let marker = vec![place(marked, 0.0), place(marked, top)];
        area.draw(&PathElement::new(marker, ink.mix(0.2).stroke_width((em * 0.7) as u32))).ok()?;
        for (index, series) in self.series.iter().enumerate() {
            // A count of 0 has no place on a scale of powers.
            let points = series.points.iter().filter(|point| point.height.is_finite());
            let placed = Vec::from_iter(points.map(|it| (place(it.digits, it.height), it)));
            draw_series(area, index, &placed, &font, top)?;
        }
        let column = |digits| Column { digits, x: place(digits, 0.0).0 };
        Some(lengths().map(|length| column(length.get())).collect())
    }
}

/// The first series has dots and labels above them, and the second triangles and labels below.
fn draw_series(
    area: &Area,
    index: usize,
    points: &[((i32, i32), &Point)],
    font: &TextStyle,
    top: f64,
) -> Option<()> {
    let (colour, em) = (COLOURS[index], font.font.get_size());
    let line = Vec::from_iter(points.iter().map(|&(at, _)| at));
    area.draw(&PathElement::new(line, colour.stroke_width((em / 7.0) as u32))).ok()?;
    let size = (em * 0.3) as i32;
    for &((x, y), point) in points {
        let (side, down) = if index == 0 {
            area.draw(&Circle::new((x, y), size, colour.filled())).ok()?;
            (HPos::Right, -3 * size)
        } else {
            area.draw(&TriangleMarker::new((x, y), size * 3 / 2, colour.filled())).ok()?;
            let is_near_axis = point.height < top / 10.0;
            (HPos::Center, if is_near_axis { -4 * size } else { 5 * size })
        };
        let has_room = point.value.chars().count() <= LONGEST_LABEL && point.height > 0.0;
        if has_room && point.digits.is_multiple_of(LABELLED_EVERY) {
            let style = font.pos(Pos::new(side, VPos::Center));
            area.draw_text(&point.value, &style, (x, y + down)).ok()?;
        }
    }
    Some(())
}
