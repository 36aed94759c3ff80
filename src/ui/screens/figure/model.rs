//! What the figures of a group tell each other.

use crate::ui::model::destination::View;
use crate::ui::model::link;
use crate::ui::model::work::Work;
use serde::{Deserialize, Serialize};

/// The reader's last change in any figure of a group. Changes are ordered by time.
#[derive(Clone, Debug, Default, PartialEq, PartialOrd, Serialize, Deserialize)]
pub struct LastChange {
    /// In milliseconds, or 0 until the reader changes something.
    time: u64,
    /// The link to the group's trick. While there is none, each figure has its own.
    pub trick: Option<String>,
    pub number: Option<String>,
}

impl LastChange {
    /// What the group shows once the reader has changed one figure from `before` to `now`. A figure
    /// that is fixed, or whose trip is still empty, passes on only its number.
    pub fn followed_by(&self, before: &Work, now: &Work, is_fixed: bool, time: u64) -> Self {
        let has_trick = !(is_fixed || is_blank(before) && is_blank(now));
        Self {
            time: time.max(self.time.saturating_add(1)),
            trick: has_trick.then(|| link::to(now.clone(), View::Build)).or(self.trick.clone()),
            number: now.number.map(|number| number.to_string()),
        }
    }
}

/// Whether it is a trip that has no moves yet.
pub fn is_blank(work: &Work) -> bool {
    work.made_by.as_ref().is_some_and(|trip| trip.moves().is_empty())
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct GroupMessage {
    #[serde(rename = "number-tricks:group")]
    pub group: String,
    /// `None` is a greeting from a figure that has just started, which the others answer.
    pub change: Option<LastChange>,
}

impl GroupMessage {
    /// Any frame may send anything, so a text counts only if it is a message to this group.
    pub fn read(text: &str, group: &str) -> Option<Self> {
        serde_json::from_str::<Self>(text).ok().filter(|message| message.group == group)
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn work(link: &str) -> Work {
        link::read(link).destination.work
    }

    #[test]
    fn a_change_carries_the_whole_work_and_is_later_even_if_the_clock_is_not() {
        let turning = work("trip=cab,cab,cab&base=7&title=Mine&plus=2&number=531");
        let first = LastChange::default().followed_by(&work("trip="), &turning, false, 50);
        assert_eq!(work(first.trick.as_ref().unwrap()), turning);
        let second = first.followed_by(&turning, &work("trip="), false, 10);
        assert!(LastChange::default() < first && first < second);
        assert!(is_blank(&work(&second.trick.unwrap())));
    }

    #[test]
    fn a_fixed_figure_and_an_empty_trip_change_only_the_number() {
        let (own, tapped) = (work("trip=cba,cba"), work("trip=cba,cba&number=941"));
        let alone = LastChange::default().followed_by(&own, &tapped, true, 1);
        assert_eq!((alone.trick, alone.number.as_deref()), (None, Some("941")));

        let shared = LastChange::default().followed_by(&own, &work("trip=cab,bca"), false, 1);
        assert_eq!(shared.followed_by(&own, &tapped, true, 2).trick, shared.trick);

        let typed = work("trip=&number=941");
        assert_eq!(LastChange::default().followed_by(&work("trip="), &typed, false, 1).trick, None);
    }

    #[test]
    fn only_a_message_to_the_same_group_is_read() {
        let message = GroupMessage { group: "a \"b\"".into(), change: Some(LastChange::default()) };
        assert_eq!(GroupMessage::read(&message.write(), "a"), None);
        assert_eq!(GroupMessage::read(&message.write(), "a \"b\""), Some(message));
        for text in
            ["", "null", "{}", r#"{"group":"a"}"#, r#"{"number-tricks:group":"a","change":7}"#]
        {
            assert_eq!(GroupMessage::read(text, "a"), None, "{text}");
        }
    }
}
