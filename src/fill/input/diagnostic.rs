//! What went wrong, where, and what to do about it, as plain data.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use super::source::{Place, Source};
use crate::syntax::Problem;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    Error,
    Warning,
}

/// It prints as one line that holds the cause and the advice, without the place.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagnostic {
    pub severity: Severity,
    /// The cause.
    pub message: String,
    /// An empty range at the start of the file, where the whole file is meant.
    pub place: Place,
    /// Other places that bear on it, each with a caption. They may lie in other files.
    pub related: Vec<(Place, String)>,
    /// What the user can do.
    pub help: Option<String>,
}

impl Diagnostic {
    pub(crate) fn error(place: Place, message: impl Into<String>) -> Diagnostic {
        let message = message.into();
        Diagnostic { severity: Severity::Error, message, place, related: Vec::new(), help: None }
    }

    pub(crate) fn warning(place: Place, message: impl Into<String>) -> Diagnostic {
        Diagnostic { severity: Severity::Warning, ..Diagnostic::error(place, message) }
    }

    /// An error about a whole file, whose text is not at hand or not worth showing.
    pub(crate) fn about_file(path: &Path, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(Source::new(path, Vec::new()).place(0..0), message)
    }

    pub(crate) fn of_problem(source: &Arc<Source>, problem: &Problem) -> Diagnostic {
        Diagnostic::error(source.place(problem.span.range()), problem.to_string())
    }

    pub(crate) fn with_help(self, help: impl Into<String>) -> Diagnostic {
        Diagnostic { help: Some(help.into()), ..self }
    }

    pub(crate) fn with_related(mut self, place: Place, caption: impl Into<String>) -> Diagnostic {
        self.related.push((place, caption.into()));
        self
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.help {
            Some(help) => write!(formatter, "{}; {help}", self.message),
            None => formatter.write_str(&self.message),
        }
    }
}
