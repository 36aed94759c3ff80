//! Long work in small steps, so that a caller with one thread can stay responsive.
//!
//! The work is written as an ordinary `async` function that reports to a [`Meter`]. No runtime is
//! involved: the meter suspends the function now and then, and [`Job::step`] resumes it.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

/// Units of work in one step. A unit is a few nanoseconds, so a step is about a millisecond.
const STEP: usize = 100_000;

/// Work that has not been done yet. Dropping it cancels the work.
#[must_use = "a job does nothing until it is stepped or finished"]
pub struct Job<T> {
    work: Option<Pin<Box<dyn Future<Output = T>>>>,
    meter: Meter,
}

impl<T> Job<T> {
    /// Wraps work that reports to the meter it is given.
    pub fn new<F: Future<Output = T> + 'static>(work: impl FnOnce(Meter) -> F) -> Self {
        let meter = Meter(Rc::default());
        Self { work: Some(Box::pin(work(meter.clone()))), meter }
    }

    /// Works for about a millisecond. The step that completes the work returns its result.
    pub fn step(&mut self) -> Option<T> {
        let mut context = Context::from_waker(Waker::noop());
        let Poll::Ready(result) = self.work.as_mut()?.as_mut().poll(&mut context) else {
            return None;
        };
        self.work = None;
        Some(result)
    }

    /// A rough percentage of the work done.
    pub fn percent(&self) -> u8 {
        self.meter.0.percent.get()
    }

    /// Does all the remaining work.
    ///
    /// # Panics
    /// If [`Job::step`] has already returned the result.
    pub fn finish(mut self) -> T {
        assert!(self.work.is_some(), "the job's result was already taken");
        loop {
            if let Some(result) = self.step() {
                return result;
            }
        }
    }
}

/// What running work reports to.
#[derive(Clone)]
pub struct Meter(Rc<Reading>);

#[derive(Default)]
struct Reading {
    spent: Cell<usize>,
    percent: Cell<u8>,
}

impl Meter {
    /// Records work, in units of a few nanoseconds, and ends the step if it has been long enough.
    pub async fn spend(&self, units: usize) {
        let spent = self.0.spent.get().saturating_add(units);
        let mut pause = spent >= STEP;
        self.0.spent.set(if pause { 0 } else { spent });
        poll_fn(|_| if std::mem::take(&mut pause) { Poll::Pending } else { Poll::Ready(()) }).await;
    }

    /// Does another job as part of this one.
    pub async fn run<T>(&self, mut job: Job<T>) -> T {
        loop {
            if let Some(result) = job.step() {
                return result;
            }
            self.report(job.percent().into(), 100);
            self.spend(STEP).await;
        }
    }

    /// Records how far the work has come.
    pub fn report(&self, done: u64, total: u64) {
        self.0.percent.set((done.saturating_mul(100) / total.max(1)).min(100) as u8);
    }
}
