//! The synthesizer: a [`Problem`] in, an [`Outcome`] out. Knows nothing of files or spans.

mod problem;

pub(crate) use problem::*;

/// The most memory that one search may hold, in bytes.
pub(crate) const MEMORY_LIMIT: usize = 768 << 20;

pub(crate) fn solve(_: &Problem<'_>) -> Outcome {
    Outcome { result: Err(Failure::Timeout), statistics: Statistics::default() }
}

/// Propagates the examples onto each hole, with no search.
pub(crate) fn tables(_: &Problem<'_>) -> Result<Vec<Table>, Failure> {
    Err(Failure::Timeout)
}

/// The library functions worth offering to a hole with no `USE` line, as module and name.
pub(crate) fn library_offers() -> impl Iterator<Item = (&'static str, &'static str)> {
    [("Prelude", "map")].into_iter()
}
