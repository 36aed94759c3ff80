use super::work::Work;
use number_tricks::algebra::Length;
use number_tricks::carry::Base;
use number_tricks::discover::Challenge;
use number_tricks::notation;

/// One challenge of the ladder.
pub struct Rung {
    /// Its name in links and in stored progress, which never changes.
    pub key: &'static str,
    pub title: &'static str,
    pub task: &'static str,
    pub hint: &'static str,
    pub goal: Challenge,
    /// What is in the boxes at the start, and on how many digits.
    opening: (&'static str, Length),
}

const BLANK: &str = "0(0 id)";

pub const LADDER: [Rung; 8] = [
    Rung {
        key: "cancel",
        title: "Make everything cancel",
        task: "The first box is filled. Fill the second so that nothing is left over.",
        hint: "Put the same two tiles in the second box, both with a plus.",
        goal: Challenge::Cancel,
        opening: ("0(1-μ2)", Length::THREE),
    },
    Rung {
        key: "get-990",
        title: "Get 990",
        task: "Build a trick whose answer is 990.",
        hint: "Keep minus a mirror, then keep plus the same mirror. Which mirror leaves the last digit alone?",
        goal: Challenge::Answer(990),
        opening: (BLANK, Length::THREE),
    },
    Rung {
        key: "turn",
        title: "Use a turn",
        task: "Build a trick with a turn in it.",
        hint: "Start with keep minus turn. It takes three tiles to cancel that.",
        goal: Challenge::UseATurn,
        opening: (BLANK, Length::THREE),
    },
    Rung {
        key: "add-first",
        title: "Add first",
        task: "Build a trick with no minus in the first box.",
        hint: "Take the 1089 trick, and let its two boxes change places.",
        goal: Challenge::AddFirst,
        opening: (BLANK, Length::THREE),
    },
    Rung {
        key: "get-2178",
        title: "Get 2178",
        task: "Build a trick whose answer is 2178.",
        hint: "2178 is twice a famous number. Tap a tile twice to double it.",
        goal: Challenge::Answer(2178),
        opening: (BLANK, Length::THREE),
    },
    Rung {
        key: "square",
        title: "Move to the square",
        task: "Build a trick on four digits.",
        hint: "What worked with a mirror of the triangle works with a mirror of the square.",
        goal: Challenge::Square,
        opening: (BLANK, Length::FOUR),
    },
    Rung {
        key: "two-parts",
        title: "Two parts",
        task: "Build a triangle trick with two parts that need each other: neither cancels alone.",
        hint: "Add another part with one turn in its second box. Which two tiles does that turn change into what is left over?",
        goal: Challenge::TwoParts(Length::THREE),
        opening: ("1-μ2", Length::THREE),
    },
    Rung {
        key: "two-parts-square",
        title: "Two parts on the square",
        task: "Build a square trick with two parts that need each other: neither cancels alone.",
        hint: "Start with keep minus reverse. Swapping the middle two and then the outer two also reverses.",
        goal: Challenge::TwoParts(Length::FOUR),
        opening: (BLANK, Length::FOUR),
    },
];

impl Rung {
    pub fn start(&self) -> Work {
        notation::read(self.opening.0, Some(self.opening.1))
            .map_or_else(|_| Work::default(), |reading| Work::new(reading.relation, Base::TEN))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_starts_unsolved_and_its_hint_leads_to_a_solution() {
        let hinted = [
            "(1+μ2)(1-μ2)",
            "(1+μ3)(1-μ3)",
            "N<ρ>(1-ρ)",
            "(1-τ)(1+τ)",
            "(2+2τ)(1-τ)",
            "(1+τ)(1-τ)",
            "1-μ2+ρ(μ3-ρ²)",
            "1-σ+τ(μ-τ)",
        ];
        for (rung, solution) in LADDER.iter().zip(hinted) {
            let met = |work: Work| rung.goal.is_met_by(&work.trick().partition().finish().unwrap());
            assert!(!met(rung.start()), "{}", rung.key);
            assert!(
                met(Work::new(
                    notation::read(solution, Some(rung.opening.1)).unwrap().relation,
                    Base::TEN
                )),
                "{}",
                rung.key
            );
        }
    }
}
