//! Draws the solid as a plotters chart in three dimensions.

use crate::ui::components::drawing::{self, AXIS, Area, FACE};
use crate::ui::components::theme;
use crate::ui::model::palette::ink_on;
use crate::ui::screens::cells::model::solid::{Face, Point, Solid, Viewpoint, square};
use number_tricks::carry::Number;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use std::sync::Arc;
use web_sys::HtmlCanvasElement;

/// The canvas's height as a share of its width, which the style sheet also has.
const HEIGHT: f64 = 0.84;
/// The cube's size, as a share of what plotters would give it: its diagonal and labels must fit.
const SCALE: f64 = 0.68;
/// Faces in each direction keep this percentage of their colour, as if lit from above.
const LIGHT: [u16; 3] = [76, 100, 89];
/// More faces than this are drawn without the lines between them, to keep turning smooth.
const MOST_OUTLINED: usize = 600;
const SLICE: RGBColor = RGBColor(0xd0, 0x1c, 0x3c);

type Pixel = (i32, i32);

pub struct Scene {
    pub solid: Arc<Solid>,
    pub viewpoint: Viewpoint,
    pub number: Number,
    /// Whether the slice through the number is marked, for a screen that shows slices.
    pub has_slice: bool,
    /// Of the three axes.
    pub names: [String; 3],
    /// In the screen's own pixels.
    pub width: u32,
}

impl Scene {
    pub fn draw(&self, canvas: &HtmlCanvasElement) -> Option<()> {
        let (width, reach) = (f64::from(self.width), self.solid.reach);
        let area = drawing::area(canvas, self.width.max(1), (width * HEIGHT).max(1.0) as u32)?;
        let range = || -reach..reach;
        let mut chart =
            ChartBuilder::on(&area).build_cartesian_3d(range(), range(), range()).ok()?;
        chart.with_projection(|mut projection| {
            (projection.yaw, projection.pitch) = (self.viewpoint.yaw, self.viewpoint.pitch);
            projection.scale = SCALE;
            projection.into_matrix()
        });
        let pixel = |[x, y, z]: Point| chart.plotting_area().map_coordinate(&(x, y, z));
        let ink = theme(canvas)?.ink;
        Painter { scene: self, area: &area, pixel: &pixel, em: width / 26.0, ink }.all()
    }
}

struct Painter<'a> {
    scene: &'a Scene,
    area: &'a Area,
    pixel: &'a dyn Fn(Point) -> Pixel,
    /// The size of a label, in pixels.
    em: f64,
    ink: RGBColor,
}

impl Painter<'_> {
    /// From the back to the front.
    fn all(&self) -> Option<()> {
        let Scene { solid, viewpoint, number, has_slice, .. } = self.scene;
        let (block, eye) = (solid.block(number)?, viewpoint.eye());
        for (axis, towards) in eye.into_iter().enumerate() {
            let mut wall = [0.0; 3];
            wall[axis] = -solid.reach.copysign(towards);
            self.outline(square(wall, axis, solid.reach), AXIS.mix(0.6).stroke_width(1));
        }
        let (faces, layer) = (solid.seen_from(*viewpoint), *number.digits().get(solid.axes.deep)?);
        let slice = SLICE.stroke_width((self.em / 7.0).ceil() as u32);
        if *has_slice && !solid.showing.apart {
            self.outline(square([0.0, 0.0, block[2]], 2, solid.reach * 1.12), slice);
        }
        for face in &faces {
            self.face(face);
            if *has_slice && face.layer == layer {
                self.outline(face.corners(), ShapeStyle { stroke_width: 2, ..slice });
            } else if faces.len() <= MOST_OUTLINED {
                self.outline(face.corners(), AXIS.mix(0.35).stroke_width(1));
            }
        }
        (0..3).for_each(|axis| self.axis(axis));
        if !solid.showing.apart {
            let ink = if *has_slice { SLICE } else { BLACK };
            self.guides(block, ink.stroke_width(slice.stroke_width.div_ceil(2)));
        }
        self.marker((self.pixel)(block));
        Some(())
    }

    fn face(&self, face: &Face) {
        let lit = |channel: u8| (u16::from(channel) * LIGHT[face.axis] / 100) as u8;
        let colour = face.colour.opaque().map(lit);
        _ = self.area.draw(&Polygon::new(face.corners().map(self.pixel), drawing::rgb(colour)));
        let size = self.em * 5.0 / self.scene.solid.reach.max(4.0);
        let is_square_on = self.scene.viewpoint.eye()[face.axis].abs() > 0.45;
        if let Some(label) = face.label.as_ref().filter(|label| is_square_on && label.len() == 1) {
            let style = text(size * 0.9, drawing::rgb(ink_on(colour)), HPos::Center);
            _ = self.area.draw_text(label, &style, (self.pixel)(face.centre()));
        }
    }

    fn outline(&self, corners: [Point; 4], style: ShapeStyle) {
        let [a, b, c, d] = corners.map(self.pixel);
        _ = self.area.draw(&PathElement::new([a, b, c, d, a], style));
    }

    /// Writes an axis's name and its first and last digits, beside its lowest or leftmost edge.
    fn axis(&self, axis: usize) {
        let Scene { solid, number, names, .. } = self.scene;
        let along = |mut point: Point, at: f64| {
            point[axis] = at;
            let (x, y) = (self.pixel)(point);
            [f64::from(x), f64::from(y)]
        };
        let end = solid.reach - 0.5;
        let ([x0, y0], [x1, y1]) = (along([0.0; 3], -solid.reach), along([0.0; 3], solid.reach));
        let length = (x1 - x0).hypot(y1 - y0);
        if length < 3.0 * self.em {
            return;
        }
        let out = if axis == 1 {
            [-1.0, 0.0]
        } else {
            [(y0 - y1) / length, (x1 - x0) / length].map(|part| part * (x1 - x0).signum())
        };
        let outness =
            |edge: &Point| along(*edge, 0.0).iter().zip(out).map(|(a, b)| a * b).sum::<f64>();
        let edges = square([0.0; 3], axis, solid.reach).into_iter();
        let Some(edge) = edges.max_by(|a, b| outness(a).total_cmp(&outness(b))) else { return };
        let write = |words: &str, style: TextStyle, at: f64| {
            let [x, y] = along(edge, at);
            let place = ((x + out[0] * self.em) as i32, (y + out[1] * self.em) as i32);
            _ = self.area.draw_text(words, &style, place);
        };
        let style = |side: HPos| text(self.em, self.ink, side);
        let top = number.base().write((number.base().get() - 1).into(), 0);
        write("0", style(HPos::Center), -end);
        write(&top, style(HPos::Center), end);
        let name = match out[0] {
            _ if axis == 1 => style(HPos::Center).transform(FontTransform::Rotate270),
            ..-0.2 => style(HPos::Right),
            0.2.. => style(HPos::Left),
            _ => style(HPos::Center),
        };
        write(&names[axis], name, 0.0);
    }

    /// Lines within the slice, from a block out to the two sides in view, to show how deep it lies.
    fn guides(&self, block: Point, style: ShapeStyle) {
        let [one, other] = [0, 1].map(|axis| {
            let mut end = block;
            end[axis] = self.scene.solid.reach.copysign(self.scene.viewpoint.eye()[axis]);
            end
        });
        _ = self.area.draw(&PathElement::new([one, block, other].map(self.pixel), style));
    }

    /// The chosen number shows through whatever is in front of it.
    fn marker(&self, (x, y): Pixel) {
        let em = self.em as i32;
        let tag = [(x - em * 13 / 4, y - em * 3 / 4), (x - em * 3 / 4, y + em * 3 / 4)];
        _ = self.area.draw(&Circle::new((x, y), self.em * 0.5, WHITE.filled()));
        _ = self.area.draw(&Circle::new((x, y), self.em * 0.33, BLACK.filled()));
        _ = self.area.draw(&Rectangle::new(tag, WHITE.filled()));
        _ = self.area.draw(&Rectangle::new(tag, BLACK));
        let style = text(self.em, BLACK, HPos::Center);
        _ = self.area.draw_text(&self.scene.number.to_string(), &style, (x - em * 2, y + 1));
    }
}

fn text(size: f64, colour: RGBColor, side: HPos) -> TextStyle<'static> {
    let font = FontDesc::new(FACE, size, FontStyle::Bold);
    font.color(&colour).pos(Pos::new(side, VPos::Center))
}
