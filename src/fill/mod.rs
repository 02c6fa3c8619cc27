//! The one pipeline from source text to checked suggestions, which every front end calls. It does no I/O.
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

mod answer;
mod attempt;
mod claims;
mod combine;
mod diagnostic;
mod edits;
mod evaluation;
mod excerpt;
mod explain;
mod files;
mod gate;
mod groups;
mod inspection;
mod ledger;
mod mentions;
mod options;
mod outcome;
mod problem;
mod question;
mod quote;
mod reach;
mod rounds;
mod setback;
mod source;
mod splits;
mod survey;
mod testing;
#[cfg(test)]
mod tests;
mod unit;
mod unrunnable;
mod vocabulary;
mod workspace;

use std::path::PathBuf;

pub use diagnostic::{Diagnostic, Severity};

pub use options::Options;
pub use outcome::{Filling, Hole, Question, Report, Status, Suggestion};
pub use source::{Place, Source};

pub use crate::render::Edit;

pub(crate) use crate::typing::Located;
pub(crate) use answer::add_example;
pub(crate) use combine::combine;
pub(crate) use edits::apply;
pub(crate) use evaluation::eval;
pub(crate) use explain::{explain, hover};
pub(crate) use files::{fill, fill_all};
pub(crate) use inspection::*;
pub(crate) use options::Progress;
pub(crate) use outcome::{Claim, ClaimKind};
pub(crate) use quote::shorten_to;
pub(crate) use splits::case_splits;
pub(crate) use testing::test;
pub(crate) use workspace::{ModuleSettings, Parsed, ProjectHint, Workspace};

/// The stack that every thread which runs the pipeline needs, in bytes. All but [`fill_text`] expect to be
/// called within a rayon pool of such threads.
pub(crate) const STACK_SIZE: usize = 256 << 20;

/// Fills the holes of one module that imports nothing from a project. `path` only names it in messages,
/// and tells literate Haskell by its extension.
pub fn fill_text(path: impl Into<PathBuf>, text: impl Into<Vec<u8>>, options: &Options) -> Report {
    let source = Source::new(path, text);
    match rayon::ThreadPoolBuilder::new().stack_size(STACK_SIZE).build() {
        Ok(pool) => pool.install(|| fill(&workspace::Isolated, &source, options)),
        Err(error) => {
            let error = Diagnostic::about_file(&source.path, format!("cannot start a thread: {error}"));
            Report::refused(&source, error)
        }
    }
}
