//! The page. Data flows one way: link or tap → state → trick → cells → screen.
//!
//! Each module imports only from those before it. Models and words need no browser.

mod model;
mod reactive;
#[macro_use]
mod words;

#[cfg(target_arch = "wasm32")]
mod browser;

#[cfg(target_arch = "wasm32")]
mod components;

#[cfg(target_arch = "wasm32")]
mod state;

#[cfg(target_arch = "wasm32")]
mod controls;

mod screens;

/// Mounts the page, once it has the words of the reader's language.
#[cfg(target_arch = "wasm32")]
pub fn start() {
    std::panic::set_hook(Box::new(|panic| leptos::logging::error!("{panic}")));
    wasm_bindgen_futures::spawn_local(async {
        let wanted = browser::languages::at_start();
        if let Some(phrasebook) = browser::languages::fetch(&wanted).await {
            words::speak(phrasebook);
        }
        browser::clicker::guard();
        browser::taps::guard();
        leptos::mount::mount_to_body(screens::Page);
    });
}
