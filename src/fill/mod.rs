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

mod diagnostic;
mod inspection;
mod options;
mod outcome;
mod source;
mod stubs;
mod workspace;

use std::path::PathBuf;

pub use diagnostic::{Diagnostic, Severity};
pub use options::Options;
pub use outcome::{Filling, Hole, Question, Report, Status, Suggestion};
pub use source::{Edit, Place, Source};

pub(crate) use inspection::*;
pub(crate) use options::Progress;
pub(crate) use outcome::{Claim, ClaimKind};
pub(crate) use source::apply;
pub(crate) use stubs::*;
pub(crate) use workspace::{Isolated, ModuleSettings, Parsed, ProjectHint, Workspace};

/// The stack that every thread which runs the pipeline needs, in bytes.
pub(crate) const STACK_SIZE: usize = 256 << 20;

/// Fills the holes of one module that imports nothing from a project. `path` only names it in messages,
/// and tells literate Haskell by its extension.
pub fn fill_text(path: impl Into<PathBuf>, text: impl Into<Vec<u8>>, options: &Options) -> Report {
    fill(&Isolated, &Source::new(path, text), options)
}
