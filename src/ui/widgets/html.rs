//! Containers and text.

use crate::ui::model::cells::letter;
use crate::ui::model::palette::Colour;
use crate::ui::reactive::tidily;
use leptos::prelude::*;
use number_tricks::cells::Partition;

/// Any view. It is one pointer, so passing it around takes little code.
pub struct Html(Box<AnyView>);

impl IntoRender for Html {
    type Output = AnyView;

    #[inline(never)]
    fn into_render(self) -> AnyView {
        *self.0
    }
}

pub trait IntoHtml: IntoAny + Sized {
    fn html(self) -> Html {
        Html(Box::new(self.into_any()))
    }
}

impl<T: IntoAny> IntoHtml for T {}

/// Views one after another.
pub fn all(children: impl IntoIterator<Item = Html>) -> Html {
    #[inline(never)]
    fn push(views: &mut Vec<AnyView>, child: Html) {
        views.push(*child.0);
    }
    let mut views = Vec::new();
    for child in children {
        push(&mut views, child);
    }
    views.html()
}

/// A view that is redrawn when a signal that it reads changes. Its elements are updated in place,
/// and so keep the focus, except inside a further `live`.
pub fn live(draw: impl Fn() -> Html + Send + 'static) -> Html {
    fn erased(draw: Box<dyn Fn() -> Html + Send>) -> Html {
        (move || tidily(&draw).into_render()).html()
    }
    erased(Box::new(draw))
}

pub fn nothing() -> Html {
    ().html()
}

pub fn when(shown: bool, draw: impl FnOnce() -> Html) -> Html {
    if shown { draw() } else { nothing() }
}

macro_rules! containers {
    ($($name:ident)*) => { $(
        pub fn $name(class: &'static str, children: impl IntoIterator<Item = Html>) -> Html {
            fn erased(class: &'static str, children: Html) -> Html {
                leptos::html::$name().class((!class.is_empty()).then_some(class)).child(children).html()
            }
            erased(class, all(children))
        }
    )* };
}
containers!(div span p h2 h3 ol ul li table tbody thead tr td);

/// Text as it is.
pub fn raw(text: impl Into<String>) -> Html {
    #[inline(never)]
    fn erased(text: String) -> Html {
        text.html()
    }
    erased(text.into())
}

pub fn text(class: &'static str, text: impl Into<String>) -> Html {
    p(class, [raw(text)])
}

pub fn inline(class: &'static str, text: impl Into<String>) -> Html {
    span(class, [raw(text)])
}

pub fn heading(text: impl Into<String>) -> Html {
    h3("", [raw(text)])
}

/// The header of a table's row or column.
pub fn th(scope: &'static str, content: Html) -> Html {
    view! { <th scope=scope>{content}</th> }.html()
}

/// A sentence from `words`, with its marks turned into styles.
pub fn marked(sentence: &str) -> Html {
    let mut pieces = Vec::new();
    for (outer, piece) in sentence.split('*').enumerate() {
        for (inner, piece) in piece.split('$').enumerate() {
            match (outer % 2, inner % 2) {
                (1, _) => pieces.push(inline("answer", piece)),
                (_, 0) => pieces.push(raw(piece)),
                // A line breaks between the chains of a condition, and not inside a short one.
                _ => pieces.extend(piece.split_inclusive(", ").map(|chain| {
                    inline(if chain.chars().count() < 24 { "math whole" } else { "math" }, chain)
                })),
            }
        }
    }
    all(pieces)
}

pub fn sentence(class: &'static str, sentence: &str) -> Html {
    p(class, [marked(sentence)])
}

/// Symbols for the eye, and words for a screen reader.
pub fn spoken_as(shown: Html, spoken: String) -> Html {
    all([view! { <span aria-hidden="true">{shown}</span> }.html(), inline("unseen", spoken)])
}

/// Something whose text the style sheet sizes to fit, by its `--columns` and `--rows`.
pub fn fitted(class: &'static str, (columns, rows): (usize, usize), content: Html) -> Html {
    let style = format!("--columns:{columns};--rows:{rows}");
    view! { <div class=class style=style>{content}</div> }.html()
}

/// A number that stays on one line.
pub fn fitted_number(class: &'static str, number: String) -> Html {
    fitted(class, (number.chars().count(), 1), raw(number))
}

/// Changes inside are announced.
pub fn status(class: &'static str, content: Html) -> Html {
    view! { <div class=class role="status">{content}</div> }.html()
}

/// Controls that belong together, or a panel.
pub fn group(
    class: &'static str,
    name: impl Into<String>,
    children: impl IntoIterator<Item = Html>,
) -> Html {
    fn erased(class: &'static str, name: String, children: Html) -> Html {
        view! { <div class=class role="group" aria-label=name>{children}</div> }.html()
    }
    erased(class, name.into(), all(children))
}

/// Something that may be wider than the screen, which the keyboard can scroll.
pub fn scrolling(name: &'static str, content: Html) -> Html {
    focusable("scrolling", name, content)
}

pub fn focusable(class: &'static str, name: &'static str, content: Html) -> Html {
    view! { <div class=class role="group" aria-label=name tabindex="0">{content}</div> }.html()
}

pub fn progress(what: &'static str, percent: u8) -> Html {
    view! {
        <label class="progress">
            {what}
            <progress max="100" value=percent.to_string()></progress>
        </label>
    }
    .html()
}

/// A cell's letter on its colour.
pub fn swatch(partition: &Partition, cell: usize) -> Html {
    let class = if partition.cells()[cell].is_friendly() { "swatch strong" } else { "swatch" };
    view! { <span class=class style=Colour::of(partition, cell).style()>{letter(cell)}</span> }
        .html()
}
