//! A wall with its Undo and Redo.

use super::reader::{self, Report, Role};
use super::wall::{Wall, Wanted};
use crate::ui::model::history::History;

/// The most changes that can be undone.
const REMEMBERED: usize = 250;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Editing {
    pub wall: Wall,
    /// What the last change did.
    pub news: Option<News>,
    history: History<Wall, REMEMBERED>,
    /// The text that was added last, which can be read again with other columns.
    text: String,
}

#[derive(Clone, Debug, PartialEq)]
pub enum News {
    Read(Report),
    Settled,
    Corrected,
    Removed,
    Undone,
    Redone,
}

impl Editing {
    pub fn new(wall: Wall) -> Self {
        Self { wall, ..Self::default() }
    }

    pub fn change(&mut self, news: News, change: impl FnOnce(&mut Wall)) {
        self.history.record(self.wall.clone());
        self.wall.unplaced_edits = 0;
        change(&mut self.wall);
        self.news = Some(news);
    }

    /// A text that would change nothing is only reported, so that Redo still works after it.
    pub fn enter(&mut self, text: &str, wanted: Wanted) -> Result<(), Box<Report>> {
        let report = reader::add(&mut self.wall.clone(), text, wanted, None);
        if !report.has_changed() {
            return Err(report.into());
        }
        self.paste(text, wanted, None);
        Ok(())
    }

    /// Whatever the text holds that gives no card is listed as left out.
    pub fn paste(&mut self, text: &str, wanted: Wanted, roles: Option<&[Role]>) {
        let mut read = Wall { unplaced_edits: 0, ..self.wall.clone() };
        let report = reader::add(&mut read, text, wanted, roles);
        self.change(News::Read(report), |wall| *wall = read);
        self.text = text.into();
    }

    /// Reads the last text again, with the teacher's choice of columns.
    pub fn choose_columns(&mut self, roles: &[Role], wanted: Wanted) {
        if self.report().is_some() {
            self.withdraw();
            self.paste(&self.text.clone(), wanted, Some(roles));
        }
    }

    /// What the last change did, if it was a text.
    pub fn report(&self) -> Option<&Report> {
        if let Some(News::Read(report)) = &self.news { Some(report) } else { None }
    }

    /// Takes back the last change, and leaves nothing to redo.
    pub fn withdraw(&mut self) {
        self.undo();
        self.history.forget_future();
        self.news = None;
    }

    pub fn undo(&mut self) {
        if self.can_undo() {
            self.history.undo(&mut self.wall);
            self.news = Some(News::Undone);
        }
    }

    pub fn redo(&mut self) {
        if self.can_redo() {
            self.history.redo(&mut self.wall);
            self.news = Some(News::Redone);
        }
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::screens::class::model::reader::tests::{THREE, written};

    #[test]
    fn redo_brings_back_all_that_undo_took_even_after_a_line_was_refused() {
        let mut editing = Editing::default();
        (900..926).for_each(|number| editing.enter(&number.to_string(), THREE).unwrap());
        let whole = editing.wall.clone();
        (0..21).for_each(|_| editing.undo());
        assert_eq!(editing.wall.pupils.len(), 5);
        assert!(editing.enter("12345", THREE).is_err());
        (0..30).for_each(|_| editing.redo());
        assert_eq!(editing.wall, whole);
    }

    #[test]
    fn other_columns_replace_the_last_paste_and_nothing_else() {
        let mut editing = Editing::default();
        editing.enter("902", THREE).unwrap();
        editing.enter("Name,Try,Spare\nPupil A,593,721\nPupil B,841,602", THREE).unwrap();
        editing.choose_columns(&[Role::Unused, Role::Unused, Role::Number], THREE);
        assert_eq!(written(&editing.wall), "902 | 721 | 602");
        assert_eq!(editing.wall.left_out[0].text, "Try: 593, 841");
        editing.undo();
        assert_eq!(written(&editing.wall), "902");
    }
}
