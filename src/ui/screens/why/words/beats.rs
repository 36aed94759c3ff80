//! The caption of each beat.

use super::{Caption, base_note, case};
use crate::ui::screens::why::model::{
    Account, Beat, Miss, Outcome, Pairs, Places, Trading, numeral,
};
use crate::ui::words::{figures, marks, symbols};
use number_tricks::algebra::{Permutation, letter};
use number_tricks::carry::{Number, Obstacle};
use number_tricks::routine::Method;
use number_tricks::trip::Trip;

/// All that a caption depends on.
#[derive(Clone, Copy)]
pub struct Telling<'a> {
    pub account: &'a Account,
    pub pairs: &'a Pairs,
    pub method: Method,
    pub symbols: bool,
}

impl Telling<'_> {
    pub fn caption(self, beat: Beat) -> Caption {
        let mut caption = Caption::default();
        match beat {
            Beat::Trade { part } => self.trade(part, &mut caption),
            Beat::Travel { part, moved } => self.travel(part, moved, &mut caption),
            Beat::Split => self.split(&mut caption),
            Beat::Cancel if self.pairs.is_done() => self.what_is_left(&mut caption),
            Beat::Cancel => self.task(&mut caption),
            Beat::Table => self.table(&mut caption),
            Beat::Alike => self.alike(&mut caption),
            Beat::Theorem => self.theorem(&mut caption),
            Beat::Places => caption.say(tr!("why-places")),
            Beat::Gather => caption.say(tr!("why-gather")),
            Beat::Factor => self.factor(&mut caption),
        }
        if self.symbols {
            self.in_the_papers_terms(beat, &mut caption);
        }
        let is_first = matches!(beat, Beat::Trade { part: 0 } | Beat::Table | Beat::Places);
        if let Some(note) = base_note(self.account.base()).filter(|_| is_first) {
            caption.say(note);
        }
        caption
    }

    fn trade(self, part: usize, caption: &mut Caption) {
        let account = self.account;
        if part > 0 {
            caption.say(tr!("why-again"));
        }
        if account.steps.parts[part].swapped {
            caption.say(tr!("why-swapped"));
        }
        caption.say(match (Trading::of(account.carries(part)), account.marks(part, self.method)) {
            (Trading::None, _) => return caption.say(tr!("why-no-coins")),
            (_, Some(_)) if self.method == Method::EqualAdditions => {
                tr!("why-added-equally", base = usize::from(account.base().get()))
            }
            (_, Some(_)) => tr!("why-regrouped"),
            (trading, None) => tr!("why-traded", kind = kind(trading)),
        });
        let worth = match account.carries(part)[0] {
            0 => tr!("why-fair"),
            ..0 => tr!("why-from-nowhere"),
            _ => tr!("why-dropped"),
        };
        caption.show(worth, account.coins_worth(part, Permutation::IDENTITY));
    }

    fn travel(self, part: usize, moved: Permutation, caption: &mut Caption) {
        let account = self.account;
        let result = account.steps.parts[part].result;
        let (from, to) = (written(result), written(result.rearranged(moved)));
        let gains = |beat: &Beat| match *beat {
            Beat::Travel { part, moved } => account.worth(part, moved) != 0,
            _ => false,
        };
        let first = account.beats(false).into_iter().find(gains);
        let sentence = match first == Some(Beat::Travel { part, moved }) {
            true => tr!("why-travel", from = from, to = to),
            false => tr!("why-travel-again", from = from, to = to),
        };
        caption.show(sentence, account.coins_worth(part, moved));
    }

    fn split(self, caption: &mut Caption) {
        let account = self.account;
        let is_difference =
            (0..account.parts()).all(|part| account.marks(part, self.method).is_some());
        let sentence = if is_difference { tr!("why-split") } else { tr!("why-split-any") };
        if let Some(example) = account.first_split() {
            caption.show(sentence, example);
        }
    }

    fn task(self, caption: &mut Caption) {
        let pairs = self.pairs;
        caption.say(match pairs.miss {
            Some(Miss::OtherColumn) => tr!("why-miss-column"),
            Some(Miss::OtherDigit) => tr!("why-miss-digit"),
            Some(Miss::SameSign) => tr!("why-miss-sign"),
            Some(Miss::NoOpposite) => tr!("why-miss-alone"),
            None if pairs.is_holding() => tr!("why-tap-opposite"),
            None if pairs.is_begun() => tr!("why-tap-more"),
            None => tr!("why-tap"),
        });
        let multiples = || self.account.boxes().into_iter().map(|(_, term)| term.coefficient);
        if multiples().any(|multiple| multiple < 0) {
            caption.say(tr!("why-signs"));
        }
        if multiples().any(|multiple| multiple.abs() > 1) {
            caption.say(tr!("why-multiples"));
        }
    }

    fn what_is_left(self, caption: &mut Caption) {
        let (account, number) = (self.account, self.account.number);
        caption.say(match account.outcome() {
            Outcome::Cancel => tr!("why-cancel"),
            Outcome::CancelByWorth => tr!("why-cancel-by-worth"),
            Outcome::ShortOfHome(by) => {
                tr!(
                    "why-short-of-home",
                    start = written(number),
                    away = written(number.rearranged(by))
                )
            }
            Outcome::LeftOver => tr!("why-left-over"),
        });
        if account.trick.digits_cancel() {
            match (account.outcome(), account.work.trip()) {
                (Outcome::Cancel, _) if self.symbols => caption.say(tr!("why-paper-null")),
                (Outcome::Cancel, Some(trip)) => {
                    caption.say(tr!("why-home", trail = trail(&trip, number)))
                }
                _ => {}
            }
            let has_coins = account.trading() != Trading::None;
            caption.say(if has_coins { tr!("why-only-coins") } else { tr!("why-nothing-left") });
        }
        caption.0.push(super::Said::Maths(account.what_is_left()));
        if let Some(last) = account.last_step() {
            caption.show(tr!("why-last-step"), last);
        }
    }

    fn table(self, caption: &mut Caption) {
        let letters = match self.account.width() {
            ..=5 => symbols::listed_letters(self.account.number.length()),
            n => format!("a, b, …, {}", letter(n - 1)),
        };
        caption.say(tr!("why-letters", letters = marks::math(letters)));
        self.what_is_left(caption);
    }

    fn alike(self, caption: &mut Caption) {
        let account = self.account;
        caption.say(tr!("why-alike", kind = kind(account.trading())));
        caption.say(match account.steps.obstacle {
            Some(Obstacle::NotATrick) => tr!("why-alike-varies"),
            Some(Obstacle::BelowZero | Obstacle::Overflow) => tr!("why-alike-unsuited"),
            Some(Obstacle::ZeroAnswer) | None => {
                tr!("why-alike-answer", answer = account.answer_of(&account.number))
            }
        });
        caption.say(tr!("why-alike-tap"));
    }

    fn factor(self, caption: &mut Caption) {
        match self.account.plain.as_ref().filter(|plain| plain.has_pattern()) {
            None => caption.say(tr!("why-no-factor")),
            Some(plain) => {
                caption.say(tr!("why-factor", divisor = figures::integer(plain.divisor)));
                if let Some(factors) = Places::factors(plain) {
                    caption.show(tr!("why-factors"), factors);
                }
            }
        }
    }

    fn theorem(self, caption: &mut Caption) {
        let account = self.account;
        caption.say(tr!("why-paper-cell", case = case(account)));
        caption.show(tr!("why-paper-linear"), account.letters_left());
        match account.trick.digits_cancel() {
            true => caption.show(tr!("why-paper-theorem"), account.phi_of_all()),
            false => caption.say(tr!("why-paper-no-theorem")),
        }
    }

    fn in_the_papers_terms(self, beat: Beat, caption: &mut Caption) {
        let account = self.account;
        match beat {
            Beat::Trade { part } => {
                if account.steps.parts[part].swapped {
                    caption.say(tr!("why-paper-swapped"));
                }
                let carries = marks::math(figures::vector(account.carries(part)));
                caption.show(tr!("why-paper-trade", carries = carries), account.carry_vector(part));
            }
            Beat::Travel { part, moved } => {
                caption.show(tr!("why-paper-travel"), account.phi_of_moved(part, moved))
            }
            Beat::Split => caption.say(tr!("why-paper-split")),
            Beat::Cancel | Beat::Table => caption.say(tr!("why-paper-cancel")),
            Beat::Alike => caption.say(tr!("why-paper-alike")),
            Beat::Factor => caption.say(tr!("why-paper-plain")),
            Beat::Theorem | Beat::Places | Beat::Gather => {}
        }
    }
}

/// What becomes of a number that is tapped on the plot.
pub fn tried(account: &Account, number: Number) -> String {
    let coins = match account.is_like(&number) {
        _ if number == account.number => tr!("why-tried-own", number = written(number)),
        true => tr!("why-tried-same", number = written(number)),
        false => tr!("why-tried-other", number = written(number)),
    };
    let steps = account.trick.steps(&number);
    let is_worth_the_same = account.trick.digits_cancel()
        && !account.is_like(&number)
        && account.steps.obstacle.is_none()
        && steps.answer == account.steps.answer;
    let answer = match steps.parts.iter().all(|part| part.total == part.result.value()) {
        true if is_worth_the_same => tr!("why-tried-worth", answer = account.answer_of(&number)),
        true => tr!("why-tried-gets", answer = account.answer_of(&number)),
        false => tr!("why-tried-unsuited"),
    };
    format!("{coins} {answer}")
}

/// The numbers that the shape shows on its way.
fn trail(trip: &Trip, number: Number) -> String {
    let shown = [Permutation::IDENTITY].into_iter().chain(trip.positions());
    marks::math(Vec::from_iter(shown.map(|at| number.rearranged(at).to_string())).join(" → "))
}

fn written(number: Number) -> String {
    numeral(number.value(), number.base(), number.digits().len())
}

fn kind(trading: Trading) -> &'static str {
    match trading {
        Trading::None => "none",
        Trading::Borrow => "borrow",
        Trading::Carry => "carry",
        Trading::Both => "both",
    }
}
