//! The current trick, and the ways in which it can change.

mod trip;

pub use trip::{Builder, sorted};

use number_tricks::algebra::{Element, Length, Part, Permutation, Relation, Shape, Side, Term};
use number_tricks::carry::{Base, Below, Number, Trick};
use number_tricks::discover::reversal;
use number_tricks::limits::Limit;
use number_tricks::notation::{self, Style};
use number_tricks::trip::Trip;

/// The most characters in a trick's title.
pub const TITLE: usize = 60;

pub const REVERSAL: &str = "(1+σ)(1-σ)";
pub const ROTATION: &str = "N<ρ>(1-ρ)";
pub const ADDING_FIRST: &str = "(1-σ)(1+σ)";

/// One box: the f or the g of a part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub part: usize,
    pub side: Side,
}

impl Place {
    pub const FIRST: Self = Self { part: 0, side: Side::G };

    /// Every box of a relation, in the order in which they are done.
    pub fn all(relation: &Relation) -> impl Iterator<Item = Self> + use<> {
        (0..relation.parts().len())
            .flat_map(|part| [Side::G, Side::F].map(|side| Self { part, side }))
    }

    /// Its number among the steps, from 1.
    pub fn step(self) -> usize {
        2 * self.part + if self.side == Side::G { 1 } else { 2 }
    }

    /// What it holds, which is nothing if the relation has no such part.
    pub fn terms(self, relation: &Relation) -> &[Term] {
        relation.parts().get(self.part).map_or(&[], |part| part.side(self.side).terms())
    }
}

/// How far a relation has come.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standing {
    /// This box is the first that is empty. That cancels everything too, but makes no trick.
    Unfinished(Place),
    NotATrick,
    /// The digits cancel, but no number can be done on paper.
    NoNumber,
    Trick,
}

impl Standing {
    /// What can be told before the cells are counted, which is never [`Self::NoNumber`].
    pub fn of(trick: &Trick) -> Self {
        match Place::all(trick.relation()).find(|place| place.terms(trick.relation()).is_empty()) {
            Some(place) => Self::Unfinished(place),
            None if trick.digits_cancel() => Self::Trick,
            None => Self::NotATrick,
        }
    }
}

/// Undo is a list of these.
///
/// The shape and the number have the relation's length, and the relation has a text for its link.
/// A trip, where there is one, has this relation.
#[derive(Clone, Debug, PartialEq)]
pub struct Work {
    pub relation: Relation,
    pub base: Base,
    pub below: Below,
    pub shape: Shape,
    /// `None` until someone chooses one: the page then shows a number that suits the trick.
    pub number: Option<Number>,
    /// A trick can have several answers, and predicts that of `number`. While a number with another
    /// answer is being tried, this number decides the prediction instead.
    pub told_for: Option<Number>,
    /// Empty, or at most [`TITLE`] characters.
    pub title: String,
    /// What a show adds as its last step.
    pub plus: i128,
    /// A text that reads as the relation on this many digits, and is read anew on others.
    pub family: Option<String>,
    /// The moves that the relation was made from, home or not. See also [`Self::trip`].
    pub made_by: Option<Trip>,
    /// Whether the sums were asked for or edited, so that they stay open even if a trip makes them.
    pub in_sums: bool,
}

impl Default for Work {
    fn default() -> Self {
        Self::new(reversal(Length::THREE), Base::TEN)
    }
}

impl Work {
    pub fn new(relation: Relation, base: Base) -> Self {
        Self {
            shape: Shape::suiting(&relation),
            relation,
            base,
            below: Below::Wrap,
            number: None,
            told_for: None,
            title: String::new(),
            plus: 0,
            family: None,
            made_by: None,
            in_sums: false,
        }
    }

    /// The member of a family on some number of digits.
    pub fn of_family(text: &str, length: Length, base: Base) -> Result<Self, notation::Error> {
        let relation = notation::read(text, Some(length))?.relation;
        Ok(Self { family: Some(text.into()), ..Self::new(relation, base) })
    }

    /// Sets the number, so that the trick predicts this number's answer.
    pub fn with_number(self, number: Number) -> Self {
        Self { number: Some(number), told_for: None, ..self }
    }

    /// Sets the number, but keeps the predicted answer.
    pub fn trying(self, number: Number) -> Self {
        let is_needed = |_: &Number| self.answer() != self.answer_of(&number);
        let told_for = self.told_for.or(self.number).filter(is_needed);
        Self { number: Some(number), told_for, ..self }
    }

    pub fn without_number(self) -> Self {
        Self { number: None, told_for: None, ..self }
    }

    /// The predicted answer, before the last step. `None` stands for the one with the easiest rule.
    pub fn answer(&self) -> Option<i128> {
        self.answer_of(&self.told_for.or(self.number)?)
    }

    fn answer_of(&self, number: &Number) -> Option<i128> {
        let steps = self.trick().steps(number);
        steps.obstacle.is_none().then_some(steps.answer)
    }

    /// Clears the number, since its digits may not fit the new base.
    pub fn with_base(self, base: Base) -> Self {
        Self { base, ..self.without_number() }
    }

    pub fn with_title(self, title: &str) -> Self {
        Self { title: title.trim().chars().take(TITLE).collect(), ..self }
    }

    /// The trick, which wraps around where the other reading would break its cancelling.
    pub fn trick(&self) -> Trick {
        let wrapping = Trick::new(self.relation.clone(), self.base);
        wrapping.with_below(self.below).unwrap_or(wrapping)
    }

    /// Where one of the trick's answers ends up, after the last step.
    pub fn ending(&self, answer: i128) -> i128 {
        answer.saturating_add(self.plus)
    }

    /// A number that looks random, for when none is chosen.
    pub fn sample_number(&self) -> Number {
        let length = self.relation.length();
        if let Some(falling) = self.made_by.as_ref().and_then(|_| trip::falling(length, self.base))
        {
            return falling;
        }
        let digits: &[u8] =
            if length == Length::THREE { &[5, 9, 3] } else { &[7, 5, 3, 1, 8, 6, 0, 4, 9, 2] };
        Number::from_fn(length, self.base, |index| digits[index % digits.len()])
    }

    /// Another trick: it keeps the shape and the number where it has the same length, but not the
    /// title, the last step, the family or the trip.
    pub fn with_relation(&self, relation: Relation) -> Result<Self, Limit> {
        notation::print(&relation, Style::Compact)?;
        Ok(if relation == self.relation { self.clone() } else { self.replaced(relation) })
    }

    fn replaced(&self, relation: Relation) -> Self {
        let fresh = Self { below: self.below, in_sums: true, ..Self::new(relation, self.base) };
        if fresh.relation.length() == self.relation.length() {
            Self { shape: self.shape, number: self.number, ..fresh }
        } else {
            fresh
        }
    }

    /// The family that it was given, or else a well-known one that it belongs to.
    pub fn family(&self) -> Option<&str> {
        let is_ours = |text: &&str| {
            notation::read(text, Some(self.relation.length()))
                .is_ok_and(|reading| reading.relation == self.relation)
        };
        self.family
            .as_deref()
            .or_else(|| [REVERSAL, ROTATION, ADDING_FIRST].into_iter().find(is_ours))
    }

    /// A family follows a change of length; anything else starts afresh.
    pub fn with_length(&self, length: Length) -> Self {
        if length == self.relation.length() {
            return self.clone();
        }
        match self.family().and_then(|text| Self::of_family(text, length, self.base).ok()) {
            Some(member) => Self { below: self.below, in_sums: self.in_sums, ..member },
            None => self.replaced(beginning(length)),
        }
    }

    /// Nothing but the pupil's number in the first box.
    pub fn cleared(&self) -> Self {
        self.replaced(beginning(self.relation.length()))
    }

    pub fn coefficient(&self, place: Place, permutation: Permutation) -> i64 {
        let term = place.terms(&self.relation).iter().find(|term| term.permutation == permutation);
        term.map_or(0, |term| term.coefficient)
    }

    /// The term that a tap on a tile leaves in a box. A tile that is there already is taken out.
    /// The second tile of a first box is taken away, since that is how most tricks start.
    pub fn tapped(&self, place: Place, tile: Permutation) -> Term {
        let coefficient = match (self.coefficient(place, tile), place.terms(&self.relation)) {
            (0, [only]) if place.side == Side::G && only.coefficient > 0 => -1,
            (0, _) => 1,
            _ => 0,
        };
        Term::new(coefficient, tile)
    }

    /// Gives a permutation a new multiple in one box, where 0 removes it.
    pub fn with_term(&self, place: Place, term: Term) -> Result<Self, Limit> {
        let element = self.relation.parts().get(place.part).ok_or(Limit::Parts)?.side(place.side);
        let change = term.coefficient - element.coefficient(term.permutation);
        self.with_box(place, element.plus(Term::new(change, term.permutation))?)
    }

    pub fn with_box(&self, place: Place, element: Element) -> Result<Self, Limit> {
        self.with_relation(self.relation.with(place.part, place.side, element)?)
    }

    pub fn with_another_part(&self) -> Result<Self, Limit> {
        self.with_relation(self.relation.plus(Part::default())?)
    }

    pub fn without_part(&self, index: usize) -> Result<Self, Limit> {
        let parts = self.relation.parts().iter().enumerate().filter(|(k, _)| *k != index);
        let parts = parts.map(|(_, part)| part.clone()).collect();
        self.with_relation(Relation::new(self.relation.length(), parts)?)
    }
}

fn beginning(length: Length) -> Relation {
    let empty = Relation::empty(length);
    empty.with(0, Side::G, Permutation::IDENTITY.into()).unwrap_or(empty)
}

#[cfg(test)]
mod tests {
    use super::*;
    use number_tricks::discover::rotation;

    #[test]
    fn families_follow_the_length() {
        let [two, nine] = [2, 9].map(|digits| Length::new(digits).unwrap());
        assert_eq!(Work::default().with_length(nine).relation, reversal(nine));
        let turning = Work::new(rotation(Length::THREE), Base::TEN);
        assert_eq!(turning.with_length(two).with_length(nine).relation, rotation(nine));
        let other = Work::default().with_another_part().unwrap();
        assert_eq!(other.with_length(nine).relation, beginning(nine));
    }

    #[test]
    fn the_second_tile_is_taken_away_and_the_number_stays() {
        let start = Work::default().with_number(Work::default().sample_number()).cleared();
        let turn = Permutation::rotation(Length::THREE);
        let work = start.with_term(Place::FIRST, start.tapped(Place::FIRST, turn)).unwrap();
        assert_eq!(work.relation.parts()[0].g, Element::difference(Permutation::IDENTITY, turn));
        assert_eq!(work.tapped(Place::FIRST, turn).coefficient, 0);
        assert_eq!(work.number.unwrap().value(), 593);
    }

    #[test]
    fn trying_numbers_keeps_the_answer() {
        let number = |text| Number::read(text, Length::THREE, Base::TEN).unwrap();
        let mut work = Work::new(rotation(Length::THREE), Base::TEN).with_number(number("853"));
        for text in ["593", "123", "555", "941"] {
            work = work.trying(number(text));
            assert_eq!((work.number, work.answer()), (Some(number(text)), Some(1998)));
        }
        assert_eq!(work.told_for, None);
        assert_eq!(work.trying(number("123")).with_number(number("593")).answer(), Some(999));
    }

    #[test]
    fn an_edit_that_no_link_could_hold_is_refused() {
        let huge = notation::read("N<(1 2), (1 2 3 4 5 6 7)>(1-ρ)", None).unwrap().relation;
        let (place, twice) =
            (Place { part: 0, side: Side::F }, Term::new(2, Permutation::IDENTITY));
        assert_eq!(Work::new(huge, Base::TEN).with_term(place, twice), Err(Limit::Text));
    }
}
