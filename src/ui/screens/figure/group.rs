//! Keeps the figures of one group on one trick and one number.
//!
//! A figure greets every frame in its tab, and the members of its group answer with the last change
//! that they know of. From then on it sends the reader's changes to those members alone.

use super::frames::{self, OtherFrame};
use super::model::{GroupMessage, LastChange};
use crate::ui::browser::task;
use crate::ui::model::link::{self, Opened, Problem};
use crate::ui::model::work::Work;
use crate::ui::state::{Current, Links, Look, Nav};
use leptos::prelude::*;
use number_tricks::carry::Number;

#[derive(Clone, Copy)]
struct Membership {
    current: Current,
    nav: Nav,
    look: Look,
    members: StoredValue<Vec<OtherFrame>, LocalStorage>,
    last_change: StoredValue<LastChange>,
    /// The work as the link or the group last set it. Any difference is a change by the reader.
    known: StoredValue<Work>,
}

/// Joins the group that the link names, if any, and starts afresh with each new link.
pub fn join(current: Current) {
    let membership = Membership {
        current,
        nav: expect_context(),
        look: expect_context(),
        members: StoredValue::new_local(Vec::new()),
        last_change: StoredValue::default(),
        known: StoredValue::default(),
    };
    let arrival = expect_context::<Links>().arrival;
    frames::listen(move |sender, text| membership.hear(sender, &text));
    Effect::new(move |earlier_link: Option<usize>| {
        let (link, work) = (arrival.read().serial, current.work.get());
        let before = std::mem::replace(&mut *membership.known.write_value(), work.clone());
        if earlier_link != Some(link) {
            membership.greet();
        } else if before != work {
            membership.announce(&before, &work);
        }
        link
    });
}

impl Membership {
    fn send(self, change: Option<LastChange>, frames: &[OtherFrame]) {
        if let Some(group) = self.look.frame.get_untracked().group {
            let text = GroupMessage { group, change }.write();
            frames.iter().for_each(|frame| frame.send(&text));
        }
    }

    fn greet(self) {
        self.members.set_value(Vec::new());
        self.last_change.set_value(LastChange::default());
        self.send(None, &OtherFrame::all());
    }

    fn announce(self, before: &Work, now: &Work) {
        let (is_fixed, time) = (self.look.frame.get_untracked().hide_picker, js_sys::Date::now());
        let change = self.last_change.get_value().followed_by(before, now, is_fixed, time as u64);
        self.last_change.set_value(change.clone());
        self.send(Some(change), &self.members.get_value());
    }

    fn hear(self, sender: OtherFrame, text: &str) {
        let group = self.look.frame.get_untracked().group;
        let Some(message) = group.and_then(|group| GroupMessage::read(text, &group)) else {
            return;
        };
        if !self.members.read_value().contains(&sender) {
            self.members.write_value().push(sender.clone());
        }
        let known = self.last_change.get_value();
        match message.change {
            None => self.send(Some(known), &[sender]),
            Some(change) if change > known => self.adopt(change),
            Some(_) => {}
        }
    }

    fn adopt(self, change: LastChange) {
        self.last_change.set_value(change.clone());
        let Some(trick) = &change.trick else { return self.show(None, change.number) };
        // A long link is read in steps, and a later change may come meanwhile.
        task::when_done(link::read_job(trick), move |opened: Opened| {
            let is_latest = self.last_change.try_get_value().as_ref() == Some(&change);
            if is_latest && !opened.problems.iter().any(Problem::is_fatal) {
                self.show(Some(opened.destination.work), change.number);
            }
        });
    }

    fn show(self, work: Option<Work>, number: Option<String>) {
        let own = self.current.work.get_untracked();
        let work = work.unwrap_or_else(|| own.clone());
        if work.trick() != own.trick() {
            // Growth leaves any family that was chosen in it, and shows that of the new trick.
            self.nav.change(|route| route.family = None);
        }
        let read = |text: String| Number::read(&text, work.relation.length(), work.base).ok();
        let work = match number.and_then(read).filter(|&number| work.number != Some(number)) {
            Some(number) => work.trying(number),
            None => work,
        };
        self.known.set_value(work.clone());
        self.current.load(work);
    }
}
