//! The model as signals, with one small context for each concern. A screen gets its trick as a
//! prop, and takes the other contexts that it needs with `expect_context`.

mod current;
mod links;
mod live;
mod look;
mod nav;
mod overlay;
mod store;

pub use current::Current;
pub use links::Links;
pub use live::LiveTrick;
pub use look::Look;
pub use nav::Nav;
pub use overlay::{Dialog, Notice, Overlay};
pub use store::Store;

use crate::ui::browser::task::Task;
use leptos::prelude::provide_context;
use number_tricks::discover::Catalogue;
use number_tricks::job::Job;
use std::sync::Arc;

/// Every short trick on the triangle and the square. It is compiled when it is first read.
#[derive(Clone, Copy)]
pub struct Census(pub Task<Arc<Catalogue>>);

/// Provides every context, and opens the address.
pub fn provide() {
    let overlay = Overlay::new();
    let (current, nav, look) = (Current::new(overlay), Nav::new(overlay), Look::new(overlay));
    provide_context(overlay);
    provide_context(current);
    provide_context(nav);
    provide_context(look);
    provide_context(Links::follow(current, nav, look, overlay));
    provide_context(Store::open());
    provide_context(Census(Task::new(|| {
        Job::new(|meter| async move { Arc::new(meter.run(Catalogue::compile()).await) })
    })));
}
