//! The plot's panel: its axes, the slice, and every slice in small.

use crate::ui::app::App;
use crate::ui::browser::{after, before_paint};
use crate::ui::widgets::*;
use number_tricks::algebra::letter;
use number_tricks::carry::Base;

pub fn slices(app: App) -> Html {
    let base =
        memo(move || Some(app.trick.read().base()).filter(|_| app.trick.read().length().get() > 2));
    let children = [
        live(move || div("row axes", [axis(app, 0, "Across"), axis(app, 1, "Up")])),
        plot(app, "slice", move || vec![app.number.get()]),
        live(move || base.get().map_or_else(nothing, |base| untrack(|| small_slices(app, base)))),
        live(move || other_digits(app)),
    ];
    group("panel slices", "Plot", children)
}

fn digit_menu(app: App, axis: usize, label: &str) -> Html {
    let (axes, letters) =
        (app.axes(), (0..app.number.get().digits().len()).map(|index| letter(index).to_string()));
    select(label, letters, axes.0[axis], move |digit| app.set_axes(axes.with(axis, digit)))
}

fn axis(app: App, axis: usize, label: &str) -> Html {
    let (number, index) = (app.number.get(), app.axes().0[axis]);
    let digit = number.digits().get(index).copied().unwrap_or(0);
    let step = |sign: &str, verb: &str, to: Option<u8>| {
        let to = to.filter(|&to| to < number.base().get());
        let choose = move || app.choose_number(number.with_digit(index, to.unwrap_or(digit)));
        Button::new(sign, choose)
            .named(format!("{verb} {}", letter(index)))
            .enabled(to.is_some())
            .view()
    };
    div(
        "axis",
        [
            digit_menu(app, axis, label),
            step("−", "Decrease", digit.checked_sub(1)),
            step("+", "Increase", Some(digit + 1)),
        ],
    )
}

fn small_slices(app: App, base: Base) -> Html {
    let sliced = move || app.axes().0[2];
    // Moving within the three axes changes no small slice.
    let backdrop = memo(move || {
        (
            app.axes(),
            app.axes()
                .0
                .iter()
                .fold(app.number.get(), |number, &index| number.with_digit(index, 0)),
        )
    });
    let small = |digit: u8| {
        let canvas = NodeRef::<leptos::html::Canvas>::new();
        effect(move || {
            let Some(((axes, number), canvas)) = backdrop.try_get().zip(canvas.get()) else {
                return;
            };
            let picture = Picture::through(app, number.with_digit(axes.0[2], digit));
            // These can wait until the rest has been painted.
            before_paint(Box::new(move || after(0, Box::new(move || picture.draw_small(&canvas)))));
        });
        live(move || {
            let name = format!("{} = {}", letter(sliced()), base.write(digit.into(), 0));
            let content =
                all([view! { <canvas node_ref=canvas></canvas> }.html(), inline("", name)]);
            let choose = move || app.choose_number(app.number.get().with_digit(sliced(), digit));
            Button::showing(content, choose)
                .pressed(app.number.get().digits().get(sliced()) == Some(&digit))
                .view()
        })
    };
    group("small-slices", "All slices", (0..base.get()).map(small))
}

/// From four digits up: which digit the small slices run through, and the values of the rest.
fn other_digits(app: App) -> Html {
    let (number, axes) = (app.number.get(), app.axes());
    let menu = |(index, &digit): (usize, &u8)| {
        let digits = (0..number.base().get()).map(|digit| number.base().write(digit.into(), 0));
        select(format!("{} =", letter(index)), digits, digit.into(), move |digit| {
            app.choose_number(number.with_digit(index, digit as u8))
        })
    };
    let menus = Vec::from_iter(
        number.digits().iter().enumerate().filter(|(index, _)| !axes.0.contains(index)).map(menu),
    );
    if menus.is_empty() {
        nothing()
    } else {
        div("row others", [digit_menu(app, 2, "Slices of")].into_iter().chain(menus))
    }
}
