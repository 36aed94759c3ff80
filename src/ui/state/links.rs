//! Keeps the address and the state in step, and makes links to pass on.

use super::{Current, Dialog, Look, Nav, Notice, Overlay};
use crate::ui::browser::{address, focus, history, host, languages, task};
use crate::ui::model::destination::{Destination, Frame, Labels, Route, View};
use crate::ui::model::link::{self, Cause, Opened, Problem};
use crate::ui::model::work::Work;
use crate::ui::reactive::lasting;
use crate::ui::words;
use leptos::ev;
use leptos::prelude::*;

/// The last link that was opened.
#[derive(Clone, Default, PartialEq)]
pub struct Arrival {
    /// It differs for each, so that a screen can start afresh.
    pub serial: usize,
    pub is_bare: bool,
    pub view: View,
    /// The text of a relation that needs a look in "Type it".
    pub doubtful: Option<String>,
}

#[derive(Clone, Copy)]
pub struct Links {
    pub arrival: Signal<Arrival>,
    /// Whether the link's trick could not be read, until the reader goes on with another.
    pub is_broken: Signal<bool>,
    /// The address that could not be opened in a new tab.
    pub blocked: RwSignal<String>,
    last: RwSignal<Arrival>,
    /// While a long link is being read, the address is left as it is.
    is_opening: StoredValue<bool>,
    current: Current,
    nav: Nav,
    look: Look,
    overlay: Overlay,
}

impl Links {
    pub(super) fn follow(current: Current, nav: Nav, look: Look, overlay: Overlay) -> Self {
        let (last, is_opening) = (RwSignal::new(Arrival::default()), StoredValue::new(false));
        let links = Self {
            arrival: lasting(move || last.get()),
            is_broken: lasting(move || match overlay.notice.get() {
                Some(Notice::Link(problems)) => problems.iter().any(Problem::is_fatal),
                _ => false,
            }),
            blocked: RwSignal::default(),
            last,
            is_opening,
            current,
            nav,
            look,
            overlay,
        };
        history::follow(move || untrack(|| links.write_address()));
        links.open_address();
        current.forget_history();
        window_event_listener(ev::hashchange, move |event| {
            if !history::has_left_layer() {
                address::restore(&event.new_url());
                links.open_address();
            }
        });
        window_event_listener(ev::click, move |event| links.take_over(&event));
        Effect::new(move || links.write_address());
        Effect::new(move || {
            let (named, shown) = (nav.route.get().popup, overlay.dialog.get());
            if named.is_some_and(|popup| Some(Dialog::from(popup)) != shown) {
                nav.change(|route| route.popup = None);
            }
        });
        links
    }

    fn write_address(self) {
        let link = link::write(&self.here());
        // A broken link stays as it came, so that a reload says so again.
        if !self.is_untouched() && !self.is_broken.get() && !self.is_opening.get_value() {
            address::replace(link);
        }
    }

    /// All that is on screen.
    pub fn here(self) -> Destination {
        let (labels, spoken) =
            (self.look.symbols.get().then_some(Labels::Symbols), words::language());
        let language = Some(spoken).filter(|code| code != "en");
        Destination {
            work: self.current.shown(),
            route: self.nav.route.get(),
            frame: self.look.frame.get(),
            labels: self.look.chosen_labels.get().or(labels),
            subtract: self.look.chosen_subtract.get(),
            language: self.look.chosen_language.get().or(language),
        }
    }

    /// The address that shows someone else what is on screen, in the full app.
    pub fn shared_address(self) -> String {
        let Destination { route, frame, .. } = self.here();
        let route = Route { lesson: route.lesson.filter(|_| route.view == View::Teach), ..route };
        let route = frame.figure.map(|figure| figure.home(&route)).unwrap_or(route);
        address::page()
            + &link::write(&Destination { route, frame: Frame::default(), ..self.here() })
    }

    /// The address that opens some work on one screen, in the sender's language. English that
    /// nobody chose is left out, so that a friend reads their own.
    pub fn address_of(self, work: Work, view: View) -> String {
        let destination =
            Destination { language: self.here().language, ..Destination::showing(work, view) };
        address::page() + &link::write(&destination)
    }

    /// The bare address stays bare until something changes, so that a copy of it opens the welcome.
    pub fn is_untouched(self) -> bool {
        self.is_on_show()
            && self.current.work.get() == Work::default()
            && self.nav.route.get() == Route::default()
            && self.look.chosen_labels.get().is_none()
            && link::is_bare(&address::link())
    }

    /// Whether Build still has the trick that the bare address opens with.
    pub fn is_on_show(self) -> bool {
        self.arrival.get().is_bare && !self.current.can_undo.get() && !self.current.can_redo.get()
    }

    /// Opens one of the page's own links. It keeps the frame, the labels, the language and the way
    /// back to a lesson. Back undoes it, except in a frame, whose host's history must not grow.
    pub fn go(self, link: &str) {
        let (mut opened, now) = (link::read(link), untrack(|| self.here()));
        let destination = &mut opened.destination;
        // A figure has no other screen, and a fixed trick stays. Discover is all about other tricks.
        let is_fixed = now.frame.hide_picker && now.route.view != View::Discover;
        if now.frame.figure.is_some() || is_fixed && destination.work.relation != now.work.relation
        {
            return self.open_full_app(&(address::page() + link));
        }
        destination.frame = now.frame;
        destination.labels = destination.labels.or(now.labels);
        destination.subtract = destination.subtract.or(now.subtract);
        destination.language = destination.language.take().or(now.language);
        if destination.route.view != View::Teach {
            destination.route.lesson = destination.route.lesson.or(now.route.lesson);
        }
        history::set_embedded(destination.frame.embedded);
        history::follow_link(&link::write(destination));
        self.is_opening.set_value(false);
        self.open(opened, false);
        host::scroll_to_top();
        focus::move_to("main");
    }

    /// Opens the full app in a new tab. Where that is blocked, or the tab would inherit a sandbox,
    /// it offers the link as text.
    pub fn open_full_app(self, address: &str) {
        if host::is_sandboxed() || !host::open_tab(address) {
            self.blocked.set(address.into());
            self.overlay.open(Dialog::FullApp);
        }
    }

    /// Any plain click on an `<a href="#…">` goes through [`Self::go`].
    fn take_over(self, event: &ev::MouseEvent) {
        let is_plain = !(event.ctrl_key() || event.meta_key() || event.shift_key());
        let anchor = event_target::<web_sys::Element>(event).closest("a[href^='#']").ok().flatten();
        if let Some(link) = anchor.and_then(|a| a.get_attribute("href")).filter(|_| is_plain) {
            event.prevent_default();
            self.go(&link);
        }
    }

    fn open_address(self) {
        let link = address::link();
        self.is_opening.set_value(true);
        task::when_done(link::read_job(&link), move |opened| {
            if address::link() != link {
                return;
            }
            self.is_opening.set_value(false);
            self.open(opened, link::is_bare(&link));
            if link::is_bare(&link) {
                self.current.forget_history();
            }
        });
    }

    fn open(self, Opened { destination, mut problems, doubtful }: Opened, is_bare: bool) {
        // Only the builder of sums can show a relation's text, for mending.
        let mut work = destination.work;
        work.in_sums |= doubtful.is_some();
        self.current.load(work);
        self.nav.arrive(destination.route);
        history::set_embedded(destination.frame.embedded);
        self.nav.set_welcome(is_bare && !self.look.was_welcomed);
        self.look.chosen_frame.set(destination.frame);
        if destination.subtract.is_some() {
            self.look.chosen_subtract.set(destination.subtract);
        }
        if destination.labels.is_some() {
            self.look.chosen_labels.set(destination.labels);
        }
        match destination.language {
            Some(code) if languages::find(&code).is_some() => self.look.speak(code),
            Some(value) => {
                let known = languages::all().into_iter().map(|language| language.code).collect();
                problems.push(Problem { key: "lang", value, cause: Cause::NotOneOf(known) });
            }
            None => {}
        }
        // A dialog would hide the notice, and be about another trick than the link's.
        let is_whole = !problems.iter().any(Problem::is_fatal);
        match self.nav.route.get_untracked().popup.filter(|_| is_whole) {
            Some(popup) => self.overlay.open(popup.into()),
            None => self.overlay.close(),
        }
        self.overlay.notify((!problems.is_empty()).then_some(Notice::Link(problems)));
        let view = self.nav.view.get_untracked();
        self.last
            .update(|last| *last = Arrival { serial: last.serial + 1, is_bare, view, doubtful });
    }
}
