use super::*;

const LINKS: [&str; 8] = [
    "below=swap&base=7",
    "r=N<rho>(1-rho)&base=6",
    "r=(1-sigma)(1+sigma)&base=6",
    "trip=cab,bac,acb&base=6",
    "r=1-sigma+tau(mu-tau)&base=3",
    "r=ab%2Bba",
    "r=(1+rho)(1-tau)&base=4",
    "r=0(1-rho)&base=4",
];

fn rotation(labels: Labels, listing: Listing) -> Table {
    Table::of_cells(Colouring::of_link("r=N<rho>(1-rho)", labels), listing).unwrap()
}

fn counts(table: &Table) -> Vec<u128> {
    (0..table.len()).map(|row| table.row(row).count).collect()
}

fn check(table: &Table, colouring: &Colouring) {
    let (rows, mut found) = (Vec::from_iter((0..table.len()).map(|at| table.row(at))), Vec::new());
    found.resize(rows.len(), 0);
    for number in colouring.every_number() {
        let at = table.row_of(&number).unwrap();
        found[at] += 1;
        assert!((0..rows.len()).all(|row| table.holds(row, &number) == (row == at)));
        assert!(rows[at].answer.is_none_or(|answer| answer == colouring.trick.answer(&number)));
        if let Some(fate) = rows[at].fate {
            assert_eq!(
                (fate, rows[at].colour),
                (colouring.fate(&number), colouring.colour(&number))
            );
        }
        if colouring.labels == Labels::Words && colouring.fate(&number).is_formal() {
            assert_eq!(rows[at].answer, None);
        }
    }
    assert_eq!(found, counts(table));
}

#[test]
fn every_number_is_in_one_row_which_has_its_colour_and_its_answer() {
    for (link, labels) in LINKS.iter().flat_map(|it| [(it, Labels::Words), (it, Labels::Symbols)]) {
        let colouring = Colouring::of_link(link, labels);
        for by_answer in [false, true] {
            let listing = Listing { by_answer, ..Listing::default() };
            check(&Table::of_cells(colouring.clone(), listing).unwrap(), &colouring);
        }
        if colouring.has_answers {
            let answers = Arc::new(colouring.trick.answers().finish().unwrap());
            let uncounted = Colouring::new(colouring.trick, None, labels);
            check(&Table::of_answers(uncounted.clone(), answers, Listing::default()), &uncounted);
        }
    }
}

#[test]
fn words_fold_what_goes_below_zero_and_symbols_have_all_seven_rows() {
    assert_eq!(counts(&rotation(Labels::Words, Listing::default())), [165, 165, 165, 10, 495]);
    assert_eq!(rotation(Labels::Symbols, Listing::default()).len(), 7);
}

#[test]
fn the_table_sorts_filters_and_groups() {
    let by_count = Listing::default().sorting(SortKey::Count);
    assert_eq!(counts(&rotation(Labels::Symbols, by_count)), [10, 120, 165, 165, 165, 165, 210]);
    assert_eq!(counts(&rotation(Labels::Symbols, by_count.sorting(SortKey::Count)))[0], 210);
    let working = Listing { only_working: true, by_answer: true, ..Listing::default() };
    let table = rotation(Labels::Symbols, working.sorting(SortKey::Answer));
    assert_eq!(counts(&table), [330, 165]);
    assert_eq!(table.conditions(0), ["c ≤ a < b", "b ≤ c < a"]);
}
