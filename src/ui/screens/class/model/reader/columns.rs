//! Guesses what each column of a table holds, from its heading and its cells.

use super::line::Line;
use super::tokens::{ANSWER, mentions, without_stamps};
use super::tricks;
use crate::ui::screens::class::model::wall::Wanted;
use indexmap::IndexSet;

/// Words that mark a row as the headings. "Nombre" is a name in Spanish and a number in French.
pub const HEADINGS: &str = "name number answer nombre número nom zahl navn tall 姓名 数 اسم عدد";
const NUMBER: &str = "number numbers start nombre número zahl tall tallet 数 عدد رقم";
const NAME: &str = "name names nombre nom prénom vorname navn 名 اسم";
/// Columns of figures that say who a pupil is.
const SEAT: &str = "seat desk pupil student alumno élève schüler platz elev 座 学号 طالب مقعد";
/// Columns of figures that have nothing to do with the trick.
const OTHER: &str = "id score points mark marks grade age room year class group row roll time phone \
    reverse reversed difference \
    puntos puntuación nota edad aula año curso clase grupo fila hora teléfono \
    note âge salle année classe groupe ligne heure téléphone \
    punkte alter raum jahr jahrgang klasse gruppe zeile zeit uhrzeit telefon \
    poeng karakter alder rom år trinn rad tid \
    分数 得分 成绩 年龄 教室 年级 班级 小组 序号 时间 电话 \
    درجة نقاط علامة العمر غرفة السنة الصف الفصل مجموعة وقت هاتف";

/// A table may have several columns of each kind, as with two tries or two lists side by side.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Unused,
    Name,
    Number,
    Answer,
}

/// Every row of the body has a cell for each heading.
pub fn guess(headings: &[String], body: &[&[String]], wanted: Wanted) -> Vec<Role> {
    let column = |(index, heading)| Column::new(index, heading, body, wanted);
    let all = Vec::from_iter(headings.iter().map(String::as_str).enumerate().map(column));
    // In homework, a number is a claim or an example, and nobody's starting number.
    let is_homework = all.iter().any(|column| column.has_tricks);
    let best = all.iter().filter_map(Column::rank_as_number).max().filter(|_| !is_homework);
    let has_answers = all.iter().any(Column::is_answers);
    let mut roles = Vec::new();
    for (index, column) in all.iter().enumerate() {
        let is_number = best.is_some() && column.rank_as_number() == best;
        let is_another_try = is_number && column.is_varied && !column.heading.is_empty();
        let follows_entry =
            index > 0 && (roles[index - 1] == Role::Number || all[index - 1].has_tricks);
        let is_answer = match (has_answers, column.is_called(ANSWER)) {
            (true, _) => column.is_answers() && !is_number,
            (false, true) => !is_number,
            (false, false) => follows_entry && column.could_be_answers() && !is_another_try,
        };
        roles.push(match (is_answer, is_number) {
            (true, _) => Role::Answer,
            (_, true) => Role::Number,
            _ => Role::Unused,
        });
    }
    name_each_list(&all, &mut roles);
    roles
}

/// The likeliest names before each column of numbers, or else the likeliest of all.
fn name_each_list(all: &[Column], roles: &mut [Role]) {
    let likeliest = |roles: &[Role], among: std::ops::Range<usize>| {
        let free = among.rev().filter(|&at| roles[at] == Role::Unused && all[at].could_be_names());
        free.max_by_key(|&at| all[at].rank_as_name())
    };
    let numbers = Vec::from_iter((0..roles.len()).filter(|&at| roles[at] == Role::Number));
    let (mut names, mut start) = (Vec::new(), 0);
    for &end in numbers.iter().filter(|_| numbers.len() > 1) {
        names.extend(likeliest(roles, start..end));
        start = end;
    }
    if names.is_empty() {
        names.extend(likeliest(roles, 0..roles.len()));
    }
    names.into_iter().for_each(|at| roles[at] = Role::Name);
}

struct Column<'a> {
    heading: &'a str,
    /// Whether it holds any number with all the trick's digits.
    has_numbers: bool,
    /// Whether most of its cells are different numbers. Answers repeat, and choices do not.
    is_varied: bool,
    has_figures: bool,
    /// Whether its cells start as numbers do, even if they cannot be read.
    has_digits: bool,
    has_words: bool,
    has_addresses: bool,
    has_tricks: bool,
    /// Whether most cells are one more than the cell above, as row numbers are.
    counts_rows: bool,
}

impl<'a> Column<'a> {
    fn new(index: usize, heading: &'a str, body: &[&[String]], wanted: Wanted) -> Self {
        let cells =
            Vec::from_iter(body.iter().map(|row| &row[index][..]).filter(|it| !it.is_empty()));
        let mostly = |test: &dyn Fn(&str) -> bool| {
            !cells.is_empty() && 2 * cells.iter().filter(|cell| test(cell)).count() >= cells.len()
        };
        let said = cells.iter().flat_map(|cell| Line::of_cell(cell, wanted).said);
        let numbers = said.filter_map(|it| it.number).filter(|number| wanted.is_full(number));
        let numbers = IndexSet::<_>::from_iter(numbers).len();
        let rows =
            cells.iter().filter_map(|it| it.trim_end_matches(['.', ')']).parse::<u32>().ok());
        let rows = Vec::from_iter(rows);
        let steps = rows.windows(2).filter(|pair| pair[1].checked_sub(pair[0]) == Some(1)).count();
        let is_trick = |cell: &str| cell.contains(|c| tricks::index(c).is_some());
        let is_words = |cell: &str| cell.contains(char::is_alphabetic) && !is_trick(cell);
        Self {
            heading,
            has_numbers: numbers > 0,
            is_varied: 2 * numbers > cells.len(),
            has_figures: mostly(&|cell| !is_trick(cell) && wanted.figure(cell).is_some()),
            has_digits: mostly(&|cell| cell.starts_with(|c: char| c.is_ascii_digit())),
            has_words: mostly(&|cell| is_words(cell) && without_stamps(cell).is_none()),
            has_addresses: mostly(&|cell| cell.contains('@')),
            has_tricks: mostly(&is_trick),
            counts_rows: steps > 0 && 2 * steps >= rows.len(),
        }
    }

    fn is_called(&self, words: &str) -> bool {
        mentions(self.heading, words)
    }

    fn is_relevant(&self) -> bool {
        !self.is_called(SEAT) && !self.is_called(OTHER)
    }

    /// Only where no heading says otherwise are 901, 902 and 903 taken for row numbers.
    fn rank_as_number(&self) -> Option<[bool; 5]> {
        let is_named = self.is_called(NUMBER) && (self.has_figures || self.has_digits);
        let is_possible = match self.has_numbers {
            true => is_named || self.is_relevant(),
            false => is_named && self.is_relevant() && !self.counts_rows,
        };
        let is_no_answer = !self.is_called(ANSWER);
        let rank =
            [self.is_relevant(), is_no_answer, is_named, !self.counts_rows, self.has_figures];
        is_possible.then_some(rank)
    }

    fn is_answers(&self) -> bool {
        self.has_figures && self.is_called(ANSWER)
    }

    fn could_be_answers(&self) -> bool {
        self.has_figures && self.is_relevant() && !self.counts_rows
    }

    fn could_be_names(&self) -> bool {
        self.has_words || self.is_called(SEAT)
    }

    fn rank_as_name(&self) -> [bool; 4] {
        [!self.has_addresses, self.is_called(NAME), self.is_called(SEAT), !self.is_called(OTHER)]
    }
}
