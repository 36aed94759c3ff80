//! The beats of Why?. In each of them, the boxes add up to the cards and the gold.
//!
//! A card is a term of f∘g, and shows the number after that term's move.

use super::crossing::Crossing;
use crate::ui::model::destination::Labels;
use crate::ui::model::show::Show;
use crate::ui::screens::proof::model::{Account, Boxed, is_on_paper};
use number_tricks::algebra::{Permutation, Term};
use number_tricks::carry::Number;
use number_tricks::trip::Trip;

/// More cards than these cannot be laid out.
const MOST_CARDS: usize = 36;
const MOST_CARDS_IN_A_BOX: usize = 6;

/// What is explained.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Subject {
    /// The moves of the work's trip, or its steps if it has no trip.
    #[default]
    Trip,
    /// The steps as they are done on paper, with no word of a trip.
    Steps,
}

/// The point that a beat makes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Point {
    /// The first result is worked out on paper, which makes its gold.
    Borrow,
    /// That result is its cards and its gold.
    Inside,
    /// The boxes move, with all that is in them.
    Move(Permutation),
    /// Asks which subtraction cancels the plus card after this move.
    Question(Permutation),
    /// A new box brings its cards, and some may cancel. A move that comes home is made here too.
    Add,
    /// Those that cancel are crossed out.
    Crossed,
    /// Cards stay, but add up to nothing.
    Columns,
    /// Cards stay, and so it is no trick.
    Stay,
    /// Only gold is left.
    Gold,
    /// In place of all those, where the cards are too many.
    Summary,
    /// In place of everything, in words, for a number that goes below 0 or gets too long.
    Stuck,
    /// Each fᵢ and gᵢ, and their sum.
    Relation,
    /// Other numbers beside this one: the rule, or in symbols the theorem.
    Others,
    /// A plain sum's numbers by place value.
    Places,
    /// What each digit is worth in all of them together.
    Gather,
    /// The factor that those worths share, if they do.
    Factor,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Beat {
    pub point: Point,
    /// The boxes in view, as they stand now.
    pub boxes: Vec<Boxed>,
    /// The cards that are left of the earlier boxes.
    pub kept: Vec<Term>,
    /// The cards of the last box, while it is new.
    pub fresh: Vec<Term>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Story {
    pub show: Show,
    pub account: Account,
    /// The trip that it follows. Without one, it follows the steps.
    pub trip: Option<Trip>,
    pub labels: Labels,
    /// There is at least one.
    pub beats: Vec<Beat>,
}

impl Story {
    /// For any relation with no empty step.
    pub fn new(show: &Show, number: Number, subject: Subject, labels: Labels) -> Self {
        let account = Account::new(&show.work, number);
        // A subtraction that is turned round does not start from the chosen number.
        let is_turned = account.steps.parts.iter().any(|part| part.swapped);
        let trip = show.work.trip().filter(|_| subject == Subject::Trip && !is_turned);
        let mut story = Self { show: show.clone(), account, trip, labels, beats: Vec::new() };
        if story.account.plain.is_some() {
            story.beats = [Point::Places, Point::Gather, Point::Factor].map(Beat::bare).into();
        } else if labels == Labels::Words && !is_on_paper(&story.account.trick, &number) {
            story.beats.push(Beat::bare(Point::Stuck));
        } else {
            story.play();
            story.beats.extend((labels == Labels::Symbols).then(|| Beat::bare(Point::Relation)));
            story.beats.push(Beat::bare(Point::Others));
        }
        story
    }

    fn play(&mut self) {
        let (account, boxes) = (&self.account, self.account.boxes());
        let cards = Vec::from_iter((0..account.parts()).map(|part| account.operands(part).len()));
        if boxes.iter().map(|boxed| cards[boxed.part]).sum::<usize>() > MOST_CARDS
            || cards.iter().any(|&count| count > MOST_CARDS_IN_A_BOX)
        {
            return self.beats.push(Beat::bare(Point::Summary));
        }
        let mut table = Beat::bare(Point::Borrow);
        table.add(Boxed::result(0), account);
        self.beats.extend([table.clone(), table.making(Point::Inside)]);
        let mut table = match self.trip.clone() {
            Some(trip) => self.follow_trip(&trip, table),
            None => self.follow_steps(&boxes),
        };
        table.settle();
        self.beats.push(table.making(match self.account.trick.digits_cancel() {
            true if table.kept.is_empty() => Point::Gold,
            true => Point::Columns,
            false => Point::Stay,
        }));
        if self.account.trick.digits_cancel() && !table.kept.is_empty() {
            self.beats.push(Beat { point: Point::Gold, kept: Vec::new(), ..table });
        }
    }

    fn follow_trip(&mut self, trip: &Trip, mut table: Beat) -> Beat {
        let (kinds, positions) = (trip.kinds(), trip.positions());
        for (index, &by) in trip.moves().iter().enumerate().skip(1) {
            table.settle();
            table.make_move(by);
            if positions[index] != Permutation::IDENTITY {
                self.beats.push(table.making(Point::Move(by)));
                self.beats.extend((index == 1).then(|| table.making(Point::Question(by))));
            }
            let part = kinds.iter().position(|&kind| kind == by).unwrap_or(0);
            table.add(Boxed::result(part), &self.account);
            self.cancel(&table);
        }
        // Away from home, the final beat lists the cards that stay, so this one is dropped.
        self.beats.pop_if(|last| !trip.is_home() && last.point == Point::Crossed);
        table
    }

    /// The first box that is moved is shown by itself, before it joins the others.
    fn follow_steps(&mut self, boxes: &[Boxed]) -> Beat {
        let mut table = Beat::bare(Point::Add);
        let first_moved = boxes.iter().find(|it| it.term.permutation != Permutation::IDENTITY);
        for boxed in boxes {
            if Some(boxed) == first_moved {
                let mut alone = Beat::bare(Point::Move(boxed.term.permutation));
                alone.add(*boxed, &self.account);
                alone.settle();
                self.beats.push(alone);
            }
            table.settle();
            table.add(*boxed, &self.account);
            if table.boxes.len() > 1 {
                self.cancel(&table);
            }
        }
        table
    }

    fn cancel(&mut self, table: &Beat) {
        self.beats.push(table.making(Point::Add));
        if !Crossing::new(table.cards()).is_done() {
            self.beats.push(table.making(Point::Crossed));
        }
    }

    /// The moves of the trip that have been made by a beat.
    pub fn moves_made(&self, beat: &Beat) -> &[Permutation] {
        let moves = self.trip.as_ref().map_or(&[][..], Trip::moves);
        let made = match beat.point {
            Point::Move(_) | Point::Question(_) => beat.boxes.len() + 1,
            _ if beat.boxes.is_empty() => moves.len(),
            _ => beat.boxes.len(),
        };
        &moves[..made.min(moves.len())]
    }

    /// Those moves as one: where the shape is.
    pub fn position(&self, beat: &Beat) -> Option<Permutation> {
        self.moves_made(beat).iter().copied().reduce(|so_far, next| next * so_far)
    }

    /// The move that the boxes make as a beat begins.
    pub fn slide(&self, beat: &Beat) -> Option<Permutation> {
        let is_home = self.position(beat) == Some(Permutation::IDENTITY);
        match beat.point {
            Point::Move(by) => Some(by),
            Point::Add if is_home => self.moves_made(beat).last().copied(),
            _ => None,
        }
    }
}

impl Beat {
    fn bare(point: Point) -> Self {
        Self { point, boxes: Vec::new(), kept: Vec::new(), fresh: Vec::new() }
    }

    fn making(&self, point: Point) -> Self {
        Self { point, ..self.clone() }
    }

    pub fn cards(&self) -> Vec<Term> {
        [&self.kept[..], &self.fresh].concat()
    }

    /// Its cards, with those that it has crossed out.
    pub fn crossing(&self) -> Crossing {
        let crossing = Crossing::new(self.cards());
        if self.point == Point::Crossed { crossing.finished() } else { crossing }
    }

    fn add(&mut self, boxed: Boxed, account: &Account) {
        self.boxes.push(boxed);
        self.fresh = account.cards(boxed);
    }

    /// Takes away the cards that cancel, and puts the others together.
    fn settle(&mut self) {
        self.kept = Crossing::new(self.cards()).finished().left();
        self.fresh.clear();
    }

    fn make_move(&mut self, by: Permutation) {
        let terms = self.boxes.iter_mut().map(|boxed| &mut boxed.term).chain(&mut self.kept);
        terms.for_each(|term| term.permutation = by * term.permutation);
    }
}
