//! The lessons and the glossary, in words.

pub mod slides;
#[cfg(test)]
mod tests;

use super::model::{Activity, Subject, Task};
use crate::ui::screens::worksheet::model::example;
use crate::ui::screens::worksheet::words::exercises::result;
use crate::ui::words::sentences;

/// Questions and slips have one item a line. A class may see only the title, the ages and the aim.
pub struct Plan {
    pub title: String,
    pub ages: String,
    /// Which class it is for.
    pub suits: String,
    pub aim: String,
    pub needs: String,
    pub questions: String,
    pub slips: String,
    pub easier: String,
    pub harder: String,
}

pub fn plan(subject: Subject) -> Plan {
    match subject {
        Subject::Coins => Plan {
            title: tr!("teach-one-title"),
            ages: tr!("teach-one-ages"),
            suits: tr!("teach-one-suits"),
            aim: tr!("teach-one-aim"),
            needs: tr!("teach-one-needs"),
            questions: tr!("teach-one-questions"),
            slips: tr!("teach-one-slips"),
            easier: tr!("teach-one-easier"),
            harder: tr!("teach-one-harder"),
        },
        Subject::Trips => Plan {
            title: tr!("teach-two-title"),
            ages: tr!("teach-two-ages"),
            suits: tr!("teach-two-suits"),
            aim: tr!("teach-two-aim"),
            needs: tr!("teach-two-needs"),
            questions: tr!("teach-two-questions"),
            slips: tr!("teach-two-slips"),
            easier: tr!("teach-two-easier"),
            harder: tr!("teach-two-harder"),
        },
        Subject::Proof => Plan {
            title: tr!("teach-three-title"),
            ages: tr!("teach-three-ages"),
            suits: tr!("teach-three-suits"),
            aim: tr!("teach-three-aim"),
            needs: tr!("teach-three-needs"),
            questions: tr!("teach-three-questions"),
            slips: tr!("teach-three-slips"),
            easier: tr!("teach-three-easier"),
            harder: tr!("teach-three-harder"),
        },
        Subject::Cells => Plan {
            title: tr!("teach-four-title"),
            ages: tr!("teach-four-ages"),
            suits: tr!("teach-four-suits"),
            aim: tr!("teach-four-aim"),
            needs: tr!("teach-four-needs"),
            questions: tr!("teach-four-questions"),
            slips: tr!("teach-four-slips"),
            easier: tr!("teach-four-easier"),
            harder: tr!("teach-four-harder"),
        },
        Subject::Paper => Plan {
            title: tr!("teach-five-title"),
            ages: tr!("teach-five-ages"),
            suits: tr!("teach-five-suits"),
            aim: tr!("teach-five-aim"),
            needs: tr!("teach-five-needs"),
            questions: tr!("teach-five-questions"),
            slips: tr!("teach-five-slips"),
            easier: tr!("teach-five-easier"),
            harder: tr!("teach-five-harder"),
        },
    }
}

pub struct Brief {
    pub name: String,
    /// What the class is to do.
    pub task: String,
    /// For the teacher alone.
    pub note: String,
}

pub fn brief(activity: &Activity) -> Brief {
    let first_question = || slides::slides(activity).remove(0).asks;
    let (name, task, note) = match activity.task {
        Task::Envelope => {
            (tr!("teach-envelope"), tr!("teach-envelope-task"), tr!("teach-envelope-note"))
        }
        Task::Try => (tr!("teach-try"), tr!("teach-try-task"), tr!("teach-try-note")),
        Task::Wall => (tr!("teach-wall"), tr!("teach-wall-task"), tr!("teach-wall-note")),
        Task::Always => (tr!("teach-always"), tr!("teach-always-task"), tr!("teach-always-note")),
        Task::Coins => (tr!("teach-coins"), tr!("teach-coins-task"), tr!("teach-coins-note")),
        Task::Flip => (tr!("teach-flip"), tr!("teach-flip-task"), tr!("teach-flip-note")),
        Task::Moves => (tr!("teach-moves"), tr!("teach-moves-task"), tr!("teach-moves-note")),
        Task::Table => (tr!("teach-table"), tr!("teach-table-task"), tr!("teach-table-note")),
        Task::Trip => (tr!("teach-trip"), tr!("teach-trip-task"), tr!("teach-trip-note")),
        Task::StopEarly => (tr!("teach-early"), tr!("teach-early-task"), tr!("teach-early-note")),
        Task::Invent => (tr!("teach-invent"), tr!("teach-invent-task"), tr!("teach-invent-note")),
        Task::Collect => {
            (tr!("teach-collect"), tr!("teach-collect-task"), tr!("teach-collect-note"))
        }
        Task::Pattern => {
            (tr!("teach-pattern"), tr!("teach-pattern-task"), tr!("teach-pattern-note"))
        }
        Task::Letters => {
            (tr!("teach-letters"), tr!("teach-letters-task"), tr!("teach-letters-note"))
        }
        Task::Subtract => {
            (tr!("teach-subtract"), tr!("teach-subtract-task"), tr!("teach-subtract-note"))
        }
        Task::Mistake => {
            (tr!("teach-mistake"), tr!("teach-mistake-task"), tr!("teach-mistake-note"))
        }
        Task::Prove => (tr!("teach-prove"), tr!("teach-prove-task"), tr!("teach-prove-note")),
        Task::OwnProof => {
            (tr!("teach-own-proof"), tr!("teach-own-proof-task"), tr!("teach-own-proof-note"))
        }
        Task::Order => (tr!("teach-order"), tr!("teach-order-task"), tr!("teach-order-note")),
        Task::AnyNumber => {
            (tr!("teach-any-number"), tr!("teach-any-number-task"), tr!("teach-any-number-note"))
        }
        Task::Colour => (tr!("teach-colour"), first_question(), tr!("teach-colour-note")),
        Task::Guess => (tr!("teach-guess"), first_question(), tr!("teach-guess-note")),
        Task::Explain => (tr!("teach-explain"), first_question(), tr!("teach-explain-note")),
        Task::BelowZero => (tr!("teach-below"), first_question(), tr!("teach-below-note")),
        Task::Turns => (tr!("teach-turns"), tr!("teach-turns-task"), tr!("teach-turns-note")),
        Task::Predict => (tr!("teach-predict"), first_question(), tr!("teach-predict-note")),
        Task::Symmetries => {
            (tr!("teach-symmetries"), first_question(), tr!("teach-symmetries-note"))
        }
        Task::NullRelation => (tr!("teach-null"), first_question(), tr!("teach-null-note")),
        Task::Normalize => (tr!("teach-normalize"), first_question(), tr!("teach-normalize-note")),
        Task::CarryVector => (tr!("teach-vector"), first_question(), tr!("teach-vector-note")),
        Task::Inequalities => {
            (tr!("teach-inequalities"), first_question(), tr!("teach-inequalities-note"))
        }
        Task::Theorem => (tr!("teach-theorem"), first_question(), tr!("teach-theorem-note")),
        Task::CrossWall => (tr!("teach-cross"), first_question(), tr!("teach-cross-note")),
        Task::SevenCells => (tr!("teach-seven"), first_question(), tr!("teach-seven-note")),
        Task::Classroom => (tr!("teach-classroom"), first_question(), tr!("teach-classroom-note")),
        Task::CellsExit => {
            let cases = ["number=614", "number=416", "number=616"].map(example);
            let results = sentences(cases.iter().map(result));
            let note = tr!("teach-four-exit-note", results = results);
            (tr!("teach-exit"), tr!("teach-four-exit-task"), note)
        }
        Task::CoinsExit => {
            (tr!("teach-exit"), tr!("teach-one-exit-task"), tr!("teach-one-exit-note"))
        }
        Task::TripsExit => {
            (tr!("teach-exit"), tr!("teach-two-exit-task"), tr!("teach-two-exit-note"))
        }
        Task::ProofExit => {
            (tr!("teach-exit"), tr!("teach-three-exit-task"), tr!("teach-three-exit-note"))
        }
    };
    Brief { name, task, note }
}

/// One of the app's words, and what the paper says and writes for it.
pub struct GlossaryRow {
    pub word: String,
    pub term: String,
    pub symbol: &'static str,
}

pub fn glossary() -> [GlossaryRow; 12] {
    let entry = |word, term, symbol| GlossaryRow { word, term, symbol };
    [
        entry(tr!("teach-word-move"), tr!("teach-term-move"), "σ ∈ Σₙ"),
        entry(tr!("teach-word-turn"), tr!("teach-term-turn"), "ρ, ρ²"),
        entry(tr!("teach-word-flip"), tr!("teach-term-flip"), "μ₁, μ₂, μ₃"),
        entry(tr!("teach-word-then"), tr!("teach-term-then"), "ρ∘μ₃ = μ₂"),
        entry(tr!("teach-word-trip"), tr!("teach-term-trip"), "μ₂∘ρ∘μ₃ = 1"),
        entry(tr!("teach-word-steps"), tr!("teach-term-steps"), "g, f ∈ ℤ[Σₙ]"),
        entry(tr!("teach-word-trick"), tr!("teach-term-trick"), "f∘g = 0"),
        entry(tr!("teach-word-carry"), tr!("teach-term-carry"), "N"),
        entry(tr!("teach-word-gold"), tr!("teach-term-gold"), "e"),
        entry(tr!("teach-word-cell"), tr!("teach-term-cell"), "U"),
        entry(tr!("teach-word-answer"), tr!("teach-term-answer"), "Φ(f·e)"),
        entry(tr!("teach-word-rule"), tr!("teach-term-rule"), "c₁ = 0"),
    ]
}
