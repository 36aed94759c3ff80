//! Plain values behind the page: its state, the link that spells it out, and what is stored.

pub mod cells;
pub mod challenges;
pub mod colouring;
pub mod csv;
pub mod destination;
pub mod family;
pub mod history;
pub mod link;
pub mod moves;
pub mod numbers;
pub mod palette;
pub mod preferences;
pub mod shelf;
pub mod show;
pub mod slice;
pub mod typing;
pub mod work;
pub mod worked;
