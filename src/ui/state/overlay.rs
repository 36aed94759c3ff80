//! What stands over the screen: one dialog, and one notice.

use crate::ui::model::destination::Popup;
use crate::ui::model::link::Problem;
use crate::ui::reactive::lasting;
use leptos::prelude::*;
use number_tricks::limits::Limit;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dialog {
    More,
    Finish,
    Keep,
    Pocket,
    Why,
    Worksheet,
    /// It opens on "Amaze a friend" for a finished trick.
    Share,
    /// The link that an embed could not open in a new tab.
    FullApp,
}

impl From<Popup> for Dialog {
    fn from(popup: Popup) -> Self {
        match popup {
            Popup::Why(_) => Self::Why,
            Popup::Worksheet(_) => Self::Worksheet,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    Limit(Limit),
    Link(Vec<Problem>),
    /// The name of a language that could not be loaded.
    Language(String),
}

#[derive(Clone, Copy)]
pub struct Overlay {
    pub dialog: Signal<Option<Dialog>>,
    pub notice: Signal<Option<Notice>>,
    set_dialog: WriteSignal<Option<Dialog>>,
    set_notice: WriteSignal<Option<Notice>>,
}

impl Overlay {
    pub(super) fn new() -> Self {
        let ((dialog, set_dialog), (notice, set_notice)) = (signal(None), signal(None));
        let (dialog, notice) = (lasting(move || dialog.get()), lasting(move || notice.get()));
        Self { dialog, notice, set_dialog, set_notice }
    }

    pub fn open(self, dialog: Dialog) {
        self.set_dialog.set(Some(dialog));
    }

    pub fn close(self) {
        self.set_dialog.set(None);
    }

    pub fn notify(self, notice: Option<Notice>) {
        self.set_notice.set(notice);
    }
}
