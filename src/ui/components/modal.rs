use super::Button;
use crate::ui::browser::{history, host};
use leptos::prelude::*;
use leptos::{ev, html};

/// A dialog that is open for as long as it is in the page. On a phone it fills the screen, so
/// the browser's Back closes it.
#[component]
pub fn Modal(
    #[prop(into)] title: Signal<String>,
    #[prop(optional)] wide: bool,
    /// Whether it fills a projector's screen too.
    #[prop(optional)]
    projected: bool,
    #[prop(into)] on_close: Callback<()>,
    children: Children,
) -> impl IntoView {
    let dialog = NodeRef::<html::Dialog>::new();
    Effect::new(move || {
        _ = dialog.get().map(|dialog| dialog.show_modal());
        host::reveal_frame();
    });
    // Closing it the browser's way gives the focus back to the control that opened it.
    let close = move || _ = dialog.get_untracked().map(|dialog| dialog.close());
    history::close_on_back(close);
    let on_backdrop = move |event: ev::MouseEvent| {
        if event.target() == event.current_target() {
            close();
        }
    };
    view! {
        <dialog
            node_ref=dialog
            class:wide=wide
            class:projected=projected
            aria-label=title
            on:close=move |_| _ = on_close.try_run(())
            on:mousedown=on_backdrop
        >
            <div class="sheet">
                <div class="row sheet-head">
                    <h2 class="grow">{title}</h2>
                    <Button on_press=close>{move_tr!("button-close")}</Button>
                </div>
                <div class="sheet-body" tabindex="0" role="group" aria-label=title>
                    {children()}
                </div>
            </div>
        </dialog>
    }
}
