//! The relation multiplied out, with what cancels struck through.

use crate::ui::app::{App, Dialog};
use crate::ui::browser::task::Task;
use crate::ui::widgets::*;
use crate::ui::words;
use number_tricks::algebra::Shape;
use number_tricks::carry::{Balance, Verdict};

pub fn balance(app: App) -> Html {
    let task = Task::sized(move || (app.trick.read().balance(), false));
    live(move || {
        let (trick, shape, outcome) = (app.trick.get(), app.shape.get(), task.get());
        let verdict = match &outcome {
            Some(Ok(balance)) => Some(balance.verdict),
            _ => (!trick.digits_cancel()).then_some(Verdict::NotATrick),
        };
        let unfinished = trick.relation().is_unfinished();
        let (class, title) = match verdict {
            _ if unfinished => ("balance", "Not finished yet"),
            Some(Verdict::Null) => ("balance good", "✓ Everything cancels"),
            Some(Verdict::DigitsCancel) => {
                ("balance good", "✓ The symmetries do not cancel, but the digits do")
            }
            Some(Verdict::NotATrick) => ("balance", "Something is left over"),
            None => ("balance good", "✓ The digits cancel"),
        };
        let detail = match outcome {
            Some(Ok(balance)) if balance.product_count == 0 => {
                text("quiet", "Both boxes need a tile.")
            }
            Some(Ok(balance)) => {
                scrolling("The relation multiplied out", equation(&balance, shape))
            }
            Some(Err(limit)) => text("quiet", limit.to_string()),
            None => progress("Multiplying out", task.percent()),
        };
        let performable = app.cells().is_none_or(|cells| cells.partition.friendly_count() > 0);
        let finish = when(unfinished || !trick.digits_cancel() || !performable, || {
            Button::opens("Finish it", app, Dialog::Finish).class("primary").view()
        });
        div(class, [div("grow", [status("verdict", raw(title)), detail]), finish])
    })
}

fn equation(balance: &Balance, shape: Shape) -> Html {
    let mut pieces = Vec::new();
    for (index, &(term, struck)) in balance.products.iter().enumerate() {
        pieces.push(raw(words::sign(index, term.coefficient)));
        pieces.push(inline(
            if struck { "struck" } else { "" },
            words::multiple(term, shape.length()),
        ));
    }
    let is_whole = balance.product_count == balance.products.len();
    if !is_whole || balance.left_over_count != balance.product_count {
        pieces.push(raw(if is_whole { " = " } else { " … = " }));
        pieces.push(inline("left-over", words::sum(&balance.left_over, shape.length())));
    }
    let first = Vec::from_iter(
        balance.left_over.iter().take(8).map(|&term| words::spoken_term(term, shape)),
    );
    let spoken = format!(
        "{}; {} left over. {}",
        words::counted(balance.product_count, "product"),
        words::counted(balance.left_over_count, "term"),
        first.join("; ")
    );
    spoken_as(span("math", pieces), spoken)
}
