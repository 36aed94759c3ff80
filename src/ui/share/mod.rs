//! Share: the link, its QR code, an embed, and the table and plot as files.

mod embed;
mod export;
mod qr;

pub use export::{Saved, save, saved_as_text};
pub use qr::qr_code;

use super::app::App;
use super::browser::{address, host};
use crate::ui::widgets::*;

type Tab = (&'static str, fn(App) -> Html);
const TABS: [Tab; 3] =
    [("Link", link_and_code), ("Embed", embed::embed), ("Export", export::export)];

pub fn share(app: App) -> Html {
    let chosen = RwSignal::new(0_usize);
    let tabs = live(move || {
        let tab = |index: usize| {
            Button::new(TABS[index].0, move || chosen.set(index))
                .pressed(chosen.try_get() == Some(index))
                .view()
        };
        group("row", "Ways to share", (0..TABS.len()).map(tab))
    });
    div(
        "stack",
        [
            tabs,
            live(move || {
                chosen.try_get().map_or_else(nothing, |index| untrack(|| TABS[index].1(app)))
            }),
        ],
    )
}

fn where_it_works() -> Html {
    let warning = "This copy of the app is a file, not a web page. The link only works \
        where the app is hosted: put the part from # onwards after that address.";
    when(!address::is_hosted(), || text("problem", warning))
}

fn link_and_code(app: App) -> Html {
    let link = app.full_address();
    let code = when(address::is_hosted(), || {
        qr_code(&link).unwrap_or_else(|| text("quiet", "This link is too long for a QR code."))
    });
    let no_tabs = when(app.frame.get().embedded || host::is_sandboxed(), || {
        text("", "This frame blocks new tabs. Copy the link, and paste it into one.")
    });
    div(
        "sharing",
        [
            div(
                "stack",
                [
                    where_it_works(),
                    no_tabs,
                    copyable("The link to this trick", "Copy the link", link),
                ],
            ),
            code,
        ],
    )
}
