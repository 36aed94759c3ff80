//! A partition, with what the screens need from it worked out ahead.

use number_tricks::carry::{Number, Trick};
use number_tricks::cells::{AnswerGroup, Partition, Witness};
use number_tricks::job::Job;
use number_tricks::limits::Limit;
use std::sync::Arc;

/// Up to this many cells the table holds every row; beyond, only those in view.
pub const ALL_ROWS: usize = 200;

pub struct Cells {
    pub partition: Partition,
    pub witness: Option<Witness>,
    /// Of the first rows.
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
            meter.spend(100_000).await;
            Ok(Arc::new(Self { witness: partition.witness(&meter).await, conditions, partition }))
        })
    }

    pub fn condition(&self, index: usize) -> String {
        self.conditions
            .get(index)
            .cloned()
            .unwrap_or_else(|| self.partition.condition(index).to_string())
    }
}

/// A natural-looking number from a group, whose larger cells are the likelier.
pub fn draw(partition: &Partition, group: &AnswerGroup, seed: u64) -> Number {
    let cells = &partition.cells()[group.cells.clone()];
    let mut ticket = fastrand::Rng::with_seed(seed).u128(..group.count);
    let cell = cells
        .iter()
        .find(|cell| ticket.checked_sub(cell.count()).map(|rest| ticket = rest).is_none());
    partition.trick().draw_like(&cell.unwrap_or(&cells[0]).example(), seed)
}

/// `sample` if it can perform the trick, or if nothing can; otherwise a number that can.
pub fn suitable(partition: &Partition, sample: Number) -> Number {
    let works = partition.locate(&sample).is_some_and(|cell| partition.cells()[cell].is_friendly());
    partition.best_group().filter(|_| !works).map_or(sample, |group| draw(partition, group, 0))
}

/// A cell's name: A to Z, then AA, AB and so on.
pub fn letter(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 { last.into() } else { format!("{}{last}", letter(index / 26 - 1)) }
}
