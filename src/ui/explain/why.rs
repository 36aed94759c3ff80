//! The proof for the selected cell: in columns with letters, and in the paper's terms.

use crate::ui::app::App;
use crate::ui::widgets::*;
use crate::ui::words;
use number_tricks::algebra::{Term, letter};
use number_tricks::carry::{Linear, Proof, Steps, Trick};

/// The most rows of f that are written out.
const ROWS: usize = 24;

pub fn why(app: App) -> Html {
    live(move || {
        let (trick, number) = (app.trick.get(), app.number.get());
        let (proof, steps) = (trick.proof(&number), trick.steps(&number));
        let cell =
            app.selection().map_or(format!("that carries like {number}"), |(cells, cell)| {
                format!("with {}", words::formula(&cells.condition(cell)))
            });
        let opening = sentence(
            "",
            &format!(
                "Take any number ${}$ {cell}, and work in columns.",
                words::letters(trick.length())
            ),
        );
        let has_siblings = app.selection().is_some_and(|(cells, cell)| {
            steps.obstacle.is_none()
                && cells.partition.groups()[cells.partition.group_of(cell)].cells.len() > 1
        });
        let siblings = " Other cells carry differently, and reach the same answer.";
        let conclusion =
            conclusion(&trick, &proof, &steps) + if has_siblings { siblings } else { "" };
        let rows = rows(&trick, &proof, &steps);
        let size = (trick.length().get(), rows.len());
        let letters = [
            heading("With letters"),
            opening,
            scrolling("The proof in columns", table("proof", [tbody("", rows)])),
            sentence("", &conclusion),
        ];
        fitted(
            "why",
            size,
            all([div("stack", letters), in_the_papers_terms(&trick, &proof, &steps)]),
        )
    })
}

fn all_cancel(proof: &Proof) -> bool {
    proof.columns.iter().all(|column| column.terms().is_empty())
}

fn entry(linear: &Linear, struck: bool) -> Html {
    let summand = |(position, (multiple, index)): (usize, (i64, Option<usize>))| {
        let size = if multiple.abs() == 1 && index.is_some() {
            String::new()
        } else {
            multiple.abs().to_string()
        };
        let class = if struck && index.is_some() { "struck" } else { "" };
        [
            raw(words::sign(position, multiple)),
            inline(class, size + &String::from_iter(index.map(letter))),
        ]
    };
    td("math", linear.summands().enumerate().flat_map(summand))
}

fn rows(trick: &Trick, proof: &Proof, steps: &Steps) -> Vec<Html> {
    let row = |class: &'static str, name: String, entries: Vec<&Linear>, struck: bool| {
        tr(
            class,
            [th("row", marked(&name))]
                .into_iter()
                .chain(entries.into_iter().map(|linear| entry(linear, struck))),
        )
    };
    let parts = trick.relation().parts();
    let (mut rows, mut second) = (Vec::new(), Vec::new());
    for (index, (part, worked)) in parts.iter().zip(&proof.parts).enumerate() {
        let result = words::result_name(index, parts.len());
        let dropped = if steps.parts[index].normalized.carries[0] == 0 {
            ""
        } else {
            ", drop the leading carry"
        };
        rows.push(row(
            "",
            format!("${}$", words::in_letters(&part.g, trick.length())),
            worked.uncarried.iter().collect(),
            false,
        ));
        rows.push(row(
            "carried",
            format!("Carry{dropped}: {result}"),
            worked.carried.iter().collect(),
            false,
        ));
        second.extend(
            part.f.terms().iter().take(ROWS + 1).map(|&term| (term, worked, result.clone())),
        );
    }
    for (Term { coefficient, permutation }, worked, result) in second.iter().take(ROWS) {
        let times = if coefficient.abs() == 1 {
            String::new()
        } else {
            format!("{} × ", coefficient.abs())
        };
        let moved = words::rearranged(*permutation, trick.length(), result);
        let name = format!("{} {times}{moved}", if *coefficient < 0 { "−" } else { "+" });
        rows.push(row(
            "",
            name,
            permutation.apply(&Vec::from_iter(&worked.carried)),
            all_cancel(proof),
        ));
    }
    rows.extend((second.len() > ROWS).then(|| tr("", [th("row", raw("and so on"))])));
    rows.push(row("total", "Column totals".into(), proof.columns.iter().collect(), false));
    rows
}

fn conclusion(trick: &Trick, proof: &Proof, steps: &Steps) -> String {
    let (base, n) = (trick.base(), trick.length().get());
    let place_value = |(index, column): (usize, &Linear)| {
        let place = words::place_value(base, (n - 1 - index) as u32);
        format!("{}{} × {place}", words::sign(index, column.constant()), column.constant().abs())
    };
    let total = format!(
        "{} = *{}*{}",
        String::from_iter(proof.columns.iter().enumerate().map(place_value)),
        base.write(steps.answer, 0),
        words::in_base(base)
    );
    match (all_cancel(proof), trick.digits_cancel()) {
        (true, _) => format!("Every letter cancels, and only the carries are left: {total}."),
        (_, true) => format!(
            "Letters are left in the columns, but cancel once each column has its place value. What remains is {total}."
        ),
        _ => "Letters are left over, so the answer depends on the digits.".into(),
    }
}

fn in_the_papers_terms(trick: &Trick, proof: &Proof, steps: &Steps) -> Html {
    let written = |entries: &[Linear]| words::tuple(entries.iter().map(Linear::to_string));
    let mut rows = Vec::new();
    for (index, (worked, part)) in proof.parts.iter().zip(&steps.parts).enumerate() {
        let bounded = worked
            .uncarried
            .iter()
            .zip(&worked.bounds)
            .filter(|(entry, _)| !entry.terms().is_empty());
        let bounds = bounded.map(|(entry, &(low, high))| {
            format!("{} ≤ {entry} ≤ {}", words::integer(low), words::integer(high))
        });
        rows.push(when(proof.parts.len() > 1, || {
            tr("carried", [th("row", raw(format!("Part {}", index + 1))), td("", [])])
        }));
        let facts = [
            ("$g·v$", written(&worked.uncarried)),
            ("Carries $c$", words::vector(&part.normalized.carries)),
            ("Carry vector $e$", words::vector(&part.normalized.carry_vector)),
            ("The cell", words::join(bounds, ", ")),
            ("$N(g·v)$", written(&worked.carried)),
            (
                "$Φ(f·e)$",
                format!(
                    "Φ{} = {}{}",
                    words::vector(&worked.remainder),
                    trick.base().write(worked.value, 0),
                    words::in_base(trick.base())
                ),
            ),
        ];
        rows.extend(facts.map(|(name, value)| {
            tr("", [th("row", marked(name)), td("", [marked(&format!("${value}$"))])])
        }));
    }
    let theorem = match trick.digits_cancel() {
        true => sentence(
            "",
            "On the cell, $N(g·v) = g·v + e$. Applying $f$ and $Φ$ cancels the digits and leaves $Φ(f·e)$, summed over the parts.",
        ),
        false => text("", "The digits do not cancel, so the theorem gives this cell no answer."),
    };
    div(
        "stack paper",
        [heading("In the paper’s terms"), table("terms", [tbody("", rows)]), theorem],
    )
}
