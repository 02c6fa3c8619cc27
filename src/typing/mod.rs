//! Scopes, type inference and classes: elaborates the surface tree to the core language, on demand.

mod answers;
mod declared;
mod dependencies;
mod infer;
mod print;
mod program;
mod scope;
mod state;

pub(crate) use answers::*;
pub(crate) use program::Program;
