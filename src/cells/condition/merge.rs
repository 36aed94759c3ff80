//! Merges cells that share an answer into regions with one simple condition.

use super::band::hull;
use super::{Band, Condition};
use crate::cells::Partition;
use std::ops::Range;

/// The most neighbours in a group that a region tries to take in.
const TRIED: usize = 32;

impl Partition {
    /// The widest simple condition that holds for a cell, and only for cells of its group.
    ///
    /// # Panics
    /// If there is no cell at that index.
    pub fn region(&self, cell: usize) -> Condition {
        self.grow(cell).1
    }

    /// Conditions that, joined by "or", hold for exactly the cells of a group.
    /// They are found as they are asked for.
    pub fn regions(&self, group: usize) -> impl Iterator<Item = Condition> {
        let mut found: Vec<Vec<Band>> = Vec::new();
        self.groups().get(group).map_or(0..0, |group| group.cells.clone()).filter_map(move |cell| {
            let extent = self.extent(cell..cell + 1);
            if found.iter().any(|region| contains(region, &extent)) {
                return None;
            }
            let (region, condition) = self.grow(cell);
            found.push(region);
            Some(condition)
        })
    }

    fn grow(&self, cell: usize) -> (Vec<Band>, Condition) {
        let group = self.groups()[self.group_of(cell)].cells.clone();
        let own = self.extent(cell..cell + 1);
        let mut region = own.clone();
        let whole_group = self.grid().map(|grid| grid.extent(group.clone()));
        let near = group.start.max(cell.saturating_sub(TRIED / 2))..group.end;
        let others: Vec<_> = whole_group
            .into_iter()
            .chain(near.take(TRIED).map(|other| self.extent(other..other + 1)))
            .collect();
        while let Some(wider) = others.iter().find_map(|other| self.join(&region, other, &group)) {
            region = wider;
        }
        let condition = if region == own {
            self.condition(cell)
        } else {
            self.shortest(self.describer.tests(&region), || region.clone())
        };
        (region, condition)
    }

    /// The hull of two regions, if it is wider than the first and holds nothing outside the group.
    fn join(&self, region: &[Band], other: &[Band], group: &Range<usize>) -> Option<Vec<Band>> {
        if contains(region, other) {
            return None;
        }
        let wider = hull(region, other);
        let stays_inside = match self.grid() {
            Some(grid) => {
                let (inside, tests) = (grid.numbers(group.clone()), self.describer.tests(&wider));
                (inside.end..grid.len())
                    .chain(0..inside.start)
                    .all(|number| tests.iter().any(|test| !grid.holds(test, number)))
            }
            // Without a grid it is only certain where the two differ in one form, and touch there.
            None => {
                let mut differing = region.iter().zip(other).filter(|(a, b)| a != b);
                differing.next().is_some_and(|(a, b)| a.low <= b.high + 1 && b.low <= a.high + 1)
                    && differing.next().is_none()
            }
        };
        stays_inside.then_some(wider)
    }
}

fn contains(region: &[Band], other: &[Band]) -> bool {
    region.iter().zip(other).all(|(a, b)| a.contains(b))
}
