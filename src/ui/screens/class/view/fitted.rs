//! Panels for a projector, and a clicker's way through those that hold too much.

use crate::ui::browser::watch_size;
use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

/// The sizes of type that are tried, as percentages. Below the last, a panel scrolls.
const SCALES: [u8; 10] = [150, 135, 120, 110, 100, 95, 90, 85, 80, 75];

/// A panel whose contents are as large as they can be without scrolling.
#[component]
pub fn Fitted(class: &'static str, label: Signal<String>, children: Children) -> impl IntoView {
    let (panel, contents) = (NodeRef::<html::Section>::new(), NodeRef::<html::Div>::new());
    Effect::new(move || {
        let (Some(panel), Some(contents)) = (panel.get(), contents.get()) else { return };
        fit(&panel);
        for watched in [&*panel, &**contents] {
            let panel = panel.clone();
            // Changing a size while sizes are being reported is an error, so it waits a frame.
            watch_size(watched, move || {
                let panel = panel.clone();
                request_animation_frame(move || fit(&panel));
            });
        }
    });
    view! {
        <section
            node_ref=panel
            class=format!("panel fitted {class}")
            tabindex="0"
            aria-label=label
            on:scroll=|event| mark_more(&event_target(&event))
        >
            <div node_ref=contents>{children()}</div>
            <p class="wall-more" aria-hidden="true">
                <span>{move_tr!("class-more-below")}</span>
            </p>
        </section>
    }
}

fn fit(panel: &HtmlElement) {
    let scale = |percent: u8| _ = panel.style().set_property("--scale", &format!("{percent}%"));
    let too_large = SCALES.partition_point(|&percent| {
        scale(percent);
        panel.scroll_height() > panel.client_height()
    });
    scale(SCALES[too_large.min(SCALES.len() - 1)]);
    mark_more(panel);
}

fn mark_more(panel: &Element) {
    _ = panel.class_list().toggle_with_force("has-more", Turn::On.is_possible(panel));
}

/// Scrolling by most of a panel's height.
#[derive(Clone, Copy)]
pub enum Turn {
    Back,
    On,
}

impl Turn {
    fn is_possible(self, panel: &Element) -> bool {
        match self {
            Self::Back => panel.scroll_top() > 0,
            Self::On => panel.scroll_top() + panel.client_height() + 1 < panel.scroll_height(),
        }
    }

    /// The panels that have more to show this way.
    pub fn panels(self) -> Vec<Element> {
        let Ok(all) = document().query_selector_all(".fitted") else { return Vec::new() };
        let panels = (0..all.length()).filter_map(|index| all.get(index)?.dyn_into().ok());
        panels.filter(|panel| self.is_possible(panel)).collect()
    }

    /// Says whether any panel moved.
    pub fn make(self) -> bool {
        let (panels, share) = (self.panels(), if matches!(self, Self::On) { 0.75 } else { -0.75 });
        for panel in &panels {
            panel.scroll_by_with_x_and_y(0.0, share * f64::from(panel.client_height()));
        }
        !panels.is_empty()
    }
}
