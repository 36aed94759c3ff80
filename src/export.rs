//! The JSON exports, which `docs/exports.md` describes.

use crate::algebra::{Element, Length};
use crate::carry::{Below, Trick, Verdict};
use crate::cells::{Answers, Partition};
use crate::job::{Job, Meter};
use crate::limits::Limit;
use crate::notation::{self, Style};
use serde::Serialize;

/// The version of the export's format.
const FORMAT: u32 = 1;

#[derive(Serialize)]
struct Head {
    format: u32,
    digits: usize,
    base: u8,
    relation: String,
    parts: Vec<Part>,
    verdict: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    below: Option<Below>,
}

#[derive(Serialize)]
struct Part {
    f: Vec<Term>,
    g: Vec<Term>,
}

#[derive(Serialize)]
struct Term {
    images: Vec<usize>,
    coefficient: i64,
}

/// Counts and answers are strings, because they pass 2⁵³.
#[derive(Serialize)]
struct Cell<'a> {
    condition: String,
    carries: Vec<&'a [i32]>,
    carry_vectors: Vec<Vec<i64>>,
    count: String,
    output: Option<String>,
    friendly: bool,
    example: &'a [u8],
    #[serde(skip_serializing_if = "Option::is_none")]
    swapped: Option<Vec<bool>>,
}

#[derive(Serialize)]
struct AnswersHead {
    format: u32,
    digits: usize,
    base: u8,
    verdict: Verdict,
    #[serde(skip_serializing_if = "Option::is_none")]
    below: Option<Below>,
}

#[derive(Serialize)]
struct Answer {
    output: Option<String>,
    friendly: bool,
    count: String,
}

/// An object that ends with a list, written an item at a time so that the job can pause.
struct Listing(String);

impl Listing {
    fn new(head: &impl Serialize, key: &str) -> Self {
        let mut text = line(head);
        text.pop();
        Self(format!("{text},\"{key}\":["))
    }

    fn push(&mut self, item: &impl Serialize) {
        self.0 += if self.0.ends_with('[') { "\n" } else { ",\n" };
        self.0 += &line(item);
    }

    fn finish(self) -> String {
        self.0 + "\n]}\n"
    }
}

/// A trick with all its cells, as JSON with one cell on each line.
pub fn json(trick: &Trick) -> Job<Result<String, Limit>> {
    let trick = trick.clone();
    Job::new(|meter| async move { write(&Partition::new(trick, &meter).await?, &meter).await })
}

async fn write(partition: &Partition, meter: &Meter) -> Result<String, Limit> {
    let trick = partition.trick();
    let length = trick.length();
    let head = Head {
        format: FORMAT,
        digits: length.get(),
        base: trick.base().get(),
        relation: notation::print(trick.relation(), Style::Typeset)?,
        parts: trick
            .relation()
            .parts()
            .iter()
            .map(|part| Part { f: terms(&part.f, length), g: terms(&part.g, length) })
            .collect(),
        verdict: trick.decide(meter).await?,
        below: chosen_reading(trick),
    };
    let mut listing = Listing::new(&head, "cells");
    for (index, cell) in partition.cells().iter().enumerate() {
        listing.push(&Cell {
            condition: partition.condition(index).to_string(),
            carries: cell.carries(),
            carry_vectors: cell.carry_vectors(),
            count: cell.count().to_string(),
            output: cell.answer().map(|answer| answer.to_string()),
            friendly: cell.is_friendly(),
            example: cell.example().digits(),
            swapped: head.below.map(|_| cell.swapped()),
        });
        meter.report(index as u64, partition.cells().len() as u64);
        meter.spend(20_000).await;
    }
    Ok(listing.finish())
}

/// How many numbers give each answer, as JSON with one answer on each line. A relation that is
/// not a trick has one entry, whose `output` is null as it is in each of its cells.
pub fn answers_json(trick: &Trick) -> Job<Result<String, Limit>> {
    let trick = trick.clone();
    Job::new(|meter| async move { write_answers(&trick, &meter).await })
}

async fn write_answers(trick: &Trick, meter: &Meter) -> Result<String, Limit> {
    let (length, base) = (trick.length(), trick.base());
    let head = AnswersHead {
        format: FORMAT,
        digits: length.get(),
        base: base.get(),
        verdict: trick.decide(meter).await?,
        below: chosen_reading(trick),
    };
    let mut listing = Listing::new(&head, "answers");
    if !trick.digits_cancel() {
        let count = base.numbers(length).to_string();
        listing.push(&Answer { output: None, friendly: false, count });
    }
    for each in Answers::new(trick, meter).await?.list() {
        let (output, count) = (Some(each.answer.to_string()), each.count.to_string());
        listing.push(&Answer { output, friendly: each.friendly, count });
        meter.spend(200).await;
    }
    Ok(listing.finish())
}

/// An export mentions the reading only where it is not the default.
fn chosen_reading(trick: &Trick) -> Option<Below> {
    Some(trick.below()).filter(|&below| below != Below::default())
}

fn terms(element: &Element, length: Length) -> Vec<Term> {
    element
        .terms()
        .iter()
        .map(|term| Term { images: term.permutation.images(length), coefficient: term.coefficient })
        .collect()
}

/// Plain structs with string keys always serialize.
fn line(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap_or_default()
}
