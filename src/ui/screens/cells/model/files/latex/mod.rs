//! The table as a whole LaTeX document, with the paper's columns.

mod text;

use super::{FileTable, vectors};
use crate::ui::model::cells;
use number_tricks::algebra::{Permutation, letter};
use number_tricks::carry::{Base, Below, Trick};
use number_tricks::cells::Partition;
use number_tricks::notation::{self, Style};
use text::{escaped, formula, formulas, stand_ins};

/// A relation with more terms is not written out.
const LONGEST_RELATION: usize = 200;
/// The most rows of a table that stays on the first page.
const SHORT: usize = 20;

const PREAMBLE: &str = r"\usepackage{amssymb,array,longtable}
\setlength{\extrarowheight}{3pt}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
";

/// Fixed widths make a long table come out right on the first run.
const WRAPPING: &str = r#"\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1\linewidth}}
\newcolumntype{R}[1]{>{\raggedleft\arraybackslash}p{#1\linewidth}}
% A long vector may break after any comma.
\mathchardef\comma=\mathcode`\,
\begingroup\lccode`\~=`\,\lowercase{\endgroup\def~}{\comma\allowbreak}
\AtBeginDocument{\mathcode`\,="8000 }
"#;

/// It is not a `\cite`, which would need a second run.
const SOURCE: &str = r"The method is from H{\aa}kon Kolderup,
\emph{A symmetry approach to number tricks}, arXiv:2509.04487.";

/// Whether the table fits an upright page with columns of their natural widths.
fn is_small(table: &FileTable) -> bool {
    let trick = table.trick();
    let is_narrow = || (0..table.rows()).all(|index| row(table, index, 0).len() < 110);
    table.rows() <= SHORT
        && trick.length().get() <= 4
        && trick.relation().parts().len() == 1
        && is_narrow()
}

pub(super) fn head(table: &FileTable, title: &str, plus: i128) -> String {
    let trick = table.trick();
    let (names, columns) = match table {
        FileTable::Cells(_) => (
            r"Cell & Condition & $\mathbf{e}$ & $\mathbf{c}$ & Numbers & Output & Friendly",
            "L{.04} L{.18} L{.15} L{.15} R{.14} R{.15} R{.06}",
        ),
        FileTable::Answers(..) => ("Output & Numbers & Friendly", "R{.35} R{.3} R{.1}"),
    };
    let (page, wrapping, start, repeat) = if is_small(table) {
        let natural = if matches!(table, FileTable::Cells(_)) { "llllrrc" } else { "rrc" };
        ("", "", format!("\\begin{{center}}\n\\begin{{tabular}}{{{natural}}}"), "")
    } else {
        (
            "landscape,",
            WRAPPING,
            format!("\\small\n\\begin{{longtable}}{{{columns}}}"),
            "\\endhead\n",
        )
    };
    let heading = match title {
        "" => format!("A number trick on {} digits", trick.length().get()),
        title => escaped(title),
    };
    format!(
        "\\documentclass{{article}}\n\\usepackage[{page}margin=2cm]{{geometry}}\n{PREAMBLE}{wrapping}{}\
         \n\\begin{{document}}\n\\section*{{{heading}}}\n\n{}\n{SOURCE}\n\n{}\n\n{start}\n\\hline\n{names} \\\\\n\\hline\n{repeat}",
        stand_ins(title),
        setting(trick),
        key(table) + &last_step(plus, trick.base()),
    )
}

pub(super) fn foot(table: &FileTable) -> String {
    let end = if is_small(table) { "\\end{tabular}\n\\end{center}" } else { "\\end{longtable}" };
    format!("\\hline\n{end}\n\\end{{document}}\n")
}

/// The relation, and what its symbols stand for.
fn setting(trick: &Trick) -> String {
    let (relation, length, base) = (trick.relation(), trick.length(), trick.base().get());
    let is_short = relation.permutations().nth(LONGEST_RELATION).is_none();
    let printed = is_short.then(|| notation::print(relation, Style::Typeset).ok()).flatten();
    let digits = match length.get() {
        n @ ..=6 => Vec::from_iter((0..n).map(|index| letter(index).to_string())).join(", "),
        n => format!("a, b, \\dots, {}", letter(n - 1)),
    };
    let mut lines = vec![
        format!("A number is a vector $v = ({digits})$ of {} digits in base {base}.", length.get()),
        match printed {
            Some(text) => format!("The trick comes from {}.", formula(&text)),
            None => "The trick comes from a relation that is too long to print.".into(),
        },
        r"A permutation $\pi$ moves the digit in position $i$ to position $\pi(i)$.".into(),
    ];
    let symbols = symbols(trick);
    if is_short && !symbols.is_empty() {
        lines.push(format!("Here {}.", symbols.join(", ")));
    }
    lines.push(
        "Each part $f \\circ g$ applies $g$ to $v$, carries as in column arithmetic ($N$), and then \
         applies $f$.\nThe output is the value of $f \\cdot N(g \\cdot v)$, summed over the parts."
            .into(),
    );
    if trick.below() == Below::Swap {
        lines.push("Where $g \\cdot v$ has a negative value, $-g$ takes the place of $g$, and $\\mathbf{e}$ has a star.".into());
    }
    lines.join("\n")
}

/// `$\rho = (1\;2\;3)$`, for each name that the relation uses.
fn symbols(trick: &Trick) -> Vec<String> {
    let length = trick.length();
    let named = |permutation| match notation::name(permutation, length)? {
        name if name.starts_with('ρ') => Some(("ρ".to_string(), Permutation::rotation(length))),
        name => (name != "1").then_some((name, permutation)),
    };
    let define = |(name, permutation): (String, Permutation)| {
        formula(&format!("{name} = {}", notation::cycles(permutation)))
    };
    let mut lines = Vec::from_iter(trick.relation().permutations().filter_map(named).map(define));
    lines.sort();
    lines.dedup();
    lines
}

/// What the columns mean.
fn key(table: &FileTable) -> String {
    let base = table.trick().base();
    let mut text = match table {
        FileTable::Cells(_) => format!(
            "A \\emph{{cell}} holds the numbers that have the same algorithmic carries $\\mathbf{{c}}$ in every part,\n\
             where $c_i$ is carried out of position $i$ and a borrow is negative.\n\
             Its carry vector is $\\mathbf{{e}} = N(g \\cdot v) - g \\cdot v$, so $e_i = c_{{i+1}} - {}c_i$ with $c_{{{}}} = 0$.\n",
            base.get(),
            table.trick().length().get() + 1,
        ),
        FileTable::Answers(..) => {
            "The cells are too many to list, so the numbers are grouped by output.\n".into()
        }
    };
    text += "A row is spectator \\emph{friendly} if no $g \\cdot v$ is negative or too long, and the output is not $0$.";
    if table.trick().relation().is_unfinished() {
        text += "\nThe relation is unfinished: some $f$ or $g$ is $0$, so no cell has an output.";
    } else if !table.trick().digits_cancel() {
        text += "\nThe digits do not cancel here, so no cell has a fixed output.";
    } else if base != Base::TEN {
        text +=
            &format!("\nOutputs are in base {}, and all other numbers are decimal.", base.get());
    }
    text
}

fn last_step(plus: i128, base: Base) -> String {
    let (action, amount) = (if plus < 0 { "subtract" } else { "add" }, plus.saturating_abs());
    match plus {
        0 => String::new(),
        _ => format!(
            "\nThe trick's last step is to {action} {}, which gives the number after each arrow.",
            base.write(amount, 0)
        ),
    }
}

pub(super) fn row(table: &FileTable, index: usize, plus: i128) -> String {
    let base = table.trick().base();
    let output = |answer: i128| match plus {
        0 => written(answer, base),
        _ => format!(
            r"{} $\to$ {}",
            written(answer, base),
            written(answer.saturating_add(plus), base)
        ),
    };
    let tick = |friendly: bool| if friendly { r"$\checkmark$" } else { "" }.to_string();
    let columns = match table {
        FileTable::Cells(cells) => {
            let cell = &cells.partition.cells()[index];
            vec![
                cells::name(index, base),
                condition(&cells.partition, index),
                formulas(turned(vectors(&cell.carry_vectors()), cell.swapped())),
                formulas(vectors(&cell.carries())),
                cell.count().to_string(),
                table.answer(index).map_or("--".into(), output),
                tick(cell.is_friendly() && table.answer(index).is_some()),
            ]
        }
        FileTable::Answers(_, answers) => {
            let each = answers.list()[index];
            vec![output(each.answer), each.count.to_string(), tick(each.friendly)]
        }
    };
    format!("{} \\\\\n", columns.join(" & ").trim_end())
}

/// A star marks the vector of a part that works with −g.
fn turned(vectors: Vec<String>, swapped: Vec<bool>) -> Vec<String> {
    let marked = |(vector, is_swapped): (String, bool)| vector + if is_swapped { "^*" } else { "" };
    vectors.into_iter().zip(swapped).map(marked).collect()
}

fn condition(partition: &Partition, index: usize) -> String {
    match partition.condition(index).to_string() {
        none if none.is_empty() => "any digits".into(),
        chains => formulas(chains.split(", ").map(String::from).collect()),
    }
}

fn written(answer: i128, base: Base) -> String {
    base.write(answer, 0).replace('−', "$-$")
}
