//! Scopes, type inference and classes: elaborates the surface tree to the core language, on demand.

mod answers;
mod declared;
mod dependencies;
mod fixity;
mod infer;
mod print;
mod program;
mod scope;
mod state;
#[cfg(test)]
mod tests;

pub(crate) use answers::*;
pub(crate) use dependencies::binders;
pub(crate) use program::Program;
