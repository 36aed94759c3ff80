//! One part of the working, in columns.

use super::{coin, rich, written};
use crate::ui::components::{Button, hue};
use crate::ui::screens::cells::model::working::{Column, Shown, Working};
use crate::ui::screens::cells::view::exploring::Exploring;
use crate::ui::screens::cells::words::working as words;
use crate::ui::words::marks::math;
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Term};
use std::ops::Range;

/// The most columns side by side. More go into further tables, which wrap.
const ABREAST: usize = 4;
/// The most terms of a g that have a row.
const TERMS: usize = 8;

/// `can_light` says that there is a plot for the inequalities to shade.
pub fn tables(
    exploring: Exploring,
    working: &Working,
    part: usize,
    shown: Shown,
    can_light: bool,
) -> Vec<AnyView> {
    let (digits, in_symbols) = (working.digits(), exploring.symbols.get());
    let width = digits.div_ceil(digits.div_ceil(ABREAST));
    let block = |start: usize| {
        let columns = start..digits.min(start + width);
        Block { exploring, working, part, shown, in_symbols, can_light, columns }.table()
    };
    (0..digits).step_by(width).map(block).collect()
}

struct Block<'a> {
    exploring: Exploring,
    working: &'a Working,
    part: usize,
    shown: Shown,
    in_symbols: bool,
    can_light: bool,
    columns: Range<usize>,
}

impl Block<'_> {
    fn table(&self) -> AnyView {
        let heading = |index| view! { <th scope="col">{words::heading(self.working, index)}</th> };
        let mut rows = self.terms();
        rows.extend(self.carrying());
        view! {
            <table class="columns ltr">
                <thead>
                    <tr>
                        <td></td>
                        {self.columns.clone().map(heading).collect_view()}
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        }
        .into_any()
    }

    /// `worked` is how many columns from the right are in view.
    fn row(
        &self,
        class: &'static str,
        label: String,
        worked: usize,
        entry: &dyn Fn(usize) -> AnyView,
    ) -> AnyView {
        let cell = |index: usize| {
            let is_later = self.working.digits() - index > worked;
            view! { <td class:later=is_later>{entry(index)}</td> }
        };
        view! {
            <tr class=class>
                <th scope="row" dir="auto" class:later=worked == 0>
                    {rich(label)}
                </th>
                {self.columns.clone().map(cell).collect_view()}
            </tr>
        }
        .into_any()
    }

    /// The number, unless it is the first term itself, and then each term of g.
    fn terms(&self) -> Vec<AnyView> {
        let (terms, shape) = (self.working.terms(self.part), self.exploring.live.shape.get());
        let row = |class, index: usize, term: Term| {
            let digit = |column: usize| {
                let from = term.permutation.inverse().target(column);
                let digit = written(self.working, self.working.number.digits()[from]);
                view! { <span class=hue(from)>{digit}</span> }.into_any()
            };
            self.row(class, words::term(index, term, shape, self.in_symbols), usize::MAX, &digit)
        };
        let kept = Term::new(1, Permutation::IDENTITY);
        let mut rows =
            Vec::from_iter((terms.first() != Some(&kept)).then(|| row("term apart", 0, kept)));
        rows.extend(
            terms.iter().take(TERMS).enumerate().map(|(index, &it)| row("term", index, it)),
        );
        if terms.len() > TERMS {
            let more = tr!("table-more", count = terms.len() - TERMS);
            rows.push(self.row("small", more, usize::MAX, &|_| "⋮".into_any()));
        }
        rows
    }

    fn carrying(&self) -> Vec<AnyView> {
        let (working, Shown { columns: worked, gold, inequalities, .. }) =
            (self.working, self.shown);
        let (steps, base) = (&working.parts[self.part], working.number.base());
        let [g, e] = ['g', 'e'].map(|letter| words::indexed(letter, self.part, working));
        let label =
            |symbols: String, words: String| if self.in_symbols { math(symbols) } else { words };
        let uncarried = |index: usize| written(working, steps.uncarried[index]).into_any();
        let mut rows = vec![self.row(
            "ruled",
            label(format!("{g}·v"), tr!("cells-each-column")),
            usize::MAX,
            &uncarried,
        )];
        // On paper nothing lends to the leftmost column, and what it carries is written in front.
        if !self.in_symbols && (working.stops_at.is_some() || steps.total < 0) {
            return rows;
        }
        let overflow = Some(steps.normalized.carries[0]).filter(|&it| it > 0 && !self.in_symbols);
        let digit = |index: usize| {
            let front = overflow.filter(|_| index == 0).map(|it| written(working, it));
            view! {
                <small>{front}</small>
                {written(working, steps.normalized.digits[index])}
            }
            .into_any()
        };
        let result = label(format!("N({g}·v)"), tr!("cells-result"));
        let coins = |index: usize| coin(steps.normalized.carry_vector[index], base);
        let coins =
            self.row("coins", label(e, tr!("table-gold")), if gold { worked } else { 0 }, &coins);
        if self.in_symbols {
            let carry = |index: usize| written(working, steps.normalized.carries[index]).into_any();
            let carries = self.row("small", math("cⱼ"), worked, &carry);
            rows.extend([carries, self.row("result", result, worked, &digit), coins]);
        } else {
            rows.extend([coins, self.row("result ruled", result, worked, &digit)]);
        }
        if !self.exploring.is_blank.get() {
            let worked = if inequalities { worked } else { 0 };
            rows.push(
                self.row("inequalities", tr!("cells-inequality"), worked, &|it| {
                    self.inequality(it)
                }),
            );
        }
        rows
    }

    fn inequality(&self, index: usize) -> AnyView {
        let (exploring, column) = (self.exploring, Column { part: self.part, index });
        let role = (!self.in_symbols).then(|| words::role(self.working, column));
        let text = view! {
            <small dir="auto">{role}</small>
            " "
            <span dir="auto">{rich(words::inequality(self.working, column, self.in_symbols))}</span>
        }
        .into_any();
        if !self.can_light {
            return view! { <div>{text}</div> }.into_any();
        }
        let toggle = move || {
            let mut chosen = untrack(|| exploring.lit_columns());
            match chosen.iter().position(|&it| it == column) {
                Some(at) => _ = chosen.remove(at),
                None => chosen.push(column),
            }
            exploring.light_columns(chosen);
        };
        let pressed = Signal::derive(move || exploring.lit_columns().contains(&column));
        view! {
            <Button class="soft" pressed on_press=toggle>
                {text}
            </Button>
        }
        .into_any()
    }
}
