//! What the files of cabal, hpack and stack say about modules. Nothing here does I/O, and any text gives
//! some answer.

pub(super) mod cabal;
pub(super) mod hpack;
pub(super) mod plan;
pub(super) mod script;
pub(super) mod switches;

mod branches;
mod condition;
mod fields;
mod manifest;
mod when;
mod yaml;

pub(super) use branches::{Branch, Verdicts};
pub(super) use condition::Environment;
pub(super) use manifest::{Component, Library, Manifest, Renaming};
pub(super) use when::When;

/// How many bytes a file may bring in by imports or aliases, which could otherwise double at each step.
const MAX_INCLUDED_BYTES: usize = 8 << 20;
/// How deeply imports and conditions are followed.
const MAX_DEPTH: usize = 128;
