//! The same beats in the paper's symbols, down to the null relation and the theorem.

use crate::ui::screens::proof::model::Boxed;
use crate::ui::screens::proof::words::{Caption, Said, case};
use crate::ui::screens::why::model::{Beat, Point, Story};
use crate::ui::words::marks::math;
use crate::ui::words::{figures, moves, sentences, symbols};
use number_tricks::algebra::{Permutation, Term};

/// Puts symbols in place of a caption's sentences, where a beat has any. The title stays.
pub fn retell(story: &Story, beat: &Beat, caption: &mut Caption) {
    let account = &story.account;
    let (sum, is_trick) = (|terms: &[Term]| math(sum(story, terms)), account.trick.digits_cancel());
    let all_gold = || account.phi(&account.gold(&account.boxes()));
    let made = story.moves_made(beat);
    let at_home =
        story.position(beat).map(|at| (math(product(story, made)), at == Permutation::IDENTITY));
    let (sentence, formula) = match (beat.point, at_home) {
        (Point::Borrow, _) => {
            let columns = math(figures::vector(&account.steps.parts[0].uncarried));
            let mut sentence = tr!("why-paper-borrow", g = sum(&beat.fresh), columns = columns);
            // A trip's trail names its moves.
            let greek = symbols::greek(account.trick.relation()).filter(|_| story.trip.is_none());
            sentence = sentences(greek.into_iter().chain([sentence]));
            if !account.stays_in_range() {
                sentence = format!("{sentence} {}", tr!("why-paper-formal"));
            }
            (sentence, Some(account.phi(account.coins(0))))
        }
        (Point::Inside, _) => (tr!("why-paper-inside", g = sum(&beat.fresh)), None),
        (Point::Move(by), _) => {
            let before = |card: &Term| Term::new(card.coefficient, by.inverse() * card.permutation);
            let before = self::sum(story, &Vec::from_iter(beat.kept.iter().map(before)));
            let equation =
                format!("{}∘({before}) = {}", name(story, by), self::sum(story, &beat.kept));
            (tr!("why-paper-move", equation = math(equation)), None)
        }
        (Point::Add, Some((product, true))) => {
            (tr!("why-paper-home", product = product, g = sum(&beat.fresh)), None)
        }
        (Point::Add, _) => (tr!("why-paper-add", new = sum(&beat.fresh)), None),
        (Point::Crossed | Point::Stay, Some((product, _))) => (
            tr!("why-paper-telescopes", product = product, left = sum(&beat.crossing().left())),
            None,
        ),
        (Point::Crossed | Point::Stay, None) => {
            (tr!("why-paper-left", left = sum(&beat.crossing().left())), None)
        }
        (Point::Gold, _) => (tr!("why-paper-gold"), Some(all_gold())),
        (Point::Relation, _) => {
            let told =
                if story.trip.is_some() { tr!("why-paper-trip") } else { tr!("why-paper-parts") };
            *caption = Caption::titled(tr!("why-paper-relation-title"), told);
            if story.trip.as_ref().is_some_and(|trip| trip.kinds().len() < trip.moves().len()) {
                caption.say(tr!("why-paper-shared"));
            }
            let relation = math(symbols::relation(account.trick.relation()));
            let has = |point| story.beats.iter().any(|it| it.point == point);
            let is_null = !has(Point::Columns);
            return caption.0.push(Said::Words(match (is_trick, is_null) {
                // It has too many cards to multiply out, and only a trip is sure to be null.
                (true, _) if has(Point::Summary) && story.trip.is_none() => relation,
                (true, true) => tr!("why-paper-null", relation = relation),
                (true, false) => tr!("why-paper-worthless", relation = relation),
                (false, _) => tr!("why-paper-not-null", relation = relation),
            }));
        }
        (Point::Others, _) => {
            *caption = Caption::titled(
                tr!("why-paper-theorem-title"),
                tr!("why-paper-cell", case = case(account)),
            );
            return match is_trick {
                true => caption.show(tr!("why-paper-theorem"), all_gold()),
                false => caption.say(tr!("why-paper-no-theorem")),
            };
        }
        (Point::Factor, _) => return caption.say(tr!("why-paper-plain")),
        _ => return,
    };
    caption.0.truncate(1);
    caption.say(sentence);
    caption.0.extend(formula.map(Said::Maths));
}

fn name(story: &Story, by: Permutation) -> String {
    symbols::multiple(Term::new(1, by), story.account.number.length())
}

/// `1 − ρ`.
pub fn sum(story: &Story, terms: &[Term]) -> String {
    symbols::sum(terms, story.account.number.length())
}

/// `μ₃∘ρ = μ₂`: moves as one, with the first on the right. No moves are 1.
fn product(story: &Story, made: &[Permutation]) -> String {
    let whole = name(story, made.iter().fold(Permutation::IDENTITY, |so_far, &next| next * so_far));
    let factors = Vec::from_iter(made.iter().rev().map(|&by| name(story, by)));
    if factors.len() > 1 { format!("{} = {whole}", factors.join("∘")) } else { whole }
}

/// `ρ·v`.
pub fn card(story: &Story, by: Permutation) -> String {
    math(if by == Permutation::IDENTITY { "v".into() } else { format!("{}·v", name(story, by)) })
}

/// A move with its symbol.
pub fn moved(story: &Story, by: Permutation) -> String {
    format!("{} {}", math(name(story, by)), moves::name(by, story.show.work.shape))
}

pub fn standing(is_in_cell: bool, is_formal: bool) -> String {
    match (is_in_cell, is_formal) {
        (true, _) => tr!("why-paper-this-cell"),
        (false, false) => tr!("why-paper-other-cell"),
        (false, true) => tr!("why-paper-formal-cell"),
    }
}

/// For each move of the trip, or else each part: its name, gᵢ, fᵢ and fᵢ∘gᵢ.
pub fn relation_rows(story: &Story) -> Vec<[String; 4]> {
    let account = &story.account;
    let row = |part: usize, name: String, f: String, boxes: &[Boxed]| {
        // One more term than is written shows that there are more.
        let cards = Vec::from_iter(boxes.iter().flat_map(|&boxed| account.cards(boxed)).take(25));
        [name, math(sum(story, &account.operands(part))), math(f), math(sum(story, &cards))]
    };
    let Some(trip) = &story.trip else {
        let of_part = |part: usize| {
            let boxes = Vec::from_iter(account.boxes().into_iter().filter(|it| it.part == part));
            let f = sum(story, &Vec::from_iter(boxes.iter().map(|it| it.term)));
            row(part, (part + 1).to_string(), f, &boxes)
        };
        return (0..account.parts()).map(of_part).collect();
    };
    let of_move = |(index, (&by, ride)): (usize, (&Permutation, Permutation))| {
        let part = trip.kinds().iter().position(|&kind| kind == by).unwrap_or(0);
        let name = format!("{}. {}", index + 1, moves::name(by, story.show.work.shape));
        let boxed = Boxed { part, term: Term::new(1, ride) };
        row(part, name, product(story, &trip.moves()[index + 1..]), &[boxed])
    };
    trip.moves().iter().zip(trip.rides()).enumerate().map(of_move).collect()
}
