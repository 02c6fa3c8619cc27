//! Scopes, type inference and classes: elaborates the surface tree to the core language, on demand.
#![allow(unused_variables)]

mod answers;
mod program;

pub(crate) use answers::*;
pub(crate) use program::Program;
