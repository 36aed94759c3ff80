//! The link to this screen, and what every link to pass on needs.

use crate::ui::browser::address::{self, Reach};
use crate::ui::components::{Copyable, If, Qr, ReachWarning};
use crate::ui::state::Links;
use leptos::prelude::*;

/// The controls for a link, beside its QR code. A local file has no code: no phone could open it.
#[component]
pub fn WithCode(link: Signal<String>, children: Children) -> impl IntoView {
    view! {
        <div class="with-code">
            <div class="stack">{children()} <ReachWarning /></div>
            <If when=|| address::reach() != Reach::File>
                <div>
                    <Qr link />
                    <p class="quiet no-code">{move_tr!("share-no-code")}</p>
                </div>
            </If>
        </div>
    }
}

#[component]
pub fn ThisScreen() -> impl IntoView {
    let links = expect_context::<Links>();
    let link: Signal<String> = Memo::new(move |_| links.shared_address()).into();
    view! { <LinkToCopy label=move_tr!("share-this-screen") link /> }
}

/// For an embed that may not open a tab.
#[component]
pub fn FullApp() -> impl IntoView {
    let link = expect_context::<Links>().blocked.get_untracked();
    view! {
        <div class="stack share">
            <p>{move_tr!("share-no-tabs")}</p>
            <LinkToCopy label=move_tr!("share-link") link=link.into() />
        </div>
    }
}

#[component]
fn LinkToCopy(label: Signal<String>, link: Signal<String>) -> impl IntoView {
    view! {
        <WithCode link>
            <Copyable label button=move_tr!("share-copy-link") text=link />
        </WithCode>
    }
}
