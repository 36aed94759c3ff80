//! The sheets that need no device: shapes to cut out, and trips to write down.

use super::cards::{CutOut, Mat};
use super::pages::{Question, Title, paragraphs};
use crate::ui::components::MoveIcon;
use crate::ui::screens::worksheet::model::{TripSheet, Version, trips};
use crate::ui::screens::worksheet::words;
use crate::ui::words::{figures, moves};
use leptos::prelude::*;
use number_tricks::algebra::{Permutation, Shape};
use number_tricks::carry::Below;
use number_tricks::trip::{Leg, Reached, Trip};

/// How many trips a pair can write in class, and the most moves in each.
const TRIPS: usize = 3;
const MOVES: usize = 4;

/// The shapes have a page of their own, so that cutting them out spares the pupil's work.
#[component]
pub fn TripPages(sheet: TripSheet, version: Version) -> impl IntoView {
    let title = words::trip_title(sheet);
    let [(triangle, _), (square, _)] = trips::SHAPES;
    if version == Version::Key {
        return view! {
            <div class="page key">
                <Title title version />
                {paragraphs(words::collection_key(sheet))}
                <Collection version />
            </div>
        }
        .into_any();
    }
    let item = |text: String| view! { <li>{text}</li> };
    let blanks = if sheet == TripSheet::Class { TRIPS } else { 1 };
    let blank = move |_| view! { <TripTable shape=triangle trip=None /> };
    let prompt = |(text, lines)| view! { <Question text lines /> };
    let (heading, rest) = match sheet {
        TripSheet::Class => {
            (tr!("worksheet-shapes-collect"), view! { <Collection version /> }.into_any())
        }
        TripSheet::Homework => (
            tr!("worksheet-invent-hand-in"),
            words::handed_in().map(prompt).into_iter().collect_view().into_any(),
        ),
    };
    view! {
        <div class="page shapes" class:invent=sheet == TripSheet::Homework>
            <Title title version />
            {(sheet == TripSheet::Homework).then(|| paragraphs(vec![tr!("worksheet-invent-task")]))}
            <div>
                <p>
                    <b>{tr!("worksheet-trip-number")}</b>
                </p>
                <ol>{words::trip_rule().into_iter().map(item).collect_view()}</ol>
            </div>
            <Moves shape=triangle />
            <Moves shape=square />
            <div class="trip-tables">
                <TripTable shape=triangle trip=Some(trips::example()) />
                {(0..blanks).map(blank).collect_view()}
            </div>
            <h4>{heading}</h4>
            {rest}
        </div>
        <div class="page shapes">
            <p>{tr!("worksheet-shapes-cut")}</p>
            <div class="mats">
                <Mat shape=triangle />
                <Mat shape=square />
            </div>
            <div class="cut-outs ltr">
                <span aria-hidden="true">"✂"</span>
                <CutOut shape=triangle />
                <CutOut shape=square />
            </div>
        </div>
    }
    .into_any()
}

#[component]
fn Moves(shape: Shape) -> impl IntoView {
    let named = |symmetry: Permutation| {
        view! {
            <li>
                <MoveIcon shape symmetry />
                " "
                {moves::name(symmetry, shape)}
            </li>
        }
    };
    view! {
        <div class="named-moves">
            <b>{tr!("worksheet-shapes-moves", corners = shape.length().get())}</b>
            <ul>{shape.symmetries().into_iter().skip(1).map(named).collect_view()}</ul>
        </div>
    }
}

/// A row for each move, worked for the example and else empty.
#[component]
fn TripTable(shape: Shape, trip: Option<Trip>) -> impl IntoView {
    let number = trips::digits_on(shape);
    let legs = trip.as_ref().map(|trip| trip.legs(&number, Below::Wrap)).unwrap_or_default();
    let ride = |leg: &Leg| String::from_iter(leg.stops.iter().map(|stop| format!(" → {stop}")));
    let row = |index: usize| {
        let leg = legs.get(index);
        view! {
            <tr>
                <td>{leg.map(|leg| moves::name(leg.by, shape))}</td>
                <td class="ltr">
                    {leg.map(|leg| format!("{number} − {} = {}", leg.moved, leg.result))}
                </td>
                <td class="ltr">{leg.map(ride)}</td>
                <td>{leg.map(|leg| leg.boxed.to_string())}</td>
            </tr>
        }
    };
    let rows = (0..MOVES).map(row).collect_view();
    view! {
        <table class="trip-table">
            <tbody>
                <tr>
                    <th scope="col">{tr!("worksheet-shapes-move")}</th>
                    <th scope="col">{tr!("worksheet-shapes-subtract")}</th>
                    <th scope="col">{tr!("worksheet-shapes-ride")}</th>
                    <th scope="col">{tr!("worksheet-shapes-box")}</th>
                </tr>
                {rows}
                <tr>
                    <td class="caption" colspan="2">
                        {trip.is_some().then(|| tr!("worksheet-example"))}
                    </td>
                    <th scope="row">{tr!("worksheet-shapes-total")}</th>
                    <td>
                        {trip.as_ref().map(|trip| figures::integer(trips::total(trip, number)))}
                    </td>
                </tr>
            </tbody>
        </table>
    }
}

/// A slot for each answer. The key has the answers, each with a trip.
#[component]
fn Collection(version: Version) -> impl IntoView {
    let row = |shape: Shape, row: Vec<Reached>| {
        let (corners, moves) = (shape.length().get(), row[0].trip.moves().len());
        let slot = |Reached { answer, trip, .. }| match version {
            Version::Blank => view! { <li></li> }.into_any(),
            Version::Key => {
                let names = words::trip_names(&trip, shape);
                view! {
                    <li>
                        <b>{figures::integer(answer)}</b>
                        " "
                        {names}
                    </li>
                }
                .into_any()
            }
        };
        view! {
            <div>
                <b>{tr!("worksheet-shapes-row", corners = corners, moves = moves)}</b>
                <ul>{row.into_iter().map(slot).collect_view()}</ul>
            </div>
        }
    };
    let rows = trips::SHAPES.into_iter().flat_map(|(shape, most)| {
        trips::rows(shape, most).into_iter().map(move |each| row(shape, each))
    });
    view! { <div class="slots">{rows.collect_view()}</div> }
}
