//! What outlasts a reload of the tab: a wall for each of its latest tricks.

mod earlier;
#[cfg(test)]
mod tests;

use super::wall::{Wall, Wanted};
use crate::ui::model::destination::View;
use crate::ui::model::link;
use crate::ui::model::work::Work;
use number_tricks::notation::{self, Style};
use serde::{Deserialize, Serialize};

const FORMAT: u32 = 3;
/// How many tricks keep their wall.
const WALLS: usize = 12;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Walls {
    format: u32,
    /// The latest comes last.
    walls: Vec<KeptWall>,
    pub hides_names: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct KeptWall {
    trick: String,
    /// The link that opens it again.
    link: String,
    wall: Wall,
    /// What is in its box, and not yet entered.
    typed: String,
}

/// What makes a trick another one for the class: its calculations, and so its answers.
pub fn trick_key(work: &Work) -> String {
    let relation = notation::print(&work.relation, Style::Compact).unwrap_or_default();
    format!("{relation} {} {} {}", work.relation.length().get(), work.base.get(), work.plus)
}

impl Default for Walls {
    fn default() -> Self {
        Self { format: FORMAT, walls: Vec::new(), hides_names: false }
    }
}

impl Walls {
    /// Reads any format so far. `open` is the open trick, which inherits a list in format 1.
    pub fn read(stored: &str, open: &Work) -> Option<Self> {
        if let Some(wall) = earlier::format_1(stored, Wanted::of(&open.trick())) {
            let mut walls = Self::default();
            walls.keep(open, wall, String::new());
            return Some(walls);
        }
        match earlier::format_2(stored) {
            Some(walls) => Some(Self { walls, ..Self::default() }),
            None => serde_json::from_str(stored).ok().filter(|walls: &Self| walls.format == FORMAT),
        }
    }

    pub fn of(&self, work: &Work) -> Wall {
        let wanted = Wanted::of(&work.trick());
        let mut wall = self.find(work).map(|kept| kept.wall.clone()).unwrap_or_default();
        // Only a store that was damaged has such a pupil, who could have no card.
        wall.pupils.retain(|pupil| wanted.number(&pupil.number).is_ok());
        wall
    }

    pub fn typed(&self, work: &Work) -> String {
        self.find(work).map(|kept| kept.typed.clone()).unwrap_or_default()
    }

    fn find(&self, work: &Work) -> Option<&KeptWall> {
        let trick = trick_key(work);
        self.walls.iter().find(|kept| kept.trick == trick)
    }

    /// The link to the latest wall of another trick.
    pub fn link_before(&self, work: &Work) -> Option<String> {
        let trick = trick_key(work);
        self.walls.iter().rfind(|kept| kept.trick != trick).map(|kept| kept.link.clone())
    }

    pub fn keep(&mut self, work: &Work, wall: Wall, typed: String) {
        let (trick, link) = (trick_key(work), link::to(work.clone(), View::Class));
        self.walls.retain(|kept| kept.trick != trick);
        if wall.count() + wall.left_out.len() + typed.len() > 0 {
            self.walls.push(KeptWall { trick, link, wall, typed });
        }
        self.walls.drain(..self.walls.len().saturating_sub(WALLS));
    }
}
