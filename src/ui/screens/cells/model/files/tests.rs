use super::*;
use crate::ui::model::link;
use serde_json::Value;

const CSV: Format = Format::Csv(Separator::Comma);

fn table(work: &Work) -> FileTable {
    match Cells::find(&work.trick()).finish() {
        Ok(cells) => FileTable::Cells(cells),
        Err(_) => FileTable::Answers(work.trick(), work.trick().answers().finish().unwrap().into()),
    }
}

fn file(link: &str, format: Format) -> String {
    let work = link::read(link).destination.work;
    table(&work).write(format, &work).finish().unwrap()
}

fn records(text: &str, delimiter: u8) -> Vec<::csv::StringRecord> {
    let mut reader = ::csv::ReaderBuilder::new();
    let reader = reader.delimiter(delimiter).has_headers(false).from_reader(text.as_bytes());
    reader.into_records().map(Result::unwrap).collect()
}

/// The first release wrote these files, for these links.
#[test]
fn exports_are_as_first_released() {
    let released: Value = serde_json::from_str(include_str!("released.json")).unwrap();
    assert_eq!(released.as_object().unwrap().len(), 6);
    for (link, files) in released.as_object().unwrap() {
        assert_eq!(file(link, CSV), files["csv"], "{link}");
        assert_eq!(file(link, Format::Json), files["json"], "{link}");
    }
}

#[test]
fn semicolons_part_the_same_fields_and_none_is_a_formula() {
    for link in ["r=1-μ2+ρ(μ3-ρ²)", "r=-(1+σ)(1-σ)&n=5&below=swap", "r=(1-ρ)(3+ρ-5ρ²)&base=4"]
    {
        let parted = records(&file(link, Format::Csv(Separator::Semicolon)), b';');
        assert_eq!(parted, records(&file(link, CSV), b','));
        assert!(parted.iter().all(|record| record.len() >= 7));
        let mut texts = parted.iter().flatten().filter(|field| field.parse::<i128>().is_err());
        assert!(texts.all(|text| !text.starts_with(['=', '+', '-', '@'])), "{link}");
    }
}

#[test]
fn cells_are_not_named_like_digits() {
    assert!(file("base=16", CSV).lines().nth(1).unwrap().starts_with("G,\"a > c\",4335,"));
}

#[test]
fn too_many_cells_give_the_answers() {
    let work = link::read("r=N<ρ>(1-ρ)&n=20").destination.work;
    let table = table(&work);
    let [csv, json, latex] = [CSV, Format::Json, Format::Latex]
        .map(|format| table.write(format, &work).finish().unwrap());
    assert!(csv.starts_with("\u{feff}Answer (decimal),Numbers,Can be performed\r\n'"), "{csv}");
    assert_eq!(csv.matches(",yes").count(), 19);
    assert_eq!(json.matches("\"friendly\":true").count(), 19);
    assert_eq!(latex.matches("checkmark").count(), 19);
    assert_eq!(table.file_name(CSV, &work), "rotation-20-digits-answers.csv");
}

#[test]
fn latex_defines_its_symbols_and_cites_the_paper() {
    let text = file("r=N<ρ>(1-ρ)", Format::Latex);
    for expected in [
        r"$(1 + \rho + \rho^2) \circ (1 - \rho)$",
        r"Here $\rho = (1\;2\;3)$.",
        r"A & $c < b \le a$ & $(-1, 9, 10)$ & $(0, -1, -1)$ & 165 & 1998 & $\checkmark$ \\",
        "arXiv:2509.04487",
    ] {
        assert!(text.contains(expected), "{expected} in {text}");
    }
    let text = file("r=1-μ2+ρ(μ3-ρ²)", Format::Latex);
    assert!(text.is_ascii() && text.contains(r"$\mu_2 = (1\;3)$, $\mu_3 = (1\;2)$"), "{text}");
    assert!(file("r=1-ρ^11&n=12&base=2", Format::Latex).contains(r"\rho^{11}"));
}

#[test]
fn a_title_stays_text_in_latex_and_in_a_file_name() {
    let work = Work::default().with_title("50% \\input{x} & é_数");
    let text = table(&work).write(Format::Latex, &work).finish().unwrap();
    assert!(text.contains(r"\section*{50\% \textbackslash{}input\{x\} \& é\_数}"), "{text}");
    assert!(text.contains(r"\DeclareUnicodeCharacter{6570}{?}") && !text.contains("{00E9}"));
    assert_eq!(file_stem(&work), "50-input-x-é-数-3-digits");
    assert_eq!(file_stem(&link::read("base=12&n=4").destination.work), "reversal-4-digits-base-12");
    assert_eq!(file_stem(&link::read("r=2(1-ρ)").destination.work), "2-1-minus-rho-3-digits");
}

#[test]
fn a_size_is_judged_within_a_third() {
    let table = table(&link::read("n=12").destination.work);
    for format in [CSV, Format::Json, Format::Latex] {
        let size = table.write(format, &Work::default()).finish().unwrap().len();
        assert!(table.size(format).abs_diff(size) < size / 3, "{format:?}");
    }
}

#[test]
fn the_last_step_stands_beside_the_released_fields() {
    let csv = records(&file("plus=937", CSV), b',');
    for (with, without) in csv.iter().zip(records(&file("view=build", CSV), b',')) {
        assert!(with.iter().take(7).eq(&without));
    }
    assert!(csv[0].iter().skip(7).eq(["Last step adds (decimal)", "Final answer (decimal)"]));
    assert!(csv[1].iter().skip(7).eq(["937", "2026"]));
    assert!(file("r=1-ρ&plus=5", CSV).contains("no: no trick,5,\r\n"));

    let json = |link| serde_json::from_str::<Value>(&file(link, Format::Json)).unwrap();
    for (with, without) in [("plus=937", "n=3"), ("r=N<ρ>(1-ρ)&n=20&plus=937", "r=N<ρ>(1-ρ)&n=20")]
    {
        let mut with = json(with);
        assert_eq!(with.as_object_mut().unwrap().remove("plus").unwrap(), "937");
        assert_eq!(with, json(without));
    }

    let latex = file("plus=-89", Format::Latex);
    assert!(latex.contains("is to subtract 89") && latex.contains(r"1089 $\to$ 1000"), "{latex}");
}

#[test]
fn an_unfinished_relation_has_no_answers_and_a_turned_subtraction_is_marked() {
    let rows = records(&file("r=0(1-rho)", CSV), b',');
    assert!(rows[1..].iter().all(|row| (&row[2], &row[6]) == ("", "no: unfinished")));
    assert_eq!(file("r=0(1-rho)", Format::Latex).matches("& -- &").count(), 7);
    assert!(file("r=0(1-rho)", Format::Json).starts_with(r#"{"format":1,"unfinished":true,"#));
    assert_eq!(file("below=swap", Format::Latex).matches("(-1, 9, 10)^*").count(), 1);
}
