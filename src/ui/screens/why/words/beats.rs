//! The caption of each beat in words, and the tags beside its cards.

use super::paper;
use super::tags::{coin_unit, fault, subtraction};
use crate::ui::model::destination::Labels;
use crate::ui::screens::proof::model::{Boxed, Places, numeral};
use crate::ui::screens::proof::words::{Caption, Said, base_note};
use crate::ui::screens::why::model::{Beat, Point, Story};
use crate::ui::words::{ask, figures, moves};
use number_tricks::algebra::Permutation;
use number_tricks::routine::Method;

/// All that a caption depends on.
#[derive(Clone, Copy)]
pub struct Telling<'a> {
    pub story: &'a Story,
    pub beat: &'a Beat,
    pub method: Method,
}

impl Telling<'_> {
    pub fn caption(self) -> Caption {
        let account = &self.story.account;
        let mut caption = self.in_words();
        if self.story.labels == Labels::Symbols {
            paper::retell(self.story, self.beat, &mut caption);
        }
        let crossed = self.beat.crossing().finished().crossed.len();
        if self.beat.point == Point::Add && crossed > 0 {
            let is_paired = self.beat.cards().iter().all(|card| card.coefficient.abs() == 1);
            caption.say(tr!("why-tap", pairs = if is_paired { crossed / 2 } else { 0 }));
        }
        let total = match (self.beat.point, &account.plain) {
            (Point::Gold | Point::Summary, _) => Some(account.steps.answer),
            (Point::Factor, Some(plain)) => Some(plain.total(&account.number)),
            _ => None,
        };
        if let Some(last) = total.and_then(|total| account.last_step(total)) {
            caption.show(tr!("why-last-step"), last);
        }
        let is_first = self.story.beats.first() == Some(self.beat);
        caption.0.extend(base_note(account.base()).filter(|_| is_first).map(Said::Words));
        caption
    }

    fn in_words(self) -> Caption {
        let Self { story, beat, .. } = self;
        let (account, number) = (&story.account, story.account.number);
        let is_home = story.position(beat) == Some(Permutation::IDENTITY);
        match beat.point {
            Point::Borrow => self.borrow(),
            Point::Inside => self.inside(),
            Point::Move(by) => self.moved(by),
            Point::Question(by) => Caption::titled(
                tr!("why-question-title"),
                tr!("why-question", number = number, moved = number.rearranged(by)),
            ),
            Point::Add => self.add(is_home),
            Point::Crossed if is_home => {
                Caption::titled(tr!("why-gone-title"), tr!("why-gone-home"))
            }
            Point::Crossed if story.trip.is_some() => {
                let moved = number.rearranged(beat.fresh[1].permutation);
                Caption::titled(
                    tr!("why-mended-title", number = number),
                    tr!("why-mended", number = number, moved = moved),
                )
            }
            Point::Crossed if beat.crossing().left().is_empty() => {
                Caption::titled(tr!("why-gone-title"), tr!("why-gone"))
            }
            Point::Crossed => Caption::titled(tr!("why-crossed-title"), tr!("why-crossed")),
            Point::Columns => {
                let mut caption = Caption::titled(tr!("why-columns-title"), tr!("why-columns"));
                let totals = account.column_totals(&beat.kept);
                match totals.iter().all(|&total| total == 0) {
                    true => caption.say(tr!("why-columns-zero")),
                    false => caption
                        .show(tr!("why-columns-worth"), account.total_of(&account.worths(&totals))),
                }
                caption
            }
            Point::Stay => match story.position(beat) {
                Some(at) => Caption::titled(
                    tr!("why-away-title"),
                    tr!("why-away", number = number, shown = number.rearranged(at)),
                ),
                None => Caption::titled(tr!("why-stay-title"), tr!("why-stay")),
            },
            Point::Gold if account.steps.answer == 0 => {
                Caption::titled(tr!("why-gold-title"), tr!("why-gold-nothing"))
            }
            Point::Gold => {
                self.with_travel(Caption::titled(tr!("why-gold-title"), tr!("why-gold")))
            }
            Point::Summary if account.trick.digits_cancel() => {
                Caption::titled(self.opening(), tr!("why-summary"))
            }
            Point::Summary => Caption::titled(self.opening(), tr!("why-summary-stay")),
            Point::Stuck => Caption::titled(fault(&account.trick, number), tr!("why-stuck")),
            Point::Relation | Point::Others => self.others(),
            Point::Places => Caption::of(tr!("why-places")),
            Point::Gather => Caption::of(tr!("why-gather")),
            Point::Factor => self.factor(),
        }
    }

    fn opening(self) -> String {
        let account = &self.story.account;
        match account.trick.digits_cancel() {
            true => tr!("why-title", answer = account.ending(account.steps.answer)),
            false => tr!("why-title-no-trick"),
        }
    }

    fn borrow(self) -> Caption {
        let account = &self.story.account;
        let has_gold = account.coins(0).iter().any(|&coin| coin != 0);
        let sentence = match (account.marks(0, self.method), self.method) {
            _ if !has_gold => tr!("why-no-gold"),
            (Some(_), Method::Regroup) => tr!("why-regrouped"),
            (Some(_), _) => tr!("why-added-equally", base = usize::from(account.base().get())),
            (None, _) => tr!("why-traded"),
        };
        let mut caption = Caption::titled(self.opening(), sentence);
        if account.steps.parts[0].swapped {
            caption.say(tr!("why-swapped"));
        }
        if has_gold {
            caption.show(tr!("why-fair"), account.total_of(&account.worths(account.coins(0))));
        }
        caption
    }

    fn inside(self) -> Caption {
        let account = &self.story.account;
        let title = tr!("why-inside-title", boxed = account.box_number(Boxed::result(0)));
        let sentence = match self.beat.fresh[..] {
            [from, taken] if account.is_subtraction(0) => {
                let made = subtraction(account.number, from.permutation, taken.permutation);
                tr!("why-inside", subtraction = made)
            }
            _ => tr!("why-inside-any"),
        };
        let mut caption = Caption::titled(title, sentence);
        caption.0.push(Said::Maths(account.ones()));
        let made = account.box_number(Boxed::result(0));
        let last = self.story.trip.as_ref().map(|trip| made.rearranged(trip.rides()[0]));
        if let Some(last) = last.filter(|&last| last != made) {
            caption.say(tr!("why-on-way", last = last));
        }
        caption.say(tr!("why-goal"));
        caption
    }

    fn moved(self, by: Permutation) -> Caption {
        let (account, name) = (&self.story.account, moves::name(by, self.story.show.work.shape));
        self.with_travel(match self.story.moves_made(self.beat).len() {
            0 => {
                let boxed = self.beat.boxes[0];
                let (from, to) =
                    (account.box_number(Boxed::result(boxed.part)), account.box_number(boxed));
                let title = tr!("why-step-title", from = from, to = to);
                let mut caption = Caption::titled(title, tr!("why-step"));
                if boxed.part > 0 {
                    caption.say(tr!("why-add-other"));
                }
                caption
            }
            made => Caption::titled(
                tr!("why-move-title", made = made, name = name),
                tr!("why-move", boxes = self.beat.boxes.len()),
            ),
        })
    }

    /// Adds a sentence about the moved coin that is worth the most.
    fn with_travel(self, mut caption: Caption) -> Caption {
        let account = &self.story.account;
        let rows = Vec::from_iter(self.beat.piles(account).into_iter().flat_map(|pile| pile.gold));
        let Some((by, coins)) = rows.iter().find_map(|gold| Some((gold.travel?, &gold.coins)))
        else {
            return caption;
        };
        let (worths, source) = (account.worths(coins), |at| by.inverse().target(at));
        let moved = (0..coins.len()).filter(|&at| source(at) != at && coins[at] != 0);
        if let Some(at) = moved.max_by_key(|&at| worths[at]) {
            caption.say(tr!(
                "why-became",
                amount = figures::integer(coins[at]),
                unit = coin_unit(coins[at], account.base(), coins.len() - 1 - source(at)),
                worth = numeral(worths[at], account.base(), 0),
            ));
        }
        if self.beat.point == Point::Gold && rows.iter().any(|it| account.worth(&it.coins) < 0) {
            caption.say(tr!("why-gold-minus"));
        }
        caption
    }

    fn add(self, is_home: bool) -> Caption {
        let Self { story, beat, .. } = self;
        let (made, newest) = (story.moves_made(beat), beat.boxes[beat.boxes.len() - 1]);
        let boxed = story.account.box_number(newest);
        match made.split_last() {
            None => {
                let sign = if newest.term.coefficient < 0 { "minus" } else { "plus" };
                let boxed = match newest.term.coefficient.abs() {
                    1 => boxed.to_string(),
                    times => format!("{boxed} × {}", figures::integer(times)),
                };
                let mut caption = Caption::titled(
                    tr!("why-add-title", sign = sign, boxed = boxed),
                    tr!("why-add"),
                );
                if beat.boxes.iter().filter(|it| it.part == newest.part).count() == 1 {
                    caption.say(tr!("why-add-other"));
                }
                caption
            }
            Some((&by, earlier)) => {
                let (name, subtraction) = (
                    moves::name(by, story.show.work.shape),
                    subtraction(story.account.number, Permutation::IDENTITY, by),
                );
                let mut caption = match is_home {
                    true => Caption::titled(
                        tr!("why-home-title", made = made.len(), name = name),
                        tr!("why-home", subtraction = subtraction),
                    ),
                    false => Caption::titled(
                        tr!("why-subtract-title", subtraction = subtraction),
                        tr!("why-subtract"),
                    ),
                };
                if let Some(first) = earlier.iter().position(|&it| it == by) {
                    caption.say(tr!("why-same", made = first + 1));
                }
                caption
            }
        }
    }

    fn others(self) -> Caption {
        let Story { show, account, .. } = self.story;
        if !account.trick.digits_cancel() {
            return Caption::titled(tr!("why-varies-title"), tr!("why-varies"));
        }
        let mut caption = Caption::titled(tr!("why-rule-title"), tr!("why-alike"));
        if (0..account.parts()).all(|part| account.is_subtraction(part)) {
            if let Some(because) = self.first_borrow() {
                caption.say(because);
            }
            caption.say(tr!("why-borrow-decides"));
        }
        if let Some(prediction) = show.prediction {
            let answer = numeral(prediction.figure(), account.base(), 0);
            caption.0.push(Said::Words(match ask::clause(&show.rule, show.trick()) {
                Some(clause) => tr!("why-rule", answer = answer, clause = clause),
                None => tr!("why-rule-any", answer = answer),
            }));
        }
        caption
    }

    /// The two digits that cause the first subtraction's first borrow.
    fn first_borrow(self) -> Option<String> {
        let account = &self.story.account;
        let [from, taken] = account.operands(0)[..] else { return None };
        let column = account.carries(0).iter().rposition(|&carry| carry < 0)?;
        let [top, bottom] = [from, taken].map(|it| it.permutation.inverse().target(column));
        Some(tr!(
            "why-borrow-because",
            subtraction = subtraction(account.number, from.permutation, taken.permutation),
            clause = ask::smaller(top, bottom, account.number.length()),
        ))
    }

    fn factor(self) -> Caption {
        let Some(plain) = self.story.account.plain.as_ref().filter(|it| it.has_pattern()) else {
            return Caption::of(tr!("why-no-factor"));
        };
        let mut caption = Caption::of(tr!("why-factor", divisor = figures::integer(plain.divisor)));
        if let Some(factors) = Places::factors(plain) {
            caption.show(tr!("why-factors"), factors);
        }
        caption
    }
}
