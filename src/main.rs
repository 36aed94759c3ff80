//! The page. On other targets only its plain parts are built, for their tests.

#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
mod sort;
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]
mod ui;

fn main() {
    #[cfg(target_arch = "wasm32")]
    leptos::mount::mount_to_body(|| leptos::prelude::IntoRender::into_render(ui::page()));
    #[cfg(not(target_arch = "wasm32"))]
    eprintln!("Number tricks runs in a browser: start it with `make run`.");
}
