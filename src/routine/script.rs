//! A trick as it is told to a friend: each instruction gives one number to write down.

use super::{Action, Operand, Routine};
use crate::algebra::{Element, Part, Permutation, Term};
use crate::carry::{Below, Trick};
use crate::trip::{Route, Trip, as_one};
use std::ops::Range;

/// How many terms are searched for the one that a part's own move leads to.
const LOOK_AHEAD: usize = 24;

/// A number that an instruction names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// The starting number.
    Start,
    /// What the instruction before gave, or the one that it [goes back to](Instruction::back_to).
    Last,
    /// 0, where there is nothing to subtract from.
    Zero,
}

/// What is done with a number once it is moved and multiplied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Join {
    /// It is added to this.
    AddTo(Source),
    /// It is taken from this.
    TakeFrom(Source),
    /// The smaller of it and this is taken from the larger.
    Difference(Source),
}

/// What an instruction asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    /// Moves a number, multiplies it and joins it to another. Any of the three may be left out.
    Work {
        /// The number.
        from: Source,
        /// The move, which may be the identity.
        moved: Permutation,
        /// 1 or more.
        times: i64,
        /// What follows.
        join: Option<Join>,
    },
    /// Adds up the boxes, each as often as it counts.
    AddBoxes,
    /// Adds a number, which may be negative, to the trick's answer.
    Plus(i128),
}

/// One thing to write down.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Instruction {
    /// What to do.
    pub task: Task,
    /// If the result goes in a box, how often it counts in the total.
    pub boxed: Option<i64>,
    /// The steps of the script's routine that it is made of. [`Task::Plus`] has none.
    pub steps: Range<usize>,
    /// Its result in the routine. [`Task::Plus`] has the number that it adds to.
    pub result: Operand,
    /// The moves that it makes, one after another. Only a trip's instruction can have several.
    pub moves: Vec<Permutation>,
    /// The index of the earlier instruction whose result it starts from, if that is not the one
    /// just before. Only a trip's instruction can have one.
    pub back_to: Option<usize>,
}

/// The instructions of a trick. Each part works out its g, and then moves that result from one
/// term of its f to the next, putting each in a box. A [plain sum](Trick::plain_sum) is only added
/// up, so its total is never chopped or wrapped.
///
/// ```
/// use number_tricks::carry::{Base, Number, Trick};
/// use number_tricks::routine::Script;
/// use number_tricks::trip::Trip;
///
/// let trick = Trick::new(Trip::read("cab,cab,cab", None)?.relation(), Base::TEN);
/// let script = Script::new(&trick, 0);
/// let boxes = script.instructions().iter().map(|instruction| instruction.boxed);
/// assert!(boxes.eq([Some(1), Some(1), Some(1), None]));
/// assert_eq!(script.routine().run(&Number::read("853", trick.length(), Base::TEN)?).answer, 1998);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Script {
    routine: Routine,
    instructions: Vec<Instruction>,
}

impl Script {
    /// Unless `plus` is 0, adding it is the last instruction.
    pub fn new(trick: &Trick, plus: i128) -> Self {
        Self::told(trick, None, plus)
    }

    /// The same boxes in as many instructions, but made with the trip's own moves only. Where a
    /// move repeats, its subtraction is done once and fills a box for each time. If the trip is
    /// not home, or does not make the trick, this is [`Script::new`].
    pub fn of_trip(trip: &Trip, trick: &Trick, plus: i128) -> Self {
        let is_its_own = trip.is_home() && trip.relation() == *trick.relation();
        Self::told(trick, is_its_own.then_some(trip), plus)
    }

    fn told(trick: &Trick, trip: Option<&Trip>, plus: i128) -> Self {
        let routine = Routine { trick: trick.clone(), steps: Vec::new(), answer: Operand::Zero };
        let mut script = Self { routine, instructions: Vec::new() };
        let parts = trick.relation().parts();
        script.routine.answer = match trick.plain_sum() {
            Some(_) => script.sum(parts.iter().flat_map(signed_terms).collect(), Below::Wrap),
            None => script.parts(parts, trick.below(), trip),
        };
        if plus != 0 {
            script.tell(Task::Plus(plus), script.routine.answer);
        }
        script
    }

    /// The moves and sums of all the instructions but [`Task::Plus`], in the order told.
    pub fn routine(&self) -> &Routine {
        &self.routine
    }

    /// The instructions, in order.
    pub fn instructions(&self) -> &[Instruction] {
        &self.instructions
    }

    /// The index of the instruction that holds a step of the routine.
    pub fn instruction_of(&self, step: usize) -> usize {
        self.instructions.partition_point(|instruction| instruction.steps.end <= step)
    }

    fn parts(&mut self, parts: &[Part], below: Below, trip: Option<&Trip>) -> Operand {
        let mut boxes = Vec::new();
        for (index, part) in parts.iter().enumerate().filter(|(_, part)| !part.g.is_zero()) {
            let result = self.sum(part.g.terms().to_vec(), below);
            if let Operand::Step(step) = result {
                self.routine.steps[step].completes = Some(index);
            }
            boxes.extend(match trip {
                Some(trip) => self.fill_boxes_along(result, trip.routes(own_move(&part.g))),
                None => self.fill_boxes(result, part),
            });
        }
        let total = self.routine.sum(&boxes);
        if !boxes.is_empty() {
            self.tell(Task::AddBoxes, total);
        }
        total
    }

    /// A running total of rearrangements of the starting number, with the additions first.
    fn sum(&mut self, mut terms: Vec<Term>, below: Below) -> Operand {
        let plain = Term::new(1, Permutation::IDENTITY);
        terms.sort_by_key(|&term| (term.coefficient < 0, term != plain));
        let mut total = Operand::Zero;
        for (index, &term) in terms.iter().enumerate() {
            let (own, other) = (self.routine.term(Operand::Chosen, term), source(total));
            let swaps = below == Below::Swap && index + 1 == terms.len();
            let join = match (term.coefficient > 0, other) {
                (true, Source::Zero) => None,
                (true, _) => Some(Join::AddTo(other)),
                (false, _) if swaps => Some(Join::Difference(other)),
                (false, _) => Some(Join::TakeFrom(other)),
            };
            total = match join {
                None => own,
                Some(Join::AddTo(_)) => self.routine.push(Action::Add(vec![total, own])),
                Some(_) => self.routine.push(Action::Subtract(total, own)),
            };
            if let (Some(Join::Difference(_)), Some(step)) = (join, self.routine.steps.last_mut()) {
                step.smaller_from_larger = true;
            }
            if total != Operand::Chosen {
                let (moved, times) = (term.permutation, term.coefficient.abs());
                self.tell(Task::Work { from: Source::Start, moved, times, join }, total);
            }
        }
        total
    }

    /// A box for each term of f. It repeats the move of g where it can, as a trip of one move does.
    fn fill_boxes(&mut self, mut value: Operand, part: &Part) -> Vec<(Operand, Term)> {
        let (mut left, mut boxes) = (part.f.terms().to_vec(), Vec::new());
        let (mut at, usual) = (Permutation::IDENTITY, own_move(&part.g));
        while !left.is_empty() {
            let unmoved = left.iter().position(|term| term.permutation == at);
            let again = || left.iter().take(LOOK_AHEAD).position(|it| it.permutation == usual * at);
            let term = left.remove(unmoved.or_else(again).unwrap_or(0));
            let (from, moved) = (source(value), term.permutation * at.inverse());
            if moved != Permutation::IDENTITY || from == Source::Start {
                value = self.routine.term(value, Term::new(1, moved));
                self.tell(Task::Work { from, moved, times: 1, join: None }, value);
            }
            boxes.push(self.put_in_box(value, term.coefficient));
            at = term.permutation;
        }
        boxes
    }

    /// A box for each route of a subtraction's result. It goes on from the box before where it can.
    fn fill_boxes_along(&mut self, result: Operand, routes: Vec<Route>) -> Vec<(Operand, Term)> {
        let subtraction = self.instructions.len() - 1;
        let (mut value, mut made, mut boxes) = (result, Vec::new(), Vec::new());
        for Route { moves, times } in routes {
            let rest = moves.strip_prefix(&made[..]);
            let (start, to_make) = rest.map_or((result, &moves[..]), |rest| (value, rest));
            value = to_make
                .iter()
                .fold(start, |value, &by| self.routine.push(Action::Rearrange(value, by)));
            if !to_make.is_empty() {
                let moved = as_one(to_make);
                let task = Task::Work { from: Source::Last, moved, times: 1, join: None };
                self.tell(task, value).back_to = rest.is_none().then_some(subtraction);
            }
            boxes.push(self.put_in_box(value, times));
            made = moves;
        }
        boxes
    }

    /// Boxes the result of the last instruction, and gives its term of the total.
    fn put_in_box(&mut self, value: Operand, times: i64) -> (Operand, Term) {
        if let Some(last) = self.instructions.last_mut() {
            last.boxed = Some(times);
        }
        (value, Term::new(times, Permutation::IDENTITY))
    }

    /// Makes one instruction of the steps that none holds yet.
    fn tell(&mut self, task: Task, result: Operand) -> &mut Instruction {
        let (index, steps) = (self.instructions.len(), &self.routine.steps);
        let steps = self.instructions.last().map_or(0, |last| last.steps.end)..steps.len();
        let moves = self.routine.steps[steps.clone()].iter().filter_map(|step| match step.action {
            Action::Rearrange(_, by) => Some(by),
            _ => None,
        });
        let moves = moves.collect();
        self.instructions.push(Instruction {
            task,
            boxed: None,
            steps,
            result,
            moves,
            back_to: None,
        });
        &mut self.instructions[index]
    }
}

fn source(operand: Operand) -> Source {
    match operand {
        Operand::Chosen => Source::Start,
        Operand::Zero => Source::Zero,
        Operand::Step(_) => Source::Last,
    }
}

fn own_move(g: &Element) -> Permutation {
    let mut moves = g.terms().iter().map(|term| term.permutation);
    moves.find(|&moved| moved != Permutation::IDENTITY).unwrap_or(Permutation::IDENTITY)
}

/// The terms of a part whose f is 1 or −1.
fn signed_terms(part: &Part) -> impl Iterator<Item = Term> {
    let sign = part.f.coefficient(Permutation::IDENTITY);
    part.g.terms().iter().map(move |term| Term::new(sign * term.coefficient, term.permutation))
}
