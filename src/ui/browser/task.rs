//! Runs the library's jobs in short slices on the page's own thread. Unlike a worker, that needs
//! no second file and no permission, so it works from a disk and in a sandbox.

use super::after;
use crate::ui::reactive::follow;
use leptos::prelude::*;
use number_tricks::job::Job;
use std::sync::atomic::{AtomicU8, Ordering};
use std::sync::{Arc, OnceLock, Weak};

/// The first slice is shorter, since it shares a browser task with the tap and the redraw.
const FIRST_SLICE_MS: f64 = 12.0;
const SLICE_MS: f64 = 24.0;

struct Run<T> {
    outcome: OnceLock<T>,
    percent: AtomicU8,
    finished: ArcTrigger,
    progressed: ArcTrigger,
}

/// The result of a job that restarts whenever a signal that made it changes. The old job is then
/// dropped with its result, so a stale one is never seen. Nothing runs until the task is read.
pub struct Task<T: Send + Sync + 'static>(StoredValue<ArcMemo<Arc<Run<T>>>>);

impl<T: Send + Sync> Clone for Task<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Send + Sync> Copy for Task<T> {}

impl<T: Clone + Send + Sync> Task<T> {
    pub fn new(make: impl Fn() -> Job<T> + Send + Sync + 'static) -> Self {
        let restart = move |_: Option<&Arc<Run<T>>>| {
            let run = Arc::new(Run {
                outcome: OnceLock::new(),
                percent: AtomicU8::new(0),
                finished: ArcTrigger::new(),
                progressed: ArcTrigger::new(),
            });
            work(Arc::downgrade(&run), make(), FIRST_SLICE_MS);
            run
        };
        Self(StoredValue::new(ArcMemo::new_with_compare(restart, |_, _| true)))
    }

    fn run(self) -> Option<Arc<Run<T>>> {
        let current = self.0.try_get_value()?;
        follow(&current);
        Some(current.get_untracked())
    }

    /// The result, once there is one.
    pub fn get(self) -> Option<T> {
        let run = self.run()?;
        if run.outcome.get().is_none() {
            run.finished.track();
        }
        run.outcome.get().cloned()
    }

    pub fn percent(self) -> Signal<u8> {
        Signal::derive(move || {
            self.run().map_or(0, |run| {
                run.progressed.track();
                run.percent.load(Ordering::Relaxed)
            })
        })
    }
}

/// Works for about so long, and at least one step.
fn slice<T>(job: &mut Job<T>, milliseconds: f64) -> Option<T> {
    let end = js_sys::Date::now() + milliseconds;
    loop {
        let outcome = job.step();
        if outcome.is_some() || js_sys::Date::now() >= end {
            return outcome;
        }
    }
}

fn work<T: 'static>(weak: Weak<Run<T>>, mut job: Job<T>, milliseconds: f64) {
    let Some(run) = weak.upgrade() else { return };
    if let Some(outcome) = slice(&mut job, milliseconds) {
        _ = run.outcome.set(outcome);
        // Notifies in a new browser task, so that rendering does not lengthen this one.
        return after(0, move || run.finished.notify());
    }
    run.percent.store(job.percent(), Ordering::Relaxed);
    run.progressed.notify();
    after(0, move || work(weak, job, SLICE_MS));
}

/// Hands on a job's result: at once if the job is short, and else when it is done.
pub fn when_done<T: 'static>(mut job: Job<T>, then: impl FnOnce(T) + 'static) {
    match slice(&mut job, SLICE_MS) {
        Some(outcome) => then(outcome),
        None => after(0, move || when_done(job, then)),
    }
}
