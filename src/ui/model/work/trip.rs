//! Work that is made by moving the shape.

use super::Work;
use crate::ui::model::destination::{Choice, Labels};
use number_tricks::algebra::{Length, Shape};
use number_tricks::carry::{Base, Number};
use number_tricks::trip::Trip;

/// The two ways to make a trick.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Builder {
    Trip,
    Sums,
}

impl Choice for Builder {
    const ALL: &'static [(Self, &'static str)] = &[(Self::Trip, "trip"), (Self::Sums, "sums")];
}

impl Work {
    pub fn of_trip(trip: Trip, base: Base) -> Self {
        let work = Self::new(trip.relation(), base);
        Self { made_by: Some(trip), ..work }
    }

    /// The trip that it was made by, or else the one move that its relation repeats.
    pub fn trip(&self) -> Option<Trip> {
        let repeated = || (self.relation.parts().len() == 1).then(|| Trip::of(&self.relation))?;
        self.made_by.clone().or_else(repeated)
    }

    /// Its own trip, or else any that has its relation.
    pub fn any_trip(&self) -> Option<Trip> {
        self.made_by.clone().or_else(|| Trip::of(&self.relation))
    }

    /// Whether it is a trip that has not come home, and so is no trick of any kind.
    pub fn is_away(&self) -> bool {
        self.made_by.as_ref().is_some_and(|trip| !trip.is_home())
    }

    pub fn is_same_trip(&self, other: &Self) -> bool {
        self.base == other.base && self.relation == other.relation && self.trip() == other.trip()
    }

    /// Whether both are trips, and they differ by one last move or are both empty.
    pub fn is_a_move_from(&self, other: &Self) -> bool {
        let (Some(one), Some(other)) = (self.trip(), other.trip()) else { return false };
        let follows = |long: &Trip, short: &Trip| {
            long.moves().split_last().map_or(&[][..], |(_, start)| start) == short.moves()
        };
        follows(&one, &other) || follows(&other, &one)
    }

    /// The builder that Build shows.
    pub fn builder(&self, labels: Labels) -> Builder {
        let has_trip = self.made_by.is_some() || labels == Labels::Words && self.trip().is_some();
        if has_trip && !self.in_sums { Builder::Trip } else { Builder::Sums }
    }

    /// The same trick in the other builder. Sums that no trip makes give way to a new trip.
    pub fn in_builder(&self, builder: Builder) -> Self {
        match (builder, self.any_trip()) {
            (Builder::Sums, _) => Self { in_sums: true, ..self.clone() },
            (Builder::Trip, None) => self.new_trip(self.shape),
            (Builder::Trip, made_by) => Self { made_by, in_sums: false, ..self.clone() },
        }
    }

    /// Other moves, with the same shape and number if they have the same length.
    pub fn with_trip(&self, trip: Trip) -> Self {
        let work = self.replaced(trip.relation());
        Self { made_by: Some(trip), in_sums: false, ..work }
    }

    /// A trip not yet begun. The number's digits are put in falling order, which suits every trip.
    pub fn new_trip(&self, shape: Shape) -> Self {
        let work = Self::of_trip(Trip::new(shape.length()), self.base);
        let own = self.number.filter(|number| number.length() == shape.length());
        Self { shape, number: own.map(sorted).filter(falls), ..work }
    }
}

/// Whether each digit is smaller than the one before.
fn falls(number: &Number) -> bool {
    number.digits().is_sorted_by(|left, right| left > right)
}

/// The same digits, biggest first.
pub fn sorted(number: Number) -> Number {
    let mut digits = number.digits().to_vec();
    digits.sort_unstable();
    Number::from_fn(number.length(), number.base(), |index| digits[digits.len() - 1 - index])
}

/// A number whose digits fall and look unplanned, if the base has enough digits for one.
pub(super) fn falling(length: Length, base: Base) -> Option<Number> {
    const LIKED: [u8; 16] = [8, 5, 3, 1, 9, 6, 2, 7, 4, 0, 10, 11, 12, 13, 14, 15];
    let digits = Vec::from_iter(LIKED.into_iter().filter(|&digit| digit < base.get()));
    let digits = digits.get(..length.get())?;
    Some(sorted(Number::from_fn(length, base, |index| digits[index])))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::work::Standing;

    fn work(trip: &str) -> Work {
        Work::of_trip(Trip::read(trip, None).unwrap(), Base::TEN)
    }

    #[test]
    fn only_a_trip_that_is_home_is_a_trick() {
        for (trip, is_home) in [("", false), ("cab", false), ("cab,cab", false), ("cab,bca", true)]
        {
            assert_eq!(Standing::of(&work(trip).trick()) == Standing::Trick, is_home, "{trip}");
            assert_eq!(work(trip).is_away(), !is_home);
        }
    }

    #[test]
    fn sums_stay_open_while_they_are_edited_and_lead_back_to_their_trip() {
        let sums = work("cab,bac,acb").in_builder(Builder::Sums);
        assert_eq!(sums.in_builder(Builder::Trip), work("cab,bac,acb"));
        let edited = sums.with_relation(Work::default().relation).unwrap();
        assert_eq!(edited.builder(Labels::Words), Builder::Sums);
        assert_eq!(edited.in_builder(Builder::Trip), work("cba,cba"));
        assert_eq!(sums.cleared().in_builder(Builder::Trip), work(""));
    }

    #[test]
    fn a_new_trip_starts_from_falling_digits() {
        let start = |digits| {
            let number = Number::read(digits, Length::THREE, Base::TEN).unwrap();
            let work = Work::default().with_number(number).new_trip(Shape::TRIANGLE);
            work.number.unwrap_or_else(|| work.sample_number()).value()
        };
        assert_eq!([start("593"), start("747")], [953, 853]);
        assert_eq!(falling(Length::THREE, Base::new(2).unwrap()), None);
    }
}
