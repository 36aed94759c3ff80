//! Shares a sheet out over pages. Squared space fills what each page has left.
//!
//! Heights are in millimetres. They follow style/worksheet.css, with room for longer words.

use super::{Frame, Handout};
use crate::ui::model::destination::Sheet;
use std::ops::Range;

/// A Letter page inside its margins, less three rows of squares and their heading.
const PAGE: usize = 222;
const HEAD: usize = 38;
/// The headings of the tries, and the row for the pupil's number.
const TABLE_HEAD: usize = 21;
const ROW: usize = 12;

#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    /// Some rows of the table of tries.
    Steps(Range<usize>),
    /// The question of what the answers have in common.
    Notice,
    Grid,
    Proof,
}

impl Handout {
    pub fn pages(&self, sheet: Sheet) -> Vec<Vec<Block>> {
        let last = match sheet {
            Sheet::Guided => Block::Notice,
            Sheet::Proof => Block::Proof,
            _ => Block::Grid,
        };
        let (mut pages, mut page, mut used) = (Vec::new(), Vec::new(), HEAD + TABLE_HEAD);
        for block in
            (0..self.show.steps().len()).map(|row| Block::Steps(row..row + 1)).chain([last])
        {
            let height = self.height(&block, sheet);
            if used + height > PAGE {
                pages.push(std::mem::take(&mut page));
                used = TABLE_HEAD;
            }
            used += height;
            match (page.last_mut(), block) {
                (Some(Block::Steps(rows)), Block::Steps(next)) => rows.end = next.end,
                (_, block) => page.push(block),
            }
        }
        pages.push(page);
        pages
    }

    fn height(&self, block: &Block, sheet: Sheet) -> usize {
        match block {
            Block::Steps(rows) if sheet == Sheet::Guided => {
                let height = |frame: Frame| match frame.operation {
                    None => ROW,
                    Some(_) => 15 + 7 * frame.operands.len().max(2),
                };
                self.frames(rows.start).into_iter().map(height).sum::<usize>().max(ROW)
            }
            Block::Steps(_) if self.is_wide() => ROW + 5,
            Block::Steps(_) => ROW,
            Block::Notice => 20,
            Block::Grid => 82,
            Block::Proof => match (&self.case, &self.school) {
                (Some(case), _) => 55 + 8 * case.rows.len(),
                (_, school) => 20 + 20 * school.as_ref().map_or(0, |proof| proof.lines.len()),
            },
        }
    }
}
