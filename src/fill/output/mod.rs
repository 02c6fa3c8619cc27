//! What comes out: the report, in terms of the file as it was read.

mod claims;
mod combine;
mod ledger;
mod outcome;

pub use outcome::{Filling, Hole, Report, Suggestion};

pub(crate) use combine::combine;
pub(crate) use outcome::{Claim, ClaimKind};

pub(super) use ledger::Ledger;
