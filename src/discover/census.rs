//! Every one-part trick on the triangle and the squares whose multiples are all −1, 0 or 1.
//!
//! An element is a *code*: its coefficients as the digits of a number in base 3. Multiplying g on
//! the right by a symmetry only relabels the chosen number, so each such orbit is searched once.

use super::Found;
use crate::algebra::{Element, Part, Permutation, Relation, Shape, Term};
use crate::carry::{Base, Number, Trick};
use crate::cells::Partition;
use crate::job::{Job, Meter};
use rustc_hash::FxHashMap;
use std::cmp::Reverse;

const SHAPES: [Shape; 3] = [Shape::TRIANGLE, Shape::ReadingSquare, Shape::EDGE_SQUARE];
/// The most tricks that are kept for one answer on one shape.
const KEPT: usize = 4;
const COEFFICIENTS: [i64; 3] = [0, 1, -1];

/// The figures for one shape.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Census {
    /// The shape.
    pub shape: Shape,
    /// Pairs with f∘g = 0, neither being 0.
    pub null_pairs: usize,
    /// Those with a cell that can be performed.
    pub friendly_pairs: usize,
    /// The different positive answers that can be performed, in order.
    pub answers: Vec<i128>,
}

/// Ordered from the simplest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct CensusTrick {
    tiles: usize,
    shape: usize,
    count: Reverse<u32>,
    minuses: usize,
    g: usize,
    f: usize,
}

/// The simplest tricks for each answer in base ten.
pub struct Catalogue {
    censuses: Vec<Census>,
    entries: FxHashMap<(usize, i32), Vec<CensusTrick>>,
}

fn coefficients(code: usize) -> impl Iterator<Item = i64> {
    std::iter::successors(Some(code), |rest| Some(rest / 3))
        .take(8)
        .map(|rest| COEFFICIENTS[rest % 3])
}

fn encode(coefficients: impl Iterator<Item = (usize, i64)>) -> usize {
    coefficients
        .map(|(index, coefficient)| coefficient.rem_euclid(3) as usize * 3_usize.pow(index as u32))
        .sum()
}

fn relation(shape: Shape, f: usize, g: usize) -> Option<Relation> {
    let element = |code| {
        Element::new(coefficients(code).zip(shape.symmetries()).map(|(k, p)| Term::new(k, p))).ok()
    };
    Relation::new(shape.length(), vec![Part { f: element(f)?.tidy(), g: element(g)?.tidy() }]).ok()
}

/// Every sum of the values with coefficients −1, 0 or 1, by code.
fn sums(values: &[i64]) -> Vec<i64> {
    values.iter().fold(vec![0], |sums, value| {
        COEFFICIENTS.iter().flat_map(|k| sums.iter().map(move |sum| sum + k * value)).collect()
    })
}

/// The f with f∘g = 0. Each p∘g is packed into one integer, and the two halves of f meet in the middle.
fn annihilators(g: usize, table: &[Vec<usize>]) -> Vec<usize> {
    let packed: Vec<i64> = table
        .iter()
        .map(|row| coefficients(g).zip(row).map(|(k, product)| k << (6 * product)).sum())
        .collect();
    let (low, high) = packed.split_at(packed.len() / 2);
    let (low, high) = (sums(low), sums(high));
    let mut found = Vec::new();
    for (upper, sum) in high.iter().enumerate() {
        found.extend(
            low.iter()
                .enumerate()
                .filter(|&(_, other)| sum + other == 0)
                .map(|(lower, _)| upper * low.len() + lower),
        );
    }
    found.split_off(1)
}

impl Catalogue {
    /// Takes the census of the triangle and both squares.
    pub fn compile() -> Job<Self> {
        Job::new(|meter| async move {
            let mut catalogue = Self { censuses: Vec::new(), entries: FxHashMap::default() };
            for shape in 0..SHAPES.len() {
                catalogue.take_census(shape, &meter).await;
            }
            catalogue
        })
    }

    async fn take_census(&mut self, index: usize, meter: &Meter) {
        let shape = SHAPES[index];
        let group = shape.symmetries();
        let place = |p: Permutation| group.iter().position(|&entry| entry == p).unwrap_or(0);
        let table: Vec<Vec<usize>> =
            group.iter().map(|&p| group.iter().map(|&q| place(p * q)).collect()).collect();
        let mut census = Census { shape, null_pairs: 0, friendly_pairs: 0, answers: Vec::new() };
        let mut seen = vec![false; 3_usize.pow(group.len() as u32)];
        for code in 1..seen.len() {
            if seen[code] {
                continue;
            }
            let times = |q: usize| encode(table.iter().map(|row| row[q]).zip(coefficients(code)));
            let mut orbit: Vec<usize> = (0..group.len()).map(times).collect();
            orbit.retain(|&g| !std::mem::replace(&mut seen[g], true));
            // The one that starts by keeping the number is the easiest to say.
            let g = orbit.iter().copied().min_by_key(|g| (g % 3 != 1, *g)).unwrap_or(code);
            let fs = annihilators(g, &table);
            census.null_pairs += orbit.len() * fs.len();
            meter.spend(4000 + 200 * fs.len()).await;
            let trick = relation(shape, 0, g)
                .filter(|_| !fs.is_empty())
                .map(|relation| Trick::new(relation, Base::TEN));
            let Some(trick) = trick else { continue };
            let Ok(partition) = Partition::new(trick, meter).await else { continue };
            let cells = cell_values(&partition, &group);
            census.friendly_pairs +=
                orbit.len() * fs.into_iter().filter(|&f| self.record(index, f, g, &cells)).count();
        }
        census
            .answers
            .extend(self.entries.keys().filter(|key| key.0 == index).map(|key| i128::from(key.1)));
        census.answers.sort_unstable();
        meter.report(index as u64, 2);
        self.censuses.push(census);
    }

    /// Files a pair under each positive answer, and says whether it has any answer but 0.
    fn record(&mut self, shape: usize, f: usize, g: usize, cells: &[(Vec<i64>, u32)]) -> bool {
        let multiples: Vec<i64> = coefficients(f).collect();
        let mut answers: Vec<(i32, u32)> = Vec::new();
        for (values, count) in cells {
            let answer =
                multiples.iter().zip(values).map(|(k, value)| k * value).sum::<i64>() as i32;
            match answers.iter_mut().find(|known| known.0 == answer) {
                Some(known) => known.1 += count,
                None => answers.push((answer, *count)),
            }
        }
        let count_of =
            |sign: i64| coefficients(f).chain(coefficients(g)).filter(|&k| k == sign).count();
        let (minuses, tiles) = (count_of(-1), count_of(-1) + count_of(1));
        for &(answer, count) in answers.iter().filter(|(answer, _)| *answer > 0) {
            let (entry, kept) = (
                CensusTrick { tiles, shape, count: Reverse(count), minuses, g, f },
                self.entries.entry((shape, answer)).or_default(),
            );
            kept.insert(kept.partition_point(|better| *better < entry), entry);
            kept.truncate(KEPT);
        }
        answers.iter().any(|(answer, _)| *answer != 0)
    }

    /// The figures for the triangle, the square in reading order and the square around its edge.
    pub fn censuses(&self) -> &[Census] {
        &self.censuses
    }

    /// The simplest few tricks that give an answer. No two differ only in signs or order.
    pub fn search(&self, answer: i128) -> Vec<Found> {
        let Ok(magnitude) = i32::try_from(answer.unsigned_abs()) else { return Vec::new() };
        let mut entries: Vec<CensusTrick> = (0..SHAPES.len())
            .filter_map(|shape| self.entries.get(&(shape, magnitude)))
            .flatten()
            .copied()
            .collect();
        entries.sort_unstable();
        let mut found: Vec<Found> = Vec::new();
        for entry in entries {
            let f = encode(coefficients(entry.f).map(|k| k * answer.signum() as i64).enumerate());
            let Some(relation) = relation(SHAPES[entry.shape], f, entry.g) else { continue };
            let alike = |a: &Element, b: &Element| a == b || *a == -b;
            let repeats = |known: &Found| {
                let (old, new) = (&known.relation.parts()[0], &relation.parts()[0]);
                known.relation.length() == relation.length()
                    && alike(&old.f, &new.f)
                    && alike(&old.g, &new.g)
            };
            if !found.iter().any(repeats) {
                let count = entry.count.0.into();
                found.push(Found { relation, answer: Some(answer), count, ask: None });
            }
        }
        found
    }

    /// The tricks of [`Catalogue::search`] with what to ask for: the easiest to ask for first, and
    /// then those with the fewest steps on paper.
    pub fn easiest(&self, answer: i128) -> Job<Vec<Found>> {
        let simplest = self.search(answer);
        Job::new(move |meter| async move {
            let mut found = Vec::new();
            for each in simplest {
                found.extend(Found::giving(each.relation, answer, &meter).await);
            }
            found.sort_by_cached_key(Found::effort);
            found
        })
    }

    /// A random trick with few tiles that at least a fifth of all numbers can perform.
    pub fn surprise(&self, seed: u64) -> Option<Found> {
        let mut random = fastrand::Rng::with_seed(seed);
        let good = |found: &Found| {
            found.relation.permutations().count() <= 6
                && 5 * found.count >= Base::TEN.numbers(found.relation.length())
        };
        (0..1000).find_map(|_| {
            let census = random.choice(&self.censuses)?;
            self.search(*random.choice(&census.answers)?).into_iter().find(good)
        })
    }
}

/// For each cell with no leading carry: what each symmetry of its result is worth, and its count.
fn cell_values(partition: &Partition, group: &[Permutation]) -> Vec<(Vec<i64>, u32)> {
    let in_range = partition.cells().iter().filter(|cell| cell.carries()[0][0] == 0);
    let values =
        |result: Number| group.iter().map(|&p| result.rearranged(p).value() as i64).collect();
    in_range
        .map(|cell| {
            (values(partition.trick().steps(&cell.example()).parts[0].result), cell.count() as u32)
        })
        .collect()
}
