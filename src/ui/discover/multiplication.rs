//! From the multiplication table, which can also be filled in as an exercise.

use super::recipe::recipe;
use crate::ui::app::App;
use crate::ui::model::work::Work;
use crate::ui::widgets::*;
use crate::ui::words;
use number_tricks::algebra::{Permutation, Relation, Shape};
use number_tricks::carry::Base;
use number_tricks::discover::Fact;

pub const SHAPES: [(Shape, &str); 3] = [
    (Shape::TRIANGLE, "Triangle"),
    (Shape::ReadingSquare, "Square in rows"),
    (Shape::EDGE_SQUARE, "Square round the edge"),
];

#[derive(Clone, PartialEq)]
struct Board {
    shape: Shape,
    fact: Option<Fact>,
    /// What has been filled in, while the table is an exercise.
    guesses: Option<Vec<(Fact, Permutation)>>,
    checked: bool,
}

impl Board {
    fn of(shape: Shape) -> Self {
        Self { shape, fact: None, guesses: None, checked: false }
    }

    fn guess(&self, fact: Fact) -> Option<Permutation> {
        self.guesses.as_ref()?.iter().find(|guess| guess.0 == fact).map(|guess| guess.1)
    }
}

pub fn multiplication(app: App) -> Html {
    let (board, dance) = (RwSignal::new(Board::of(Shape::TRIANGLE)), Dance::new());
    let pick = move |fact: Fact| {
        board.write().fact = Some(fact);
        dance.play(board.read().shape, &[Some(fact.q), Some(fact.p)]);
    };
    let drawn = move |draw: fn(&Board, RwSignal<Board>) -> Html| {
        live(move || board.try_get().map_or_else(nothing, |now| draw(&now, board)))
    };
    let grid = live(move || {
        board
            .try_get()
            .map_or_else(nothing, |now| scrolling("Multiplication table", grid(&now, pick)))
    });
    let moves = live(move || board.try_get().map_or_else(nothing, |now| moves(&now, dance)));
    let shown = memo(move || {
        board
            .try_get()
            .filter(|now| now.guesses.is_none())
            .and_then(|now| Some((now.shape, now.fact?)))
    });
    let recipe = live(move || {
        shown
            .try_get()
            .flatten()
            .map_or_else(nothing, |(shape, fact)| untrack(|| recipe(app, shape, fact, pick)))
    });
    div(
        "stack",
        [
            drawn(switches),
            div("multiplication", [div("stack", [grid, drawn(exercise)]), moves, recipe]),
        ],
    )
}

fn switches(now: &Board, board: RwSignal<Board>) -> Html {
    let shape = |(shape, name): (Shape, &str)| {
        Button::new(name, move || board.set(Board::of(shape))).pressed(now.shape == shape).view()
    };
    let toggled = Board { guesses: now.guesses.is_none().then(Vec::new), ..Board::of(now.shape) };
    let blank = Button::new("Fill it in yourself", move || board.set(toggled.clone()))
        .class("last")
        .pressed(now.guesses.is_some());
    div("row", SHAPES.map(shape).into_iter().chain([blank.view()]))
}

fn grid(board: &Board, pick: impl Fn(Fact) + Copy + 'static) -> Html {
    let (shape, symmetries) = (board.shape, board.shape.symmetries());
    let symbol = |p: Permutation| inline("math", words::symbol(p, shape.length()));
    let header = |scope: &'static str, p: Permutation| {
        th(
            scope,
            spoken_as(
                all([symbol(p), inline("quiet", words::caption(p, shape))]),
                words::spoken(p, shape),
            ),
        )
    };
    let entry = |fact: Fact| {
        let shown = if board.guesses.is_some() { board.guess(fact) } else { Some(fact.p * fact.q) };
        let (class, verdict) = match shown.filter(|_| board.checked) {
            Some(guess) if guess == fact.p * fact.q => ("right", ", right"),
            Some(_) => ("wrong", ", not right yet"),
            None => ("", ""),
        };
        let result = shown.map_or("blank".into(), |result| words::spoken(result, shape));
        let name = format!(
            "First {}; then {}; gives {result}{verdict}",
            words::spoken(fact.q, shape),
            words::spoken(fact.p, shape)
        );
        td(
            "",
            [Button::showing(shown.map_or_else(nothing, symbol), move || pick(fact))
                .class(class)
                .named(name)
                .pressed(board.fact == Some(fact))
                .view()],
        )
    };
    let corner = td("corner", [inline("quiet", "first →"), inline("quiet", "then ↓")]);
    let row = |&p: &Permutation| {
        tr(
            "",
            [header("row", p)].into_iter().chain(symmetries.iter().map(|&q| entry(Fact { p, q }))),
        )
    };
    table(
        "products",
        [
            thead(
                "",
                [tr("", [corner].into_iter().chain(symmetries.iter().map(|&q| header("col", q))))],
            ),
            tbody("", symmetries.iter().map(row)),
        ],
    )
}

/// The figure does one symmetry, then the other, with the number after each.
fn moves(board: &Board, dance: Dance) -> Html {
    let (shape, pose) = (board.shape, dance.pose());
    let number = Work::new(Relation::empty(shape.length()), Base::TEN).sample_number();
    let named = |p: Permutation| {
        format!("${}$ ({})", words::symbol(p, shape.length()), words::caption(p, shape))
    };
    let prompt =
        "Tap a square of the table. The figure does the move above it, then the move to its left.";
    let lines = board.fact.map_or(vec![text("", prompt)], |Fact { p, q }| {
        let line = |beat: usize, line: String| {
            sentence(if pose.moves == beat { "beat now" } else { "beat" }, &line)
        };
        let product = if board.guesses.is_some() {
            "Which one move does the same?".into()
        } else {
            format!("{} does the same in one move.", named(p * q))
        };
        vec![
            line(1, format!("First {}: {number} → {}", named(q), number.rearranged(q))),
            line(
                2,
                format!(
                    "Then {}: {} → {}",
                    named(p),
                    number.rearranged(q),
                    number.rearranged(p * q)
                ),
            ),
            sentence("beat", &product),
        ]
    });
    let pose = if board.fact.is_some() { pose } else { Pose::HOME };
    div("stack moves", [figure(shape, number, pose, |_| ()), status("", all(lines))])
}

fn exercise(now: &Board, board: RwSignal<Board>) -> Html {
    let Some(guesses) = &now.guesses else { return nothing() };
    let (shape, fact, symmetries) = (now.shape, now.fact, now.shape.symmetries());
    let option = |&guess: &Permutation| {
        let fill = move || {
            let mut board = board.write();
            board.checked = false;
            if let Some((guesses, fact)) = board.guesses.as_mut().zip(fact) {
                guesses.retain(|earlier| earlier.0 != fact);
                guesses.push((fact, guess));
            }
        };
        Button::showing(inline("math", words::symbol(guess, shape.length())), fill)
            .named(words::spoken(guess, shape))
            .enabled(fact.is_some())
            .view()
    };
    let right = guesses.iter().filter(|(fact, guess)| fact.p * fact.q == *guess).count();
    let score = match (now.checked, symmetries.len().pow(2) - right) {
        (false, _) => "Tap a square, then the move that belongs in it.".into(),
        (true, 0) => "The whole table is right!".into(),
        (true, _) => format!(
            "{right} right, {} to look at again, {} blank.",
            guesses.len() - right,
            symmetries.len().pow(2) - guesses.len()
        ),
    };
    let check = Button::new("Check", move || board.write().checked = true).class("primary").view();
    div(
        "stack",
        [
            group("row", "Fill in", symmetries.iter().map(option)),
            div("row", [check, status("grow", text("", score))]),
        ],
    )
}
