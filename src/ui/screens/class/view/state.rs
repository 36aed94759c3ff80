//! One trick's wall as signals. It lives in this tab's storage, and never in a link.

use crate::ui::browser::storage::Storage;
use crate::ui::model::work::Work;
use crate::ui::screens::class::model::cards::{self, Card};
use crate::ui::screens::class::model::editing::{Editing, News};
use crate::ui::screens::class::model::reader::{LONGEST, Report};
use crate::ui::screens::class::model::store::Walls;
use crate::ui::screens::class::model::wall::{Wall, Wanted};
use crate::ui::screens::class::words;
use leptos::prelude::*;
use number_tricks::carry::Number;

const KEY: &str = "number-tricks-class";

fn stored(work: &Work) -> Walls {
    let text = Storage::Session.read(KEY).unwrap_or_default().unwrap_or_default();
    Walls::read(&text, work).unwrap_or_default()
}

/// Says whether the browser took it.
fn store(walls: &Walls) -> bool {
    serde_json::to_string(walls).is_ok_and(|text| Storage::Session.write(KEY, &text).is_ok())
}

/// How many pupils and tricks are on a trick's wall.
pub fn kept(work: &Work) -> usize {
    stored(work).of(work).count()
}

/// The numbers on a trick's wall.
pub fn numbers(work: &Work) -> Vec<Number> {
    let (pupils, wanted) = (stored(work).of(work).pupils, Wanted::of(&work.trick()));
    pupils.iter().filter_map(|pupil| wanted.number(&pupil.number).ok()).collect()
}

/// Empties a trick's wall for the next class.
pub fn clear(work: &Work) {
    let mut walls = stored(work);
    walls.keep(work, Wall::default(), String::new());
    store(&walls);
}

#[derive(Clone, Copy)]
pub struct Class {
    pub wanted: Wanted,
    pub editing: ReadSignal<Editing>,
    pub cards: Memo<Vec<Card>>,
    /// What is in the box.
    pub typed: ReadSignal<String>,
    /// Why the line in the box was not taken.
    pub refused: RwSignal<Option<Report>>,
    pub hides_names: ReadSignal<bool>,
    /// Whether a reload would lose the wall.
    pub is_unsaved: RwSignal<bool>,
    set_editing: WriteSignal<Editing>,
    set_typed: WriteSignal<String>,
    set_hides_names: WriteSignal<bool>,
    /// Whether the wall's last change is the text in the box, which may still be replaced.
    is_drafting: StoredValue<bool>,
    walls: StoredValue<Walls>,
    work: StoredValue<Work>,
}

impl Class {
    pub fn open(work: Work) -> Self {
        let (walls, wanted) = (stored(&work), Wanted::of(&work.trick()));
        let (editing, set_editing) = signal(Editing::new(walls.of(&work)));
        let (typed, set_typed) = signal(walls.typed(&work));
        let (hides_names, set_hides_names) = signal(walls.hides_names);
        // A list in format 1 belongs to this trick from now on.
        if editing.read_untracked().wall.count() > 0 {
            store(&walls);
        }
        let cards = Memo::new(move |_| {
            let pupils = editing.read().wall.pupils.clone();
            let given = Vec::from_iter(pupils.iter().map(|pupil| pupil.name.as_str()));
            cards::cards(&pupils, words::names(&given, hides_names.get()), wanted)
        });
        Self {
            wanted,
            editing,
            cards,
            typed,
            refused: RwSignal::new(None),
            hides_names,
            is_unsaved: RwSignal::new(false),
            set_editing,
            set_typed,
            set_hides_names,
            is_drafting: StoredValue::new(false),
            walls: StoredValue::new(walls),
            work: StoredValue::new(work),
        }
    }

    /// The link to the wall of the trick before.
    pub fn link_before(self) -> Option<String> {
        self.walls.read_value().link_before(&self.work.read_value())
    }

    fn save(self) {
        let mut walls = self.walls.write_value();
        // A draft is already on the wall, so it is not also stored as typed text.
        let is_drafting = self.is_drafting.get_value();
        let typed = if is_drafting { String::new() } else { self.typed.get_untracked() };
        walls.keep(&self.work.read_value(), self.editing.read_untracked().wall.clone(), typed);
        walls.hides_names = self.hides_names.get_untracked();
        self.is_unsaved.set(!store(&walls));
    }

    pub fn edit(self, edit: impl FnOnce(&mut Editing)) {
        self.keep_draft();
        edit(&mut self.set_editing.write());
        self.save();
    }

    pub fn change(self, news: News, change: impl FnOnce(&mut Wall)) {
        self.edit(|editing| editing.change(news, change));
    }

    pub fn switch_names(self) {
        self.set_hides_names.set(!self.hides_names.get_untracked());
        self.save();
    }

    pub fn paste(self, text: &str) {
        let text = self.readable(text);
        self.edit(|editing| editing.paste(&text, self.wanted, None));
    }

    fn readable(self, text: &str) -> String {
        let text = String::from_iter(text.chars().take(LONGEST));
        untrack(|| words::in_letters(&text, self.work.read_value().shape))
    }

    /// Records the text in the box. It waits for Enter, or typing 593 would add 005 and 059 first.
    pub fn type_in(self, text: String) {
        if self.is_drafting.get_value() {
            self.is_drafting.set_value(false);
            self.set_editing.write().withdraw();
        }
        self.refused.set(None);
        self.set_typed.set(text);
        self.save();
    }

    /// Shows a text that came into the box all at once on the wall, in place of the draft before.
    pub fn draft(self, text: String) {
        self.type_in(text.clone());
        if !text.trim().is_empty() {
            self.paste(&text);
            self.is_drafting.set_value(true);
            self.save();
        }
    }

    /// Leaves the draft on the wall, and empties the box.
    pub fn keep_draft(self) {
        self.refused.set(None);
        if self.is_drafting.get_value() {
            self.is_drafting.set_value(false);
            self.set_typed.set(String::new());
        }
    }

    /// Whether the box holds something that has not been offered to the wall.
    pub fn is_pending(self) -> bool {
        let typed = self.typed.read();
        let is_on_wall = self.is_drafting.get_value() && typed.trim().contains('\n');
        !typed.trim().is_empty() && !is_on_wall && self.refused.read().is_none()
    }

    /// Moves what is in the box to the wall. A line that adds nothing stays, to be mended.
    pub fn enter(self) {
        let typed = self.typed.get_untracked();
        if typed.trim().is_empty() {
            return;
        }
        self.type_in(String::new());
        if typed.trim().contains('\n') {
            return self.paste(&typed);
        }
        let (line, mut refusal) = (self.readable(&typed), None);
        self.edit(|editing| refusal = editing.enter(&line, self.wanted).err().map(|it| *it));
        if refusal.is_some() {
            self.type_in(typed);
            self.refused.set(refusal);
        }
    }
}
