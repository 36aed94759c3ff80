use super::*;
use crate::ui::model::{cells, link};
use crate::ui::screens::proof::model::Row;

fn handout(link: &str) -> Result<Handout, Refusal> {
    let work = link::read(link).destination.work;
    let cells = Cells::find(&work.trick()).finish().unwrap();
    let number = work.number.unwrap_or(work.sample_number());
    let ask = cells::ask_for(&number, &work.trick(), Some(&cells)).unwrap();
    Handout::new(Show::new(&work).sealed(&ask), number, Some(&cells))
}

fn proof(link: &str) -> Vec<String> {
    let written = |row: &Row| {
        Vec::from_iter(row.entries.iter().map(|entry| entry.collected().letters())).join(" | ")
    };
    handout(link).unwrap().case.unwrap().rows.iter().map(written).collect()
}

#[test]
fn the_proof_of_1089_is_the_usual_one_whichever_number_is_on_screen() {
    let usual = [
        "a | b | c",
        "c | b | a",
        "a − c | 0 | c − a",
        "−1 | 9 | 10",
        "a − c − 1 | 9 | c − a + 10",
        "a − c − 1 | 9 | c − a + 10",
        "c − a + 10 | 9 | a − c − 1",
        "9 | 18 | 9",
    ];
    assert_eq!(proof("n=3"), usual);
    assert_eq!(proof("below=swap&number=345"), usual);
}

#[test]
fn a_proof_says_when_the_rule_allows_other_cases() {
    let outsider = |link| handout(link).unwrap().case.unwrap().outsider;
    assert_eq!(outsider("n=3"), None);
    assert_eq!(outsider("below=swap&number=345").unwrap().value(), 345);
}

#[test]
fn a_turn_moves_the_last_column_to_the_front() {
    assert_eq!(proof("r=N<rho>(1-rho)&number=753")[1], "c | a | b");
}

#[test]
fn a_title_that_holds_the_answer_is_left_off() {
    let title = |link| handout(link).unwrap().title;
    for telling in ["title=The 1089 trick", "title=1,089!", "title=١٠٨٩", "title=2014&plus=925"]
    {
        assert_eq!(title(telling), "", "{telling}");
    }
    assert_eq!(title("title=Mirror 3"), "Mirror 3");
}

#[test]
fn every_row_is_on_one_page_and_every_try_gives_the_answer() {
    let links = ["plus=-100", "n=12", "r=N<rho>(1-rho)&n=8", "r=1-sigma+tau(mu-tau)", "base=2"];
    for handout in links.map(|link| handout(link).unwrap()) {
        assert!(handout.numbers.iter().all(|number| handout.is_given_by(number)));
        for sheet in [Sheet::Guided, Sheet::Tries, Sheet::Proof] {
            let rows = handout.pages(sheet).concat().into_iter().flat_map(|block| match block {
                Block::Steps(rows) => rows,
                _ => 0..0,
            });
            assert!(rows.eq(0..handout.show.steps().len()));
        }
    }
}

#[test]
fn the_boxes_have_room_for_a_carry_and_for_the_last_step() {
    let handout = handout("plus=-100").unwrap();
    let boxes =
        |row| handout.frames(row).pop().map(|frame| (frame.operands, frame.result)).unwrap();
    assert_eq!([1, 2, 3].map(boxes), [(vec![], 3), (vec![3, 3], 4), (vec![4, 3], 3)]);
}

#[test]
fn what_does_not_fit_is_refused() {
    let long = handout("n=12").unwrap();
    assert_eq!(long.clone().fitting(Sheet::Guided), Err(Refusal::TooWide));
    assert_eq!(long.fitting(Sheet::Proof), Err(Refusal::LongProof));
    let many = handout("r=N<(1 2), (1 2 3 4)>(1-rho)&n=4");
    assert!(matches!(many, Err(Refusal::Steps { .. })));
}
