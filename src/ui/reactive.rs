//! Signals that outlive the views which read them.
//!
//! Leptos leaves a dropped view on the list of each signal that it read, so memory would grow with
//! every change of screen. These take it off again.

use reactive_graph::computed::ArcMemo;
use reactive_graph::graph::{Observer, Source, ToAnySource};
use reactive_graph::owner::on_cleanup;
use reactive_graph::traits::{GetUntracked, Track};
use reactive_graph::wrappers::read::Signal;

/// Subscribes the running effect or memo to a source, for as long as it lives.
pub fn follow(source: &(impl Track + ToAnySource)) {
    if let Some(observer) = Observer::get() {
        source.track();
        let source = source.to_any_source();
        on_cleanup(move || source.remove_subscriber(&observer));
    }
}

/// A memo for readers that come and go.
///
/// As with any Leptos memo, a view that reads two, of which one is derived from the other, must read
/// the source first. Otherwise it misses a change of the source that leaves the derived one as it was.
pub fn lasting<T>(derive: impl Fn() -> T + Send + Sync + 'static) -> Signal<T>
where
    T: Clone + PartialEq + Send + Sync + 'static,
{
    lasting_boxed(Box::new(derive))
}

/// Compiled once for each type of value, and not for each closure.
fn lasting_boxed<T>(derive: Box<dyn Fn() -> T + Send + Sync>) -> Signal<T>
where
    T: Clone + PartialEq + Send + Sync + 'static,
{
    let memo = ArcMemo::new(move |_| derive());
    Signal::derive(move || {
        follow(&memo);
        memo.get_untracked()
    })
}
