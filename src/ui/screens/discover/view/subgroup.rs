//! A trick from a subgroup H, a character χ and an element h.

use super::subgroup_picks::{Pick, PickButton, Picks};
use crate::ui::browser::task::Task;
use crate::ui::components::{Button, If, Progress, Rich, Spoken};
use crate::ui::controls::TrickCard;
use crate::ui::model::destination::Labels;
use crate::ui::model::work::Work;
use crate::ui::state::Look;
use crate::ui::words::{self, symbols};
use leptos::prelude::*;
use number_tricks::algebra::{Character, Group, Length, Permutation, Relation, Shape, Term};
use number_tricks::carry::{Base, Trick};
use number_tricks::cells::Ask;
use number_tricks::discover::subgroup_trick;
use number_tricks::job::Job;

/// The most answers of one relation that get a card.
const ANSWERS: usize = 4;
const LENGTHS: [Length; 2] = [Length::THREE, Length::FOUR];

#[component]
pub fn Subgroups() -> impl IntoView {
    let (look, picks) = (expect_context::<Look>(), Picks::recall());
    let length = picks.chosen(Pick::Digits);
    let in_words = move || {
        view! {
            <div class="row">
                <p class="grow">{move_tr!("discover-subgroups-need-symbols")}</p>
                <Button on_press=move || {
                    look.choose_labels(Labels::Symbols)
                }>{move_tr!("discover-show-symbols")}</Button>
            </div>
        }
    };
    let digits = move |index: usize| {
        view! {
            <PickButton picks pick=Pick::Digits index>
                {move_tr!("build-digits", digits = LENGTHS[index].get())}
            </PickButton>
        }
    };
    view! {
        <If when=move || look.symbols.get() fallback=in_words>
            <div class="stack">
                <div class="row">
                    <h2>{move_tr!("discover-subgroups")}</h2>
                    {[0, 1].map(digits)}
                </div>
                {move || {
                    LENGTHS.get(length.get()).map(|&length| view! { <PickGroup length picks /> })
                }}
            </div>
        </If>
    }
}

#[component]
fn PickGroup(length: Length, picks: Picks) -> impl IntoView {
    let (groups, chosen) =
        (Group::subgroups(length).unwrap_or_default(), picks.chosen(Pick::Group));
    let choice = |(index, group): (usize, &Group)| {
        let (kind, generators) = (kind(group), group.generators().to_vec());
        view! {
            <PickButton picks pick=Pick::Group index>
                <span>{move_tr!("discover-subgroup-name", kind = kind)}</span>
                " "
                <Named permutations=generators length />
            </PickButton>
        }
    };
    let choices = groups.iter().enumerate().map(choice).collect_view();
    view! {
        <div class="subgroups">
            <div class="stack">
                <h3>
                    <Rich text=move_tr!("discover-pick-subgroup") />
                </h3>
                <div class="groups" role="group" aria-label=move_tr!("discover-tab-subgroup")>
                    {choices}
                </div>
            </div>
            <div class="stack">
                {move || match groups.get(chosen.get()).filter(|group| group.elements().len() > 1) {
                    Some(group) => {
                        view! { <PickTrick group=group.clone() length picks /> }.into_any()
                    }
                    None => view! { <p>{move_tr!("discover-subgroup-trivial")}</p> }.into_any(),
                }}
            </div>
        </div>
    }
}

fn kind(group: &Group) -> &'static str {
    let has = |test: fn(Vec<Vec<usize>>) -> bool| group.elements().iter().any(|p| test(p.cycles()));
    let has_swap = has(|cycles| cycles.concat().len() == 2);
    match group.elements().len() {
        1 => "trivial",
        2 if has_swap => "swap",
        2 => "double-swap",
        3 => "three",
        4 if has(|cycles| cycles.iter().any(|cycle| cycle.len() == 4)) => "four",
        4 if has_swap => "two-swaps",
        4 => "klein",
        6 => "triangle",
        8 => "square",
        12 => "even",
        _ => "all",
    }
}

#[component]
fn Named(permutations: Vec<Permutation>, length: Length) -> impl IntoView {
    let written =
        Vec::from_iter(permutations.iter().map(|&p| symbols::symbol(p, length))).join(", ");
    let spoken = move || words::series(permutations.iter().map(|&p| spoken(p, length)));
    view! {
        <Spoken text=Signal::derive(spoken)>
            <span class="math">{written}</span>
        </Spoken>
    }
}

fn spoken(permutation: Permutation, length: Length) -> String {
    symbols::spoken(permutation, Shape::Polygon(length))
}

#[component]
fn PickTrick(group: Group, length: Length, picks: Picks) -> impl IntoView {
    let (characters, signs) = (group.characters(), picks.chosen(Pick::Character));
    let element = picks.chosen(Pick::Element);
    let character = |(index, character): (usize, &Character)| {
        let terms = character.weighted_sum().terms().to_vec();
        let written = symbols::sum(&terms, length);
        let term = move |&term: &Term| symbols::spoken_term(term, spoken(term.permutation, length));
        view! {
            <PickButton picks pick=Pick::Character index>
                <Spoken text=Signal::derive(move || words::series(terms.iter().map(term)))>
                    <span class="math">{written}</span>
                </Spoken>
            </PickButton>
        }
    };
    let moved = |(index, &h): (usize, &Permutation)| {
        view! {
            <PickButton picks pick=Pick::Element index>
                <Named permutations=vec![h] length />
            </PickButton>
        }
    };
    let all_signs = characters.iter().enumerate().map(character).collect_view();
    let all_moves = group.elements().iter().enumerate().skip(1).map(moved).collect_view();
    let relation = move || {
        subgroup_trick(length, characters.get(signs.get())?, *group.elements().get(element.get())?)
    };
    view! {
        <h3>
            <Rich text=move_tr!("discover-pick-character") />
        </h3>
        <div class="row">{all_signs}</div>
        <h3>
            <Rich text=move_tr!("discover-pick-element") />
        </h3>
        <div class="row">{all_moves}</div>
        <p class="quiet">
            <Rich text=move_tr!("discover-subgroup-rule") />
        </p>
        {move || relation().map(|relation| view! { <Answers relation /> })}
    }
}

/// A card for each of a relation's easiest answers, or one that says that it has none.
#[component]
fn Answers(relation: Relation) -> impl IntoView {
    let work = Work::new(relation, Base::TEN);
    let trick = work.trick();
    let task = Task::new(move || easiest_asks(trick.clone()));
    let card = move |ask| view! { <TrickCard work=work.clone() ask /> };
    move || match task.get() {
        None => view! { <Progress label=move_tr!("discover-working") percent=task.percent() /> }
            .into_any(),
        Some(asks) if asks.is_empty() => card(None).into_any(),
        Some(asks) => {
            let cards = asks.into_iter().map(Some).map(&card).collect_view();
            view! { <div class="cards">{cards}</div> }.into_any()
        }
    }
}

fn easiest_asks(trick: Trick) -> Job<Vec<Ask>> {
    /// Units of work in one ask, roughly.
    const ASKING: usize = 100_000;
    Job::new(|meter| async move {
        let Ok(partition) = meter.run(trick.partition()).await else { return Vec::new() };
        let mut asks = Vec::new();
        for group in 0..partition.friendly_groups().len() {
            meter.spend(ASKING).await;
            asks.extend(partition.ask(group));
        }
        asks.sort_by_key(|ask| (ask.answer < 0, ask.rule.ease()));
        asks.truncate(ANSWERS);
        asks
    })
}
