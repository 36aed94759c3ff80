use crate::ui::app::App;
use crate::ui::model::examples::{EXAMPLES, Example};
use crate::ui::model::state::View;
use crate::ui::widgets::*;

pub fn examples(app: App) -> Html {
    let card = |example: &'static Example| {
        let open = move || {
            _ = example.open(&app.work()).map(|work| app.load(work));
            app.state.write().challenge = None;
            app.show(if app.view.get() == View::Perform { View::Perform } else { View::Build });
        };
        Button::showing(all([inline("title", example.name), inline("quiet", example.about)]), open)
            .class("card")
            .view()
    };
    let credit = text(
        "quiet",
        "From Håkon Kolderup’s paper “A symmetry approach to number tricks”, arXiv 2509.04487.",
    );
    div("stack", [div("cards", EXAMPLES.iter().map(card)), credit])
}
