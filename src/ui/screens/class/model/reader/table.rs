//! Finds a table in a text, and reads its rows.

use super::columns::{self, HEADINGS, Role};
use super::line::{Line, Said};
use super::tokens::{has_arrow, mentions, without_stamps};
use super::{Columns, Intake, lines, tricks};
use crate::ui::screens::class::model::wall::{Reason, Wanted};
use indexmap::IndexMap;

/// If two delimiters fit equally well, the later one in this list wins.
const DELIMITERS: [u8; 4] = [b',', b'|', b';', b'\t'];
/// Anything wider is a row of numbers.
const WIDEST: usize = 60;
const TOTALS: &str = "total totals sum average mean totales suma media promedio totaux somme moyenne \
    summe gesamt insgesamt durchschnitt mittelwert totalt gjennomsnitt snitt \
    合计 总计 总和 平均 平均值 المجموع مجموع الإجمالي المتوسط المعدل";
const NEVER_NAMES: &str = "total totals average summe gesamt totalt 合计 总计 المجموع";

struct Row<'a> {
    text: &'a str,
    cells: Vec<String>,
}

impl Row<'_> {
    fn filled(&self) -> usize {
        let is_content = |c: char| c.is_alphanumeric() || tricks::index(c).is_some();
        self.cells.iter().filter(|cell| cell.contains(is_content)).count()
    }

    /// A chat may have a tab after each time, and a comma in `Pupil A: hello, 593`.
    fn is_message(&self, delimiter: u8) -> bool {
        let unstamped = without_stamps(self.text);
        let is_said = unstamped.as_deref().unwrap_or(self.text).contains(": ");
        match delimiter {
            b'\t' => is_said && unstamped.is_some() && self.cells.len() == 2,
            _ => (is_said || has_arrow(self.text)) && !self.text.contains('"'),
        }
    }

    fn has_cell_among(&self, words: &str) -> bool {
        self.cells.iter().any(|cell| words.split(' ').any(|word| word == cell.to_lowercase()))
    }
}

pub struct Table<'a> {
    /// The lines before the headings, and those after them, whether or not they have columns.
    above: Vec<Row<'a>>,
    below: Vec<Row<'a>>,
    columns: Columns,
    wanted: Wanted,
}

impl<'a> Table<'a> {
    /// A table has headings or names. Numbers alone are read a line at a time, as prose is.
    pub fn find(text: &'a str, wanted: Wanted, chosen: Option<&[Role]>) -> Option<Self> {
        let present = DELIMITERS.into_iter().filter(|&byte| text.contains(char::from(byte)));
        let (mut above, width, _) =
            present.filter_map(|it| divided(text, it)).max_by_key(|&(.., height)| height)?;
        let heading = heading(&above, width, wanted);
        let below = above.split_off(heading.map_or(0, |at| at + 1));
        let headings = above.pop().map_or(vec![String::new(); width], |row| row.cells);
        let body = below.iter().filter(|row| row.cells.len() == width).map(|row| &row.cells[..]);
        let body = Vec::from_iter(body);
        let guessed = columns::guess(&headings, &body, wanted);
        let has_figures = body.iter().copied().flatten().any(|it| wanted.figure(it).is_some());
        let is_table = headings.iter().any(|heading| mentions(heading, HEADINGS))
            || has_figures && (heading.is_some() || guessed.contains(&Role::Name));
        let roles = chosen.filter(|roles| roles.len() == width).map_or(guessed, Vec::from);
        is_table.then_some(Self { above, below, columns: Columns { headings, roles }, wanted })
    }

    pub fn read(self, intake: &mut Intake) {
        for row in &self.above {
            match row.cells.len() > 1 || Line::of_cell(row.text, self.wanted).said.is_empty() {
                true => intake.leave_out(row.text, Reason::TitleOrTotal),
                false => lines::read([row.text], intake),
            }
        }
        let headings = self.columns.headings.join(", ");
        if !self.long_figures(&headings).is_empty() {
            intake.leave_out(&headings, Reason::TitleOrTotal);
        }
        // Totals stand at the foot of a table. Higher up, Suma and Media are names.
        let is_pupil = |row: &Row| row.filled() > 0 && !row.has_cell_among(TOTALS);
        let foot = self.below.iter().rposition(is_pupil).map_or(0, |last| last + 1);
        let (body, totals) = self.below.split_at(foot);
        for run in body.chunk_by(|one, next| self.fits(one) == self.fits(next)) {
            intake.is_row = self.fits(&run[0]);
            match intake.is_row {
                true => run.iter().for_each(|row| self.read_row(row, intake)),
                false => lines::read(run.iter().map(|row| row.text), intake),
            }
        }
        totals.iter().for_each(|row| intake.leave_out(row.text, Reason::TitleOrTotal));
        self.list_unused_columns(body, intake);
        intake.report.columns = Some(self.columns);
    }

    /// Whether a row reaches the numbers, and holds nothing beyond the last column.
    fn fits(&self, row: &Row) -> bool {
        let Columns { roles, .. } = &self.columns;
        let numbers = roles.iter().position(|&role| role == Role::Number).unwrap_or(0);
        row.cells.len() > numbers.max(1) && row.cells.iter().skip(roles.len()).all(String::is_empty)
    }

    fn read_row(&self, row: &Row, intake: &mut Intake) {
        if row.has_cell_among(NEVER_NAMES) {
            intake.leave_out(row.text, Reason::TitleOrTotal);
        } else if row.cells != self.columns.headings {
            intake.take(row.text, self.line(row));
        }
    }

    /// A name or an answer belongs to the number before it, or else to the one that follows.
    fn line(&self, row: &Row) -> Line {
        let mut line = Line::default();
        let (mut name, mut early_answer) = (None, None);
        for (index, (cell, role)) in row.cells.iter().zip(&self.columns.roles).enumerate() {
            let Line { said, figures } = Line::of_cell(cell, self.wanted);
            line.figures.extend(figures.into_iter().filter(|_| *role != Role::Unused));
            match role {
                Role::Name => name = Some(self.name(row, index)),
                Role::Number => {
                    let numbers = said.into_iter().filter(|it| it.number.is_some());
                    let name = name.clone().unwrap_or_default();
                    line.said.extend(numbers.map(|it| Said { name: name.clone(), ..it }));
                }
                Role::Answer if !cell.is_empty() => {
                    let got = Some(self.answer(cell, said));
                    *line.said.last_mut().map_or(&mut early_answer, |it| &mut it.got) = got;
                }
                _ => {}
            }
        }
        // Moves that a later cell names among other words are the pupil's reason.
        let mut cells = row.cells.iter().filter(|it| it.contains(|c| tricks::index(c).is_some()));
        let first = cells.next();
        let cells = first.into_iter().chain(cells.filter(|it| !it.contains(char::is_alphabetic)));
        let tricks = cells.flat_map(|cell| cell.chars()).filter_map(tricks::index);
        line.said.extend(tricks.map(|index| Said { trick: Some(index), ..Said::default() }));
        for said in &mut line.said {
            said.got = said.got.take().or(early_answer.take());
            said.name = name.clone().filter(|_| said.name.is_empty()).unwrap_or(said.name.clone());
        }
        line
    }

    /// A spreadsheet may write −1089 as `(1089)` or `1089-`.
    fn answer(&self, cell: &str, said: Vec<Said>) -> String {
        let is_negative = cell.starts_with('(') || cell.ends_with('-');
        match self.wanted.figure(cell) {
            Some(figure) if is_negative && !figure.starts_with('-') => format!("-{figure}"),
            Some(figure) => figure,
            None => said.into_iter().find_map(|it| it.got).unwrap_or_else(|| cell.into()),
        }
    }

    /// A bare 12 under the heading "Seat" is "Seat 12", so that it is not taken for a pupil's number.
    /// An address stands in for a name that was left blank.
    fn name(&self, row: &Row, index: usize) -> String {
        match row.cells[index].trim_start_matches('\'') {
            "" => row.cells.iter().find(|cell| cell.contains('@')).cloned().unwrap_or_default(),
            seat if seat.parse::<u32>().is_ok() => {
                format!("{} {seat}", self.columns.headings[index]).trim().into()
            }
            name => name.into(),
        }
    }

    /// Row numbers, ages and scores are too short to be anybody's number.
    fn long_figures(&self, cell: &str) -> Vec<String> {
        let mut figures = Line::of_cell(cell, self.wanted).figures;
        figures.retain(|figure| figure.len() >= self.wanted.length.get());
        figures
    }

    fn list_unused_columns(&self, body: &[Row], intake: &mut Intake) {
        let Columns { headings, roles } = &self.columns;
        for index in (0..roles.len()).filter(|&index| roles[index] == Role::Unused) {
            let cells =
                body.iter().filter(|row| self.fits(row)).filter_map(|it| it.cells.get(index));
            let long = Vec::from_iter(cells.flat_map(|cell| self.long_figures(cell)));
            if !long.is_empty() {
                let text = format!("{}: {}", headings[index], long.join(", "));
                intake.leave_out(text.trim_start_matches(':'), Reason::UnusedColumn);
            }
        }
    }
}

/// The rows, if several have the same number of cells; that number; and how many rows have it.
fn divided(text: &str, delimiter: u8) -> Option<(Vec<Row<'_>>, usize, usize)> {
    let (rows, mut heights, mut messages) = (rows(text, delimiter), IndexMap::new(), 0);
    for row in rows.iter().filter(|row| row.filled() > 1) {
        match row.is_message(delimiter) {
            true => messages += 1,
            false => *heights.entry(row.cells.len()).or_insert(0) += 1,
        }
    }
    let (width, height) = heights.into_iter().max_by_key(|&(width, height)| (height, width))?;
    (height > messages.max(1) && width <= WIDEST).then_some((rows, width, height))
}

/// The index of the row of headings: the likeliest of those above the first pupil.
fn heading(rows: &[Row], width: usize, wanted: Wanted) -> Option<usize> {
    let known = |row: &Row| row.cells.iter().filter(|cell| mentions(cell, HEADINGS)).count();
    let is_figure = |cell: &String| wanted.figure(cell).is_some();
    // "Your number, such as 593" is a heading, and "Pupil A 593" is not.
    let holds_entry = |cell: &String| {
        let has_number = |it: &Said| it.number.iter().any(|number| wanted.is_full(number));
        let is_entry =
            |it: &Said| it.trick.is_some() || has_number(it) && !mentions(cell, HEADINGS);
        Line::of_cell(cell, wanted).said.iter().any(is_entry)
    };
    let wide = rows.iter().enumerate().filter(|(_, it)| it.cells.len() == width && it.filled() > 1);
    let above = wide.take_while(|(_, row)| !row.cells.iter().any(holds_entry));
    let wordy = above
        .filter(|(_, row)| !row.cells.iter().any(is_figure) && without_stamps(row.text).is_none());
    let best = wordy.min_by_key(|(_, row)| std::cmp::Reverse((known(row), row.filled())));
    best.map(|(index, _)| index)
}

fn rows(text: &str, delimiter: u8) -> Vec<Row<'_>> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        // A quotation mark that is never closed would swallow every line after it.
        .quoting(text.matches('"').count().is_multiple_of(2))
        .from_reader(text.as_bytes());
    let (mut rows, mut record, mut start) = (Vec::new(), csv::StringRecord::new(), 0);
    while reader.read_record(&mut record).unwrap_or(false) {
        let end = reader.position().byte() as usize;
        let cells = record.iter().map(|cell| cell.trim().into()).collect();
        rows.push(Row { text: text.get(start..end).unwrap_or_default().trim(), cells });
        start = end;
    }
    rows
}
