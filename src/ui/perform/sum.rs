//! One step in column arithmetic.

use crate::ui::widgets::*;
use crate::ui::words;
use number_tricks::routine::{Action, Line, Routine, column_carries};

/// The result, with its carries and borrows, stays hidden until it is `revealed`.
pub fn column_sum(routine: &Routine, index: usize, line: &Line, revealed: bool) -> Html {
    let (base, n) = (routine.trick().base(), routine.trick().length().get());
    let action = &routine.steps()[index].action;
    let (sign, multiples) = match *action {
        Action::Rearrange(..) => ("", [1, 1]),
        Action::Multiply(_, by) => ("×", [by as i16, 0]),
        Action::Add(_) => ("+", [1, 1]),
        Action::Subtract(..) => ("−", [1, -1]),
    };
    let mut rows: Vec<String> =
        line.operands.iter().map(|&operand| base.write(operand, n)).collect();
    if let Action::Multiply(_, by) = *action {
        rows.push(base.write(by.into(), 0));
    }
    let total = words::value(routine, index, line.total);
    let width = rows.iter().chain([&total]).map(|row| row.chars().count()).max().unwrap_or(n);
    // Columns only tell the truth about numbers that are not negative.
    let in_columns = revealed && line.operands.iter().chain([&line.total]).all(|&value| value >= 0);
    let weighted = line
        .operands
        .iter()
        .enumerate()
        .map(|(k, operand)| (multiples[k.min(1)], operand.unsigned_abs()));
    let carries = column_carries(&Vec::from_iter(weighted.filter(|_| in_columns)), base, width);
    let mark = |&carry: &i64| {
        inline(
            "",
            if carry == 0 {
                String::new()
            } else {
                format!("{}{}", if carry > 0 { "+" } else { "" }, base.write(carry.into(), 0))
            },
        )
    };
    let row = |class: &'static str, sign: &str, digits: &str| {
        let padding =
            std::iter::repeat_n(String::new(), width.saturating_sub(digits.chars().count()));
        div(
            class,
            [sign.to_string()]
                .into_iter()
                .chain(padding)
                .chain(digits.chars().map(String::from))
                .map(|cell| inline("", cell)),
        )
    };
    let mut lines = vec![div("line marks", [&0].into_iter().chain(&carries).map(mark))];
    lines.extend(
        rows.iter()
            .enumerate()
            .map(|(k, digits)| row("line", if k == 0 { "" } else { sign }, digits)),
    );
    let (class, arrow) =
        if sign.is_empty() { ("line result", "→") } else { ("line result ruled", "") };
    lines.push(row(
        class,
        arrow,
        &if revealed { total } else { "?".repeat(total.chars().count()) },
    ));
    let spoken = if revealed {
        words::step_line(routine, index, line)
    } else {
        rows.join(&format!(" {sign} "))
    };
    fitted("sum", (width + 1, rows.len().max(2) + 2), spoken_as(all(lines), spoken))
}
