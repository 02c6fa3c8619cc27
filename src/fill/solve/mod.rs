//! Poses one group of holes to the search, and writes out the fillings that pass the check.

mod attempt;
mod problem;
mod question;
mod reasons;
mod unrunnable;
mod vocabulary;
mod writer;

pub use question::Question;

pub(super) use attempt::{Attempt, Left, Pace, SearchRecord, Success, Trial, Unfilled};
pub(super) use problem::pose;
pub(super) use question::typed;
pub(crate) use reasons::{Ranked, Reasons};
#[cfg(feature = "fit")]
pub(super) use vocabulary::describe;
pub(super) use writer::Checked;
