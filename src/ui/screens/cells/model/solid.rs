//! All three-digit numbers as blocks, of which only the outer faces are kept.
//!
//! The three coordinates are the slice's digits: across, up and deep. The middle of the cube is 0,
//! and a block is 1 wide.

use crate::ui::model::cells;
use crate::ui::model::colouring::Colouring;
use crate::ui::model::palette::Colour;
use crate::ui::model::slice::Axes;
use indexmap::IndexMap;
use number_tricks::algebra::Length;
use number_tricks::carry::Number;
use number_tricks::cells::Partition;
use std::array::from_fn;
use std::f64::consts::FRAC_PI_2;

pub type Point = [f64; 3];

/// Pulled apart, a cell moves outwards by this share of its distance from the middle. Cells are
/// convex, so that takes each away from all the others.
const SPREAD: f64 = 0.8;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Showing {
    pub apart: bool,
    pub only_friendly: bool,
}

/// Where the cube is seen from, in radians. At 0 and 0 it looks like the slice.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewpoint {
    pub yaw: f64,
    pub pitch: f64,
}

impl Viewpoint {
    pub const FIRST: Self = Self { yaw: 0.6, pitch: 0.4 };

    /// After the near side is pushed to the right and down. It never goes upside down.
    pub fn turned(self, right: f64, down: f64) -> Self {
        Self { yaw: self.yaw - right, pitch: (self.pitch + down).clamp(-FRAC_PI_2, FRAC_PI_2) }
    }

    /// The direction from the cube to the eye.
    pub fn eye(self) -> Point {
        [self.pitch.cos() * self.yaw.sin(), self.pitch.sin(), self.pitch.cos() * self.yaw.cos()]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Face {
    /// The middle of its block.
    pub block: Point,
    /// It looks along this coordinate, in the direction of `sign`.
    pub axis: usize,
    pub sign: i8,
    /// The deep digit of its block, which says what slice that is in.
    pub layer: u8,
    pub colour: Colour,
    /// The name of its cell, on one face of each of the cell's six sides.
    pub label: Option<String>,
}

impl Face {
    pub fn centre(&self) -> Point {
        let mut centre = self.block;
        centre[self.axis] += f64::from(self.sign) / 2.0;
        centre
    }

    pub fn corners(&self) -> [Point; 4] {
        square(self.centre(), self.axis, 0.5)
    }
}

/// The corners of a square at right angles to an axis, in order round it.
pub fn square(centre: Point, axis: usize, reach: f64) -> [Point; 4] {
    [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)].map(|(one, other)| {
        let mut corner = centre;
        corner[(axis + 1) % 3] += one * reach;
        corner[(axis + 2) % 3] += other * reach;
        corner
    })
}

#[derive(Debug, PartialEq)]
pub struct Solid {
    pub axes: Axes,
    pub showing: Showing,
    /// No block goes further from the middle, along any axis.
    pub reach: f64,
    /// The middle of each number's block, by value.
    blocks: Vec<Point>,
    faces: Vec<Face>,
}

impl Solid {
    /// `None` unless the numbers have three digits, and their cells are counted.
    pub fn new(
        colouring: &Colouring,
        axes: Axes,
        showing: Showing,
        is_lit: &dyn Fn(&Number) -> bool,
    ) -> Option<Self> {
        let partition = &colouring.cells.as_ref()?.partition;
        let (length, base) = (partition.trick().length(), partition.trick().base());
        if length != Length::THREE {
            return None;
        }
        let values = 0..base.numbers(length) as i128;
        let numbers = Vec::from_iter(values.map(|value| Number::wrapping(value, length, base)));
        let cells: Vec<usize> =
            numbers.iter().map(|n| partition.locate(n)).collect::<Option<_>>()?;
        let order = [axes.across, axes.up, axes.deep];
        let middle = f64::from(base.get() - 1) / 2.0;
        let place = |number: &Number| order.map(|digit| f64::from(number.digits()[digit]) - middle);
        let mut blocks = Vec::from_iter(numbers.iter().map(place));
        if showing.apart {
            pull_apart(&mut blocks, &cells, partition);
        }
        let is_shown =
            |cell: usize| !showing.only_friendly || partition.cells()[cell].is_friendly();
        let mut sides = IndexMap::<_, Vec<Face>>::new();
        for (value, number) in numbers.iter().enumerate().filter(|(v, _)| is_shown(cells[*v])) {
            let (cell, layer) = (cells[value], number.digits()[axes.deep]);
            let covers = |other: usize| other == cell || !showing.apart && is_shown(other);
            let colour = if is_lit(number) { colouring.colour(number) } else { Colour::BLANK };
            let block = blocks[value];
            for (axis, sign) in (0..3).flat_map(|axis| [(axis, -1), (axis, 1)]) {
                if !neighbour(number, order[axis], sign).is_some_and(|next| covers(cells[next])) {
                    let face = Face { block, axis, sign, layer, colour, label: None };
                    sides.entry((cell, axis, sign)).or_default().push(face);
                }
            }
        }
        for (&(cell, ..), side) in &mut sides {
            name_central(side, cells::name(cell, base));
        }
        let reach = blocks.iter().flatten().fold(0.0, |most: f64, at| most.max(at.abs())) + 0.5;
        Some(Self { axes, showing, reach, blocks, faces: sides.into_values().flatten().collect() })
    }

    /// The middle of a number's block, whether that is shown or not.
    pub fn block(&self, number: &Number) -> Option<Point> {
        self.blocks.get(usize::try_from(number.value()).ok()?).copied()
    }

    /// The faces that look towards the eye, from the furthest to the nearest.
    pub fn seen_from(&self, viewpoint: Viewpoint) -> Vec<&Face> {
        let eye = viewpoint.eye();
        let is_seen = |face: &&Face| eye[face.axis] * f64::from(face.sign) > 0.0;
        let nearness = |face: &Face| (0..3).map(|k| face.block[k] * eye[k]).sum::<f64>();
        let mut seen = Vec::from_iter(self.faces.iter().filter(is_seen).map(|f| (nearness(f), f)));
        seen.sort_unstable_by(|(one, _), (other, _)| one.total_cmp(other));
        seen.into_iter().map(|(_, face)| face).collect()
    }
}

/// The value of the number that has one digit 1 more or 1 less.
fn neighbour(number: &Number, index: usize, sign: i8) -> Option<usize> {
    let digit = number.digits()[index].checked_add_signed(sign)?;
    (digit < number.base().get()).then(|| number.with_digit(index, digit).value() as usize)
}

fn pull_apart(blocks: &mut [Point], cells: &[usize], partition: &Partition) {
    let mut sums = vec![[0.0; 3]; partition.cells().len()];
    for (block, &cell) in blocks.iter().zip(cells) {
        sums[cell] = from_fn(|k| sums[cell][k] + block[k]);
    }
    for (block, &cell) in blocks.iter_mut().zip(cells) {
        let count = partition.cells()[cell].count() as f64;
        *block = from_fn(|k| block[k] + SPREAD * sums[cell][k] / count);
    }
}

fn name_central(side: &mut [Face], label: String) {
    let mean: Point =
        from_fn(|k| side.iter().map(|face| face.block[k]).sum::<f64>() / side.len() as f64);
    let distance = |face: &Face| (0..3).map(|k| (face.block[k] - mean[k]).powi(2)).sum::<f64>();
    if let Some(face) = side.iter_mut().min_by(|a, b| distance(a).total_cmp(&distance(b))) {
        face.label = Some(label);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::destination::Labels;

    fn reversal(length: Length, base: u32, showing: Showing) -> Option<Solid> {
        let colouring =
            Colouring::of_link(&format!("n={}&base={base}", length.get()), Labels::Words);
        Solid::new(&colouring, Axes::suiting(&colouring.trick), showing, &|_| true)
    }

    #[test]
    fn a_whole_cube_has_only_its_six_sides_and_shows_three() {
        for base in [2, 10, 16] {
            let solid = reversal(Length::THREE, base, Showing::default()).unwrap();
            let (seen, side) = (solid.seen_from(Viewpoint::FIRST), (base * base) as usize);
            assert_eq!((solid.faces.len(), seen.len()), (6 * side, 3 * side));
            assert_eq!(seen.last().unwrap().block, [solid.reach - 0.5; 3]);
        }
        assert_eq!(reversal(Length::FOUR, 10, Showing::default()), None);
    }

    #[test]
    fn what_can_be_performed_of_the_reversal_is_a_staircase() {
        let showing = Showing { only_friendly: true, apart: false };
        let solid = reversal(Length::THREE, 10, showing).unwrap();
        assert_eq!(solid.faces.len(), 2 * 45 + 4 * 90);
        assert!(solid.faces.iter().all(|face| face.block[0] > face.block[1]));
        let labels = solid.faces.iter().filter_map(|face| face.label.as_deref());
        assert_eq!(Vec::from_iter(labels), ["A"; 6]);
    }

    #[test]
    fn cells_that_are_pulled_apart_keep_their_shapes_and_do_not_meet() {
        let solid = reversal(Length::THREE, 10, Showing { apart: true, only_friendly: false });
        let Solid { blocks, faces, .. } = solid.unwrap();
        assert_eq!(faces.len(), 2 * 450 + 2 * 10 + 4 * 100);
        for (index, one) in blocks.iter().enumerate() {
            let is_clear = |other: &Point| (0..3).any(|k| (one[k] - other[k]).abs() > 0.999);
            assert!(blocks[..index].iter().all(is_clear));
        }
    }
}
