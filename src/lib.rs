//! Number tricks from symmetries, after Håkon Kolderup's *A symmetry approach to number tricks*
//! (arXiv 2509.04487).
//!
//! A null relation f∘g = 0 between rearrangements of digits is a trick: do g, carry, then do f. The
//! digits cancel, only the carries remain, and the numbers fall into cells with one answer each.
//!
//! ```
//! use number_tricks::carry::{Base, Number, Trick};
//! use number_tricks::notation;
//!
//! let relation = notation::read("(1 + τ)(1 − τ)", None)?.relation;
//! let trick = Trick::new(relation, Base::TEN);
//! let number = Number::read("593", trick.length(), trick.base())?;
//! assert_eq!(trick.answer(&number), 1089);
//!
//! let partition = trick.partition().finish()?;
//! assert_eq!(partition.condition(0).to_string(), "a > c");
//! assert_eq!(partition.cells()[0].count(), 450);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Where g goes below zero it wraps around, unless [`carry::Trick::with_below`] takes the smaller
//! from the larger. [`cells::Partition::easiest_ask`] finds what a performer should ask for, and
//! [`carry::Trick::easy_ask`] what a child can. Where the cells are too many to list,
//! [`carry::Trick::answers`] and [`carry::Trick::cell_count`] count without them.
//!
//! Each module builds on those before it:
//!
//! | Module | What it holds |
//! | --- | --- |
//! | [`algebra`] | Permutations, the group ring, subgroups, shapes and relations |
//! | [`carry`] | Digits, N and Φ, the two readings, the verdict, and the steps for one number |
//! | [`notation`] | Text to relation and back |
//! | [`trip`] | Round trips: moves that come home, their relations, and the answers they reach |
//! | [`cells`] | The partition: counts, conditions, merged regions and asks; answers without cells |
//! | [`routine`] | A trick as a person does it on paper, and the slips they make |
//! | [`discover`] | Finishing a relation, recipes, search and challenges |
//! | [`export`] | The JSON exports |
//!
//! Counting and most searches return a [`job::Job`], which can be run in small steps. Other calls
//! cannot be paused, and some take long: finding an ask, for one, or [`notation::read`], for which
//! [`notation::read_job`] is the job. Input that is too large gives a [`limits::Limit`].

#![warn(missing_docs)]

pub mod algebra;
pub mod carry;
pub mod cells;
pub mod discover;
pub mod export;
pub mod job;
pub mod limits;
mod messages;
pub mod notation;
pub mod routine;
mod text;
pub mod trip;
