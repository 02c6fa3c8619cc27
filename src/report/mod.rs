//! What the pipeline found, as text for people and for other programs. Nothing here does I/O.

pub(crate) mod diff;
pub(crate) mod escape;
pub(crate) mod explanation;
pub(crate) mod github;
pub(crate) mod json;
pub(crate) mod rdjson;
pub(crate) mod sarif;
pub(crate) mod snippet;
pub(crate) mod style;
pub(crate) mod summary;

mod remark;

use std::path::{Path, PathBuf};

use crate::fill::{Diagnostic, Hole, Report};

/// All that one run of `fill` found.
pub(crate) struct Findings<'a> {
    pub reports: &'a [Report],
    /// Files that could not be read, verified or written.
    pub failures: &'a [Diagnostic],
    /// A file's path as other tools need it: with no link or `..` in it, and relative where it can be.
    pub locate: &'a dyn Fn(&Path) -> PathBuf,
}

impl<'a> Findings<'a> {
    pub fn holes(&self) -> impl Iterator<Item = &'a Hole> {
        self.reports.iter().flat_map(|report| &report.holes)
    }

    /// What concerns a whole file rather than a hole.
    pub fn errors(&self) -> impl Iterator<Item = &'a Diagnostic> {
        self.failures.iter().chain(self.reports.iter().flat_map(|report| &report.errors))
    }
}
