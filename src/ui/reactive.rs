//! Leptos's effects and memos, compiled once for each type of value instead of once for each closure.

use leptos::prelude::*;
use leptos::reactive::graph::{Observer, Subscriber};

/// Runs the body of an effect or a memo, which then unsubscribes when its view goes. Leptos leaves
/// it on the lists of the signals that it read, and memory would grow with every change of screen.
pub fn tidily<T>(body: impl FnOnce() -> T) -> T {
    unsubscribe_on_cleanup();
    body()
}

fn unsubscribe_on_cleanup() {
    if let Some(observer) = Observer::get() {
        on_cleanup(move || observer.clear_sources(&observer));
    }
}

pub fn effect(run: impl Fn() + 'static) {
    fn erased(run: Box<dyn Fn()>) {
        Effect::new(move || tidily(&run));
    }
    erased(Box::new(run));
}

pub fn memo<T: PartialEq + Send + Sync + 'static>(
    derive: impl Fn() -> T + Send + Sync + 'static,
) -> Memo<T> {
    fn erased<T: PartialEq + Send + Sync + 'static>(
        derive: Box<dyn Fn() -> T + Send + Sync>,
    ) -> Memo<T> {
        Memo::new(move |_| tidily(&derive))
    }
    erased(Box::new(derive))
}
