//! A partition, with what the screens need from it worked out ahead.

use super::work::Work;
use number_tricks::carry::{Base, Number, Trick};
use number_tricks::cells::{Ask, Partition};
use number_tricks::job::Job;
use number_tricks::limits::Limit;
use std::sync::Arc;

/// Up to this many cells the table holds every row; beyond, only those in view.
pub const ALL_ROWS: usize = 200;

pub struct Cells {
    pub partition: Partition,
    /// The ask that a child can follow most easily, if there is any.
    easiest: Option<Ask>,
    /// The conditions of the table's first rows.
    conditions: Vec<String>,
}

impl Cells {
    pub fn find(trick: &Trick) -> Job<Result<Arc<Self>, Limit>> {
        let counting = trick.partition();
        Job::new(|meter| async move {
            let partition = meter.run(counting).await?;
            let mut conditions = Vec::new();
            for index in
                0..if partition.cells().len() <= ALL_ROWS { partition.cells().len() } else { 1 }
            {
                meter.spend(25_000).await;
                conditions.push(partition.condition(index).to_string());
            }
            let easiest = partition.trick().easy_ask();
            Ok(Arc::new(Self { partition, easiest, conditions }))
        })
    }

    /// A representative of a number's group of cells: the same for every number in that group.
    pub fn standing_for(&self, number: &Number) -> Option<Number> {
        let group = self.partition.group_of(self.partition.locate(number)?);
        Some(self.partition.cells()[self.partition.groups()[group].cells.start].example())
    }

    pub fn condition(&self, index: usize) -> String {
        self.conditions
            .get(index)
            .cloned()
            .unwrap_or_else(|| self.partition.condition(index).to_string())
    }
}

/// What to ask for: for a number's answer if it can be performed, and else for the easiest.
/// It is a hard ask only where that answer has no easy one.
pub fn ask_for(number: &Number, trick: &Trick, cells: Option<&Cells>) -> Option<Ask> {
    let Some(Cells { partition, easiest, .. }) = cells else {
        return ask_without_cells(trick, number);
    };
    let group = partition.group_of(partition.locate(number)?);
    let own = partition.friendly_groups().get(group).and_then(|group| group.answer);
    match own.filter(|&answer| easiest.as_ref().is_none_or(|ask| ask.answer != answer)) {
        Some(answer) => trick.easy_ask_for(answer).or_else(|| partition.ask(group)),
        None => easiest.clone().or_else(|| partition.easiest_ask()),
    }
}

/// Where the cells are too many to list, it looks for a number that works.
fn ask_without_cells(trick: &Trick, number: &Number) -> Option<Ask> {
    const TRIES: usize = 200;
    let (mut random, base) = (fastrand::Rng::with_seed(0), trick.base());
    let others =
        (0..TRIES).map(|_| Number::from_fn(trick.length(), base, |_| random.u8(..base.get())));
    std::iter::once(*number).chain(others).find_map(|each| trick.ask_like(&each))
}

/// The chosen number, or else one that obeys the easiest ask, if that is known.
pub fn number_for(work: &Work, cells: Option<&Cells>) -> Number {
    work.number.unwrap_or_else(|| {
        let ask = cells.and_then(|it| it.easiest.clone().or_else(|| it.partition.easiest_ask()));
        let sample = work.sample_number();
        ask.filter(|ask| !ask.rule.holds(&sample)).map_or(sample, |ask| ask.example)
    })
}

/// A cell's name: A to Z, then AA, AB and so on. Above base ten, A to F are digits, so it starts at G.
pub fn name(index: usize, base: Base) -> String {
    let first = if base.get() > 10 { b'G' } else { b'A' };
    let letters = usize::from(b'Z' - first + 1);
    let last = char::from(first + (index % letters) as u8);
    if index < letters { last.into() } else { format!("{}{last}", name(index / letters - 1, base)) }
}
