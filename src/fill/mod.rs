//! The one pipeline from source text to checked suggestions, which every front end calls. It does no I/O.
//!
//! Start at [`fill_text`], which takes [`Options`] and answers with a [`Report`]. Inside, the stages are:
//!
//! 1. `input` holds a file with its settings and the program that types it.
//! 2. `holes` finds the holes and the examples that reach them, and groups the holes that share examples.
//! 3. `solve` poses each group to the search, and renders what that finds.
//! 4. `check` parses, types and runs the edited text afresh. `solve` calls it on every filling.
//! 5. `output` gathers the fillings, and the reasons for the holes that are left, into the report.
//!
//! `rounds` takes one file through these until no more can be filled, and `files` takes many in the order of
//! their imports. `commands` builds `test`, `eval`, `explain` and the editor's requests from the same parts.
//!
//! Imports go one way: `commands` → `files` → `rounds` → `output` → `solve` → `check` → `holes` → `input`.
//!
//! ```
//! use scrybe_hs::fill::{Options, Status, fill_text};
//!
//! let module = "\
//! twice :: a -> [a]
//! twice x = _
//! -- assert twice 'a' == \"aa\"
//! ";
//! let report = fill_text("Twice.hs", module, &Options::default());
//! assert_eq!(report.holes[0].status, Status::Filled);
//! assert_eq!(report.filled_text(), module.replace('_', "[x, x]").as_bytes());
//! ```

mod check;
mod commands;
mod files;
mod holes;
mod input;
mod output;
mod rounds;
mod solve;
#[cfg(test)]
mod tests;

use std::path::PathBuf;

pub use crate::render::Edit;
pub use crate::search::Confidence;
pub use holes::Status;
pub use input::{Diagnostic, Options, Place, Severity, Source};
pub use output::{Filling, Hole, Report, Suggestion};
pub use solve::Question;

pub(crate) use crate::search::{StopReason, tactic_names};
pub(crate) use crate::typing::Located;
#[cfg(any(test, feature = "fit"))]
pub(crate) use commands::training::Opened;
pub(crate) use commands::*;
pub(crate) use files::{fill, fill_all};
pub(crate) use holes::shorten_to;
#[cfg(test)]
pub(crate) use input::Isolated;
pub(crate) use input::{ModuleSettings, Parsed, Progress, ProjectHint, Workspace, apply};
pub(crate) use output::{Claim, ClaimKind, combine};
pub(crate) use solve::{Ranked, Reasons};

/// The stack that every thread which runs the pipeline needs, in bytes. All but [`fill_text`] expect to be
/// called within a rayon pool of such threads.
pub(crate) const STACK_SIZE: usize = 256 << 20;

/// Fills the holes of one module that imports nothing from a project. `path` only names it in messages,
/// and tells literate Haskell by its extension.
pub fn fill_text(path: impl Into<PathBuf>, text: impl Into<Vec<u8>>, options: &Options) -> Report {
    let source = Source::new(path, text);
    match rayon::ThreadPoolBuilder::new().stack_size(STACK_SIZE).build() {
        Ok(pool) => pool.install(|| fill(&input::Isolated, &source, options)),
        Err(error) => {
            let error = Diagnostic::about_file(&source.path, format!("cannot start a thread: {error}"));
            Report::refused(&source, error)
        }
    }
}
