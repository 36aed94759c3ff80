//! The page. Data flows one way: link or tap → state → cells → screen.
//!
//! `model` and `words` are plain Rust that knows no signals, and are tested without a browser.

mod model;
mod words;

macro_rules! in_the_browser {
    ($($item:item)*) => { $(#[cfg(target_arch = "wasm32")] $item)* };
}

in_the_browser! {
    mod app;
    mod browser;
    mod build;
    mod discover;
    mod explain;
    mod perform;
    mod reactive;
    mod share;
    mod shell;
    mod widgets;
    pub use shell::page;
}
