//! The iframe snippet, with a live preview.

use super::where_it_works;
use crate::ui::app::App;
use crate::ui::browser::address;
use crate::ui::model::link;
use crate::ui::model::state::{Choice, Frame, State, Theme, View};
use crate::ui::widgets::*;

const RESIZER: &str = r#"
<script>
addEventListener("message", function (event) {
  document.querySelectorAll("iframe").forEach(function (frame) {
    if (frame.contentWindow === event.source && event.data.type === "number-tricks:height") frame.height = event.data.height;
  });
});
</script>"#;

fn menu<T: Choice>(label: &str, chosen: T, choose: impl Fn(T) + 'static) -> Html {
    select(label, T::ALL.iter().map(|choice| choice.2.to_string()), chosen.index(), move |index| {
        choose(T::ALL[index].0)
    })
}

pub fn embed(app: App) -> Html {
    let start = app.shared_state();
    let state =
        RwSignal::new(State { frame: Frame { embedded: true, ..Frame::default() }, ..start });
    let resizes = RwSignal::new(false);
    let options = live(move || {
        let (Some(State { view, frame, .. }), Some(resizing)) =
            (state.try_get(), resizes.try_get())
        else {
            return nothing();
        };
        let options = [
            menu("Screen", view, move |view: View| state.write().view = view),
            menu("Theme", frame.theme, move |theme: Theme| state.write().frame.theme = theme),
            Button::new("Show the picker", move || {
                state.write().frame.hide_picker = !frame.hide_picker
            })
            .pressed(!frame.hide_picker)
            .view(),
            Button::new("Fit the height", move || resizes.set(!resizing)).pressed(resizing).view(),
        ];
        div("row", options)
    });
    let source = move || {
        address::page() + &state.try_get().map(|state| link::write(&state)).unwrap_or_default()
    };
    let snippet = live(move || {
        let source = source().replace('&', "&amp;").replace('"', "&quot;");
        let frame = format!(
            r#"<iframe src="{source}" title="A number trick" width="700" height="500" style="border:0;max-width:100%" allow="fullscreen"></iframe>"#
        );
        copyable(
            "Paste this into your page",
            "Copy the snippet",
            frame + if resizes.try_get() == Some(true) { RESIZER } else { "" },
        )
    });
    // Each preview is a new element: a new address in the same frame would add to the history.
    let preview = live(move || {
        let source = source();
        live(move || {
            view! {
                <iframe class="preview" title="Preview of the embed" src=source.clone()></iframe>
            }
            .html()
        })
    });
    div("stack", [where_it_works(), options, snippet, scrolling("Preview", preview)])
}
