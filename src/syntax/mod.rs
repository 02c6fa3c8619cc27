//! Reads Haskell source: bytes in, a surface tree with spans out.
//!
//! `source` blanks what is not code, and `lexer` cuts the rest into tokens. `chunks` splits those into
//! top-level declarations, `parser` runs tree-sitter on a masked copy of each, and `lower` builds the `tree`.
//! `comments` finds examples and hints. `scan` stops after the tokens.

mod chunks;
mod comments;
mod extensions;
mod file;
mod fixity;
mod flags;
mod fragment;
#[cfg(any(test, fuzzing))]
pub(crate) mod invariants;
mod lexer;
mod limits;
mod lines;
mod lower;
mod outline;
mod parser;
mod presence;
mod scan;
mod source;
mod synonym;
#[cfg(test)]
mod tests;
mod token;
mod tree;
mod wildcards;

pub(crate) use comments::parse_hint;
pub(crate) use extensions::Extensions;
pub(crate) use file::parse_module;
pub(crate) use fixity::Resolved;
pub(crate) use flags::extensions_in_flags;
pub(crate) use fragment::{parse_declarations, parse_expression};
pub(crate) use limits::MAX_FILE_BYTES;
pub(crate) use lines::{ColumnUnit, LineIndex, Position, width};
pub(crate) use scan::scan;
pub(crate) use tree::*;

/// What is known about a file from outside it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    /// The file's name ends in `.lhs`.
    pub is_literate: bool,
    /// The package's default language and extensions.
    pub extensions: Extensions,
}
