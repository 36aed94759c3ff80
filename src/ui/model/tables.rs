//! The table of cells as a file.

use super::cells::{Cells, letter};
use crate::ui::words;
use number_tricks::cells::Partition;
use number_tricks::job::Job;
use number_tricks::notation::{self, Style};
use std::sync::Arc;

/// A spreadsheet rounds any number with more digits than this.
const SPREADSHEET_DIGITS: usize = 15;

fn rows(
    cells: Arc<Cells>,
    head: String,
    row: fn(&Partition, usize) -> String,
    foot: &'static str,
) -> Job<String> {
    Job::new(|meter| async move {
        let (mut text, count) = (head, cells.partition.cells().len());
        for index in 0..count {
            text += &row(&cells.partition, index);
            meter.report(index as u64, count as u64);
            meter.spend(20_000).await;
        }
        text + foot
    })
}

/// The byte-order mark tells a spreadsheet that this is UTF-8. No text starts with `=`, `+`, `-`
/// or `@`, so none is taken for a formula.
pub fn csv(cells: Arc<Cells>) -> Job<String> {
    let head = "\u{feff}Cell,Condition,Answer (decimal),Carry vector,Algorithmic carries,Numbers,Can be performed\r\n";
    let row = |partition: &Partition, index: usize| {
        let cell = &partition.cells()[index];
        let whole = |digits: String| {
            if digits.trim_start_matches('-').len() > SPREADSHEET_DIGITS {
                format!("'{digits}")
            } else {
                digits
            }
        };
        format!(
            "{},\"{}\",{},\"{}\",\"{}\",{},{}\r\n",
            letter(index),
            partition.condition(index),
            cell.answer().map_or(String::new(), |answer| whole(answer.to_string())),
            words::carry_vectors(cell),
            words::carries(cell),
            whole(cell.count().to_string()),
            cell.obstacle().map_or("yes".into(), |obstacle| format!(
                "no: {}",
                words::obstacle_label(obstacle)
            )),
        )
    };
    rows(cells, head.into(), row, "")
}

/// A whole document, whose table has the paper's columns and breaks across pages. Their widths are
/// fixed, so that it comes out right on the first run.
pub fn latex(cells: Arc<Cells>) -> Job<String> {
    let trick = cells.partition.trick();
    // A relation that is too long to print is kept as it was typed, which is no LaTeX.
    let printed = trick
        .relation()
        .permutations()
        .nth(200)
        .is_none()
        .then(|| notation::print(trick.relation(), Style::Typeset).ok());
    let head = format!(
        "\\documentclass{{article}}\n\\usepackage[landscape,margin=2cm]{{geometry}}\n\\usepackage{{amssymb,array,longtable}}\n\
         \\setlength{{\\extrarowheight}}{{3pt}}\n\
         \\newcolumntype{{C}}[1]{{>{{\\centering\\arraybackslash}}p{{#1cm}}}}\n\\begin{{document}}\n\
         \\noindent The cells of {} on {} digits in base {}.\n\n\\begin{{longtable}}{{C{{5.5}}|C{{5}}|C{{4.5}}|C{{4.5}}|C{{2}}}}\n\
         Cell condition & $\\mathbf{{e}}$ & Algorithmic carries & Output & Spectator friendly? \\\\ \\hline \\endhead\n",
        printed.flatten().map_or("a long relation".into(), |text| formula(&text)),
        trick.length().get(),
        trick.base().get(),
    );
    let row = |partition: &Partition, index: usize| {
        let cell = &partition.cells()[index];
        let answer = cell.answer().map_or(String::new(), |answer| {
            format!("\\mathrm{{{}}}", partition.trick().base().write(answer, 0))
        });
        let friendly = if cell.is_friendly() { "\\checkmark" } else { "" };
        let columns = [
            &partition.condition(index).to_string(),
            &words::carry_vectors(cell),
            &words::carries(cell),
            &answer,
            friendly,
        ];
        columns.map(formula).join(" & ") + " \\\\\n"
    };
    rows(cells, head, row, "\\end{longtable}\n\\end{document}\n")
}

fn formula(text: &str) -> String {
    let mut latex = String::new();
    for character in text.chars() {
        match character {
            '−' => latex += "-",
            '≤' => latex += "\\le",
            '≥' => latex += "\\ge",
            '∘' => latex += "\\circ ",
            '·' => latex += "\\cdot ",
            'ρ' => latex += "\\rho",
            'σ' => latex += "\\sigma",
            'τ' => latex += "\\tau",
            'μ' => latex += "\\mu",
            '1'..='3' if latex.ends_with("\\mu") => latex.extend(['_', character]),
            ' ' if latex.ends_with(',') => latex += "\\allowbreak\\,",
            ' ' if latex.ends_with(|c: char| c.is_ascii_digit()) => latex += "\\,",
            _ => match words::raised_digit(character) {
                Some(digit) => latex += &format!("{{}}^{digit}"),
                None => latex.push(character),
            },
        }
    }
    if latex.is_empty() { latex } else { format!("${latex}$") }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::model::link;

    fn cells(link: &str) -> Arc<Cells> {
        Cells::find(&link::read(link).state.work.trick()).finish().unwrap()
    }

    #[test]
    fn csv_keeps_signs_and_long_counts() {
        let text = csv(cells("r=N<ρ>(1-ρ)")).finish();
        assert_eq!(
            text.lines().nth(1),
            Some("A,\"c < b ≤ a\",1998,\"(−1, 9, 10)\",\"(0, −1, −1)\",165,yes")
        );
        assert!(csv(cells("r=(1+τ)(1-τ)&n=20")).finish().contains(",'45000000000000000000,"));
    }

    #[test]
    fn latex_is_plain_ascii() {
        let text = latex(cells("r=1-μ2+ρ(μ3-ρ²)")).finish();
        assert!(text.is_ascii() && text.contains("\\rho\\circ (\\mu_3\\,- \\rho{}^2)"), "{text}");
        assert!(
            text.contains("$a > c$ & ") && text.contains("$\\mathrm{999}$ & $\\checkmark$ \\\\")
        );
    }
}
