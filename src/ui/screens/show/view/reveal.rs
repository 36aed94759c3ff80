//! "How did it know?": asks for the secret number at last, and explains the trick on it.

use crate::ui::browser::{focus, history};
use crate::ui::components::{Field, Keyboard, Player};
use crate::ui::model::show::Show;
use crate::ui::screens::why::{Onward, Subject, Why};
use crate::ui::words::problems;
use leptos::prelude::*;
use number_tricks::carry::Number;

#[component]
pub fn Reveal(
    show: StoredValue<Show>,
    /// The secret number, if it has been told already.
    typed: RwSignal<String>,
    #[prop(into)] on_back: Callback<()>,
    /// What comes after the explanation.
    onward: Onward,
) -> impl IntoView {
    history::close_on_back(move || on_back.run(()));
    let example = show.read_value().examples()[0];
    let told =
        RwSignal::new(Number::read(&typed.get_untracked(), example.length(), example.base()).ok());
    let onward = Some(onward);
    let on_tell = move |number| {
        told.set(Some(number));
        focus::move_to(".daylight h2");
    };
    focus::move_to(".telling h2, .daylight h2");
    move || match told.get() {
        None => view! { <Telling show typed on_back on_tell /> }.into_any(),
        Some(number) => {
            let show = show.get_value();
            view! {
                <div class="daylight">
                    <h2 tabindex="-1">{move_tr!("dialog-why")}</h2>
                    <Why show number subject=Subject::Steps on_back=move || told.set(None) onward />
                </div>
            }
            .into_any()
        }
    }
}

#[component]
fn Telling(
    show: StoredValue<Show>,
    typed: RwSignal<String>,
    on_back: Callback<()>,
    #[prop(into)] on_tell: Callback<Number>,
) -> impl IntoView {
    let example = show.read_value().examples()[0];
    let is_empty = move || typed.read().trim().is_empty();
    let read = move || match is_empty() {
        true => Ok(example),
        false => Number::read(&typed.read(), example.length(), example.base()),
    };
    let tell = move || _ = untrack(read).map(|number| on_tell.run(number));
    let next_label = Signal::derive(move || match is_empty() {
        true => tr!("magic-tell-example"),
        false => tr!("magic-tell-go"),
    });
    view! {
        <div class="show">
            <Player at=0_usize last=0_usize on_go=|_| () before=on_back beyond=tell next_label>
                <div class="scene centred telling">
                    <h2 tabindex="-1">{move_tr!("magic-tell")}</h2>
                    <Field
                        label=move_tr!("magic-tell-label")
                        value=typed
                        keyboard=Keyboard::Digits(example.base())
                        on_type=move |text| typed.set(text)
                        on_enter=tell
                    />
                    <p class="problem" role="status">
                        {move || read().err().map(problems::number)}
                    </p>
                </div>
            </Player>
        </div>
    }
}
