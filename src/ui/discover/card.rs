//! A trick that was found, as a link that opens it in Build.

use crate::sort::sort_by_key;
use crate::ui::app::App;
use crate::ui::browser::host;
use crate::ui::model::cells;
use crate::ui::model::link;
use crate::ui::model::work::Work;
use crate::ui::widgets::*;
use crate::ui::words;
use number_tricks::algebra::Relation;
use number_tricks::carry::{Base, Trick};
use number_tricks::job::Meter;

/// The most answers of one relation that get a card.
const ANSWERS: usize = 4;

#[derive(Clone)]
pub struct Card {
    relation: Relation,
    link: String,
    title: String,
    detail: String,
}

impl Card {
    /// A card for one answer of a relation in base ten, or for each of its most common answers.
    pub async fn each(relation: Relation, answer: Option<i128>, meter: &Meter) -> Vec<Self> {
        let Ok(partition) = meter.run(Trick::new(relation.clone(), Base::TEN).partition()).await
        else {
            return Vec::new();
        };
        let mut groups = Vec::from_iter(
            partition
                .friendly_groups()
                .iter()
                .enumerate()
                .filter(|(_, group)| answer.is_none() || group.answer == answer),
        );
        sort_by_key(&mut groups, |(_, group)| std::cmp::Reverse(group.count));
        let mut cards = Vec::new();
        for (index, group) in groups.into_iter().take(ANSWERS) {
            meter.spend(100_000).await;
            let work = Work::new(relation.clone(), Base::TEN)
                .with_number(cells::draw(&partition, group, 0));
            let share = words::share(group.count, Base::TEN.numbers(relation.length()));
            cards.push(Self {
                title: format!(
                    "*{}* when {}",
                    Base::TEN.write(group.answer.unwrap_or(0), 0),
                    words::either(&partition, index)
                ),
                detail: format!(
                    "{} digits, {}; suits {share}",
                    relation.length().get(),
                    words::counted(relation.permutations().count(), "tile")
                ),
                relation: relation.clone(),
                link: link::to_work(work),
            });
        }
        cards
    }
}

pub fn cards(app: App, cards: &[Card]) -> Html {
    let card = |card: &Card| {
        let content = vec![
            span("title", [marked(&card.title)]),
            formula(&card.relation),
            inline("quiet", card.detail.as_str()),
        ];
        opener(app, card.link.clone(), content)
    };
    div("cards", cards.iter().map(card))
}

pub fn formula(relation: &Relation) -> Html {
    span(
        "",
        [spoken_as(inline("math", words::relation(relation)), words::spoken_relation(relation))],
    )
}

/// A card that links to `#…`. In a frame the page follows the link itself, which keeps an embed's
/// keys and adds nothing to the host's history.
pub fn opener(app: App, link: String, content: Vec<Html>) -> Html {
    let href = link.clone();
    let follow = move |event: web_sys::MouseEvent| {
        if app.frame.get_untracked().embedded || host::is_framed() {
            event.prevent_default();
            app.open_in_place(&link);
        }
    };
    view! { <a class="card opener" href=href on:click=follow>{all(content)}</a> }.html()
}
