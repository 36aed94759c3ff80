use super::*;
use crate::ui::screens::teach::model::{ALL, Scene};
use crate::ui::words::marks::plain;

fn deck(task: Task) -> Vec<Slide> {
    slides(ALL.iter().flat_map(|lesson| lesson.activities).find(|it| it.task == task).unwrap())
}

fn rows(slide: &Slide) -> Vec<String> {
    match &slide.panel {
        Panel::Formulas(lines) => lines.clone(),
        Panel::Table(rows) => rows.iter().map(|row| plain(&row.join(" | "))).collect(),
        _ => Vec::new(),
    }
}

fn text(slide: &Slide) -> String {
    plain(&format!("{} {} {}", slide.tells, slide.asks, rows(slide).join("\n")))
}

#[test]
fn each_activity_with_slides_begins_with_a_question() {
    for activity in ALL.iter().flat_map(|lesson| lesson.activities) {
        let first = slides(activity).first().map(|slide| slide.asks.clone());
        assert_eq!(first.is_some_and(|it| !it.is_empty()), activity.scene == Scene::Slides);
    }
}

#[test]
fn each_answer_comes_after_its_question() {
    for (task, answers) in [
        (Task::Guess, &["950 gives 1089", "157 − 751 goes below 0", "353 gives 0"][..]),
        (Task::Explain, &["−1, +9 and +10, and the answer is 1089", "no gold", "has 3 cells"]),
        (Task::BelowZero, &["= −1089", "594 + 495 = 1089", "406 + 604 = 1010"]),
        (Task::Predict, &["has 7 cells"]),
        (Task::Symmetries, &["ρ∘μ₃ = μ₂, but μ₃∘ρ = μ₁"]),
        (Task::NullRelation, &["ρ∘ρ∘ρ = 1", "= 1 − ρ + ρ − ρ² + ρ² − 1 = 0", "1 − μ₂ + μ₂ − 1"]),
        (Task::Normalize, &["−2 = 10·(−1) + 8", "−2 + (−1) = 10·(−1) + 7", "N(g·v) = (3, 7, 8)"]),
        (Task::CarryVector, &["e = (−1, 9, 10) is", "it too has e = (−1, 9, 10)"]),
        (Task::Inequalities, &["holds 165 numbers"]),
        (Task::Theorem, &["(f∘g)·v + f·e", "Φ(f·e) = 1998"]),
        (Task::CrossWall, &["e = (−1, 10, 0), and the answer is 999", "gives 1110"]),
        (Task::SevenCells, &["(−1, −1, −1) | ", "impossible"]),
        (Task::Classroom, &["= 1 − μ₂ + μ₂ − 1 = 0", "231 − 213 = 018", "450 numbers give 999"]),
    ] {
        let texts = Vec::from_iter(deck(task).iter().map(text));
        let first = |answer| texts.iter().position(|text| text.contains(answer)).unwrap_or(0);
        let places = Vec::from_iter([0].into_iter().chain(answers.iter().map(first)));
        assert!(places.is_sorted_by(|one, next| one < next), "{places:?} in {texts:#?}");
    }
}

#[test]
fn the_table_of_symmetries_is_the_papers() {
    let table = [
        "∘ | 1 | ρ | ρ² | μ₁ | μ₂ | μ₃",
        "1 | 1 | ρ | ρ² | μ₁ | μ₂ | μ₃",
        "ρ | ρ | ρ² | 1 | μ₃ | μ₁ | μ₂",
        "ρ² | ρ² | 1 | ρ | μ₂ | μ₃ | μ₁",
        "μ₁ | μ₁ | μ₂ | μ₃ | 1 | ρ | ρ²",
        "μ₂ | μ₂ | μ₃ | μ₁ | ρ² | 1 | ρ",
        "μ₃ | μ₃ | μ₁ | μ₂ | ρ | ρ² | 1",
    ];
    assert_eq!(rows(deck(Task::Symmetries).last().unwrap()), table);
}

#[test]
fn only_the_pattern_in_which_every_column_borrows_is_empty() {
    let rows = rows(deck(Task::SevenCells).last().unwrap());
    let counts = rows[1..].iter().map(|row| row.rsplit(" | ").next().unwrap());
    assert_eq!(Vec::from_iter(counts), ["10", "165", "165", "165", "210", "120", "165", "0"]);
}

#[test]
fn the_whole_plot_is_shown_only_after_the_guesses() {
    for task in [Task::Guess, Task::Predict] {
        let is_whole = Vec::from_iter(deck(task).iter().map(|it| it.plot == Some(Colours::All)));
        assert!(is_whole.is_sorted() && !is_whole[1] && is_whole.contains(&true));
    }
}
