//! A part of the page as a picture, as the browser has laid it out. `loader/picture` draws it.
//!
//! Whatever has the class `no-picture` is left out.

use super::files;
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlCanvasElement};

#[wasm_bindgen(raw_module = "picture")]
extern "C" {
    #[wasm_bindgen(catch, js_name = svgOf)]
    async fn svg_of(element: &Element, words: &str) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(catch, js_name = canvasOf)]
    async fn canvas_of(svg: &str) -> Result<JsValue, JsValue>;
}

/// The first line of `words` heads the picture, and each other line is a paragraph below it.
pub async fn svg(element: &Element, words: &str) -> Option<String> {
    svg_of(element, words).await.ok()?.as_string()
}

/// Downloads an element as a PNG, and gives the canvas that it was drawn on.
pub async fn save_png(name: String, element: &Element, words: &str) -> Option<HtmlCanvasElement> {
    let canvas = canvas_of(&svg(element, words).await?).await.ok()?.unchecked_into();
    files::download_canvas(name, &canvas);
    Some(canvas)
}
