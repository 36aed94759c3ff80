//! Draws a slice with plotters, on any of its backends.

use crate::ui::model::palette::{Colour, Finish};
use crate::ui::model::slice::{Slice, Square};
use number_tricks::carry::Base;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_canvas::CanvasBackend;
use web_sys::HtmlCanvasElement;

pub type Area<Backend = CanvasBackend> = DrawingArea<Backend, Shift>;
type Pixel = (i32, i32);

/// Readable on both the light and the dark panel, so a chart need not know the theme.
pub const AXIS: RGBColor = RGBColor(0x74, 0x79, 0xa6);
pub const FACE: FontFamily = FontFamily::Name("Nunito, Arial, sans-serif");
/// The share of a plot that the digits and the name of an axis take.
const GUTTER: f64 = 0.1;
/// The width of a digit, as a share of its size.
const DIGIT: f64 = 0.6;
/// The share of its colour that a dim square keeps.
const DIM: f64 = 0.22;
/// The side of a small plot in pixels, before the style sheet scales it.
const THUMBNAIL: u32 = 120;

/// Sizes a canvas in pixels, which also clears it.
pub fn area(canvas: &HtmlCanvasElement, width: u32, height: u32) -> Option<Area> {
    canvas.set_width(width);
    canvas.set_height(height);
    Some(CanvasBackend::with_canvas_object(canvas.clone())?.into_drawing_area())
}

/// The squares' places. Lengths are in squares, from the top left one.
#[derive(Clone, PartialEq)]
pub struct Grid {
    pub base: Base,
    /// The names of the horizontal and the vertical axis, if axes are drawn.
    pub names: Option<[String; 2]>,
}

impl Grid {
    fn squares(&self) -> f64 {
        self.base.get().into()
    }

    fn side(&self) -> f64 {
        self.squares() / if self.names.is_some() { 1.0 - GUTTER } else { 1.0 }
    }

    fn gutter(&self) -> f64 {
        self.side() - self.squares()
    }

    pub fn view_box(&self) -> String {
        format!("{} 0 {side} {side}", -self.gutter(), side = self.side())
    }

    /// The place under a point, which is given as shares of the plot from its top left.
    pub fn place_at(&self, x: f64, y: f64) -> Option<(u8, u8)> {
        let digit = |along: f64| (0.0..self.squares()).contains(&along).then_some(along as u8);
        digit(x * self.side() - self.gutter()).zip(digit(self.squares() - y * self.side()))
    }
}

/// The colour and the text size that the style sheets set for a plot.
#[derive(Clone, Copy, PartialEq)]
pub struct Theme {
    pub ink: RGBColor,
    /// The size of its labels in pixels, where they have room.
    pub print: f64,
}

/// Fills an area with a slice.
pub fn slice<Backend: DrawingBackend>(
    area: &Area<Backend>,
    slice: &Slice,
    grid: &Grid,
    theme: Theme,
) {
    let painter = Painter { area, grid, theme };
    for (y, row) in (0..).zip(slice.rows()) {
        (0..).zip(row).for_each(|(x, square)| painter.square(x, y, square));
    }
    painter.walls(slice, 1.0 / 130.0);
    if let Some(names) = &grid.names {
        painter.axes(names);
    }
}

/// Colours and walls only. A run of equal squares is one rectangle, since a screen has many plots.
pub fn thumbnail(canvas: &HtmlCanvasElement, slice: &Slice) {
    let Some(area) = area(canvas, THUMBNAIL, THUMBNAIL) else { return };
    let grid = Grid { base: slice.through.base(), names: None };
    let painter = Painter { area: &area, grid: &grid, theme: Theme { ink: AXIS, print: 0.0 } };
    for (y, row) in (0..).zip(slice.rows()) {
        let mut left = 0;
        for run in row.chunk_by(|one, next| (one.colour, one.is_dim) == (next.colour, next.is_dim))
        {
            let right = left + run.len() as u8;
            let corners = [painter.corner(left, y), painter.corner(right, y + 1)];
            _ = area.draw(&Rectangle::new(corners, fill(&run[0]).filled()));
            left = right;
        }
    }
    painter.walls(slice, 1.0 / 60.0);
}

fn strength(square: &Square) -> f64 {
    if square.is_dim { DIM } else { 1.0 }
}

pub fn rgb([red, green, blue]: [u8; 3]) -> RGBColor {
    RGBColor(red, green, blue)
}

fn fill(square: &Square) -> RGBAColor {
    rgb(square.colour.rgb).mix(square.colour.opacity() * strength(square))
}

struct Painter<'a, Backend: DrawingBackend> {
    area: &'a Area<Backend>,
    grid: &'a Grid,
    theme: Theme,
}

impl<Backend: DrawingBackend> Painter<'_, Backend> {
    /// The width and height of a square, in pixels.
    fn unit(&self) -> (f64, f64) {
        let (width, height) = self.area.dim_in_pixel();
        (f64::from(width) / self.grid.side(), f64::from(height) / self.grid.side())
    }

    fn pixel(&self, x: f64, y: f64) -> Pixel {
        let (width, height) = self.unit();
        (((x + self.grid.gutter()) * width).round() as i32, (y * height).round() as i32)
    }

    fn corner(&self, x: u8, y: u8) -> Pixel {
        self.pixel(x.into(), y.into())
    }

    fn square(&self, x: u8, y: u8, square: &Square) {
        let ((left, top), (right, bottom)) = (self.corner(x, y), self.corner(x + 1, y + 1));
        let ((width, height), Colour { rgb: hue, finish }) = (self.unit(), square.colour);
        let gap = (width / 40.0).max(1.0) as i32;
        let style = match finish {
            Finish::Empty => rgb(hue).mix(0.55).stroke_width(1),
            _ => fill(square).filled(),
        };
        _ = self.area.draw(&Rectangle::new([(left + gap, top + gap), (right, bottom)], style));
        if finish == Finish::Striped {
            let (x, y) = ((left + right) / 2, (top + bottom) / 2);
            let style = rgb(hue).mix(0.4 * strength(square)).stroke_width(2 * gap as u32);
            for stripe in [[(left, y), (x, top)], [(x, bottom), (right, y)]] {
                _ = self.area.draw(&PathElement::new(stripe, style));
            }
        }
        let ink = match square.colour.ink() {
            _ if square.is_dim => self.theme.ink.mix(0.4),
            Some(ink) => rgb(ink).to_rgba(),
            None => self.theme.ink.mix(0.85),
        };
        let widest = width / (DIGIT * square.label.len() as f64 + 0.35);
        let size = self.theme.print.clamp(height * 0.4, height * 0.75).min(widest);
        let weight = if finish == Finish::Solid { FontStyle::Bold } else { FontStyle::Normal };
        let font = FontDesc::new(FACE, size, weight);
        self.write(&square.label, font, ink, (f64::from(x) + 0.5, f64::from(y) + 0.55));
    }

    /// `thickness` is a share of the plot's width.
    fn walls(&self, slice: &Slice, thickness: f64) {
        let half =
            (f64::from(self.area.dim_in_pixel().0) * thickness / 2.0).max(1.0).round() as i32;
        for [(x0, y0), (x1, y1)] in slice.walls() {
            let ((left, top), (right, bottom)) = (self.corner(x0, y0), self.corner(x1, y1));
            let corners = [(left - half, top - half), (right + half, bottom + half)];
            _ = self.area.draw(&Rectangle::new(corners, self.theme.ink.filled()));
        }
    }

    fn axes(&self, [across, up]: &[String; 2]) {
        let (squares, gutter, (width, height)) =
            (self.grid.squares(), self.grid.gutter(), self.unit());
        let size = (self.theme.print * 1.1).min(0.48 * gutter * width.min(height));
        let (font, ink) = (FontDesc::new(FACE, size, FontStyle::Bold), self.theme.ink.mix(0.85));
        let (near, far) = (0.27 * gutter, 0.73 * gutter);
        for digit in 0..self.grid.base.get() {
            let (label, at) = (self.grid.base.write(digit.into(), 0), f64::from(digit) + 0.5);
            self.write(&label, font.clone(), ink, (at, squares + near));
            self.write(&label, font.clone(), ink, (-near, squares - at));
        }
        self.write(across, font.clone(), ink, (squares / 2.0, squares + far));
        self.write(up, font.transform(FontTransform::Rotate270), ink, (-far, squares / 2.0));
    }

    fn write(&self, text: &str, font: FontDesc, ink: RGBAColor, (x, y): (f64, f64)) {
        let style = font.color(&ink).pos(Pos::new(HPos::Center, VPos::Center));
        _ = self.area.draw_text(text, &style, self.pixel(x, y));
    }
}
