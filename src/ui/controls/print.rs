use crate::ui::browser::{files, host};
use crate::ui::components::{Button, Copyable, If};
use crate::ui::state::Links;
use leptos::ev;
use leptos::prelude::*;

/// Prints the page. A sandboxed frame may ignore that, and then the link is offered instead.
#[component]
pub fn PrintButton(
    #[prop(optional)] class: &'static str,
    /// In place of "Print".
    #[prop(optional)]
    label: Option<Signal<String>>,
) -> impl IntoView {
    let (links, is_blocked) = (expect_context::<Links>(), RwSignal::new(false));
    let listener = window_event_listener(ev::beforeprint, move |_| is_blocked.set(false));
    on_cleanup(move || listener.remove());
    let print = move || {
        is_blocked.set(host::is_framed());
        files::print();
    };
    view! {
        <Button class on_press=print>
            {label.unwrap_or(move_tr!("worksheet-print"))}
        </Button>
        <If when=move || is_blocked.get()>
            <div class="note waiting print-blocked" role="alert">
                <Copyable
                    label=move_tr!("print-blocked")
                    button=move_tr!("share-copy-link")
                    text=Signal::derive(move || links.shared_address())
                />
            </div>
        </If>
    }
}
