//! Fills holes in Haskell source from types and examples.

pub mod fill;

#[doc(hidden)]
pub use cli::run_command_line;

mod cli;
#[cfg(test)]
mod conformance;
mod eval;
mod lang;
mod library;
mod lsp;
mod project;
#[cfg(test)]
mod propagation;
mod render;
mod report;
mod search;
mod syntax;
mod typing;
