//! Containers and text.

use crate::ui::model::cells::letter;
use crate::ui::model::palette::Colour;
use leptos::prelude::*;
use number_tricks::cells::Partition;

/// A view that is redrawn when a signal that it reads changes. Its elements are updated in place,
/// and so keep the focus, except inside a further `live`.
pub fn live(draw: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    (Box::new(draw) as Box<dyn Fn() -> AnyView + Send>).into_any()
}

pub fn nothing() -> AnyView {
    ().into_any()
}

pub fn when(shown: bool, draw: impl FnOnce() -> AnyView) -> AnyView {
    if shown { draw() } else { nothing() }
}

macro_rules! containers {
    ($($name:ident)*) => { $(
        pub fn $name(class: &'static str, children: impl IntoIterator<Item = AnyView>) -> AnyView {
            fn erased(class: &'static str, children: Vec<AnyView>) -> AnyView {
                leptos::html::$name().class((!class.is_empty()).then_some(class)).child(children).into_any()
            }
            erased(class, Vec::from_iter(children))
        }
    )* };
}
containers!(div span p h2 h3 ol ul li table tbody thead tr td);

/// Text as it is.
pub fn raw(text: impl Into<String>) -> AnyView {
    text.into().into_any()
}

pub fn text(class: &'static str, text: impl Into<String>) -> AnyView {
    p(class, [raw(text)])
}

pub fn inline(class: &'static str, text: impl Into<String>) -> AnyView {
    span(class, [raw(text)])
}

pub fn heading(text: impl Into<String>) -> AnyView {
    h3("", [raw(text)])
}

/// The header of a table's row or column.
pub fn th(scope: &'static str, content: AnyView) -> AnyView {
    view! { <th scope=scope>{content}</th> }.into_any()
}

/// A sentence from `words`, with its marks turned into styles.
pub fn marked(sentence: &str) -> AnyView {
    let mut pieces = Vec::new();
    for (outer, piece) in sentence.split('*').enumerate() {
        for (inner, piece) in piece.split('$').enumerate() {
            pieces.push(inline([["", "math"], ["answer", "answer"]][outer % 2][inner % 2], piece));
        }
    }
    pieces.into_any()
}

pub fn sentence(class: &'static str, sentence: &str) -> AnyView {
    p(class, [marked(sentence)])
}

/// Symbols for the eye, and words for a screen reader.
pub fn spoken_as(shown: AnyView, spoken: String) -> AnyView {
    view! { <span aria-hidden="true">{shown}</span><span class="unseen">{spoken}</span> }.into_any()
}

/// Changes inside are announced.
pub fn status(class: &'static str, content: AnyView) -> AnyView {
    view! { <div class=class role="status">{content}</div> }.into_any()
}

/// Controls that belong together, or a panel.
pub fn group(class: &'static str, name: impl Into<String>, children: impl IntoIterator<Item = AnyView>) -> AnyView {
    fn erased(class: &'static str, name: String, children: Vec<AnyView>) -> AnyView {
        view! { <div class=class role="group" aria-label=name>{children}</div> }.into_any()
    }
    erased(class, name.into(), Vec::from_iter(children))
}

/// Something that may be wider than the screen, which the keyboard can scroll.
pub fn scrolling(name: &'static str, content: AnyView) -> AnyView {
    view! { <div class="scrolling" role="group" aria-label=name tabindex="0">{content}</div> }.into_any()
}

pub fn progress(what: &'static str, percent: u8) -> AnyView {
    view! { <label class="progress">{what}<progress max="100" value=percent.to_string()></progress></label> }.into_any()
}

/// A cell's letter on its colour.
pub fn swatch(partition: &Partition, cell: usize) -> AnyView {
    let class = if partition.cells()[cell].is_friendly() { "swatch strong" } else { "swatch" };
    view! { <span class=class style=Colour::of(partition, cell).style()>{letter(cell)}</span> }.into_any()
}
