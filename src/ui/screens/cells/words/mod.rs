//! What a number gives, what a cell's numbers share, and what the table adds up to.

pub mod working;

use super::model::table::{Table, TableRow};
use super::model::working::Working;
use crate::ui::model::colouring::Fate;
use crate::ui::model::work::{Standing, Work};
use crate::ui::model::worked::Worked;
use crate::ui::words::{figures, list, marks, pattern, sentences, symbols};
use number_tricks::algebra::{Length, Term};
use number_tricks::carry::Trick;

/// The most terms, and digits, of a calculation that is written out.
const WRITTEN: usize = 4;

/// "853 gives 1998.", or the calculation at which it stops.
pub fn outcome(working: &Working, worked: &Worked) -> String {
    let (number, base) = (working.number, working.number.base());
    let Some(part) = working.stops_at else {
        let total = base.write(worked.answer(), 0);
        return match worked.gives() {
            _ if working.trick.relation().is_unfinished() => tr!("cells-unfinished"),
            Some(_) => tr!("cells-gives", number = number, total = total),
            None => tr!("cells-gives-formally", number = number, total = total),
        };
    };
    let written = |term: Term| match (term.coefficient.abs(), number.rearranged(term.permutation)) {
        (1, moved) => moved.to_string(),
        (times, moved) => format!("{} × {moved}", base.write(times.into(), 0)),
    };
    let terms = working.terms(part);
    let is_short = terms.len() < WRITTEN && working.digits() <= WRITTEN;
    let sum = if is_short { symbols::joined(&terms, written) } else { number.to_string() };
    match (working.fate, is_short) {
        (Fate::BelowZero, true) => tr!("cells-sum-below-zero", sum = marks::math(sum)),
        (Fate::BelowZero, false) => tr!("cells-below-zero", number = sum),
        (_, true) => tr!("cells-sum-too-long", sum = marks::math(sum), digits = working.digits()),
        (_, false) => tr!("cells-too-long", number = sum),
    }
}

/// What stands on a row's colour: its answer with the last step, or why it has none.
pub fn answer(row: &TableRow, work: &Work) -> String {
    match (row.answer, row.fate) {
        (Some(answer), _) => work.base.write(work.ending(answer), 0),
        (None, Some(Fate::NoAnswer)) => "–".into(),
        (None, fate) => verdict(fate),
    }
}

/// Whether a row is spectator friendly, and if not, why.
pub fn verdict(fate: Option<Fate>) -> String {
    match fate {
        Some(Fate::Works) => tr!("table-yes"),
        Some(Fate::Zero) => tr!("table-gives-zero"),
        Some(Fate::BelowZero) => tr!("table-below-zero"),
        Some(Fate::TooLong) => tr!("table-too-long"),
        Some(Fate::NoAnswer) => tr!("table-no-trick"),
        None => tr!("table-fails"),
    }
}

/// A condition with each digit called by its place: "last < middle ≤ first".
pub fn by_place(condition: &str, length: Length) -> String {
    condition.chars().fold(String::new(), |text, character| {
        if !character.is_ascii_lowercase() {
            return format!("{text}{character}");
        }
        let index = usize::from(character as u8 - b'a');
        let times = if text.ends_with(|it: char| it.is_ascii_digit()) { " × " } else { "" };
        let place = tr!("cells-place", place = figures::place(index, length), position = index + 1);
        format!("{text}{times}{place}")
    })
}

/// What the numbers of a lit row share, and how many they are. `here` are in the slice in view.
pub fn lit_row(table: &Table, row: usize, here: usize) -> String {
    let TableRow { cell, cells, count, example, .. } = table.row(row);
    let cell = table.cells().zip(cell).map(|(all, cell)| &all.partition.cells()[cell]);
    let shared = cell.map(|cell| match cell.carries()[..] {
        [carries] if carries.len() <= WRITTEN => {
            let columns = carries.iter().rev().zip(0..).filter(|(carry, _)| **carry != 0);
            let columns = list(columns.map(|(_, power)| figures::column(example.base(), power)));
            match (carries.iter().any(|&it| it < 0), carries.iter().any(|&it| it > 0)) {
                (false, false) => tr!("cells-lit-neither"),
                (true, false) => tr!("cells-lit-borrow", columns = columns),
                (false, true) => tr!("cells-lit-carry", columns = columns),
                (true, true) => tr!("cells-lit-gold"),
            }
        }
        _ => tr!("cells-lit-gold"),
    });
    let size = tr!("cells-lit-count", cells = cells.unwrap_or(0), count = count, here = here);
    sentences(shared.into_iter().chain([size]))
}

/// Why a relation's cells have no answers, if they have none.
pub fn no_answers(trick: &Trick) -> Option<String> {
    match Standing::of(trick) {
        Standing::Unfinished(_) => Some(tr!("cells-unfinished")),
        Standing::NotATrick => pattern::sentence(trick).or_else(|| Some(tr!("cells-no-trick"))),
        Standing::Trick | Standing::NoNumber => None,
    }
}

/// Says that the answers are not the relation's own, where the trick has a last step.
pub fn last_step(work: &Work) -> Option<String> {
    let number = work.base.write(work.plus.saturating_abs(), 0);
    match work.plus {
        0 => None,
        1.. => Some(tr!("table-with-adding", number = number)),
        _ => Some(tr!("table-with-taking", number = number)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::colouring::Colouring;
    use crate::ui::model::destination::Labels;
    use crate::ui::model::show::Show;
    use crate::ui::screens::cells::model::table::Listing;

    #[test]
    fn a_total_has_the_last_step_and_a_failure_names_its_calculation() {
        for (link, labels, said) in [
            ("number=593&plus=937", Labels::Words, "593 gives 2026."),
            ("r=ab%2Bba&number=75", Labels::Words, "75 gives 132."),
            ("r=ab-ba&number=57", Labels::Words, "57 − 75 goes below 0."),
            ("number=258", Labels::Words, "258 − 852 goes below 0."),
            ("number=258", Labels::Symbols, "258 gives 1010, but only formally."),
            ("number=258&below=swap", Labels::Words, "258 gives 1089."),
            ("r=(1-sigma)(1+sigma)&number=958", Labels::Words, "958 + 859 has more than 3 digits."),
            ("number=757", Labels::Words, "757 gives 0."),
        ] {
            let (show, number) = Show::of_link(link);
            let working = Working::new(&Colouring::of_link(link, labels), number);
            assert_eq!(marks::plain(&outcome(&working, &show.worked(number))), said);
        }
    }

    #[test]
    fn the_heading_and_the_table_agree_on_every_number() {
        for link in
            ["plus=937&base=5", "trip=cab,bac,acb&base=5", "r=(1-tau)(1+tau)&base=5&plus=-3"]
        {
            let (colouring, (show, _)) =
                (Colouring::of_link(link, Labels::Words), Show::of_link(link));
            let table = Table::of_cells(colouring.clone(), Listing::default()).unwrap();
            for number in colouring.every_number() {
                let row = table.row(table.row_of(&number).unwrap());
                let ending = row.answer.map(|answer| show.work.ending(answer));
                assert_eq!(ending, show.worked(number).gives(), "{link} {number}");
            }
        }
    }

    #[test]
    fn a_lit_cell_is_labelled_with_its_borrowing_and_both_counts() {
        let colouring = Colouring::of_link("r=N<rho>(1-rho)", Labels::Words);
        let table = Table::of_cells(colouring, Listing::default()).unwrap();
        assert_eq!(
            marks::plain(&lit_row(&table, 2, 10)),
            "These all borrow only in the tens. This one cell holds 165 in all, with 10 in this slice."
        );
        assert_eq!(by_place("c < 2b ≤ a", Length::THREE), "last < 2 × middle ≤ first");
    }
}
