//! Poses one group of holes to the search, and writes out the fillings that pass the check.

mod attempt;
mod problem;
mod question;
mod unrunnable;
mod vocabulary;

pub use question::Question;

pub(crate) use attempt::Ranked;
pub(super) use attempt::{Attempt, Checked, Pace, SearchRecord, Success, Trial, Unfilled};
pub(super) use problem::pose;
#[cfg(feature = "fit")]
pub(super) use vocabulary::describe;
