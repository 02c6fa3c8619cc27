//! What goes in: a file's text and its edits, the options, the project around it, and what can be wrong there.

mod diagnostic;
pub(super) mod edits;
mod options;
mod source;
mod unit;
mod workspace;

pub use diagnostic::{Diagnostic, Severity};
pub use options::Options;
pub use source::{Place, Source};

pub(crate) use edits::apply;
pub(crate) use options::Progress;
pub(crate) use workspace::{ModuleSettings, Parsed, ProjectHint, Workspace};

pub(super) use edits::History;
pub(super) use unit::Unit;
pub(crate) use workspace::Isolated;
