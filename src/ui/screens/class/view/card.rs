//! One pupil's card: on the wall, and opened to see its steps or to correct it.

use super::Board;
use super::entry_box::BOX;
use crate::ui::browser::focus;
use crate::ui::components::{Button, Field, If, Keyboard, Modal, Spoken};
use crate::ui::screens::class::model::cards::Card;
use crate::ui::screens::class::model::editing::News;
use crate::ui::screens::class::model::wall::Pupil;
use crate::ui::screens::class::words;
use crate::ui::screens::slip::Report;
use crate::ui::words::problems;
use leptos::prelude::*;

#[component]
pub fn Tile(
    board: Board,
    card: Card,
    /// The answer, where it is not the one above all the cards.
    #[prop(optional_no_strip)]
    answer: Option<String>,
    /// A pattern's answer as a product.
    #[prop(optional_no_strip)]
    product: Option<String>,
    #[prop(optional_no_strip)] agrees: Option<bool>,
) -> impl IntoView {
    let Card { index, name, number, .. } = card;
    let figures = match answer {
        None => number.to_string().into_any(),
        Some(answer) => {
            let shown = format!("{number} → {answer}");
            let text = Signal::derive(move || match agrees {
                Some(false) => tr!("class-said", number = number, answer = &answer),
                _ => tr!("class-gave", number = number, answer = &answer),
            });
            view! { <Spoken text>{shown}</Spoken> }.into_any()
        }
    };
    let name = (!name.is_empty()).then(|| view! { <bdi>{name}</bdi> });
    let product = product.map(|product| view! { <span class="ltr">{product}</span> });
    view! {
        <li data-number=number.to_string() data-agrees=agrees.map(|is| is.to_string())>
            <button type="button" translate="no" on:click=move |_| board.opened.set(Some(index))>
                {name}
                " "
                <b class="ltr">{figures}</b>
                " "
                {product}
            </button>
        </li>
    }
}

/// Its answer stays out of sight until the wall shows them all.
#[component]
pub fn OpenCard(board: Board, card: Card) -> impl IntoView {
    let (show, number) = (untrack(|| board.live().show.get()), card.number);
    let title = if card.name.is_empty() { number.to_string() } else { card.name.clone() };
    let got = match card.got {
        Some(_) => card.answer(),
        None => Some(show.worked(number).answer()),
    };
    let working = got.filter(|_| board.is_revealed.get_untracked()).map(|got| {
        view! {
            <div class="wall-working">
                <Report show number got />
            </div>
        }
    });
    let wide = working.is_some();
    view! {
        <Modal title wide on_close=move || board.opened.set(None)>
            <div class="stack">{working} <Correction board card /></div>
        </Modal>
    }
}

#[component]
fn Correction(board: Board, card: Card) -> impl IntoView {
    let (class, index, base) = (board.class, card.index, card.number.base());
    let said = card.got.as_ref().map(|got| words::got(got, base)).unwrap_or_default();
    let [name, number, got] = [card.name.clone(), card.number.to_string(), said].map(RwSignal::new);
    // A name that is hidden, or an address that a seat's name stands for, stays unless it is retyped.
    let given = class.editing.read_untracked().wall.pupils[index].name.clone();
    let corrected = Memo::new(move |_| {
        let (name, got) = (name.get(), got.get());
        let name = if name == card.name { &given } else { name.trim() };
        let got = Some(got.trim()).filter(|got| !got.is_empty());
        Pupil::new(name, &number.read(), got, class.wanted)
    });
    let close = move || {
        board.opened.set(None);
        focus::move_to(BOX);
    };
    let save = Callback::new(move |()| {
        if let Ok(pupil) = corrected.get_untracked() {
            close();
            class.change(News::Corrected, |wall| wall.pupils[index] = pupil);
        }
    });
    let remove = move || {
        close();
        class.change(News::Removed, |wall| _ = wall.pupils.remove(index));
    };
    let field = move |label: Signal<String>, value: RwSignal<String>, keyboard: Keyboard| {
        view! { <Field label value on_type=move |text| value.set(text) on_enter=save keyboard /> }
    };
    view! {
        <div class="row wall-correction">
            <If when=move || {
                !class.hides_names.get()
            }>{field(move_tr!("class-card-name"), name, Keyboard::Text)}</If>
            {field(move_tr!("class-card-number"), number, Keyboard::Digits(base))}
            <If when=move || {
                board.is_revealed.get()
            }>{field(move_tr!("class-column-got"), got, Keyboard::Signed(base))}</If>
        </div>
        <p class="problem" role="alert">
            {move || corrected.get().err().map(problems::number)}
        </p>
        <div class="row">
            <Button
                class="primary"
                on_press=save
                disabled=Signal::derive(move || corrected.read().is_err())
            >
                {move_tr!("class-card-save")}
            </Button>
            <Button class="once" on_press=remove>
                {move_tr!("class-card-remove")}
            </Button>
        </div>
    }
}
