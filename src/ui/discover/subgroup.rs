//! From a subgroup H, a character χ and an element h.

use super::card::{Card, cards, formula, opener};
use crate::ui::app::App;
use crate::ui::browser::task::Task;
use crate::ui::model::link;
use crate::ui::model::work::Work;
use crate::ui::widgets::*;
use crate::ui::words;
use number_tricks::algebra::{Group, Length, Permutation, Relation, Shape};
use number_tricks::carry::Base;
use number_tricks::discover::subgroup_trick;
use number_tricks::job::Job;
use std::sync::Arc;

/// Indices into the subgroups of Σₙ, the subgroup's characters, and its elements.
#[derive(Clone)]
struct Picked {
    length: Length,
    subgroups: Arc<[Group]>,
    subgroup: usize,
    character: usize,
    element: usize,
}

impl Picked {
    fn first(length: Length) -> Self {
        Self {
            length,
            subgroups: Group::subgroups(length).unwrap_or_default().into(),
            subgroup: 1,
            character: 0,
            element: 1,
        }
    }

    fn group(&self) -> &Group {
        &self.subgroups[self.subgroup]
    }

    fn relation(&self) -> Option<Relation> {
        subgroup_trick(
            self.length,
            self.group().characters().get(self.character)?,
            *self.group().elements().get(self.element)?,
        )
    }
}

pub fn subgroup(app: App) -> Html {
    let picked = RwSignal::new(Picked::first(Length::THREE));
    let task = Task::new(move || {
        let relation = picked.read().relation();
        Job::new(|meter| async move {
            if let Some(relation) = relation {
                Card::each(relation, None, &meter).await
            } else {
                Vec::new()
            }
        })
    });
    live(move || {
        let Some(now) = picked.try_get() else { return nothing() };
        let outcome = match (now.relation(), task.get()) {
            (None, _) => text(
                "",
                "This family only keeps the number, so there is no move to pick. Choose a larger one.",
            ),
            (Some(relation), Some(found)) if found.is_empty() => {
                let about = inline(
                    "quiet",
                    "This cancels, but no number can perform it. Try other signs or another move, or open it anyway.",
                );
                opener(
                    app,
                    link::to_work(Work::new(relation.clone(), Base::TEN)),
                    vec![formula(&relation), about],
                )
            }
            (_, Some(found)) => cards(app, &found),
            (_, None) => progress("Counting the cells", task.percent()),
        };
        let rule = sentence(
            "quiet",
            "The first box is your move minus keep, or plus keep if the move’s sign is a minus. \
             The second adds up the whole family with its signs, which cancels that.",
        );
        let rest = [
            title("2. Pick the signs (a character $χ$)"),
            signs(&now, picked),
            title("3. Pick a move $h$"),
            moves(&now, picked),
            title("Your trick"),
            rule,
            outcome,
        ];
        div(
            "subgroups",
            [
                div(
                    "stack",
                    [
                        title("1. Pick a family of moves (a subgroup $H$)"),
                        lengths(&now, picked),
                        families(&now, picked),
                    ],
                ),
                div("stack", rest),
            ],
        )
    })
}

fn title(title: &str) -> Html {
    h3("", [marked(title)])
}

fn lengths(now: &Picked, picked: RwSignal<Picked>) -> Html {
    let length = |(label, length): (&str, Length)| {
        Button::new(label, move || picked.set(Picked::first(length)))
            .pressed(now.length == length)
            .view()
    };
    div("row", [("△ 3 digits", Length::THREE), ("□ 4 digits", Length::FOUR)].map(length))
}

fn family_name(group: &Group) -> &'static str {
    let has_cycle = |length: usize| {
        group.elements().iter().any(|p| p.cycles().iter().any(|cycle| cycle.len() == length))
    };
    let has_single_swap = group.elements().iter().any(|p| p.cycles().concat().len() == 2);
    match group.elements().len() {
        1 => "Keep only",
        2 if has_single_swap => "One swap",
        2 => "A double swap",
        3 => "Turns of three",
        4 if has_cycle(4) => "Turns of four",
        4 if has_single_swap => "Two swaps",
        4 => "Klein four-group",
        6 => "A whole triangle",
        8 => "A whole square",
        12 => "Even shuffles",
        _ => "Every shuffle",
    }
}

fn families(now: &Picked, picked: RwSignal<Picked>) -> Html {
    let family = |(index, family): (usize, &Group)| {
        let generators =
            words::join(family.generators().iter().map(|&p| words::symbol(p, now.length)), ", ");
        let spoken = words::join(
            family.generators().iter().map(|&p| words::spoken(p, Shape::Polygon(now.length))),
            "; ",
        );
        let content =
            vec![inline("", family_name(family)), spoken_as(inline("math", generators), spoken)];
        let chosen = Picked { subgroup: index, character: 0, element: 1, ..now.clone() };
        Button::showing(all(content), move || picked.set(chosen.clone()))
            .pressed(now.subgroup == index)
            .view()
    };
    group("families", "Subgroups", now.subgroups.iter().enumerate().map(family))
}

fn signs(now: &Picked, picked: RwSignal<Picked>) -> Html {
    let choice = |(index, character): (usize, &number_tricks::algebra::Character)| {
        let terms = character.weighted_sum().terms();
        let spoken = words::join(
            terms.iter().map(|&term| words::spoken_term(term, Shape::Polygon(now.length))),
            "; ",
        );
        let button = Button::showing(inline("math", words::sum(terms, now.length)), move || {
            picked.write().character = index
        });
        button.named(spoken).pressed(now.character == index).view()
    };
    group("row", "Characters", now.group().characters().iter().enumerate().map(choice))
}

fn moves(now: &Picked, picked: RwSignal<Picked>) -> Html {
    let choice = |(index, &h): (usize, &Permutation)| {
        let button = Button::showing(inline("math", words::symbol(h, now.length)), move || {
            picked.write().element = index
        });
        button
            .named(words::spoken(h, Shape::Polygon(now.length)))
            .pressed(now.element == index)
            .view()
    };
    group("row", "Moves", now.group().elements().iter().enumerate().skip(1).map(choice))
}
