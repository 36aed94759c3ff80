use super::Length;
use crate::limits::DIGITS;
use std::ops::Mul;

/// A rearrangement of digits: it moves the digit at position i to position σ(i).
///
/// It is always a bijection, and fixes every position that it does not mention, so (1 2) is the
/// same value on any number of digits. *Positions* count from 1, as in the paper; *indices* from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Permutation([u8; DIGITS]);

impl Permutation {
    /// Leaves every digit where it is.
    pub const IDENTITY: Self =
        Self([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]);

    /// From σ(1), σ(2), …, if they are the positions 1 to n in some order.
    pub fn from_images(images: &[usize]) -> Option<Self> {
        let n = images.len();
        let is_bijection = n <= DIGITS && (1..=n).all(|position| images.contains(&position));
        is_bijection.then(|| Self::from_fn(n, |index| images[index] - 1))
    }

    /// The cycle that sends each position to the next, if they are different and in range.
    pub fn cycle(positions: &[usize]) -> Option<Self> {
        let mut cycle = Self::IDENTITY;
        for (k, position) in positions.iter().enumerate() {
            if !(1..=DIGITS).contains(position) || positions[..k].contains(position) {
                return None;
            }
            cycle = Self::swap(positions[0] - 1, position - 1) * cycle;
        }
        Some(cycle)
    }

    /// ρ = (1 2 … n), which moves the last digit to the front.
    pub fn rotation(length: Length) -> Self {
        Self::from_fn(length.get(), |index| (index + 1) % length.get())
    }

    /// σ, which reverses the digits.
    pub fn reversal(length: Length) -> Self {
        Self::from_fn(length.get(), |index| length.get() - 1 - index)
    }

    /// τ = (1 n), which swaps the first and last digits.
    pub fn end_swap(length: Length) -> Self {
        Self::swap(0, length.get() - 1)
    }

    pub(crate) fn swap(first: usize, second: usize) -> Self {
        let mut swap = Self::IDENTITY;
        swap.0.swap(first, second);
        swap
    }

    /// `target` must be a bijection of the indices below `n`.
    pub(crate) fn from_fn(n: usize, target: impl Fn(usize) -> usize) -> Self {
        Self(std::array::from_fn(|index| if index < n { target(index) } else { index } as u8))
    }

    /// The index to which the digit at `index` moves.
    pub fn target(self, index: usize) -> usize {
        self.0.get(index).map_or(index, |&target| target.into())
    }

    /// σ(1), …, σ(n).
    pub fn images(self, length: Length) -> Vec<usize> {
        (0..length.get()).map(|index| self.target(index) + 1).collect()
    }

    /// The permutation that undoes this one.
    pub fn inverse(self) -> Self {
        let mut inverse = Self::IDENTITY;
        for (index, &target) in self.0.iter().enumerate() {
            inverse.0[usize::from(target)] = index as u8;
        }
        inverse
    }

    /// σ·v. Entries that would leave the slice are ignored.
    pub fn apply<T: Copy>(self, items: &[T]) -> Vec<T> {
        let mut moved = items.to_vec();
        for (index, &item) in items.iter().enumerate() {
            if let Some(place) = moved.get_mut(self.target(index)) {
                *place = item;
            }
        }
        moved
    }

    /// The cycles of two or more positions, each starting at its least.
    pub fn cycles(self) -> Vec<Vec<usize>> {
        let mut seen = [false; DIGITS];
        let mut cycles = Vec::new();
        for start in (0..DIGITS).filter(|&index| self.target(index) != index) {
            let (mut cycle, mut index) = (Vec::new(), start);
            while !std::mem::replace(&mut seen[index], true) {
                cycle.push(index + 1);
                index = self.target(index);
            }
            if !cycle.is_empty() {
                cycles.push(cycle);
            }
        }
        cycles
    }

    /// The k below n for which this is ρᵏ, if there is one.
    pub fn turns(self, length: Length) -> Option<usize> {
        let (n, k) = (length.get(), self.target(0));
        (self == Self::from_fn(n, |index| (index + k) % n)).then_some(k)
    }

    pub(crate) fn fits(self, length: Length) -> bool {
        self.0[length.get()..] == Self::IDENTITY.0[length.get()..]
    }
}

/// `p * q` is p∘q: the right factor acts first.
impl Mul for Permutation {
    type Output = Self;

    fn mul(self, mut first: Self) -> Self {
        for target in &mut first.0 {
            *target = self.0[usize::from(*target)];
        }
        first
    }
}
