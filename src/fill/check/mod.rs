//! Decides whether edited text may be offered. It knows nothing of how the edits were found.

mod excerpt;
pub(super) mod gate;

pub(super) use excerpt::Excerpts;
pub(super) use gate::{EarlierHoles, Passed, Rejection, Requirement};
