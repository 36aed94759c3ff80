//! The first screen of the bare address: the 1089 trick, and then the way to a trick of one's own.
//!
//! It keeps the open trick unchanged until the reader leaves, so that the address stays bare.

use crate::ui::browser::history;
use crate::ui::components::Button;
use crate::ui::controls::LanguageMenu;
use crate::ui::model::destination::{Destination, Route, View};
use crate::ui::model::link;
use crate::ui::model::preferences::WELCOME_KEY;
use crate::ui::model::show::Show;
use crate::ui::model::work::Work;
use crate::ui::screens::show::model::Performance;
use crate::ui::screens::show::{self, Audience, INVENTING, SecretShow};
use crate::ui::state::{Links, Look, Nav};
use leptos::prelude::*;

#[component]
pub fn Welcome() -> impl IntoView {
    let (look, links) = (expect_context::<Look>(), expect_context::<Links>());
    let nav = expect_context::<Nav>();
    history::close_on_back(move || nav.set_welcome(false));
    let start = Performance::secret(Show::of(&Work::default()));
    // Only the bare address opens it by itself, and there the loader may have begun the show.
    let performance = show::keep_place(start, WELCOME_KEY.into(), !history::is_touched());
    Effect::new(move || {
        if performance.read().is_over() {
            look.remember_welcome();
        }
    });
    let invent = move || {
        look.remember_welcome();
        links.go(INVENTING);
    };
    let teach = move || {
        look.remember_welcome();
        let route = Route { view: View::Teach, ..Route::default() };
        links.go(&link::write(&Destination { route, ..links.here() }));
    };
    let doors = move || {
        view! {
            <div class="doors">
                <Button on_press=invent>{move_tr!("magic-invent")}</Button>
                <Button on_press=teach>{move_tr!("welcome-teachers")}</Button>
            </div>
        }
    };
    view! {
        <section class="magic welcome" aria-label=move_tr!("welcome-name")>
            <div class="magic-bar">
                <h1>{move_tr!("app-name")}</h1>
                <LanguageMenu />
            </div>
            <SecretShow performance audience=Audience::Visitor on_invent=invent doors />
        </section>
    }
}
