//! Draws a slice with plotters.

use crate::sort::sort_by_key;
use crate::ui::app::App;
use crate::ui::model::cells::{Cells, letter};
use crate::ui::model::palette::Colour;
use crate::ui::model::slice::{Axes, Square};
use crate::ui::words;
use leptos::prelude::{Get, document};
use number_tricks::algebra;
use number_tricks::carry::{Number, Trick};
use number_tricks::cells::Partition;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_canvas::CanvasBackend;
use std::sync::Arc;
use wasm_bindgen::JsCast;
use web_sys::HtmlCanvasElement;

/// Readable on both the light and the dark panel, so the plot need not know the theme.
const AXIS: RGBColor = RGBColor(0x77, 0x81, 0x8c);
/// The axes take this many tenths of a square.
const GUTTER: i32 = 8;

/// A slice through a number.
pub struct Picture {
    trick: Trick,
    cells: Option<Arc<Cells>>,
    axes: Axes,
    through: Number,
}

struct Pen(DrawingArea<CanvasBackend, Shift>);

impl Pen {
    /// Sizing the canvas also clears it.
    fn new(canvas: &HtmlCanvasElement, width: i32, height: i32) -> Option<Self> {
        canvas.set_width(width as u32);
        canvas.set_height(height as u32);
        Some(Self(CanvasBackend::with_canvas_object(canvas.clone())?.into_drawing_area()))
    }

    fn fill(
        &self,
        (left, top): (i32, i32),
        (right, bottom): (i32, i32),
        Colour(red, green, blue): Colour,
    ) {
        _ = self.0.draw(&Rectangle::new(
            [(left, top), (right, bottom)],
            RGBColor(red, green, blue).filled(),
        ));
    }

    fn write(
        &self,
        text: &str,
        at: (i32, i32),
        (size, style): (i32, FontStyle),
        colour: RGBColor,
        anchor: HPos,
    ) {
        let font = FontDesc::new(FontFamily::SansSerif, size.into(), style);
        _ = self.0.draw_text(text, &font.color(&colour).pos(Pos::new(anchor, VPos::Center)), at);
    }

    /// A square with its cell's letter, and a black and white frame if it is marked.
    fn square(
        &self,
        (left, top): (i32, i32),
        (right, bottom): (i32, i32),
        square: Square,
        marked: bool,
    ) {
        let side = right - left;
        let (gap, frame) = ((side / 14).max(1), (side / 9).max(2));
        let mut inset = 0;
        for (colour, width) in
            [(Colour(0, 0, 0), frame), (Colour(255, 255, 255), gap)].into_iter().filter(|_| marked)
        {
            self.fill((left + inset, top + inset), (right - inset, bottom - inset), colour);
            inset += width;
        }
        let (near, far) = if marked { (inset, inset) } else { (gap / 2, gap - gap / 2) };
        self.fill((left + near, top + near), (right - far, bottom - far), square.colour);
        let Some(name) = square.cell.map(letter) else { return };
        let Colour(red, green, blue) = square.colour.ink();
        let font = (
            side / (1 + name.len() as i32) + side / 20,
            if square.friendly { FontStyle::Bold } else { FontStyle::Normal },
        );
        self.write(
            &name,
            ((left + right) / 2, (top + bottom) / 2 + side / 30),
            font,
            RGBColor(red, green, blue),
            HPos::Center,
        );
    }
}

impl Picture {
    /// The slice through the current number.
    pub fn of(app: App) -> Self {
        Self::through(app, app.number.get())
    }

    pub fn through(app: App, through: Number) -> Self {
        Self { trick: app.trick.get(), cells: app.cells(), axes: app.axes(), through }
    }

    fn partition(&self) -> Option<&Partition> {
        self.cells.as_ref().map(|cells| &cells.partition)
    }

    fn squares(&self) -> Vec<Square> {
        self.axes
            .numbers(self.through)
            .map(|number| Square::of(&number, &self.trick, self.partition()))
            .collect()
    }

    fn base(&self) -> i32 {
        self.through.base().get().into()
    }

    /// The digits of the square under a point, given in thousandths of the canvas from its top left.
    pub fn digits_at(base: u8, x: i32, y: i32) -> Option<(u8, u8)> {
        let tenths = |along: i32| along * (10 * i32::from(base) + GUTTER) / 1000;
        let digit =
            |tenths: i32| u8::try_from(tenths.div_euclid(10)).ok().filter(|&digit| digit < base);
        digit(tenths(x) - GUTTER).zip(digit(tenths(y)).map(|row| base - 1 - row))
    }

    pub fn draw(&self, canvas: &HtmlCanvasElement, size: i32, marked: &[Number]) {
        if let Some(pen) = Pen::new(canvas, size, size) {
            self.draw_with(&pen, size, marked);
        }
    }

    fn draw_with(&self, pen: &Pen, size: i32, marked: &[Number]) {
        let base = self.base();
        let at = |tenths: i32| tenths * size / (10 * base + GUTTER);
        let corner = |x: i32, y: i32| (at(GUTTER + 10 * x), at(10 * (base - y)));
        for (k, square) in (0..).zip(self.squares()) {
            let (x, y) = (k % base, k / base);
            let is_marked =
                marked.iter().any(|marked| self.axes.place(marked) == (x as u8, y as u8));
            pen.square(corner(x, y + 1), corner(x + 1, y), square, is_marked);
        }
        let font = (at(5), FontStyle::Bold);
        for digit in 0..base {
            let name = self.through.base().write(digit.into(), 0);
            pen.write(
                &name,
                (at(GUTTER + 10 * digit + 5), at(10 * base + GUTTER / 2 + 1)),
                font,
                AXIS,
                HPos::Center,
            );
            pen.write(
                &name,
                (at(GUTTER / 2 - 1), at(10 * (base - digit) - 5)),
                font,
                AXIS,
                HPos::Center,
            );
        }
    }

    /// Colours only, at one pixel a square: the style sheet enlarges it without smoothing.
    pub fn draw_small(&self, canvas: &HtmlCanvasElement) {
        let base = self.base();
        let Some(pen) = Pen::new(canvas, base, base) else { return };

        for (top, row) in (0..base).rev().zip(self.squares().chunks(base as usize)) {
            let mut left = 0;
            for run in row.chunk_by(|a, b| a.colour == b.colour) {
                pen.fill((left, top), (left + run.len() as i32, top + 1), run[0].colour);
                left += run.len() as i32;
            }
        }
    }
}

/// The slice with a legend of the cells in it, as a PNG in a `data:` address.
pub fn picture(picture: Picture) -> Option<String> {
    const SIZE: i32 = 900;
    const LINE: i32 = 44;
    let (Picture { trick, axes, through, .. }, partition) = (&picture, picture.partition());
    let mut shown = picture.squares();
    shown.retain(|square| square.cell.is_some());
    sort_by_key(&mut shown, |square| square.cell);
    shown.dedup();
    let fixed = through
        .to_string()
        .char_indices()
        .filter(|(index, _)| !axes.0[..2].contains(index))
        .map(|(i, d)| format!(", {} = {d}", algebra::letter(i)))
        .collect::<String>();
    let mut lines = vec![
        words::relation(trick.relation()),
        format!("{} across, {} up{fixed}", algebra::letter(axes.0[0]), algebra::letter(axes.0[1])),
    ];
    for (partition, cell) in shown.iter().filter_map(|square| partition.zip(square.cell)) {
        let (condition, cell) = (
            words::plain(&words::formula(&partition.condition(cell).to_string())),
            &partition.cells()[cell],
        );
        let answer = cell
            .answer()
            .map_or(String::new(), |answer| format!("  gives {}", trick.base().write(answer, 0)));
        lines.push(format!(
            "{condition}{answer}{}",
            if cell.is_friendly() { "  ✓ can be performed" } else { "" }
        ));
    }
    let widest = lines.iter().map(|line| line.chars().count() as i32).max()?.min(200);
    let (width, height) = (SIZE + 120 + 14 * widest, SIZE.max(LINE * (lines.len() as i32 + 1)));
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    let pen = Pen::new(&canvas, width, height)?;
    pen.fill((0, 0), (width, height), Colour(255, 255, 255));
    picture.draw_with(&pen, SIZE, &[]);
    for (index, line) in lines.iter().enumerate() {
        let (top, square) =
            (LINE * index as i32 + 10, index.checked_sub(2).map(|index| shown[index]));
        if let Some(square) = square {
            pen.square((SIZE + 30, top), (SIZE + 70, top + 40), square, false);
        }
        pen.write(
            line,
            (SIZE + if square.is_some() { 85 } else { 30 }, top + 20),
            (26, FontStyle::Normal),
            BLACK,
            HPos::Left,
        );
    }
    canvas.to_data_url().ok()
}
