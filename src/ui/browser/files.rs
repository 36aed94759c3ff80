//! Files and text, in and out.

use leptos::prelude::{document, window};
use wasm_bindgen::prelude::*;

/// Offers what is at a `blob:` or `data:` address as a download.
pub fn download_url(name: &str, url: &str) {
    if let Ok(link) =
        document().create_element("a").map(JsCast::unchecked_into::<web_sys::HtmlAnchorElement>)
    {
        link.set_href(url);
        link.set_download(name);
        link.click();
    }
}

pub fn download(name: &str, text: &str) {
    let options = web_sys::BlobPropertyBag::new();
    options.set_type("application/octet-stream");
    let blob = web_sys::Blob::new_with_u8_array_sequence_and_options(
        &js_sys::Array::of1(&js_sys::Uint8Array::from(text.as_bytes())),
        &options,
    );
    if let Ok(url) = blob.and_then(|blob| web_sys::Url::create_object_url_with_blob(&blob)) {
        download_url(name, &url);
        super::after(30_000, Box::new(move || _ = web_sys::Url::revoke_object_url(&url)));
    }
}

pub fn read(file: &web_sys::File, done: Box<dyn FnOnce(Vec<u8>)>) {
    let Ok(reader) = web_sys::FileReader::new() else { return };
    let source = reader.clone();
    let loaded = move || {
        done(
            source
                .result()
                .map(|bytes| js_sys::Uint8Array::new(&bytes).to_vec())
                .unwrap_or_default(),
        )
    };
    reader.set_onloadend(Some(Closure::once_into_js(loaded).unchecked_ref()));
    _ = reader.read_as_array_buffer(file);
}

/// Selects a field's text and copies it. This older way needs no permission, so it also works in
/// frames and on plain HTTP, where the clipboard is blocked. If it fails, the text stays selected.
pub fn copy(field: &web_sys::HtmlTextAreaElement) -> bool {
    _ = field.focus();
    field.select();
    document().unchecked_into::<web_sys::HtmlDocument>().exec_command("copy").unwrap_or(false)
}

pub fn print() {
    _ = window().print();
}
