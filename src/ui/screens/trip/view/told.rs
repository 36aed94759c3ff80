//! The finished trick, and the ways on from it.

use super::ledger::{Others, Sums};
use super::{Formulas, Found, Journey, TopLine};
use crate::ui::browser::{after, focus, host};
use crate::ui::components::{Button, If, Rich};
use crate::ui::controls::HardNotice;
use crate::ui::model::numbers;
use crate::ui::model::work::Standing;
use crate::ui::screens::trip::model::{Beat, Quest, Stage, shorter};
use crate::ui::screens::trip::words;
use crate::ui::state::{Dialog, Look, Overlay};
use crate::ui::words::{figures, problems};
use leptos::prelude::*;

#[component]
pub fn Told(journey: Journey) -> impl IntoView {
    let (current, overlay) = (journey.current, expect_context::<Overlay>());
    let is_embedded = expect_context::<Look>().is_embedded;
    let quest = super::quest(journey);
    let quest = Signal::derive(move || journey.homecoming.get().and(quest.get()));
    let (found, news) = (super::quested(journey), move || journey.homecoming.get()?.news);
    let won = move || Quest::won(current.shape.get(), found.get()?, news()?);
    let shorter = move || {
        let (moves, answer) =
            found.get().and_then(|_| shorter(&journey.ledger.get().trip, current.shape.get()))?;
        Some(tr!("trip-shorter", moves = moves, answer = figures::integer(answer)))
    };
    // A new answer is seen to join the collection, even where that lies below the fold.
    if untrack(news).is_some() {
        let collection = || document().query_selector(".trip .collection").ok().flatten();
        after(0, move || _ = collection().map(|it| host::reveal(&it)));
    }
    let begin = move || {
        journey.begin(current.shape.get_untracked());
        focus::move_to(".trip-moves button");
    };
    let leads = move |leads: bool| if leads { "gold" } else { "" };
    let can_act = move || journey.ledger.get().total().is_some() || journey.stand_in().is_some();
    view! {
        <TopLine journey usual=move_tr!("trip-trick") />
        <div class="trip-body">
            <Formulas journey />
            <Sums ledger=journey.ledger shape=current.shape />
            <Outcome journey />
            <p class="quest note good">{move || won().map(words::won)}</p>
            <p class="quest">{move || quest.get().map(words::quest)}</p>
            <div class="asides">
                <If when=can_act>
                    <Button
                        class="soft small"
                        on_press=move || journey.show(Stage::Acting(Beat::Subtract(0)))
                    >
                        {move_tr!("trip-show-me")}
                    </Button>
                    <Button class="soft small" on_press=move || journey.show(Stage::Short)>
                        {move_tr!("trip-stop-early")}
                    </Button>
                </If>
                <If when=move || !is_embedded.get()>
                    <Button class="soft small" on_press=move || overlay.open(Dialog::Keep)>
                        {move_tr!("trip-save")}
                    </Button>
                </If>
            </div>
            <p class="shorter">{move || shorter()}</p>
            <Found journey />
            <ForAFriend journey />
        </div>
        <div class="trip-bar">
            <Button class=Signal::derive(move || leads(quest.get().is_some())) on_press=begin>
                {move_tr!("trip-new")}
            </Button>
            <Button on_press=move || overlay.open(Dialog::Why)>{move_tr!("button-why")}</Button>
            <Button
                class=Signal::derive(move || leads(quest.get().is_none()))
                on_press=move || overlay.open(Dialog::Share)
            >
                {move_tr!("button-amaze")}
            </Button>
        </div>
    }
}

/// The answer with its ask, and other numbers that give it.
#[component]
pub fn Outcome(journey: Journey) -> impl IntoView {
    let Journey { current, ledger, .. } = journey;
    let claim = Signal::derive(move || match (current.ask.get(), current.standing.get()) {
        (Some(ask), _) => words::always(&ask, &current.trick.get()),
        (None, Standing::Trick) => tr!("discover-working"),
        (None, standing) => problems::hindrance(standing).unwrap_or_default(),
    });
    let is_new = move || {
        let news = journey.homecoming.get().and_then(|last| last.news);
        news.is_some() && news == current.ask.get().map(|ask| ask.answer)
    };
    let totals = Signal::derive(move || {
        let ledger = ledger.get();
        let others = current.ask.get().map(|ask| numbers::others(&ask, ledger.number));
        let with_total = |number| Some((number, ledger.with_number(number).total()?));
        others.into_iter().flatten().filter_map(with_total).collect::<Vec<_>>()
    });
    view! {
        <div class="note waiting outcome">
            <h2 data-fits=move || {
                current.ask.get().map(|ask| ask.count.to_string())
            }>
                {move || {
                    is_new()
                        .then(|| {
                            view! {
                                <span class="news">{tr!("trip-news")}</span>
                                " "
                            }
                        })
                }} <Rich text=claim />
            </h2>
            <Others totals />
            <HardNotice show=current.show />
            <Misfit journey />
        </div>
    }
}

/// Says what a number does that breaks the ask, and offers one that obeys it.
#[component]
fn Misfit(journey: Journey) -> impl IntoView {
    let current = journey.current;
    let misfit = move || {
        let ask = current.ask.get()?;
        let said = words::misfit(&journey.ledger.get(), &ask)?;
        let better = journey.obeying()?;
        Some(view! {
            <p class="grow">{said}</p>
            <Button class="small" on_press=move || current.choose_number(better)>
                {move_tr!("trip-use", number = better)}
            </Button>
        })
    };
    view! {
        <div class="row misfit" role="status">
            {move || misfit()}
        </div>
    }
}

/// Where a friend's show differs from these sums.
#[component]
fn ForAFriend(journey: Journey) -> impl IntoView {
    let current = journey.current;
    let plus = move || {
        let work = Some(current.work.get()).filter(|work| work.plus != 0)?;
        Some(tr!("trip-plus", plus = figures::answer(work.plus, work.base)))
    };
    view! { <p class="quiet">{move || plus()}</p> }
}
