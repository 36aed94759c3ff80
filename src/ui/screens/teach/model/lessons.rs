//! Each lesson's activities, in the order in which they are run.

use super::{Activity, Lesson, Scene, Subject, Task};
use crate::ui::model::destination::{LESSONS, Sheet, Topic};

const TURNS: &str = "trip=cab,cab,cab&number=753";
/// The same in the paper's notation.
const ROTATION: &str = "r=N<rho>(1-rho)&number=753";

const fn activity(
    key: usize,
    task: Task,
    minutes: usize,
    scene: Scene,
    trick: &'static str,
) -> Activity {
    Activity { key, task, minutes, scene, trick }
}

pub const ALL: [Lesson; LESSONS] = [
    Lesson {
        subject: Subject::Coins,
        activities: &[
            activity(1, Task::Envelope, 7, Scene::Perform, "number=852"),
            activity(2, Task::Try, 10, Scene::Steps, "number=645"),
            activity(3, Task::Wall, 6, Scene::Wall, "number=852"),
            activity(4, Task::Always, 3, Scene::Question, "number=852"),
            activity(5, Task::Coins, 11, Scene::Why(Topic::Coins), "number=852"),
            activity(6, Task::Flip, 5, Scene::Trip("cba,cba"), "number=852"),
            activity(7, Task::CoinsExit, 4, Scene::Question, "number=852"),
        ],
        sheets: &[(Sheet::Guided, "number=645"), (Sheet::Lesson(1), "")],
        easier: "n=2&number=72&open=guided&view=teach",
        harder: "number=852&open=worksheet&view=teach",
    },
    Lesson {
        subject: Subject::Trips,
        activities: &[
            activity(1, Task::Moves, 7, Scene::Moves, "number=853"),
            activity(2, Task::Table, 6, Scene::TwoMoves, "number=853"),
            activity(3, Task::Trip, 8, Scene::Trip("bac,cab,cba"), "number=853"),
            activity(7, Task::StopEarly, 4, Scene::Why(Topic::Coins), "trip=bac,cab&number=853"),
            activity(4, Task::Invent, 14, Scene::Rule, "number=853"),
            activity(5, Task::Collect, 4, Scene::Collection, "number=853"),
            activity(6, Task::TripsExit, 3, Scene::Question, "number=853"),
        ],
        sheets: &[(Sheet::Shapes, ""), (Sheet::Lesson(2), ""), (Sheet::Invent, "")],
        easier: "trip=acb,acb&number=853&open=guided&view=teach",
        harder: "challenge=square&view=build",
    },
    Lesson {
        subject: Subject::Proof,
        activities: &[
            activity(1, Task::Pattern, 5, Scene::Perform, "r=ab+ba&number=75"),
            activity(2, Task::Letters, 5, Scene::Why(Topic::Proof), "r=ab+ba&number=75"),
            activity(3, Task::Subtract, 6, Scene::Question, "r=ab-ba&number=75"),
            activity(4, Task::Mistake, 3, Scene::Why(Topic::Mistake), "r=ab-ba&number=75"),
            activity(5, Task::Prove, 9, Scene::Why(Topic::Proof), "number=852"),
            activity(6, Task::OwnProof, 10, Scene::Steps, "trip=bac,bac&number=852"),
            activity(7, Task::Order, 4, Scene::Why(Topic::Order), "trip=bac,bac&number=852"),
            activity(8, Task::ProofExit, 4, Scene::Question, "r=abc+bca+cab&number=852"),
        ],
        sheets: &[(Sheet::Lesson(3), "")],
        easier: "r=ab+ba&number=75&open=proof&view=teach",
        harder: "way=growth&view=discover",
    },
    Lesson {
        subject: Subject::Cells,
        activities: &[
            activity(1, Task::AnyNumber, 7, Scene::StepsWithoutRule, "number=852"),
            activity(2, Task::Colour, 6, Scene::Slides, "number=852"),
            activity(3, Task::Guess, 6, Scene::Slides, "number=852"),
            activity(4, Task::Explain, 7, Scene::Slides, "number=852"),
            activity(5, Task::BelowZero, 5, Scene::Slides, "number=258"),
            activity(6, Task::Turns, 4, Scene::StepsWithoutRule, TURNS),
            activity(7, Task::Predict, 8, Scene::Slides, TURNS),
            activity(8, Task::CellsExit, 3, Scene::Question, "number=852"),
        ],
        sheets: &[(Sheet::Lesson(4), "")],
        easier: "n=2&number=72&open=worksheet&view=teach",
        harder: "trip=cab,bac,acb&blank=1&view=cells",
    },
    Lesson {
        subject: Subject::Paper,
        activities: &[
            activity(1, Task::Symmetries, 7, Scene::Slides, ROTATION),
            activity(2, Task::NullRelation, 5, Scene::Slides, ROTATION),
            activity(3, Task::Normalize, 5, Scene::Slides, ROTATION),
            activity(4, Task::CarryVector, 4, Scene::Slides, ROTATION),
            activity(5, Task::Inequalities, 6, Scene::Slides, ROTATION),
            activity(6, Task::Theorem, 5, Scene::Slides, ROTATION),
            activity(7, Task::CrossWall, 4, Scene::Slides, ROTATION),
            activity(8, Task::SevenCells, 4, Scene::Slides, ROTATION),
            activity(9, Task::Classroom, 6, Scene::Slides, "r=1-mu2+rho(mu3-rho2)&number=321"),
        ],
        sheets: &[(Sheet::Lesson(5), "")],
        easier: "number=852&open=proof&view=teach",
        harder: "r=N<rho>(1-rho)&n=4&labels=symbols&view=cells",
    },
];
