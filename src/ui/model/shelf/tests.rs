use super::*;
use crate::ui::model::challenges::LADDER;
use number_tricks::carry::Below;

/// As format 1 was first written. It must open in every later release.
const FORMAT_1: &str = r##"{
  "format": 1,
  "tricks": [{"name": "Åse’s 🎩", "link": "#r=%281+mu2%29%281-mu2%29&n=3&base=10&number=593&view=build"}],
  "challenges": ["cancel"]
}"##;

#[test]
fn a_file_opens_however_it_was_saved() {
    let expected = Shelf::read(FORMAT_1).unwrap();
    assert_eq!((expected.tricks[0].name.as_str(), expected.stars("cancel")), ("Åse’s 🎩", STARS));
    for text in [
        FORMAT_1.into(),
        format!("\u{feff}{FORMAT_1}"),
        FORMAT_1.replace('\n', "\r\n"),
        FORMAT_1.replace('\n', "\r"),
        expected.write(),
    ] {
        let wide = |bytes: fn(u16) -> [u8; 2]| Vec::from_iter(text.encode_utf16().flat_map(bytes));
        for bytes in [text.as_bytes().into(), wide(u16::to_le_bytes), wide(u16::to_be_bytes)] {
            assert_eq!(Shelf::import(bytes).finish().unwrap().shelf, expected);
        }
    }
}

#[test]
fn a_damaged_or_newer_file_is_refused_with_the_cause() {
    let cause = |text: &str| Shelf::import(text.into()).finish().unwrap_err();
    assert_eq!(cause(&FORMAT_1[..30]), Unreadable::Damaged { line: 3 });
    assert_eq!(cause(r#"{"format": 2, "other": []}"#), Unreadable::Newer { format: 2 });
    let picture = Shelf::import(b"\x89PNG\r\n".into()).finish();
    assert_eq!(picture, Err(Unreadable::Damaged { line: 1 }));
}

#[test]
fn a_file_that_notepad_saved_as_ansi_has_its_names() {
    let mut shelf = Shelf::default();
    shelf.keep(Kept::of(&Work::default().with_title("Åse’s 🎩")));
    shelf.keep(Kept { name: "Zoé".into(), link: "#trip=cab,bca".into() });
    let windows_1252 = |c: char| if c == '’' { 0x92 } else { u8::try_from(c).unwrap_or(b'?') };
    let read = Shelf::import(shelf.export().chars().map(windows_1252).collect()).finish();
    assert_eq!(read, Ok(Contents { shelf, unopened: Vec::new(), damage: None }));
}

/// Its trick's name looks like a part of the format.
fn shelf_with_everything() -> Shelf {
    let mut shelf = Shelf::default();
    shelf.keep(Kept::of(&Work::default().with_title(r#""rows": [5], "stars": {"#)));
    shelf.keep(Kept::of(&Work { plus: 1, ..Work::default() }.with_title("challenges")));
    for (key, stars) in [("cancel", 2), ("turn", 1), ("square", STARS)] {
        shelf.solve(key, stars);
    }
    for (shape, answer) in [(0, 1089), (0, 909), (1, 10989), (2, 19998)] {
        shelf.find(COLLECTIONS[shape].0, answer);
    }
    shelf
}

#[test]
fn a_text_without_its_last_brace_or_with_one_bad_value_keeps_all_else() {
    let whole = shelf_with_everything();
    for text in [whole.write(), serde_json::to_string(&whole).unwrap()] {
        let imported = |text: &str| Shelf::import(text.into()).finish().unwrap();
        let cut = imported(&text[..text.len() - 1]);
        assert_eq!((cut.shelf, cut.damage.is_some()), (whole.clone(), true));
        let (before, after) = text.rsplit_once("\"turn\":").unwrap();
        for bad in ["300", "-1", "\"x\"", ""] {
            let damaged = imported(&format!("{before}\"turn\":{}", after.replacen('1', bad, 1)));
            assert_eq!((damaged.shelf, damaged.damage.is_some()), (whole.clone(), true), "{bad}");
        }
        let found = imported(&text.replace("1089", "1O89")).shelf.found(Shape::TRIANGLE);
        assert_eq!(Vec::from_iter(found), [909]);
    }
}

#[test]
fn no_damage_invents_an_answer_or_a_challenge() {
    let whole = shelf_with_everything();
    let text = whole.write();
    let cut = (0..text.len()).map(|end| text[..end].to_string());
    let holed =
        text.match_indices([']', '}']).map(|(at, _)| [&text[..at], &text[at + 1..]].concat());
    for damaged in cut.chain(holed) {
        let mut merged = whole.clone();
        merged.merge(&Shelf::rescue(&damaged));
        assert_eq!((&merged.found, &merged.challenges), (&whole.found, &whole.challenges));
    }
}

#[test]
fn a_file_with_one_bad_link_or_no_end_gives_its_other_tricks() {
    let mut shelf = Shelf::default();
    (1..50).for_each(|plus| shelf.keep(Kept::of(&Work { plus, ..Work::default() })));
    let whole = shelf.clone();
    shelf.tricks.insert(7, Kept { name: "Broken".into(), link: "#r=(1+".into() });
    let text = shelf.export();
    let expected = Contents { shelf: whole, unopened: vec!["Broken".into()], damage: None };
    assert_eq!(Shelf::import(text.clone().into()).finish(), Ok(expected));
    let cut = Shelf::import(text[..text.rfind("link").unwrap()].into()).finish().unwrap();
    assert_eq!((cut.shelf.tricks.len(), cut.damage.is_some()), (48, true));
}

#[test]
fn a_released_card_is_the_card_of_its_trick() {
    assert_eq!(Shelf::read(FORMAT_1).unwrap().name_of(&Work::default()), Some("Åse’s 🎩"));
}

#[test]
fn a_released_list_opens_whole_and_is_written_as_it_was() {
    let keys = "cancel get-990 turn add-first get-2178 square two-parts two-parts-square";
    let text = FORMAT_1.replace("cancel", &keys.replace(' ', "\", \""));
    let shelf = Shelf::read(&text).unwrap();
    assert_eq!(LADDER.iter().filter(|rung| shelf.stars(rung.key) == STARS).count(), 8);
    let number = Work::default().sample_number();
    let expected = Work::default().with_number(number).with_title("Åse’s 🎩");
    assert_eq!(shelf.tricks[0].work(), Some(expected));
    let json = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    assert_eq!(json(&shelf.write()), json(&text));
}

#[test]
fn a_kept_trick_has_its_title_its_reading_and_its_last_step() {
    let work = Work { plus: 925, below: Below::Swap, ..Work::default() }.with_title("R&D #1");
    let mut shelf = Shelf::default();
    shelf.keep(Kept { name: "Other".into(), link: link::to(work.clone(), View::Build) });
    assert_eq!(Shelf::read(&shelf.write()).unwrap().tricks[0].work(), Some(work));
}

#[test]
fn the_best_attempt_counts_in_a_list_and_between_lists() {
    let (mut mine, mut theirs) = (Shelf::default(), Shelf::default());
    for (stars, best) in [(1, 1), (2, 2), (1, 2)] {
        mine.solve("turn", stars);
        assert_eq!(Shelf::read(&mine.write()).unwrap().stars("turn"), best);
    }
    theirs.solve("turn", STARS);
    theirs.solve("square", 1);
    mine.merge(&theirs);
    assert_eq!(["turn", "square", "cancel"].map(|key| mine.stars(key)), [STARS, 1, 0]);
}

#[test]
fn each_shape_keeps_its_answers_through_a_file_and_a_merge() {
    let (mut mine, mut theirs) = (Shelf::read(FORMAT_1).unwrap(), Shelf::default());
    mine.find(Shape::TRIANGLE, 1089);
    theirs.find(Shape::TRIANGLE, 909);
    theirs.find(Shape::EDGE_SQUARE, 1089);
    mine.merge(&Shelf::read(&theirs.write()).unwrap());
    let found = COLLECTIONS.map(|(shape, _)| Vec::from_iter(mine.found(shape)));
    assert_eq!(found, [vec![1089, 909], vec![], vec![1089]]);
}

#[test]
fn a_trick_saved_twice_has_one_card_with_its_last_name() {
    let (mut shelf, work) = (Shelf::default(), Work::default());
    shelf.save(&work.clone().with_title("First"));
    shelf.save(&work.clone().with_number(work.sample_number()).with_title("Second"));
    assert_eq!((shelf.tricks.len(), shelf.name_of(&work)), (1, Some("Second")));
    let other = Work { plus: 925, ..work };
    assert_eq!(shelf.name_of(&other), None);
    shelf.save(&other);
    assert_eq!(shelf.tricks.len(), 2);
}

#[test]
fn a_trick_has_a_card_for_each_answer_and_each_opens_on_its_own() {
    let mut shelf = Shelf::default();
    for (keys, name) in
        [("number=853", "A"), ("number=593", "B"), ("number=693", "C"), ("number=123&for=941", "D")]
    {
        let work = link::read(&format!("trip=cab,cab,cab&{keys}")).destination.work;
        shelf.save(&work.with_title(name));
    }
    let cards = shelf.tricks.iter().map(|kept| (&*kept.name, kept.work().unwrap().answer()));
    assert_eq!(Vec::from_iter(cards), [("C", Some(999)), ("D", Some(1998))]);
}

#[test]
fn merging_adds_only_what_is_new() {
    let (mut mine, mut theirs) = (Shelf::read(FORMAT_1).unwrap(), Shelf::read(FORMAT_1).unwrap());
    theirs.keep(Kept { name: "Other".into(), link: "#r=1".into() });
    mine.merge(&theirs);
    assert_eq!(mine, theirs);
}
