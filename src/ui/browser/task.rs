//! Runs the library's jobs in short slices on the page's own thread. Unlike a worker, that needs
//! no second file and no permission, so it works from a disk and in a sandbox.

use super::after;
use crate::ui::reactive::tidily;
use leptos::prelude::*;
use number_tricks::job::Job;
use std::any::Any;
use std::marker::PhantomData;
use std::sync::{Arc, Weak};

const SLICE_MS: f64 = 20.0;
/// The first slice shares its task with the tap that started it, and with the redrawing. It is cut
/// short here unless the job is likely to finish in it, which saves drawing everything twice.
const HOPELESS_MS: f64 = 4.0;

/// Results are type-erased so that all tasks share one copy of this code.
type Outcome = Arc<dyn Any + Send + Sync>;
/// One step of a job: its result, or its progress.
type Stepper = Box<dyn FnMut() -> Result<Outcome, u8>>;

#[derive(Default)]
struct Run {
    outcome: std::sync::OnceLock<Outcome>,
    percent: std::sync::atomic::AtomicU8,
    finished: ArcTrigger,
    progressed: ArcTrigger,
}

/// The result of a job that restarts whenever a signal that made it changes. The old job is then
/// dropped with its result, so a stale one is never seen. Nothing runs until the task is read.
pub struct Task<T>(Memo<Arc<Run>>, PhantomData<fn() -> T>);

impl<T> Clone for Task<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Task<T> {}

impl<T: Clone + Send + Sync + 'static> Task<T> {
    pub fn new(make: impl Fn() -> Job<T> + Send + Sync + 'static) -> Self {
        Self::sized(move || (make(), true))
    }

    /// `make` also says whether the job is small.
    pub fn sized(make: impl Fn() -> (Job<T>, bool) + Send + Sync + 'static) -> Self {
        let stepper = move || -> (Stepper, bool) {
            let (mut job, small) = make();
            (
                Box::new(move || {
                    job.step()
                        .map(|result| Arc::new(result) as Outcome)
                        .ok_or_else(|| job.percent())
                }),
                small,
            )
        };
        Self(start(Box::new(stepper)), PhantomData)
    }

    /// The result, once there is one.
    pub fn get(self) -> Option<T> {
        let run = self.0.try_get()?;
        if run.outcome.get().is_none() {
            run.finished.track();
        }
        run.outcome.get()?.downcast_ref().cloned()
    }

    pub fn percent(self) -> u8 {
        self.0.try_get().map_or(0, |run| {
            run.progressed.track();
            run.percent.load(std::sync::atomic::Ordering::Relaxed)
        })
    }
}

fn start(make: Box<dyn Fn() -> (Stepper, bool) + Send + Sync>) -> Memo<Arc<Run>> {
    let restart = move |_: Option<&Arc<Run>>| {
        let run = Arc::default();
        let (step, small) = tidily(&make);
        work(Arc::downgrade(&run), step, small);
        run
    };
    Memo::new_with_compare(restart, |_, _| true)
}

fn work(weak: Weak<Run>, mut step: Stepper, hopeful: bool) {
    let Some(run) = weak.upgrade() else { return };
    let end = js_sys::Date::now() + if hopeful { SLICE_MS } else { HOPELESS_MS };
    loop {
        match step() {
            Ok(outcome) => {
                _ = run.outcome.set(outcome);
                // Whoever was waiting draws the result in a task of its own.
                return after(0, Box::new(move || run.finished.notify()));
            }
            Err(percent) if js_sys::Date::now() >= end => {
                run.percent.store(percent, std::sync::atomic::Ordering::Relaxed);
                run.progressed.notify();
                return after(0, Box::new(move || work(weak, step, true)));
            }
            Err(_) => {}
        }
    }
}
