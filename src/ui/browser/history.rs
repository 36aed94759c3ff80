//! The browser's Back. It closes whatever fills the screen, and otherwise returns from a link.
//!
//! A link that is followed gets an entry in the history, and so does each [`Layer`] that the reader
//! opens over it. A layer that is closed in another way leaves its entry behind: the next layer
//! uses it again, and Back passes over it. An embed adds no entries at all.

use super::{address, capture, host};
use leptos::ev;
use leptos::prelude::{on_cleanup, window, window_event_listener};
use std::cell::RefCell;

/// An entry is known by a mark in its `history.state`. A link's mark is random, and the layers
/// over it count up from there.
type Mark = u64;

#[derive(Default)]
struct History {
    /// The entry at which the present link was opened.
    link: Mark,
    here: Mark,
    /// From the lowest up.
    layers: Vec<OpenLayer>,
    layers_made: usize,
    is_return: bool,
    /// Whether the reader has tapped or typed. What opens before that gets no history entry.
    is_touched: bool,
    is_embedded: bool,
    /// Whether the last change of entry stayed within one link.
    stayed: bool,
}

struct OpenLayer {
    id: usize,
    mark: Mark,
    close: Box<dyn Fn()>,
}

thread_local! {
    static HISTORY: RefCell<History> = RefCell::default();
}

/// Something that fills the screen. Back closes it, for as long as this value is kept.
pub struct Layer(usize);

impl Layer {
    pub fn open(close: impl Fn() + 'static) -> Self {
        let close = Box::new(close);
        Self(HISTORY.with_borrow_mut(|history| history.add_layer(close)))
    }
}

impl Drop for Layer {
    fn drop(&mut self) {
        HISTORY.with_borrow_mut(|history| history.layers.retain(|layer| layer.id != self.0));
    }
}

/// Makes the current view a [`Layer`].
pub fn close_on_back(close: impl Fn() + 'static) {
    let layer = Layer::open(close);
    on_cleanup(move || drop(layer));
}

impl History {
    fn can_grow(&self) -> bool {
        !self.is_embedded && !host::is_framed()
    }

    fn add_layer(&mut self, close: Box<dyn Fn()>) -> usize {
        self.layers_made += 1;
        if self.is_touched && self.can_grow() {
            let mark = self.layers.last().map_or(self.link, |top| top.mark) + 1;
            if mark > self.here {
                address::push(None, mark);
                self.here = mark;
            }
            self.layers.push(OpenLayer { id: self.layers_made, mark, close });
        }
        self.layers_made
    }

    fn start_at(&mut self, mark: Mark, is_return: bool) {
        (self.link, self.here, self.is_return, self.is_touched) = (mark, mark, is_return, false);
        self.layers.clear();
    }

    /// Adopts the browser's current history entry. If it has a mark, it was visited before.
    fn arrive(&mut self) {
        match address::mark() {
            Some(mark) => self.start_at(mark, true),
            None => {
                self.start_at(new_mark(), false);
                address::set_mark(self.here);
            }
        }
    }

    /// The layers that a move to another entry closes. `None` if that entry is another link.
    fn traverse(&mut self) -> Option<Vec<OpenLayer>> {
        let lower = address::mark().filter(|mark| (self.link..self.here).contains(mark));
        self.stayed = lower.is_some();
        let Some(mark) = lower else {
            self.arrive();
            return None;
        };
        self.here = mark;
        Some(self.layers.split_off(self.layers.partition_point(|layer| layer.mark <= mark)))
    }
}

fn new_mark() -> Mark {
    (js_sys::Math::random() * 1e15) as Mark
}

/// Starts to follow Back and Forward. The entry under a layer has an old address, which
/// `write_address` brings up to date.
pub fn follow(write_address: impl Fn() + 'static) {
    HISTORY.with_borrow_mut(History::arrive);
    for name in ["pointerdown", "click", "keydown"] {
        capture(name, |_| HISTORY.with_borrow_mut(|history| history.is_touched = true));
    }
    window_event_listener(ev::popstate, move |_| {
        let Some(closed) = HISTORY.with_borrow_mut(History::traverse) else { return };
        closed.iter().rev().for_each(|layer| (layer.close)());
        write_address();
        if closed.is_empty() {
            _ = window().history().and_then(|history| history.back());
        }
    });
}

/// Gives one of the page's own links an entry, so that Back returns from it.
pub fn follow_link(link: &str) {
    HISTORY.with_borrow_mut(|history| {
        history.start_at(new_mark(), false);
        match history.can_grow() {
            true => address::push(Some(link), history.here),
            false => address::set_mark(history.here),
        }
    });
}

pub fn set_embedded(is_embedded: bool) {
    HISTORY.with_borrow_mut(|history| history.is_embedded = is_embedded);
}

/// Whether the present link came by a reload, Back or Forward.
pub fn is_return() -> bool {
    HISTORY.with_borrow(|history| history.is_return)
}

/// Whether the reader has tapped or typed since the present link was opened.
pub fn is_touched() -> bool {
    HISTORY.with_borrow(|history| history.is_touched)
}

/// Whether the address has just changed only because Back left a layer.
pub fn has_left_layer() -> bool {
    HISTORY.with_borrow_mut(|history| std::mem::take(&mut history.stayed))
}
