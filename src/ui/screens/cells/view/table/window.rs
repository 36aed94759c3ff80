//! A long table holds only the rows in view.

use crate::ui::model::cells::ALL_ROWS;
use leptos::html;
use leptos::prelude::*;
use std::ops::Range;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

/// The height of a row in a long table, in rem, which the style sheet fixes.
const ROW_HEIGHT: f64 = 4.5;
/// The rows that a long table holds, and how many it scrolls before it changes them.
const HELD: usize = 16;
const STRIDE: usize = 2;

#[derive(Clone, Copy)]
pub struct Window {
    pub held: Memo<Range<usize>>,
    first: RwSignal<usize>,
    count: Memo<usize>,
    scroller: NodeRef<html::Div>,
}

impl Window {
    /// It keeps the selected row in view.
    pub fn new(
        scroller: NodeRef<html::Div>,
        count: Memo<usize>,
        selected: Signal<Option<usize>>,
    ) -> Self {
        let first = RwSignal::new(0_usize);
        let held = Memo::new(move |_| match count.get() {
            all @ ..=ALL_ROWS => 0..all,
            all => first.get().min(all - HELD)..(first.get() + HELD).min(all),
        });
        let window = Self { held, first, count, scroller };
        Effect::new(move || {
            count.track();
            if let Some(row) = selected.get() {
                request_animation_frame(move || _ = window.reveal(row));
            }
        });
        window
    }

    pub fn is_partial(self) -> bool {
        self.count.get() > ALL_ROWS
    }

    pub fn scrolled(self) {
        let rows = self.scroller.try_get_untracked().flatten();
        let top = rows.map_or(0.0, |rows| f64::from(rows.scroll_top()) / row_height());
        self.first.set((top as usize / STRIDE).saturating_sub(1) * STRIDE);
    }

    /// Scrolls the panel, and never the page or an embed's host.
    fn reveal(self, row: usize) -> Option<()> {
        let rows = self.scroller.try_get_untracked()??;
        let find = |selector| rows.query_selector(selector).ok()??.dyn_into::<HtmlElement>().ok();
        // The headings stay in view, and cover whatever scrolls under them.
        let headings = find("thead")?.offset_height();
        let (top, height) = if untrack(|| self.is_partial()) {
            ((row as f64 * row_height()) as i32, headings + 2 * row_height() as i32)
        } else {
            let row = find(".selected")?;
            (row.offset_top() - headings, headings + row.offset_height())
        };
        if !(top + height - rows.client_height()..=top).contains(&rows.scroll_top()) {
            rows.set_scroll_top(top);
        }
        Some(())
    }
}

/// In pixels.
fn row_height() -> f64 {
    let style =
        document().document_element().and_then(|it| window().get_computed_style(&it).ok()?);
    let size = style.and_then(|style| style.get_property_value("font-size").ok());
    ROW_HEIGHT * size.map_or(16.0, |size| js_sys::parse_float(&size))
}

/// Stands in for rows that are not held.
pub fn spacer(rows: usize) -> impl IntoView {
    let height = format!("{}rem", rows as f64 * ROW_HEIGHT);
    (rows > 0).then(|| view! { <tr class="spacer" aria-hidden="true" style:height=height></tr> })
}
