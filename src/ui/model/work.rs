use number_tricks::algebra::{Length, Part, Permutation, Relation, Shape, Side, Term};
use number_tricks::carry::{Base, Number, Trick};
use number_tricks::discover::{reversal, rotation};
use number_tricks::limits::Limit;
use number_tricks::notation::{self, Style};

/// One f or g: the index of its part, and its side.
pub type Place = (usize, Side);

/// An empty box cancels everything too, but makes no trick.
pub fn is_finished_trick(trick: &Trick) -> bool {
    trick.digits_cancel() && !trick.relation().is_unfinished()
}

/// The trick on the bench. Undo is a list of these.
///
/// The shape and the number have the relation's length, and the relation has a text for its link.
#[derive(Clone, Debug, PartialEq)]
pub struct Work {
    pub relation: Relation,
    pub base: Base,
    pub shape: Shape,
    /// `None` until someone chooses one: the page then shows a number that suits the trick.
    pub number: Option<Number>,
}

impl Default for Work {
    fn default() -> Self {
        Self::new(reversal(Length::THREE), Base::TEN)
    }
}

impl Work {
    pub fn new(relation: Relation, base: Base) -> Self {
        Self { shape: Shape::suiting(&relation), relation, base, number: None }
    }

    pub fn with_number(self, number: Number) -> Self {
        Self { number: Some(number), ..self }
    }

    pub fn trick(&self) -> Trick {
        Trick::new(self.relation.clone(), self.base)
    }

    /// Lets go of a number that cannot perform a finished trick, so that the page shows one that can.
    pub fn shown_working(self) -> Self {
        let trick = self.trick();
        let suits =
            |number: &Number| !is_finished_trick(&trick) || trick.steps(number).obstacle.is_none();
        Self { number: self.number.filter(suits), ..self }
    }

    /// A number that looks unplanned, for when none is chosen.
    pub fn sample_number(&self) -> Number {
        let length = self.relation.length();
        let digits: &[u8] =
            if length == Length::THREE { &[5, 9, 3] } else { &[7, 5, 3, 1, 8, 6, 0, 4, 9, 2] };
        Number::from_fn(length, self.base, |index| digits[index % digits.len()])
    }

    /// Keeps the shape and the number, where the new relation has the same length.
    pub fn with_relation(&self, relation: Relation) -> Result<Self, Limit> {
        notation::print(&relation, Style::Compact)?;
        let same_length = relation.length() == self.relation.length();
        Ok(if same_length {
            Self { relation, ..self.clone() }
        } else {
            Self::new(relation, self.base)
        })
    }

    /// A reversal or a rotation follows a change of length; anything else starts afresh.
    pub fn with_length(&self, length: Length) -> Self {
        if length == self.relation.length() {
            return self.clone();
        }
        let family = [reversal, rotation]
            .into_iter()
            .find(|family| family(self.relation.length()) == self.relation);
        Self::new(
            family.map_or_else(|| Relation::empty(length), |family| family(length)),
            self.base,
        )
    }

    pub fn cleared(&self) -> Self {
        Self { relation: Relation::empty(self.relation.length()), number: None, ..self.clone() }
    }

    pub fn coefficient(&self, (part, side): Place, permutation: Permutation) -> i64 {
        self.relation.parts().get(part).map_or(0, |part| part.side(side).coefficient(permutation))
    }

    /// Gives a permutation a new multiple in one box, where 0 removes it.
    pub fn with_term(&self, place: Place, term: Term) -> Result<Self, Limit> {
        let element = self.relation.parts().get(place.0).ok_or(Limit::Parts)?.side(place.1);
        let change = Term::new(
            term.coefficient - self.coefficient(place, term.permutation),
            term.permutation,
        );
        self.with_relation(self.relation.with(place.0, place.1, element.plus(change)?)?)
    }

    pub fn with_another_part(&self) -> Result<Self, Limit> {
        self.with_relation(self.relation.plus(Part::default())?)
    }

    pub fn without_part(&self, index: usize) -> Result<Self, Limit> {
        let parts = self.relation.parts().iter().enumerate().filter(|(k, _)| *k != index);
        self.with_relation(Relation::new(
            self.relation.length(),
            parts.map(|(_, part)| part.clone()).collect(),
        )?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn families_follow_the_length() {
        let nine = Length::new(9).unwrap();
        assert_eq!(Work::default().with_length(nine).relation, reversal(nine));
        let other = Work::default().with_another_part().unwrap();
        assert_eq!(other.with_length(nine).relation, Relation::empty(nine));
    }

    #[test]
    fn an_edit_that_no_link_could_hold_is_refused() {
        let huge = Work::new(
            notation::read("N<(1 2), (1 2 3 4 5 6 7)>(1-ρ)", None).unwrap().relation,
            Base::TEN,
        );
        assert_eq!(
            huge.with_term((0, Side::F), Term::new(2, Permutation::IDENTITY)),
            Err(Limit::Text)
        );
    }
}
