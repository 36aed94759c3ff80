mod beats;
mod cards;
mod others;
mod paper;
mod strip;
mod trail;

use super::model::{Story, Subject, on_paper};
use super::words::tags::fault;
use crate::ui::components::ChoiceButton;
use crate::ui::model::destination::{Labels, Popup, Topic};
use crate::ui::model::show::Show;
use crate::ui::screens::proof::model::SchoolProof;
use crate::ui::screens::proof::{Ends, FindMistake, LineByLine, Onward, PutInOrder};
use crate::ui::state::{Look, Nav};
use beats::Beats;
use leptos::prelude::*;
use number_tricks::carry::Number;

/// The topic that the link names.
pub fn linked_topic() -> Signal<Topic> {
    let route = expect_context::<Nav>().route;
    Signal::derive(move || match route.read().popup {
        Some(Popup::Why(topic)) => topic,
        _ => Topic::Coins,
    })
}

/// It fills its parent, which must have a height, and takes its sizes from that.
#[component]
pub fn Why(
    #[prop(into)] show: Signal<Show>,
    /// In words, another is followed if this one cannot be done on paper.
    #[prop(into)]
    number: Signal<Number>,
    #[prop(optional)] subject: Subject,
    /// Words or symbols, whatever the reader has chosen.
    #[prop(optional)]
    labels: Option<Labels>,
    #[prop(optional, into)] opening: Signal<Topic>,
    /// How far the opening topic has come, for a screen that keeps that. Past its end is its end.
    #[prop(optional)]
    place: Option<RwSignal<usize>>,
    /// What Back does at the very start.
    #[prop(optional, into)]
    on_back: Option<Callback<()>>,
    /// Without it, each topic leads to the next.
    #[prop(optional_no_strip)]
    onward: Option<Onward>,
    /// Whether the last beat has a link to Cells, which leaves the screen.
    #[prop(default = true)]
    leads_to_cells: bool,
) -> impl IntoView {
    let (look, opening) = (expect_context::<Look>(), Memo::new(move |_| opening.get()));
    let case =
        Memo::new(move |_| (show.get(), number.get(), labels.unwrap_or_else(|| look.labels())));
    let topics = move || {
        let opening = opening.get();
        let place_in =
            |topic| place.filter(|_| topic == opening).unwrap_or_else(|| RwSignal::new(0));
        let (topic, takes_offer) = (RwSignal::new(opening), RwSignal::new(false));
        let [beat, line, placed] = [Topic::Coins, Topic::Proof, Topic::Order].map(place_in);
        move || {
            let (show, own, labels) = case.get();
            if show.work.relation.is_unfinished() {
                return view! { <p>{move_tr!("why-unfinished")}</p> }.into_any();
            }
            let first = if labels == Labels::Words { on_paper(&show, own) } else { own };
            let story = Story::new(&show, first, subject, labels);
            let offer = story.clearer().filter(|_| story.account.plain.is_none() && first == own);
            let story = StoredValue::new(match offer.filter(|_| takes_offer.get()) {
                Some(offer) => Story::new(&show, offer, subject, labels),
                None => story,
            });
            let proof = || StoredValue::new(SchoolProof::new(story.read_value().account.clone()));
            let ends = ends(topic, opening, on_back, onward);
            let choice = move || view! { <Choice story own offer takes_offer /> };
            match topic.get() {
                Topic::Coins => {
                    view! { <Beats story at=beat ends leads_to_cells choice /> }.into_any()
                }
                Topic::Proof => view! { <LineByLine proof=proof() at=line ends /> }.into_any(),
                Topic::Order => view! { <PutInOrder proof=proof() placed ends /> }.into_any(),
                Topic::Mistake => view! { <FindMistake proof=proof() ends /> }.into_any(),
            }
        }
    };
    view! { <div class="why">{move || topics()}</div> }
}

/// The ways out of the topic that is shown.
fn ends(
    topic: RwSignal<Topic>,
    opening: Topic,
    on_back: Option<Callback<()>>,
    onward: Option<Onward>,
) -> Ends {
    let (now, turn_to) = (topic.get(), move |to: Topic| Callback::new(move |()| topic.set(to)));
    let (earlier, later, label) = match now {
        Topic::Coins => (None, Topic::Proof, move_tr!("proof-title")),
        Topic::Proof => (Some(Topic::Coins), Topic::Order, move_tr!("proof-order")),
        Topic::Order => (Some(Topic::Proof), Topic::Mistake, move_tr!("proof-mistake")),
        Topic::Mistake => (Some(Topic::Order), now, move_tr!("proof-another-mistake")),
    };
    let before = if now == opening { on_back } else { earlier.map(turn_to) };
    Ends { before, following: Onward { label, action: turn_to(later) }, onward }
}

/// Offers a clearer number than the pupil's own, or says why that is not followed.
#[component]
fn Choice(
    story: StoredValue<Story>,
    own: Number,
    offer: Option<Number>,
    takes_offer: RwSignal<bool>,
) -> impl IntoView {
    let option = move |value: bool, name: Signal<String>| {
        view! {
            <ChoiceButton
                class="small"
                value
                chosen=takes_offer
                on_choose=move |value| takes_offer.set(value)
            >
                {name}
            </ChoiceButton>
        }
    };
    let followed = story.read_value().account.number;
    let shown = match offer {
        Some(offer) => view! {
            {option(false, move_tr!("why-mine", number = own))}
            {option(true, move_tr!("why-clearer", number = offer))}
        }
        .into_any(),
        None if followed == own => return None,
        None => {
            let text = move_tr!(
                "why-instead",
                fault = fault(&story.read_value().account.trick, own),
                number = followed
            );
            view! { <p>{text}</p> }.into_any()
        }
    };
    Some(view! { <div class="why-actions">{shown}</div> })
}
