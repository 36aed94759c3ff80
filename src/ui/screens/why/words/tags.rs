//! The few words that stand beside cards, boxes and numbers.

use super::paper;
use crate::ui::model::destination::Labels;
use crate::ui::screens::proof::model::{Account, added_first, is_on_paper};
use crate::ui::screens::why::model::{Beat, Miss, Sample, Story};
use crate::ui::words::{figures, marks, series};
use number_tricks::algebra::{Permutation, Term};
use number_tricks::carry::{Base, Number, Obstacle, Trick};
use number_tricks::routine::Method;

/// A subtraction of longer numbers does not fit under its sample.
const WRITTEN_DIGITS: usize = 4;

/// `853 − 385`: a number after one move, less the number after another.
pub fn subtraction(number: Number, from: Permutation, taken: Permutation) -> String {
    // The marks keep it in one piece, and from left to right in any language.
    format!("\u{2066}{}\u{a0}−\u{a0}{}\u{2069}", number.rearranged(from), number.rearranged(taken))
}

/// What a card is.
pub fn tag(story: &Story, beat: &Beat, card: Term) -> String {
    let is_first = beat.boxes.len() == 1;
    let is_on_shape = card.coefficient < 0 && story.position(beat) == Some(card.permutation);
    match card.permutation {
        by if story.labels == Labels::Symbols => paper::card(story, by),
        _ if is_on_shape && (is_first || beat.kept.contains(&card)) => tr!("why-tag-shape"),
        Permutation::IDENTITY => tr!("why-tag-own"),
        _ => tr!("why-tag-moved"),
    }
}

pub fn miss(miss: Miss) -> String {
    match miss {
        Miss::NoPair => tr!("why-miss"),
        Miss::ByChance => tr!("why-miss-chance"),
    }
}

/// "345 − 543 goes below 0", for a number that cannot be done on paper.
pub fn fault(trick: &Trick, number: Number) -> String {
    let Some(part) = trick.steps(&number).parts.iter().position(|part| part.total < 0) else {
        return tr!("why-too-long", number = number);
    };
    let failing = match added_first(trick.relation().parts()[part].g.terms())[..] {
        [from, taken]
            if (from.coefficient, taken.coefficient) == (1, -1)
                && number.length().get() <= WRITTEN_DIGITS =>
        {
            subtraction(number, from.permutation, taken.permutation)
        }
        _ => number.to_string(),
    };
    tr!("why-below-zero", number = failing)
}

/// How a number in the last beat stands to the rule, or to the story's own number.
pub fn standing(story: &Story, sample: &Sample) -> String {
    let is_formal = matches!(sample.steps.obstacle, Some(Obstacle::BelowZero | Obstacle::Overflow));
    match sample.belongs {
        _ if story.labels == Labels::Symbols => paper::standing(sample.belongs, is_formal),
        _ if !story.tells_rule() && sample.number == story.account.number => tr!("why-tag-own"),
        true if !story.tells_rule() => tr!("why-sample-alike"),
        false if !story.tells_rule() => tr!("why-sample-unlike"),
        true => tr!("why-sample-obeys"),
        false if story.show.comes_true(&sample.number) => tr!("why-sample-lucky"),
        false => tr!("why-sample-breaks"),
    }
}

/// What stands in place of a sample's working, if words cannot show that.
pub fn sample_fault(story: &Story, sample: &Sample) -> Option<String> {
    let trick = &story.account.trick;
    (story.labels == Labels::Words && !is_on_paper(trick, &sample.number))
        .then(|| fault(trick, sample.number))
}

/// A card as it is read aloud: "−385, on the shape".
pub fn spoken(number: &str, tag: &str) -> String {
    series([number.into(), marks::plain(tag)])
}

/// The heading of the boxes, which says if they have moves still to make.
pub fn boxes(story: &Story, beat: &Beat) -> String {
    match &story.trip {
        Some(trip) if story.moves_made(beat).len() < trip.moves().len() => tr!("why-boxes-on-way"),
        _ => tr!("why-boxes"),
    }
}

/// What a coin's amount counts: "tens", or "× 64".
pub fn coin_unit(amount: i64, base: Base, power: usize) -> String {
    match base == Base::TEN && power <= 3 {
        true => tr!("why-coin-unit", power = power, count = amount.unsigned_abs() as usize),
        false => format!("× {}", figures::place_value(base, power as u32)),
    }
}

/// Where a column's coin comes from: "got 10, lent 1".
pub fn trades(account: &Account, part: usize, column: usize, method: Method) -> String {
    let (carries, base) = (account.carries(part), i64::from(account.base().get()));
    let lends = account.is_subtraction(part) && method == Method::Regroup;
    let trade = |amount: i64| {
        let kind = if amount > 0 {
            "got"
        } else if lends {
            "lent"
        } else {
            "gave"
        };
        tr!("why-trade", kind = kind, amount = figures::integer(amount.abs()))
    };
    let amounts = [-base * carries[column], carries.get(column + 1).copied().unwrap_or(0)];
    series(amounts.into_iter().filter(|&amount| amount != 0).map(trade))
}
