use crate::algebra::{Element, Permutation, Term};
use crate::carry::{Below, Trick};

/// The most numbers in one addition.
pub(super) const ADDED_AT_ONCE: usize = 4;

/// A number that a step uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    /// The number that was chosen.
    Chosen,
    /// 0, where there is nothing to subtract from.
    Zero,
    /// What the step at this index gave.
    Step(usize),
}

/// What a step does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    /// Moves the digits.
    Rearrange(Operand, Permutation),
    /// Multiplies by 2 or more.
    Multiply(Operand, i64),
    /// Adds two or more numbers.
    Add(Vec<Operand>),
    /// Takes the second from the first.
    Subtract(Operand, Operand),
}

/// One step of a routine.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// What it does.
    pub action: Action,
    /// The part whose g it completes. Its result is then kept to n digits, as N does.
    pub completes: Option<usize>,
    /// Whether it is a subtraction that takes the smaller of its numbers from the larger.
    pub smaller_from_larger: bool,
}

/// The steps of a trick: each g, then all the f together. In each sum the additions come first,
/// so that no running total goes below zero without need. Under [`Below::Swap`] a g has at most
/// one subtraction, its last step, which takes the smaller from the larger.
#[derive(Clone, Debug, PartialEq)]
pub struct Routine {
    pub(super) trick: Trick,
    pub(super) steps: Vec<Step>,
    pub(super) answer: Operand,
}

impl Routine {
    /// Plans the steps of a trick.
    pub fn new(trick: &Trick) -> Self {
        let mut routine = Self { trick: trick.clone(), steps: Vec::new(), answer: Operand::Zero };
        let on = |operand: Operand, element: &Element| {
            Vec::from_iter(element.terms().iter().map(|&term| (operand, term)))
        };
        let mut second_terms = Vec::new();
        for (index, part) in trick.relation().parts().iter().enumerate() {
            let terms = on(Operand::Chosen, &part.g);
            let result = match trick.below() {
                Below::Wrap => routine.sum(&terms),
                Below::Swap => routine.difference(&terms),
            };
            if let Operand::Step(step) = result {
                routine.steps[step].completes = Some(index);
            }
            second_terms.extend(on(result, &part.f));
        }
        routine.answer = routine.sum(&second_terms);
        routine
    }

    /// The trick.
    pub fn trick(&self) -> &Trick {
        &self.trick
    }

    /// The steps, in order.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    pub(super) fn push(&mut self, action: Action) -> Operand {
        self.steps.push(Step { action, completes: None, smaller_from_larger: false });
        Operand::Step(self.steps.len() - 1)
    }

    /// Adds what is added, and then takes away the rest, one term at a time.
    pub(super) fn sum(&mut self, terms: &[(Operand, Term)]) -> Operand {
        let mut total = self.add_up(terms, 1);
        for &(source, term) in terms.iter().filter(|(_, term)| term.coefficient < 0) {
            let taken = self.term(source, term);
            total = self.push(Action::Subtract(total, taken));
        }
        total
    }

    /// A sum without its sign. Which is the smaller is only known once both sides are added up.
    fn difference(&mut self, terms: &[(Operand, Term)]) -> Operand {
        let (added, taken) = (self.add_up(terms, 1), self.add_up(terms, -1));
        if taken == Operand::Zero {
            return added;
        }
        let action = Action::Subtract(added, taken);
        self.steps.push(Step { action, completes: None, smaller_from_larger: true });
        Operand::Step(self.steps.len() - 1)
    }

    /// The terms of one sign, without that sign.
    fn add_up(&mut self, terms: &[(Operand, Term)], sign: i64) -> Operand {
        let mut added = Vec::new();
        for &(source, term) in terms.iter().filter(|(_, term)| term.coefficient.signum() == sign) {
            if added.len() == ADDED_AT_ONCE {
                added = vec![self.push(Action::Add(added))];
            }
            added.push(self.term(source, term));
        }
        match added[..] {
            [] => Operand::Zero,
            [only] => only,
            _ => self.push(Action::Add(added)),
        }
    }

    /// A term without its sign.
    pub(super) fn term(&mut self, mut operand: Operand, term: Term) -> Operand {
        if term.permutation != Permutation::IDENTITY {
            operand = self.push(Action::Rearrange(operand, term.permutation));
        }
        if term.coefficient.abs() > 1 {
            operand = self.push(Action::Multiply(operand, term.coefficient.abs()));
        }
        operand
    }
}
