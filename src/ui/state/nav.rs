//! Which screen is shown.

use super::Overlay;
use crate::ui::browser::history::{self, Layer};
use crate::ui::browser::{focus, host};
use crate::ui::model::destination::{Route, View, Way};
use crate::ui::reactive::lasting;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Nav {
    pub route: Signal<Route>,
    pub view: Signal<View>,
    pub way: Signal<Way>,
    /// Whether the welcome stands above Build.
    pub is_welcoming: Signal<bool>,
    pub is_in_lesson: Signal<bool>,
    current: RwSignal<Route>,
    welcome: RwSignal<bool>,
    /// The screens that full-screen views have covered since the last link, from the lowest up.
    covered: StoredValue<Vec<(View, Layer)>>,
    is_return: StoredValue<bool>,
    overlay: Overlay,
}

impl Nav {
    pub(super) fn new(overlay: Overlay) -> Self {
        let (current, welcome) = (RwSignal::new(Route::default()), RwSignal::new(false));
        Self {
            route: lasting(move || current.get()),
            view: lasting(move || current.read().view),
            way: lasting(move || current.read().way),
            is_welcoming: lasting(move || welcome.get() && current.read().view == View::Build),
            is_in_lesson: lasting(move || current.read().lesson.is_some()),
            current,
            welcome,
            covered: StoredValue::default(),
            is_return: StoredValue::default(),
            overlay,
        }
    }

    pub fn change(self, change: impl FnOnce(&mut Route)) {
        self.current.update(change);
    }

    /// Goes where a link says.
    pub(super) fn arrive(self, route: Route) {
        self.covered.write_value().clear();
        self.is_return.set_value(history::is_return());
        self.current.set(route);
    }

    /// Whether the reader has come back to this screen: by a reload, by Back or Forward, or from a
    /// view that covered it. A show then goes on where it was.
    pub fn is_return(self) -> bool {
        self.is_return.get_value()
    }

    /// Goes to the top of a screen, at a tap or a key. Back closes one that fills the window.
    pub fn show(self, view: View) {
        let from = self.current.read_untracked().view;
        self.covered.update_value(|covered| {
            let earlier = covered.iter().position(|(screen, _)| *screen == view);
            self.is_return.set_value(earlier.is_some());
            match earlier {
                Some(index) => covered.truncate(index),
                None if view == from => {}
                None if matches!(view, View::Magic | View::Perform | View::Class) => {
                    covered.push((from, Layer::open(move || self.show(from))));
                }
                None => covered.clear(),
            }
        });
        self.overlay.close();
        self.set_welcome(false);
        self.change(|route| route.view = view);
        host::scroll_to_top();
        focus::move_to("main");
    }

    pub fn set_welcome(self, shown: bool) {
        self.welcome.set(shown);
    }
}
