use super::*;
use crate::ui::screens::class::model::reader::tests::{wall_of, written};

fn with_plus(plus: i128) -> Work {
    Work { plus, ..Work::default() }
}

#[test]
fn each_trick_has_its_own_wall_through_a_reload() {
    let (usual, other) = (with_plus(0), with_plus(925));
    let wall = wall_of(&["721 841", "Pupil A: cba,cba = 1089", "5931"]);
    let mut walls = Walls::default();
    walls.keep(&usual, wall.clone(), "75".into());
    let walls = Walls::read(&serde_json::to_string(&walls).unwrap(), &other).unwrap();
    assert_eq!([walls.of(&usual), walls.of(&other)], [wall, Wall::default()]);
    assert_eq!([walls.typed(&usual), walls.typed(&other)], ["75", ""]);
    assert!(walls.link_before(&other).unwrap().ends_with("view=class"));
    assert_eq!(walls.link_before(&usual), None);
}

#[test]
fn format_3_is_read_and_written_unchanged_and_a_later_one_is_not_read() {
    let stored = concat!(
        r##"{"format":3,"walls":[{"trick":"(1+mu2)(1-mu2) 3 10 0","link":"#view=class","wall":{"##,
        r#""pupils":[{"name":"Pupil A","number":"085","got":"idk"}],"#,
        r#""tricks":[{"name":"","link":"trip=cba,cba","claim":"1089"}],"#,
        r#""left_out":[{"text":"5931","reason":{"NotANumber":"5931"}}],"#,
        r#""questions":[],"unplaced_edits":0},"typed":"73"}],"hides_names":true}"#,
    );
    let walls = Walls::read(stored, &with_plus(0)).unwrap();
    assert_eq!(written(&walls.of(&with_plus(0))), "Pupil A: 085 = “idk”");
    assert_eq!(serde_json::to_string(&walls).unwrap(), stored);
    assert_eq!(Walls::read(&stored.replace(":3,", ":4,"), &with_plus(0)), None);
}

#[test]
fn a_list_in_format_1_opens_with_its_columns_and_its_answers() {
    let table = r#"{"format":1,"text":"Name,Try,Spare\nA,593,721\nB,841,602\n953\n953 = 1089",
        "layout":{"headings":["Name","Try","Spare"],"columns":{"name":0,"number":2,"got":null}}}"#;
    let list = r#"{"format":1,"text":"921\n731\n921 = 1616\n756 198","layout":null}"#;
    let opened = |stored| written(&Walls::read(stored, &with_plus(0)).unwrap().of(&with_plus(0)));
    assert_eq!(opened(list), "921 = 1616 | 731 | 756 = 198");
    assert_eq!(opened(table), "A: 721 | B: 602 | 953 = 1089");
}

/// The release `aaa64a0` stored this sample in a browser.
fn released(plus: i128) -> Wall {
    Walls::read(include_str!("format-2.json"), &with_plus(7)).unwrap().of(&with_plus(plus))
}

#[test]
fn a_wall_in_format_2_opens_as_it_was_last_seen() {
    let wall = released(0);
    let pupils = "Pupil A: 920 = 1089 | Pupil B: 841 | Pupil C: 953 | 852 = 640 | 645 | 645 = 198";
    assert_eq!((&written(&wall)[..], wall.unplaced_edits), (pupils, 0));
    assert_eq!(Vec::from_iter(wall.tricks.iter().map(|it| &it.link[..])), ["trip=cab,bca"]);
}

/// That release made one pupil of `731, 852 and 640`, so its edits counted two fewer cards.
#[test]
fn an_edit_that_cannot_be_placed_for_certain_harms_nobody_and_is_counted() {
    let wall = released(925);
    assert_eq!(written(&wall), "731 | 852 | 640 | 841 | 762 | Pupil F: 762");
    assert_eq!(wall.unplaced_edits, 2);
}
