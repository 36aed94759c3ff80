//! The boxes beside their cards and gold, and the total that the two sides share.

use super::paper::OnPaper;
use super::strip::{Fitted, digits, gold_row, headings, strip};
use crate::ui::components::{Button, If, Rich};
use crate::ui::screens::proof::model::Boxed;
use crate::ui::screens::proof::{Maths, words};
use crate::ui::screens::why::model::{Beat, Crossing, Pile, Point, Story};
use crate::ui::screens::why::words::tags;
use crate::ui::words::figures;
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Term};

/// The cards of one beat, as they are being tapped.
#[derive(Clone, Copy)]
struct Table {
    story: StoredValue<Story>,
    beat: StoredValue<Beat>,
    crossing: RwSignal<Crossing>,
    /// Whether the new box shows its borrowing.
    is_opened: RwSignal<bool>,
    go_on: Callback<()>,
}

#[component]
pub fn Cards(story: StoredValue<Story>, beat: Beat, go_on: Callback<()>) -> impl IntoView {
    let (crossing, is_opened) = (RwSignal::new(beat.crossing()), RwSignal::new(false));
    let part = beat.boxes.last().map_or(0, |boxed| boxed.part);
    let table = Table { story, beat: StoredValue::new(beat), crossing, is_opened, go_on };
    let opened = move || {
        view! {
            <div class="why-actions">
                <Button class="soft" on_press=move || is_opened.set(false)>
                    {move_tr!("why-to-cards")}
                </Button>
            </div>
            <OnPaper story part />
        }
    };
    view! {
        <If when=move || !is_opened.get() fallback=opened>
            {table.view()}
        </If>
    }
}

/// About how many em the piles take, with their headings and totals.
fn height(piles: &[Pile]) -> usize {
    let rows = |pile: &Pile| {
        let travelling = pile.gold.iter().filter(|gold| gold.travel.is_some()).count();
        pile.cards.len() + pile.gold.len() + 2 * travelling
    };
    6 + 5 * piles.iter().map(rows).sum::<usize>() / 2
}

impl Table {
    fn view(self) -> AnyView {
        let Self { story, beat, crossing, .. } = self;
        let (told, now) = (story.read_value(), beat.read_value());
        let (account, point) = (&told.account, now.point);
        let piles = now.piles(account);
        let down = height(&piles);
        let piles = piles.into_iter().map(|pile| self.pile(pile)).collect_view();
        let has_pairs = point == Point::Crossed || !now.crossing().is_done();
        let heading = move || tags::boxes(&story.read_value(), &beat.read_value());
        let gold = now.gold_total(account).map(|formula| {
            view! {
                <p>
                    <bdi>{move_tr!("why-all-gold")}</bdi>
                    " "
                    <Maths formula />
                </p>
            }
        });
        let (heads, width) = (headings(account.number), account.width());
        let balance = move || {
            let formula =
                beat.read_value().balance(&story.read_value().account, &crossing.read().left());
            view! { <Maths formula /> }
        };
        let miss = Signal::derive(move || crossing.read().miss.map(tags::miss).unwrap_or_default());
        view! {
            <p class="why-miss" role="status">
                <Rich text=miss />
            </p>
            <Fitted across=12 + 3 * width down>
                <div
                    class="why-cards ltr"
                    class:tapped=has_pairs
                    style=("--columns", width.to_string())
                >
                    <bdi class="why-headings">
                        <small>{move || heading()}</small>
                    </bdi>
                    <span></span>
                    {heads}
                    {piles}
                    <div class="why-balances">
                        {gold}<p>
                            <bdi>{move_tr!("why-all-boxes")}</bdi>
                            " "
                            {move || balance()}
                        </p>
                    </div>
                </div>
            </Fitted>
        }
        .into_any()
    }

    fn pile(self, Pile { boxes, cards, gold, is_new }: Pile) -> AnyView {
        let (story, beat) = (self.story.read_value(), self.beat.read_value());
        let (first, slide) = if is_new { (beat.kept.len(), None) } else { (0, story.slide(&beat)) };
        let is_on_top = |at| at == 0 && (!is_new || beat.boxes.len() == 1);
        let boxes = boxes
            .into_iter()
            .enumerate()
            .map(|(at, it)| self.boxed(it, is_on_top(at), is_new, slide));
        let cards =
            cards.into_iter().enumerate().map(|(at, card)| self.card(first + at, card, slide));
        let gold = gold.into_iter().map(|gold| gold_row(&story.account, gold, slide));
        let totals = (beat.point == Point::Columns).then(|| {
            let totals = story.account.column_totals(&beat.kept);
            let totals =
                totals.into_iter().map(|it| view! { <b>{figures::integer(it)}</b> }.into_any());
            strip("=".into(), totals.collect(), None, move_tr!("why-tag-columns"))
        });
        let (boxes, inside) =
            (boxes.collect_view(), cards.chain(totals).chain(gold).collect_view());
        view! {
            <div class="why-pile" class:new=is_new>
                <div class="why-boxes">{boxes}</div>
                <b>"="</b>
                <div class="why-inside">{inside}</div>
            </div>
        }
        .into_any()
    }

    fn boxed(
        self,
        boxed: Boxed,
        is_on_top: bool,
        is_new: bool,
        slide: Option<Permutation>,
    ) -> AnyView {
        let account = &self.story.read_value().account;
        let (number, value) = (account.box_number(boxed), account.box_value(boxed).to_string());
        let sign = (!is_on_top || boxed.term.coefficient != 1)
            .then(|| words::multiplier(boxed.term.coefficient));
        let digits = number.to_string().chars().map(IntoAny::into_any).collect();
        let shown = strip(sign.unwrap_or_default(), digits, slide, Signal::default());
        if !is_new {
            let was = slide.map(|by| number.rearranged(by.inverse()));
            return view! {
                <div class="why-box" data-box=value>
                    {shown}
                    {was.map(|was| view! { <small>{move_tr!("why-was", number = was)}</small> })}
                </div>
            }
            .into_any();
        }
        view! {
            <button
                type="button"
                class="why-box"
                data-box=value
                on:click=move |_| self.is_opened.set(true)
            >
                {shown}
                <small>{move_tr!("why-how")}</small>
            </button>
        }
        .into_any()
    }

    fn card(self, at: usize, card: Term, slide: Option<Permutation>) -> AnyView {
        let Self { story, beat, crossing, go_on, .. } = self;
        let (number, value) =
            story.with_value(|it| (it.account.number, it.account.card_value(card)));
        let tag = Signal::derive(move || tags::tag(&story.read_value(), &beat.read_value(), card));
        let sign = words::multiplier(card.coefficient);
        let name = format!("{sign}{}", number.rearranged(card.permutation));
        let shown = strip(sign, digits(number, card.permutation), slide, tag);
        let class = if card.coefficient > 0 { "why-card plus" } else { "why-card minus" };
        let is_crossed = move || crossing.read().crossed.contains(&at);
        let hook = move || (!is_crossed()).then(|| value.to_string());
        let point = beat.read_value().point;
        if point != Point::Add || crossing.read_untracked().is_done() {
            let is_spoilt = matches!(point, Point::Question(_)) && card.coefficient > 0;
            return match untrack(hook) {
                None => view! { <s class=format!("{class} crossed")>{shown}</s> }.into_any(),
                hook => view! {
                    <div class=class class:spoilt=is_spoilt data-card=hook>
                        {shown}
                    </div>
                }
                .into_any(),
            };
        }
        let tap = move |_| {
            crossing.write().tap(at, number);
            if crossing.read_untracked().is_done() {
                go_on.run(());
            }
        };
        view! {
            <button
                type="button"
                class=class
                class:crossed=is_crossed
                data-card=hook
                aria-label=move || tags::spoken(&name, &tag.get())
                aria-pressed=move || crossing.read().held.contains(&at).to_string()
                aria-disabled=move || is_crossed().then_some("true")
                on:click=tap
            >
                {shown}
            </button>
        }
        .into_any()
    }
}
