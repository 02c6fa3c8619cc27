//! The core language: names, types, terms and values. Depends on nothing else in the crate.

mod definitions;
mod example;
mod expr;
mod hole;
mod ids;
mod locals;
mod prim;
mod term;
mod type_table;
mod types;
mod value;

pub(crate) use definitions::*;
pub(crate) use example::*;
pub(crate) use expr::*;
pub(crate) use hole::*;
pub(crate) use ids::*;
pub(crate) use prim::*;
pub(crate) use term::*;
pub(crate) use type_table::*;
pub(crate) use types::*;
pub(crate) use value::*;
